/** The pieces of a line of aligned text, and where they stand on the screen. */
import { firstWhere } from '../bisect';
import { kindOf, type CellKind } from '../cell-kind';
import { nextTabStop, TAB_WIDTHS } from './tab-stops';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text that is taken as one cell, with its position on the screen. */
export interface Piece extends Span {
  readonly text: string;
}

/** How a screen shows tabs, and whether Chinese, Japanese and Korean characters take two places on it. */
export interface Screen {
  readonly tabWidth: number;
  readonly hasWideCharacters: boolean;
}

const WIDE = /[\u2e80-\ud7a3\uff01-\uff60]/g;

const widthOf = (text: string, screen: Screen): number =>
  text.length + (screen.hasWideCharacters ? (text.match(WIDE)?.length ?? 0) : 0);

/** For finding columns, even a number as long as an id is a value. */
export const kindOfText = (text: string): CellKind => (/^\d+(?:\.\d+)?$/.test(text) ? 'value' : kindOf(text));
export const isText = ({ text }: Piece): boolean => kindOfText(text) === 'text';

/** The screen on which the lines share the most edges. */
export function likeliestScreen(lines: readonly string[]): Screen {
  const screens = TAB_WIDTHS.flatMap((tabWidth) =>
    [false, true].map((hasWideCharacters) => ({ tabWidth, hasWideCharacters })),
  );
  const edges = screens.map((screen) => {
    const pieces = lines.flatMap((line) => phrasesOf(line, screen));
    return new Set(pieces.flatMap(({ start, end }) => [start, -end])).size;
  });
  return screens[edges.indexOf(Math.min(...edges))];
}

/** Splits a line at each tab and each gap of two or more spaces, which always separate cells. */
function phrasesOf(line: string, screen: Screen): Piece[] {
  const phrases: Piece[] = [];
  let at = 0;
  let position = 0;
  for (const { 0: text, index } of line.matchAll(/[^ \t]+(?: [^ \t]+)*/g)) {
    for (; at < index; at++)
      position = line[at] === '\t' ? nextTabStop(position, screen.tabWidth) : position + 1;
    const start = position;
    position += widthOf(text, screen);
    at += text.length;
    phrases.push({ text, start, end: position });
  }
  return phrases;
}

/**
 * Splits a line into pieces. A single space separates only values that cannot be read as one number, as where a
 * wide number has used up the gap.
 */
export const piecesOf = (line: string, screen: Screen): Piece[] =>
  phrasesOf(line, screen).flatMap((phrase) => {
    if (!phrase.text.includes(' ') || !isText(phrase)) return phrase;
    const words = wordsOf(phrase);
    return words.some(isText) ? phrase : words;
  });

export function wordsOf(piece: Piece): Piece[] {
  const screen = { tabWidth: 0, hasWideCharacters: piece.end - piece.start > piece.text.length };
  let end = piece.start - 1;
  return piece.text.split(' ').map((text) => {
    const start = end + 1;
    end = start + widthOf(text, screen);
    return { text, start, end };
  });
}

/** The number of words up to and including the last word that is not a number. */
export const wordsInName = (words: readonly Piece[]): number => words.map(isText).lastIndexOf(true) + 1;

export const joined = (words: readonly Piece[]): Piece => ({
  text: words.map(({ text }) => text).join(' '),
  start: words[0].start,
  end: words[words.length - 1].end,
});

/** People type two spaces between any cells. A wider gap is padding, and shows which column comes next. */
export const PLAIN_GAP = 2;
export const gapBefore = (pieces: readonly Piece[], k: number): number => pieces[k].start - pieces[k - 1].end;
export const isPadded = (pieces: readonly Piece[], from: number): boolean =>
  pieces.some((_, k) => k >= from && gapBefore(pieces, k) > PLAIN_GAP);

export const shareAnEdge = (a: Span, b: Span): boolean => a.start === b.start || a.end === b.end;

/** Merges the lines' overlapping spans into columns, from left to right. */
export function columnsOf(lines: readonly (readonly Span[])[]): Span[] {
  const ends = new Map<number, number>();
  for (const line of lines)
    for (const { start, end } of line) ends.set(start, Math.max(end, ends.get(start) ?? 0));
  const columns: { start: number; end: number }[] = [];
  for (const [start, end] of [...ends].sort(([a], [b]) => a - b)) {
    const last = columns.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else columns.push({ start, end });
  }
  return columns;
}

/** The first column that ends after the span starts. */
export const columnAt = (columns: readonly Span[], { start }: Span): number =>
  firstWhere(columns, ({ end }) => end > start);

/** The positions of the columns that a span reaches into. */
export function columnsUnder(columns: readonly Span[], span: Span): number[] {
  const under: number[] = [];
  for (let k = columnAt(columns, span); k < columns.length && columns[k].start < span.end; k++) under.push(k);
  return under;
}

/** The texts in their columns, with '' between. */
export function cellsAt(pieces: readonly Piece[], positions: readonly number[]): string[] {
  const cells = new Array<string>((positions.at(-1) ?? -1) + 1).fill('');
  pieces.forEach(({ text }, k) => {
    cells[positions[k]] = text;
  });
  return cells;
}
