/** Turns an interpretation of a block into a layout's table of times, where that is possible. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { Measure } from '@shared/problem/problem';
import { rangeLocation } from '../../sheets/sheet';
import { describeColumn } from '../lists/list-draft';
import { isRouteList, type List, type Matrix, type Table, type Interpretation } from '../table';
import { sideByNames } from './names';

/**
 * Null if the first table cannot be times. `sources` are the tables with quantities, whose names tell which side
 * is in a matrix's rows.
 */
export function asMain(
  [table, ...rest]: Interpretation,
  sources: readonly Table[],
  overrides: Overrides,
): Interpretation | null {
  const times = asTimes(table, overrides);
  return times && [times.kind === 'matrix' ? oriented(times, sources, overrides) : times, ...rest];
}

/**
 * Null if the table cannot be times. Costs or distances are planned as if they were times, with a notice unless
 * the user has given a unit of time.
 */
export function asTimes(table: Table, { timeUnit }: Overrides): Table | null {
  const times = table.kind === 'matrix' ? matrixAsTimes(table) : listAsTimes(table);
  if (!times) return null;
  return times.measure && timeUnit
    ? times
    : { ...times, notices: [...times.notices, ...standInNotice(times)] };
}

const measureOf = (label: unknown): Measure | undefined =>
  label === 'cost' || label === 'distance' ? label : undefined;

function matrixAsTimes(matrix: Matrix): Matrix | null {
  if (
    matrix.down.places.length === 0 ||
    (matrix.isChosen && matrix.subject !== 'time' && matrix.subject !== 'distance')
  )
    return null;
  return { ...matrix, layer: 'time', measure: measureOf(matrix.subject) };
}

function listAsTimes(list: List): List | null {
  const { time, min, cost, ...others } = list.columns;
  if (!isRouteList(list)) return null;
  if (time) return { ...list, measure: measureOf(time.heading.label) };
  // With no other column of times, "min" means minutes, unless it stands beside "max" in a list of limits by
  // product.
  const areLimitsOfProduct = others.max && list.others.some(({ heading }) => heading.label === 'product');
  if (min?.heading.timeUnit && !areLimitsOfProduct)
    return { ...list, columns: { ...others, cost, time: min } };
  const { distance, ...rest } = others;
  if (distance)
    return {
      ...list,
      columns: { ...rest, min, cost, time: distance },
      measure: 'distance',
      needsSpeed: true,
    };
  if (!cost || cost.basis === 'chosen') return null;
  return { ...list, columns: { ...others, min, time: cost }, measure: 'cost' };
}

/** Tells the user that costs, distances or values with some other label are being read as times. */
function standInNotice(table: Table): Remark[] {
  const { sheet, range, measure } = table;
  const cells = rangeLocation(sheet, range);
  const column = table.kind === 'list' && table.columns.time;
  const where = column
    ? say('import.at.columnInRange', { column: describeColumn(column), range: cells })
    : cells;
  if (measure) {
    const message = say('import.guess.measure', { measure, where });
    return [
      { message, override: 'timeUnit' },
      ...(measure === 'distance' ? [{ message: say('import.giveSpeed'), override: 'speed' } as const] : []),
    ];
  }
  const isLabelledOtherwise =
    table.kind === 'matrix' && (table.subject ?? 'time') !== 'time' && !table.heading.timeUnit;
  return isLabelledOtherwise ? [{ message: say('import.guess.times', { where }), override: 'sheet' }] : [];
}

/**
 * Settles which side is in the rows: by the override, by the labels, by other tables' names, or else as suppliers.
 */
function oriented(matrix: Matrix, sources: readonly Table[], overrides: Overrides): Matrix {
  const others = sources.filter(({ block }) => block !== matrix.block);
  const rowSide =
    overrides.rows ??
    matrix.rowSide ??
    sideByNames(
      matrix,
      others.filter(({ kind }) => kind === 'list'),
    ) ??
    sideByNames(
      matrix,
      others.filter((other) => other.kind === 'matrix' && other.rowSide),
    );
  const guess: Remark = {
    message: say('import.guess.rows'),
    override: 'rows',
  };
  return {
    ...matrix,
    rowSide: rowSide ?? 'suppliers',
    notices: rowSide ? matrix.notices : [...matrix.notices, guess],
    faults: matrix.faults.filter(({ override }) => !(overrides.rows && override === 'rows')),
  };
}
