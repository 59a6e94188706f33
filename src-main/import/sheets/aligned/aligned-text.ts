/** Text whose columns are set apart by spaces, or padded with tabs. */
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { placeByPosition, type AlignedLine, type PlacedLine } from './even-columns';
import { kindOfText, likeliestScreen, piecesOf, wordsInName, wordsOf, type Piece } from './pieces';
import { placeRagged } from './ragged-columns';
import { frameOf, type RaggedFrame } from './ragged-frame';
import { refuseLongCell, tableLimit, tooLarge, WIDEST_ROW } from '../size-limits';
import { filledLines, type TextLine } from '../text/text-lines';

const SAMPLED_LINES = 50;
const MOST_WORDS_IN_A_NAME = 4;
const RULE = /^[\s=_+-]{5,}$/;

export function splitAligned(text: string): PlacedLine[] {
  refuseLargeText(text);
  const filled = [...filledLines(text, /\S/g)].filter((line) => !RULE.test(line.text));
  if (isPlainlySpaced(filled)) return splitBySingleSpaces(filled);

  const screen = likeliestScreen(filled.slice(0, SAMPLED_LINES).map((line) => line.text));
  const lines: AlignedLine[] = [];
  for (const { row, text } of filled) {
    const pieces = piecesOf(text, screen);
    const above = lines.at(-1);
    const isApart = above?.row !== row - 1;
    lines.push({ row, pieces, isApart, isRow: isRow(pieces, isApart ? undefined : above) });
  }
  const tables = tablesIn(lines).map((table) => ({ table, frame: frameOf(table) }));
  const together = tables.length > 1 ? placeByPosition(lines) : null;
  const cellsIn = new Map(together?.map(({ row, cells }) => [row, cells]));
  const placedIn = (table: readonly AlignedLine[]): PlacedLine[] =>
    table.map(({ row }) => ({ row, cells: cellsIn.get(row) ?? [] }));
  if (together && tables.every(({ table, frame }) => agreesWith(frame, placedIn(table)))) return together;
  return tables.flatMap(({ table, frame }) => {
    const placed = placeByPosition(table);
    return placed && agreesWith(frame, placed) ? placed : placeRagged(table, frame);
  });
}

/**
 * Checks a placing by position against the count of cells. Position alone can mislead: two cells that are one space
 * apart in every row look like one column, and rows that slip alike look like an extra column.
 */
function agreesWith({ width, heading, fits }: RaggedFrame, placed: readonly PlacedLine[]): boolean {
  if (!heading || !fits) return true;
  const headings = placed.find(({ row }) => row === heading.line.row)?.cells ?? [];
  const isTitle = headings.length === 1;
  const hasUnheadedColumn = headings.length > width && headings.includes('', 1);
  return (
    !hasUnheadedColumn &&
    placed.some(({ cells }) => cells.length >= width) &&
    (isTitle || headings.filter((cell) => cell !== '').length >= heading.pieces.length)
  );
}

/** Whether to split at every space: each word is a cell, or at least no heading or wide gap shows a better way. */
function isPlainlySpaced(lines: readonly TextLine[]): boolean {
  const gapped = lines.filter(({ text }) => /\S(?:[ \t]{2,}|\t)\S/.test(text));
  // Three spaces among numbers have room for an empty cell, which counting words would lose.
  if (gapped.length * 2 > lines.length || gapped.some(({ text }) => /\S[ \t]{3,}\d|\t\t/.test(text)))
    return false;
  if (lines.some(({ text }) => text.includes('"'))) return true;
  const sampled = [...lines.slice(0, -1).slice(0, SAMPLED_LINES), ...lines.slice(-1)];
  const [heading = [], ...rows] = sampled.map(({ text }) => text.trim().split(/\s+/));
  if (
    heading.some((word) => kindOfText(word) === 'value') ||
    rows.every((row) => row.length <= heading.length)
  )
    return true;
  // Rows that are one word longer than the heading mean an empty corner, unless the extra word is the number in a
  // name such as "Depot 1".
  return (
    new Set(rows.map(([name]) => name)).size === rows.length &&
    rows.every(
      (row, k) =>
        row.length === heading.length + 1 || (k === rows.length - 1 && row.length === heading.length),
    ) &&
    rows.every((row) => kindOfText(row[1] ?? '') !== 'text')
  );
}

/**
 * Whether a line is a row of values. A line with no wide gap may be a title, such as "Week 12", unless it follows a
 * row or a heading.
 */
function isRow(pieces: readonly Piece[], above: AlignedLine | undefined): boolean {
  if (pieces.length > 1 && pieces.some(({ text }) => kindOfText(text) === 'value')) return true;
  const words = pieces.flatMap(wordsOf);
  const numbersAtEnd = words.length - wordsInName(words);
  if (words.length < 2 || numbersAtEnd === 0) return false;
  if (above?.isRow) return true;
  return pieces.length === 1 && (numbersAtEnd > 1 || (above?.pieces.length ?? 0) > 1);
}

/** Each heading below rows of values begins another table, with columns of its own. */
function tablesIn(lines: readonly AlignedLine[]): AlignedLine[][] {
  const tables: AlignedLine[][] = [[]];
  let hasRows = false;
  for (const line of lines) {
    if (hasRows && !line.isRow && line.pieces.length > 1) {
      tables.push([]);
      hasRows = false;
    }
    hasRows ||= line.isRow;
    tables[tables.length - 1].push(line);
  }
  return tables;
}

/**
 * The words before a row's first number are joined as one name, but only if some row has more words than the
 * heading.
 */
function splitBySingleSpaces(lines: readonly TextLine[]): PlacedLine[] {
  let rows = lines.map(({ text }) =>
    (text.match(/"[^"]*"|[^ \t]+/g) ?? []).map((word) =>
      word[0] === '"' ? word.replace(/^"(.*)"$/, '$1') : word,
    ),
  );
  const widthOfHeading = rows.find((row) => row.length > 1)?.length ?? 0;
  if (rows.some((row) => row.length > widthOfHeading)) {
    rows = rows.map((row) => {
      const first = row.findIndex((word) => kindOfText(word) !== 'text');
      return first > 1 ? [row.slice(0, first).join(' '), ...row.slice(first)] : row;
    });
    // Spaces cannot show the empty corner of a table.
    const [heading, next] = rows.filter((row) => row.length > 1);
    if (next && heading.length === next.length - 1) heading.unshift('');
  }
  return lines.map(({ row }, k) => ({ row, cells: rows[k] }));
}

/** Counts the words before any memory is spent on them. */
function refuseLargeText(text: string): void {
  const extent = { rows: 0, columns: 0, cells: 0 };
  for (const { row, text: line } of filledLines(text, /\S/g)) {
    let words = 0;
    let length = 0;
    for (let at = 0; at < line.length; at++) {
      length = line.charCodeAt(at) <= 32 ? 0 : length + 1;
      if (length === 1) words++;
      else if (length > LIMITS.cellCharacters) refuseLongCell(length, row, words - 1);
    }
    extent.rows++;
    extent.columns = Math.max(extent.columns, words);
    extent.cells += words;
  }
  if (extent.columns > MOST_WORDS_IN_A_NAME * WIDEST_ROW) throw tooLarge(extent, tableLimit());
  if (extent.rows <= LIMITS.spacedRows && extent.cells <= LIMITS.spacedWords) return;
  throw tooLarge(extent, say('limit.spacedText', { rows: LIMITS.spacedRows, words: LIMITS.spacedWords }));
}
