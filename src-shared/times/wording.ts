/** What the times rest on, in a line. */
import { listed, say } from '../messages/say';
import type { Problem } from '../problem/problem';
import { mapCredit } from '../roads/credit';
import { roadsBasis } from '../roads/wording';
import { showNumber } from '../values/shown-numbers';
import { hubsOf } from './chains';
import { typedCount } from './estimates';

/** Empty where every time is typed. */
export function timesBasis(problem: Problem): string {
  const { times } = problem.settings;
  if (!times) return '';
  const [speed, detour] = [times.speed ?? 0, times.detour].map((value) => showNumber(value));
  const typed = typedCount(problem);
  const hubs = times.source === 'legs' ? hubsOf(problem).filter(({ off }) => !off) : [];
  const byKm = problem.network?.legs.some(({ time, km }) => time === undefined && km !== undefined);
  const basis =
    times.source === 'legs'
      ? say('times.basis.legs', { count: hubs.length, hubs: listed(hubs.map(({ name }) => name)) })
      : times.source === 'road'
        ? times.roads && roadsBasis(times.roads)
        : say(`times.basis.${times.source}`, { speed, detour });
  return [
    basis,
    times.source === 'legs' && byKm && say('times.basis.legsByKm', { speed }),
    typed > 0 && say('times.basis.typed', { count: typed }),
    mapCredit(problem),
  ]
    .filter(Boolean)
    .join(' ');
}
