/** Aligned text that keeps to its columns. Position tells the column, so an empty cell shifts nothing. */
import {
  cellsAt,
  columnAt,
  columnsOf,
  columnsUnder,
  isText,
  joined,
  shareAnEdge,
  wordsOf,
  type Piece,
  type Span,
} from './pieces';
import { isRising } from '@shared/arrays';

export interface AlignedLine {
  readonly row: number;
  readonly pieces: readonly Piece[];
  /** Whether the line holds values, as opposed to a title or headings. */
  readonly isRow: boolean;
  /** Whether a blank line or a rule is directly above the line. */
  readonly isApart: boolean;
}

export interface PlacedLine {
  readonly row: number;
  readonly cells: string[];
  /** Set if the line's columns could not be worked out, so that `cells` is only the words in order. */
  readonly isDoubtful?: boolean;
}

export const asTitle = ({ row, pieces }: AlignedLine): PlacedLine => ({ row, cells: [joined(pieces).text] });

/** Puts each piece in the column that it stands in. Returns null if the lines do not keep to columns. */
export function placeByPosition(lines: readonly AlignedLine[]): PlacedLine[] | null {
  // The rows say where the columns are. Titles run across them, and headings may touch.
  const rows = lines.filter(({ isRow }) => isRow).map(({ pieces }) => pieces);
  if (rows.some((pieces) => pieces.length === 1)) return null;
  const filled = columnsOf(rows);
  const parted = lines.map(({ pieces, isRow }) =>
    isRow ? pieces : pieces.flatMap((piece) => partedOver(filled, piece)),
  );
  const isInTable = parted.map(
    (pieces, k) =>
      lines[k].isRow ||
      (pieces.length > 1 && pieces.every((piece) => columnsUnder(filled, piece).length < 2)),
  );
  const headsRows = (k: number): boolean => lines[k + 1]?.isRow && wordsOf(joined(parted[k])).length > 1;
  const isHeadingAstray = (pieces: readonly Piece[], k: number): boolean =>
    !isInTable[k] &&
    headsRows(k) &&
    (pieces.length > 1 || isWordForEachColumn(pieces[0], filled, lines[k - 1]));
  if (parted.some(isHeadingAstray)) return null;

  const table = parted.filter((_, k) => isInTable[k]);
  const columns = columnsOf(table);
  const positionsOf = (pieces: readonly Piece[]): number[] => pieces.map((piece) => columnAt(columns, piece));
  if (!table.every((pieces) => isRising(positionsOf(pieces)))) return null;
  // A name too long for its column may have pushed the rest of its row to the right.
  if (rows.some((pieces) => pieces[0].end === columns[1].start && columnAt(columns, pieces[1]) > 1))
    return null;
  const isSpanned = parted.some(
    (pieces, k) =>
      isInTable[k] &&
      pieces.length + Number(!lines[k].isRow && columnAt(columns, pieces[0]) > 0) === columns.length,
  );
  if (!isSpanned && !isEachColumnBorneOut(table, columns, filled)) return null;
  return lines.map((line, k) =>
    isInTable[k] ? { row: line.row, cells: cellsAt(parted[k], positionsOf(parted[k])) } : asTitle(line),
  );
}

/** A heading with single spaces, as against a title, has a word for each column and reaches the last. */
const isWordForEachColumn = (piece: Piece, columns: readonly Span[], above?: AlignedLine): boolean =>
  !above?.isRow &&
  piece.end > columns[columns.length - 1].start &&
  [0, 1].includes(columns.length - wordsOf(piece).length);

/** Splits headings that are only one space apart, if one word stands over each column. */
function partedOver(columns: readonly Span[], piece: Piece): Piece[] {
  const words = wordsOf(piece);
  const under = columnsUnder(columns, piece);
  const isOneEach =
    under.length === words.length &&
    words.every((word, k) => columnsUnder(columns, word).join() === `${under[k]}`);
  return isOneEach && piece.start > 0 ? words : [piece];
}

/**
 * Where no line fills every column, a seeming column may come from one row that has slipped. In a true column, at
 * least two cells line up.
 */
function isEachColumnBorneOut(
  table: readonly (readonly Piece[])[],
  columns: readonly Span[],
  filled: readonly Span[],
): boolean {
  const members = columns.map((): Piece[] => []);
  for (const pieces of table) for (const piece of pieces) members[columnAt(columns, piece)].push(piece);
  const isRemarks = (pieces: readonly Piece[], k: number): boolean =>
    (k === 0 || k === columns.length - 1) &&
    pieces.every(isText) &&
    columnsUnder(filled, columns[k]).length > 0;
  return members.every((pieces, k) => {
    const last = pieces[pieces.length - 1];
    return (
      isRemarks(pieces, k) ||
      (pieces.length > 1 && pieces.every((piece) => isText(piece) || shareAnEdge(piece, last)))
    );
  });
}
