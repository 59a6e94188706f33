/** Checks the current plan, which the user follows today, against the problem, and compares it with a new plan. */
import { faultSentence } from '@shared/plan/change-wording';
import type {
  AllDeliveries,
  Assessment,
  Comparison,
  CurrentFault,
  Deliveries,
  LoadCycle,
  ProductComparison,
} from '@shared/plan/plan';
import { denseNumbers, forEachNumber, quantityAt } from '@shared/problem/cells';
import { SIDES } from '@shared/problem/fields';
import { arrivalOf, obstacleTo } from '@shared/problem/obstacles';
import { cellOf, routeAt, routeOf, type Problem } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { exactSum, mostDecimalPlaces } from '@shared/values/exact';
import { cyclesOf, scaledLoads, sum, sumOfLoads, type CellCycle, type Loads } from '../solver';
import { joined } from './all-products';

export function toLoadCycle(
  { cycle, amount }: CellCycle,
  columns: number,
  scale: number,
  product: number,
): LoadCycle {
  return {
    cycle: cycle.map((cell, corner) => ({
      ...routeAt(cell, columns),
      sign: corner % 2 === 0 ? -1 : 1,
    })),
    amount: amount / scale,
    product,
  };
}

export const assessCurrent = (problem: Problem): Assessment =>
  combineAssessments(
    activeProducts(problem).map((product) =>
      assessProduct(problem, denseNumbers(problem, 'current', product), product),
    ),
  );

export function compareWithCurrent(problem: Problem, plan: AllDeliveries): Comparison {
  const products = plan.products.map((part, product) => part && compareProduct(problem, part, product));
  const parts = products.filter((part) => part !== null);
  return {
    current: combineAssessments(parts.map(({ current }) => current)),
    moved: exactSum(parts.map(({ moved }) => moved)),
    changes: joined(parts.map(({ changes }) => changes)),
    cycles: parts.every(({ cycles }) => cycles) ? joined(parts.map(({ cycles }) => cycles ?? [])) : null,
    products,
  };
}

function combineAssessments(parts: readonly Assessment[]): Assessment {
  // If any product never arrives, the plan as a whole never finishes.
  const times = parts.filter(({ delivered }) => delivered > 0).map((part) => part.completionTime ?? NaN);
  const latest = Math.max(...times);
  return {
    faults: joined(parts.map(({ faults }) => faults)),
    completionTime: latest >= 0 ? latest : null,
    delivered: exactSum(parts.map(({ delivered }) => delivered)),
  };
}

function assessProduct(problem: Problem, current: Float64Array | undefined, product: number): Assessment {
  const scale = 10 ** mostDecimalPlaces(current ?? []);
  const loads = scaledLoads(current, scale);
  const faults: CurrentFault[] = [];
  const totals = { suppliers: problem.suppliers.map(() => 0), consumers: problem.consumers.map(() => 0) };
  let latest = -Infinity;
  for (const [cell, load] of loads) {
    const route = routeOf(problem, cell);
    totals.suppliers[route.from] += load;
    totals.consumers[route.to] += load;
    latest = Math.max(latest, arrivalOf(problem, route));
    if (obstacleTo(problem, { ...route, product }, load / scale))
      faults.push({ kind: 'obstacle', route, load: load / scale, product });
  }
  forEachNumber(problem, 'min', product, (min, cell) => {
    const load = current?.[cell] || 0;
    if (load < min) faults.push({ kind: 'underMin', route: routeOf(problem, cell), load, product });
  });
  for (const side of SIDES) {
    totals[side].forEach((total, index) => {
      const quantity = quantityAt(problem, side, index, product);
      if (total / scale <= quantity || problem[side][index].off) return;
      faults.push({ kind: 'overQuantity', route: null, side, index, load: total / scale, product });
    });
  }
  return {
    faults: faults.map((fault) => ({ ...fault, message: faultSentence(problem, fault) })),
    // A load on an absent route never arrives, and has made `latest` NaN.
    completionTime: latest >= 0 ? latest : null,
    delivered: sumOfLoads(loads) / scale,
  };
}

function compareProduct(problem: Problem, plan: Deliveries, product: number): ProductComparison {
  const current = denseNumbers(problem, 'current', product);
  const decimals = Math.max(
    mostDecimalPlaces(current ?? []),
    mostDecimalPlaces(plan.shipments.map(({ quantity }) => quantity)),
  );
  const scale = 10 ** decimals;
  const before = scaledLoads(current, scale);
  const after: Loads = new Map(
    plan.shipments.map((shipment) => [cellOf(problem, shipment), Math.round(shipment.quantity * scale)]),
  );
  const change: Loads = new Map();
  for (const cell of Int32Array.from(new Set([...before.keys(), ...after.keys()])).sort()) {
    const by = (after.get(cell) ?? 0) - (before.get(cell) ?? 0);
    if (by !== 0) change.set(cell, by);
  }
  const columns = problem.consumers.length;
  return {
    current: assessProduct(problem, current, product),
    moved: sum([...change.values()].map((by) => Math.max(0, -by))) / scale,
    changes: [...change.keys()].map((cell) => ({
      ...routeOf(problem, cell),
      before: (before.get(cell) ?? 0) / scale,
      after: (after.get(cell) ?? 0) / scale,
      product,
    })),
    cycles: cyclesOf(change, columns)?.map((cycle) => toLoadCycle(cycle, columns, scale, product)) ?? null,
  };
}
