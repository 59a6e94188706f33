/** Positions on a sheet count from 0; addresses are what a spreadsheet shows. */

export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export const columnNumber = (letters: string): number =>
  [...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;

export const address = (row: number, column: number): string => `${columnName(column)}${row + 1}`;

export const rangeAddress = ({ top, left, bottom, right }: Range): string =>
  `${address(top, left)}:${address(bottom, right)}`;

export function parseRange(text: string): Range | null {
  const match = /^([a-z]{1,4})([1-9]\d*):([a-z]{1,4})([1-9]\d*)$/i.exec(text.replace(/[$\s]/g, ''));
  if (!match) return null;
  const rows = [Number(match[2]) - 1, Number(match[4]) - 1];
  const columns = [columnNumber(match[1]), columnNumber(match[3])];
  return {
    top: Math.min(...rows),
    left: Math.min(...columns),
    bottom: Math.max(...rows),
    right: Math.max(...columns),
  };
}

export const overlap = (a: Range, b: Range): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** Splits a table's name, such as "Orders!A1:D9", into its sheet and any range. */
export function splitTableName(name: string): { sheet: string; range: Range | null } {
  const cut = name.lastIndexOf('!');
  const range = cut > 0 ? parseRange(name.slice(cut + 1)) : null;
  return { sheet: range ? name.slice(0, cut) : name, range };
}
