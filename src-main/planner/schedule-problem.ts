/** The variants of a problem, and their plans, that say how much a schedule can deliver. */
import { depotFleets } from '@shared/fleet/fleet';
import { fleetFaults } from '@shared/fleet/faults';
import type { Plan } from '@shared/plan/plan';
import { takesPart } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';
import { FaultyProblem, makePlan } from './make-plan';

export interface SchedulePlans {
  /** The problem and its plan, both as `withoutPreferences` leaves them. */
  readonly problem: Problem;
  readonly plan: Plan;
  /** The plan of all that could be delivered, late or not, if vehicles were no limit. */
  readonly fullPlan: Plan;
  /** The problem without the stock at suppliers that have no listed vehicle, and its plan. A search starts from these. */
  readonly movable: Problem;
  readonly movablePlan: Plan;
}

/** Refuses a fleet that has faults. `givenPlan` must be the plan of `given`. */
export function plansFor(given: Problem, givenPlan: Plan): SchedulePlans {
  const faults = fleetFaults(given);
  if (faults.length > 0) throw new FaultyProblem(faults);
  const problem = withoutPreferences(given);
  const plan = problem === given ? givenPlan : makePlan(problem);
  const undated = plan.status === 'complete' ? problem : withoutDueTimes(problem);
  const fullPlan = undated === problem ? plan : makePlan(undated);
  const movable = withMovableStock(problem);
  return {
    problem,
    plan,
    fullPlan,
    movable,
    movablePlan: movable === problem ? fullPlan : makePlan(withoutDueTimes(movable)),
  };
}

/** The problem with no stock at the suppliers that have no vehicle. */
function withMovableStock(problem: Problem): Problem {
  if (!hasVehicleList(problem)) return problem;
  const fleets = depotFleets(problem);
  const isIdle = (from: number): boolean => fleets[from].count === 0;
  if (!fleets.some((_, from) => isIdle(from) && takesPart(problem, 'suppliers', from))) return problem;
  const products = problem.products.map((product) => {
    const dense = product.values.supply?.map((stock, from) => (isIdle(from) && stock > 0 ? 0 : stock));
    const cells = product.listed.supply;
    const listed = cells && new Map([...cells].map(([from, stock]) => [from, isIdle(from) ? 0 : stock]));
    return {
      ...product,
      values: { ...product.values, ...(dense && { supply: dense }) },
      listed: { ...product.listed, ...(listed && { supply: listed }) },
    };
  });
  return { ...problem, products };
}

/** A due time makes a schedule's load late, and never leaves it behind as it does a plan's. */
const withoutDueTimes = (problem: Problem): Problem =>
  problem.values.due ? { ...problem, values: { ...problem.values, due: undefined } } : problem;

/** A schedule ignores `revise` and `prefer`, and a search that started from another plan would only reshuffle it. */
function withoutPreferences(problem: Problem): Problem {
  const { settings } = problem;
  return settings.revise || settings.prefer !== 'total'
    ? { ...problem, settings: { ...settings, revise: false, prefer: 'total' } }
    : problem;
}
