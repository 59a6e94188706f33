/** The edit that gives a place or a hub new coordinates. */
import type { Position } from '@shared/map/projection';
import type { MarkedPlace } from '@shared/map/scene';
import type { Edit } from '@shared/problem/edits';
import { NO_NETWORK } from '@shared/problem/network';
import type { Problem } from '@shared/problem/problem';

export function moveEdit(problem: Problem, { kind, index }: MarkedPlace, position: Position): Edit {
  if (kind !== 'hubs')
    return { kind: 'place', side: kind, index, place: { ...problem[kind][index], ...position } };
  // Only a hub in `network.hubs` can have coordinates, and listed hubs are numbered first, so `index` is a
  // position in that list.
  const network = problem.network ?? NO_NETWORK;
  const hubs = network.hubs.map((hub, k) => (k === index ? { ...hub, ...position } : hub));
  return { kind: 'network', network: { ...network, hubs } };
}
