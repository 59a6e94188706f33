/**
 * A coarse view, in which each supplier's trucks share its work evenly. A trip more or less is then a small step, and
 * the search moves freely among ways of sharing out the loads. It knows only the lateness that no order of trips avoids.
 */
import { firstArrival, type Job } from '../job';
import { lateOn, strainAt, type Aim, type Judge } from './aim';
import type { Lane, Lanes } from './lanes';

export class Pools implements Judge {
  steps = 0;
  private aim: Aim = { finish: 0, softness: 0, drivingWeight: 0, lateWeight: 0 };
  private readonly job: Job;
  /** By supplier: the time that its trucks need in all, and what the change would add. */
  private readonly work: Float64Array;
  private readonly added: Float64Array;
  /** Each truck ends with a long trip, whose tail is saved. This is the shortest tail of those. */
  private readonly shortestSaved: Float64Array;

  constructor(private readonly lanes: Lanes) {
    this.job = lanes.job;
    [this.work, this.added, this.shortestSaved] = [0, 0, 0].map(() => new Float64Array(this.job.rows));
    for (let from = 0; from < this.job.rows; from++) this.count(from);
    for (const lane of lanes.all) lane.late = this.lateOn(lane);
  }

  private count(from: number): void {
    const lanes = this.lanes.from[from];
    const trucks = this.job.trucks[from];
    if (trucks === Infinity) return;
    let least = 0;
    let left = trucks;
    for (const { tail, trips } of [...lanes].sort((a, b) => b.tail - a.tail))
      if (left > 0 && (left -= trips) <= 0) least = tail;
    this.shortestSaved[from] = least;
    this.work[from] = lanes.reduce((sum, lane) => sum + lane.trips * this.workOf(lane), -trucks * least);
    this.steps += lanes.length;
  }

  private workOf({ from, cycle, tail }: Lane): number {
    return cycle - Math.max(0, tail - this.shortestSaved[from]);
  }

  private lateOn(lane: Lane): number {
    return firstArrival(this.job, lane.from, lane.to) > this.job.due[lane.to] ? lateOn(this.job, lane, 0) : 0;
  }

  finishAt(from: number): number {
    return this.job.ready[from] + this.work[from] / (this.job.trucks[from] || Infinity);
  }

  get finish(): number {
    const finishOn = ({ from, to }: Lane): number =>
      Math.max(this.finishAt(from), firstArrival(this.job, from, to));
    return this.lanes.all.reduce((latest, lane) => Math.max(latest, finishOn(lane)), 0);
  }

  aimAt(aim: Aim): void {
    this.aim = aim;
  }

  shuffle(): boolean {
    return false;
  }

  weigh(): number {
    const { job, aim, added } = this;
    const { touched } = this.lanes;
    let rise = 0;
    for (const lane of touched) {
      const more = lane.trips - lane.keptTrips;
      if (job.hasDues) rise += aim.lateWeight * (this.lateOn(lane) - lane.late);
      if (more === 0) continue;
      rise += more * (aim.drivingWeight * lane.time + strainAt(aim, firstArrival(job, lane.from, lane.to)));
      if (job.trucks[lane.from] < Infinity) added[lane.from] += more * this.workOf(lane);
    }
    for (const { from } of touched) {
      if (added[from] === 0) continue;
      const finish = this.finishAt(from);
      const trucks = job.trucks[from];
      rise += trucks * (strainAt(aim, finish + added[from] / trucks) - strainAt(aim, finish));
      added[from] = 0;
    }
    return rise;
  }

  keep(): void {
    const { touched } = this.lanes;
    if (this.job.hasDues) for (const lane of touched) lane.late = this.lateOn(lane);
    const changed = touched.filter(({ trips, keptTrips }) => trips !== keptTrips);
    this.lanes.keep();
    changed.forEach(
      ({ from }, k) => changed.findIndex((lane) => lane.from === from) === k && this.count(from),
    );
  }

  takeBack(): void {
    this.lanes.takeBack();
  }
}
