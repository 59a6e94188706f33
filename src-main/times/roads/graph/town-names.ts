/** Towns as the map names them. */
import type { Position } from '@shared/problem/roads';
import { narrowingAt, UNITS_IN_DEGREE, type MapTown } from './graph';

const RANKS = new Map(
  [
    'city',
    'town',
    'village',
    'hamlet',
    'suburb borough',
    'quarter neighbourhood isolated_dwelling farm locality',
  ].flatMap((kinds, rank) => kinds.split(' ').map((kind) => [kind, rank])),
);
/** Up to here a place stands by itself. Past it come parts of towns, and spots in the country. */
export const LAST_SETTLEMENT_RANK = 3;

/** `name`, `alt_name`, `name:uk` and so on, but not `name:etymology` or `name:prefix`. */
const NAME_KEY = /^((alt|int|loc|nat|official|old|reg|short)_)?name(:[a-z]{2,3}([-_]\w+)?)?$/;
/** Letters whose stroke is no accent to Unicode. */
const PLAIN_LETTERS: Record<string, string> = {
  ħ: 'h',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** The same whatever the case, the accents and the punctuation. Vowel signs, as in Hindi or Thai, are no accents. */
export const townKey = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’ʼ`]/g, '')
    .replace(/[ħłøđðıßæœς]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
    .trim();

export function townIn(tags: ReadonlyMap<string, string>, position: Position): MapTown | null {
  const rank = RANKS.get(tags.get('place') ?? '');
  if (rank === undefined) return null;
  const names = [...tags].flatMap(([key, value]) => (NAME_KEY.test(key) ? value.split(';') : []));
  const keys = [...new Set(names.map(townKey))].filter(Boolean);
  return keys.length > 0 ? { name: tags.get('name') ?? names[0], rank, ...position, keys } : null;
}

const LAST_LANDMARK_RANK = 2;

/** Of the cities, towns and villages, but for any of that name. */
export function nearestTown(
  towns: readonly MapTown[],
  position: Position,
  otherThan?: string,
): MapTown | undefined {
  const narrowing = narrowingAt(position.latitude * UNITS_IN_DEGREE);
  let [nearest, least]: [MapTown | undefined, number] = [undefined, Infinity];
  for (const town of towns) {
    const apart = Math.hypot(
      town.latitude - position.latitude,
      (town.longitude - position.longitude) * narrowing,
    );
    if (town.rank <= LAST_LANDMARK_RANK && town.name !== otherThan && apart < least)
      [nearest, least] = [town, apart];
  }
  return nearest;
}
