/**
 * Verifies a plan and its proof against the problem alone. The checker shares no logic with the solver,
 * searches for nothing, and counts in millionths with BigInt, so that it can be trusted after one reading.
 */
import type { Plan, ProductPlan } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { checkProducts } from './check-products';
import { checkPriorities } from './check-priorities';
import { ensure, Facts, millionths } from './facts';

export function checkPlan(problem: Problem, plan: Plan): void {
  checkProducts(problem.products, plan);
  // If one product cannot arrive sooner, neither can the whole plan, so only the slowest needs a proof.
  plan.products.forEach((part, product) => {
    if (part) checkPart(problem, part, product, product === plan.slowestProduct);
  });
}

function checkPart(problem: Problem, plan: ProductPlan, product: number, setsTheTime: boolean): void {
  const facts = new Facts(problem, product);
  const received = checkShipments(facts, plan);
  const delivered = millionths(plan.delivered);
  ensure(facts.cap(plan.ceiling, facts.demand, Infinity) === delivered, 'no plan delivers more');
  const shares = plan.shares?.map(millionths);
  ensure(!shares || problem.settings.shortage === 'proportional', 'only a shared shortage has shares');
  ensure(!shares || shares.every((share, to) => share === received[to]), 'each consumer gets its share');
  checkPriorities(facts, plan);

  const { proof, completionTime } = plan;
  if (completionTime === null || problem.settings.within !== null) {
    ensure(proof === null, 'only a fastest plan claims a proof');
  } else if (proof === null) {
    ensure(!setsTheTime, 'a fastest plan has a proof');
  } else if (proof.kind === 'commitment') {
    ensure(facts.at('min', proof.from, proof.to) > 0, 'the load in the proof is committed');
    ensure(facts.arrival(proof.from, proof.to) === completionTime, 'the committed load arrives last');
  } else {
    const counted = (quantities: readonly bigint[]): bigint[] =>
      quantities.map((quantity, to) =>
        !proof.first || facts.priority[to] <= proof.first.upTo ? quantity : 0n,
      );
    const toCounted = counted(received).reduce((a, b) => a + b, 0n);
    ensure(
      toCounted === millionths((proof.first ?? plan).delivered),
      'the proof says truly what is delivered',
    );
    ensure(
      facts.cap(proof, counted(shares ?? facts.demand), completionTime) < toCounted,
      'a faster plan delivers less',
    );
  }
}

/** Checks the shipments against the routes, supplies and demands. Returns what each consumer receives. */
function checkShipments(facts: Facts, plan: ProductPlan): bigint[] {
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
    const load = millionths(quantity);
    sent[from] += load;
    received[to] += load;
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
