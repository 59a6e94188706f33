/** Recognises the words for units, for "no route" and for "unlimited", whatever their case and accents. */
import { TIME_UNITS, type TimeUnit } from '../problem/problem';
import { DISTANCE_UNITS, NO_ROUTE, QUANTITY_UNITS, TIME_UNIT_WORDS, UNLIMITED } from './cell-words';

/** Most words need only their case changed, which is many times quicker. */
const PLAIN_WORDS = /^\w+(?: \w+)*$/;

/** A word without its case, its accents and the full stop of an abbreviation. */
export const fold = (text: string): string => (PLAIN_WORDS.test(text) ? text.toLowerCase() : foldFully(text));

const foldFully = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/ł/g, 'l')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');

const timeUnits = new Map(
  TIME_UNITS.flatMap((unit) => TIME_UNIT_WORDS[unit].map((word) => [fold(word), unit] as const)),
);
const bySpelling = (units: readonly string[][]): Map<string, string> =>
  new Map(units.flatMap((spellings) => spellings.map((word) => [fold(word), spellings[0]] as const)));
const quantityUnits = bySpelling(QUANTITY_UNITS);
const distanceUnits = bySpelling(DISTANCE_UNITS);
const noRoute = new Set(NO_ROUTE);
const unlimited = new Set(UNLIMITED.map(fold));
const LONGEST_PHRASE = 30;

export const timeUnitNamed = (word: string): TimeUnit | undefined => timeUnits.get(fold(word));

/** The same key for every spelling of one unit. */
export const quantityUnitNamed = (word: string): string | undefined => quantityUnits.get(fold(word));

export const distanceUnitNamed = (word: string): string | undefined => distanceUnits.get(fold(word));

export const meansUnlimited = (text: string): boolean =>
  text.length <= LONGEST_PHRASE && !/\d/.test(text) && unlimited.has(fold(text));

export const meansNoRoute = (text: string): boolean =>
  text.length <= LONGEST_PHRASE && noRoute.has(text.toLowerCase());

export const isSameUnit = (a: string, b: string): boolean =>
  new Set([a, b].map((unit) => quantityUnitNamed(unit) ?? fold(unit).replace(/s$/, ''))).size === 1;

export const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

export const matchCount = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
