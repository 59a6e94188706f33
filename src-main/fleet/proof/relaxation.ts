/** The linear program of bound.ts: its rows, its columns, and what its prices prove. */
import type { Model } from 'highs';
import { cycleOf, firstArrival, tailOf, type Job, type JobProduct } from '../job';
import type { Scored } from '../rota';
import { entriesOf } from './highs';

/** A column that could lower the end by less is not worth adding. */
const LEAST_GAIN = 1e-7;
/** What the program pays for each truckload that it cannot yet deliver, with the known finish as 1. */
const PENALTY = 10;
const NEAREST_AT_FIRST = 2;

/** One kind of trip, whose count is a column. */
interface Kind {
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

/** Times are shares of the known finish, and volumes are in usual truckloads. Only schedules that finish sooner count. */
export class Relaxation {
  private readonly rows: Row[] = [];
  private readonly sorts = {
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
  /** The column of the end's terms. */
  private readonly end: [row: number, coefficient: number][] = [];

  constructor(
    private readonly model: Model,
    private readonly job: Job,
    private readonly least: number,
    { rota, score }: Scored,
  ) {
    const { products, rows, columns } = job;
    this.finish = score.finish;
    this.needs = job.group.map((_, to) =>
      products.reduce((sum, { demand, weight }) => sum + demand[to] * weight, 0),
    );
    const runs = rota.flatMap((duty) => duty.runs.map(({ to }) => duty.from * columns + to));
    this.truckload =
      products.reduce((sum, { totals, weight }) => sum + weight * totals.reduce((a, b) => a + b), 0) /
      runs.length;
    for (let from = 0; from < rows; from++)
      if (job.trucks[from] > 0 && job.trucks[from] < Infinity) this.addSupplier(from);
    model.addCol(1, least / this.finish, Infinity, entriesOf(this.end));
    products.forEach((_, each) => this.addNeeds(each));
    const cells = new Set([...runs, ...this.nearestRoutes()]);
    const kinds: Kind[] = [];
    for (const cell of cells)
      this.eachKind(Math.floor(cell / columns), cell % columns, (kind) => kind.isLast || kinds.push(kind));
    this.add(kinds);
  }

  private nearestRoutes(): number[] {
    const { rows, columns, time, products } = this.job;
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
    // Something must meet it until the right columns have come.
    if (lower > 0) this.model.addCol(PENALTY, 0, Infinity, entriesOf([[row.index, 1]]));
    return row;
  }

  /** A truck has from its ready time to the end, or no time if that is later. The chord lies above that, and is linear. */
  private addSupplier(from: number): void {
    const { least, finish, job, sorts } = this;
    const [atLeast, atFinish] = [least, finish].map((end) => Math.max(0, end - job.ready[from]));
    const slope = (atFinish - atLeast) / (finish - least);
    const row = (sorts.time[from] = this.addRow(-Infinity, (atLeast - slope * least) / finish));
    this.end.push([row.index, -slope]);
    sorts.last[from] = this.addRow(-Infinity, job.trucks[from]);
  }

  private addNeeds(product: number): void {
    const { job, sorts } = this;
    const { supply, demand, totals, isShort, mins, maxAt, weight } = job.products[product];
    const size = (grains: number): number => (grains * weight) / this.truckload;
    for (const [from, grains] of supply.entries())
      if (grains > 0) sorts.supply[product * job.rows + from] = this.addRow(-Infinity, size(grains));
    for (const [to, grains] of demand.entries())
      if (grains > 0)
        sorts.demand[product * job.columns + to] = this.addRow(
          isShort[job.group[to]] ? -Infinity : size(grains),
          size(grains),
        );
    for (const [group, grains] of totals.entries())
      if (isShort[group]) sorts.group[product * totals.length + group] = this.addRow(size(grains), Infinity);
    for (const [cell, grains] of mins)
      this.limits.set(product * job.time.length + cell, this.addRow(size(grains), size(maxAt(cell))));
  }

  private eachKind(from: number, to: number, visit: (kind: Kind) => void): void {
    const { job } = this;
    if (!(firstArrival(job, from, to) < this.finish)) return;
    const cell = from * job.columns + to;
    const capacity = job.capacity[from];
    const most = ({ supply, demand, maxAt }: JobProduct): number =>
      Math.min(supply[from], demand[to], maxAt(cell));
    const possible = job.products.reduce((sum, own) => sum + most(own) * own.weight, 0);
    const rest = Math.min(possible, this.needs[to] % capacity || capacity);
    job.products.forEach((own, product) => {
      if (most(own) === 0) return;
      if (job.trucks[from] === Infinity)
        return visit({ from, to, product, volume: this.truckload, isFull: false, isLast: false });
      for (const isLast of [false, true]) {
        visit({ from, to, product, volume: rest, isFull: false, isLast });
        if (rest < Math.min(possible, capacity))
          visit({ from, to, product, volume: capacity, isFull: true, isLast });
      }
    });
  }

  /** A row that is not there yet has no price, so only a column that is added needs these. */
  private makeRowsFor({ from, to, product, isFull }: Kind): void {
    const { job } = this;
    const { maxAt, weight } = job.products[product];
    const cell = from * job.columns + to;
    const capacity = job.capacity[from];
    const key = product * job.time.length + cell;
    if (maxAt(cell) < Infinity && !this.limits.has(key))
      this.limits.set(key, this.addRow(-Infinity, (maxAt(cell) * weight) / this.truckload));
    if (!isFull) return;
    const full = this.fullTrips.get(capacity) ?? [];
    full[to] ??= this.addRow(-Infinity, Math.floor(this.needs[to] / capacity));
    this.fullTrips.set(capacity, full);
  }

  /** Adds up `term` over the rows that the kind's column may be in. */
  private sumOver(
    { from, to, product, volume, isFull, isLast }: Kind,
    term: (row: Row | undefined, coefficient: number) => number,
  ): number {
    const { job, sorts } = this;
    const cell = from * job.columns + to;
    const size = volume / this.truckload;
    const busy = cycleOf(job, job.time[cell]) - (isLast ? tailOf(job, job.time[cell]) : 0);
    return (
      term(sorts.supply[product * job.rows + from], size) +
      term(sorts.demand[product * job.columns + to], size) +
      term(sorts.group[product * job.products[product].totals.length + job.group[to]], size) +
      term(this.limits.get(product * job.time.length + cell), size) +
      term(isFull ? this.fullTrips.get(job.capacity[from])?.[to] : undefined, 1) +
      term(sorts.time[from], busy / job.trucks[from] / this.finish) +
      term(isLast ? sorts.last[from] : undefined, 1)
    );
  }

  add(kinds: readonly Kind[]): void {
    for (const kind of kinds) {
      const terms: [number, number][] = [];
      this.makeRowsFor(kind);
      this.sumOver(kind, (row, coefficient) => (row ? terms.push([row.index, coefficient]) : 0));
      this.model.addCol(0, 0, Infinity, entriesOf(terms));
    }
  }

  /** The bound that the prices give, and for each demand the kind of trip that they favour most. */
  price(duals: Float64Array): { value: number; wanted: Kind[] } {
    const { job, rows } = this;
    let value = 0;
    for (const row of rows) {
      const side = duals[row.index] > 0 ? row.lower : row.upper;
      row.price = Number.isFinite(side) ? duals[row.index] || 0 : 0;
      value += row.price && row.price * side;
    }
    const earned = (row: Row | undefined, coefficient: number): number => (row ? row.price * coefficient : 0);
    const ofEnd = this.end.reduce((left, [row, coefficient]) => left - earned(rows[row], coefficient), 1);
    value += ofEnd * (ofEnd > 0 ? this.least / this.finish : 1);
    const wanted: Kind[] = [];
    for (let to = 0; to < job.columns; to++) {
      const best: { kind: Kind; gain: number }[] = [];
      for (let from = 0; from < job.rows; from++)
        this.eachKind(from, to, (kind) => {
          const gain = this.sumOver(kind, earned) / kind.volume;
          if (gain > (best[kind.product]?.gain ?? 0)) best[kind.product] = { kind, gain };
        });
      best.forEach(({ kind, gain }, product) => {
        const loss = gain * job.products[product].demand[to] * job.products[product].weight;
        value -= loss;
        if (loss > LEAST_GAIN) wanted.push(kind);
      });
    }
    return { value, wanted };
  }
}
