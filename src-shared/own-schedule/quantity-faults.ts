/** The faults in what all the vehicles carry together: from a depot, to a consumer, and on a route. */
import { groupedBy } from '../arrays';
import { say } from '../messages/say';
import { quantityOfProduct, sayAmount, type Amount } from '../plan/product-wording';
import type { ScheduleFault } from '../plan/schedule';
import { forEachNumber, numberAt, quantityAt } from '../problem/cells';
import type { Side } from '../problem/fields';
import { placeName, routeEnds } from '../problem/names';
import { hasStarted } from '../problem/own-schedule';
import { cellOf, routeOf, type Problem, type Route } from '../problem/problem';
import { activeProducts } from '../problem/products';
import { exactDifference, exactSum } from '../values/exact';
import type { Days } from './addresses';

interface Carried extends Route, Amount {
  readonly hasLeft: boolean;
}

export function quantityFaults(problem: Problem, days: Days, now: number | undefined): ScheduleFault[] {
  const carried = days.flatMap(({ depot, trips }) =>
    trips.flatMap((trip) =>
      trip.stops.flatMap(({ to, loads }) =>
        loads.map(({ product, quantity }) => ({
          from: depot,
          to,
          product,
          quantity,
          hasLeft: hasStarted(trip, now),
        })),
      ),
    ),
  );
  const onRoutes = totals(problem, carried, (load) => cellOf(problem, load));
  return [
    ...placeFaults(problem, carried, 'suppliers'),
    ...placeFaults(problem, carried, 'consumers'),
    ...maxFaults(problem, onRoutes),
    ...minFaults(problem, onRoutes),
  ];
}

const totalKey = ({ products }: Problem, index: number, product: number): number =>
  index * products.length + product;

/** The sum of each product at each place or route. A sum `hasLeft` only if all of it has. */
function totals(
  problem: Problem,
  carried: readonly Carried[],
  indexOf: (load: Carried) => number,
): Map<number, Carried> {
  const groups = groupedBy(carried, (load) => totalKey(problem, indexOf(load), load.product));
  return new Map(
    [...groups].map(([key, loads]) => [
      key,
      loads.length === 1
        ? loads[0]
        : {
            ...loads[0],
            quantity: exactSum(loads.map(({ quantity }) => quantity)),
            hasLeft: loads.every(({ hasLeft }) => hasLeft),
          },
    ]),
  );
}

const amountsBeside = (
  problem: Problem,
  total: Amount,
  limit: number,
): Record<'load' | 'limit' | 'gap', string> => ({
  load: sayAmount(problem, total),
  limit: quantityOfProduct(problem, limit, total.product),
  gap: quantityOfProduct(problem, Math.abs(exactDifference(total.quantity, limit)), total.product),
});

function placeFaults(problem: Problem, carried: readonly Carried[], side: Side): ScheduleFault[] {
  const placeOf = ({ from, to }: Route): number => (side === 'suppliers' ? from : to);
  return [...totals(problem, carried, placeOf).values()].flatMap((total): ScheduleFault[] => {
    const index = placeOf(total);
    const limit = problem.products[total.product].off ? 0 : quantityAt(problem, side, index, total.product);
    if (total.hasLeft || total.quantity <= limit) return [];
    const values = { name: placeName(problem, side, index), ...amountsBeside(problem, total, limit) };
    return side === 'suppliers'
      ? [{ kind: 'stock', message: say('own.fault.stock', values), depot: index }]
      : [{ kind: 'order', message: say('own.fault.order', values), consumer: index }];
  });
}

function limitFault(
  problem: Problem,
  field: 'min' | 'max',
  total: Route & Amount,
  limit: number,
): ScheduleFault {
  const values = { ...routeEnds(problem, total), ...amountsBeside(problem, total, limit) };
  return {
    kind: 'route-limit',
    message: say(`own.fault.${field}`, values),
    depot: total.from,
    consumer: total.to,
  };
}

const maxFaults = (problem: Problem, onRoutes: ReadonlyMap<number, Carried>): ScheduleFault[] =>
  [...onRoutes.values()].flatMap((total) => {
    const max = numberAt(problem, 'max', cellOf(problem, total), total.product);
    return !total.hasLeft && total.quantity > max ? [limitFault(problem, 'max', total, max)] : [];
  });

function minFaults(problem: Problem, onRoutes: ReadonlyMap<number, Carried>): ScheduleFault[] {
  const faults: ScheduleFault[] = [];
  for (const product of activeProducts(problem))
    forEachNumber(problem, 'min', product, (min, cell) => {
      const route = routeOf(problem, cell);
      const quantity = onRoutes.get(totalKey(problem, cell, product))?.quantity ?? 0;
      const isOff = problem.suppliers[route.from].off || problem.consumers[route.to].off;
      if (!isOff && quantity < min)
        faults.push(limitFault(problem, 'min', { ...route, product, quantity }, min));
    });
  return faults;
}
