/**
 * The quickest chain of legs from one place to every other, through hubs only: Dijkstra's search, in which
 * only the start and the hubs have legs out. Of equally quick chains it takes the cheapest, and then the shortest.
 */
import { numberOf } from '../problem/entries';
import { NO_NETWORK, type Hub, type Leg } from '../problem/network';
import { SIDES, type Side } from '../problem/fields';
import { bySide, type PlaceRef, type Problem } from '../problem/problem';
import { fixedName, writtenKey } from '../problem/names';
import { addTimes } from '../values/exact';
import { timeForKm } from './speed';

/** The last leg of a chain, and the chain before it. */
export interface Chain {
  /** The last leg's position among the network's legs. */
  readonly leg: number;
  readonly before: Chain | null;
  /** When the last leg starts, after any handling, and when it ends. Both count from leaving the supplier. */
  readonly start: number;
  readonly time: number;
  /** The chain's total cost and km. Each is NaN unless every leg gives a figure. */
  readonly cost: number;
  readonly km: number;
  readonly length: number;
}

/** The chain's legs in travel order. */
export const legsOf = (chain: Chain | null | undefined): Chain[] => {
  const legs: Chain[] = [];
  for (let each = chain; each; each = each.before) legs.unshift(each);
  return legs;
};

/**
 * The names that legs both reach and leave, apart from the listed hubs. A name that is not a place is an unlisted
 * hub.
 */
function namesOnTheWay(problem: Problem): { unlistedHubs: string[]; places: string[] } {
  const { hubs, legs } = problem.network ?? NO_NETWORK;
  const places = new Set(
    SIDES.flatMap((side) => problem[side].map((_, index) => writtenKey(fixedName(problem, side, index)))),
  );
  const met = new Set(['', ...hubs.map(({ name }) => writtenKey(name))]);
  const reached = new Set(legs.map(({ to }) => writtenKey(to)));
  const found = { unlistedHubs: [] as string[], places: [] as string[] };
  for (const { from } of legs) {
    const key = writtenKey(from);
    if (!met.has(key) && reached.has(key)) found[places.has(key) ? 'places' : 'unlistedHubs'].push(from);
    met.add(key);
  }
  return found;
}

/** The listed hubs, followed by the unlisted hubs. */
export const hubsOf = (problem: Problem): Hub[] => [
  ...(problem.network?.hubs ?? []),
  ...namesOnTheWay(problem).unlistedHubs.map((name) => ({ name, off: false })),
];

export const placesOnTheWay = (problem: Problem): string[] => namesOnTheWay(problem).places;

const isBetter = (a: Chain, b: Chain | undefined): boolean =>
  !b || (a.time - b.time || a.cost - b.cost || a.length - b.length) < 0;

export class Chains {
  private readonly nodes = new Map<string, number>();
  private readonly legsFrom: { leg: number; to: number; time: number; cost: number; km: number }[][] = [];
  /** Handling times by node. Only the hubs that are switched on have an entry. */
  private readonly handling = new Map<number, number>();
  private readonly places: Record<Side, number[]>;
  readonly timeOf: (leg: Leg) => number;

  constructor(problem: Problem) {
    const estimate = timeForKm(problem.settings);
    this.timeOf = ({ time, km }) => (time === undefined ? estimate(numberOf(km)) : numberOf(time));
    (problem.network ?? NO_NETWORK).legs.forEach((each, leg) => {
      const time = this.timeOf(each);
      const cost = numberOf(each.cost);
      const km = numberOf(each.km);
      if (!(time >= 0)) return;
      const from = this.nodeOf(each.from);
      this.legsFrom[from] ??= [];
      this.legsFrom[from].push({ leg, to: this.nodeOf(each.to), time, cost, km });
    });
    for (const { name, off, handling } of hubsOf(problem))
      if (!off) this.handling.set(this.nodeOf(name), numberOf(handling) || 0);
    this.places = bySide((side) =>
      problem[side].map((_, index) => this.nodeOf(fixedName(problem, side, index))),
    );
  }

  /** Searches from one place, and returns the lookup of its chain to any other. */
  from({ side, index }: PlaceRef): (to: PlaceRef) => Chain | undefined {
    const source = this.places[side][index];
    const best = new Array<Chain | undefined>(this.nodes.size);
    const waiting = new Map<number, Chain>();
    const done = new Set([source]);
    const leave = (node: number, before: Chain | null): void => {
      const start = before ? addTimes(before.time, this.handling.get(node) ?? 0) : 0;
      for (const { leg, to, time, cost, km } of this.legsFrom[node] ?? []) {
        const end = addTimes(start, time);
        if (end > (best[to]?.time ?? Infinity)) continue;
        const chain = before
          ? {
              leg,
              before,
              start,
              time: end,
              cost: addTimes(before.cost, cost),
              km: addTimes(before.km, km),
              length: before.length + 1,
            }
          : { leg, before, start, time: end, cost, km, length: 1 };
        if (!isBetter(chain, best[to])) continue;
        best[to] = chain;
        if (this.handling.has(to) && !done.has(to)) waiting.set(to, chain);
      }
    };
    leave(source, null);
    while (waiting.size > 0) {
      // Hubs are few, so a scan is as good as a heap.
      const [node, chain] = [...waiting].reduce((a, b) => (isBetter(b[1], a[1]) ? b : a));
      waiting.delete(node);
      done.add(node);
      leave(node, chain);
    }
    return (to) => best[this.places[to.side][to.index]];
  }

  private nodeOf(name: string): number {
    const key = writtenKey(name);
    if (!this.nodes.has(key)) this.nodes.set(key, this.nodes.size);
    return this.nodes.get(key) ?? 0;
  }
}
