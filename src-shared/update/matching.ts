/** Finds the place that each of an update's names means. Likeness only suggests: it never decides. */
import { distance } from 'fastest-levenshtein';
import { placeName, writtenKey, type Problem, type Side } from '../problem/problem';
import { fold } from '../values/words';
import type { Decisions, Treatment, Update } from './update';

export interface Match {
  /** As written. */
  readonly name: string;
  /** Null until the user has said. */
  readonly treatment: Treatment | null;
  /** `own` is the place's own name, and `remembered` is what the user said another day. */
  readonly by: 'own' | 'remembered' | 'chosen' | null;
}

const SUGGESTED = 3;
/** A name is near another if no more than this share of its letters differs. */
const MOST_DIFFERENT = 0.45;
/** Within a longer name, a shorter one counts as this different. */
const CONTAINED = { difference: 0.3, shortest: 4 };

export function matchNames(problem: Problem, update: Update, side: Side, decisions: Decisions): Match[] {
  const own = new Map(problem[side].map((_, index) => [writtenKey(placeName(problem, side, index)), index]));
  const remembered = new Map<string, Treatment>([
    ...(problem.settings.updates?.leftOut ?? []).map((name) => [writtenKey(name), 'leave'] as const),
    ...problem[side].flatMap(({ aliases = [] }, index) =>
      aliases.map((name) => [writtenKey(name), index] as const),
    ),
  ]);
  const sources = [
    ['own', own],
    ['chosen', decisions.names[side]],
    ['remembered', remembered],
  ] as const;
  return update.places[side].map(({ name }) => {
    const key = writtenKey(name);
    const [by = null, treatments] = sources.find(([, each]) => each.has(key)) ?? [];
    return { name, treatment: treatments?.get(key) ?? null, by };
  });
}

const letters = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '');
const sortedWords = (name: string): string =>
  fold(name)
    .split(/[^\p{L}\p{N}]+/u)
    .sort()
    .join('');

/** A function from a name to the places most like it, the likeliest first. */
export function nearestPlaces(problem: Problem, side: Side): (name: string) => number[] {
  const known = problem[side]
    .map((_, index) => placeName(problem, side, index))
    .map((name) => [letters(name), sortedWords(name)]);
  return (name) => {
    const forms = [letters(name), sortedWords(name)];
    return known
      .map((theirs, index) => ({
        index,
        difference: Math.min(...forms.map((form, k) => differenceOf(form, theirs[k]))),
      }))
      .filter(({ difference }) => difference <= MOST_DIFFERENT)
      .sort((a, b) => a.difference - b.difference)
      .slice(0, SUGGESTED)
      .map(({ index }) => index);
  };
}

function differenceOf(a: string, b: string): number {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const share = distance(a, b) / Math.max(1, longer.length);
  return shorter.length >= CONTAINED.shortest && longer.includes(shorter)
    ? Math.min(share, CONTAINED.difference)
    : share;
}
