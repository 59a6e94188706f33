import type { CsvOptions } from '@shared/export-options';
import { SEPARATOR_CHARACTERS } from '@shared/import/overrides';
import type { TimeFormat } from '@shared/problem/problem';
import { guardFormula } from '@shared/values/formula-guard';
import { formatNumber } from '@shared/values/numbers';
import { formatTime } from '@shared/values/times';
import Papa from 'papaparse';
import type { NamedTable, TableCell } from './tables';

/** An empty row parts one table from the next. */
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
  // A spreadsheet set to another separator would split such a name, and might find a formula in its tail.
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

/** Without the mark, Excel takes UTF-8 for the local code page. */
export const csvFile = (text: string): Uint8Array => Buffer.from(`\ufeff${text}`);
