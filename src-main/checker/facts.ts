/** One product of the problem as the checker reads it, and the most that a cut lets through. */
import { say } from '@shared/messages/say';
import type { Cut } from '@shared/plan/plan';
import { cellsOf, forEachNumber, type FieldCells } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import { valueAt, type Problem } from '@shared/problem/problem';
import { addTimes } from '@shared/values/exact';

export function millionths(quantity: number): bigint {
  // Among many products, most quantities are zero.
  if (quantity === 0) return 0n;
  const whole = Math.floor(quantity);
  if (whole === quantity) return BigInt(whole) * 1_000_000n;
  const fraction = String(quantity).split('.')[1];
  return BigInt(whole) * 1_000_000n + BigInt(fraction.padEnd(6, '0'));
}

/** Times are sums of doubles, shown to fifteen digits. */
const ROUNDING = 1e-9;

export const isSameTime = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.max(a, b);

export function ensure(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(say('plan.failedCheck', { claim }));
}

/**
 * Lists the consumers whose time in one row is under `before`. The loop reads most of the matrix, and has its
 * own function because V8 compiles a small function sooner.
 */
function fasterAmong(
  time: Float64Array,
  rowStart: number,
  consumers: readonly number[],
  before: number,
): number[] {
  const found: number[] = [];
  for (let k = 0; k < consumers.length; k++)
    if (time[rowStart + consumers[k]] < before) found.push(consumers[k]);
  return found;
}

const numberIn = ({ dense, listed }: FieldCells, index: number): number =>
  dense ? dense[index] : numberOf(listed?.get(index));

export class Facts {
  readonly width: number;
  readonly supply: bigint[];
  readonly demand: bigint[];
  /** Each consumer's priority. A consumer that has none comes last, as Infinity. */
  readonly priority: number[];
  readonly commitments: { cell: number; load: number }[] = [];
  private readonly layers: Record<'time' | 'max' | 'min', FieldCells>;

  constructor(
    private readonly problem: Problem,
    product: number,
  ) {
    const supply = cellsOf(problem, 'supply', product);
    const demand = cellsOf(problem, 'demand', product);
    const quantity = (off: boolean, value: number): bigint => (off ? 0n : millionths(value || 0));
    this.width = problem.consumers.length;
    this.supply = problem.suppliers.map(({ off }, from) => quantity(off, numberIn(supply, from)));
    this.demand = problem.consumers.map(({ off }, to) => quantity(off, numberIn(demand, to)));
    this.priority = problem.consumers.map((_, to) => valueAt(problem, 'priority', to) || Infinity);
    this.layers = {
      time: cellsOf(problem, 'time'),
      max: cellsOf(problem, 'max', product),
      min: cellsOf(problem, 'min', product),
    };
    forEachNumber(problem, 'min', product, (load, cell) => {
      if (load > 0) this.commitments.push({ cell, load });
    });
  }

  at(layer: keyof Facts['layers'], from: number, to: number): number {
    return numberIn(this.layers[layer], from * this.width + to);
  }

  /** When a load on the route arrives, or NaN if the route cannot be used. */
  arrival(from: number, to: number): number {
    const { problem } = this;
    const arrival = addTimes(valueAt(problem, 'ready', from) || 0, this.at('time', from, to));
    const late = arrival > valueAt(problem, 'due', to) || arrival > (problem.settings.within ?? Infinity);
    return late || problem.suppliers[from].off || problem.consumers[to].off ? NaN : arrival;
  }

  /** The most that any plan whose loads all arrive before `before` can deliver, going by the cut. */
  cap(cut: Cut, demand: readonly bigint[], before: number): bigint {
    const suppliers = new Set(cut.suppliers);
    const consumers = new Set(cut.consumers);
    const time = this.problem.values.time ?? new Float64Array(0);
    let limits = 0n;
    for (let from = 0; from < this.supply.length; from++) {
      if (suppliers.has(from)) continue;
      for (const to of fasterAmong(time, from * this.width, cut.consumers, before)) {
        if (!(this.arrival(from, to) < before)) continue;
        ensure(this.at('max', from, to) >= 0, 'no unlimited route gets round the cut');
        limits += millionths(this.at('max', from, to));
      }
    }
    let countedTwice = 0n;
    // A cut may leave this term out, which only raises its cap.
    for (const { cell, load } of cut.committedElsewhere > 0 ? this.commitments : []) {
      if (suppliers.has(Math.floor(cell / this.width)) && !consumers.has(cell % this.width))
        countedTwice += millionths(load);
    }
    let cap = limits - countedTwice;
    for (const [from, quantity] of this.supply.entries()) if (suppliers.has(from)) cap += quantity;
    for (const [to, quantity] of demand.entries()) if (!consumers.has(to)) cap += quantity;
    const stated = [cut.routeLimits, cut.committedElsewhere, cut.deliverable].map(millionths);
    ensure(
      [limits, countedTwice, cap].every((figure, k) => figure === stated[k]),
      "the cut's figures are true",
    );
    return cap;
  }
}
