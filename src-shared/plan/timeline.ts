/** What the pictures of arrivals show, on screen and on paper. */
import { groupedBy } from '../arrays';
import { activeProducts } from '../problem/products';
import { valueAt, type Problem } from '../problem/problem';
import { exactSum } from '../values/exact';
import type { OfProduct, Deliveries, Shipment, Tradeoff, TradeoffPoint } from './plan';

export interface TimelineRow {
  readonly consumer: number;
  /** The consumer's shipments, in order of arrival. */
  readonly shipments: readonly Shipment[];
  readonly lastArrival: number;
  /** NaN if the consumer has no due time. */
  readonly due: number;
}

export const groupShipments = (deliveries: Deliveries, end: 'from' | 'to'): Map<number, Shipment[]> =>
  groupedBy(deliveries.shipments, (shipment) => shipment[end]);

/** A row for each consumer that receives anything, starting with the consumer that is served last. */
export function arrivalRows(problem: Problem, deliveries: Deliveries): TimelineRow[] {
  return [...groupShipments(deliveries, 'to')]
    .map(([consumer, shipments]) => {
      shipments.sort((a, b) => a.arrival - b.arrival);
      return {
        consumer,
        shipments,
        lastArrival: shipments[shipments.length - 1].arrival,
        due: valueAt(problem, 'due', consumer),
      };
    })
    .sort((a, b) => b.lastArrival - a.lastArrival || a.consumer - b.consumer);
}

/** Whether the products' quantities may be added up. Products without a unit may each be counted differently. */
export function hasOneUnit(problem: Problem): boolean {
  const units = activeProducts(problem).map((product) => problem.products[product].unit);
  return units.length < 2 || units.every((unit) => unit && unit === units[0]);
}

/** The percentage reached with each arrival: of the demand, or where units differ, of the orders that are filled. */
export function progressOf(
  problem: Problem,
  deliveries: Deliveries,
  addsUp = hasOneUnit(problem),
): { time: number; value: number }[] {
  const inOrder = [...deliveries.shipments].sort((a, b) => a.arrival - b.arrival);
  const { gains, whole } = addsUp
    ? {
        gains: inOrder.map(({ quantity }) => quantity),
        whole: exactSum([deliveries.delivered, ...deliveries.unmet.map(({ quantity }) => quantity)]),
      }
    : ordersFilled(inOrder, deliveries);
  let reached = 0;
  const steps = inOrder.map(({ arrival }, k) => {
    reached += gains[k];
    return { time: arrival, value: (100 * reached) / whole };
  });
  return [{ time: 0, value: 0 }, ...steps];
}

/** An order is filled by its last shipment, unless it goes short. */
function ordersFilled(
  inOrder: readonly Shipment[],
  { unmet }: Deliveries,
): { gains: number[]; whole: number } {
  const keyOf = (consumer: number, { product }: OfProduct): string => `${consumer} ${product}`;
  const filledBy = new Map(inOrder.map((shipment, k) => [keyOf(shipment.to, shipment), k]));
  for (const order of unmet) filledBy.delete(keyOf(order.consumer, order));
  const filling = new Set(filledBy.values());
  return { gains: inOrder.map((_, k) => Number(filling.has(k))), whole: filledBy.size + unmet.length };
}

/** One product's own curve: the points at which its total drops. */
export function curveOfProduct({ points, products }: Tradeoff, product: number): TradeoffPoint[] {
  return (products[product] ?? []).flatMap((total, k, totals) =>
    total === totals[k - 1] ? [] : [{ completionTime: points[k].completionTime, total }],
  );
}

/** The product whose total drops by the largest share when the plan may finish later. */
export function productSavingMost({ products }: Tradeoff): number {
  const savings = products.map((totals) => (totals ? 1 - totals[totals.length - 1] / totals[0] || 0 : -1));
  return savings.indexOf(Math.max(...savings));
}

/** The end of the time axis. Due times are included, unless they lie so far off that the arrivals would bunch up. */
export function axisEnd(rows: readonly TimelineRow[]): number {
  const last = rows[0]?.lastArrival || 1;
  return rows.reduce((end, { due }) => (due <= 2 * last ? Math.max(end, due) : end), last);
}
