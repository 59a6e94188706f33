/** What --goods does: the named goods are planned, and the others switched off. */
import { Refusal } from '@shared/errors';
import { listed, quoted, say } from '@shared/messages/say';
import { activeGoods, forGoods } from '@shared/problem/goods';
import type { Problem } from '@shared/problem/problem';
import { fixedGoodsName, writtenKey } from '@shared/problem/names';
import { nearestNames } from '@shared/values/likeness';

export function withOnlyGoods(problem: Problem, names: readonly string[]): Problem {
  const chosen = new Set(names.flatMap((name) => goodsNamed(problem, name)));
  return { ...problem, goods: problem.goods?.map((goods, index) => ({ ...goods, off: !chosen.has(index) })) };
}

/** With just one goods switched on, that one as a plain problem. */
export function plainIfAlone(problem: Problem): Problem {
  const active = activeGoods(problem);
  if (active.length !== 1) return problem;
  const plain = forGoods(problem, active[0]);
  return { ...plain, settings: { ...plain.settings, goodsName: fixedGoodsName(problem, active[0]) } };
}

/** Two of one name are both chosen, so that planning refuses them. */
function goodsNamed(problem: Problem, name: string): number[] {
  if (!problem.goods && !problem.settings.goodsName)
    throw new Refusal(say('cli.goods.none', { name: quoted(name) }));
  const known = problem.goods?.map((_, index) => fixedGoodsName(problem, index)) ?? [
    fixedGoodsName(problem, 0),
  ];
  const isMeant = (other: string): boolean => writtenKey(other) === writtenKey(name);
  const own = [...known.keys()].filter((index) => isMeant(known[index]));
  if (own.length > 0) return own;
  const remembered = problem.goods?.findIndex(({ aliases }) => aliases?.some(isMeant)) ?? -1;
  if (remembered >= 0) return [remembered];

  const near = nearestNames(known)(name).map((index) => known[index]);
  const offered = listed((near.length > 0 ? near : known).map(quoted));
  throw new Refusal(say('cli.goods.unknown', { name: quoted(name), isNear: near.length > 0, offered }));
}
