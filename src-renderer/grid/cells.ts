/** The cells that can be typed in, wherever a sheet puts them. */
import { isSide, placeName, type CellRef, type Problem } from '@shared/problem/problem';
import { cellText } from '@shared/values/cell-values';
import type { DecimalMark } from '@shared/values/numbers';

export type SheetCell = CellRef;

export const holdsText = ({ field }: SheetCell): boolean => isSide(field);

/** As it is edited. */
export function textAt(problem: Problem, cell: SheetCell, mark?: DecimalMark): string {
  const { field, index } = cell;
  return isSide(field) ? problem[field][index].name : cellText(problem, field, index, mark);
}

/** As it is copied: a place with no name has its stand-in. */
export const copiedText = (problem: Problem, cell: SheetCell): string =>
  isSide(cell.field) ? placeName(problem, cell.field, cell.index) : textAt(problem, cell);
