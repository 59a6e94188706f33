/** Turns a way of reading a block into the table of times, where it can be one. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { Measure } from '@shared/problem/problem';
import { rangeLocation } from '../../sheets/sheet';
import { describe } from '../lists/list-draft';
import { isRouteList, type List, type Matrix, type Table, type Way } from '../table';
import { sideByNames } from './names';

/** `sources` are the other tables with quantities, whose names tell which side is in a matrix's rows. */
export function asMain([table, ...rest]: Way, sources: readonly Table[], overrides: Overrides): Way | null {
  const times = asTimes(table, overrides);
  return times && [times.kind === 'matrix' ? oriented(times, sources, overrides) : times, ...rest];
}

/** A table of costs or distances is planned as if of times. If the user gives it a unit of time, nothing need be said. */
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
  // A lone column called "min" is minutes.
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

function standInNotice(table: Table): Remark[] {
  const { sheet, range, measure } = table;
  const cells = rangeLocation(sheet, range);
  const column = table.kind === 'list' && table.columns.time;
  const where = column ? say('import.at.columnInRange', { column: describe(column), range: cells }) : cells;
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
