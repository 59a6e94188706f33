/** A problem's fields as the headings and cells of exported tables. */
import { TABLE_LABELS } from '@shared/plan/workbook-labels';
import { clockIn, isByClock } from '@shared/problem/by-clock';
import { cellsOf, isInUse } from '@shared/problem/cells';
import { DETAILS, FIELD_TABLE, isTimeField, QUANTITY_FIELD, sideOf } from '@shared/problem/fields';
import type { Field, PlaceField, Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { writeClock, writeWithHalfOfDay } from '@shared/values/clock-times';
import { quantityUnitNamed } from '@shared/values/words';
import type { TableCell } from './table-cells';

/** A column's heading, and a function that gives the cell of each place. */
export type PlaceColumn = readonly [heading: string, at: (index: number) => TableCell];

export function fieldCells(problem: Problem, field: Field, product?: number): (index: number) => TableCell {
  const { dense, listed } = cellsOf(problem, field, product);
  const isTime = isTimeField(field);
  const empty = field === 'time' && dense ? { mark: '-' } : null;
  return (index) => {
    const entry = listed?.get(index) ?? dense?.[index] ?? NaN;
    if (typeof entry !== 'number') return entry.text;
    if (Number.isNaN(entry)) return empty;
    return isTime ? { time: entry } : entry;
  };
}

/** Whether a field gets a column. Supply and demand get theirs even while they are empty. */
export const isExported = (problem: Problem, field: PlaceField): boolean =>
  field === QUANTITY_FIELD[sideOf(field)] || isInUse(problem, field);

/**
 * The columns for `fields`, the on/off switch and the details. A per-product field is read from the first
 * product.
 */
export function placeColumns(problem: Problem, side: Side, fields: readonly PlaceField[]): PlaceColumn[] {
  const places = problem[side];
  const switchedOff: PlaceColumn = [
    TABLE_LABELS.off,
    (index) => (places[index].off ? TABLE_LABELS.yes : null),
  ];
  return [
    ...fields.filter((field) => isExported(problem, field)).map((field) => fieldColumn(problem, field)),
    ...(places.some(({ off }) => off) ? [switchedOff] : []),
    ...DETAILS.filter((detail) => places.some((place) => place[detail])).map((detail): PlaceColumn => [
      FIELD_TABLE[detail].heading,
      (index) => places[index][detail] ?? null,
    ]),
  ];
}

function fieldColumn(problem: Problem, field: PlaceField): PlaceColumn {
  const { heading, kind } = FIELD_TABLE[field];
  if (isByClock(problem, field)) {
    const clocks = problem[sideOf(field)].map((_, index) => clockIn(problem, { field, index }));
    return clockColumn(heading, clocks, fieldCells(problem, field));
  }
  const { unit } = problem.products[0];
  const hasUnit = kind === 'quantity' && quantityUnitNamed(unit);
  return [hasUnit ? `${heading} (${unit})` : heading, fieldCells(problem, field, 0)];
}

/**
 * A column with clock times. The heading says "time of day" if every value is a clock time. Otherwise each
 * clock time is written with its half of the day.
 */
export function clockColumn(
  heading: string,
  clocks: readonly (string | undefined)[],
  cellAt: (index: number) => TableCell,
): PlaceColumn {
  const isMixed = clocks.some((clock, index) => !clock && cellAt(index) !== null);
  const write = isMixed ? writeWithHalfOfDay : writeClock;
  return [
    isMixed ? heading : `${heading} (${TABLE_LABELS.byClock})`,
    (index) => {
      const clock = clocks[index];
      return clock ? write(clock) : cellAt(index);
    },
  ];
}
