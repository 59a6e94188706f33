/**
 * The coarse evaluator, in which each supplier's trucks share its work evenly. A trip more or less is then a small
 * step, so the search moves freely among ways of sharing out the loads. Only lateness that no order of trips avoids is
 * counted.
 */
import { firstArrival, type FleetInstance } from '../instance';
import { lateOn, finishPenalty, type EnergyWeights, type Evaluator } from './energy';
import type { LoadedRoute, LoadedRoutes } from './loaded-routes';

export class Pools implements Evaluator {
  steps = 0;
  private weights: EnergyWeights = { finish: 0, softness: 0, drivingWeight: 0, lateWeight: 0 };
  private readonly instance: FleetInstance;
  /** By supplier: the time that its trucks need in all, and what the pending change would add. */
  private readonly work: Float64Array;
  private readonly added: Float64Array;
  /** Each truck ends with a long trip, whose tail does not count. By supplier, the shortest of the tails so saved. */
  private readonly shortestSaved: Float64Array;

  constructor(private readonly routes: LoadedRoutes) {
    this.instance = routes.instance;
    this.work = new Float64Array(this.instance.rows);
    this.added = new Float64Array(this.instance.rows);
    this.shortestSaved = new Float64Array(this.instance.rows);
    for (let from = 0; from < this.instance.rows; from++) this.count(from);
    for (const route of routes.all) route.late = this.lateOn(route);
  }

  private count(from: number): void {
    const routes = this.routes.from[from];
    const trucks = this.instance.trucks[from];
    if (trucks === Infinity) return;
    let least = 0;
    let left = trucks;
    for (const { tail, trips } of [...routes].sort((a, b) => b.tail - a.tail)) {
      if (left <= 0) break;
      left -= trips;
      if (left <= 0) least = tail;
    }
    this.shortestSaved[from] = least;
    this.work[from] = routes.reduce((sum, route) => sum + route.trips * this.workOf(route), -trucks * least);
    this.steps += routes.length;
  }

  private workOf({ from, cycle, tail }: LoadedRoute): number {
    return cycle - Math.max(0, tail - this.shortestSaved[from]);
  }

  private lateOn(route: LoadedRoute): number {
    return firstArrival(this.instance, route.from, route.to) > this.instance.due[route.to]
      ? lateOn(this.instance, route, 0)
      : 0;
  }

  finishAt(from: number): number {
    return this.instance.ready[from] + this.work[from] / (this.instance.trucks[from] || Infinity);
  }

  get finish(): number {
    const finishOn = ({ from, to }: LoadedRoute): number =>
      Math.max(this.finishAt(from), firstArrival(this.instance, from, to));
    return this.routes.all.reduce((latest, route) => Math.max(latest, finishOn(route)), 0);
  }

  setWeights(weights: EnergyWeights): void {
    this.weights = weights;
  }

  moveTrips(): boolean {
    return false;
  }

  energyRise(): number {
    const { instance, weights, added } = this;
    const { touched } = this.routes;
    let rise = 0;
    for (const route of touched) {
      const more = route.trips - route.keptTrips;
      if (instance.hasDues) rise += weights.lateWeight * (this.lateOn(route) - route.late);
      if (more === 0) continue;
      rise +=
        more *
        (weights.drivingWeight * route.time +
          finishPenalty(weights, firstArrival(instance, route.from, route.to)));
      if (instance.trucks[route.from] < Infinity) added[route.from] += more * this.workOf(route);
    }
    for (const { from } of touched) {
      if (added[from] === 0) continue;
      const finish = this.finishAt(from);
      const trucks = instance.trucks[from];
      rise +=
        trucks * (finishPenalty(weights, finish + added[from] / trucks) - finishPenalty(weights, finish));
      added[from] = 0;
    }
    return rise;
  }

  keep(): void {
    const { touched } = this.routes;
    if (this.instance.hasDues) for (const route of touched) route.late = this.lateOn(route);
    const changed = touched.filter(({ trips, keptTrips }) => trips !== keptTrips);
    this.routes.keep();
    changed.forEach(({ from }, k) => {
      const isFirstOfSupplier = changed.findIndex((route) => route.from === from) === k;
      if (isFirstOfSupplier) this.count(from);
    });
  }

  undo(): void {
    this.routes.undo();
  }
}
