/**
 * Works out what an update would change, as edits. Orders replace the demands and stock the supplies, so a place
 * that is not listed gets 0 unless it is to be kept. Everything else changes only where it is stated.
 */
import { vehiclesEdit, vehiclesFollowing } from '../fleet/vehicle-edits';
import { clockIn } from '../problem/by-clock';
import { denseNumbers } from '../problem/cells';
import { cellsEdit, type Edit } from '../problem/edits';
import { hasSeveralProducts } from '../problem/products';
import {
  FIELDS,
  isClockField,
  isProductField,
  QUANTITY_FIELD,
  sideOf,
  SIDES,
  type Field,
  type Side,
} from '../problem/fields';
import { bySide, type Place, type Problem, type Product } from '../problem/problem';
import { isLocated } from '../problem/entries';
import { needsLookup } from '../roads/matrix';
import { CLOSED } from '../times/estimates';
import { sourceOf } from '../times/sources';
import { exactSum } from '../values/exact';
import { oldCells, statedCells, type UpdatedCell } from './cells';
import { chartAfter } from './chart';
import { matchNames, targetsOf, type Match } from './matching';
import { productsAfter, placeEdits, placesAfter } from './places';
import { NAMED, type Decisions, type Named, type StatedValues, type Update } from './update';
import { vehiclesAfter, type UpdatedVehicles } from './vehicles';

export interface UpdateResult {
  readonly matches: Record<Named, readonly Match[]>;
  /** The places and products after the update. The indices in `changes` refer to these lists. */
  readonly places: Record<Side, readonly Place[]>;
  readonly products: readonly Product[];
  readonly changes: readonly UpdatedCell[];
  /** How many ways between consumers, or back to a supplier, change. */
  readonly changedWays: number;
  readonly vehicles: UpdatedVehicles;
  /** Places with a quantity that the update's orders or stock do not give. */
  readonly unlisted: Record<Side, readonly number[]>;
  /** The unlisted places that an update covering every product lists for none of them. */
  readonly absent: Record<Side, ReadonlySet<number>>;
  /**
   * `clashes` are cells that get different values under two names of one place. `conflicts` words all other
   * contradictions.
   */
  readonly clashes: readonly UpdatedCell[];
  readonly conflicts: readonly string[];
  /** The names of new places that get no travel time, from the update or from the source of times. */
  readonly withoutRoutes: readonly string[];
  /** The table's only product had no name, and keeps some quantities beside the products that come in. */
  readonly leavesUnnamedProduct: boolean;
  readonly edits: readonly Edit[];
}

export const isSettled = ({ matches, clashes, conflicts }: UpdateResult): boolean =>
  clashes.length + conflicts.length === 0 &&
  NAMED.every((kind) => matches[kind].every(({ treatment }) => treatment !== null));

/** Works out the update's changes. A name that the user has yet to decide on is left out. */
export function layOver(problem: Problem, update: Update, decisions: Decisions): UpdateResult {
  const matches = {
    ...bySide((side) => matchNames(problem, update, side, decisions)),
    products: matchNames(problem, update, 'products', decisions),
  };
  const conflicts: string[] = [];
  const targets = bySide((side) => targetsOf(matches[side], problem[side].length));
  const named = bySide((side) => placesAfter(problem, update, side, matches[side], conflicts));
  const { chart, places, changed: changedWays } = chartAfter(problem, update, named, targets);
  const { products, edits: productEdits } = productsAfter(problem, update, matches.products, conflicts);
  const hasSeveral = hasSeveralProducts({ products });
  const overlay = new Overlay({ ...problem, products }, places, targets, decisions);
  const productTargets = targetsOf(matches.products, problem.products.length);
  const coversOnlySome = hasSeveral && update.coversOnlyItsProducts;
  const covered = coversOnlySome ? productTargets.filter((each) => each >= 0) : [...products.keys()];

  // An unlimited supply becomes the sum of the demands, so the demands must be updated first.
  for (const field of ['demand', ...FIELDS.filter((each) => each !== 'demand')] as const) {
    if (![update, ...update.products].some(({ stated }) => stated[field])) continue;
    const statedFor = (product?: number): StatedValues[] =>
      [update, ...update.products.filter((_, at) => productTargets[at] === product)].flatMap(
        ({ stated }) => stated[field] ?? [],
      );
    for (const product of isProductField(field) ? covered : [undefined])
      overlay.lay(field, statedFor(product), product);
  }
  const isUnnamed =
    hasSeveral && update.products.length > 0 && products[0].name === '' && !productTargets.includes(0);
  const isEmptied =
    isUnnamed &&
    products.length > 2 &&
    SIDES.every((side) => overlay.totalAfter(QUANTITY_FIELD[side], 0) === 0);
  const edits: Edit[] = [
    ...productEdits,
    ...SIDES.flatMap((side) => placeEdits(problem, side, places[side])),
    ...overlay.edits,
    ...(hasSeveral ? [] : SIDES.flatMap((side) => overlay.zerosForNewPlaces(side))),
    ...(isEmptied ? [{ kind: 'products', order: [...products.keys()].slice(1) } as const] : []),
  ];
  if (changedWays > 0) edits.push({ kind: 'chart', chart });
  if (update.bringsMapData && edits.length > 0) edits.push({ kind: 'mapData', hasMapData: true });
  // A vehicle whose depot went without saying must name it before a second supplier comes in.
  const vehicles = vehiclesAfter(
    { ...problem, ...places, products, vehicles: vehiclesFollowing(problem, edits) },
    update.vehicles,
    decisions.unlisted,
    conflicts,
  );
  if (vehicles.after.some((vehicle, index) => vehicle !== problem.vehicles?.[index]))
    edits.push(vehiclesEdit(vehicles.after));
  return {
    matches,
    places,
    products,
    changes: overlay.changes,
    changedWays,
    vehicles,
    unlisted: bySide((side) => [...overlay.unlisted[side]].sort((a, b) => a - b)),
    absent: bySide((side) => new Set(coversOnlySome ? [] : overlay.absent(side))),
    clashes: overlay.clashes,
    conflicts,
    withoutRoutes: SIDES.flatMap((side) => newWithoutRoutes(problem, update, side, matches[side])),
    leavesUnnamedProduct: isUnnamed && !isEmptied,
    edits,
  };
}

function newWithoutRoutes(problem: Problem, update: Update, side: Side, matches: readonly Match[]): string[] {
  const source = sourceOf(problem);
  const routed = new Set([
    ...(update.stated.time?.[side] ?? []),
    ...((source?.usesDistances && update.stated.distance?.[side]) || []),
  ]);
  // A place with no coordinates is looked up on the map by name, and gets its own fault if the lookup fails.
  const canBePlaced = (place: Place): boolean =>
    Boolean((source?.usesCoordinates && isLocated(place)) || (source?.usesMap && needsLookup(place)));
  return matches
    .filter(
      ({ treatment }, at) => treatment === 'add' && !routed.has(at) && !canBePlaced(update.places[side][at]),
    )
    .map(({ name }) => name);
}

/** An empty time becomes a closed route, because merely emptying the cell would bring its estimate back. */
const closedIfEmpty = ([cell, time]: [number, number]): [number, number] => [cell, time >= 0 ? time : CLOSED];

/** Gathers the changes, field by field. */
class Overlay {
  readonly changes: UpdatedCell[] = [];
  readonly clashes: UpdatedCell[] = [];
  readonly edits: Edit[] = [];
  readonly unlisted = bySide(() => new Set<number>());
  private readonly listed = bySide(() => new Set<number>());

  constructor(
    /** The table with its old places and its new products. */
    private readonly before: Problem,
    private readonly places: Record<Side, readonly Place[]>,
    private readonly targets: Record<Side, readonly number[]>,
    private readonly decisions: Decisions,
  ) {}

  lay(field: Field, stated: readonly StatedValues[], product?: number): void {
    const width = this.places.consumers.length;
    const after = statedCells(field, stated, this.targets, width, (clash) =>
      this.clashes.push({ ...clash, product }),
    );
    if (field === 'supply')
      for (const [index, value] of after)
        if (value === Infinity) after.set(index, this.totalAfter('demand', product));
    // The value of a clock time follows from the start, and is not set here.
    if (isClockField(field))
      for (const index of after.keys())
        if (this.places[sideOf(field)][index].clocks?.[field]) after.delete(index);
    const old = oldCells(this.before, field, product, width);
    const side = SIDES.find((each) => QUANTITY_FIELD[each] === field);
    // With several products, an empty quantity means 0.
    const isNone = (index: number): boolean =>
      old.valueAt(index) === 0 ||
      (hasSeveralProducts(this.before) && Number.isNaN(old.valueAt(index)) && !old.isBad(index));
    if (side) {
      for (const [index, value] of after) {
        if (value > 0) continue;
        if (isNone(index)) after.delete(index);
        else after.set(index, 0);
      }
      const given = new Set(
        stated.flatMap((each) => Array.from(each[side] ?? [], (at) => this.targets[side][at])),
      );
      for (const index of this.places[side].keys()) {
        if (given.has(index)) this.listed[side].add(index);
        if (given.has(index) || isNone(index)) continue;
        this.unlisted[side].add(index);
        if (this.decisions.unlisted === 'zero') after.set(index, 0);
      }
    }
    // A current plan is replaced as a whole: a route that the file does not name carries nothing.
    if (field === 'current')
      for (const index of [...old.filled(), ...after.keys()]) after.set(index, after.get(index) || NaN);

    const losesClock = (index: number): boolean => Boolean(clockIn(this.before, { field, index }));
    const changed = [...after]
      .filter(
        ([index, value]) => !Object.is(value, old.valueAt(index)) || old.isBad(index) || losesClock(index),
      )
      .sort(([a], [b]) => a - b);
    for (const [index, value] of changed)
      this.changes.push({ field, index, product, before: old.valueAt(index), after: value });
    if (changed.length > 0)
      this.edits.push(cellsEdit(field, field === 'time' ? changed.map(closedIfEmpty) : changed, product));
  }

  absent(side: Side): number[] {
    return [...this.unlisted[side]].filter((index) => !this.listed[side].has(index));
  }

  totalAfter(field: 'supply' | 'demand', product?: number): number {
    const quantities = [...(denseNumbers(this.before, field, product) ?? [])];
    for (const change of this.changes)
      if (change.field === field && change.product === product) quantities[change.index] = change.after;
    return exactSum(quantities.filter((quantity) => quantity > 0));
  }

  /** With a single product, a new place that the file gives no quantity gets 0, as an empty cell would be a fault. */
  zerosForNewPlaces(side: Side): Edit[] {
    const field = QUANTITY_FIELD[side];
    const given = new Set(this.changes.filter((change) => change.field === field).map(({ index }) => index));
    const bare = [...this.places[side].keys()]
      .slice(this.before[side].length)
      .filter((index) => !given.has(index));
    return bare.length > 0
      ? [
          cellsEdit(
            field,
            bare.map((index) => [index, 0]),
            0,
          ),
        ]
      : [];
  }
}
