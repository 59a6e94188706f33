/**
 * Verifies a plan and its proof against the problem alone. It shares no logic with the solver, searches
 * for nothing, and counts in millionths with BigInt, so that it can be trusted after one reading.
 */
import type { Cut, Plan } from '@shared/plan/plan';
import { valueAt, type Field, type Problem } from '@shared/problem/problem';
import { addTimes } from '@shared/values/exact';

function millionths(quantity: number): bigint {
  const whole = Math.floor(quantity);
  if (whole === quantity) return BigInt(whole) * 1_000_000n;
  const fraction = String(quantity).split('.')[1];
  return BigInt(whole) * 1_000_000n + BigInt(fraction.padEnd(6, '0'));
}

function ensure(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`The plan failed its check, and is withheld: ${claim}.`);
}

export function checkPlan(problem: Problem, plan: Plan): void {
  const facts = new Facts(problem);
  const received = checkShipments(facts, plan);
  const delivered = millionths(plan.delivered);
  ensure(facts.cap(plan.ceiling, facts.demand, Infinity) === delivered, 'no plan delivers more');
  const shares = plan.shares?.map(millionths);
  ensure(!shares || shares.every((share, to) => share === received[to]), 'each consumer gets its share');

  const { proof, completionTime } = plan;
  if (completionTime === null || problem.settings.within !== null) {
    ensure(proof === null, 'only a fastest plan claims a proof');
  } else if (proof?.kind === 'commitment') {
    ensure(facts.at('min', proof.from, proof.to) > 0, 'the load in the proof is committed');
    ensure(facts.arrival(proof.from, proof.to) === completionTime, 'the committed load arrives last');
  } else {
    ensure(proof !== null, 'a fastest plan has a proof');
    ensure(
      facts.cap(proof, shares ?? facts.demand, completionTime) < delivered,
      'a faster plan delivers less',
    );
  }
}

/** Returns what each consumer receives. */
function checkShipments(facts: Facts, plan: Plan): bigint[] {
  const sent = facts.supply.map(() => 0n);
  const received = facts.demand.map(() => 0n);
  const loads = new Map<number, number>();
  let latest: number | null = null;
  for (const { from, to, quantity, time, arrival } of plan.shipments) {
    ensure(quantity > 0 && !loads.has(from * facts.width + to), 'each route has one positive load');
    ensure(
      time === facts.at('time', from, to) && arrival === facts.arrival(from, to),
      'each route is usable',
    );
    ensure(!(quantity > facts.at('max', from, to)), 'no load passes its max');
    loads.set(from * facts.width + to, quantity);
    sent[from] += millionths(quantity);
    received[to] += millionths(quantity);
    latest = Math.max(latest ?? 0, arrival);
  }
  ensure(
    facts.commitments.every(({ cell, load }) => (loads.get(cell) ?? 0) >= load),
    'every commitment is kept',
  );
  ensure(latest === plan.completionTime, 'it finishes with its last arrival');
  ensure(sent.reduce((a, b) => a + b, 0n) === millionths(plan.delivered), 'the loads add up');
  ensure((plan.status === 'short') === plan.unmet.length > 0, 'its status is true');

  const ordered = [...received];
  for (const { supplier, quantity } of plan.leftover) sent[supplier] += millionths(quantity);
  for (const { consumer, quantity } of plan.unmet) ordered[consumer] += millionths(quantity);
  ensure(
    [...plan.leftover, ...plan.unmet].every(({ quantity }) => quantity > 0),
    'what is left or unmet is positive',
  );
  ensure(
    sent.every((total, from) => total === facts.supply[from]),
    'each supply is shipped or left over',
  );
  ensure(
    ordered.every((total, to) => total === facts.demand[to]),
    'each demand is delivered or unmet',
  );
  return received;
}

class Facts {
  readonly width: number;
  readonly supply: bigint[];
  readonly demand: bigint[];
  readonly commitments: { cell: number; load: number }[] = [];

  constructor(private readonly problem: Problem) {
    const quantity = (field: Field, off: boolean, index: number): bigint =>
      off ? 0n : millionths(valueAt(problem, field, index) || 0);
    this.width = problem.consumers.length;
    this.supply = problem.suppliers.map(({ off }, from) => quantity('supply', off, from));
    this.demand = problem.consumers.map(({ off }, to) => quantity('demand', off, to));
    problem.values.min?.forEach((load, cell) => load > 0 && this.commitments.push({ cell, load }));
  }

  at(field: Field, from: number, to: number): number {
    return valueAt(this.problem, field, from * this.width + to);
  }

  /** NaN if the route cannot be used. */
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
      for (const to of cut.consumers) {
        if (!(time[from * this.width + to] < before && this.arrival(from, to) < before)) continue;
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
    this.supply.forEach((quantity, from) => (cap += suppliers.has(from) ? quantity : 0n));
    demand.forEach((quantity, to) => (cap += consumers.has(to) ? 0n : quantity));
    const stated = [cut.routeLimits, cut.committedElsewhere, cut.deliverable].map(millionths);
    ensure(
      [limits, countedTwice, cap].every((figure, k) => figure === stated[k]),
      "the cut's figures are true",
    );
    return cap;
  }
}
