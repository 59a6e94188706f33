/**
 * Random changes to who sends what, each of which still delivers as much and keeps every limit.
 *
 * One supplier hands part of a consumer's load to a second supplier. If that overdraws the second, it hands on as much
 * of another consumer's load: back to the first supplier, or to a third. This is an ejection chain (Glover, 1996).
 */
import { canServe } from '../instance';
import { cycleOf, type RelaxedInstance } from '../relaxed';
import type { LoadedRoute, LoadedRoutes } from './loaded-routes';
import type { Random } from './random';

const LONGEST_CHAIN = 5;
/** The most loads that are compared for each link of a chain. The load that suits its new supplier best is taken. */
const LOOKED_AT = 8;
const CHANCE = { ofAnotherConsumer: 0.3, ofAllProducts: 0.5, ofThird: 0.25, ofSharer: 0.3, ofAny: 0.15 };

export class HandOvers {
  /** For each consumer that has been asked about, the suppliers that could serve it, the nearest first. */
  private readonly senders: number[][] = [];
  /** By product and group, the consumers among which a shortage may be moved. */
  private readonly rivals: number[][][];

  constructor(
    private readonly instance: RelaxedInstance,
    private readonly random: Random,
  ) {
    this.rivals = instance.products.map(({ isShort, demand }) => {
      const groups = isShort.map((): number[] => []);
      demand.forEach((wanted, to) => {
        if (wanted > 0 && isShort[instance.group[to]]) groups[instance.group[to]].push(to);
      });
      return groups;
    });
  }

  /** Makes a change that starts at the route. False if the change failed, and the caller must undo it. */
  change(routes: LoadedRoutes, route: LoadedRoute): boolean {
    const { instance, random } = this;
    const product = this.someProductOn(route);
    const rivals = this.rivals[product][instance.group[route.to]];
    const to = rivals.length > 1 && random.chance(CHANCE.ofAnotherConsumer) ? random.pick(rivals) : route.to;
    const from = to !== route.to && random.chance(0.5) ? route.from : this.someSender(routes, to);
    if (
      from === undefined ||
      (from === route.from && to === route.to) ||
      !(instance.time[from * instance.columns + to] >= 0)
    )
      return false;
    const target = routes.routeOf(from, to);
    const takesAll = instance.products.length > 1 && to === route.to && random.chance(CHANCE.ofAllProducts);
    const free = (each: number): number =>
      route.loads[each] - (instance.products[each].mins.get(route.cell) ?? 0);
    if (!takesAll) {
      const room = instance.products[product].maxAt(target.cell) - target.loads[product];
      return this.hand(
        routes,
        route,
        target,
        product,
        Math.min(this.someAmount(routes, route, target, product), free(product), room),
      );
    }
    let volume = random.chance(0.5) ? route.volume : this.partLoad(route);
    for (let k = 0; k < instance.products.length && volume > 0; k++) {
      const each = (product + k) % instance.products.length;
      const quantity = Math.min(free(each), Math.ceil(volume / instance.products[each].weight));
      if (quantity === 0 || instance.products[each].supply[from] === 0) continue;
      if (!this.hand(routes, route, target, each, quantity)) return false;
      volume -= quantity * instance.products[each].weight;
    }
    return routes.touched.length > 0;
  }

  private someProductOn({ loads }: LoadedRoute): number {
    let product = loads.length > 1 ? this.random.below(loads.length) : 0;
    while (loads[product] === 0) product = (product + 1) % loads.length;
    return product;
  }

  private someSender(routes: LoadedRoutes, to: number): number | undefined {
    const { random } = this;
    if (routes.to[to].length > 1 && random.chance(CHANCE.ofSharer)) return random.pick(routes.to[to]).from;
    this.senders[to] ??= this.sendersTo(to);
    const senders = this.senders[to];
    const share = random.next();
    return senders[
      Math.floor(senders.length * (random.chance(CHANCE.ofAny) ? share : share * share * share))
    ];
  }

  private sendersTo(to: number): number[] {
    const { rows, columns, time } = this.instance;
    return Array.from({ length: rows }, (_, from) => from)
      .filter((from) => canServe(this.instance, from, to))
      .sort((a, b) => time[a * columns + to] - time[b * columns + to]);
  }

  /** The room that the route's last truck has filled. */
  private partLoad({ volume, from }: LoadedRoute): number {
    const capacity = this.instance.capacity[from];
    return volume <= capacity ? volume : volume - capacity * (Math.ceil(volume / capacity) - 1);
  }

  /** A random quantity to hand over, which mostly saves a trip or fills a trip. */
  private someAmount(routes: LoadedRoutes, route: LoadedRoute, target: LoadedRoute, product: number): number {
    const { instance, random } = this;
    const { weight } = instance.products[product];
    const load = route.loads[product];
    const capacity = instance.capacity[target.from];
    const kind = random.next();
    let quantity = load;
    if (kind < 0.35) quantity = Math.ceil(this.partLoad(route) / weight);
    else if (kind < 0.6) quantity = Math.floor((capacity - this.partLoad(target) || capacity) / weight);
    else if (kind < 0.7) quantity = 1 + random.below(Math.min(load, capacity / weight));
    else if (kind < 0.8 && routes.spare[product][target.from] > 0)
      quantity = routes.spare[product][target.from];
    return Math.min(quantity, load, target.to === route.to ? Infinity : routes.unmet[product][target.to]);
  }

  private hand(
    routes: LoadedRoutes,
    route: LoadedRoute,
    target: LoadedRoute,
    product: number,
    quantity: number,
  ): boolean {
    const spare = routes.spare[product];
    if (!this.move(routes, route, target, product, quantity)) return false;
    let overdrawn = target.from;
    for (let links = 0; spare[overdrawn] < 0; links++) {
      const next = links < LONGEST_CHAIN && this.relieve(routes, overdrawn, route.from, target, product);
      if (next === false) return false;
      overdrawn = next;
    }
    return true;
  }

  /**
   * Hands on one of an overdrawn supplier's loads. Returns the supplier that may now be overdrawn, or false on failure.
   */
  private relieve(
    routes: LoadedRoutes,
    from: number,
    first: number,
    received: LoadedRoute,
    product: number,
  ): number | false {
    const { instance, random } = this;
    const spare = routes.spare[product];
    const owed = -spare[from];
    if (routes.from[from].length === 0) return false;
    const byThird = random.chance(CHANCE.ofThird);
    let chosen: LoadedRoute | null = null;
    let least = Infinity;
    for (let tries = byThird ? 1 + random.below(2) : 1 + random.below(LOOKED_AT); tries > 0; tries--) {
      const route = random.pick(routes.from[from]);
      if (route === received || route.loads[product] === 0) continue;
      const extra = byThird
        ? 0
        : this.extraDriving(
            routes,
            route,
            first,
            Math.min(owed, route.loads[product]) * instance.products[product].weight,
          );
      if (!(extra < least)) continue;
      chosen = route;
      least = extra;
    }
    const taker = chosen && (byThird ? this.someSender(routes, chosen.to) : first);
    if (!chosen || taker === null || taker === undefined || taker === from) return false;
    const quantity = Math.min(owed, chosen.loads[product]);
    // Only one supplier may be overdrawn at a time.
    if (quantity < owed && spare[taker] < quantity) return false;
    return (
      this.move(routes, chosen, routes.routeOf(taker, chosen.to), product, quantity) &&
      (quantity < owed ? from : taker)
    );
  }

  /**
   * About how much more the trucks would drive if `taker` took that volume from the route. NaN if `taker` has no route
   * to the consumer.
   */
  private extraDriving(routes: LoadedRoutes, route: LoadedRoute, taker: number, volume: number): number {
    const { capacity } = this.instance;
    const has = routes.find(taker, route.to)?.volume ?? 0;
    const saved = route.keptTrips - Math.ceil((route.volume - volume) / capacity[route.from]);
    const added = Math.ceil((has + volume) / capacity[taker]) - Math.ceil(has / capacity[taker]);
    return added * cycleOf(this.instance, taker, route.to) - saved * route.cycle;
  }

  private move(
    routes: LoadedRoutes,
    route: LoadedRoute,
    target: LoadedRoute,
    product: number,
    quantity: number,
  ): boolean {
    const { supply, mins, maxAt } = this.instance.products[product];
    const least = mins.size > 0 ? (mins.get(route.cell) ?? 0) : 0;
    if (
      !(quantity > 0) ||
      supply[target.from] === 0 ||
      route.loads[product] - quantity < least ||
      target.loads[product] + quantity > maxAt(target.cell)
    )
      return false;
    routes.add(route, product, -quantity);
    routes.add(target, product, quantity);
    return true;
  }
}
