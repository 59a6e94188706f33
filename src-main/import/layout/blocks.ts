/**
 * Cuts a sheet into blocks along empty rows and columns. A gap is only padding when what follows it has no
 * headings of its own, so a spacer row or column never splits a table.
 */
import { sequence } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { filledAlong, kindOf, tally } from '../sheets/cell-kind';
import { cellAt, type Cell, type Sheet } from '../sheets/sheet';
import { headingOf, quantityIn } from './headings';
import type { Block } from './table';

/** The lines of the range that hold anything. */
export function blockOf(sheet: Sheet, { top, left, bottom, right }: Range): Block {
  const [lastRow, lastColumn] = [Math.min(bottom, sheet.rows.length - 1), Math.min(right, sheet.width - 1)];
  return trimmed({ sheet, rows: sequence(top, lastRow), columns: sequence(left, lastColumn) });
}

export function trimmed({ sheet, rows, columns }: Block): Block {
  const filled = new Uint8Array(sheet.width);
  let unseen = columns.length;
  const kept = rows.filter((row) => {
    const cells = sheet.rows[row];
    let any = false;
    for (let k = 0; cells && k < columns.length && columns[k] < cells.length && !(any && unseen === 0); k++) {
      if ((cells[columns[k]] ?? '') === '') continue;
      any = true;
      unseen -= 1 - filled[columns[k]];
      filled[columns[k]] = 1;
    }
    return any;
  });
  return { sheet, rows: kept, columns: columns.filter((column) => filled[column]) };
}

export function findBlocks(block: Block): Block[] {
  if (block.rows.length === 0) return [];
  const bands = join(
    runsOfRows(block).map((rows) => trimmed({ ...block, rows })),
    'rows',
    continuesBelow,
  );
  const parts =
    bands.length > 1
      ? bands
      : join(
          runs(block.columns, () => false).map((columns) => trimmed({ ...block, columns })),
          'columns',
          continuesBeside,
        );
  return parts.length > 1 ? parts.flatMap(findBlocks) : parts;
}

function runs(lines: readonly number[], startsAnew: (line: number) => boolean): number[][] {
  const found: number[][] = [];
  lines.forEach((line, at) => {
    if (lines[at - 1] !== line - 1 || startsAnew(line)) found.push([]);
    found[found.length - 1].push(line);
  });
  return found;
}

/** Lists may follow each other with no gap, so a row of labels after a row of values starts a run too. */
function runsOfRows(block: Block): number[][] {
  return runs(block.rows, (row) => {
    const cells = block.sheet.rows[row] ?? [];
    if (cells.length > 12 || cells.some((cell) => typeof cell !== 'string' || cell.charCodeAt(0) < 58))
      return false;
    const labels = rowCells(block, row).filter((cell) => String(cell).length > 1 && headingOf(cell).label);
    return labels.length > 1 && tally(rowCells(block, row - 1)).value > 0;
  });
}

function join(
  parts: Block[],
  axis: 'rows' | 'columns',
  continues: (before: Block, after: Block) => boolean,
): Block[] {
  const cross = axis === 'rows' ? 'columns' : 'rows';
  const joined: { sheet: Sheet; rows: number[]; columns: number[] }[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (!last || !continues(last, part)) {
      joined.push({ sheet: part.sheet, rows: [...part.rows], columns: [...part.columns] });
      continue;
    }
    for (const line of part[axis]) last[axis].push(line);
    last[cross] = [...new Set([...last[cross], ...part[cross]])].sort((a, b) => a - b);
  }
  return joined;
}

export const rowCells = ({ sheet, columns }: Block, row: number): Cell[] =>
  filledAlong(columns, (column) => cellAt(sheet, row, column));

const columnCells = ({ sheet, rows }: Block, column: number): Cell[] =>
  filledAlong(rows, (row) => cellAt(sheet, row, column));

export const hasValues = (block: Block): boolean =>
  block.rows.some((row) => tally(rowCells(block, row)).value > 0);

/** Whether `inner` keeps to the span of `outer`, give or take the lines that a heading leaves empty. */
const keepsTo = (outer: readonly number[], inner: readonly number[], slack: number): boolean =>
  inner[0] >= outer[0] - slack && inner[inner.length - 1] <= outer[outer.length - 1] + slack;

const CLOSING_LABELS: readonly unknown[] = ['supply', 'capacity', 'demand', 'ready', 'due', 'total', 'off'];
const TABLE_LABELS: readonly unknown[] = [
  'suppliers',
  'consumers',
  'time',
  'cost',
  'max',
  'min',
  'quantity',
  'distance',
];

function startsTable(first: Cell | undefined): boolean {
  return typeof first === 'string' && first.length > 2 && TABLE_LABELS.includes(headingOf(first).label);
}

function continuesBelow(above: Block, below: Block): boolean {
  const isWide = (block: Block, row: number): boolean => rowCells(block, row).length > 1;
  const firstRow = below.rows.slice(0, 3).find((row) => isWide(below, row));
  const lastRow = above.rows
    .slice(-3)
    .reverse()
    .find((row) => isWide(above, row));
  if (firstRow === undefined || lastRow === undefined) return false;
  const [first, last] = [rowCells(below, firstRow), rowCells(above, lastRow)];
  const { value, gap, text } = tally(first);
  // The names may stand a gap below the quantities.
  if (value + gap === 0)
    return above.rows.length === 1 && tally(last).text <= 1 && text >= last.length - 1 && last.length > 2;
  if (startsTable(first[0]) || text > value + gap + 2) return false;
  // A heading of numeric names leaves its corner empty; a row of quantities comes alone.
  const cornerIsEmpty =
    cellAt(below.sheet, firstRow, below.columns[0]) === '' && below.rows.length > 2 && text === 0;
  if (cornerIsEmpty && below.columns[0] <= above.columns[0] && above.rows.length > 2) return false;
  if (!keepsTo(above.columns, below.columns, above.rows.length <= 2 && above.columns.length > 2 ? 2 : 1))
    return false;
  const isClosed = above.rows.length > 2 && quantityIn(headingOf(last[0]).label);
  if (isClosed && hasValues({ ...above, rows: above.rows.slice(1, -1) })) {
    return CLOSING_LABELS.includes(headingOf(first[0]).label) && first.length > 2;
  }
  return hasValues(above) || last.length >= first.length - 2;
}

function continuesBeside(left: Block, right: Block): boolean {
  if (!hasValues(right))
    return left.columns.length === 1 && !hasValues(left) && right.rows.length >= left.rows.length;
  const first = columnCells(right, right.columns[0]);
  const { value, gap, text } = tally(first);
  const onlyNames =
    !hasValues(left) && left.rows.length * 2 >= right.rows.length && keepsTo(right.rows, left.rows, 2);
  if (onlyNames) return value + gap >= text || (startsTable(first[0]) && left.columns.length === 1);
  const label = headingOf(first[0]).label;
  if (label === 'suppliers' || label === 'consumers' || text > Math.max(1, value + gap)) return false;
  // A time column beside a list's names continues it; a second matrix has a corner and several columns.
  if (startsTable(first[0]) && right.columns.length > 3) return false;
  const isKeyAndValue = right.columns.length === 2 && value + gap === 0;
  return !isKeyAndValue && keepsTo(left.rows, right.rows, 1);
}

/** The texts above a block and at its top that belong to no row of values, the nearest first. */
export function captionsAbove(block: Block, firstRow: number): string[] {
  const captions: string[] = [];
  const columns = sequence(
    Math.max(0, block.columns[0] - 2),
    Math.min(block.columns[0] + 12, block.columns[block.columns.length - 1]),
  );
  for (let row = firstRow - 1; row >= Math.max(0, firstRow - 6); row--) {
    const cells = columns.map((column) => cellAt(block.sheet, row, column)).filter((cell) => cell !== '');
    if (row < block.rows[0] && (cells.length > 2 || tally(cells).value > 0)) break;
    captions.push(...cells.filter((cell): cell is string => kindOf(cell) === 'text').slice(0, 3));
  }
  return captions;
}
