/** The line that tells the user where the times come from. */
import { say } from '../messages/say';
import type { Problem } from '../problem/problem';
import { mapCredit } from '../roads/credit';
import { typedCount } from './estimates';
import { sourceOf } from './sources';

/** Empty where every time is typed. */
export function timesBasis(problem: Problem): string {
  const { times } = problem.settings;
  if (!times) return '';
  const typed = typedCount(problem);
  return [
    sourceOf(problem)?.basis(problem, times),
    typed > 0 && say('times.basis.typed', { count: typed }),
    mapCredit(problem),
  ]
    .filter(Boolean)
    .join(' ');
}
