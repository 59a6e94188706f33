/** Sets the problem out as the balanced table that the step-by-step method needs, and runs it. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { quoted, say } from '@shared/messages/say';
import type { Explanation, Load } from '@shared/plan/plan';
import { activeGoods, forGoods } from '@shared/problem/goods';
import { routeAt, type Problem, type Route } from '@shared/problem/problem';
import { goodsName } from '@shared/problem/names';
import { formatNumber } from '@shared/values/numbers';
import {
  northWestCorner,
  runPaperMethod,
  scaledLoads,
  solveTime,
  sum,
  timeOfPlan,
  type Model,
  type Tableau,
} from '../solver';
import { assessCurrent, toShift } from './compare';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';

const LISTED_GOODS = 30;

/** The steps take one goods, which need not be named if no other is switched on. */
export function explainedProblem(problem: Problem, goods?: number): Problem {
  if (!problem.goods) return problem;
  const active = activeGoods(problem);
  if (active.length === 0) throw new Refusal(say('fault.allGoodsOff'));
  const chosen = goods ?? (active.length === 1 ? active[0] : -1);
  if (chosen in problem.goods) return forGoods(problem, chosen);
  const names = active.slice(0, LISTED_GOODS).map((each) => quoted(goodsName(problem, each)));
  throw new Refusal(
    say('steps.refuse.goods', { names: names.join(', '), more: active.length - names.length }),
  );
}

/** Among several goods, the steps lead to the least time of that one alone. */
export function explain(given: Problem, fromCurrent: boolean, goods?: number): Explanation {
  const problem = explainedProblem(given, goods);
  refuseFaults(problem);
  refuseUnexplainable(problem);
  // Revising makes the model's scale fine enough for the current plan's loads.
  const { model, fastest, rationing, completionTime } = solveTime(
    { ...problem, settings: { ...problem.settings, revise: fromCurrent } },
    IGNORE_PROGRESS,
  );
  if (rationing) throw new Refusal(say('steps.refuse.priorities'));
  const unmet = sum(model.demand) - fastest.delivered;
  const leftover = sum(model.supply) - fastest.delivered;
  const supply = unmet > 0 ? [...model.supply, unmet] : [...model.supply];
  const demand = leftover > 0 ? [...model.demand, leftover] : [...model.demand];
  const tableau = balancedTableau(model, supply.length, demand.length);
  const load = fromCurrent
    ? currentLoads(problem, model, tableau, fastest.delivered)
    : northWestCorner(supply, demand);

  const route = (cell: number): Route => routeAt(cell, tableau.columns);
  const loads = (): Load[] =>
    [...load.keys()]
      .filter((cell) => load[cell] > 0)
      .map((cell) => ({ ...route(cell), quantity: load[cell] / model.scale }));
  const orNull = (time: number): number | null => (time === -Infinity ? null : time);
  const start = { completionTime: orNull(timeOfPlan(tableau, load)), loads: loads() };
  const { steps, mainCell } = runPaperMethod(tableau, load);
  if (timeOfPlan(tableau, load) !== completionTime)
    throw new Error('The two solvers disagree on the completion time.');
  return {
    balancingRow: unmet > 0,
    balancingColumn: leftover > 0,
    start,
    steps: steps.map((step) => ({
      kind: step.kind,
      mainCell: route(step.mainCell),
      ...toShift(step, tableau.columns, model.scale),
      completionTime: orNull(step.timeAfter),
    })),
    lastMainCell: mainCell < 0 ? null : route(mainCell),
    completionTime: orNull(completionTime),
    loads: loads(),
  };
}

function refuseUnexplainable({ suppliers, consumers, values, settings }: Problem): void {
  const routes = suppliers.length * consumers.length;
  if (routes > LIMITS.explainedRoutes) {
    throw new Refusal(say('steps.tooLarge', { routes, limit: LIMITS.explainedRoutes }));
  }
  if (values.max || values.min?.some((load) => load > 0)) throw new Refusal(say('steps.refuse.limits'));
  if (settings.shortage === 'proportional') throw new Refusal(say('steps.refuse.sharing'));
  if (settings.within !== null) throw new Refusal(say('steps.refuse.within'));
}

/** The balancing row may not serve the balancing column, or less would be delivered than can be. */
function balancedTableau(model: Model, rows: number, columns: number): Tableau {
  const time = Float64Array.from({ length: rows * columns }, (_, cell) => {
    const row = Math.floor(cell / columns);
    const column = cell % columns;
    const isRealRow = row < model.rows;
    const isRealColumn = column < model.columns;
    if (isRealRow !== isRealColumn) return -Infinity;
    const arrival = isRealRow ? model.arrival[row * model.columns + column] : NaN;
    return Number.isNaN(arrival) ? Infinity : arrival;
  });
  return { rows, columns, time };
}

function currentLoads(
  problem: Problem,
  model: Model,
  { rows, columns }: Tableau,
  deliverable: number,
): Float64Array {
  const { faults, delivered } = assessCurrent(problem);
  const reasons = faults.map(({ message }) => message);
  if (reasons.length === 0 && delivered < deliverable / model.scale) {
    reasons.push(
      say('steps.refuse.deliversLess', {
        delivered: formatNumber(delivered),
        deliverable: formatNumber(deliverable / model.scale),
      }),
    );
  }
  if (reasons.length > 0) throw new Refusal([say('steps.refuse.current'), ...reasons].join('\n'));

  const load = new Float64Array(rows * columns);
  const spare = model.supply.slice();
  const wanted = model.demand.slice();
  for (const [cell, amount] of scaledLoads(problem.values.current, model.scale)) {
    const row = Math.floor(cell / model.columns);
    const column = cell % model.columns;
    load[row * columns + column] = amount;
    spare[row] -= amount;
    wanted[column] -= amount;
  }
  if (columns > model.columns) spare.forEach((amount, row) => (load[row * columns + model.columns] = amount));
  if (rows > model.rows) load.set(wanted, model.rows * columns);
  return load;
}
