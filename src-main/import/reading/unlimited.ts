/** An unlimited supply is read as Infinity, and given a figure once the demands are known. */
import type { Remark } from '@shared/import/overrides';
import type { Problem } from '@shared/problem/problem';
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
