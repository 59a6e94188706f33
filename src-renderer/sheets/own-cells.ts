/** Numbers that each goods has for itself. None of them is ever added to another goods'. */
import { listed } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import { numberAt } from '@shared/problem/goods';
import {
  lockedCells,
  QUANTITY_FIELD,
  SIDES,
  type Goods,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';

/** How many goods the status bar names in one list. */
const NAMED_GOODS = 8;

/** A route's cell, and among several goods, whose load on it is meant. */
export interface LoadCell {
  readonly index: number;
  readonly goods?: number;
}

/** Only those that will be named are put into words. */
export const listedGoods = <Item>(items: readonly Item[], wordsOf: (item: Item) => string): string =>
  listed(
    items.map((item, k) => (k < NAMED_GOODS ? wordsOf(item) : '')),
    NAMED_GOODS,
  );

export function isLoadLocked(problem: Problem, { index, goods }: LoadCell): boolean {
  const min = numberAt(problem, 'min', index, goods);
  return min > 0 && min === numberAt(problem, 'max', index, goods);
}

export function lockedLoads(problem: Problem): LoadCell[] {
  if (!problem.goods) return lockedCells(problem).map((index) => ({ index }));
  return problem.goods
    .flatMap(({ cells }, goods) => [...(cells.min?.keys() ?? [])].map((index) => ({ index, goods })))
    .filter((load) => isLoadLocked(problem, load));
}

type ByGoods = ReadonlyMap<number, number>;
const remainders = new WeakMap<Plan, Record<Side, Map<number, Map<number, number>>>>();

/** By goods, what the plan leaves over or unmet at a place. */
export function remaindersAt(plan: Plan, side: Side, place: number): ByGoods | undefined {
  const known = remainders.get(plan);
  if (known) return known[side].get(place);
  const found = { suppliers: new Map(), consumers: new Map() };
  for (const rest of [...plan.leftover, ...plan.unmet]) {
    const [places, index] =
      'supplier' in rest ? [found.suppliers, rest.supplier] : [found.consumers, rest.consumer];
    places.set(index, (places.get(index) ?? new Map()).set(rest.goods, rest.quantity));
  }
  remainders.set(plan, found);
  return found[side].get(place);
}

/** An edit replaces only the goods that it touches, so the others are not added up again. */
const totals = new WeakMap<Goods, { readonly off: string; readonly sums: Record<Side, number> }>();

/** Each goods' supply and demand, at the places that are switched on. */
export function stockAndOrders(problem: Problem): Record<Side, number>[] {
  const off = SIDES.map((side) => problem[side].flatMap((place, index) => (place.off ? [index] : []))).join(
    ';',
  );
  return (problem.goods ?? []).map((goods) => {
    const known = totals.get(goods);
    if (known?.off === off) return known.sums;
    const sumOn = (side: Side): number =>
      exactSum(
        [...(goods.cells[QUANTITY_FIELD[side]] ?? [])].map(([index, content]) =>
          typeof content === 'number' && !problem[side][index].off ? content : 0,
        ),
      );
    const sums = { suppliers: sumOn('suppliers'), consumers: sumOn('consumers') };
    totals.set(goods, { off, sums });
    return sums;
  });
}
