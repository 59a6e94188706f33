/** Sets the problem out as the balanced table that the step-by-step method needs, and runs it. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { quoted, say } from '@shared/messages/say';
import type { Explanation, Load } from '@shared/plan/plan';
import { cellsOf } from '@shared/problem/cells';
import { QUANTITY_FIELD, SIDES } from '@shared/problem/fields';
import { activeProducts, hasSeveralProducts, storedForms } from '@shared/problem/products';
import { routeAt, type Problem, type Route } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { formatNumber } from '@shared/values/numbers';
import {
  northWestCorner,
  runPaperMethod,
  scaledLoads,
  solveTime,
  sum,
  timeOfPlan,
  type Instance,
  type ProductNetwork,
  type Tableau,
} from '../solver';
import { assessCurrent, toLoadCycle } from './compare';
import { instanceOf } from './instances';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';

const LISTED_PRODUCTS = 30;
/** The position of the product in an `explainedProblem`. */
const ONLY_PRODUCT = 0;

/**
 * Narrows the problem to the one product that the steps explain. `product` may be left out if only one is
 * switched on.
 */
export function explainedProblem(problem: Problem, product?: number): Problem {
  if (!hasSeveralProducts(problem)) return problem;
  const active = activeProducts(problem);
  if (active.length === 0) throw new Refusal(say('fault.allProductsOff'));
  const chosen = product ?? (active.length === 1 ? active[0] : -1);
  if (chosen in problem.products) return narrowedTo(problem, chosen);
  const names = active.slice(0, LISTED_PRODUCTS).map((each) => quoted(productName(problem, each)));
  throw new Refusal(
    say('steps.refuse.product', { names: names.join(', '), more: active.length - names.length }),
  );
}

/**
 * Among several products an empty quantity means zero. For a single product it would be a fault, so the zeros
 * are written in.
 */
function narrowedTo(problem: Problem, position: number): Problem {
  const [product] = storedForms(problem, [problem.products[position]]);
  const values = { ...product.values };
  for (const side of SIDES) {
    const field = QUANTITY_FIELD[side];
    values[field] = Float64Array.from(problem[side], (_, index) =>
      product.listed[field]?.has(index) ? NaN : product.values[field]?.[index] || 0,
    );
  }
  return { ...problem, products: [{ ...product, off: false, values }] };
}

/**
 * Explains `explainedProblem`. Among several products, the steps thus lead to the least time of the chosen
 * product alone.
 */
export function explain(given: Problem, fromCurrent: boolean, product?: number): Explanation {
  const problem = explainedProblem(given, product);
  refuseFaults(problem);
  // Revising makes the network's scale fine enough for the current plan's loads.
  const instance = instanceOf(
    { ...problem, settings: { ...problem.settings, revise: fromCurrent } },
    ONLY_PRODUCT,
  );
  refuseUnexplainable(instance);
  const { network, fastest, rationing, completionTime } = solveTime(instance, IGNORE_PROGRESS);
  if (rationing) throw new Refusal(say('steps.refuse.priorities'));
  const unmet = sum(network.demand) - fastest.delivered;
  const leftover = sum(network.supply) - fastest.delivered;
  const supply = unmet > 0 ? [...network.supply, unmet] : [...network.supply];
  const demand = leftover > 0 ? [...network.demand, leftover] : [...network.demand];
  const tableau = balancedTableau(network, supply.length, demand.length);
  const load = fromCurrent
    ? currentLoads(problem, network, tableau, fastest.delivered)
    : northWestCorner(supply, demand);

  const route = (cell: number): Route => routeAt(cell, tableau.columns);
  const loads = (): Load[] =>
    [...load.keys()]
      .filter((cell) => load[cell] > 0)
      .map((cell) => ({ ...route(cell), quantity: load[cell] / network.scale, product: ONLY_PRODUCT }));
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
      ...toLoadCycle(step, tableau.columns, network.scale, ONLY_PRODUCT),
      completionTime: orNull(step.timeAfter),
    })),
    lastMainCell: mainCell < 0 ? null : route(mainCell),
    completionTime: orNull(completionTime),
    loads: loads(),
  };
}

function refuseUnexplainable({ suppliers, consumers, max, min, shortage, within }: Instance): void {
  const routes = suppliers.length * consumers.length;
  if (routes > LIMITS.explainedRoutes) {
    throw new Refusal(say('steps.tooLarge', { routes, limit: LIMITS.explainedRoutes }));
  }
  if (max || min?.some((load) => load > 0)) throw new Refusal(say('steps.refuse.limits'));
  if (shortage === 'proportional') throw new Refusal(say('steps.refuse.sharing'));
  if (within !== null) throw new Refusal(say('steps.refuse.within'));
}

/** The balancing row may not serve the balancing column, or less would be delivered than can be. */
function balancedTableau(network: ProductNetwork, rows: number, columns: number): Tableau {
  const time = Float64Array.from({ length: rows * columns }, (_, cell) => {
    const row = Math.floor(cell / columns);
    const column = cell % columns;
    const isRealRow = row < network.rows;
    const isRealColumn = column < network.columns;
    if (isRealRow !== isRealColumn) return -Infinity;
    const arrival = isRealRow ? network.arrival[row * network.columns + column] : NaN;
    return Number.isNaN(arrival) ? Infinity : arrival;
  });
  return { rows, columns, time };
}

function currentLoads(
  problem: Problem,
  network: ProductNetwork,
  { rows, columns }: Tableau,
  deliverable: number,
): Float64Array {
  const { faults, delivered } = assessCurrent(problem);
  const reasons = faults.map(({ message }) => message);
  if (reasons.length === 0 && delivered < deliverable / network.scale) {
    reasons.push(
      say('steps.refuse.deliversLess', {
        delivered: formatNumber(delivered),
        deliverable: formatNumber(deliverable / network.scale),
      }),
    );
  }
  if (reasons.length > 0) throw new Refusal([say('steps.refuse.current'), ...reasons].join('\n'));

  const load = new Float64Array(rows * columns);
  const spare = network.supply.slice();
  const wanted = network.demand.slice();
  for (const [cell, amount] of scaledLoads(cellsOf(problem, 'current', ONLY_PRODUCT).dense, network.scale)) {
    const row = Math.floor(cell / network.columns);
    const column = cell % network.columns;
    load[row * columns + column] = amount;
    spare[row] -= amount;
    wanted[column] -= amount;
  }
  if (columns > network.columns)
    spare.forEach((amount, row) => (load[row * columns + network.columns] = amount));
  if (rows > network.rows) load.set(wanted, network.rows * columns);
  return load;
}
