/** A sheet of cells, whatever kind of file it came from. */
import { address, columnName, rangeAddress, type Range } from '@shared/import/addresses';
import type { Encoding, Separator } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { formatNumber } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { formatTime } from '@shared/values/times';

/** Text is trimmed, and an empty cell is ''. */
export type Cell =
  | string
  | number
  /** `face` is set where the format is that of a clock: 8:30 AM has 12 hours, and 8:30 has 24. */
  | { readonly kind: 'duration'; readonly seconds: number; readonly face?: 12 | 24 }
  /** A number whose format matters: to a name, as with 7 shown as 007, or by giving it a unit, a currency or "%". */
  | { readonly kind: 'formatted'; readonly value: number; readonly text?: string; readonly unit?: string }
  /** A date with its time has a `clock`, as it can be a ready or due time, though nothing else. */
  | { readonly kind: 'unreadable'; readonly text: string; readonly reason: Reason; readonly clock?: string };

export interface Sheet {
  readonly file: string;
  /** Null for a text file. */
  readonly name: string | null;
  readonly rows: readonly (readonly Cell[] | undefined)[];
  readonly width: number;
  readonly hidden?: {
    readonly sheet: boolean;
    readonly rows: readonly number[];
    readonly columns: readonly number[];
  };
  readonly text?: { readonly encoding: Encoding; readonly separator: Separator };
}

export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Hears of progress, as a share of the stage where that is known. */
export type Progress = (stage: string, share?: number) => void;

export const unreadable = (text: string, reason: Reason): Cell => ({ kind: 'unreadable', text, reason });

export const cellAt = (sheet: Sheet, row: number, column: number): Cell => sheet.rows[row]?.[column] ?? '';

export const isFilled = (row: readonly Cell[] = []): boolean => row.some((cell) => cell !== '');

/** Past so many missing rows in a run, a sheet is sparse, and its rows are found by their keys. */
const LONGEST_WALKED_GAP = 100_000;

/** The positions of the rows that there are, in order. */
export function filledRows({ rows }: Sheet): number[] {
  const found: number[] = [];
  for (let row = 0, last = 0; row < rows.length; row++) {
    if (rows[row]) found.push((last = row));
    else if (row - last > LONGEST_WALKED_GAP)
      return Object.keys(rows)
        .map(Number)
        .filter((key) => rows[key]);
  }
  return found;
}

export function textOf(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return formatNumber(cell);
  if (cell.kind === 'formatted') return cell.text ?? formatNumber(cell.value);
  return cell.kind === 'duration' ? formatTime(cell.seconds, 'clock') : cell.text;
}

const INVISIBLE = /[\u200b\u200e\u200f\u2060\ufeff]/g;

export const tidy = (text: string): string => text.replace(INVISIBLE, '').trim();

export const sheetTitle = (sheet: Sheet): string => sheet.name ?? sheet.file;

export const sheetLocation = ({ file, name }: Sheet): string =>
  name === null ? file : say('import.at.sheet', { file, name });

export const cellLocation = (sheet: Sheet, row: number, column: number): string =>
  say('import.at.cell', { sheet: sheetLocation(sheet), cell: address(row, column) });

export const rangeLocation = (sheet: Sheet, range: Range): string =>
  say('import.at.range', { range: rangeAddress(range), sheet: sheetLocation(sheet) });

export const rowLocation = (row: number, title = ''): string =>
  say('import.at.row', { row: row + 1, title: title ? quoted(title) : 'none' });

export const columnLocation = (column: number, title = ''): string =>
  say('import.at.column', { column: columnName(column), title: title ? quoted(title) : 'none' });

/** A sentence after the place that it is about. */
export const saidAt = (where: string, sentence: string): string => say('fault.at', { where, sentence });
