/**
 * Random changes to who sends what, each of which still delivers as much and keeps every limit.
 *
 * One supplier hands part of a consumer's load to another. If that overdraws the other, it hands on as much of some
 * other consumer's: back to the first, or to a third. This is an ejection chain (Glover, 1996).
 */
import { cycleOf, type Job } from '../job';
import type { Lane, Lanes } from './lanes';
import type { Random } from './random';

const LONGEST_CHAIN = 5;
/** The loads that are looked at for each link. The one that suits its new supplier best is taken. */
const LOOKED_AT = 8;
const CHANCE = { ofAnotherConsumer: 0.3, ofAllProducts: 0.5, ofThird: 0.25, ofSharer: 0.3, ofAny: 0.15 };

export class HandOvers {
  /** For each consumer that has been asked about, the suppliers that could serve it, the nearest first. */
  private readonly senders: number[][] = [];
  /** By product and group, the consumers among which a shortage may be moved. */
  private readonly rivals: number[][][];

  constructor(
    private readonly job: Job,
    private readonly random: Random,
  ) {
    this.rivals = job.products.map(({ isShort, demand }) => {
      const groups = isShort.map((): number[] => []);
      demand.forEach((wanted, to) => wanted > 0 && isShort[job.group[to]] && groups[job.group[to]].push(to));
      return groups;
    });
  }

  /** Makes a change that starts at the lane. False if it came to nothing, and must be taken back. */
  change(lanes: Lanes, lane: Lane): boolean {
    const { job, random } = this;
    const product = this.someProductOn(lane);
    const rivals = this.rivals[product][job.group[lane.to]];
    const to = rivals.length > 1 && random.chance(CHANCE.ofAnotherConsumer) ? random.pick(rivals) : lane.to;
    const from = to !== lane.to && random.chance(0.5) ? lane.from : this.someSender(lanes, to);
    if (
      from === undefined ||
      (from === lane.from && to === lane.to) ||
      !(job.time[from * job.columns + to] >= 0)
    )
      return false;
    const target = lanes.laneOf(from, to);
    const takesAll = job.products.length > 1 && to === lane.to && random.chance(CHANCE.ofAllProducts);
    const free = (each: number): number => lane.loads[each] - (job.products[each].mins.get(lane.cell) ?? 0);
    if (!takesAll) {
      const room = job.products[product].maxAt(target.cell) - target.loads[product];
      return this.hand(
        lanes,
        lane,
        target,
        product,
        Math.min(this.someAmount(lanes, lane, target, product), free(product), room),
      );
    }
    let volume = random.chance(0.5) ? lane.volume : this.partLoad(lane);
    for (let k = 0; k < job.products.length && volume > 0; k++) {
      const each = (product + k) % job.products.length;
      const grains = Math.min(free(each), Math.ceil(volume / job.products[each].weight));
      if (grains === 0 || job.products[each].supply[from] === 0) continue;
      if (!this.hand(lanes, lane, target, each, grains)) return false;
      volume -= grains * job.products[each].weight;
    }
    return lanes.touched.length > 0;
  }

  private someProductOn({ loads }: Lane): number {
    let product = loads.length > 1 ? this.random.below(loads.length) : 0;
    while (loads[product] === 0) product = (product + 1) % loads.length;
    return product;
  }

  private someSender(lanes: Lanes, to: number): number | undefined {
    const { random } = this;
    if (lanes.to[to].length > 1 && random.chance(CHANCE.ofSharer)) return random.pick(lanes.to[to]).from;
    const senders = (this.senders[to] ??= this.sendersTo(to));
    const share = random.next();
    return senders[
      Math.floor(senders.length * (random.chance(CHANCE.ofAny) ? share : share * share * share))
    ];
  }

  private sendersTo(to: number): number[] {
    const { rows, columns, time, products } = this.job;
    return Array.from({ length: rows }, (_, from) => from)
      .filter(
        (from) =>
          time[from * columns + to] >= 0 &&
          products.some(({ supply, demand }) => supply[from] > 0 && demand[to] > 0),
      )
      .sort((a, b) => time[a * columns + to] - time[b * columns + to]);
  }

  /** The room that the lane's last truck has filled. */
  private partLoad({ volume, from }: Lane): number {
    const capacity = this.job.capacity[from];
    return volume <= capacity ? volume : volume - capacity * (Math.ceil(volume / capacity) - 1);
  }

  /** Mostly an amount that saves a trip, or fills one. */
  private someAmount(lanes: Lanes, lane: Lane, target: Lane, product: number): number {
    const { job, random } = this;
    const { weight } = job.products[product];
    const load = lane.loads[product];
    const capacity = job.capacity[target.from];
    const kind = random.next();
    let grains = load;
    if (kind < 0.35) grains = Math.ceil(this.partLoad(lane) / weight);
    else if (kind < 0.6) grains = Math.floor((capacity - this.partLoad(target) || capacity) / weight);
    else if (kind < 0.7) grains = 1 + random.below(Math.min(load, capacity / weight));
    else if (kind < 0.8 && lanes.spare[product][target.from] > 0) grains = lanes.spare[product][target.from];
    return Math.min(grains, load, target.to === lane.to ? Infinity : lanes.unmet[product][target.to]);
  }

  private hand(lanes: Lanes, lane: Lane, target: Lane, product: number, grains: number): boolean {
    const spare = lanes.spare[product];
    if (!this.move(lanes, lane, target, product, grains)) return false;
    let overdrawn = target.from;
    for (let links = 0; spare[overdrawn] < 0; links++) {
      const next = links < LONGEST_CHAIN && this.relieve(lanes, overdrawn, lane.from, target, product);
      if (next === false) return false;
      overdrawn = next;
    }
    return true;
  }

  /** Hands on one of the supplier's loads, and returns who may now be overdrawn. */
  private relieve(
    lanes: Lanes,
    from: number,
    first: number,
    received: Lane,
    product: number,
  ): number | false {
    const { job, random } = this;
    const spare = lanes.spare[product];
    const owed = -spare[from];
    if (lanes.from[from].length === 0) return false;
    const byThird = random.chance(CHANCE.ofThird);
    let chosen: Lane | null = null;
    let least = Infinity;
    for (let tries = byThird ? 1 + random.below(2) : 1 + random.below(LOOKED_AT); tries > 0; tries--) {
      const lane = random.pick(lanes.from[from]);
      if (lane === received || lane.loads[product] === 0) continue;
      const strain = byThird
        ? 0
        : this.strainOf(
            lanes,
            lane,
            first,
            Math.min(owed, lane.loads[product]) * job.products[product].weight,
          );
      if (!(strain < least)) continue;
      chosen = lane;
      least = strain;
    }
    const taker = chosen && (byThird ? this.someSender(lanes, chosen.to) : first);
    if (!chosen || taker === null || taker === undefined || taker === from) return false;
    const grains = Math.min(owed, chosen.loads[product]);
    // Only one supplier may be overdrawn at a time.
    if (grains < owed && spare[taker] < grains) return false;
    return (
      this.move(lanes, chosen, lanes.laneOf(taker, chosen.to), product, grains) &&
      (grains < owed ? from : taker)
    );
  }

  /** About how much more the trucks would drive, if another supplier took that volume of the lane. NaN if it cannot. */
  private strainOf(lanes: Lanes, lane: Lane, taker: number, volume: number): number {
    const { capacity, time, columns } = this.job;
    const has = lanes.find(taker, lane.to)?.volume ?? 0;
    const saved = lane.keptTrips - Math.ceil((lane.volume - volume) / capacity[lane.from]);
    const added = Math.ceil((has + volume) / capacity[taker]) - Math.ceil(has / capacity[taker]);
    return added * cycleOf(this.job, time[taker * columns + lane.to]) - saved * lane.cycle;
  }

  private move(lanes: Lanes, lane: Lane, target: Lane, product: number, grains: number): boolean {
    const { supply, mins, maxAt } = this.job.products[product];
    const least = mins.size > 0 ? (mins.get(lane.cell) ?? 0) : 0;
    if (
      !(grains > 0) ||
      supply[target.from] === 0 ||
      lane.loads[product] - grains < least ||
      target.loads[product] + grains > maxAt(target.cell)
    )
      return false;
    lanes.add(lane, product, -grains);
    lanes.add(target, product, grains);
    return true;
  }
}
