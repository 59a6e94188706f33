/** Reads XLSX, XLS, ODS and HTML workbooks into sheets, through the SheetJS library. */
import { read, set_cptable, type CellObject, type Range, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { messageOf } from '@shared/errors';
import { rangeAddress } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { denoise } from '@shared/values/exact';
import { FileRefusal } from '../file-refusal';
import { loadBuiltInFormats } from './lost-formats';
import { firstWhere } from '../bisect';
import { formattedNumber } from './number-format';
import { ListedRows } from '../rows';
import { tidy, unreadable, type Cell, type Sheet } from '../sheet';
import { refuseLongCell } from '../size-limits';
import { extentOf, refuseLargeSheets } from './workbook-size';
import { NO_STORED_VALUE, openPackage } from './zip-package';

set_cptable(codePages);

export function readWorkbook(file: string, content: Uint8Array | string): Sheet[] {
  try {
    if (typeof content === 'string') refuseLargeSheets([extentOf(content)]);
    const zipped = typeof content !== 'string' && content[0] === 0x50 ? openPackage(content) : null;
    const workbook = readQuietly(zipped?.bytes ?? content);
    return workbook.SheetNames.map((name, index) => {
      const sheet = workbook.Sheets[name];
      const hiddenAmong = (lines: readonly { hidden?: boolean }[] = []): number[] =>
        lines.flatMap((line, position) => (line?.hidden ? [position] : []));
      const hidden = zipped?.hidden[index] ?? {
        sheet: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
        rows: hiddenAmong(sheet['!rows']),
        columns: hiddenAmong(sheet['!cols']),
      };
      return { file, name, hidden, ...cellsOf(sheet, name, Boolean(workbook.Workbook?.WBProps?.date1904)) };
    });
  } catch (error) {
    if (error instanceof FileRefusal) throw error;
    if (/password|encrypt/i.test(messageOf(error))) {
      throw new FileRefusal(() => say('import.file.password', { file }));
    }
    throw new FileRefusal(() => say('import.file.damaged', { file }));
  }
}

/** The library writes harmless remarks on ODS number formats to standard error, where our notices go. */
function readQuietly(content: Uint8Array | string): WorkBook {
  const { error } = console;
  console.error = () => undefined;
  try {
    loadBuiltInFormats();
    const type = typeof content === 'string' ? 'string' : 'buffer';
    // Hidden rows are read only with the styles. The library silently leaves out a damaged sheet, hence the check
    // below.
    const options = {
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellStyles: true,
    };
    const workbook = read(
      typeof content === 'string' ? content : Buffer.from(content.buffer, content.byteOffset, content.length),
      { ...options, type },
    );
    if (workbook.SheetNames.some((name) => !workbook.Sheets[name])) throw new Error('A sheet is damaged.');
    return workbook;
  } finally {
    console.error = error;
  }
}

function cellsOf(sheet: WorkSheet, name: string, countsFrom1904: boolean): Pick<Sheet, 'rows' | 'width'> {
  const rows: Cell[][] = [];
  const columns = new Set<number>();
  const data: CellObject[][] = sheet['!data'] ?? [];
  forEachPresent(data, (cells, row) =>
    forEachPresent(cells, (raw, column) => {
      const cell = toCell(raw, countsFrom1904);
      if (cell === '') return;
      if (typeof cell === 'string') refuseLongCell(cell.length, row, column, name);
      rows[row] ??= [];
      rows[row][column] = cell;
      columns.add(column);
    }),
  );
  const filledColumns = [...columns].sort((a, b) => a - b);
  if (sheet['!merges']) spreadMerged(rows, filledColumns, sheet['!merges'], name);
  return { rows: new ListedRows(rows), width: (filledColumns.at(-1) ?? -1) + 1 };
}

/** Past this length an array may be nearly all holes, which `forEach` would visit one by one. */
const LONGEST_WALKED = 4096;

function forEachPresent<T extends object>(
  items: readonly T[],
  visit: (item: T, position: number) => void,
): void {
  if (items.length <= LONGEST_WALKED)
    items.forEach((item, position) => {
      if (item) visit(item, position);
    });
  else for (const key of Object.keys(items)) if (items[+key]) visit(items[+key], +key);
}

/** Copies a merged cell into the filled rows and columns that it covers. A heading is copied only down, not across. */
function spreadMerged(
  rows: Cell[][],
  filledColumns: readonly number[],
  merges: readonly Range[],
  name: string,
): void {
  const filledRows = Object.keys(rows).map(Number);
  let covered = 0;
  for (const { s: first, e: last } of merges) {
    const cell = rows[first.r]?.[first.c];
    if (cell === undefined) continue;
    const isHeading = typeof cell === 'string' && !/^\d/.test(cell);
    const down = between(filledRows, first.r, last.r);
    const across = between(filledColumns, first.c, isHeading ? first.c : last.c);
    covered += down.length * across.length;
    if (covered > LIMITS.workbookCells) {
      const range = rangeAddress({ top: first.r, left: first.c, bottom: last.r, right: last.c });
      throw new FileRefusal((file) =>
        say('import.file.manyMerged', { file, range, sheet: name, most: LIMITS.workbookCells }),
      );
    }
    for (const row of down) for (const column of across) rows[row][column] = cell;
  }
}

function between(sorted: readonly number[], first: number, last: number): number[] {
  const from = (least: number): number => firstWhere(sorted, (line) => line >= least);
  return sorted.slice(from(first), from(last + 1));
}

const ERROR_TEXTS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function toCell({ t: type, v: value, f: formula, z: format }: CellObject, countsFrom1904: boolean): Cell {
  if (value === NO_STORED_VALUE || (formula && type !== 's' && (value ?? null) === null)) {
    return unreadable(formula ? `=${formula}` : '=…', { code: 'formulaWithoutValue' });
  }
  if (type === 'e') return unreadable(ERROR_TEXTS[Number(value)] ?? '#ERROR', { code: 'formulaError' });
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string') return tidy(value);
  if (typeof value !== 'number') return value ? unreadable(String(value), { code: 'date' }) : '';
  if (!Number.isFinite(value)) return unreadable(String(value), { code: 'notANumber' });
  return typeof format === 'string' && format !== 'General'
    ? formattedNumber(value, format, countsFrom1904)
    : denoise(value);
}
