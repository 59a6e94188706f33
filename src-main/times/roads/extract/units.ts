/**
 * Reads the values of OpenStreetMap's limits and durations. Each reader returns null for a text that it cannot read.
 */
import { LONGEST_CROSSING_MINUTES } from '@shared/problem/roads';

const KMH_IN = { '': 1, 'km/h': 1, kmh: 1, kph: 1, mph: 1.609, knots: 1.852 };
const TONNES_IN = { '': 1, t: 1, kg: 0.001, lbs: 0.0004536, st: 0.907, lt: 1.016 };
const METRES_IN = { '': 1, m: 1, cm: 0.01, ft: 0.3048 };
/** Limits that are mapped by their legal name, such as `DE:urban`. Only the names that slow a road are listed. */
const NAMED_SPEEDS = { urban: 50, living_street: 10, walk: 7 };

/** Where a tag has several values, as in `50;30`, the least counts. */
function leastIn(text: string | undefined, read: (part: string) => number): number | null {
  if (!text) return null;
  const values = text
    .split(';')
    .map((part) => read(part.trim().toLowerCase()))
    .filter((value) => value > 0);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return least < Infinity ? least : null;
}

const entryOf = (table: Record<string, number>, key: string): number =>
  Object.hasOwn(table, key) ? table[key] : NaN;

function amountIn(text: string, units: Record<string, number>): number {
  const [, amount = '', unit = ''] = /^(\d+(?:[.,]\d+)?) ?([a-z/]*)$/.exec(text) ?? [];
  return Number(amount.replace(',', '.')) * entryOf(units, unit);
}

export const readSpeed = (text?: string): number | null =>
  leastIn(text, (part) => amountIn(part, KMH_IN) || entryOf(NAMED_SPEEDS, part.replace(/^[a-z-]+:/, '')));

export const readWeight = (text?: string): number | null =>
  leastIn(text, (part) => amountIn(part, TONNES_IN));

export const readHeight = (text?: string): number | null =>
  leastIn(text, (part) => {
    const [, feet, inches = 0] = /^(\d+)' ?(?:(\d+)")?$/.exec(part) ?? [];
    return feet ? (Number(feet) + Number(inches) / 12) * METRES_IN.ft : amountIn(part, METRES_IN);
  });

/** Reads a duration such as `45`, `1:30`, `01:30:00` or `PT1H30M`. */
export function readMinutes(text?: string): number | null {
  const minutes = leastIn(text, (part) => {
    if (/^\d+$/.test(part)) return Number(part);
    const [, hours = 0, whole = 0, seconds = 0] =
      /^(\d+):(\d\d)(?::(\d\d))?$/.exec(part) ?? /^pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(part) ?? [];
    return Number(hours) * 60 + Number(whole) + Number(seconds) / 60;
  });
  return minutes !== null && minutes <= LONGEST_CROSSING_MINUTES ? minutes : null;
}
