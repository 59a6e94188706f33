/** The linear program of bound.ts: its rows, its columns, and the bound that its dual prices prove. */
import type { Model } from 'highs';
import type { FleetProduct } from '../instance';
import type { ScoredSolution } from '../solution';
import { entriesOf } from './highs';
import { cycleOf, firstArrival, tailOf, type RelaxedInstance } from '../relaxed';

/** A column that could lower the finish by less than this is not worth adding. */
const LEAST_GAIN = 1e-7;
/** What the program pays for each truckload that it cannot yet deliver, with the known finish as 1. */
const PENALTY = 10;
const NEAREST_AT_FIRST = 2;

/** One kind of trip, whose count is a column. */
interface TripKind {
  readonly from: number;
  readonly to: number;
  readonly product: number;
  readonly volume: number;
  readonly isFull: boolean;
  readonly isLast: boolean;
}

interface Row {
  readonly index: number;
  readonly lower: number;
  readonly upper: number;
  price: number;
}

/** Rows of one sort, each made when a column first needs it. */
type Rows = (Row | undefined)[];

/**
 * Times are shares of the known finish, and volumes are in average truckloads. Only schedules that finish sooner than
 * the known finish are modelled.
 */
export class Relaxation {
  private readonly rows: Row[] = [];
  private readonly rowsBySort = {
    supply: [] as Rows,
    demand: [] as Rows,
    group: [] as Rows,
    time: [] as Rows,
    last: [] as Rows,
  };
  private readonly limits = new Map<number, Row>();
  private readonly fullTrips = new Map<number, Rows>();
  private readonly finish: number;
  private readonly truckload: number;
  /** The room that each consumer's whole demand takes. */
  private readonly needs: number[];
  /** The entries in the column of the finishing time, which the program minimises. */
  private readonly end: [row: number, coefficient: number][] = [];

  constructor(
    private readonly model: Model,
    private readonly instance: RelaxedInstance,
    private readonly least: number,
    { solution, score }: ScoredSolution,
  ) {
    const { products, rows, columns } = instance;
    this.finish = score.finish;
    this.needs = instance.group.map((_, to) =>
      products.reduce((sum, { demand, weight }) => sum + demand[to] * weight, 0),
    );
    const tripCells = solution.flatMap((vehicle) =>
      vehicle.trips.map(([{ to }]) => instance.fleets[vehicle.fleet].depot * columns + to),
    );
    this.truckload =
      products.reduce((sum, { totals, weight }) => sum + weight * totals.reduce((a, b) => a + b), 0) /
      tripCells.length;
    for (let from = 0; from < rows; from++)
      if (instance.trucks[from] > 0 && instance.trucks[from] < Infinity) this.addSupplier(from);
    model.addCol(1, least / this.finish, Infinity, entriesOf(this.end));
    products.forEach((_, each) => this.addNeeds(each));
    const cells = new Set([...tripCells, ...this.nearestRoutes()]);
    const kinds: TripKind[] = [];
    for (const cell of cells)
      this.eachKind(Math.floor(cell / columns), cell % columns, (kind) => {
        if (!kind.isLast) kinds.push(kind);
      });
    this.add(kinds);
  }

  private nearestRoutes(): number[] {
    const { rows, columns, time, products } = this.instance;
    return this.needs.flatMap((_, to) =>
      Array.from({ length: rows }, (__, from) => from * columns + to)
        .filter(
          (cell, from) =>
            time[cell] >= 0 && products.some(({ supply, demand }) => supply[from] > 0 && demand[to] > 0),
        )
        .sort((a, b) => time[a] - time[b])
        .slice(0, NEAREST_AT_FIRST),
    );
  }

  private addRow(lower: number, upper: number): Row {
    const row = { index: this.rows.length, lower, upper, price: 0 };
    this.model.addRow(lower, upper, entriesOf([]));
    this.rows.push(row);
    // A penalised column keeps the row feasible until the right columns have been added.
    if (lower > 0) this.model.addCol(PENALTY, 0, Infinity, entriesOf([[row.index, 1]]));
    return row;
  }

  /**
   * A truck can work from its ready time until the end, or not at all if it is ready later. That function of the end is
   * convex, so the row uses its chord, which is linear and lies above it.
   */
  private addSupplier(from: number): void {
    const { least, finish, instance, rowsBySort } = this;
    const atLeast = Math.max(0, least - instance.ready[from]);
    const atFinish = Math.max(0, finish - instance.ready[from]);
    const slope = (atFinish - atLeast) / (finish - least);
    const row = this.addRow(-Infinity, (atLeast - slope * least) / finish);
    rowsBySort.time[from] = row;
    this.end.push([row.index, -slope]);
    rowsBySort.last[from] = this.addRow(-Infinity, instance.trucks[from]);
  }

  private addNeeds(product: number): void {
    const { instance, rowsBySort } = this;
    const { supply, demand, totals, isShort, mins, maxAt, weight } = instance.products[product];
    const size = (quantity: number): number => (quantity * weight) / this.truckload;
    for (const [from, quantity] of supply.entries())
      if (quantity > 0)
        rowsBySort.supply[product * instance.rows + from] = this.addRow(-Infinity, size(quantity));
    for (const [to, quantity] of demand.entries())
      if (quantity > 0)
        rowsBySort.demand[product * instance.columns + to] = this.addRow(
          isShort[instance.group[to]] ? -Infinity : size(quantity),
          size(quantity),
        );
    for (const [group, quantity] of totals.entries())
      if (isShort[group])
        rowsBySort.group[product * totals.length + group] = this.addRow(size(quantity), Infinity);
    for (const [cell, quantity] of mins)
      this.limits.set(product * instance.time.length + cell, this.addRow(size(quantity), size(maxAt(cell))));
  }

  private eachKind(from: number, to: number, visit: (kind: TripKind) => void): void {
    const { instance } = this;
    if (!(firstArrival(instance, from, to) < this.finish)) return;
    const cell = from * instance.columns + to;
    const capacity = instance.capacity[from];
    const most = ({ supply, demand, maxAt }: FleetProduct): number =>
      Math.min(supply[from], demand[to], maxAt(cell));
    const possible = instance.products.reduce((sum, own) => sum + most(own) * own.weight, 0);
    const rest = Math.min(possible, this.needs[to] % capacity || capacity);
    instance.products.forEach((own, product) => {
      if (most(own) === 0) return;
      if (instance.trucks[from] === Infinity)
        return visit({ from, to, product, volume: this.truckload, isFull: false, isLast: false });
      for (const isLast of [false, true]) {
        visit({ from, to, product, volume: rest, isFull: false, isLast });
        if (rest < Math.min(possible, capacity))
          visit({ from, to, product, volume: capacity, isFull: true, isLast });
      }
    });
  }

  /** A missing row has no price, so the rows for a max and for full trips are made only when a column is added. */
  private makeRowsFor({ from, to, product, isFull }: TripKind): void {
    const { instance } = this;
    const { maxAt, weight } = instance.products[product];
    const cell = from * instance.columns + to;
    const capacity = instance.capacity[from];
    const key = product * instance.time.length + cell;
    if (maxAt(cell) < Infinity && !this.limits.has(key))
      this.limits.set(key, this.addRow(-Infinity, (maxAt(cell) * weight) / this.truckload));
    if (!isFull) return;
    const full = this.fullTrips.get(capacity) ?? [];
    full[to] ??= this.addRow(-Infinity, Math.floor(this.needs[to] / capacity));
    this.fullTrips.set(capacity, full);
  }

  /** Adds up `term` over the rows that the kind's column may be in. */
  private sumOver(
    { from, to, product, volume, isFull, isLast }: TripKind,
    term: (row: Row | undefined, coefficient: number) => number,
  ): number {
    const { instance, rowsBySort } = this;
    const cell = from * instance.columns + to;
    const size = volume / this.truckload;
    const busy = cycleOf(instance, from, to) - (isLast ? tailOf(instance, from, to) : 0);
    return (
      term(rowsBySort.supply[product * instance.rows + from], size) +
      term(rowsBySort.demand[product * instance.columns + to], size) +
      term(rowsBySort.group[product * instance.products[product].totals.length + instance.group[to]], size) +
      term(this.limits.get(product * instance.time.length + cell), size) +
      term(isFull ? this.fullTrips.get(instance.capacity[from])?.[to] : undefined, 1) +
      term(rowsBySort.time[from], busy / instance.trucks[from] / this.finish) +
      term(isLast ? rowsBySort.last[from] : undefined, 1)
    );
  }

  add(kinds: readonly TripKind[]): void {
    for (const kind of kinds) {
      const terms: [number, number][] = [];
      this.makeRowsFor(kind);
      this.sumOver(kind, (row, coefficient) => {
        if (row) terms.push([row.index, coefficient]);
        return 0;
      });
      this.model.addCol(0, 0, Infinity, entriesOf(terms));
    }
  }

  /** The bound that the prices give, and for each demand the kind of trip that they favour most. */
  price(duals: Float64Array): { value: number; wanted: TripKind[] } {
    const { instance, rows } = this;
    let value = 0;
    for (const row of rows) {
      const side = duals[row.index] > 0 ? row.lower : row.upper;
      row.price = Number.isFinite(side) ? duals[row.index] || 0 : 0;
      value += row.price && row.price * side;
    }
    const earned = (row: Row | undefined, coefficient: number): number => (row ? row.price * coefficient : 0);
    const ofEnd = this.end.reduce((left, [row, coefficient]) => left - earned(rows[row], coefficient), 1);
    value += ofEnd * (ofEnd > 0 ? this.least / this.finish : 1);
    const wanted: TripKind[] = [];
    for (let to = 0; to < instance.columns; to++) {
      const best: { kind: TripKind; gain: number }[] = [];
      for (let from = 0; from < instance.rows; from++)
        this.eachKind(from, to, (kind) => {
          const gain = this.sumOver(kind, earned) / kind.volume;
          if (gain > (best[kind.product]?.gain ?? 0)) best[kind.product] = { kind, gain };
        });
      best.forEach(({ kind, gain }, product) => {
        const loss = gain * instance.products[product].demand[to] * instance.products[product].weight;
        value -= loss;
        if (loss > LEAST_GAIN) wanted.push(kind);
      });
    }
    return { value, wanted };
  }
}
