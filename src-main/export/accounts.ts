/** An answer as each place sees it: the place's deliveries, and their totals for each product. */
import { groupedBy } from '@shared/arrays';
import { totalsByProduct } from '@shared/plan/product-wording';
import type { OfProduct, Deliveries, Shipment } from '@shared/plan/plan';
import { groupShipments } from '@shared/plan/timeline';
import { shortReasons } from '@shared/plan/wording';
import { quantityAt } from '@shared/problem/cells';
import { TIME_FIELD, type Side } from '@shared/problem/fields';
import { cellOf, valueAt, type Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { itinerariesOf, type Itinerary } from '@shared/times/itineraries';

export interface ReportLine extends Shipment {
  readonly supplier: string;
  readonly consumer: string;
  /** The cost per unit. NaN if the problem has no costs. */
  readonly cost: number;
  readonly isSlowest: boolean;
  readonly itinerary: Itinerary;
}

/**
 * Everything that goes by one route: a line for each product, and at least one line. The lines share their
 * places and times.
 */
export type Delivery = readonly ReportLine[];

/** The totals of one product at one place. */
export interface Balance extends OfProduct {
  readonly index: number;
  readonly name: string;
  /** The place's supply or demand. */
  readonly quantity: number;
  readonly total: number;
  /** What is left over or unmet. */
  readonly remainder: number;
  readonly reason?: string;
  /** Whether the stock is there, so that a longer shift or another vehicle would deliver it. */
  readonly lacksVehicle?: boolean;
}

export interface Account {
  readonly index: number;
  readonly name: string;
  /** The place's ready or due time; NaN for none. */
  readonly time: number;
  readonly deliveries: readonly Delivery[];
  /**
   * A single product always has a balance. With several products, only the products that the place stocks or
   * orders have a balance.
   */
  readonly balances: readonly Balance[];
}

export const lineOf = (
  problem: Problem,
  answer: Deliveries,
  shipment: Shipment,
  itinerary: Itinerary,
): ReportLine => ({
  ...shipment,
  supplier: placeName(problem, 'suppliers', shipment.from),
  consumer: placeName(problem, 'consumers', shipment.to),
  cost: valueAt(problem, 'cost', cellOf(problem, shipment)),
  isSlowest: shipment.arrival === answer.completionTime,
  itinerary,
});

/** Groups lines into deliveries, in the order of the routes. */
export function deliveriesOf(problem: Problem, lines: readonly ReportLine[]): Delivery[] {
  const routes = groupedBy(lines, (line) => cellOf(problem, line));
  return [...routes].sort(([a], [b]) => a - b).map(([, delivery]) => delivery);
}

type Remainders = Map<number, Pick<Balance, 'remainder' | 'reason' | 'lacksVehicle'>>;

/** What is left over or unmet at each place, keyed by product. */
function remaindersOf(problem: Problem, answer: Deliveries, side: Side): Remainders[] {
  const remainders = problem[side].map((): Remainders => new Map());
  const reasons = shortReasons(problem);
  if (side === 'suppliers')
    for (const { supplier, product, quantity } of answer.leftover)
      remainders[supplier].set(product, { remainder: quantity });
  else
    for (const { consumer, product, quantity, reason } of answer.unmet)
      remainders[consumer].set(product, {
        remainder: quantity,
        reason: reasons[reason],
        lacksVehicle: reason === 'no-vehicle',
      });
  return remainders;
}

export function accountsOf(
  problem: Problem,
  answer: Deliveries,
  side: Side,
  itineraryOf = itinerariesOf(problem),
): Account[] {
  const isSupply = side === 'suppliers';
  const groups = groupShipments(answer, isSupply ? 'from' : 'to');
  return remaindersOf(problem, answer, side).map((remainders, index) => {
    const name = placeName(problem, side, index);
    const lines = (groups.get(index) ?? []).map((shipment) =>
      lineOf(problem, answer, shipment, itineraryOf(shipment)),
    );
    const alsoListed = hasSeveralProducts(problem) ? [...remainders.keys()] : [0];
    const totals = totalsByProduct([...lines, ...alsoListed.map((product) => ({ product, quantity: 0 }))]);
    return {
      index,
      name,
      time: valueAt(problem, TIME_FIELD[side], index),
      deliveries: deliveriesOf(problem, lines).sort(([a], [b]) =>
        isSupply ? b.time - a.time : a.arrival - b.arrival,
      ),
      balances: totals.map(({ product, quantity: total }) => ({
        index,
        name,
        product,
        quantity: quantityAt(problem, side, index, product),
        total,
        remainder: 0,
        ...remainders.get(product),
      })),
    };
  });
}
