/** A sheet of cells, whatever kind of file it came from. */
import { address, columnName, rangeAddress, type Range } from '@shared/import/addresses';
import type { Encoding, Separator } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { formatNumber } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { formatTime } from '@shared/values/times';
import type { Cell } from './cell';
import type { Rows } from './rows';

export type { Cell };

export interface Sheet {
  readonly file: string;
  /** Null for a text file. */
  readonly name: string | null;
  readonly rows: Rows;
  readonly width: number;
  readonly hidden?: {
    readonly sheet: boolean;
    readonly rows: readonly number[];
    readonly columns: readonly number[];
  };
  readonly text?: { readonly encoding: Encoding; readonly separator: Separator };
}

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Receives the name of the stage, and the share of it that is done, if that is known. */
export type ReadingProgress = (stage: string, share?: number) => void;

export const unreadable = (text: string, reason: Reason): Cell => ({ kind: 'unreadable', text, reason });

export const cellAt = (sheet: Sheet, row: number, column: number): Cell => sheet.rows.at(row, column);

/** The cell in column B beside a label in column A. */
export const cellBeside = ({ rows }: Sheet, label: string): Cell =>
  rows.at(rows.present().find((row) => rows.at(row, 0) === label) ?? -1, 1);

/** Whether a row has a filled cell in column `from` or to its right. */
export function isFilled({ rows }: Sheet, row: number, from = 0): boolean {
  for (let column = rows.lengthOf(row) - 1; column >= from; column--)
    if (rows.at(row, column) !== '') return true;
  return false;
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

/** Puts a location, such as a cell's address, before a sentence. */
export const saidAt = (where: string, sentence: string): string => say('fault.at', { where, sentence });
