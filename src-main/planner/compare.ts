/** Holds the plan that is run today against the problem, and against a new plan. */
import { faultSentence } from '@shared/plan/change-wording';
import { aboutGoods } from '@shared/plan/goods-wording';
import type { Assessment, Comparison, CurrentFault, Plan, Shift } from '@shared/plan/plan';
import { arrivalOf, obstacleTo } from '@shared/problem/faults';
import { activeGoods, forGoods } from '@shared/problem/goods';
import {
  activeQuantity,
  cellOf,
  routeAt,
  routeOf,
  SIDES,
  valueAt,
  type Problem,
} from '@shared/problem/problem';
import { exactSum, mostDecimalPlaces } from '@shared/values/exact';
import { cyclesOf, scaledLoads, sum, sumOfLoads, type CellCycle, type Loads } from '../solver';
import { tagged } from './goods-solver';

export function toShift({ cycle, amount }: CellCycle, columns: number, scale: number): Shift {
  return {
    cycle: cycle.map((cell, corner) => ({
      ...routeAt(cell, columns),
      sign: corner % 2 === 0 ? -1 : 1,
    })),
    amount: amount / scale,
  };
}

export function assessCurrent(problem: Problem): Assessment {
  if (!problem.goods) return assessOne(problem);
  return together(
    activeGoods(problem).map((goods) => named(problem, goods, assessOne(forGoods(problem, goods)))),
  );
}

export function compareWithCurrent(problem: Problem, plan: Plan): Comparison {
  if (!plan.byGoods) return compareOne(problem, plan);
  const byGoods = plan.byGoods.plans.map((part, goods): Comparison | null => {
    if (!part) return null;
    const { current, moved, changes, cycles } = compareOne(forGoods(problem, goods), part);
    return {
      current: named(problem, goods, current),
      moved,
      changes: tagged(changes, goods),
      cycles: cycles && tagged(cycles, goods),
    };
  });
  const parts = byGoods.filter((part) => part !== null);
  return {
    current: together(parts.map(({ current }) => current)),
    moved: exactSum(parts.map(({ moved }) => moved)),
    changes: parts.flatMap(({ changes }) => changes),
    cycles: parts.every(({ cycles }) => cycles) ? parts.flatMap(({ cycles }) => cycles ?? []) : null,
    byGoods,
  };
}

const named = (problem: Problem, goods: number, own: Assessment): Assessment => ({
  ...own,
  faults: own.faults.map((fault) => ({
    ...fault,
    goods,
    message: aboutGoods(problem, goods, fault.message),
  })),
});

function together(parts: readonly Assessment[]): Assessment {
  // If any goods never arrive, the whole never finishes.
  const times = parts.filter(({ delivered }) => delivered > 0).map((part) => part.completionTime ?? NaN);
  const latest = Math.max(...times);
  return {
    faults: parts.flatMap(({ faults }) => faults),
    completionTime: latest >= 0 ? latest : null,
    delivered: exactSum(parts.map(({ delivered }) => delivered)),
  };
}

function assessOne(problem: Problem): Assessment {
  const scale = 10 ** mostDecimalPlaces(problem.values.current ?? []);
  const loads = scaledLoads(problem.values.current, scale);
  const faults: CurrentFault[] = [];
  const totals = { suppliers: problem.suppliers.map(() => 0), consumers: problem.consumers.map(() => 0) };
  let latest = -Infinity;
  for (const [cell, load] of loads) {
    const route = routeOf(problem, cell);
    totals.suppliers[route.from] += load;
    totals.consumers[route.to] += load;
    latest = Math.max(latest, arrivalOf(problem, route));
    if (obstacleTo(problem, route, load / scale))
      faults.push({ kind: 'obstacle', route, load: load / scale });
  }
  problem.values.min?.forEach((min, cell) => {
    const load = valueAt(problem, 'current', cell) || 0;
    if (load < min) faults.push({ kind: 'underMin', route: routeOf(problem, cell), load });
  });
  for (const side of SIDES) {
    totals[side].forEach((total, index) => {
      const quantity = activeQuantity(problem, side, index);
      if (total / scale <= quantity || problem[side][index].off) return;
      faults.push({ kind: 'overQuantity', route: null, side, index, load: total / scale });
    });
  }
  return {
    faults: faults.map((fault) => ({ ...fault, message: faultSentence(problem, fault) })),
    // A load on an absent route never arrives, and has made `latest` NaN.
    completionTime: latest >= 0 ? latest : null,
    delivered: sumOfLoads(loads) / scale,
  };
}

function compareOne(problem: Problem, plan: Plan): Comparison {
  const places = Math.max(
    mostDecimalPlaces(problem.values.current ?? []),
    mostDecimalPlaces(plan.shipments.map(({ quantity }) => quantity)),
  );
  const scale = 10 ** places;
  const before = scaledLoads(problem.values.current, scale);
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
    current: assessOne(problem),
    moved: sum([...change.values()].map((by) => Math.max(0, -by))) / scale,
    changes: [...change.keys()].map((cell) => ({
      ...routeOf(problem, cell),
      before: (before.get(cell) ?? 0) / scale,
      after: (after.get(cell) ?? 0) / scale,
    })),
    cycles: cyclesOf(change, columns)?.map((cycle) => toShift(cycle, columns, scale)) ?? null,
  };
}
