/** Writes tables as an Excel workbook, with a Summary sheet. */
import { Refusal } from '@shared/errors';
import { address } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { quoted, say } from '@shared/messages/say';
import { holdsTimes, measureNote } from '@shared/plan/measure-words';
import { soleProduct } from '@shared/plan/product-wording';
import {
  PLAN_SHEETS,
  SETTING_LABELS,
  SOURCE_LABELS,
  SUMMARY_MARK,
  TABLE_LABELS,
} from '@shared/plan/workbook-labels';
import { sayChartLeftOut } from '@shared/problem/chart';
import { DURATION_SETTINGS } from '@shared/problem/durations';
import type { Problem, TimeFormat } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { roadsOf } from '@shared/roads/matrix';
import { roadNotes } from '@shared/roads/wording';
import { timesBasis } from '@shared/times/wording';
import { decimalPlaces, QUANTITY_DECIMALS } from '@shared/values/exact';
import { isDurationFormat, SECONDS_IN } from '@shared/values/times';
import { forReader, type Reader } from '@shared/messages/for-reader';
import { CREDIT_CELL, usesMapData } from '@shared/roads/credit';
import writeXlsxFile, { type Cell, type Sheet } from 'write-excel-file/node';
import type { Report } from './report';
import { answerRows } from './summary';
import type { NamedTable, TableCell } from './tables';

type Worksheet = Sheet<Buffer>;

/** `report` is left out when only the problem is exported. */
export async function xlsxFile(
  problem: Problem,
  tables: readonly NamedTable[],
  reader: Reader = {},
  report?: Report,
): Promise<Uint8Array> {
  const { timeFormat } = problem.settings;
  const sheets = tables.map((table) => tableSheet(table, timeFormat));
  const summary = forReader(reader, () => summarySheet(problem, report));
  for (const sheet of [...sheets, summary]) prepareTexts(sheet);
  return writeXlsxFile(report ? [summary, ...sheets] : [...sheets, summary], {
    fontFamily: 'Calibri',
    fontSize: 11,
  }).toBuffer();
}

/** Matches the characters that XML would lose, and an underscore that would be read as the start of an escape. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\p{Cs}\p{Noncharacter_Code_Point}\ufffd]|_(?=x[\da-f]{4})/giu;

/**
 * Escapes characters as _xHHHH_, a workbook's notation for a UTF-16 unit. The library does not do this
 * itself.
 */
const escaped = (text: string): string =>
  text.replace(NEEDS_ESCAPE, (found) =>
    found.replace(/./gs, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`),
  );

/**
 * Escapes each text in place. A text that is too long for Excel is refused, because Excel would call the
 * workbook damaged.
 */
function prepareTexts({ sheet, data }: Worksheet): void {
  data.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!cell || typeof cell !== 'object' || !('value' in cell) || typeof cell.value !== 'string') return;
      const text = cell.value;
      if (text.length > LIMITS.cellCharacters) {
        throw new Refusal(
          say('export.textTooLong', {
            cell: address(row, column),
            sheet: sheet ?? '',
            text: quoted(text),
            length: text.length,
            limit: LIMITS.cellCharacters,
          }),
        );
      }
      cell.value = escaped(text);
    }),
  );
}

const shownDecimals = (value: number): number => Math.min(decimalPlaces(value), QUANTITY_DECIMALS);

/**
 * Formats a number with thousands separators, which the spreadsheet shows in its user's locale. A number
 * under 1000 keeps the general format.
 */
function numberCell(value: number): Cell {
  if (value < 1000) return value;
  const decimals = shownDecimals(value);
  return { value, type: Number, format: decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0' };
}

/**
 * The width that a number needs, in characters. A column that is too narrow for a formatted number shows only
 * ####.
 */
function numberWidth(cell: TableCell, timeFormat: TimeFormat): number {
  const isBareTime = typeof cell === 'object' && cell && 'time' in cell && !isDurationFormat(timeFormat);
  const value = isBareTime ? cell.time : cell;
  if (typeof value !== 'number' || value < 1000) return 0;
  const digits = Math.floor(Math.log10(value)) + 1;
  return digits + Math.ceil(digits / 3) + shownDecimals(value) + 1;
}

function toCell(cell: TableCell, timeFormat: TimeFormat): Cell {
  if (cell === null) return null;
  if (typeof cell === 'number') return numberCell(cell);
  // The text format keeps a name such as =A1 or 007 text even after it is edited.
  if (typeof cell === 'string') return cell === '' ? null : { value: cell, type: String, format: '@' };
  if ('mark' in cell) return { value: cell.mark, type: String, align: 'right' };
  if (!isDurationFormat(timeFormat)) return numberCell(cell.time);
  return {
    value: cell.time / SECONDS_IN.days,
    type: Number,
    format: cell.time % 60 ? '[h]:mm:ss' : '[h]:mm',
  };
}

function styled(cell: Cell, style: object): Cell {
  if (cell === null || cell === undefined) return null;
  return typeof cell === 'object' ? { ...cell, ...style } : { value: cell, ...style };
}

function tableSheet({ name, rows }: NamedTable, timeFormat: TimeFormat): Worksheet {
  const data = rows.map((row) => row.map((cell) => toCell(cell, timeFormat)));
  const isText = (column: number): boolean => typeof rows[1]?.[column] === 'string';
  data[0] = data[0].map((cell, column) =>
    styled(cell, { fontWeight: 'bold', bottomBorderStyle: 'thin', align: isText(column) ? 'left' : 'right' }),
  );
  const sample = rows.length * rows[0].length > 100_000 ? rows.slice(0, 20) : rows;
  const widthOf = (column: number): number =>
    sample.reduce(
      (widest, row) => Math.max(widest, typeof row[column] === 'object' ? 0 : String(row[column]).length + 3),
      rows.reduce((widest, row) => Math.max(widest, numberWidth(row[column], timeFormat)), 11),
    );
  return {
    sheet: name,
    data,
    columns: rows[0].map((_, column) => ({ width: Math.min(50, widthOf(column)) })),
    stickyRowsCount: 1,
    stickyColumnsCount: name === PLAN_SHEETS[1] || name === PLAN_SHEETS[3] ? 0 : 1,
  };
}

const SUMMARY_WIDTHS = { oneProduct: [20, 56, 22, 40, 12], severalProducts: [20, 56, 16, 12, 22, 32, 18] };

function summarySheet(problem: Problem, report?: Report): Worksheet {
  const { settings } = problem;
  const row = (...cells: TableCell[]): Cell[] =>
    cells.map((cell, column) =>
      styled(
        toCell(cell, settings.timeFormat),
        column === 0 ? { fontWeight: 'bold', alignVertical: 'top' } : { align: 'left', wrap: true },
      ),
    );
  const sole = soleProduct(problem);
  const labelled = {
    ...settings,
    quantityUnit: sole?.unit,
    productName: sole?.name,
    productSize: sole?.size,
  };
  const settingRows = (Object.keys(SETTING_LABELS) as (keyof typeof SETTING_LABELS)[]).flatMap((key) => {
    const value = labelled[key] ?? null;
    if (value === null || value === '' || value === false || (key === 'measure' && holdsTimes(problem)))
      return [];
    if (value === true) return [row(SETTING_LABELS[key], TABLE_LABELS.yes)];
    const isDuration = typeof value === 'number' && DURATION_SETTINGS.some((name) => name === key);
    return [row(SETTING_LABELS[key], isDuration ? { time: value } : value)];
  });
  const note = measureNote(problem);
  const chartNote = sayChartLeftOut(problem);
  const basis = timesBasis(problem);
  const data = [
    row(SUMMARY_MARK),
    ...(note ? [row(say('report.summary.notTimes'), note)] : []),
    ...(basis ? [row(say('report.summary.basis'), basis)] : []),
    ...(report?.roadNotes ?? roadNotes(problem)).map((each) => row(say('report.roads'), each)),
    ...(chartNote ? [row(say('report.summary.note'), chartNote)] : []),
    ...(report ? answerRows(report).map((cells) => row(...cells)) : []),
    [],
    ...settingRows,
    ...(roadsOf(problem) ? (['source'] as const) : (['source', 'speed', 'detour'] as const)).flatMap((key) =>
      settings.times?.[key] ? [row(SOURCE_LABELS[key], settings.times[key])] : [],
    ),
    // The importer looks for the credit in the last row.
    ...(usesMapData(problem) ? [row(SOURCE_LABELS.credit, CREDIT_CELL)] : []),
  ];
  return {
    sheet: PLAN_SHEETS[0],
    data,
    columns: (hasSeveralProducts(problem) ? SUMMARY_WIDTHS.severalProducts : SUMMARY_WIDTHS.oneProduct).map(
      (width) => ({ width }),
    ),
  };
}
