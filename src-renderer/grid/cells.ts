/** The cells that can be typed in, wherever a sheet puts them. */
import { vehicleCellName } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import {
  FIELD_TABLE,
  isShiftField,
  isSide,
  type Detail,
  type ShiftField,
  type Side,
} from '@shared/problem/fields';
import type { CellRef, Problem } from '@shared/problem/problem';
import { cellName, placeName } from '@shared/problem/names';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED } from '@shared/times/estimates';
import { LEG_NUMBERS } from '@shared/times/source-faults';
import { cellText } from '@shared/values/cell-values';
import { writeClock } from '@shared/values/clock-times';
import type { Coordinate } from '@shared/values/coordinates';
import { type DecimalMark } from '@shared/values/numbers';
import { entryText } from './entries';
import { isRecordTab, type RecordCell } from './records';

/** With a `detail`, the cell holds one of a place's texts or coordinates, and not its name. */
export interface ProblemCell extends CellRef {
  readonly detail?: Detail | Coordinate;
}

export type SheetCell = ProblemCell | RecordCell;

export type ShiftCell = RecordCell & { readonly field: 'vehicles'; readonly detail: ShiftField };

export const isRecordCell = (cell: SheetCell): cell is RecordCell => isRecordTab(cell.field);

export const isShiftCell = (cell: SheetCell): cell is ShiftCell =>
  cell.field === 'vehicles' && isShiftField(cell.detail);

/** Whether the cell holds the name of its own place or vehicle. */
export const isNameCell = ({ field, detail }: SheetCell): boolean =>
  isSide(field) ? !detail : detail === 'name';

export const isCoordinate = (detail?: string): detail is Coordinate =>
  detail === 'latitude' || detail === 'longitude';

export function holdsText({ field, detail }: SheetCell): boolean {
  if (field === 'legs') return !LEG_NUMBERS.some((each) => each === detail);
  if (field === 'vehicles') return detail === 'name' || FIELD_TABLE[detail].kind === 'text';
  return isSide(field);
}

/** Whether any shift is given by the clock. Bare figures in both of the shifts' columns are then times of day. */
export const areShiftsByClock = ({ vehicles = [] }: Problem): boolean =>
  vehicles.some(({ clocks }) => clocks);

function shiftText(problem: Problem, { index, detail }: ShiftCell, mark?: DecimalMark): string {
  const vehicle = problem.vehicles?.at(index);
  const clock = vehicle?.clocks?.[detail];
  if (clock) return writeClock(clock);
  // The plus marks a duration, as a bare 2:30 among clock times would be read as a time of day.
  const sign = typeof vehicle?.[detail] === 'number' && areShiftsByClock(problem) ? '+' : '';
  return sign + entryText(vehicle?.[detail], problem.settings.timeFormat, mark);
}

export const detailCell = (side: Side, index: number, detail: Detail | Coordinate): ProblemCell => ({
  field: side,
  index,
  detail,
});

/** A cell's text, as the editor shows it. */
export function textAt(problem: Problem, cell: SheetCell, mark?: DecimalMark): string {
  if (cell.field === 'legs') {
    const format = cell.detail === 'time' ? problem.settings.timeFormat : undefined;
    return entryText(problem.network?.legs[cell.index]?.[cell.detail], format, mark);
  }
  if (isShiftCell(cell)) return shiftText(problem, cell, mark);
  if (cell.field === 'vehicles')
    return entryText(problem.vehicles?.at(cell.index)?.[cell.detail], undefined, mark);
  const { field, index, product, detail } = cell;
  if (isSide(field)) return entryText(problem[field][index][detail ?? 'name'], undefined, mark);
  // A closed route needs its dash: copied as an empty cell, it would be pasted back as an estimate.
  if (field === 'time' && typedTime(problem, index) === CLOSED) return '–';
  return cellText(problem, { field, index, product }, mark);
}

/** A cell's text for the clipboard. A place with no name is copied as its stand-in name. */
export const copiedText = (problem: Problem, cell: SheetCell): string =>
  isSide(cell.field) && !cell.detail ? placeName(problem, cell.field, cell.index) : textAt(problem, cell);

/** A cell's name for a screen reader. */
export function nameOf(problem: Problem, cell: SheetCell): string {
  if (cell.field === 'legs')
    return say('grid.cell.leg', { heading: say(`legs.heading.${cell.detail}`), number: cell.index + 1 });
  if (cell.field === 'vehicles') return vehicleCellName(problem, { index: cell.index, column: cell.detail });
  return isSide(cell.field) && cell.detail
    ? say(`grid.cell.${cell.detail}`, { name: placeName(problem, cell.field, cell.index) })
    : cellName(problem, cell);
}
