/** What can be said of a schedule's lateness, and the due times by which a program can say more. */
import { cycleOf, earliestAt, mustBeServed, type RelaxedInstance } from '../relaxed';
import { deliversAll, timesOf, type ScoredSolution } from '../solution';

/** Each due time, or the earliest arrival where a consumer that must be served cannot be reached by then. */
const reachableDues = (instance: RelaxedInstance): number[] =>
  instance.due.map((due, to) =>
    due < Infinity && !instance.between && mustBeServed(instance, to)
      ? Math.max(due, earliestAt(instance, to))
      : due,
  );

/** Whether no schedule delivers more, and each late consumer is reached as early as it can be. */
export function isPlainlyLeastLate(instance: RelaxedInstance, { solution, score }: ScoredSolution): boolean {
  const due = reachableDues(instance);
  const stops = solution.flatMap((vehicle) => timesOf(instance, vehicle).flatMap((trip) => trip.stops));
  return deliversAll(score) && stops.every(({ to, arrival }) => arrival <= due[to]);
}

/** Due times that every schedule keeps whose priorities are each no later than in `best`. */
export const duesAsLateAs = (instance: RelaxedInstance, best: ScoredSolution): number[] =>
  isPlainlyLeastLate(instance, best)
    ? reachableDues(instance)
    : instance.due.map((due, to) => due + best.score.late[instance.group[to]]);

/** Due times that every schedule keeps which is less late for the group, and no later for the groups before it. */
export const duesLessLateThan = (
  instance: RelaxedInstance,
  { score }: ScoredSolution,
  group: number,
): number[] =>
  instance.due.map((due, to) => {
    const own = instance.group[to];
    return own > group ? Infinity : due + score.late[own] - Number(own === group);
  });

/** A time by which a single truck would be done, even if it took every load on the longest route. */
export function latestWorthLookingAt(instance: RelaxedInstance): number {
  const { products, capacity, ready, time, columns } = instance;
  const smallest = Math.min(...capacity.filter((_, from) => products.some(({ supply }) => supply[from] > 0)));
  let trips = 0;
  for (const { demand, weight } of products)
    for (const quantity of demand.filter(Boolean))
      trips += instance.rows + Math.ceil(quantity / Math.max(1, Math.floor(smallest / weight)));
  const longest = time.reduce(
    (most, _, cell) => Math.max(most, cycleOf(instance, Math.floor(cell / columns), cell % columns) || 0),
    0,
  );
  return ready.reduce((a, b) => Math.max(a, b)) + trips * longest;
}
