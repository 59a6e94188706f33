/** The places and the goods as an update leaves them. */
import { quoted, say } from '../messages/say';
import type { Edit } from '../problem/edits';
import { newGoods, soleGoods } from '../problem/goods';
import { goodsEdits } from '../problem/goods-edits';
import { DETAILS, TIME_FIELD, type Goods, type Place, type Problem, type Side } from '../problem/problem';
import { writtenKey } from '../problem/names';
import { COORDINATES } from '../times/source-faults';
import { showClock } from '../values/clock-times';
import { isSameUnit } from '../values/words';
import { LEFT_OUT, targetsOf, type Match } from './matching';
import type { Update } from './update';

interface Aliased {
  readonly name: string;
  readonly aliases?: readonly string[];
}

/** Those that were there and the new ones, with the names that the user has just confirmed. */
function named<Item extends Aliased>(
  before: readonly Item[],
  matches: readonly Match[],
  create: (name: string) => Item,
): Item[] {
  const withAliases = (item: Item, aliases: readonly string[]): Item => ({
    ...item,
    aliases: aliases.length > 0 ? aliases : undefined,
  });
  const confirmed = new Set(matches.filter(({ by }) => by === 'chosen').map(({ name }) => writtenKey(name)));
  // A name that the user has just given another meaning loses its old one.
  const items = before.map((item) =>
    item.aliases?.some((name) => confirmed.has(writtenKey(name)))
      ? withAliases(
          item,
          item.aliases.filter((name) => !confirmed.has(writtenKey(name))),
        )
      : item,
  );
  for (const { name, treatment, by } of matches) {
    if (treatment === 'add') items.push(create(name));
    else if (by === 'chosen' && typeof treatment === 'number')
      items[treatment] = withAliases(items[treatment], [...(items[treatment].aliases ?? []), name]);
  }
  return items;
}

export function placesAfter(
  problem: Problem,
  update: Update,
  side: Side,
  matches: readonly Match[],
  conflicts: string[],
): Place[] {
  const places = named<Place>(problem[side], matches, (name) => ({ name, off: false }));
  const timed = new Set(update.stated[TIME_FIELD[side]]?.[side]);
  const clocks = new Map<number, string>();
  targetsOf(matches, problem[side].length).forEach((index, at) => {
    if (index === LEFT_OUT) return;
    const written = update.places[side][at];
    for (const detail of [...DETAILS, ...COORDINATES])
      if (written[detail] !== undefined && written[detail] !== places[index][detail])
        places[index] = { ...places[index], [detail]: written[detail] };
    const earlier = clocks.get(index);
    if (earlier && written.clock && written.clock !== earlier) {
      const cell = say('field.ofPlace', { field: TIME_FIELD[side], name: places[index].name });
      conflicts.push(
        say('update.clash', { cell, first: showClock(earlier), second: showClock(written.clock) }),
      );
    }
    if (written.clock) clocks.set(index, written.clock);
    if (timed.has(at) && clocks.get(index) !== places[index].clock)
      places[index] = { ...places[index], clock: clocks.get(index) };
  });
  return places;
}

export function placeEdits(problem: Problem, side: Side, places: readonly Place[]): Edit[] {
  const count = problem[side].length;
  const changed = places
    .slice(0, count)
    .flatMap((place, index): Edit[] =>
      place === problem[side][index] ? [] : [{ kind: 'place', side, index, place }],
    );
  const added: Edit = { kind: 'arrange', side, order: [...problem[side].keys(), ...places.slice(count)] };
  return places.length > count ? [...changed, added] : changed;
}

/** `goods` is left out while there is only one. The edits come before all others. */
export function goodsAfter(
  problem: Problem,
  update: Update,
  matches: readonly Match[],
  conflicts: string[],
): { goods?: readonly Goods[]; edits: Edit[] } {
  if (matches.length === 0) return { goods: problem.goods, edits: [] };
  const before = problem.goods ?? [soleGoods(problem)];
  const after = named(before, matches, newGoods);
  targetsOf(matches, before.length).forEach((index, at) => {
    if (index === LEFT_OUT) return;
    const { name, unit } = update.goods[at];
    const goods = after[index];
    if (unit && goods.unit && !isSameUnit(unit, goods.unit))
      conflicts.push(say('update.otherUnitOf', { name: quoted(name), unit, expected: goods.unit }));
    if (!goods.name || (unit && !goods.unit))
      after[index] = { ...goods, name: goods.name || name, unit: goods.unit || unit };
  });
  const order = after.map((goods, index) => (goods === before[index] ? index : goods));
  const isChanged = order.some((entry) => typeof entry !== 'number');
  return { goods: after.length > 1 ? after : undefined, edits: isChanged ? goodsEdits(problem, order) : [] };
}
