/** The exact evaluator, which knows which truck takes which trip, and in what order. */
import { firstArrival, type FleetInstance } from '../instance';
import type { Score } from '../solution';
import { lateOn, finishPenalty, type EnergyWeights, type Evaluator } from './energy';
import { deadlineOf, type TripAssignment } from './assign-trips';
import type { LoadedRoute, LoadedRoutes } from './loaded-routes';
import type { Random } from './random';

/** The most trucks of a supplier that are compared to find the truck that is free first. */
const LOOKED_AT = 6;

interface Truck {
  readonly from: number;
  trips: LoadedRoute[];
  /** The trips before the pending change. Null unless the truck is part of that change. */
  keptTrips: LoadedRoute[] | null;
  /** The truck's last arrival before and after the pending change. -Infinity while the truck has no trips. */
  finish: number;
  nextFinish: number;
}

export class Timetable implements Evaluator {
  steps = 0;
  private weights: EnergyWeights = { finish: 0, softness: 0, drivingWeight: 0, lateWeight: 0 };
  private readonly instance: FleetInstance;
  private readonly trucks: Truck[][];
  private readonly touched: Truck[] = [];
  /** The routes whose lateness the change may have altered. */
  private readonly retimed: LoadedRoute[] = [];

  constructor(
    private readonly routes: LoadedRoutes,
    assignment: TripAssignment,
    private readonly random: Random,
  ) {
    this.instance = routes.instance;
    this.trucks = assignment.map((vehicles, from) =>
      vehicles.map((trips) => ({ from, trips, keptTrips: null, finish: 0, nextFinish: 0 })),
    );
    for (const route of routes.all) {
      route.onTime = 0;
      this.retime(route);
    }
    for (const truck of this.trucks.flat()) truck.finish = this.drive(truck, 1);
    this.keep();
  }

  get assignment(): TripAssignment {
    return this.trucks.map((trucks) => trucks.map(({ trips }) => trips));
  }

  get score(): Score {
    let late = 0;
    let driving = 0;
    for (const route of this.routes.all) {
      late += route.late;
      driving += route.trips * route.time;
    }
    return { late: Math.round(late), finish: this.finish, driving };
  }

  get finish(): number {
    const ofTrucks = this.trucks.flat().reduce((latest, { finish }) => Math.max(latest, finish), 0);
    return this.routes.all.reduce(
      (latest, { from, to }) => Math.max(latest, firstArrival(this.instance, from, to)),
      ofTrucks,
    );
  }

  finishAt(from: number): number {
    return this.trucks[from].length > 0 ? this.random.pick(this.trucks[from]).finish : this.weights.finish;
  }

  setWeights(weights: EnergyWeights): void {
    this.weights = weights;
  }

  /**
   * Returns the truck's last arrival. Adds `sign` to a route's `onTime` for each of the truck's trips that is on time.
   */
  private drive({ from, trips }: Truck, sign: 1 | -1): number {
    const { instance } = this;
    let back = instance.ready[from];
    let saved = -Infinity;
    this.steps += trips.length >> 3;
    for (let k = 0; k < trips.length; k++) {
      const route = trips[k];
      back += route.cycle;
      // With no due times the order is free, and the longest trip will be put last.
      saved = instance.hasDues ? route.tail : Math.max(saved, route.tail);
      if (!instance.hasDues || instance.due[route.to] === Infinity || back > deadlineOf(instance, route))
        continue;
      route.onTime += sign;
      this.retime(route);
    }
    return trips.length > 0 ? back - saved : -Infinity;
  }

  private retime(route: LoadedRoute): void {
    if (!route.isRetimed) this.retimed.push(route);
    route.isRetimed = true;
  }

  private lateOn(route: LoadedRoute): number {
    const { instance } = this;
    if (instance.due[route.to] === Infinity) return 0;
    if (instance.trucks[route.from] < Infinity) return lateOn(instance, route, route.onTime);
    return firstArrival(instance, route.from, route.to) > instance.due[route.to]
      ? lateOn(instance, route, 0)
      : 0;
  }

  /** Returns the truck's trips, for the change to alter. */
  private open(truck: Truck): LoadedRoute[] {
    if (truck.keptTrips) return truck.trips;
    if (this.instance.hasDues) this.drive(truck, -1);
    this.touched.push(truck);
    truck.keptTrips = truck.trips;
    truck.trips = truck.trips.slice();
    return truck.trips;
  }

  private insert(truck: Truck, route: LoadedRoute): void {
    const { instance, random } = this;
    const trips = this.open(truck);
    if (!instance.hasDues) {
      trips.push(route);
      return;
    }
    const byUrgency = random.chance(0.5)
      ? trips.findIndex((other) => deadlineOf(instance, other) > deadlineOf(instance, route))
      : -1;
    trips.splice(byUrgency < 0 ? random.below(trips.length + 1) : byUrgency, 0, route);
  }

  /** Moves a trip to another truck, swaps two trips, or swaps one trip for two. */
  moveTrips(from: number): boolean {
    const { random } = this;
    const trucks = this.trucks[from];
    if (trucks.length < (this.instance.hasDues ? 1 : 2)) return false;
    const one = random.pick(trucks);
    const other = random.pick(trucks);
    if (one.trips.length === 0 || (one === other && !this.instance.hasDues)) return false;
    const take = (truck: Truck): LoadedRoute[] =>
      this.open(truck).splice(random.below(truck.trips.length), 1);
    const kind = random.next();
    const given = take(one);
    const taken = kind < 0.25 ? [] : take(other);
    if (kind >= 0.85) taken.push(...take(other));
    for (const route of given) this.insert(other, route);
    for (const route of taken) this.insert(one, route);
    return true;
  }

  /**
   * Updates the trucks' trips to the routes' new counts. An added trip takes the place of a dropped trip where it can.
   */
  private followRoutes(): void {
    const { touched } = this.routes;
    for (const route of touched)
      for (
        let count = route.keptTrips - route.trips;
        count > 0 && this.trucks[route.from].length > 0;
        count--
      ) {
        const trips = this.open(this.truckWith(route));
        trips.splice(trips.lastIndexOf(route), 1);
      }
    for (const route of touched)
      for (
        let count = route.trips - route.keptTrips;
        count > 0 && this.trucks[route.from].length > 0;
        count--
      )
        this.insert(this.truckWithRoom(route.from), route);
  }

  private truckWith(route: LoadedRoute): Truck {
    const trucks = this.trucks[route.from];
    let at = this.random.below(trucks.length);
    for (; !trucks[at].trips.includes(route); at = (at + 1) % trucks.length)
      this.steps += 1 + (trucks[at].trips.length >> 4);
    return trucks[at];
  }

  private truckWithRoom(from: number): Truck {
    const relieved = this.touched.find(
      (truck) => truck.from === from && truck.trips.length < (truck.keptTrips?.length ?? 0),
    );
    if (relieved && this.random.chance(0.9)) return relieved;
    let best = this.random.pick(this.trucks[from]);
    for (let tries = this.random.below(LOOKED_AT); tries > 0; tries--) {
      const truck = this.random.pick(this.trucks[from]);
      if (!truck.keptTrips && (best.keptTrips || truck.finish < best.finish)) best = truck;
    }
    return best;
  }

  energyRise(): number {
    const { instance, weights } = this;
    let rise = 0;
    this.followRoutes();
    for (const route of this.routes.touched) {
      const more = route.trips - route.keptTrips;
      if (instance.hasDues) this.retime(route);
      rise += more * weights.drivingWeight * route.time;
      if (more !== 0 && instance.trucks[route.from] === Infinity)
        rise += more * finishPenalty(weights, firstArrival(instance, route.from, route.to));
    }
    for (const truck of this.touched) {
      truck.nextFinish = this.drive(truck, 1);
      rise += finishPenalty(weights, truck.nextFinish) - finishPenalty(weights, truck.finish);
    }
    for (const route of this.retimed) rise += weights.lateWeight * (this.lateOn(route) - route.late);
    return rise;
  }

  keep(): void {
    for (let truck = this.touched.pop(); truck; truck = this.touched.pop()) {
      truck.finish = truck.nextFinish;
      truck.keptTrips = null;
    }
    for (let route = this.retimed.pop(); route; route = this.retimed.pop()) {
      route.late = this.lateOn(route);
      route.isRetimed = false;
    }
    this.routes.keep();
  }

  undo(): void {
    for (let truck = this.touched.pop(); truck; truck = this.touched.pop()) {
      if (this.instance.hasDues) this.drive(truck, -1);
      truck.trips = truck.keptTrips ?? [];
      truck.keptTrips = null;
      if (this.instance.hasDues) this.drive(truck, 1);
    }
    for (let route = this.retimed.pop(); route; route = this.retimed.pop()) route.isRetimed = false;
    this.routes.undo();
  }
}
