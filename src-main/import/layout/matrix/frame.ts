/** Finds a matrix's outline: where it starts and ends, where its names are, and what heads each line. */
import { kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { rowCells, trimmed } from '../blocks/cells';
import { headingOf, quantityIn, statesTotal } from '../headings';
import { countsUp, nearlyEqual, numberIn, sumOf } from '../numbers';
import { MatrixAxis } from './axis';
import { sideInCorner } from './meaning';
import type { Block, Forced } from '../table';

export interface MatrixFrame {
  readonly block: Block;
  readonly rows: MatrixAxis;
  readonly columns: MatrixAxis;
  /** The text where the two lines of names meet, or ''. */
  readonly corner: string;
}

/** How far in from the top and the left the names may stand. */
const SEARCHED = { columns: 4, rows: 12 };
/** A quantity's label stands within this many lines of an edge. */
const NEAR_EDGE = 3;
/** In a narrower table, a word and a value may be a whole row of data instead of a title. */
const NARROWEST_TITLED = 4;
/** A shorter sequence, such as 1, 2, could too easily be quantities. */
const SHORTEST_COUNT = 3;

const nearEdges = (lines: readonly number[], beyond = 0): number[] => [
  ...lines.slice(0, NEAR_EDGE),
  ...lines.slice(-NEAR_EDGE - beyond),
];

export function frameOf(whole: Block, forced: Forced, numbersAreNames: boolean): MatrixFrame | null {
  const block = withoutTitles(whole, forced);
  if (block.rows.length === 0) return null;
  const rows = new MatrixAxis('row', block.sheet, block.rows, forced.rows);
  const columns = new MatrixAxis('column', block.sheet, block.columns, forced.columns);

  const body = block.rows.length > 1 ? block.rows.slice(1) : block.rows;
  columns.findNames(block.columns.slice(0, SEARCHED.columns), body);
  if (!columns.about.name) columns.findNames(block.columns.slice(-1), body);
  const pastNames = columns.places.filter(
    (column) => column > (columns.about.name ? columns.namesEnd : block.columns[0]),
  );
  rows.findNames(block.rows.slice(0, Math.min(SEARCHED.rows, block.rows.length - 1)), pastNames);
  findNumericNames(rows, columns, numbersAreNames);
  giveTitles(rows, columns, block.rows, whole.columns);
  giveTitles(columns, rows, block.columns, whole.rows);

  const corner = rows.at(
    rows.about.name?.position ?? block.rows[0],
    columns.about.name?.position ?? block.columns[0],
  );
  const isCorner = kindOf(corner) === 'text' && Boolean(rows.about.name) === Boolean(columns.about.name);
  return { block, rows, columns, corner: isCorner ? textOf(corner) : '' };
}

/** Drops the titles and footnotes: rows with a single cell, or with a word and a value such as "Week, 12". */
function withoutTitles(block: Block, forced: Forced): Block {
  const { sheet, rows, columns } = block;
  const isTitle = (row: number, mostCells: number): boolean => {
    const cells = rowCells(block, row);
    if (forced.rows.has(row) || cells.length > mostCells || columns.length < 2) return false;
    const startsLeft = cellAt(sheet, row, columns[0]) !== '';
    const endsRight = cellAt(sheet, row, columns[columns.length - 1]) !== '';
    const isShortText = kindOf(cells[0]) === 'text' && columns.length >= NARROWEST_TITLED && !endsRight;
    return cells.length === 1
      ? startsLeft || isShortText
      : startsLeft && isShortText && !isQuantityLabel(cells[0]);
  };
  const first = rows.findIndex((row) => !isTitle(row, 2));
  if (first < 0) return { ...block, rows: [] };
  let end = rows.length;
  const isFootnote = (row: number): boolean => {
    const cells = rowCells(block, row);
    return statesTotal(cells)
      ? columns.length >= NARROWEST_TITLED && !forced.rows.has(row)
      : isTitle(row, 1) && !isQuantityLabel(cells[0]);
  };
  while (end > first + 1 && isFootnote(rows[end - 1])) end--;
  return first === 0 && end === rows.length ? block : trimmed({ ...block, rows: rows.slice(first, end) });
}

const isQuantityLabel = (cell: Cell): boolean => quantityIn(headingOf(cell).label) !== undefined;

/**
 * Finds names such as 101, which look like values. They count as names if their line also holds a quantity's
 * label, as in "101, 102, Supply", or if the corner is like "From \ To".
 */
function findNumericNames(rows: MatrixAxis, columns: MatrixAxis, numbersAreNames: boolean): void {
  const corner = rows.at(rows.places[0], columns.places[0]);
  const edgesAreNames =
    kindOf(corner) !== 'value' &&
    (numbersAreNames || sideInCorner(textOf(corner), true) !== undefined || edgesCountUp(rows, columns));
  const namesLine = (axis: MatrixAxis, other: MatrixAxis): number | undefined => {
    if (axis.about.name) return undefined;
    const crossing = other.about.name ? other.places : other.places.slice(1);
    const ends = nearEdges(crossing, 1);
    const labelled = axis.places
      .slice(0, NEAR_EDGE)
      .find((line) => ends.some((cross) => isQuantityLabel(axis.at(line, cross))));
    const [first] = axis.places;
    // Numbers such as 007 are codes, as no quantity is written with a leading zero.
    const holdsCodes =
      other.about.name &&
      axis.at(first, other.about.name.position) === '' &&
      axis.along(first, crossing).some((cell) => /^0\d/.test(textOf(cell)));
    const line = labelled ?? (edgesAreNames || holdsCodes ? first : undefined);
    return line !== undefined && !axis.forced.has(line) && tally(axis.along(line, crossing)).value > 0
      ? line
      : undefined;
  };
  const row = namesLine(rows, columns);
  const column = namesLine(columns, rows);
  if (row !== undefined) rows.assign('name', row);
  if (column !== undefined) columns.assign('name', column);
}

/**
 * Whether the top and the side both count 1, 2, 3, and so number the places. Edges with equal sums may be
 * quantities instead.
 */
function edgesCountUp(rows: MatrixAxis, columns: MatrixAxis): boolean {
  if (rows.about.name || columns.about.name) return false;
  const edge = (axis: MatrixAxis, other: MatrixAxis): number[] =>
    other.places
      .slice(1)
      .map((cross) => numberIn(axis.at(axis.places[0], cross)))
      .filter((value) => value >= 0);
  const edges = [edge(rows, columns), edge(columns, rows)];
  const [top, side] = edges.map(sumOf);
  return (
    edges.every((values) => values.length >= SHORTEST_COUNT && countsUp(values)) && !nearlyEqual(top, side)
  );
}

/**
 * Sets `axis.title`. A line's title is its name, or else a label further out, which is where a merged cell leaves
 * its text.
 */
function giveTitles(
  axis: MatrixAxis,
  other: MatrixAxis,
  lines: readonly number[],
  crossing: readonly number[],
): void {
  const names = other.about.name?.position;
  const outer = crossing
    .filter((cross) => cross <= (names ?? other.places[0]))
    .slice(-NEAR_EDGE)
    .reverse();
  const nearEdge = new Set(nearEdges(lines));
  const isLabel = (cell: Cell): boolean =>
    typeof cell === 'string' && cell.length > 2 && headingOf(cell).label !== undefined;
  axis.title = (line) => {
    const name = names === undefined ? '' : axis.at(line, names);
    // In the corner of a table with no names, a label could belong to either direction.
    const isCorner = names === undefined && !axis.about.name && line === lines[0];
    if (name !== '' || !nearEdge.has(line) || isCorner) return name;
    return outer.map((cross) => axis.at(line, cross)).find(isLabel) ?? '';
  };
}
