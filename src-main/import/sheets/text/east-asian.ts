/**
 * Tells Chinese, Japanese and Korean code pages from each other, and from the single-byte code pages. The same
 * bytes are often valid in several, so each is charged for how surprising its text would be: the negative
 * logarithm of its chance. The wrong code page turns everyday characters into rare ones.
 */
import type { Encoding } from '@shared/import/overrides';
import iconv from 'iconv-lite';
import { JAPANESE, KOREAN, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE } from './common-characters';

const SURPRISE = {
  letter: 3.2,
  capital: 3.5,
  halfWidthKana: 4.2,
  usualSign: 5,
  kana: 5.5,
  misplacedLetter: 7.5,
  oddSign: 8,
  common: 6.5,
  everyday: 9.3,
  rare: 13,
  invalid: 25,
  /** Added for a character next to a small Latin letter. */
  touchingLatin: 4,
  /** Added once, so that a letter or two cannot decide against the alphabets. */
  eastAsian: 2,
};
const MOST_WORDS = 500;
const LONGEST_WORD = 200;

interface CodePage {
  readonly encoding: Encoding;
  readonly common: string;
  /** Each standard puts the few thousand characters of daily use in a range of their own. */
  readonly everyday: readonly [first: number, last: number];
  readonly lowestSecondByte: number;
  readonly hasKana?: boolean;
}

const CODE_PAGES: readonly CodePage[] = [
  { encoding: 'gb18030', common: SIMPLIFIED_CHINESE, everyday: [0xb0a1, 0xd7f9], lowestSecondByte: 0xa1 },
  { encoding: 'big5', common: TRADITIONAL_CHINESE, everyday: [0xa440, 0xc67e], lowestSecondByte: 0x40 },
  {
    encoding: 'shift_jis',
    common: JAPANESE,
    everyday: [0x889f, 0x9872],
    lowestSecondByte: 0x40,
    hasKana: true,
  },
  { encoding: 'euc-jp', common: JAPANESE, everyday: [0xb0a1, 0xcfd3], lowestSecondByte: 0xa1, hasKana: true },
  { encoding: 'euc-kr', common: KOREAN, everyday: [0xb0a1, 0xc8fe], lowestSecondByte: 0xa1 },
];

/** Returns undefined if a Latin or Cyrillic code page explains the bytes better. */
export function likeliestEastAsian(sample: Uint8Array): Encoding | undefined {
  const words = foreignWords(sample);
  let least = Math.min(
    ...['windows-1250', 'windows-1251', 'windows-1252'].map((encoding) =>
      surpriseOf(iconv.decode(words, encoding), inAlphabet),
    ),
  );
  let likeliest: Encoding | undefined;
  for (const page of CODE_PAGES) {
    const text = iconv.decode(words, page.encoding);
    const surprise = SURPRISE.eastAsian + surpriseOf(text, (...around) => inCodePage(page, ...around));
    if (surprise < least) {
      least = surprise;
      likeliest = page.encoding;
    }
  }
  return likeliest;
}

/**
 * The words that are not ASCII, each only once, as a list repeats its names. Splitting at bytes below "0" is safe,
 * since none is ever half of a character.
 */
function foreignWords(sample: Uint8Array): Buffer {
  const words = new Set(
    Buffer.from(sample)
      .toString('latin1')
      .match(/[0-\xff]+/g),
  );
  const foreign = [...words].filter((word) => /[\x80-\xff]/.test(word)).slice(0, MOST_WORDS);
  return Buffer.from(foreign.map((word) => word.slice(0, LONGEST_WORD)).join(' '), 'latin1');
}

type CharacterSurprise = (character: string, before: string, after: string) => number;

function surpriseOf(text: string, surpriseAt: CharacterSurprise): number {
  return [...text].reduce((sum, character, at, all) => {
    if (character === '\ufffd') return sum + SURPRISE.invalid;
    if (character < '\x80') return sum + (isLatin(character) ? SURPRISE.letter : 0);
    return sum + surpriseAt(character, all[at - 1] ?? ' ', all[at + 1] ?? ' ');
  }, 0);
}

const isLatin = (character: string): boolean => /[a-z]/i.test(character);
const isSmall = (character: string): boolean => /[^\P{Ll}µ]/u.test(character);
const isCapital = (character: string): boolean => /\p{Lu}/u.test(character);
const isAccented = (character: string): boolean => /[^\P{sc=Latin}a-zA-Z]/u.test(character);
const isHalfWidthKana = (character: string): boolean => /[ｦ-ﾟ]/.test(character);

function inAlphabet(character: string, before: string, after: string): number {
  if (!isSmall(character) && !isCapital(character))
    return /[\u00a0€£°№–—’«»³×]/.test(character) ? SURPRISE.usualSign : SURPRISE.oddSign;
  const isMisplaced =
    (isCapital(character) && (isSmall(before) || (isCapital(before) && isSmall(after)))) ||
    [before, character, after].every(isAccented) ||
    // Serbian and Macedonian letters, which half of all Shift_JIS characters begin with.
    /[ђѓѕјљњћќџ]/i.test(character) ||
    (/\p{sc=Cyrillic}/u.test(character) && isLatin(before));
  if (isMisplaced) return SURPRISE.misplacedLetter;
  return isCapital(character) ? SURPRISE.capital : SURPRISE.letter;
}

function inCodePage(page: CodePage, character: string, before: string, after: string): number {
  const touches = /[a-z]/.test(before + after) ? SURPRISE.touchingLatin : 0;
  if (isHalfWidthKana(character) && [before, after].some(isHalfWidthKana))
    return touches + SURPRISE.halfWidthKana;
  if (page.hasKana && /[ぁ-んァ-ヶー]/.test(character)) return touches + SURPRISE.kana;
  if (page.common.includes(character)) return touches + SURPRISE.common;
  const bytes = iconv.encode(character, page.encoding);
  const code = bytes.length === 2 && bytes[1] >= page.lowestSecondByte ? bytes.readUInt16BE() : 0;
  const isEveryday =
    (code >= page.everyday[0] && code <= page.everyday[1]) ||
    /[\u3000、。・々（）－０-９Ａ-Ｚ]/.test(character);
  return touches + (isEveryday ? SURPRISE.everyday : SURPRISE.rare);
}
