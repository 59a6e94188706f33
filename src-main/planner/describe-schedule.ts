/** Turns the fleet's ticks and scaled quantities back into vehicles, trips and stops, and what they deliver. */
import { groupedBy } from '@shared/arrays';
import { depotFleets } from '@shared/fleet/fleet';
import type { AllDeliveries, Deliveries, Plan, Shipment, ShortReason } from '@shared/plan/plan';
import { priorityOf } from '@shared/plan/priorities';
import { stopsOfVehicle, type ScheduledVehicle, type StopLoad, type Trip } from '@shared/plan/schedule';
import { quantityAt } from '@shared/problem/cells';
import type { Side } from '@shared/problem/fields';
import { cellOf, valueAt, type Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { timesOf, type FleetInstance, type ScoredSolution } from '../fleet';
import { deliveriesOfAll, totalsOf } from './all-products';

export function vehiclesIn(
  problem: Problem,
  instance: FleetInstance,
  { solution }: ScoredSolution,
): ScheduledVehicle[] {
  const fleets = depotFleets(problem);
  const counts = new Array<number>(instance.rows).fill(0);
  return [...solution]
    .sort((a, b) => a.from - b.from)
    .map((vehicle) => {
      counts[vehicle.from]++;
      const trips = timesOf(instance, vehicle).map(({ start, arrival, back }, k): Trip => {
        const { to, loads } = vehicle.trips[k];
        const stop = {
          to,
          driving: instance.timeAt(arrival - start - instance.loading),
          km: null,
          wait: 0,
          arrival: instance.timeAt(arrival),
          leaves: instance.timeAt(arrival + instance.unloading),
          isLate: arrival > instance.due[to],
          loads: stopLoads(instance, loads),
        };
        return {
          start: instance.timeAt(start),
          departure: instance.timeAt(start + instance.loading),
          stops: [stop],
          driving: 2 * stop.driving,
          km: null,
          back: instance.timeAt(back),
        };
      });
      const number = counts[vehicle.from];
      const position = fleets[vehicle.from].listed.at(number - 1);
      return { depot: vehicle.from, number, ...(position !== undefined && { position }), trips };
    });
}

const stopLoads = (instance: FleetInstance, scaled: readonly number[]): StopLoad[] =>
  instance.products
    .flatMap(({ index, scale }, k) =>
      scaled[k] > 0 ? [{ product: index, quantity: scaled[k] / scale }] : [],
    )
    .sort((a, b) => a.product - b.product);

/**
 * A shipment is all of one product on one route, and arrives with its last stop. `plan` is the plan of the stock that
 * vehicles can move, and `ofAllStock` is the problem's own.
 */
export function deliveriesBy(
  problem: Problem,
  { plan, ofAllStock }: { plan: Plan; ofAllStock: Plan },
  vehicles: readonly ScheduledVehicle[],
): AllDeliveries {
  const unloaded = vehicles.flatMap(stopsOfVehicle).flatMap(({ from, to, arrival, loads }) => {
    const time = valueAt(problem, 'time', cellOf(problem, { from, to }));
    return loads.map(({ product, quantity }): Shipment => ({ from, to, quantity, time, arrival, product }));
  });
  const byProduct = groupedBy(unloaded, ({ product }) => product);
  const products = plan.products.map(
    (planned, product) =>
      planned &&
      withStrandedStock(
        productDeliveries(problem, planned, byProduct.get(product) ?? [], product),
        ofAllStock.products[product],
      ),
  );
  const all = deliveriesOfAll(problem, products);
  const slowestProduct =
    all.completionTime === null
      ? null
      : products.findIndex((part) => part?.completionTime === all.completionTime);
  return { ...all, products, slowestProduct };
}

/** A consumer goes short for want of a vehicle if it gets less than it would with all the stock on the move. */
function withStrandedStock(scheduled: Deliveries, ofAllStock: Deliveries | null): Deliveries {
  if (!ofAllStock || scheduled.delivered === ofAllStock.delivered) return scheduled;
  const anyway = new Map(ofAllStock.unmet.map((unmet) => [unmet.consumer, unmet]));
  const unmet = scheduled.unmet.map((each) => {
    const { quantity = 0, reason = each.reason } = anyway.get(each.consumer) ?? {};
    return { ...each, reason: each.quantity > quantity ? 'no-vehicle' : reason };
  });
  return { ...scheduled, unmet };
}

const latestOf = (loads: readonly Shipment[]): number =>
  loads.reduce((latest, { arrival }) => Math.max(latest, arrival), 0);

function productDeliveries(
  problem: Problem,
  planned: Deliveries,
  unloaded: readonly Shipment[],
  product: number,
): Deliveries {
  const shipments = [...groupedBy(unloaded, (route) => cellOf(problem, route))]
    .sort(([a], [b]) => a - b)
    .map(([, loads]) => ({
      ...loads[0],
      quantity: exactSum(loads.map(({ quantity }) => quantity)),
      arrival: latestOf(loads),
    }));
  const remainders = (side: Side): { index: number; quantity: number }[] => {
    const moved = groupedBy(shipments, ({ from, to }) => (side === 'suppliers' ? from : to));
    return problem[side]
      .map((_, index) => ({
        index,
        quantity: exactSum([
          quantityAt(problem, side, index, product),
          ...(moved.get(index) ?? []).map(({ quantity }) => -quantity),
        ]),
      }))
      .filter(({ quantity }) => quantity > 0);
  };
  const reasons = new Map(planned.unmet.map(({ consumer, reason }) => [consumer, reason]));
  const outranked = new Set(
    planned.unmet
      .filter(({ reason }) => reason === 'priority')
      .map(({ consumer }) => priorityOf(problem, consumer)),
  );
  // The schedule may leave a different consumer short than the plan does, but only a consumer of the same
  // priority.
  const reasonFor = (consumer: number): ShortReason =>
    reasons.get(consumer) ?? (outranked.has(priorityOf(problem, consumer)) ? 'priority' : 'stock');
  return {
    status: planned.status,
    completionTime: shipments.length > 0 ? latestOf(shipments) : null,
    delivered: planned.delivered,
    ...totalsOf(problem, shipments),
    shipments,
    unmet: remainders('consumers').map(({ index, quantity }) => ({
      consumer: index,
      quantity,
      reason: reasonFor(index),
      product,
    })),
    leftover: remainders('suppliers').map(({ index, quantity }) => ({ supplier: index, quantity, product })),
  };
}
