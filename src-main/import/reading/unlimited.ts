/** An unlimited supply is read as Infinity, and given a figure once the demands are known. */
import type { Remark } from '@shared/import/overrides';
import { storeCells } from '@shared/problem/cells';
import type { Problem, Product } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { exactSum } from '@shared/values/exact';
import { listed, quoted, say } from '@shared/messages/say';
import { showNumber } from '@shared/values/shown-numbers';

/** Sets each unlimited supply to the total demand, in place. The problem must have just one product. */
export function settleUnlimitedSupplies(problem: Problem): Remark[] {
  const { supply, demand = [] } = problem.products[0].values;
  if (!supply?.includes(Infinity)) return [];
  const wholeDemand = exactSum([...demand].filter((quantity) => quantity > 0));
  const unlimited = [...supply.keys()].filter((index) => supply[index] === Infinity);
  for (const index of unlimited) supply[index] = wholeDemand;
  const names = listed(unlimited.map((index) => quoted(placeName(problem, 'suppliers', index))));
  return [
    {
      message: say('import.unlimited', {
        names,
        count: unlimited.length,
        quantity: showNumber(wholeDemand),
      }),
    },
  ];
}

/** Gives every supplier the whole demand of each product, in place. Several products are given as `parts`. */
export function giveEnough(problem: Problem, parts: Product[]): Remark {
  const { length } = problem.suppliers;
  const sumOf = (quantities: Iterable<unknown>): number =>
    exactSum([...quantities].filter((each): each is number => typeof each === 'number' && each > 0));
  parts.forEach((part, k) => {
    const whole = sumOf(part.listed.demand?.values() ?? []);
    parts[k] = {
      ...part,
      listed: { ...part.listed, supply: new Map(problem.suppliers.map((_, index) => [index, whole])) },
    };
  });
  if (parts.length === 0) {
    const dense = new Float64Array(length).fill(sumOf(problem.products[0].values.demand ?? []));
    storeCells(problem, 'supply', 0, { dense, listed: new Map() });
  }
  const names = listed(problem.suppliers.map((_, index) => quoted(placeName(problem, 'suppliers', index))));
  return { message: say('import.hasEnough', { names, count: length }) };
}
