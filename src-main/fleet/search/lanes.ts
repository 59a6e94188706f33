/** What is sent on each route, as the search changes it. A change is tried, and is then kept or taken back. */
import { pack, trucksIn } from '@shared/fleet/cargo';
import { cycleOf, tailOf, type Job } from '../job';

export class Lane {
  readonly cell: number;
  readonly time: number;
  readonly cycle: number;
  readonly tail: number;
  /** Grains of each product, and the room that they take. */
  readonly loads: number[] = [];
  volume = 0;
  /** The trips that the load needs now, and those that it needed before the change. */
  trips = 0;
  keptTrips = 0;
  isTouched = false;
  /** These are the timetable's to keep. */
  onTime = 0;
  late = 0;
  isRetimed = false;

  constructor(
    job: Job,
    readonly from: number,
    readonly to: number,
  ) {
    this.cell = from * job.columns + to;
    this.time = job.time[this.cell];
    this.cycle = cycleOf(job, this.time);
    this.tail = tailOf(job, this.time);
    for (let product = 0; product < job.products.length; product++) this.loads.push(0);
  }
}

export interface Consignment {
  readonly from: number;
  readonly to: number;
  readonly loads: readonly number[];
}

export class Lanes {
  /** Those that have a load. */
  readonly from: Lane[][];
  readonly to: Lane[][];
  /** By product, and then by place. */
  readonly spare: number[][];
  readonly unmet: number[][];
  /** Those that the change has altered. */
  readonly touched: Lane[] = [];
  /** Of the change: a lane, a product and a number of grains for each step. */
  private readonly log = { lanes: [] as Lane[], numbers: [] as number[], length: 0 };
  private readonly isUniform: boolean;

  constructor(
    readonly job: Job,
    consignments: readonly Consignment[],
  ) {
    this.from = Array.from({ length: job.rows }, () => []);
    this.to = Array.from({ length: job.columns }, () => []);
    this.spare = job.products.map(({ supply }) => [...supply]);
    this.unmet = job.products.map(({ demand }) => [...demand]);
    this.isUniform = job.products.every(({ weight }) => weight === 1);
    for (const { from, to, loads } of consignments) {
      loads.forEach((grains, product) => grains > 0 && this.add(this.laneOf(from, to), product, grains));
      this.countTrips();
      this.keep();
    }
  }

  get all(): Lane[] {
    return this.from.flat();
  }

  /** Undefined if it has no load and is not part of the change. */
  find(from: number, to: number): Lane | undefined {
    const { touched } = this;
    const lanes = this.to[to];
    for (let k = 0; k < lanes.length; k++) if (lanes[k].from === from) return lanes[k];
    for (let k = 0; k < touched.length; k++)
      if (touched[k].from === from && touched[k].to === to) return touched[k];
    return undefined;
  }

  laneOf(from: number, to: number): Lane {
    return this.find(from, to) ?? new Lane(this.job, from, to);
  }

  /** It may overdraw a supplier or overfill a consumer, for a later step to mend. */
  add(lane: Lane, product: number, grains: number): void {
    const { log } = this;
    if (!lane.isTouched) this.touched.push(lane);
    lane.isTouched = true;
    log.lanes[log.length] = lane;
    log.numbers[2 * log.length] = product;
    log.numbers[2 * log.length++ + 1] = grains;
    this.shift(lane, product, grains);
  }

  private shift(lane: Lane, product: number, grains: number): void {
    lane.loads[product] += grains;
    lane.volume += grains * this.job.products[product].weight;
    this.spare[product][lane.from] -= grains;
    this.unmet[product][lane.to] -= grains;
  }

  countTrips(): void {
    for (const lane of this.touched) {
      const capacity = this.job.capacity[lane.from];
      if (lane.volume <= capacity) lane.trips = Math.sign(lane.volume);
      else
        lane.trips = this.isUniform
          ? Math.ceil(lane.volume / capacity)
          : trucksIn(pack(this.job.products, lane.loads, capacity));
    }
  }

  keep(): void {
    for (let lane = this.touched.pop(); lane; lane = this.touched.pop()) {
      if (lane.keptTrips === 0 && lane.trips > 0) {
        this.from[lane.from].push(lane);
        this.to[lane.to].push(lane);
      } else if (lane.keptTrips > 0 && lane.trips === 0) {
        drop(this.from[lane.from], lane);
        drop(this.to[lane.to], lane);
      }
      lane.keptTrips = lane.trips;
      lane.isTouched = false;
    }
    this.log.length = 0;
  }

  takeBack(): void {
    const { log } = this;
    for (let k = 0; k < log.length; k++)
      this.shift(log.lanes[k], log.numbers[2 * k], -log.numbers[2 * k + 1]);
    for (let lane = this.touched.pop(); lane; lane = this.touched.pop()) {
      lane.trips = lane.keptTrips;
      lane.isTouched = false;
    }
    log.length = 0;
  }
}

function drop(lanes: Lane[], lane: Lane): void {
  lanes[lanes.indexOf(lane)] = lanes[lanes.length - 1];
  lanes.pop();
}
