/** The cells that can be typed in, wherever a sheet puts them. */
import { say } from '@shared/messages/say';
import type { Leg } from '@shared/problem/network';
import { isSide, type Detail, type Side } from '@shared/problem/fields';
import type { CellRef, Problem } from '@shared/problem/problem';
import { cellName, placeName } from '@shared/problem/names';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED } from '@shared/times/estimates';
import { LEG_NUMBERS } from '@shared/times/source-faults';
import { cellText } from '@shared/values/cell-values';
import type { Coordinate } from '@shared/values/coordinates';
import { type DecimalMark } from '@shared/values/numbers';
import { entryText } from './entries';

/** With a `detail`, the cell holds one of a place's texts or coordinates, and not its name. */
export interface ProblemCell extends CellRef {
  readonly detail?: Detail | Coordinate;
}

export interface LegCell {
  readonly field: 'legs';
  readonly index: number;
  readonly detail: keyof Leg;
  readonly product?: undefined;
}

export type SheetCell = ProblemCell | LegCell;

export const isCoordinate = (detail?: string): detail is Coordinate =>
  detail === 'latitude' || detail === 'longitude';

export const holdsText = ({ field, detail }: SheetCell): boolean =>
  field === 'legs' ? !LEG_NUMBERS.some((each) => each === detail) : isSide(field);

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
  return isSide(cell.field) && cell.detail
    ? say(`grid.cell.${cell.detail}`, { name: placeName(problem, cell.field, cell.index) })
    : cellName(problem, cell);
}
