/**
 * Judges a sharing of the loads as if each supplier's trucks shared its work evenly. A trip more or less is then a
 * small step, so the annealing moves freely. The energy weighs finishing times, driving and lateness in ticks.
 */
import { firstArrival, type RelaxedInstance } from '../relaxed';
import { exponential } from './exponential';
import type { LoadedRoute, LoadedRoutes } from './loaded-routes';

const DRIVING_WEIGHT = 0.04;
/** Only lateness that no order of trips avoids is counted. */
const LATE_WEIGHT = 200;

export class Pools {
  /** The work that has been done here, in steps. */
  steps = 0;
  /** The last arrival when the softness was set. A truck that finishes `softness` later has e times the penalty. */
  private mark = 0;
  private softness = 1;
  private readonly instance: RelaxedInstance;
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

  finishAt(from: number): number {
    return this.instance.ready[from] + this.work[from] / (this.instance.trucks[from] || Infinity);
  }

  private get finish(): number {
    const finishOn = ({ from, to }: LoadedRoute): number =>
      Math.max(this.finishAt(from), firstArrival(this.instance, from, to));
    return this.routes.all.reduce((latest, route) => Math.max(latest, finishOn(route)), 0);
  }

  /** Sets the softness, as a share of the last arrival as things stand. */
  soften(share: number): void {
    this.mark = this.finish;
    this.softness = (this.mark || 1) * share;
  }

  /** Every truck counts, and the latest most, or the search would not know when it is getting nearer. */
  private penalty(finish: number): number {
    return this.softness * exponential((finish - this.mark) / this.softness);
  }

  /** By how much the pending change raises the energy. */
  energyRise(): number {
    const { instance, added } = this;
    const { touched } = this.routes;
    let rise = 0;
    for (const route of touched) {
      const more = route.trips - route.keptTrips;
      if (more === 0) continue;
      const arrival = firstArrival(instance, route.from, route.to);
      const late = Math.max(0, arrival - instance.due[route.to]);
      rise += more * (DRIVING_WEIGHT * route.time + this.penalty(arrival) + LATE_WEIGHT * late);
      if (instance.trucks[route.from] < Infinity) added[route.from] += more * this.workOf(route);
    }
    for (const { from } of touched) {
      if (added[from] === 0) continue;
      const finish = this.finishAt(from);
      const trucks = instance.trucks[from];
      rise += trucks * (this.penalty(finish + added[from] / trucks) - this.penalty(finish));
      added[from] = 0;
    }
    return rise;
  }

  keep(): void {
    const { touched } = this.routes;
    const changed = touched.filter(({ trips, keptTrips }) => trips !== keptTrips);
    this.routes.keep();
    changed.forEach(({ from }, k) => {
      const isFirstOfSupplier = changed.findIndex((route) => route.from === from) === k;
      if (isFirstOfSupplier) this.count(from);
    });
  }
}
