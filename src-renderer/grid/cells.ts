/** The cells that can be typed in, wherever a sheet puts them. */
import { say } from '@shared/messages/say';
import { contentOf } from '@shared/problem/goods';
import { cellName, isOwnField, isSide, placeName } from '@shared/problem/problem';
import type { CellRef, Detail, Problem, Side } from '@shared/problem/problem';
import { cellText } from '@shared/values/cell-values';
import { formatNumber, type DecimalMark } from '@shared/values/numbers';

/** One of the problem's cells. With a `detail`, it is a place's address or note, and not its name. */
export interface SheetCell extends CellRef {
  readonly detail?: Detail;
}

export const holdsText = ({ field }: SheetCell): boolean => isSide(field);

export const detailCell = (side: Side, index: number, detail: Detail): SheetCell => ({
  field: side,
  index,
  detail,
});

/** As it is edited. */
export function textAt(
  problem: Problem,
  { field, index, goods, detail }: SheetCell,
  mark?: DecimalMark,
): string {
  if (isSide(field)) return problem[field][index][detail ?? 'name'] ?? '';
  if (goods === undefined || !isOwnField(field)) return cellText(problem, field, index, mark);
  const content = contentOf(problem, field, index, goods);
  return typeof content !== 'number'
    ? content.text
    : Number.isNaN(content)
      ? ''
      : formatNumber(content, mark);
}

/** As it is copied: a place with no name has its stand-in. */
export const copiedText = (problem: Problem, cell: SheetCell): string =>
  isSide(cell.field) && !cell.detail ? placeName(problem, cell.field, cell.index) : textAt(problem, cell);

/** As it is read out. */
export const nameOf = (problem: Problem, cell: SheetCell): string =>
  isSide(cell.field) && cell.detail
    ? say(`grid.cell.${cell.detail}`, { name: placeName(problem, cell.field, cell.index) })
    : cellName(problem, cell);
