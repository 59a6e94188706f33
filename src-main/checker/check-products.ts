/** Verifies that a plan is its products' parts put together. Each part is then checked by itself. */
import type { OfProduct, Plan, ProductPlan } from '@shared/plan/plan';
import type { Product } from '@shared/problem/problem';
import { ensure, millionths } from './facts';

/** A total may be rounded to fifteen digits, and so may each of its parts. */
const ROUNDING = 1e-12;

export function checkProducts(products: readonly Product[], plan: Plan): void {
  const { products: plans, slowestProduct } = plan;
  ensure(
    plans.length === products.length &&
      products.every(({ off }, product) => off === (plans[product] === null)),
    'it has a part for each product that is switched on',
  );
  for (const list of ['shipments', 'unmet', 'leftover'] as const) {
    checkList(
      plan[list],
      plans.map((part) => part?.[list] ?? []),
    );
  }
  const parts = plans.filter((part) => part !== null);
  checkSums(plan, parts);

  const { completionTime } = plan;
  ensure(
    parts.every((part) => (part.completionTime ?? -1) <= (completionTime ?? -1)),
    'all products arrive by the completion time',
  );
  ensure(
    parts.every((part) => !part.proof || part.completionTime === completionTime),
    'only a product that sets the time claims a proof',
  );
  ensure((slowestProduct === null) === (completionTime === null), 'it names the product that sets the time');
  const slowest = slowestProduct === null ? parts[0] : plans[slowestProduct];
  ensure(slowest?.completionTime === completionTime, 'it finishes with the product that sets the time');
  ensure(isSame(plan.proof, slowest.proof), 'its proof is that of the product that sets the time');
}

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

function checkList(whole: readonly OfProduct[], parts: readonly (readonly OfProduct[])[]): void {
  const isLabelled = parts.every((own, product) => own.every((item) => item.product === product));
  const items = parts.flat();
  const agree = items.length === whole.length && items.every((item, k) => isSame(item, whole[k]));
  ensure(isLabelled && agree, 'its lists are those of its parts, each under its product');
}

function checkSums(plan: Plan, parts: readonly ProductPlan[]): void {
  const delivered = parts.reduce((sum, part) => sum + millionths(part.delivered), 0n);
  ensure(plan.delivered === Number(`${delivered}e-6`), 'the products add up');
  ensure((plan.status === 'short') === plan.unmet.length > 0, 'its status is true');
  for (const total of ['totalLoadTime', 'totalCost'] as const) {
    const sum = parts.reduce((soFar, part) => soFar + (part[total] ?? 0), 0);
    ensure(Math.abs((plan[total] ?? 0) - sum) <= sum * ROUNDING, 'the totals add up');
  }
}
