/** What the document remembers of an accepted update, so that the next update takes a single key press. */
import type { Problem } from '../problem/problem';
import { writtenKey } from '../problem/names';
import type { KnownForm, UpdateMemory } from '../problem/update-memory';
import type { UpdateResult } from './lay-over';
import { NAMED } from './update';

const MOST_FORMS = 20;

export const hasSameHeadings = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((heading, k) => heading === b[k]);

/** The memory after the update. If nothing is new, the problem's own object is returned. */
export function memoryAfter(
  problem: Problem,
  { matches }: UpdateResult,
  form: KnownForm,
): UpdateMemory | undefined {
  const before = problem.settings.updates ?? { forms: [], leftOut: [] };
  const chosen = NAMED.flatMap((kind) => matches[kind]).filter(({ by }) => by === 'chosen');
  const decided = new Set(chosen.map(({ name }) => writtenKey(name)));
  const leftOut = [
    ...before.leftOut.filter((name) => !decided.has(writtenKey(name))),
    ...chosen.filter(({ treatment }) => treatment === 'leave').map(({ name }) => name),
  ];
  const isWorthKeeping =
    form.headings.length > 0 && (Object.keys(form.overrides).length > 0 || form.unlisted !== 'zero');
  const others = before.forms.filter(({ headings }) => !hasSameHeadings(headings, form.headings));
  const forms = [...(isWorthKeeping ? [form] : []), ...others].slice(0, MOST_FORMS);
  if (JSON.stringify({ forms, leftOut }) === JSON.stringify({ forms: before.forms, leftOut: before.leftOut }))
    return problem.settings.updates;
  return forms.length + leftOut.length > 0 ? { forms, leftOut } : undefined;
}
