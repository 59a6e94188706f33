/** Works out how many columns a table of aligned text has, when single spaces may or may not separate its cells. */
import { isRising, sequence } from '@shared/arrays';
import { LABELS } from '@shared/values/vocabulary';
import { fold } from '@shared/values/words';
import type { AlignedLine } from './even-columns';
import {
  columnsUnder,
  gapBefore,
  isPadded,
  isText,
  joined,
  wordsInName,
  wordsOf,
  type Piece,
} from './pieces';

export type Pieces = readonly Piece[];

/** A line whose columns are known. */
export interface Guide {
  readonly pieces: Pieces;
  readonly positions: readonly number[];
}

export interface RaggedFrame {
  readonly width: number;
  readonly heading?: Guide & { readonly line: AlignedLine };
  /** The columns that a row of demands fills. */
  readonly closing: readonly number[];
  /** Whether most rows have exactly one cell for each column. */
  readonly fits: boolean;
}

export const SAMPLED_ROWS = 20;
/** A frame scores 1 for each row that fits it, less these penalties. */
const PENALTY = {
  /** A name that ends in too many numbers, such as "Depot 1 170" or "demand 35". */
  oddName: 0.8,
  /** A row of demands that reaches into the supplies, as only a total does. */
  fullClosingRow: 0.3,
  /** Digits with a space that are read as one number, such as "170 130". */
  groupedNumber: 0.01,
  /** Each group of digits past the second, as in "170 130 120". */
  furtherGroup: 0.3,
  /** A short last row that does not say it holds the demands. */
  unlabelledClosingRow: 0.5,
  /** A short row whose numbers each stand under one heading. */
  emptyCells: 0.15,
  /** A name that is split into two cells, such as "North yard". */
  partedName: 0.6,
  /** A heading of several words over several cells. This penalty and the ones below count once, and only break ties. */
  straddlingHeading: 0.5,
  /** An empty corner assumed in a padded table, although the first heading stands over the names. */
  unseenCorner: 0.4,
  /** A label inside a longer heading, such as "Pier supply". */
  buriedLabel: 0.6,
  cuttingCells: 0.25,
  noHeading: 1.2,
};

/** A heading that starts past the names has an empty corner. */
const isIndented = (heading: Pieces, rows: readonly Pieces[]): boolean =>
  rows.every((pieces) => wordsOf(pieces[0])[0].end <= heading[0].start);

const PLACE_LABELS = new Set(
  [LABELS.supply, LABELS.demand, LABELS.ready, LABELS.due, LABELS.total].flat(2).map(fold),
);
const isPlaceLabel = ({ text }: Piece): boolean => PLACE_LABELS.has(fold(text.replace(/[([:].*/, '')));
export const startsWithLabel = (pieces: Pieces): boolean => isPlaceLabel(wordsOf(pieces[0])[0]);
export const buriesLabel = (heading: Pieces): boolean =>
  heading.some((piece) => !startsWithLabel([piece]) && wordsOf(piece).some(isPlaceLabel));

/** The heading is tried as it is spaced and word by word, with a corner and without. */
export function frameOf(lines: readonly AlignedLine[]): RaggedFrame {
  const all = lines.filter(({ isRow }) => isRow);
  if (all.length === 0) return { width: 0, closing: [], fits: false };
  const rows = [...all.slice(0, -1).slice(0, SAMPLED_ROWS), ...all.slice(-1)].map(({ pieces }) => pieces);
  const above = lines.slice(0, lines.indexOf(all[0]));
  const top = above.filter(({ pieces }) => pieces.length > 1).at(-1) ?? above.at(-1);
  const fullest = Math.max(...rows.map((pieces) => pieces.length));
  const headings = (top ? [top.pieces, top.pieces.flatMap(wordsOf)] : []).flatMap((pieces) =>
    (pieces.length < 2 ? [] : isIndented(pieces, rows) ? [1] : [0, 1]).map((corner) => ({
      line: top as AlignedLine,
      pieces,
      positions: sequence(corner, pieces.length + corner - 1),
    })),
  );
  // Only a short top line may be a title. A longer line is a heading, even if it fits badly.
  const mayBeTitle =
    !top ||
    top.pieces.length === 1 ||
    (top.pieces.length === 2 && top.pieces.flatMap(wordsOf).length < fullest - 1);
  const options = [...headings, ...(mayBeTitle ? [undefined] : [])].map((heading) => {
    const width = heading ? heading.positions[heading.positions.length - 1] + 1 : fullest;
    const closing = closingColumns(heading, width);
    const fit = rows.reduce(
      (sum, pieces, k) =>
        sum + Math.max(fitOf(pieces, width, closing, k === rows.length - 1), fitUnder(heading, pieces)),
      0,
    );
    const score =
      fit -
      (width > fullest ? PENALTY.cuttingCells : 0) -
      (heading ? headingPenalty(heading, rows) : PENALTY.noHeading);
    return { width, heading, closing, score, fits: fit * 2 >= rows.length };
  });
  return options.reduce((best, option) => (option.score > best.score ? option : best));
}

function headingPenalty({ pieces, positions }: Guide, rows: readonly Pieces[]): number {
  const hasGaps = pieces.some((_, k) => k > 0 && gapBefore(pieces, k) > 1);
  const isCramped = rows.some((row) => row.length < pieces.length + positions[0] && !startsWithLabel(row));
  const isPaddedTable = [pieces, ...rows].some((line) => isPadded(line, 1)) || (hasGaps && isCramped);
  const hasUnseenCorner =
    positions[0] === 1 && isPaddedTable && !rows.some((row) => isIndented(pieces, [row]));
  const cells = numbersApart(rows[0], Infinity).slice(1);
  const straddles = pieces.some((piece) => piece.text.includes(' ') && columnsUnder(cells, piece).length > 1);
  return (
    (buriesLabel(pieces) && isPaddedTable ? PENALTY.buriedLabel : 0) +
    (hasUnseenCorner ? PENALTY.unseenCorner : 0) +
    (straddles && isPaddedTable ? PENALTY.straddlingHeading : 0)
  );
}

function fitUnder(heading: Guide | undefined, pieces: Pieces): number {
  if (!heading) return 0;
  const under = numbersApart(pieces, Infinity)
    .slice(1)
    .map((cell) => columnsUnder(heading.pieces, cell));
  const positions = under.map((columns) => (columns.length === 1 ? heading.positions[columns[0]] - 1 : -1));
  const skipsAColumn = positions.some((position, k) => k > 0 && position > positions[k - 1] + 1);
  return skipsAColumn && isRising(positions) ? 1 - PENALTY.emptyCells : 0;
}

function fitOf(pieces: Pieces, width: number, closing: readonly number[], isLast: boolean): number {
  const quality = (cut: Pieces | undefined): number =>
    cut?.reduce(
      (sum, cell) => sum - cellPenalty(cell),
      partsAName(pieces, cut) ? 1 - PENALTY.partedName : 1,
    ) ?? 0;
  const isLabelled = startsWithLabel(pieces);
  const asFull = quality(cutsInto(pieces, width)[0]) - (isLabelled && isLast ? PENALTY.fullClosingRow : 0);
  const asClosing = isLabelled || isLast ? quality(cutsInto(pieces, closing.length)[0]) : 0;
  return Math.max(0, asFull, asClosing - (isLabelled ? 0 : PENALTY.unlabelledClosingRow));
}

export const partsAName = (pieces: Pieces, cut: Pieces): boolean =>
  cut !== pieces && cut.filter(isText).length > pieces.filter(isText).length;

function cellPenalty(cell: Piece): number {
  const words = wordsOf(cell);
  if (words.length === 1) return 0;
  const inName = wordsInName(words);
  if (inName === 0) return PENALTY.groupedNumber + PENALTY.furtherGroup * (words.length - 2);
  return words.length - inName > (isPlaceLabel(words[0]) ? 0 : 1) ? PENALTY.oddName : 0;
}

/** A row of demands has nothing in the column of supplies, which is the last unless its heading says otherwise. */
function closingColumns(heading: Guide | undefined, width: number): number[] {
  const own = new Set(
    heading?.positions.filter((column, k) => column > 0 && isPlaceLabel(heading.pieces[k])),
  );
  return own.size > 0 ? sequence(0, width - 1).filter((column) => !own.has(column)) : sequence(0, width - 2);
}

/** Splits "170 130" into two numbers, and takes up to `most` numbers off the end of a name, as in "demand 35". */
export function numbersApart(pieces: Pieces, most: number): Piece[] {
  return pieces.flatMap((piece) => {
    if (!piece.text.includes(' ')) return piece;
    const words = wordsOf(piece);
    if (!words.some(isText)) return words;
    if (!isText(piece)) return piece;
    const kept = Math.max(wordsInName(words), words.length - Math.max(0, most));
    return [joined(words.slice(0, kept)), ...words.slice(kept)];
  });
}

/** The ways to split a row into exactly `count` cells. The way that splits names into words comes last. */
export function cutsInto(pieces: Pieces, count: number): Pieces[] {
  if (pieces.length >= count) return pieces.length === count ? [pieces] : [];
  const groups = numbersApart(pieces, 0);
  const words = pieces.flatMap((piece) => (isText(piece) ? wordsOf(piece) : numbersApart([piece], 0)));
  return [numbersApart(pieces, count - groups.length), words].filter((cut) => cut.length === count);
}
