/** Several goods finish when the slowest must, and by that time each has its least total. */
import type { Plan } from '@shared/plan/plan';
import { forGoods } from '@shared/problem/goods';
import type { Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { solve, type OnProgress } from '../solver';

export function planGoods(problem: Problem, onProgress: OnProgress): Plan {
  const fastest = (problem.goods ?? []).map(({ off }, goods) =>
    off ? null : { ...solve(forGoods(problem, goods), onProgress), solveMs: 0 },
  );
  const times = fastest.map((plan) => plan?.completionTime ?? -Infinity);
  const within = Math.max(...times);
  const setBy = within >= 0 ? times.indexOf(within) : null;
  const plans = fastest.map((own, goods): Plan | null => {
    if (!own) return null;
    const part = forGoods(problem, goods);
    const plan =
      times[goods] === within
        ? own
        : { ...solve({ ...part, settings: { ...part.settings, within } }, onProgress), solveMs: 0 };
    const tagged = <Item>(items: readonly Item[]): Item[] => items.map((item) => ({ ...item, goods }));
    return {
      ...plan,
      shipments: tagged(plan.shipments),
      unmet: tagged(plan.unmet),
      leftover: tagged(plan.leftover),
    };
  });
  const planned = plans.flatMap((plan) => plan ?? []);
  return {
    ...(plans[setBy ?? -1] ?? planned[0]),
    status: planned.some(({ status }) => status === 'short') ? 'short' : 'complete',
    delivered: exactSum(planned.map(({ delivered }) => delivered)),
    totalLoadTime: exactSum(planned.map(({ totalLoadTime }) => totalLoadTime)),
    totalCost: problem.values.cost ? exactSum(planned.map(({ totalCost }) => totalCost ?? 0)) : null,
    shipments: planned.flatMap(({ shipments }) => shipments),
    unmet: planned.flatMap(({ unmet }) => unmet),
    leftover: planned.flatMap(({ leftover }) => leftover),
    shares: null,
    byGoods: { plans, setBy },
  };
}
