/**
 * A small instance as an integer program, whose solutions are the schedules.
 *
 * The program counts how often each truck goes to each consumer, and picks each truck's last trip. That fixes the
 * order: the others go first, the most urgent first (Jackson, 1955). No stop may be late.
 * A route's trips share its products. Where the products differ in size, each trip is packed by
 * itself.
 */
import { pack } from '@shared/fleet/cargo';
import type { FleetSolution, LoadedStop } from '../solution';
import type { Terms } from './highs';
import { IntegerProgram } from './integer-program';
import { cycleOf, firstArrival, tailOf, type RelaxedInstance } from '../relaxed';

/** The trips on one route. */
interface Service {
  readonly from: number;
  readonly to: number;
  /** When the truck must be back, for the trip to have been on time. */
  readonly deadline: number;
  /** The largest scaled quantity of each product, and the most trips that such a load could need. */
  readonly most: readonly number[];
  readonly mostTrips: number;
  /** The columns that count the service's trips. */
  readonly trips: number[];
  /** A hold has a column for each product's quantity. Either all the trips share one hold, or each trip has its own. */
  readonly holds: number[][];
}

interface Truck {
  readonly from: number;
  /** For each service, the columns that count the truck's earlier trips and its last trip. */
  readonly counts: readonly { service: Service; earlier: number; last: number }[];
}

const ones = (columns: readonly number[], coefficient = 1): Terms =>
  columns.map((column) => [column, coefficient]);

export class ExactModel extends IntegerProgram {
  readonly finish: Terms;
  readonly driving: Terms;
  private readonly services: Service[] = [];
  private readonly fleet: Truck[] = [];

  /** Models the schedules that finish by `latest`. */
  constructor(
    private readonly instance: RelaxedInstance,
    private readonly latest: number,
  ) {
    super();
    const end = this.column(latest, instance.step > 0);
    for (let from = 0; from < instance.rows; from++) {
      const services = instance.group.flatMap((_, to) => this.serviceOn(from, to) ?? []);
      services.sort((a, b) => a.deadline - b.deadline || 0);
      if (instance.trucks[from] === Infinity)
        for (const service of services) this.addUnlimitedTrucks(service, end);
      else this.addTrucks(from, services, end);
      this.services.push(...services);
    }
    for (const service of this.services) this.addHolds(service);
    instance.products.forEach((_, product) => this.addQuantities(product));
    this.finish = [[end, 1]];
    this.driving = this.services.flatMap(({ trips, from, to }) =>
      ones(trips, instance.time[from * instance.columns + to] + instance.back[from * instance.columns + to]),
    );
  }

  private serviceOn(from: number, to: number): Service | null {
    const { instance } = this;
    const due = instance.due[to];
    const cell = from * instance.columns + to;
    const arrival = firstArrival(instance, from, to);
    const most = instance.products.map(({ supply, demand, maxAt }) =>
      Math.min(supply[from], demand[to], maxAt(cell)),
    );
    if (!(arrival <= Math.min(this.latest, due)) || most.every((quantity) => quantity === 0)) return null;
    // Packing each product by itself can carry any part of the load, so more trips are never needed.
    const mostTrips = most.reduce(
      (sum, quantity, product) =>
        sum +
        (quantity &&
          Math.max(
            1,
            Math.ceil(quantity / Math.floor(instance.capacity[from] / instance.products[product].weight)),
          )),
      0,
    );
    const deadline = due >= this.latest ? Infinity : due + tailOf(instance, from, to);
    return { from, to, deadline, most, mostTrips, trips: [], holds: [] };
  }

  /** For a supplier with as many trucks as it needs, where each trip has a truck of its own. */
  private addUnlimitedTrucks(service: Service, end: number): void {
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
        [isUsed, firstArrival(this.instance, service.from, service.to)],
        [end, -1],
      ],
      0,
    );
  }

  private addTrucks(from: number, services: readonly Service[], end: number): void {
    const { instance, latest } = this;
    const ready = instance.ready[from];
    const cycle = ({ to }: Service): number => cycleOf(instance, from, to);
    const count = Math.min(
      instance.trucks[from],
      services.reduce((sum, { mostTrips }) => sum + mostTrips, 0),
    );
    let before: Terms = [];
    for (let truck = 0; truck < count; truck++) {
      const counts = services.map((service) => {
        const room = Math.min(
          service.mostTrips,
          Math.floor((latest - ready - instance.loading) / (cycle(service) || Number.MIN_VALUE) + 1e-9),
        );
        const earlier = this.column(cycle(service) === 0 ? service.mostTrips : room);
        const last = this.column(1);
        service.trips.push(earlier, last);
        return { service, earlier, last };
      });
      const lasts = counts.map(({ last }) => last);
      const cycles = counts.map(({ service, earlier }) => [earlier, cycle(service)] as const);
      const arrival: Terms = [
        ...cycles,
        ...counts.map(({ service, last }) => [last, firstArrival(instance, from, service.to)] as const),
      ];
      this.atMost(ones(lasts), 1);
      for (const { service, earlier } of counts)
        this.atMost([[earlier, 1], ...ones(lasts, -service.mostTrips)], 0);
      this.atMost([...arrival, [end, -1]], 0);
      counts.forEach(({ service }, k) => {
        if (service.deadline < Infinity) this.atMost(cycles.slice(0, k + 1), service.deadline - ready);
      });
      const lastDue = ({ to }: Service): number => Math.min(latest, instance.due[to]);
      this.atMost([...arrival, ...counts.map(({ service, last }) => [last, -lastDue(service)] as const)], 0);
      // The trucks are alike, so only one order of them need be looked at.
      const rank = lasts.map((column, k) => [column, k + 1] as const);
      if (truck > 0) this.atMost([...rank, ...before.map(([column, k]) => [column, -k] as const)], 0);
      before = rank;
      this.fleet.push({ from, counts });
    }
  }

  private addHolds({ from, most, mostTrips, trips, holds }: Service): void {
    const { products, capacity } = this.instance;
    const weights = new Set(products.filter((_, each) => most[each] > 0).map(({ weight }) => weight));
    const volume = most.reduce((sum, quantity, each) => sum + quantity * products[each].weight, 0);
    const addHold = (room: number, counted: readonly number[]): void => {
      const hold = most.map((quantity) => this.column(quantity));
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
    const { instance } = this;
    const { supply, demand, totals, isShort, mins, maxAt } = instance.products[product];
    const sent = (isCounted: (service: Service) => boolean): Terms =>
      ones(this.services.filter(isCounted).flatMap(({ holds }) => holds.map((hold) => hold[product])));
    supply.forEach((quantity, row) => {
      const terms = sent(({ from }) => from === row);
      if (quantity > 0) this.atMost(terms, quantity);
    });
    demand.forEach((quantity, column) => {
      const terms = sent(({ to }) => to === column);
      if (quantity > 0) this.between(terms, isShort[instance.group[column]] ? 0 : quantity, quantity);
    });
    totals.forEach((quantity, group) => {
      const terms = sent(({ to }) => instance.group[to] === group);
      if (isShort[group]) this.between(terms, quantity, quantity);
    });
    for (const cell of new Set([
      ...mins.keys(),
      ...this.services.map(({ from, to }) => from * instance.columns + to),
    ]))
      if (mins.has(cell) || maxAt(cell) < Infinity)
        this.between(
          sent(({ from, to }) => from * instance.columns + to === cell),
          mins.get(cell) ?? 0,
          maxAt(cell),
        );
  }

  /** Reads the solution from the columns' values. Trips that would carry nothing are left out. */
  solutionIn(values: readonly number[]): FleetSolution {
    const { instance } = this;
    const packed = new Map(
      this.services.map((service) => [
        service,
        service.holds.flatMap((hold) =>
          pack(
            instance.products,
            hold.map((column) => values[column]),
            instance.capacity[service.from],
          ).flatMap(({ count, loads }) => new Array<LoadedStop>(count).fill({ to: service.to, loads })),
        ),
      ]),
    );
    const take = (service: Service, count: number): LoadedStop[] =>
      packed.get(service)?.splice(0, count) ?? [];
    const days = [
      ...this.fleet.map(({ from, counts }) => ({
        from,
        stops: [
          ...counts.flatMap(({ service, earlier }) => take(service, values[earlier])),
          ...counts.flatMap(({ service, last }) => take(service, values[last])),
        ],
      })),
      ...this.services.flatMap((service) =>
        take(service, instance.trucks[service.from] === Infinity ? Infinity : 0).map((stop) => ({
          from: service.from,
          stops: [stop],
        })),
      ),
    ].filter(({ stops }) => stops.length > 0);
    // The program takes a depot's vehicles to be alike, so any that is still free will do.
    const free = instance.fleets.map(({ count }) => count);
    return days.map(({ from, stops }) => {
      const fleet = instance.fleets.findIndex(({ depot }, k) => depot === from && free[k] > 0);
      free[fleet]--;
      return { fleet, trips: stops.map((stop) => [stop]) };
    });
  }
}
