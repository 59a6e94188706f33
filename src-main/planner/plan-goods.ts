/** Several goods finish when the slowest must, and by that time each has its least total. */
import type { Plan, Shipment } from '@shared/plan/plan';
import { cellOf, type Problem } from '@shared/problem/problem';
import { exactSum, exactSumOfProducts } from '@shared/values/exact';
import { outwardTotal } from '../solver';
import type { GoodsSolver } from './goods-solver';

export function planGoods(problem: Problem, solver: GoodsSolver): Omit<Plan, 'solveMs'> {
  const { within } = problem.settings;
  const deadline = within ?? solver.leastTime();
  const plans = (problem.goods ?? []).map(({ off }, goods) => (off ? null : solver.planOf(goods, deadline)));
  const parts = plans.filter((part) => part !== null);
  const latest = Math.max(...parts.map(({ completionTime }) => completionTime ?? -Infinity));
  // Other goods may arrive as late by choice. Of those that must, the first is named.
  const setBy = plans.findIndex((part) => part?.completionTime === latest && (within !== null || part.proof));
  const { completionTime, proof, ceiling } = plans[setBy] ?? parts[0];

  const shipments = parts.flatMap((part) => part.shipments);
  const unmet = parts.flatMap((part) => part.unmet);
  const quantities = shipments.map(({ quantity }) => quantity);
  const total = (layer: 'time' | 'cost', weightOf: (shipment: Shipment) => number): number =>
    outwardTotal(problem, layer, exactSumOfProducts(quantities, shipments.map(weightOf)));
  const { cost } = problem.values;
  return {
    status: unmet.length > 0 ? 'short' : 'complete',
    completionTime,
    delivered: exactSum(parts.map(({ delivered }) => delivered)),
    totalLoadTime: total('time', ({ time }) => time),
    totalCost: cost ? total('cost', (route) => cost[cellOf(problem, route)]) : null,
    shipments,
    unmet,
    leftover: parts.flatMap((part) => part.leftover),
    proof,
    ceiling,
    shares: null,
    claims: null,
    byGoods: { plans, setBy: setBy < 0 ? null : setBy },
  };
}
