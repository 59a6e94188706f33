/**
 * A small job as an integer program, whose solutions are its schedules.
 *
 * It counts how often each truck goes to each consumer, and picks its last trip. No more of the order is needed: the
 * trips that are to be on time go first, the most urgent first (Jackson, 1955), then the others, and then the last.
 * The products of a route are shared by its trips. Where they differ in size, each trip is packed by itself.
 */
import { pack } from '@shared/fleet/cargo';
import { cycleOf, firstArrival, tailOf, type Job } from '../job';
import type { Rota, Run } from '../rota';
import type { Terms } from './highs';
import { IntegerProgram } from './integer-program';

/** The trips on one route that are to be on time, or those that may be late. */
interface Service {
  readonly from: number;
  readonly to: number;
  readonly isLate: boolean;
  readonly time: number;
  readonly deadline: number;
  /** The most grains of each product, and the most trips that they could need. */
  readonly most: readonly number[];
  readonly mostTrips: number;
  /** The columns that count its trips. */
  readonly trips: number[];
  /** A column for each product: in one hold that all trips share, or in one for each trip. */
  readonly holds: number[][];
}

interface Truck {
  readonly from: number;
  readonly calls: readonly { service: Service; earlier: number; last: number }[];
}

const ones = (columns: readonly number[], coefficient = 1): Terms =>
  columns.map((column) => [column, coefficient]);

export class ExactModel extends IntegerProgram {
  readonly finish: Terms;
  readonly late: Terms;
  readonly driving: Terms;
  private readonly services: Service[] = [];
  private readonly fleet: Truck[] = [];

  /** Of the schedules that finish by `latest`. Unless it `mindsDues`, nothing counts as late. */
  constructor(
    private readonly job: Job,
    private readonly latest: number,
    mindsDues: boolean,
  ) {
    super();
    const end = this.column(latest, job.step > 0);
    for (let from = 0; from < job.rows; from++) {
      const services = job.group.flatMap((_, to) =>
        this.servicesOn(from, to, mindsDues ? job.due[to] : Infinity),
      );
      services.sort((a, b) => Number(a.isLate) - Number(b.isLate) || a.deadline - b.deadline || 0);
      if (job.trucks[from] === Infinity) for (const service of services) this.addOwnTrucks(service, end);
      else this.addTrucks(from, services, end);
      this.services.push(...services);
    }
    for (const service of this.services) this.addHolds(service);
    job.products.forEach((_, product) => this.addQuantities(product));
    this.finish = [[end, 1]];
    this.late = this.services.flatMap(({ isLate, holds }) =>
      (isLate ? holds : []).flatMap((hold) =>
        hold.map((column, product) => [column, job.products[product].lateWorth] as const),
      ),
    );
    this.driving = this.services.flatMap(({ trips, time }) => ones(trips, time));
  }

  private servicesOn(from: number, to: number, due: number): Service[] {
    const { job } = this;
    const cell = from * job.columns + to;
    const arrival = firstArrival(job, from, to);
    const most = job.products.map(({ supply, demand, maxAt }) =>
      Math.min(supply[from], demand[to], maxAt(cell)),
    );
    if (!(arrival <= this.latest) || most.every((grains) => grains === 0)) return [];
    // Each product by itself is one way to pack any part of these, so more trips are never needed.
    const mostTrips = most.reduce(
      (sum, grains, product) =>
        sum +
        (grains &&
          Math.max(1, Math.ceil(grains / Math.floor(job.capacity[from] / job.products[product].weight)))),
      0,
    );
    const time = job.time[cell];
    const kinds =
      due >= this.latest
        ? [false]
        : arrival > due
          ? [true]
          : job.trucks[from] === Infinity
            ? [false]
            : [false, true];
    return kinds.map((isLate) => ({
      from,
      to,
      isLate,
      time,
      deadline: isLate || due >= this.latest ? Infinity : due + tailOf(job, time),
      most,
      mostTrips,
      trips: [],
      holds: [],
    }));
  }

  private addOwnTrucks(service: Service, end: number): void {
    const trips = this.column(service.mostTrips);
    const isUsed = this.column(1);
    service.trips.push(trips);
    this.atMost(
      [
        [trips, 1],
        [isUsed, -service.mostTrips],
      ],
      0,
    );
    this.atMost(
      [
        [isUsed, firstArrival(this.job, service.from, service.to)],
        [end, -1],
      ],
      0,
    );
  }

  private addTrucks(from: number, services: readonly Service[], end: number): void {
    const { job, latest } = this;
    const ready = job.ready[from];
    const cycle = ({ time }: Service): number => cycleOf(job, time);
    const count = Math.min(
      job.trucks[from],
      services.reduce((sum, { mostTrips }) => sum + mostTrips, 0),
    );
    let before: Terms = [];
    for (let truck = 0; truck < count; truck++) {
      const calls = services.map((service) => {
        const room = Math.min(
          service.mostTrips,
          Math.floor((latest - ready - job.loading) / (cycle(service) || Number.MIN_VALUE) + 1e-9),
        );
        const earlier = this.column(cycle(service) === 0 ? service.mostTrips : room);
        const last = this.column(1);
        service.trips.push(earlier, last);
        return { service, earlier, last };
      });
      const lasts = calls.map(({ last }) => last);
      const cycles = calls.map(({ service, earlier }) => [earlier, cycle(service)] as const);
      const arrival: Terms = [
        ...cycles,
        ...calls.map(({ service, last }) => [last, firstArrival(job, from, service.to)] as const),
      ];
      this.atMost(ones(lasts), 1);
      for (const { service, earlier } of calls)
        this.atMost([[earlier, 1], ...ones(lasts, -service.mostTrips)], 0);
      this.atMost([...arrival, [end, -1]], 0);
      calls.forEach(
        ({ service }, k) =>
          service.deadline < Infinity && this.atMost(cycles.slice(0, k + 1), service.deadline - ready),
      );
      const lastDue = ({ deadline, time }: Service): number => Math.min(latest, deadline - tailOf(job, time));
      this.atMost([...arrival, ...calls.map(({ service, last }) => [last, -lastDue(service)] as const)], 0);
      // The trucks are alike, so only one order of them need be looked at.
      const rank = lasts.map((column, k) => [column, k + 1] as const);
      if (truck > 0) this.atMost([...rank, ...before.map(([column, k]) => [column, -k] as const)], 0);
      before = rank;
      this.fleet.push({ from, calls });
    }
  }

  private addHolds({ from, most, mostTrips, trips, holds }: Service): void {
    const { products, capacity } = this.job;
    const weights = new Set(products.filter((_, each) => most[each] > 0).map(({ weight }) => weight));
    const volume = most.reduce((sum, grains, each) => sum + grains * products[each].weight, 0);
    const addHold = (room: number, counted: readonly number[]): void => {
      const hold = most.map((grains) => this.column(grains));
      holds.push(hold);
      this.atMost(
        [
          ...hold.map((column, each) => [column, products[each].weight] as const),
          ...ones(counted, -Math.min(room, volume)),
        ],
        0,
      );
    };
    const [weight] = weights;
    if (weights.size === 1 || volume <= capacity[from])
      return addHold(volume <= capacity[from] ? volume : weight * Math.floor(capacity[from] / weight), trips);
    const used = Array.from({ length: mostTrips }, () => this.column(1));
    used.forEach((isUsed, k) => {
      addHold(capacity[from], [isUsed]);
      if (k > 0)
        this.atMost(
          [
            [isUsed, 1],
            [used[k - 1], -1],
          ],
          0,
        );
    });
    this.atMost([...ones(used), ...ones(trips, -1)], 0);
  }

  private addQuantities(product: number): void {
    const { job } = this;
    const { supply, demand, totals, isShort, mins, maxAt } = job.products[product];
    const sent = (isCounted: (service: Service) => boolean): Terms =>
      ones(this.services.filter(isCounted).flatMap(({ holds }) => holds.map((hold) => hold[product])));
    supply.forEach(
      (grains, row) =>
        grains > 0 &&
        this.atMost(
          sent(({ from }) => from === row),
          grains,
        ),
    );
    demand.forEach(
      (grains, column) =>
        grains > 0 &&
        this.keep(
          sent(({ to }) => to === column),
          isShort[job.group[column]] ? 0 : grains,
          grains,
        ),
    );
    totals.forEach(
      (grains, group) =>
        isShort[group] &&
        this.keep(
          sent(({ to }) => job.group[to] === group),
          grains,
          grains,
        ),
    );
    for (const cell of new Set([
      ...mins.keys(),
      ...this.services.map(({ from, to }) => from * job.columns + to),
    ]))
      if (mins.has(cell) || maxAt(cell) < Infinity)
        this.keep(
          sent(({ from, to }) => from * job.columns + to === cell),
          mins.get(cell) ?? 0,
          maxAt(cell),
        );
  }

  /** Trips that would carry nothing are left out. */
  rotaIn(values: readonly number[]): Rota {
    const { job } = this;
    const runs = new Map(
      this.services.map((service) => [
        service,
        service.holds.flatMap((hold) =>
          pack(
            job.products,
            hold.map((column) => values[column]),
            job.capacity[service.from],
          ).flatMap(({ count, loads }) => new Array<Run>(count).fill({ to: service.to, loads })),
        ),
      ]),
    );
    const take = (service: Service, count: number): Run[] => runs.get(service)?.splice(0, count) ?? [];
    return [
      ...this.fleet.map(({ from, calls }) => ({
        from,
        runs: [
          ...calls.flatMap(({ service, earlier }) => take(service, values[earlier])),
          ...calls.flatMap(({ service, last }) => take(service, values[last])),
        ],
      })),
      ...this.services.flatMap((service) =>
        take(service, job.trucks[service.from] === Infinity ? Infinity : 0).map((run) => ({
          from: service.from,
          runs: [run],
        })),
      ),
    ].filter((duty) => duty.runs.length > 0);
  }
}
