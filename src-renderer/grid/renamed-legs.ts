import { SIDES, type Side } from '@shared/problem/fields';
import { fixedName, fixedStandIn, writtenKey } from '@shared/problem/names';
import type { LegNetwork } from '@shared/problem/network';
import { otherSide, type Place, type Problem } from '@shared/problem/problem';

export type ChangedPlaces = Record<Side, ReadonlyMap<number, Place>>;

/**
 * Legs refer to places by name, so renaming a place renames its legs' ends. If another place keeps the old
 * name, the legs stay with that place.
 */
export function withRenamed(network: LegNetwork, problem: Problem, places: ChangedPlaces): LegNetwork {
  const keyOf = (side: Side, index: number): string => writtenKey(fixedName(problem, side, index));
  const isRenamed = (side: Side, index: number): boolean =>
    (places[side].get(index) ?? problem[side][index]).name !== problem[side][index].name;
  const staying = (side: Side): Set<string> =>
    new Set(problem[side].flatMap((_, index) => (isRenamed(side, index) ? [] : [keyOf(side, index)])));
  const stays = { suppliers: staying('suppliers'), consumers: staying('consumers') };
  const names = { suppliers: new Map<string, string>(), consumers: new Map<string, string>() };
  for (const side of SIDES)
    for (const [index, { name }] of places[side])
      if (!stays[side].has(keyOf(side, index)))
        names[side].set(keyOf(side, index), name || fixedStandIn(side, index));
  if (names.suppliers.size + names.consumers.size === 0) return network;
  const renamed = (name: string, side: Side): string => {
    const key = writtenKey(name);
    return stays[side].has(key) ? name : (names[side].get(key) ?? names[otherSide(side)].get(key) ?? name);
  };
  return {
    hubs: network.hubs.map((hub) => ({ ...hub, name: renamed(hub.name, 'suppliers') })),
    legs: network.legs.map((leg) => ({
      ...leg,
      from: renamed(leg.from, 'suppliers'),
      to: renamed(leg.to, 'consumers'),
    })),
  };
}
