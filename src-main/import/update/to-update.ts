/** Takes what a file states, and brings it to the open table's units. */
import { quoted, say } from '@shared/messages/say';
import { cellsOf } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import { FIELDS, isLayer, isTimeField, PRODUCT_FIELDS, sideOf, type Field } from '@shared/problem/fields';
import type { Chart, Problem, Product, Settings } from '@shared/problem/problem';
import type { OpenTable, StatedValues, Update } from '@shared/update/update';
import { kmOf } from '@shared/values/distances';
import { denoise } from '@shared/values/exact';
import { durationIn, isDurationFormat, SECONDS_IN } from '@shared/values/times';
import { isSameUnit, quantityUnitNamed } from '@shared/values/words';
import type { Findings } from '../reading/findings';
import type { ValueReader } from '../reading/values';
import { cellAt } from '../sheets/sheet';

interface ReadFile {
  /** The file read as a problem, with only the places that the file names. */
  readonly problem: Problem;
  /** Whether the file names the problem's products. */
  readonly isByProduct: boolean;
  /** The unit of the quantities that belong to no named product. */
  readonly quantityUnit: string;
}

/** `values` knows which of the problem's cells the file has. */
export function toUpdate(
  { problem: read, isByProduct, quantityUnit: unit }: ReadFile,
  values: ValueReader,
  { purpose, settings, hasSeveralProducts, quantityUnit: expected }: OpenTable,
  findings: Findings,
): Omit<Update, 'coversOnlyItsProducts'> {
  const stated: Update['stated'] = {};
  for (const field of FIELDS) {
    const cells = statedCells(read, field, values, findings);
    if (cells.length === 0) continue;
    const { dense } = cellsOf(read, field, 0);
    const numbers = Float64Array.from(cells, (cell) => dense?.[cell] ?? NaN);
    const isTimed = isTimeField(field) && numbers.some((time) => time > 0);
    const convert =
      field === 'time' && read.settings.distanceUnit
        ? distanceConverter(read.settings, settings)
        : isTimed && timeConverter(read.settings, settings, findings);
    stated[field] = { ...placesOf(read, field, cells), values: convert ? numbers.map(convert) : numbers };
  }
  const chart = read.chart && inOpenUnits(read.chart, read.settings, settings, findings);
  const refuse = (message: string): void => findings.add({ message, mendable: false, isCause: true });
  if (unit && quantityUnitNamed(expected) && !isSameUnit(unit, expected))
    refuse(say('update.otherUnit', { unit, expected }));
  if (
    (stated.time ?? chart?.time) &&
    read.settings.measure !== 'time' &&
    read.settings.measure !== settings.measure
  )
    refuse(say('update.otherMeasure'));
  if (hasSeveralProducts && PRODUCT_FIELDS.some((field) => stated[field]))
    findings.add({
      message: say('update.ofNoProduct'),
      override: 'ofProduct',
      mendable: false,
      isCause: true,
    });
  const products = (isByProduct ? read.products : []).map((product) => ({
    name: product.name,
    unit: product.unit,
    stated: statedOf(product, read),
  }));
  return {
    purpose,
    places: { suppliers: read.suppliers, consumers: read.consumers },
    stated,
    products,
    ...(chart && { chart }),
  };
}

function inOpenUnits(chart: Chart, from: Settings, to: Settings, findings: Findings): Chart {
  if (!chart.time) return chart;
  const convert = from.distanceUnit ? distanceConverter(from, to) : timeConverter(from, to, findings);
  return { ...chart, time: chart.time.map((time) => (Number.isFinite(time) ? convert(time) : time)) };
}

function statedOf({ listed }: Product, read: Problem): Update['stated'] {
  const stated: Update['stated'] = {};
  for (const field of PRODUCT_FIELDS) {
    const cells = listed[field];
    if (cells)
      stated[field] = {
        ...placesOf(read, field, [...cells.keys()]),
        values: Float64Array.from(cells.values(), numberOf),
      };
  }
  return stated;
}

/**
 * The cells that the update sets. An empty cell leaves a route unchanged, is a fault for a quantity, and clears any
 * other field of a place.
 */
function statedCells(read: Problem, field: Field, values: ValueReader, findings: Findings): number[] {
  const { dense, listed } = cellsOf(read, field, 0);
  let empty = 0;
  const cells = values.cellsGiven(field).filter((cell) => {
    const sheetCell = Number.isNaN(dense?.[cell] ?? NaN) ? values.sheetCellOf(field, cell) : undefined;
    if (!sheetCell || cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column) !== '') return true;
    empty++;
    if ((field === 'supply' || field === 'demand') && !listed?.has(cell)) {
      const side = sideOf(field);
      findings.fault(
        sheetCell,
        say('import.fault.emptyQuantity', { side, name: quoted(read[side][cell].name) }),
        `empty ${field}`,
        { override: 'roles' },
      );
    }
    return !isLayer(field);
  });
  if (field === 'time' && empty > 0)
    findings.notices.push({ message: say('update.emptyRoutes', { count: empty }) });
  return cells;
}

function placesOf(
  { consumers: { length } }: Problem,
  field: Field,
  cells: readonly number[],
): Omit<StatedValues, 'values'> {
  if (!isLayer(field)) return { [sideOf(field)]: Int32Array.from(cells) };
  return {
    suppliers: Int32Array.from(cells, (cell) => Math.floor(cell / length)),
    consumers: Int32Array.from(cells, (cell) => cell % length),
  };
}

/**
 * Converts times to the open problem's format. Bare numbers are taken to be in the problem's unit, and are a fault
 * if the problem holds durations such as 1:30.
 */
function timeConverter(
  { timeFormat: from }: Settings,
  { timeFormat: to }: Settings,
  findings: Findings,
): (time: number) => number {
  if (from !== 'plain' && to !== 'plain' && from !== to) {
    const seconds = isDurationFormat(from) ? 1 : SECONDS_IN[from];
    return (time) =>
      isDurationFormat(to) ? Math.round(denoise(time * seconds)) : durationIn(time * seconds, to);
  }
  const obstacle =
    from === 'plain' ? isDurationFormat(to) && 'update.needsUnit' : to === 'plain' && 'update.tableNeedsUnit';
  if (obstacle && !findings.faults.some(({ like }) => like?.kind === obstacle))
    findings.add({
      message: say(obstacle),
      override: 'timeUnit',
      mendable: false,
      isCause: true,
      like: { kind: obstacle, cell: '' },
    });
  return (time) => time;
}

const distanceConverter =
  ({ distanceUnit: from }: Settings, { distanceUnit: to = 'km' }: Settings) =>
  (distance: number): number =>
    from === to || !(distance > 0) ? distance : denoise(kmOf(distance, from) / kmOf(1, to));
