/** Finds the place or the product that each of an update's names means. Likeness only suggests: it never decides. */
import type { Problem } from '../problem/problem';
import { fixedProductName, fixedName, writtenKey } from '../problem/names';
import { hasSeveralProducts } from '../problem/products';
import { nearestNames } from '../values/likeness';
import type { Decisions, Named, Treatment, Update } from './update';

export interface Match {
  /** The name as the file writes it. */
  readonly name: string;
  /** Null until the user has decided. */
  readonly treatment: Treatment | null;
  /**
   * How the name was matched: it is the table's `own` name, was `remembered` from an earlier update, was `chosen`
   * just now, or is `new`: a product that resembles no known product, or a name that `Decisions.unknown` settles.
   */
  readonly by: 'own' | 'remembered' | 'chosen' | 'new' | null;
}

export const LEFT_OUT = -1;

/** The table's names of one kind. */
export const namesOf = (problem: Problem, kind: Named): string[] =>
  kind === 'products'
    ? problem.products.map((_, index) => fixedProductName(problem, index))
    : problem[kind].map((_, index) => fixedName(problem, kind, index));

export function matchNames(problem: Problem, update: Update, kind: Named, decisions: Decisions): Match[] {
  const written = kind === 'products' ? update.products : update.places[kind];
  const own = new Map(namesOf(problem, kind).map((name, index) => [writtenKey(name), index]));
  // A file's only product matches the table's only product, if the table's has no name yet.
  if (
    kind === 'products' &&
    written.length === 1 &&
    !hasSeveralProducts(problem) &&
    !problem.products[0].name
  )
    own.set(writtenKey(written[0].name), 0);
  const remembered = new Map<string, Treatment>([
    ...(problem.settings.updates?.leftOut ?? []).map((name) => [writtenKey(name), 'leave'] as const),
    ...problem[kind].flatMap(({ aliases = [] }, index) =>
      aliases.map((name) => [writtenKey(name), index] as const),
    ),
  ]);
  const sources = [
    ['own', own],
    ['chosen', decisions.names[kind]],
    ['remembered', remembered],
  ] as const;
  // New products need no routes, so they can be added without asking.
  const nearestTo = kind === 'products' && update.purpose === 'update' ? nearestIn(problem, kind) : undefined;
  return written.map(({ name }): Match => {
    const key = writtenKey(name);
    const [by = null, treatments] = sources.find(([, each]) => each.has(key)) ?? [];
    if (!by && nearestTo?.(name).length === 0) return { name, treatment: 'add', by: 'new' };
    if (!by && decisions.unknown) return { name, treatment: decisions.unknown, by: 'new' };
    return { name, treatment: treatments?.get(key) ?? null, by };
  });
}

export const nearestIn = (problem: Problem, kind: Named): ((name: string) => number[]) =>
  nearestNames(namesOf(problem, kind));

/** Each name's position after the update, with new places or products last. */
export function targetsOf(matches: readonly Match[], count: number): number[] {
  let next = count;
  return matches.map(({ treatment }) => {
    if (treatment !== 'add') return typeof treatment === 'number' ? treatment : LEFT_OUT;
    const position = next;
    next++;
    return position;
  });
}
