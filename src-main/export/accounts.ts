/** A plan as each place sees it: its deliveries, and what they come to for each goods. */
import { groupedBy } from '@shared/arrays';
import { totalsByGoods } from '@shared/plan/goods-wording';
import type { OfGoods, Plan, Shipment } from '@shared/plan/plan';
import { groupShipments } from '@shared/plan/timeline';
import { shortReasons } from '@shared/plan/wording';
import { quantityAt } from '@shared/problem/goods';
import { cellOf, TIME_FIELD, valueAt, type Problem, type Side } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { tripsOf, type Trip } from '@shared/times/trips';

export interface ReportLine extends Shipment {
  readonly supplier: string;
  readonly consumer: string;
  /** Per unit. NaN where there are no costs. */
  readonly cost: number;
  readonly isSlowest: boolean;
  readonly trip: Trip;
}

/** All that goes by one route: a line for each goods, and at least one. They share their places and times. */
export type Delivery = readonly ReportLine[];

/** One goods at one place. */
export interface Balance extends OfGoods {
  readonly index: number;
  readonly name: string;
  /** Its supply or demand. */
  readonly quantity: number;
  readonly total: number;
  /** What is left over or unmet. */
  readonly remainder: number;
  readonly reason?: string;
}

export interface Account {
  readonly index: number;
  readonly name: string;
  /** Its ready or due time; NaN for none. */
  readonly time: number;
  readonly deliveries: readonly Delivery[];
  /** A plain problem has exactly one. Of several goods, only those that the place has or wants are here. */
  readonly balances: readonly Balance[];
}

export const lineOf = (problem: Problem, plan: Plan, shipment: Shipment, trip: Trip): ReportLine => ({
  ...shipment,
  supplier: placeName(problem, 'suppliers', shipment.from),
  consumer: placeName(problem, 'consumers', shipment.to),
  cost: valueAt(problem, 'cost', cellOf(problem, shipment)),
  isSlowest: shipment.arrival === plan.completionTime,
  trip,
});

/** In the order of the routes. */
export function deliveriesOf(problem: Problem, lines: readonly ReportLine[]): Delivery[] {
  const routes = groupedBy(lines, (line) => cellOf(problem, line));
  return [...routes].sort(([a], [b]) => a - b).map(([, delivery]) => delivery);
}

type Remainders = Map<number | undefined, Pick<Balance, 'remainder' | 'reason'>>;

/** For each place, by goods. */
function remaindersOf(problem: Problem, plan: Plan, side: Side): Remainders[] {
  const remainders = problem[side].map((): Remainders => new Map());
  const reasons = shortReasons(problem);
  if (side === 'suppliers')
    for (const { supplier, goods, quantity } of plan.leftover)
      remainders[supplier].set(goods, { remainder: quantity });
  else
    for (const { consumer, goods, quantity, reason } of plan.unmet)
      remainders[consumer].set(goods, { remainder: quantity, reason: reasons[reason] });
  return remainders;
}

export function accountsOf(problem: Problem, plan: Plan, side: Side, tripOf = tripsOf(problem)): Account[] {
  const isSupply = side === 'suppliers';
  const groups = groupShipments(plan, isSupply ? 'from' : 'to');
  return remaindersOf(problem, plan, side).map((remainders, index) => {
    const name = placeName(problem, side, index);
    const lines = (groups.get(index) ?? []).map((shipment) =>
      lineOf(problem, plan, shipment, tripOf(shipment)),
    );
    const alsoListed = problem.goods ? [...remainders.keys()] : [undefined];
    const totals = totalsByGoods([...lines, ...alsoListed.map((goods) => ({ goods, quantity: 0 }))]);
    return {
      index,
      name,
      time: valueAt(problem, TIME_FIELD[side], index),
      deliveries: deliveriesOf(problem, lines).sort(([a], [b]) =>
        isSupply ? b.time - a.time : a.arrival - b.arrival,
      ),
      balances: totals.map(({ goods, quantity: total }) => ({
        index,
        name,
        goods,
        quantity: quantityAt(problem, side, index, goods),
        total,
        remainder: 0,
        ...remainders.get(goods),
      })),
    };
  });
}
