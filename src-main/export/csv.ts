/** Writes tables as CSV or tab-separated text. */
import type { CsvOptions } from '@shared/export-options';
import { SEPARATOR_CHARACTERS } from '@shared/import/overrides';
import type { TimeFormat } from '@shared/problem/problem';
import { guardFormula } from '@shared/values/formula-guard';
import { formatNumber } from '@shared/values/numbers';
import { formatTime } from '@shared/values/times';
import Papa from 'papaparse';
import type { NamedTable, TableCell } from './tables';

/** The tables as delimited text, with an empty row between one table and the next. */
export function delimitedText(
  tables: readonly NamedTable[],
  timeFormat: TimeFormat,
  { separator, decimal }: CsvOptions,
): string {
  const text = (cell: TableCell): string => {
    if (cell === null) return '';
    if (typeof cell === 'string') return guardFormula(cell);
    if (typeof cell === 'number') return formatNumber(cell, decimal);
    return 'mark' in cell ? cell.mark : formatTime(cell.time, timeFormat, decimal);
  };
  // A name that holds any common separator is quoted. Otherwise a spreadsheet set to that separator would
  // split the name, and might find a formula in its tail.
  const options = {
    delimiter: SEPARATOR_CHARACTERS[separator],
    newline: '\r\n',
    quotes: (cell: string) => /[;\t|]/.test(cell),
  };
  return tables
    .map(
      ({ rows }) =>
        `${Papa.unparse(
          rows.map((row) => row.map(text)),
          options,
        )}\r\n`,
    )
    .join('\r\n');
}

/** Encodes a CSV with a byte order mark, without which Excel reads UTF-8 as the local code page. */
export const csvFile = (text: string): Uint8Array => Buffer.from(`\ufeff${text}`);
