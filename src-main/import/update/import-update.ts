/** Reads files as an update of the open problem, or as the current plan. */
import type { Overrides } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { sentences } from '@shared/plan/wording';
import { isClockField, SHIFT_FIELDS, SIDES, type Side } from '@shared/problem/fields';
import type { Product, Place, Problem } from '@shared/problem/problem';
import { writtenKey } from '@shared/problem/names';
import { sourceOf } from '@shared/times/sources';
import type { OpenTable, Update } from '@shared/update/update';
import type { DecimalMark } from '@shared/values/numbers';
import {
  conclude,
  differentReadings,
  questionOnLists,
  unread,
  type FullReading,
  type Imported,
} from '../conclude';
import { settleChart } from '../layout/chart';
import type { Layout } from '../layout/choice/layout';
import type { Shortlist } from '../layout/choose-layout';
import type { Details } from '../layout/details/detail-lines';
import { findDetails } from '../layout/details/find-details';
import { withProductColumns } from '../layout/products/named-in-columns';
import { productKeyOf } from '../layout/products/titles';
import { usedByCoordinates, type CoordinateColumns } from '../layout/sources/coordinates';
import { fieldsIn, type ProductTitle } from '../layout/table';
import { capacityKeeper } from '../reading/capacity-units';
import { timeOfDayNotice } from '../reading/clock-cells';
import { Findings, type SheetCellRef } from '../reading/findings';
import { holdsMapData } from '../reading/own-credit';
import { withoutPlanSheets } from '../reading/own-workbook';
import { patchesOf } from '../reading/patches';
import { PlaceRegister } from '../reading/places';
import { readChart, withChartedPlaces } from '../reading/read-chart';
import { readCoordinates } from '../reading/read-coordinates';
import { readDetails } from '../reading/read-details';
import { readTables } from '../reading/read-problem';
import { sourceSummary } from '../reading/source';
import { wrongTotals } from '../reading/stated-totals';
import type { Sheets } from '../sheets/read-sheets';
import { cellsIn } from '../sheets/rows';
import { cellAt, isFilled, textOf, type Sheet } from '../sheets/sheet';
import { summaryOf } from '../summary';
import { chooseUpdate } from './choose-update';
import { refuseDoubtful } from './refusals';
import { toUpdate } from './to-update';
import { workingCopy } from '../layout/kinds/edited-sheet';
import { addAliases } from '../reading/aliases';
import { readVehicles, vehicleSummary } from '../reading/read-vehicles';
import { addSwitches, switchSummary, usedBySwitches } from '../reading/switched-places';
import { withRemedy } from '../remedy';

export interface ImportedUpdate extends Imported {
  /** Null while there is a fault or a question. */
  readonly update: Update | null;
  /** The cell where each of the update's places is first named. */
  readonly sheetCells: Record<Side, readonly SheetCellRef[]>;
}

const NO_PLACES = { suppliers: [], consumers: [] };

const shortlistOfCopies = (sheets: readonly Sheet[], open: OpenTable, overrides: Overrides): Shortlist =>
  chooseUpdate(open.purpose === 'update' ? withoutPlanSheets(sheets, overrides) : sheets, open, overrides);

export const shortlistFor = ({ sheets }: Sheets, open: OpenTable, overrides: Overrides): Shortlist =>
  shortlistOfCopies(sheets.map(workingCopy), open, overrides);

export function interpretUpdate(
  given: Sheets,
  open: OpenTable,
  overrides: Overrides,
  usualMark?: DecimalMark,
): ImportedUpdate {
  const read = (tried: Overrides): ImportedUpdate => readOnce(given, open, tried, usualMark);
  return open.purpose === 'update' ? withRemedy(read(overrides), overrides, read, open) : read(overrides);
}

function readOnce(
  written: Sheets,
  open: OpenTable,
  overrides: Overrides,
  usualMark?: DecimalMark,
): ImportedUpdate {
  const sheets = written.sheets.map(workingCopy);
  const given = { ...written, sheets };
  const shortlist = shortlistOfCopies(sheets, open, overrides);
  const question = questionOnLists(shortlist, true);
  if (question) return { ...unread(given, shortlist, []), question, update: null, sheetCells: NO_PLACES };
  const { purpose } = open;
  if (purpose === 'current' && sheets.some(isEmptyPlan))
    return {
      ...unread(given, shortlist, []),
      update: {
        purpose,
        places: NO_PLACES,
        stated: { current: { values: new Float64Array() } },
        products: [],
        coversOnlyItsProducts: false,
      },
      sheetCells: NO_PLACES,
    };
  if (shortlist.layouts.length === 0) {
    const files = listed([...new Set(sheets.map(({ file }) => file))]);
    const message =
      purpose === 'current'
        ? say('import.noPlan', { file: files })
        : sentences(
            say('update.nothingFound', { files }),
            sourceOf(open)?.usesLegs && say('update.keepsLegs'),
            open.settings.measure === 'distance' && say('update.holdsDistances'),
          );
    return {
      ...unread(given, shortlist, [{ message, override: 'roles', mendable: false }]),
      update: null,
      sheetCells: NO_PLACES,
    };
  }

  const [suppliers, consumers] = SIDES.map((side) => new Set(open.names[side].map(writtenKey)));
  const read = (layout: Layout): FullReading & Pick<ImportedUpdate, 'update' | 'sheetCells'> => {
    const findings = new Findings(sheets);
    const places = new PlaceRegister(findings, { suppliers, consumers });
    const product = overrides.ofProduct ? { name: overrides.ofProduct } : undefined;
    const whole = withProductColumns(
      layout.tables
        .slice(1)
        .map((table) => ({ product, ...table, ...(table.kind === 'list' && { addsEveryLine: true }) })),
      shortlist.products.known,
    );
    const { tables, charts } =
      purpose === 'update' ? settleChart(whole, { suppliers, consumers }) : { tables: whole, charts: [] };
    // If the open problem has these fields by the clock, a bare time such as 08:30 is by the clock too.
    const timed = tables.flatMap(fieldsIn).filter(isClockField);
    const isByClock = timed.length > 0 && timed.every((field) => open.fieldsByClock.includes(field));
    if (purpose === 'update') refuseDoubtful(tables, open.quantityUnit, findings);
    const context = {
      sheets,
      overrides: { ...(isByClock && { timesOfDay: true }), ...overrides },
      findings,
      sorted: shortlist.sorting.tables,
      listedProducts: [],
      usualMark,
    };
    const { problem, notation, values, positions, parts } = readTables(tables, places, context, true);
    const quantityUnit = problem.products[0].unit;
    const isByProduct = parts.length > 0;
    if (isByProduct) problem.products = withListedUnits(parts, shortlist.products.listed);
    else findings.notices.push(...wrongTotals(problem, tables, positions, notation));
    const details =
      purpose === 'update' ? findDetails(whole, shortlist.candidates, shortlist.scope, layout.main) : [];
    const detailed = withAddressees(problem, [...details, ...shortlist.coordinates.flatMap(namedBeside)], {
      suppliers,
      consumers,
    });
    const coordinates = readCoordinates(detailed, shortlist.coordinates, tables, findings, true);
    const used = [
      ...coordinates.map(usedByCoordinates),
      ...usedBySwitches(shortlist.sorting.tables, shortlist.candidates),
    ];
    findings.notices.push(...readDetails(detailed, details));
    if (!findings.notices.some(({ override }) => override === 'timesOfDay'))
      findings.notices.push(
        ...timeOfDayNotice(tables.flatMap(patchesOf), context.overrides, open.fieldsByClock),
      );
    const switched = addSwitches(detailed, shortlist.sorting.tables, places.sheetCells);
    addAliases(detailed, shortlist.sorting.ids);
    const charted = withChartedPlaces(detailed, charts, { suppliers, consumers });
    readChart(charted, charts, { notation, overrides, findings, isUpdate: true });
    const vehicles = readVehicles(shortlist.sorting.tables, {
      timeFormat: open.settings.timeFormat,
      convertCapacity: capacityKeeper(open.quantityUnit, findings),
      keepsUnits: true,
      isByClock: SHIFT_FIELDS.some((field) => open.fieldsByClock.includes(field)),
      notation,
      overrides,
      findings,
    });
    const update = {
      ...toUpdate(
        { problem: { ...problem, chart: charted.chart }, isByProduct, quantityUnit },
        values,
        open,
        findings,
      ),
      places: { suppliers: charted.suppliers, consumers: charted.consumers },
      switched,
      ...(vehicles.length > 0 && { vehicles }),
      bringsMapData:
        sheets.some(holdsMapData) &&
        (coordinates.length > 0 ||
          tables.flatMap(fieldsIn).some((field) => field === 'time' || field === 'distance')),
      coversOnlyItsProducts:
        isByProduct && tables.every((table) => table.kind === 'matrix' || !table.columns.goods),
    };
    const summary = [
      summaryOf(sheets, tables, details, detailed, { isByProduct, isUpdate: true }),
      ...sourceSummary(detailed),
      charted.chart ? say('ways.read', { count: charted.chart.size }) : '',
      ...vehicleSummary(vehicles),
      ...switchSummary(switched),
    ]
      .filter(Boolean)
      .join(say('list.separator'));
    return {
      layout,
      chosen: whole,
      tables,
      details,
      coordinates,
      used,
      problem,
      isByProduct,
      notation,
      findings,
      summary,
      update,
      sheetCells: places.sheetCells,
    };
  };
  const readings = differentReadings(shortlist.layouts, read);
  const imported = conclude(given, shortlist, readings);
  const [{ update, sheetCells }] = readings;
  return {
    ...imported,
    update: imported.problem && imported.faults.length === 0 ? update : null,
    sheetCells,
  };
}

const withListedUnits = (parts: readonly Product[], titles: readonly ProductTitle[]): Product[] =>
  parts.map((part) => ({
    ...part,
    unit: part.unit || (titles.find((each) => productKeyOf(each) === productKeyOf(part))?.unit ?? ''),
  }));

/** The places that a list of coordinates may name: in its first column, on either side. */
const namedBeside = ({ block, rows }: CoordinateColumns): Parameters<typeof withAddressees>[1] =>
  SIDES.map((side) => ({ block, side, inColumns: true, names: block.columns[0], places: rows }));

/**
 * Adds the places in an address book that the open problem knows. The book may list many other places, which are
 * ignored.
 */
function withAddressees(
  read: Problem,
  details: readonly Pick<Details, 'block' | 'side' | 'inColumns' | 'names' | 'places'>[],
  known: Record<Side, Set<string>>,
): Problem {
  const [suppliers, consumers] = SIDES.map((side) => {
    const met = new Set(read[side].map(({ name }) => writtenKey(name)));
    const added: Place[] = [];
    for (const { block, names = -1, places } of details.filter(
      (each) => each.side === side && each.inColumns,
    ))
      for (const row of places) {
        const name = textOf(cellAt(block.sheet, row, names));
        if (!known[side].has(writtenKey(name)) || met.has(writtenKey(name))) continue;
        added.push({ name, off: false });
        met.add(writtenKey(name));
      }
    return [...read[side], ...added];
  });
  return { ...read, suppliers, consumers };
}

/**
 * Whether a sheet has a plan's headings and no rows. The plan is then empty, and no other sheet of the workbook may
 * be taken for it.
 */
function isEmptyPlan(sheet: Sheet): boolean {
  const { rows } = sheet;
  const filled = rows.present().filter((row) => isFilled(sheet, row));
  return (
    filled.length === 1 && cellsIn(rows, filled[0]).slice(0, 3).map(textOf).join() === 'from,to,quantity'
  );
}
