/** Quantities of several goods. Each is in its own unit, so none is ever added to another. */
import { addTo } from '../arrays';
import { listed, say } from '../messages/say';
import { forGoods } from '../problem/goods';
import type { Problem } from '../problem/problem';
import { goodsName } from '../problem/names';
import { exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import type { OfGoods, Plan } from './plan';

export interface Part {
  readonly problem: Problem;
  readonly plan: Plan;
}

export interface Amount extends OfGoods {
  readonly quantity: number;
}

/** One goods as a plain problem with its plain plan. Null if it is switched off. A plain problem is its own part. */
export function partOf(problem: Problem, plan: Plan, goods: number): Part | null {
  if (!problem.goods) return { problem, plan };
  const own = plan.byGoods?.plans[goods];
  return own ? { problem: forGoods(problem, goods), plan: own } : null;
}

export const unitOfGoods = (problem: Problem, goods?: number): string =>
  problem.goods?.[goods ?? -1]?.unit ?? problem.settings.quantityUnit;

/** "12 t" */
export const quantityOfGoods = (problem: Problem, quantity: number, goods?: number): string =>
  `${showNumber(quantity)} ${unitOfGoods(problem, goods)}`.trim();

/** One total for each goods, in the goods' order. */
export function totalsByGoods(amounts: readonly Amount[]): Amount[] {
  const groups = new Map<number | undefined, number[]>();
  for (const { goods, quantity } of amounts) addTo(groups, goods, quantity);
  return [...groups]
    .sort(([a = 0], [b = 0]) => a - b)
    .map(([goods, quantities]) => ({ goods, quantity: exactSum(quantities) }));
}

/** "12 t of Flour" among several goods, and "12 t" where there is one. */
export function sayAmount(problem: Problem, { goods, quantity }: Amount): string {
  const shown = quantityOfGoods(problem, quantity, goods);
  if (!problem.goods || goods === undefined) return shown;
  const hasUnit = unitOfGoods(problem, goods) !== '';
  return say('goods.amount', { hasUnit, quantity: shown, goods: goodsName(problem, goods) });
}

/** "12 t of Flour and 70 Blankets". Past `most` goods the list is cut short. */
export const sayTotals = (problem: Problem, amounts: readonly Amount[], most?: number): string =>
  listed(
    totalsByGoods(amounts).map((total) => sayAmount(problem, total)),
    most,
  );

/** A sentence about one of several goods, with its name in front. */
export const aboutGoods = (problem: Problem, goods: number, sentence: string): string =>
  say('fault.at', { where: goodsName(problem, goods), sentence });
