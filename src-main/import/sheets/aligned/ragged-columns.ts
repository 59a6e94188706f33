/**
 * One table of aligned text that does not keep to its columns. A row with a cell for each column is placed by
 * count, and a shorter one by lining it up with the full rows. A row that neither way can place is marked doubtful.
 */
import { isRising, sequence } from '@shared/arrays';
import { asTitle, type AlignedLine, type PlacedLine } from './even-columns';
import {
  cellsAt,
  columnsOf,
  columnsUnder,
  gapBefore,
  isPadded,
  isText,
  PLAIN_GAP,
  wordsOf,
  shareAnEdge,
  type Piece,
} from './pieces';
import {
  buriesLabel,
  cutsInto,
  numbersApart,
  partsAName,
  SAMPLED_ROWS,
  startsWithLabel,
  type RaggedFrame,
  type Guide,
  type Pieces,
} from './ragged-frame';

/** A line that is set apart and has at most this many cells, such as "Page  1", may be a note beside a wider table. */
const LONGEST_ASIDE = 2;

export function placeRagged(lines: readonly AlignedLine[], frame: RaggedFrame): PlacedLine[] {
  const { width, heading } = frame;
  const place = placer(
    lines.filter(({ isRow }) => isRow),
    frame,
  );
  const mayBeTwoHeadings = buriesLabel(heading?.pieces ?? []);
  return lines.map((line) => {
    const { row, pieces } = line;
    if (line === heading?.line) return { row, cells: cellsAt(heading.pieces, heading.positions) };
    if (!line.isRow) return asTitle(line);
    const cells = place(line);
    // Under "Pier supply", nothing tells whether "45 120" is one cell or two.
    if (cells && !(mayBeTwoHeadings && cells.some((cell) => /^\d+ \d+$/.test(cell)))) return { row, cells };
    const isNote = pieces.length === 1 && numbersApart(pieces, Infinity).length <= LONGEST_ASIDE;
    const isAside = isNote || (line.isApart && pieces.length <= LONGEST_ASIDE && width > LONGEST_ASIDE + 1);
    return {
      row,
      cells: (isAside ? pieces : pieces.flatMap(wordsOf)).map(({ text }) => text),
      isDoubtful: !isAside,
    };
  });
}

function placer(
  rows: readonly AlignedLine[],
  { width, heading, closing }: RaggedFrame,
): (line: AlignedLine) => string[] | undefined {
  const everyColumn = sequence(0, width - 1);
  const sample = rows
    .slice(0, SAMPLED_ROWS)
    .map(({ pieces }) => pieces)
    .filter((pieces) => !startsWithLabel(pieces));
  const inFull = cutterLike(sample, width);
  const guides: Guide[] = sample.flatMap((pieces) => {
    const cut = inFull(pieces);
    return cut ? { pieces: cut, positions: everyColumn } : [];
  });
  if (heading) guides.push(heading);
  const byPosition = positioner(guides, width);

  return (line) => {
    const { pieces } = line;
    // Remarks may follow the last column.
    if (pieces.length > width)
      return pieces.slice(width).every(isText) ? pieces.map(({ text }) => text) : undefined;
    const full = inFull(pieces);
    const counted = full && !leavesAHole(full, heading) ? cellsAt(full, everyColumn) : undefined;
    if (pieces.length === width) return counted;
    const positioned = byPosition(pieces);
    const [short] = line === rows.at(-1) || startsWithLabel(pieces) ? cutsInto(pieces, closing.length) : [];
    const asClosing = short && !short.slice(1).some(isText) ? cellsAt(short, closing) : undefined;
    if (asClosing && startsWithLabel(pieces) && !counted && !leavesAHole(short, heading)) return asClosing;
    if (positioned) return positioned;
    return counted ?? (asClosing && !isPadded(pieces, 2) ? asClosing : undefined);
  };
}

/**
 * Returns a function that splits a row into a cell for each column, provided that the new cells resemble the other
 * rows' cells.
 */
function cutterLike(sample: readonly Pieces[], width: number): (pieces: Pieces) => Pieces | undefined {
  const examples = sample.flatMap((pieces) =>
    cutsInto(pieces, width).filter((cut) => !partsAName(pieces, cut)),
  );
  const endsInNumber = (cell: Piece): boolean => / \d+$/.test(cell.text) && isText(cell);
  // Where names are such as "Depot 1", the 1 cannot make up for a missing cell.
  const isNumbered = sequence(0, width - 1).map((k) => examples.some((cells) => endsInNumber(cells[k])));
  const isAlike = (cell: Piece, k: number): boolean =>
    (examples.length === 0 || examples.some((cells) => isText(cells[k]) === isText(cell))) &&
    (!isNumbered[k] || endsInNumber(cell) || startsWithLabel([cell]));
  return (pieces) =>
    cutsInto(pieces, width).find(
      (cut) => cut === pieces || cut.every((cell, k) => pieces.includes(cell) || isAlike(cell, k)),
    );
}

/** For each piece, the column of the guide's piece that it shares an edge with, or -1. */
function linedUp(pieces: Pieces, guide: Guide): number[] {
  return pieces.map((piece) => {
    const under = columnsUnder(guide.pieces, piece);
    return under.length === 1 && shareAnEdge(piece, guide.pieces[under[0]]) ? guide.positions[under[0]] : -1;
  });
}

/** Whether a row has nothing under one heading, and goes on squarely under the next. */
function leavesAHole(pieces: Pieces, heading: Guide | undefined): boolean {
  if (!heading) return false;
  const positions = linedUp(pieces, heading);
  return positions.some((position, k) => {
    const skipped = heading.pieces[position - heading.positions[0] - 1];
    if (k === 0 || position <= k || !skipped) return false;
    // A long name may push a row along by just one column, but leaves no gap as wide as one.
    const { start, end } = heading.pieces[position - heading.positions[0]];
    return gapBefore(pieces, k) > Math.max(start - skipped.start, end - skipped.end);
  });
}

/**
 * Returns a function that places a short row under the guides: by overlap if the guides keep to columns, and
 * otherwise by the guides whose edges the row matches.
 */
function positioner(guides: readonly Guide[], width: number): (pieces: Pieces) => string[] | undefined {
  const columns = columnsOf(guides.map(({ pieces }) => pieces));
  const areEven =
    columns.length === width &&
    guides.every(({ pieces, positions }) =>
      pieces.every((piece, k) => columnsUnder(columns, piece)[0] === positions[k]),
    );
  const byOverlap = (cut: Pieces): number[] =>
    cut.map((piece) => {
      const under = columnsUnder(columns, piece);
      return under.length === 1 ? under[0] : -1;
    });
  // A name is in the first column unless it reaches the second. A column is skipped only by a gap that could hold it.
  const byEdges = (cut: Pieces, guide: Guide): number[] => {
    const positions = linedUp(cut, guide);
    if (cut[0].end < guide.pieces[1 - guide.positions[0]].start) positions[0] = 0;
    const isSkipping = (position: number, k: number): boolean => position > (positions[k - 1] ?? -1) + 1;
    return positions.map((position, k) =>
      k > 0 && isSkipping(position, k) && gapBefore(cut, k) <= PLAIN_GAP ? -1 : position,
    );
  };
  return (pieces) => {
    if (width < 2 || (!areEven && !isPadded(pieces, 1))) return undefined;
    for (const cut of [pieces, ...[0, 1, 2, Infinity].map((most) => numbersApart(pieces, most))]) {
      // A name too long for its column pushes the rest of its row to the right.
      if (cut.length === 1 || (areEven && cut[0].end >= columns[1].start)) continue;
      const placings = (areEven ? [byOverlap(cut)] : guides.map((guide) => byEdges(cut, guide))).filter(
        isRising,
      );
      if (placings.length === 0) continue;
      // A match with only one uneven line may be chance.
      const isSettled = new Set(placings.map(String)).size === 1 && (areEven || placings.length > 1);
      return isSettled ? cellsAt(cut, placings[0]) : undefined;
    }
    return undefined;
  };
}
