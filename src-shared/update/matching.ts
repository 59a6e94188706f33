/** Finds the place that each of an update's names means. Likeness only suggests: it never decides. */
import { placeName, writtenKey, type Problem, type Side } from '../problem/problem';
import { nearestNames } from '../values/likeness';
import type { Decisions, Treatment, Update } from './update';

export interface Match {
  /** As written. */
  readonly name: string;
  /** Null until the user has said. */
  readonly treatment: Treatment | null;
  /** `own` is the place's own name, and `remembered` is what the user said another day. */
  readonly by: 'own' | 'remembered' | 'chosen' | null;
}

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

export const nearestPlaces = (problem: Problem, side: Side): ((name: string) => number[]) =>
  nearestNames(problem[side].map((_, index) => placeName(problem, side, index)));
