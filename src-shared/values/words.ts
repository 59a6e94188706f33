import { TIME_UNITS, type TimeUnit } from '../problem/problem';
import { NO_ROUTE, QUANTITY_UNITS, TIME_UNIT_WORDS } from './cell-words';

/** A word without its case, its accents and the full stop of an abbreviation. */
export const fold = (text: string): string =>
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
const quantityUnits = new Map(
  QUANTITY_UNITS.flatMap((spellings) => spellings.map((word) => [fold(word), spellings[0]] as const)),
);
const noRoute = new Set(NO_ROUTE);

export const timeUnitNamed = (word: string): TimeUnit | undefined => timeUnits.get(fold(word));

/** The same key for every spelling of one unit. */
export const quantityUnitNamed = (word: string): string | undefined => quantityUnits.get(fold(word));

export const meansNoRoute = (text: string): boolean => noRoute.has(text.toLowerCase());

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** "A, B and C", or past `most` items "A, B, C and 12 more". */
export function listed(items: readonly string[], most = 5): string {
  if (items.length > most)
    return `${items.slice(0, most - 2).join(', ')} and ${items.length - most + 2} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
