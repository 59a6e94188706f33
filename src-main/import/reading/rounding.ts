/** Rounds the long fractions that formulas and databases leave in quantities, such as 12.3456789. */
import type { Remark } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { decimalPlaces, QUANTITY_DECIMALS } from '@shared/values/exact';
import { formatNumber, parseNumber, splitAmount, type DecimalMark } from '@shared/values/numbers';
import { cellAt, cellLocation, saidAt, textOf, type Cell, type Sheet } from '../sheets/sheet';

/** From here on, six decimals are more digits than a double keeps. */
const LARGEST_ROUNDED = 1e9;
const MAY_BE_LONG = /[.,]\d{7}|\de-\d/i;

const rounded = (value: number): number => Number(value.toFixed(QUANTITY_DECIMALS));
const isRoundable = (value: number): boolean => value > 0 && value < LARGEST_ROUNDED;
const isTooLong = (value: number): boolean => isRoundable(value) && decimalPlaces(value) > QUANTITY_DECIMALS;

/** The cell with its number rounded and its unit kept. A cell that needs no rounding is returned as it is. */
export function roundedCell(cell: Cell, mark: DecimalMark): Cell {
  if (typeof cell === 'number') return isTooLong(cell) ? rounded(cell) : cell;
  if (typeof cell === 'object')
    return cell.kind === 'formatted' && isTooLong(cell.value)
      ? { ...cell, value: rounded(cell.value) }
      : cell;
  if (!MAY_BE_LONG.test(cell)) return cell;
  const digits = splitAmount(cell)?.digits ?? cell;
  const value = parseNumber(digits, mark);
  // 20.100000000000001 is the same double as 20.1, so only its text shows that digits are dropped.
  const dropsDigits = isTooLong(value) || (isRoundable(value) && /^[^e]*[.,]\d{6,}[1-9]0*$/i.test(digits));
  return dropsDigits ? cell.replace(digits, formatNumber(rounded(value), mark)) : cell;
}

/** Points out the first of the quantities that is rounded. */
export function roundingNotice(
  sheet: Sheet,
  { rows, columns }: { readonly rows: readonly number[]; readonly columns: readonly number[] },
  mark: DecimalMark,
): Remark[] {
  for (const row of rows) {
    for (const column of columns) {
      const cell = cellAt(sheet, row, column);
      const after = roundedCell(cell, mark);
      if (after === cell) continue;
      const sentence = say('import.rounded', { text: quoted(textOf(cell)), rounded: textOf(after) });
      return [{ message: saidAt(cellLocation(sheet, row, column), sentence) }];
    }
  }
  return [];
}
