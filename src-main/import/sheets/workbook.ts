import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { messageOf, Refusal } from '@shared/errors';
import { denoise } from '@shared/values/exact';
import { loadBuiltInFormats } from './lost-formats';
import { formattedNumber } from './number-format';
import { tidy, unreadable, type Cell, type Sheet } from './sheet';
import { NO_STORED_VALUE, openPackage, refuseLargeRange } from './zip-package';

set_cptable(codePages);

export function readWorkbook(file: string, content: Uint8Array | string): Sheet[] {
  try {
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
      return { file, name, hidden, ...cellsOf(sheet) };
    });
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (/password|encrypt/i.test(messageOf(error))) {
      throw new Refusal('it is protected by a password. Save a copy without one.');
    }
    throw new Refusal('it is cut short or damaged, or it is not a spreadsheet.');
  }
}

/** The library writes harmless remarks on ODS number formats to standard error, where our notices go. */
function readQuietly(content: Uint8Array | string): WorkBook {
  const { error } = console;
  console.error = () => undefined;
  try {
    loadBuiltInFormats();
    const type = typeof content === 'string' ? 'string' : 'buffer';
    // Hidden rows are read only with the styles. Without WTF, a damaged sheet is silently left out.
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

function cellsOf(sheet: WorkSheet): Pick<Sheet, 'rows' | 'width'> {
  const rows: Cell[][] = [];
  let width = 0;
  const data: CellObject[][] = sheet['!data'] ?? [];
  data.forEach((cells, row) =>
    cells?.forEach((raw, column) => {
      const cell = raw ? toCell(raw) : '';
      if (cell === '') return;
      (rows[row] ??= [])[column] = cell;
      width = Math.max(width, column + 1);
    }),
  );
  refuseLargeRange(rows.length * width);

  // A merged cell speaks for all that it covers, except a heading that spans columns.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const cell = rows[first.r]?.[first.c];
    if (cell === undefined) continue;
    const right = typeof cell === 'string' && !/^\d/.test(cell) ? first.c : Math.min(last.c, width - 1);
    for (let row = first.r; row <= Math.min(last.r, rows.length - 1); row++) {
      for (let column = first.c; column <= right; column++) (rows[row] ??= [])[column] = cell;
    }
  }
  return { rows, width };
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

function toCell({ t: type, v: value, f: formula, z: format }: CellObject): Cell {
  if (value === NO_STORED_VALUE || (formula && type !== 's' && (value ?? null) === null)) {
    return unreadable(
      formula ? `=${formula}` : '=…',
      'is a formula with no stored value; open the file in a spreadsheet and save it again',
    );
  }
  if (type === 'e')
    return unreadable(ERROR_TEXTS[Number(value)] ?? '#ERROR', 'is a formula error; expected a value');
  if (type === 'b') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string') return tidy(value);
  if (typeof value !== 'number')
    return value ? unreadable(String(value), 'is a date; expected a number or a duration') : '';
  if (!Number.isFinite(value)) return unreadable(String(value), 'is not a number');
  return typeof format === 'string' && format !== 'General' ? formattedNumber(value, format) : denoise(value);
}
