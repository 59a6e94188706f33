/** The third stage: from the chosen tables to a problem, with its faults marked in it. */
import type { Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { findFaults } from '@shared/problem/faults';
import { FIELD_TABLE, isSide } from '@shared/problem/fields';
import { DEFAULT_SETTINGS, UNNAMED_PRODUCT, type Problem, type TimeSource } from '@shared/problem/problem';
import { needsLookup } from '@shared/roads/matrix';
import { doubtSentences } from '@shared/times/doubts';
import { SOURCES } from '@shared/times/sources';
import type { DecimalMark } from '@shared/values/numbers';
import type { ListedProduct } from '../layout/products/named-in-columns';
import type { SortedTable } from '../layout/kinds/sorted-table';
import { sizeUnitIn } from '../layout/kinds/vehicle-units';
import { headingOf } from '../layout/headings';
import type { CoordinateColumns } from '../layout/sources/coordinates';
import type { FoundNetwork } from '../layout/sources/network';
import { fieldsIn, hasEnough, isRouteList, type Table } from '../layout/table';
import type { Sheet } from '../sheets/sheet';
import { readGroup, readPart, toStoredProduct, groupByProduct, type ProductPart } from './by-product';
import { convertTruckSizes } from './capacity-units';
import { reportUnlisted, reportMissingQuantities, reportUnreadableTable } from './causes';
import type { Findings } from './findings';
import { gatherPlaces } from './gather-places';
import { Notation } from './notation';
import { hiddenLineNotices, routeNotices, unstockedNotices } from './notices';
import { lookalikeNotices } from './lookalikes';
import { patchesOf } from './patches';
import { giveEnough, settleUnlimitedSupplies } from './unlimited';
import { PlaceRegister, type Positions } from './places';
import { readCoordinates } from './read-coordinates';
import { readSize, withFaultsAsNotices } from './read-fleet';
import { patchesOfNetwork, readNetwork } from './read-network';
import { estimateTheRest, timesBy } from './source';
import { wrongTotals } from './stated-totals';
import { ValueReader } from './values';

export interface NotatedProblem {
  readonly problem: Problem;
  readonly notation: Notation;
}

/** What a reading is made with, besides its tables. */
export interface ReadingContext {
  readonly sheets: readonly Sheet[];
  readonly sorted: readonly SortedTable[];
  readonly overrides: Overrides;
  readonly findings: Findings;
  readonly listedProducts: readonly ListedProduct[];
  readonly network?: FoundNetwork;
  /** Every table is accounted for, and none has a figure that could be stock. */
  readonly isWithoutStock?: boolean;
  /** The decimal mark to assume if no cell shows one. */
  readonly usualMark?: DecimalMark;
}

export function readProblem(
  tables: readonly Table[],
  context: ReadingContext,
  source: TimeSource | undefined,
  found: readonly CoordinateColumns[],
): NotatedProblem & { coordinates: CoordinateColumns[] } {
  const { findings, overrides, network } = context;
  const places = new PlaceRegister(findings);
  const { problem, notation, values, positions, parts } = readTables(tables, places, context, false);
  const given = tables.flatMap(fieldsIn);
  const hasNoStock =
    (context.isWithoutStock || tables.some(hasEnough)) &&
    given.includes('demand') &&
    !given.includes('supply');
  if (hasNoStock) findings.notices.push(giveEnough(problem, parts));
  if (parts.length > 0) {
    problem.products = parts.map((part) => toStoredProduct(part, problem, findings));
    if (!overrides.timesOnly) reportUnlisted(problem, tables, positions, findings, hasNoStock);
    findings.notices.push(...unstockedNotices(problem));
  } else {
    findings.notices.push(...settleUnlimitedSupplies(problem));
    if (!overrides.timesOnly) reportMissingQuantities(problem, tables, places, values, findings);
  }
  convertTruckSizes(problem, notation.truckSizeUnit.name, sizeUnitIn(context.sorted), findings);
  if (source) problem.settings = { ...problem.settings, times: timesBy(source, overrides) };
  if (network) readNetwork(problem, network, notation, findings, Boolean(overrides.timesOnly));
  const coordinates = readCoordinates(
    problem,
    found,
    tables,
    findings,
    source !== undefined && SOURCES[source].usesCoordinates,
  );
  if (source) estimateTheRest(problem, values, findings);
  if (!source) reportUnreadableTable(problem, tables[0], findings);
  // Once every cell is sound, look for faults of the whole problem, such as commitments that cannot be kept.
  const problemFaults = findings.faults.length > 0 ? [] : findFaults(problem);
  for (const { cell, message, remedy, lacks, coordinate, isMissing } of problemFaults) {
    // The start and the speed can be given after the import.
    if (remedy || lacks || (isMissing && overrides.timesOnly)) continue;
    if (coordinate && cell && isSide(cell.field)) {
      if (overrides.byMap && needsLookup(problem[cell.field][cell.index])) continue;
      findings.fault(places.sheetCells[cell.field][cell.index], message, coordinate);
      continue;
    }
    const sheetCell =
      cell && !isSide(cell.field)
        ? (values.sheetCellOf(cell.field, cell.index) ?? values.sheetCellOf('time', cell.index))
        : undefined;
    if (cell && sheetCell) findings.fault(sheetCell, message, cell.field);
    else findings.add({ message, mendable: true });
  }
  findings.notices.push(
    ...(parts.length > 0 ? [] : wrongTotals(problem, tables, positions, notation)),
    ...(source ? [] : routeNotices(problem)),
    ...doubtSentences(problem).map((message) => ({ message })),
    ...(tables.some(isRouteList) ? lookalikeNotices(problem) : []),
  );
  return { problem, notation, coordinates };
}

/**
 * Several products are returned as `parts`, and the problem's own product is then left empty. With `keptApart`, as
 * for an update, even a single named product is returned as a part.
 */
export function readTables(
  tables: readonly Table[],
  places: PlaceRegister,
  context: ReadingContext,
  keptApart: boolean,
): NotatedProblem & { values: ValueReader; positions: Positions[]; parts: ProductPart[] } {
  const { overrides, findings, usualMark } = context;
  for (const table of tables) {
    table.faults.forEach((fault) => findings.add(fault));
    findings.notices.push(...table.notices, ...hiddenLineNotices(table));
  }
  const positions = tables.map((table) => gatherPlaces(table, places, findings));
  places.refuseTooMany();
  const notation = new Notation(
    [...(context.network ? patchesOfNetwork(context.network) : []), ...tables.flatMap(patchesOf)],
    overrides,
    usualMark,
    context.listedProducts.some(({ sizeAt }) => sizeAt),
    context.sorted,
  );
  findings.notices.push(...notation.notices);
  const problem: Problem = {
    settings: DEFAULT_SETTINGS,
    ...places.lists,
    products: [UNNAMED_PRODUCT],
    values: {},
    bad: {},
  };
  const values = new ValueReader(problem, notation, findings);
  const { common, groups } = groupByProduct(tables, positions, context.listedProducts, findings);
  const sole = groups.length === 1 && !keptApart ? groups[0] : undefined;
  const readCommon = (isScheduleOnly: boolean): void => {
    for (const placed of common)
      if (Boolean(FIELD_TABLE[placed.patch.field].scheduleOnly) === isScheduleOnly)
        values.read(placed.patch, placed.positions);
  };
  readCommon(false);
  if (sole) readGroup(sole, values, notation, findings);
  values.finish();
  const read = sole ? [] : groups.map((group) => readPart(group, problem, notation, findings));
  if (keptApart) readCommon(true);
  else withFaultsAsNotices(findings, () => readCommon(true));
  values.finish();
  const unit = notation.unitOfTrucksAlone;
  if (unit && !keptApart) findings.notices.push({ message: say('import.guess.truckSizeUnit', { unit }) });
  const sizes = groups.map(({ product }) => readSize(product, problem, notation, findings));
  const parts = read.map((part, k) => (sizes[k] ? { ...part, size: sizes[k] } : part));
  const distanceUnit = notation.unitOfDistances(common.map(({ patch }) => patch));
  const title =
    tables
      .at(0)
      ?.captions.filter((caption) => !headingOf(caption).label)
      .at(-1) ?? '';
  problem.settings = {
    ...DEFAULT_SETTINGS,
    title,
    measure: notation.measure,
    timeFormat: notation.timeFormat,
    ...(distanceUnit && { distanceUnit }),
  };
  const ownUnit = sole ? notation.unitOfProduct(sole.product).name : notation.quantityUnit;
  const size = sole && sizes[0];
  problem.products = [
    {
      ...problem.products[0],
      name: sole?.product.name ?? '',
      // An update's unit is checked against the open problem's, even if only the update's truck sizes state a unit.
      unit: (keptApart && unit) || ownUnit,
      ...(size && { size }),
    },
  ];
  return { problem, notation, values, positions, parts };
}
