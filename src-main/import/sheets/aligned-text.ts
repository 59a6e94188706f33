/** Text whose columns are set apart by spaces. */
import { kindOf } from './cell-kind';

interface Span {
  start: number;
  end: number;
}

interface Piece extends Span {
  readonly text: string;
}

const THOUSANDS = /^[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?$/;

export function splitAligned(text: string): string[][] {
  const lines = text
    .split('\n')
    .map((line) => (/^[\s=_+-]{5,}$/.test(line) ? '' : line.replace(/\t/g, '  ')));
  const filled = lines.filter((line) => line.trim() !== '');
  if (filled.filter((line) => /\S {2,}\S/.test(line)).length * 2 <= filled.length)
    return splitBySingleSpaces(lines);

  const pieces = lines.map(piecesOf);
  const columns = columnsOf(pieces.filter((line) => line.length > 1).flat());
  const columnOf = (piece: Piece): number =>
    Math.max(
      0,
      columns.findIndex(({ end }) => piece.start < end),
    );
  if (pieces.some((line) => new Set(line.map(columnOf)).size < line.length)) {
    return withCorner(pieces.map((line) => line.map((piece) => piece.text)));
  }
  // Position tells the column, so an empty cell shifts nothing.
  return pieces.map((line) => {
    const row: string[] = [];
    for (const piece of line) row[columnOf(piece)] = piece.text;
    return Array.from(row, (cell) => cell ?? '');
  });
}

/** Two spaces part any cells; one parts only numbers, where a wide one has eaten the gap. */
function piecesOf(line: string): Piece[] {
  const matches = (text: string, pattern: RegExp, offset: number): Piece[] =>
    [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
      text: found,
      start: offset + index,
      end: offset + index + found.length,
    }));
  return matches(line, /[^ ]+(?: [^ ]+)*/g, 0).flatMap((piece) => {
    const words = matches(piece.text, /[^ ]+/g, piece.start);
    const numbers = kindOf(piece.text) === 'text' && words.every((word) => kindOf(word.text) !== 'text');
    return numbers && !THOUSANDS.test(piece.text) ? words : [piece];
  });
}

function columnsOf(pieces: Span[]): Span[] {
  const columns: Span[] = [];
  for (const { start, end } of pieces.sort((a, b) => a.start - b.start)) {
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
