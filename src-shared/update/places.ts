/** The places and the products as an update leaves them. */
import { quoted, say } from '../messages/say';
import { withClock } from '../problem/by-clock';
import type { Edit } from '../problem/edits';
import { descriptionOf, newProduct } from '../problem/products';
import { productListEdits } from '../problem/product-edits';
import { clockFieldsOf, DETAILS, sideOf, type ClockField, type Side } from '../problem/fields';
import type { Product, Place, Problem } from '../problem/problem';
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

/** The old places or products followed by the new, with the aliases that the user has just confirmed. */
function withMatchesApplied<Item extends Aliased>(
  before: readonly Item[],
  matches: readonly Match[],
  create: (name: string) => Item,
): Item[] {
  const withAliases = (item: Item, aliases: readonly string[]): Item => ({
    ...item,
    aliases: aliases.length > 0 ? aliases : undefined,
  });
  const confirmed = new Set(matches.filter(({ by }) => by === 'chosen').map(({ name }) => writtenKey(name)));
  // An alias that the user has just given another meaning is removed from its old owner.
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
  const places = withMatchesApplied<Place>(problem[side], matches, (name) => ({ name, off: false }));
  const targets = targetsOf(matches, problem[side].length);
  const switched = new Set(update.switched?.[side]);
  targets.forEach((index, at) => {
    if (index === LEFT_OUT) return;
    const written = update.places[side][at];
    // A new place keeps the id that its file gives it, by which later files may name it.
    if (matches[at].treatment === 'add' && written.aliases)
      places[index] = { ...places[index], aliases: written.aliases };
    if (switched.has(at) && written.off !== places[index].off)
      places[index] = { ...places[index], off: written.off };
    for (const detail of [...DETAILS, ...COORDINATES])
      if (written[detail] !== undefined && written[detail] !== places[index][detail])
        places[index] = { ...places[index], [detail]: written[detail] };
  });
  for (const field of clockFieldsOf(side)) setClocks(places, update, field, targets, conflicts);
  return places;
}

/** A place whose time is stated, but not by the clock, loses the clock that it had. */
function setClocks(
  places: Place[],
  update: Update,
  field: ClockField,
  targets: readonly number[],
  conflicts: string[],
): void {
  const side = sideOf(field);
  const timed = new Set(update.stated[field]?.[side]);
  const clocks = new Map<number, string>();
  targets.forEach((index, at) => {
    if (index === LEFT_OUT) return;
    const written = update.places[side][at].clocks?.[field];
    const earlier = clocks.get(index);
    if (earlier && written && written !== earlier) {
      const cell = say(`field.cell.${field}`, { name: places[index].name });
      conflicts.push(say('update.clash', { cell, first: showClock(earlier), second: showClock(written) }));
    }
    if (written) clocks.set(index, written);
    if (timed.has(at) && clocks.get(index) !== places[index].clocks?.[field])
      places[index] = withClock(places[index], field, clocks.get(index));
  });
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

/** The returned edits must be applied first, because the update's other edits refer to the new products. */
export function productsAfter(
  problem: Problem,
  update: Update,
  matches: readonly Match[],
  conflicts: string[],
): { products: readonly Product[]; edits: Edit[] } {
  const count = problem.products.length;
  const products = withMatchesApplied(problem.products, matches, newProduct);
  targetsOf(matches, count).forEach((index, at) => {
    if (index === LEFT_OUT) return;
    const { name, unit } = update.products[at];
    const product = products[index];
    if (unit && product.unit && !isSameUnit(unit, product.unit))
      conflicts.push(say('update.otherUnitOf', { name: quoted(name), unit, expected: product.unit }));
    products[index] = { ...product, name: product.name || name, unit: product.unit || unit };
  });
  const wanted = products.map((product, position) => ({
    ...descriptionOf(product),
    ...(position < count && { position }),
  }));
  return { products, edits: productListEdits(problem, wanted) };
}
