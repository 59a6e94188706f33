/**
 * Decides whether an empty row or column ends a table. The gap is only padding when the cells after it have no
 * headings of their own.
 */
import { isPlaceField, isSide } from '@shared/problem/fields';
import { LABELS, type Label } from '@shared/values/vocabulary';
import { kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, type Cell } from '../../sheets/sheet';
import { areSigns, headingOf, quantityIn, statesTotal } from '../headings';
import type { Block } from '../table';
import { columnCells, hasValues, rowCells } from './cells';

/** How many titles may stand between a gap and the nearest row of the table. */
const MOST_TITLES = 3;
/** A row of values has its name, and may have a note or two. */
const SPARE_TEXTS = 2;
/** Fewer lines than this are a heading or a pair of figures, and not a table. */
const SMALLEST_TABLE = 3;

type Labels = readonly (Label | undefined)[];
/** Labels of the rows that may still belong to a matrix after its row of quantities, such as "Due" under "Demand". */
const CLOSING_LABELS: Labels = [
  ...(Object.keys(LABELS) as Label[]).filter(isPlaceField),
  'capacity',
  'total',
  'off',
];
/** Labels that, in the first cell after a gap, suggest that a new table starts. */
const TABLE_LABELS: Labels = [
  'suppliers',
  'consumers',
  'time',
  'cost',
  'max',
  'min',
  'quantity',
  'loads',
  'distance',
];

const startsTable = (first: Cell | undefined): boolean =>
  typeof first === 'string' && first.length > 2 && TABLE_LABELS.includes(headingOf(first).label);

/**
 * Whether the lines of `inner` lie within the span of `outer`, give or take `slack` lines, such as an empty
 * corner.
 */
const keepsTo = (outer: readonly number[], inner: readonly number[], slack: number): boolean =>
  inner[0] >= outer[0] - slack && inner[inner.length - 1] <= outer[outer.length - 1] + slack;

/** Whether the rows under a gap are more of the table above the gap. */
export function continuesBelow(above: Block, below: Block): boolean {
  const isWide = (block: Block) => (row: number) => rowCells(block, row).length > 1;
  const firstRow = below.rows.slice(0, MOST_TITLES).find(isWide(below));
  const lastRow = above.rows.slice(-MOST_TITLES).reverse().find(isWide(above));
  if (firstRow === undefined || lastRow === undefined) return false;
  const first = rowCells(below, firstRow);
  const last = rowCells(above, lastRow);
  const { value, gap, text } = tally(first);
  const isTall = (block: Block): boolean => block.rows.length >= SMALLEST_TABLE;

  if (areSigns(first) || areSigns(last)) return hasValues(above);
  // A row of words alone continues the table only if it holds the names for a single row of quantities above the
  // gap.
  if (value + gap === 0) {
    const isOneLineOfValues =
      above.rows.length === 1 && tally(last).text <= 1 && last.length >= SMALLEST_TABLE;
    return isOneLineOfValues && text >= last.length - 1;
  }
  if (!hasValues(above) && headsEveryValue(above, lastRow, below, firstRow)) return true;
  if (hasHeading(below, 'rows') && hasHeading(above, 'rows')) return false;
  if (statesTotal(first) && above.columns.length >= SMALLEST_TABLE && hasValues(above)) return false;
  if (startsTable(first[0]) || text > value + gap + SPARE_TEXTS) return false;
  // A row such as "(empty), 101, 102" over several more rows is a new table's header of numeric names. A row of
  // quantities would have no rows under it.
  const cornerIsEmpty = cellAt(below.sheet, firstRow, below.columns[0]) === '' && isTall(below) && text === 0;
  if (cornerIsEmpty && below.columns[0] <= above.columns[0] && isTall(above)) return false;
  const isHeadingOnly = !isTall(above) && above.columns.length >= SMALLEST_TABLE;
  if (!keepsTo(above.columns, below.columns, isHeadingOnly ? 2 : 1)) return false;
  const isClosed =
    isTall(above) &&
    quantityIn(headingOf(last[0]).label) &&
    hasValues({ ...above, rows: above.rows.slice(1, -1) });
  if (isClosed) return CLOSING_LABELS.includes(headingOf(first[0]).label) && first.length >= SMALLEST_TABLE;
  return hasValues(above) || last.length >= first.length - SPARE_TEXTS;
}

/**
 * Whether one of the block's first lines holds names, and a later line holds values. After an empty corner, a
 * single name is enough.
 */
function hasHeading(block: Block, direction: 'rows' | 'columns'): boolean {
  const { sheet, rows, columns } = block;
  const lines = block[direction].slice(0, MOST_TITLES + SMALLEST_TABLE);
  const cellsOf = (line: number): Cell[] => (direction === 'rows' ? rowCells : columnCells)(block, line);
  const corner = (line: number): Cell =>
    direction === 'rows' ? cellAt(sheet, line, columns[0]) : cellAt(sheet, rows[0], line);
  const at = lines.slice(0, MOST_TITLES + 1).findIndex((line) => {
    const { text, value } = tally(cellsOf(line));
    return (
      text > (corner(line) === '' ? 0 : 1) && text > value * 2 + Number(value > 0) && !areSigns(cellsOf(line))
    );
  });
  return at >= 0 && lines.slice(at + 1).some((line) => tally(cellsOf(line)).value > 0);
}

/**
 * Whether every value in `row` has a filled cell over it in the row `heading`. That row is then the table's
 * header, whatever notes stand beside the table.
 */
function headsEveryValue({ sheet }: Block, heading: number, below: Block, row: number): boolean {
  const columns = below.columns.filter((column) => kindOf(cellAt(sheet, row, column)) === 'value');
  return columns.length > 0 && columns.every((column) => cellAt(sheet, heading, column) !== '');
}

/**
 * Whether the right block is bare figures, such as a solver's result, that only happen to stand beside the table:
 * they begin in the table's row of names, and end above its last row.
 */
function areStrayFigures(left: Block, right: Block): boolean {
  const [top] = right.rows;
  const { text, value } = tally(rowCells(left, top));
  const endsEarly = right.rows[right.rows.length - 1] < left.rows[left.rows.length - 1];
  return endsEarly && text >= SMALLEST_TABLE && value === 0 && tally(rowCells(right, top)).text === 0;
}

/** Whether the left block is one labelled column of quantities with no names, so that its names are on the right. */
function areQuantitiesFor(left: Block, right: Block): boolean {
  if (left.columns.length > 1 || left.rows[0] !== right.rows[0]) return false;
  const [title, ...cells] = columnCells(left, left.columns[0]);
  const isNamed = (row: number): boolean => kindOf(cellAt(right.sheet, row, right.columns[0])) === 'text';
  return (
    quantityIn(headingOf(title).label) !== undefined &&
    cells.length > 1 &&
    tally(cells).text === 0 &&
    left.rows.slice(1).every(isNamed)
  );
}

/** Whether the columns to the right of a gap are more of the table on its left. */
export function continuesBeside(left: Block, right: Block): boolean {
  const touching = [
    columnCells(left, left.columns[left.columns.length - 1]),
    columnCells(right, right.columns[0]),
  ];
  if (touching.some(areSigns)) return hasValues(left);
  if (!hasValues(right))
    return left.columns.length === 1 && !hasValues(left) && right.rows.length >= left.rows.length;
  if (areQuantitiesFor(left, right)) return true;
  const first = columnCells(right, right.columns[0]);
  const { value, gap, text } = tally(first);
  const isOnlyNames =
    !hasValues(left) && left.rows.length * 2 >= right.rows.length && keepsTo(right.rows, left.rows, 2);
  if (isOnlyNames) return value + gap >= text || (startsTable(first[0]) && left.columns.length === 1);
  if (isSide(headingOf(first[0]).label ?? '') || text > Math.max(1, value + gap)) return false;
  if (areStrayFigures(left, right)) return false;
  if (hasHeading(left, 'columns') && hasHeading(right, 'columns')) return false;
  // A time column beside a list's names continues it; a second matrix has a corner and several columns.
  if (startsTable(first[0]) && right.columns.length > SMALLEST_TABLE) return false;
  const isKeyAndValue = right.columns.length === 2 && value + gap === 0;
  return !isKeyAndValue && keepsTo(left.rows, right.rows, 1);
}
