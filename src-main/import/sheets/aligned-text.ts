/** Text whose columns are set apart by spaces. */
import { kindOf } from './cell-kind';

interface Span {
  start: number;
  end: number;
}

interface Piece extends Span {
  readonly text: string;
}

export function splitAligned(text: string): string[][] {
  const lines = text
    .split('\n')
    .map((line) => (/^[\s=_+-]{5,}$/.test(line) ? '' : line.replace(/\t/g, '  ')));
  const filled = lines.filter((line) => line.trim() !== '');
  if (filled.filter((line) => /\S {2,}\S/.test(line)).length * 2 <= filled.length)
    return splitBySingleSpaces(lines);

  // The lines with numbers say where the columns are. Titles run across them, and headings may touch.
  const pieces = lines.map(piecesOf);
  const hasNumbers = (line: readonly Piece[]): boolean =>
    line.length > 1 && line.some((piece) => kindOf(piece.text) === 'value');
  const rowPieces = pieces.filter(hasNumbers).flat();
  const filledColumns = columnsOf(rowPieces);
  const parted = pieces.map((line, k) =>
    hasNumbers(line) ? line : line.flatMap((piece) => partedOver(filledColumns, piece, lines[k])),
  );
  const isHeading = (line: readonly Piece[]): boolean =>
    line.length > 1 && line.every((piece) => overlaps(filledColumns, piece).length < 2);
  const columns = columnsOf([
    ...rowPieces,
    ...parted.filter((line) => !hasNumbers(line) && isHeading(line)).flat(),
  ]);
  const columnOf = (piece: Piece): number =>
    Math.max(
      0,
      columns.findIndex(({ end }) => piece.start < end),
    );
  if (parted.some((line) => hasNumbers(line) && new Set(line.map(columnOf)).size < line.length)) {
    return withCorner(pieces.map((line) => line.map((piece) => piece.text)));
  }
  // Position tells the column, so an empty cell shifts nothing.
  return parted.map((line, k) => {
    if (!hasNumbers(line) && !isHeading(line)) return [lines[k].trim()];
    const row: string[] = [];
    for (const piece of line) row[columnOf(piece)] = `${row[columnOf(piece)] ?? ''} ${piece.text}`.trim();
    return Array.from(row, (cell) => cell ?? '');
  });
}

const overlaps = (columns: readonly Span[], { start, end }: Span): Span[] =>
  columns.filter((column) => column.start < end && start < column.end);

/** Headings that are only one space apart, if there is a word over each column. */
function partedOver(columns: readonly Span[], piece: Piece, line: string): Piece[] {
  const words = matchesIn(line.slice(piece.start, piece.end), /[^ ]+/g, piece.start);
  const under = overlaps(columns, piece);
  const isOneEach =
    under.length === words.length &&
    words.every(
      (word, k) => String(overlaps(under, word).map((column) => under.indexOf(column))) === String(k),
    );
  return isOneEach && piece.start > 0 ? words : [piece];
}

const matchesIn = (text: string, pattern: RegExp, offset: number): Piece[] =>
  [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
    text: found,
    start: offset + index,
    end: offset + index + found.length,
  }));

/** Two spaces part any cells; one parts only numbers, where a wide one has eaten the gap. */
function piecesOf(line: string): Piece[] {
  return matchesIn(line, /[^ ]+(?: [^ ]+)*/g, 0).flatMap((piece) => {
    const words = matchesIn(piece.text, /[^ ]+/g, piece.start);
    return kindOf(piece.text) === 'text' && words.every((word) => kindOf(word.text) !== 'text')
      ? words
      : [piece];
  });
}

function columnsOf(pieces: Span[]): Span[] {
  const columns: Span[] = [];
  for (const { start, end } of [...pieces].sort((a, b) => a.start - b.start)) {
    const last = columns.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else columns.push({ start, end });
  }
  return columns;
}

/** The words before a row's first number are one name, unless that makes it narrower than the heading. */
function splitBySingleSpaces(lines: readonly string[]): string[][] {
  const rows = lines.map((line) =>
    (line.match(/"[^"]*"|[^ ]+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, '$1')),
  );
  const heading = rows.find((row) => row.length > 1) ?? [];
  if (rows.every((row) => row.length <= heading.length)) return rows;
  return withCorner(
    rows.map((row) => {
      const first = row.findIndex((word) => kindOf(word) !== 'text');
      return first > 1 ? [row.slice(0, first).join(' '), ...row.slice(first)] : row;
    }),
  );
}

/** Spaces cannot show the empty corner of a table. */
function withCorner(rows: string[][]): string[][] {
  const [heading, next] = rows.filter((row) => row.length > 1);
  if (next && heading.length === next.length - 1) heading.unshift('');
  return rows;
}
