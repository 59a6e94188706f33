/** The load on each route, as the search changes it. A change is pending until it is kept or undone. */
import { pack, trucksIn } from '@shared/fleet/cargo';
import { cycleOf, tailOf, type RelaxedInstance } from '../relaxed';
import type { Consignment } from '../solution';

export class LoadedRoute {
  readonly cell: number;
  readonly time: number;
  readonly cycle: number;
  readonly tail: number;
  /** The scaled quantity of each product, and the room that the whole load takes. */
  readonly loads: number[] = [];
  volume = 0;
  /** The number of trips that the load needs now, and the number that it needed before the pending change. */
  trips = 0;
  keptTrips = 0;
  isTouched = false;

  constructor(
    instance: RelaxedInstance,
    readonly from: number,
    readonly to: number,
  ) {
    this.cell = from * instance.columns + to;
    this.time = instance.time[this.cell];
    this.cycle = cycleOf(instance, from, to);
    this.tail = tailOf(instance, from, to);
    for (let product = 0; product < instance.products.length; product++) this.loads.push(0);
  }
}

export class LoadedRoutes {
  /** The routes that have a load, by supplier and by consumer. */
  readonly from: LoadedRoute[][];
  readonly to: LoadedRoute[][];
  /** The stock that is left and the demand that is not met, by product and then by place. */
  readonly spare: number[][];
  readonly unmet: number[][];
  /** The routes that the pending change has altered. */
  readonly touched: LoadedRoute[] = [];
  /** The undo log of the pending change: a route, a product and a scaled quantity for each step. */
  private readonly log = { routes: [] as LoadedRoute[], numbers: [] as number[], length: 0 };
  private readonly isUniform: boolean;

  constructor(
    readonly instance: RelaxedInstance,
    consignments: readonly Consignment[],
  ) {
    this.from = Array.from({ length: instance.rows }, () => []);
    this.to = Array.from({ length: instance.columns }, () => []);
    this.spare = instance.products.map(({ supply }) => [...supply]);
    this.unmet = instance.products.map(({ demand }) => [...demand]);
    this.isUniform = instance.products.every(({ weight }) => weight === 1);
    for (const { from, to, loads } of consignments) {
      loads.forEach((quantity, product) => {
        if (quantity > 0) this.add(this.routeOf(from, to), product, quantity);
      });
      this.countTrips();
      this.keep();
    }
  }

  get all(): LoadedRoute[] {
    return this.from.flat();
  }

  /** Undefined if the route has no load and is not part of the pending change. */
  find(from: number, to: number): LoadedRoute | undefined {
    const { touched } = this;
    const routes = this.to[to];
    for (let k = 0; k < routes.length; k++) if (routes[k].from === from) return routes[k];
    for (let k = 0; k < touched.length; k++)
      if (touched[k].from === from && touched[k].to === to) return touched[k];
    return undefined;
  }

  routeOf(from: number, to: number): LoadedRoute {
    return this.find(from, to) ?? new LoadedRoute(this.instance, from, to);
  }

  /** Adds to a route's load. That may overdraw a supplier or overfill a consumer, which a later step must put right. */
  add(route: LoadedRoute, product: number, quantity: number): void {
    const { log } = this;
    if (!route.isTouched) this.touched.push(route);
    route.isTouched = true;
    log.routes[log.length] = route;
    log.numbers[2 * log.length] = product;
    log.numbers[2 * log.length + 1] = quantity;
    log.length++;
    this.shift(route, product, quantity);
  }

  private shift(route: LoadedRoute, product: number, quantity: number): void {
    route.loads[product] += quantity;
    route.volume += quantity * this.instance.products[product].weight;
    this.spare[product][route.from] -= quantity;
    this.unmet[product][route.to] -= quantity;
  }

  countTrips(): void {
    for (const route of this.touched) {
      const capacity = this.instance.capacity[route.from];
      if (route.volume <= capacity) route.trips = Math.sign(route.volume);
      else
        route.trips = this.isUniform
          ? Math.ceil(route.volume / capacity)
          : trucksIn(pack(this.instance.products, route.loads, capacity));
    }
  }

  keep(): void {
    for (let route = this.touched.pop(); route; route = this.touched.pop()) {
      if (route.keptTrips === 0 && route.trips > 0) {
        this.from[route.from].push(route);
        this.to[route.to].push(route);
      } else if (route.keptTrips > 0 && route.trips === 0) {
        drop(this.from[route.from], route);
        drop(this.to[route.to], route);
      }
      route.keptTrips = route.trips;
      route.isTouched = false;
    }
    this.log.length = 0;
  }

  undo(): void {
    const { log } = this;
    for (let k = 0; k < log.length; k++)
      this.shift(log.routes[k], log.numbers[2 * k], -log.numbers[2 * k + 1]);
    for (let route = this.touched.pop(); route; route = this.touched.pop()) {
      route.trips = route.keptTrips;
      route.isTouched = false;
    }
    log.length = 0;
  }
}

function drop(routes: LoadedRoute[], route: LoadedRoute): void {
  routes[routes.indexOf(route)] = routes[routes.length - 1];
  routes.pop();
}
