/**
 * Orders right-to-left text for pdfmake, which places pieces from left to right and reverses the letters
 * within each Arabic or Hebrew piece.
 */
import bidiFactory from 'bidi-js';
import { RIGHT_TO_LEFT } from '@shared/values/words';

const bidi = bidiFactory();
const WORD = /^[\p{L}\p{M}\u200c\u200d]/u;
const NO_BREAK_SPACE = '\u00a0';

/**
 * The longest phrase, in characters, that is kept on one line. A longer phrase may wrap, and its lines then
 * come in the wrong order.
 */
const LONGEST_UNBROKEN = 24;

const phrasesOf = (text: string): string[] =>
  text.match(
    /[\p{Script=Arabic}\p{Script=Hebrew}](?:(?![\n→]|(?![\p{Script=Arabic}\p{Script=Hebrew}])\p{L}).)*/gu,
  ) ?? [];

export const mayBreakWrongly = (text: string): boolean =>
  phrasesOf(text).some((phrase) => phrase.trim().length > LONGEST_UNBROKEN && phrase.trim().includes(' '));

interface Piece {
  text: string;
  readonly level: number;
  readonly isWord: boolean;
}

/** The text's pieces in the order in which they stand on the page, by the Unicode bidirectional algorithm. */
export function inVisualOrder(text: string): string[] {
  if (!RIGHT_TO_LEFT.test(text)) return [text];
  // An arrow counts as a left-to-right letter, so that between two right-to-left names it still points from
  // the first to the second.
  const analysed = text.replaceAll('→', 'x');
  const hasLeftToRight = /(?![\p{Script=Arabic}\p{Script=Hebrew}])\p{L}/u.test(analysed);
  const embedding = bidi.getEmbeddingLevels(analysed, hasLeftToRight ? 'ltr' : 'rtl');
  const space = mayBreakWrongly(text) ? ' ' : NO_BREAK_SPACE;
  const pieces: Piece[] = [];
  for (const at of bidi.getReorderedIndices(analysed, embedding)) {
    const letter = text[at];
    const level = embedding.levels[at];
    const last = pieces.at(-1);
    const isWord = level % 2 === 1 && WORD.test(letter);
    // pdfmake would reverse Arabic digits too, so each digit is its own piece.
    const joins =
      last?.level === level && last.isWord === isWord && (isWord || !RIGHT_TO_LEFT.test(letter + last.text));
    let shown = letter;
    if (level % 2 === 1 && !isWord)
      shown = letter === ' ' ? space : (bidi.getMirroredCharacter(letter) ?? letter);
    if (!joins) pieces.push({ text: shown, level, isWord });
    else last.text = isWord ? shown + last.text : last.text + shown;
  }
  return pieces.map((piece) => piece.text);
}
