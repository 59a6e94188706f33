/** Collects the changes that typing, pasting, filling or clearing makes to the legs. */
import type { Edit } from '@shared/problem/edits';
import { NO_NETWORK, type Leg, type LegNetwork } from '@shared/problem/network';
import { SIDES, type Side } from '@shared/problem/fields';
import { otherSide, type Place, type Problem } from '@shared/problem/problem';
import { fixedName, fixedStandIn, writtenKey } from '@shared/problem/names';
import type { DecimalMark } from '@shared/values/numbers';
import { textAt, type LegCell } from './cells';
import { readEntry, withPart } from './entries';

export const BLANK_LEG: Leg = { from: '', to: '' };

type ChangedPlaces = Record<Side, ReadonlyMap<number, Place>>;

export class LegWriter {
  private legs: Leg[] | null = null;

  constructor(private readonly problem: Problem) {}

  /** Writing past the last leg adds legs. */
  write(cell: LegCell, text: string, mark: DecimalMark): void {
    const { index, detail } = cell;
    if (text === textAt(this.problem, cell, mark)) return;
    this.legs ??= [...(this.problem.network?.legs ?? [])];
    const { legs } = this;
    while (legs.length <= index) legs.push(BLANK_LEG);
    legs[index] = withPart(legs[index], detail, this.read(detail, text, mark));
  }

  private read(part: keyof Leg, text: string, mark: DecimalMark): Leg[keyof Leg] {
    if (part === 'from' || part === 'to') return text;
    if (part === 'mode') return text || undefined;
    return readEntry(text, part === 'km' ? 'distance' : part, this.problem.settings.timeFormat, mark);
  }

  edits(places: ChangedPlaces): Edit[] {
    const { problem, legs } = this;
    const written = legs ? { ...(problem.network ?? NO_NETWORK), legs } : problem.network;
    const network = written && withRenamed(written, problem, places);
    return network === problem.network ? [] : [{ kind: 'network', network }];
  }
}

/**
 * Legs refer to places by name, so renaming a place renames its legs' ends. If another place keeps the old
 * name, the legs stay with that place.
 */
function withRenamed(network: LegNetwork, problem: Problem, places: ChangedPlaces): LegNetwork {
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
