/** Adds a schedule's stops up to shipments, and says why each order that goes short does. */
import { groupedBy } from '@shared/arrays';
import { lastArrival } from '@shared/own-schedule/figures';
import type { AllDeliveries, Deliveries, Plan, Shipment, ShortReason, Unmet } from '@shared/plan/plan';
import { priorityOf } from '@shared/plan/priorities';
import { stopsOfVehicle, type ScheduledVehicle } from '@shared/plan/schedule';
import { quantityAt } from '@shared/problem/cells';
import type { Side } from '@shared/problem/fields';
import { cellOf, valueAt, type Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { deliveriesOfAll, totalsOf } from './all-products';

/**
 * A shipment is all of one product on one route, and arrives with its last stop. `plan` says what could be delivered
 * if vehicles were no limit.
 */
export function deliveriesBy(
  problem: Problem,
  plan: Plan,
  vehicles: readonly ScheduledVehicle[],
): AllDeliveries {
  const unloaded = vehicles.flatMap(stopsOfVehicle).flatMap(({ from, to, arrival, driving, loads }) => {
    const direct = valueAt(problem, 'time', cellOf(problem, { from, to }));
    // A kept schedule may have a stop whose route has closed since.
    const time = direct >= 0 ? direct : driving;
    return loads.map(({ product, quantity }): Shipment => ({ from, to, quantity, time, arrival, product }));
  });
  const byProduct = groupedBy(unloaded, ({ product }) => product);
  const products = plan.products.map(
    (planned, product) =>
      planned && productDeliveries(problem, planned, byProduct.get(product) ?? [], product),
  );
  const all = deliveriesOfAll(problem, products);
  const slowestProduct =
    all.completionTime === null
      ? null
      : products.findIndex((part) => part?.completionTime === all.completionTime);
  return { ...all, products, slowestProduct };
}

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
      arrival: lastArrival(loads),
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
  const unmet = remainders('consumers');
  const reasonFor = reasonFinder(problem, planned, shipments);
  return {
    status: unmet.length > 0 ? 'short' : 'complete',
    completionTime: shipments.length > 0 ? lastArrival(shipments) : null,
    delivered: exactSum(shipments.map(({ quantity }) => quantity)),
    ...totalsOf(problem, shipments),
    shipments,
    unmet: unmet.map(({ index, quantity }) => ({
      consumer: index,
      quantity,
      reason: reasonFor(index, quantity),
      product,
    })),
    leftover: remainders('suppliers').map(({ index, quantity }) => ({ supplier: index, quantity, product })),
  };
}

function reasonFinder(
  problem: Problem,
  planned: Deliveries,
  shipments: readonly Shipment[],
): (consumer: number, quantity: number) => ShortReason {
  const inPlan = new Map(planned.unmet.map((unmet) => [unmet.consumer, unmet]));
  const priorityAt = (consumer: number): number => priorityOf(problem, consumer);
  const lessThanPlanned = [
    ...planned.shipments,
    ...shipments.map((each) => ({ ...each, quantity: -each.quantity })),
  ];
  const shortOfVehicles = new Set(
    [...groupedBy(lessThanPlanned, ({ to }) => priorityAt(to))]
      .filter(([, loads]) => exactSum(loads.map(({ quantity }) => quantity)) > 0)
      .map(([priority]) => priority),
  );
  const outranked = new Set(
    planned.unmet.filter(({ reason }) => reason === 'priority').map(({ consumer }) => priorityAt(consumer)),
  );
  return (consumer, quantity) => {
    const anyway = inPlan.get(consumer);
    if (shortOfVehicles.has(priorityAt(consumer)) && quantity > (anyway?.quantity ?? 0)) return 'no-vehicle';
    // The schedule may leave another consumer short than the plan does, among those of one priority.
    return anyway?.reason ?? (outranked.has(priorityAt(consumer)) ? 'priority' : 'stock');
  };
}

/**
 * A kept schedule may have used the stock otherwise than the plan would. Where none is left within reach, an order
 * lacks stock and not a vehicle.
 */
export function withStockAsReason(problem: Problem, all: AllDeliveries): AllDeliveries {
  const products = all.products.map((part) => {
    const isInReach = (to: number): boolean =>
      (part?.leftover ?? []).some(
        ({ supplier }) => valueAt(problem, 'time', cellOf(problem, { from: supplier, to })) >= 0,
      );
    const reasoned = (unmet: Unmet): Unmet =>
      unmet.reason === 'no-vehicle' && !isInReach(unmet.consumer) ? { ...unmet, reason: 'stock' } : unmet;
    return part && { ...part, unmet: part.unmet.map(reasoned) };
  });
  return { ...all, products, unmet: products.flatMap((part) => part?.unmet ?? []) };
}
