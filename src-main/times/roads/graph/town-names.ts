/** Reads towns from the map's tags, and makes the keys by which their names are matched. */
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
/** Up to this rank a town stands by itself. Higher ranks are parts of towns, and rural localities. */
export const LAST_SETTLEMENT_RANK = 3;

/** Matches `name`, `alt_name`, `name:uk` and so on, but not `name:etymology` or `name:prefix`. */
const NAME_KEY = /^((alt|int|loc|nat|official|old|reg|short)_)?name(:[a-z]{2,3}([-_]\w+)?)?$/;
/** Letters that Unicode does not split into a plain letter and an accent. */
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

/** A key that ignores case, accents and punctuation. Vowel signs, as in Hindi or Thai, are kept. */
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

/** The nearest city, town or village that is not named `otherThan`. */
export function nearestTown(
  towns: readonly MapTown[],
  position: Position,
  otherThan?: string,
): MapTown | undefined {
  const narrowing = narrowingAt(position.latitude * UNITS_IN_DEGREE);
  let nearest: MapTown | undefined;
  let least = Infinity;
  for (const town of towns) {
    const apart = Math.hypot(
      town.latitude - position.latitude,
      (town.longitude - position.longitude) * narrowing,
    );
    if (town.rank <= LAST_LANDMARK_RANK && town.name !== otherThan && apart < least) {
      nearest = town;
      least = apart;
    }
  }
  return nearest;
}
