/** The exact view: which truck takes which trip, and in what order. */
import { firstArrival, type Job } from '../job';
import type { Score } from '../rota';
import { lateOn, strainAt, type Aim, type Judge } from './aim';
import { deadlineOf, type Orders } from './deal';
import type { Lane, Lanes } from './lanes';
import type { Random } from './random';

/** Of a supplier's trucks, so many are looked at for the one that is free first. */
const LOOKED_AT = 6;

interface Truck {
  readonly from: number;
  trips: Lane[];
  /** Null unless it is part of the change. */
  keptTrips: Lane[] | null;
  /** Its last arrival as kept, and after the change. -Infinity while it has no trips. */
  finish: number;
  nextFinish: number;
}

export class Timetable implements Judge {
  steps = 0;
  private aim: Aim = { finish: 0, softness: 0, drivingWeight: 0, lateWeight: 0 };
  private readonly job: Job;
  private readonly trucks: Truck[][];
  private readonly touched: Truck[] = [];
  /** The lanes whose lateness the change may have altered. */
  private readonly retimed: Lane[] = [];

  constructor(
    private readonly lanes: Lanes,
    orders: Orders,
    private readonly random: Random,
  ) {
    this.job = lanes.job;
    this.trucks = orders.map((duties, from) =>
      duties.map((trips) => ({ from, trips, keptTrips: null, finish: 0, nextFinish: 0 })),
    );
    for (const lane of lanes.all) {
      lane.onTime = 0;
      this.retime(lane);
    }
    for (const truck of this.trucks.flat()) truck.finish = this.drive(truck, 1);
    this.keep();
  }

  get orders(): Orders {
    return this.trucks.map((trucks) => trucks.map(({ trips }) => trips));
  }

  get score(): Score {
    let late = 0;
    let driving = 0;
    for (const lane of this.lanes.all) [late, driving] = [late + lane.late, driving + lane.trips * lane.time];
    return { late: Math.round(late), finish: this.finish, driving };
  }

  get finish(): number {
    const ofTrucks = this.trucks.flat().reduce((latest, { finish }) => Math.max(latest, finish), 0);
    return this.lanes.all.reduce(
      (latest, { from, to }) => Math.max(latest, firstArrival(this.job, from, to)),
      ofTrucks,
    );
  }

  finishAt(from: number): number {
    return this.trucks[from].length > 0 ? this.random.pick(this.trucks[from]).finish : this.aim.finish;
  }

  aimAt(aim: Aim): void {
    this.aim = aim;
  }

  /** Returns the truck's last arrival, and counts its trips that are on time in or out. */
  private drive({ from, trips }: Truck, sign: 1 | -1): number {
    const { job } = this;
    let back = job.ready[from];
    let saved = -Infinity;
    this.steps += trips.length >> 3;
    for (let k = 0; k < trips.length; k++) {
      const lane = trips[k];
      back += lane.cycle;
      // With no due times the order is free, and the longest trip will be put last.
      saved = job.hasDues ? lane.tail : Math.max(saved, lane.tail);
      if (!job.hasDues || job.due[lane.to] === Infinity || back > deadlineOf(job, lane)) continue;
      lane.onTime += sign;
      this.retime(lane);
    }
    return trips.length > 0 ? back - saved : -Infinity;
  }

  private retime(lane: Lane): void {
    if (!lane.isRetimed) this.retimed.push(lane);
    lane.isRetimed = true;
  }

  private lateOn(lane: Lane): number {
    const { job } = this;
    if (job.due[lane.to] === Infinity) return 0;
    if (job.trucks[lane.from] < Infinity) return lateOn(job, lane, lane.onTime);
    return firstArrival(job, lane.from, lane.to) > job.due[lane.to] ? lateOn(job, lane, 0) : 0;
  }

  /** Returns the truck's trips, for the change to alter. */
  private open(truck: Truck): Lane[] {
    if (truck.keptTrips) return truck.trips;
    if (this.job.hasDues) this.drive(truck, -1);
    this.touched.push(truck);
    truck.keptTrips = truck.trips;
    return (truck.trips = truck.trips.slice());
  }

  private insert(truck: Truck, lane: Lane): void {
    const { job, random } = this;
    const trips = this.open(truck);
    if (!job.hasDues) return void trips.push(lane);
    const byUrgency = random.chance(0.5)
      ? trips.findIndex((other) => deadlineOf(job, other) > deadlineOf(job, lane))
      : -1;
    trips.splice(byUrgency < 0 ? random.below(trips.length + 1) : byUrgency, 0, lane);
  }

  /** Moves a trip, swaps two, or swaps one for two. */
  shuffle(from: number): boolean {
    const { random } = this;
    const trucks = this.trucks[from];
    if (trucks.length < (this.job.hasDues ? 1 : 2)) return false;
    const one = random.pick(trucks);
    const other = random.pick(trucks);
    if (one.trips.length === 0 || (one === other && !this.job.hasDues)) return false;
    const take = (truck: Truck): Lane[] => this.open(truck).splice(random.below(truck.trips.length), 1);
    const kind = random.next();
    const given = take(one);
    const taken = kind < 0.25 ? [] : kind < 0.85 ? take(other) : [...take(other), ...take(other)];
    for (const lane of given) this.insert(other, lane);
    for (const lane of taken) this.insert(one, lane);
    return true;
  }

  /** A trip that is added takes the place of one that is dropped, where it can. */
  private followLanes(): void {
    const { touched } = this.lanes;
    for (const lane of touched)
      for (let count = lane.keptTrips - lane.trips; count > 0 && this.trucks[lane.from].length > 0; count--) {
        const trips = this.open(this.truckWith(lane));
        trips.splice(trips.lastIndexOf(lane), 1);
      }
    for (const lane of touched)
      for (let count = lane.trips - lane.keptTrips; count > 0 && this.trucks[lane.from].length > 0; count--)
        this.insert(this.truckWithRoom(lane.from), lane);
  }

  private truckWith(lane: Lane): Truck {
    const trucks = this.trucks[lane.from];
    let at = this.random.below(trucks.length);
    for (; !trucks[at].trips.includes(lane); at = (at + 1) % trucks.length)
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

  weigh(): number {
    const { job, aim } = this;
    let rise = 0;
    this.followLanes();
    for (const lane of this.lanes.touched) {
      const more = lane.trips - lane.keptTrips;
      if (job.hasDues) this.retime(lane);
      rise += more * aim.drivingWeight * lane.time;
      if (more !== 0 && job.trucks[lane.from] === Infinity)
        rise += more * strainAt(aim, firstArrival(job, lane.from, lane.to));
    }
    for (const truck of this.touched)
      rise += strainAt(aim, (truck.nextFinish = this.drive(truck, 1))) - strainAt(aim, truck.finish);
    for (const lane of this.retimed) rise += aim.lateWeight * (this.lateOn(lane) - lane.late);
    return rise;
  }

  keep(): void {
    for (let truck = this.touched.pop(); truck; truck = this.touched.pop()) {
      truck.finish = truck.nextFinish;
      truck.keptTrips = null;
    }
    for (let lane = this.retimed.pop(); lane; lane = this.retimed.pop()) {
      lane.late = this.lateOn(lane);
      lane.isRetimed = false;
    }
    this.lanes.keep();
  }

  takeBack(): void {
    for (let truck = this.touched.pop(); truck; truck = this.touched.pop()) {
      if (this.job.hasDues) this.drive(truck, -1);
      truck.trips = truck.keptTrips ?? [];
      truck.keptTrips = null;
      if (this.job.hasDues) this.drive(truck, 1);
    }
    for (let lane = this.retimed.pop(); lane; lane = this.retimed.pop()) lane.isRetimed = false;
    this.lanes.takeBack();
  }
}
