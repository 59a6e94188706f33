/** The figures of several goods. However many there are, the panel has room for a few. */
import { say } from '@shared/messages/say';
import { quantityOfGoods } from '@shared/plan/goods-wording';
import type { Plan } from '@shared/plan/plan';
import { shortfall } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { goodsName } from '@shared/problem/names';
import { exactSum } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';

const SHOWN_GOODS = 3;

export interface GoodsSummary {
  /** The goods that set the time, then those that lack the largest share, in the document's order. */
  readonly rows: readonly {
    readonly goods: number;
    readonly name: string;
    readonly delivered: string;
    readonly isShort: boolean;
    readonly leftOver: string | null;
  }[];
  /** How many goods have no row, and how many of all are short. */
  readonly more: number;
  readonly short: number;
}

export function goodsSummary(problem: Problem, { plans, setBy }: NonNullable<Plan['byGoods']>): GoodsSummary {
  const all = plans.flatMap((plan, goods) => {
    if (!plan) return [];
    const missing = shortfall(plan);
    const ordered = exactSum([plan.delivered, missing]);
    const left = exactSum(plan.leftover.map(({ quantity }) => quantity));
    const weight = goods === setBy ? Infinity : ordered > 0 ? missing / ordered : -1;
    return [{ goods, delivered: plan.delivered, missing, ordered, left, weight }];
  });
  const rows = [...all]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, SHOWN_GOODS)
    .sort((a, b) => a.goods - b.goods)
    .map(({ goods, delivered, missing, ordered, left }) => {
      const whole = quantityOfGoods(problem, ordered, goods);
      return {
        goods,
        name: goodsName(problem, goods),
        delivered: missing > 0 ? say('plan.partOf', { part: showNumber(delivered), whole }) : whole,
        isShort: missing > 0,
        leftOver: left > 0 ? quantityOfGoods(problem, left, goods) : null,
      };
    });
  return {
    rows,
    more: all.length - rows.length,
    short: all.filter(({ missing }) => missing > 0).length,
  };
}
