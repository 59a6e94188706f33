/** The faults for the routes whose min the search could not fit into the shifts. */
import { say } from '@shared/messages/say';
import type { Fault } from '@shared/problem/faults';
import { aboutProduct, routeEnds } from '@shared/problem/names';
import { cellOf, routeAt, type Problem } from '@shared/problem/problem';
import type { FleetInstance, FleetSolution } from '../fleet';

export function unkeptMins(problem: Problem, instance: FleetInstance, solution: FleetSolution): Fault[] {
  const stops = solution.flatMap(({ fleet, trips }) =>
    trips
      .flat()
      .map(({ to, loads }) => ({ cell: instance.fleets[fleet].depot * instance.columns + to, loads })),
  );
  return instance.products.flatMap(({ mins, index: product }, k) =>
    [...mins]
      .filter(
        ([cell, min]) => stops.reduce((sum, stop) => sum + (stop.cell === cell ? stop.loads[k] : 0), 0) < min,
      )
      .map(([cell]) => routeAt(cell, instance.columns))
      .map(({ from, to }) => ({ from, to: instance.consumers[to] }))
      .map((route): Fault => ({
        cell: { field: 'min', index: cellOf(problem, route), product },
        message: aboutProduct(problem, product, say('fleet.minOutsideShifts', routeEnds(problem, route))),
      })),
  );
}
