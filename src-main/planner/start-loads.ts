/**
 * The loads from which the search for a schedule starts. They are the plan's shipments, unless the plan uses
 * a supplier that has no vehicle for them.
 */
import { say } from '@shared/messages/say';
import { aboutProduct } from '@shared/problem/names';
import type { Load, Plan } from '@shared/plan/plan';
import { blankProblem, emptyValues, type Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import type { Consignment, FleetInstance } from '../fleet';
import { solve } from '../solver';
import { sharedInstanceOf } from './instances';
import { FaultyProblem, IGNORE_PROGRESS } from './make-plan';

export function startLoads(problem: Problem, plan: Plan, instance: FleetInstance): Consignment[] {
  const columnOf = new Map(instance.consumers.map((to, column) => [to, column]));
  return instance.products.flatMap(({ index, scale, supply }, product) => {
    const planned = plan.products[index]?.shipments ?? [];
    const stranded = [...new Set(planned.map(({ from }) => from))].filter((from) => supply[from] === 0);
    const loads =
      stranded.length === 0
        ? planned.map((load) => ({
            ...load,
            to: columnOf.get(load.to) ?? NaN,
            quantity: Math.round(load.quantity * scale),
          }))
        : replanWithoutStranded(instance, product);
    if (!loads) throw strandedStock(problem, instance, stranded, index);
    return loads.map(({ from, to, quantity }) => ({
      from,
      to,
      loads: instance.products.map((_, each) => (each === product ? quantity : 0)),
    }));
  });
}

/**
 * Plans the product again, in scaled quantities, using only the suppliers that can move it. Returns null if they
 * cannot deliver as much as the plan does. A stand-in supplier makes up each group's shortfall in zero time, so
 * the new plan must fill every demand.
 */
function replanWithoutStranded(instance: FleetInstance, product: number): Load[] | null {
  const { rows, columns, group } = instance;
  const { index, supply, demand, totals, isShort, mins, maxAt } = instance.products[product];
  if ([...mins.keys()].some((cell) => supply[Math.floor(cell / columns)] === 0)) return null;
  const short = [...totals.keys()].filter((each) => isShort[each]);
  const shortfalls = short.map((each) =>
    demand.reduce((sum, wanted, to) => sum + (group[to] === each ? wanted : 0), -totals[each]),
  );
  const layer = (
    real: (cell: number) => number,
    standIn: (to: number, each: number) => number,
  ): Float64Array =>
    emptyValues((rows + short.length) * columns).map((_, cell) =>
      cell < rows * columns ? real(cell) : standIn(cell % columns, short[Math.floor(cell / columns) - rows]),
    );
  const { status, shipments } = solve(
    {
      ...sharedInstanceOf(blankProblem(rows + short.length, columns)),
      product: index,
      supply: Float64Array.from([...supply, ...shortfalls]),
      demand: Float64Array.from(demand),
      // Real times are kept above 0, so that the least total uses all that the stand-ins have.
      time: layer(
        (cell) => Math.round(instance.time[cell]) + 1,
        (to, each) => (group[to] === each ? 0 : NaN),
      ),
      max: layer(
        (cell) => (maxAt(cell) < Infinity ? maxAt(cell) : NaN),
        () => NaN,
      ),
      min: layer(
        (cell) => mins.get(cell) ?? NaN,
        () => NaN,
      ),
    },
    IGNORE_PROGRESS,
  );
  return status === 'complete' ? shipments.filter(({ from }) => from < rows) : null;
}

function strandedStock(
  problem: Problem,
  instance: FleetInstance,
  suppliers: readonly number[],
  product: number,
): FaultyProblem {
  return new FaultyProblem(
    suppliers.map((index) => {
      const hasNone = !instance.fleets.some(({ depot }) => depot === index);
      const sentence = say(hasNone ? 'fleet.noTrucks' : 'fleet.trucksTooSmall', {
        name: placeName(problem, 'suppliers', index),
      });
      return {
        cell: { field: hasNone ? 'trucks' : 'truckSize', index },
        message: aboutProduct(problem, product, sentence),
      };
    }),
  );
}
