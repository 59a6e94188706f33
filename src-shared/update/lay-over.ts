/**
 * Works out what an update would change, as edits. Orders replace the demands and stock the supplies, so a place
 * that is not listed gets 0 unless it is to be kept. Everything else changes only where it is stated.
 */
import { cellsEdit, type Edit } from '../problem/edits';
import { forGoods } from '../problem/goods';
import {
  bySide,
  FIELDS,
  isOwnField,
  OWN_FIELDS,
  QUANTITY_FIELD,
  SIDES,
  TIME_FIELD,
  type Field,
  type Goods,
  type Place,
  type Problem,
  type Settings,
  type Side,
} from '../problem/problem';
import { isLocated } from '../problem/entries';
import { withImportMark } from '../roads/credit';
import { CLOSED } from '../times/estimates';
import { exactSum } from '../values/exact';
import { oldCells, statedCells, type Change } from './cells';
import { matchNames, targetsOf, type Match } from './matching';
import { goodsAfter, placeEdits, placesAfter } from './places';
import { NAMED, type Decisions, type Named, type Stated, type Update } from './update';

export interface Outcome {
  readonly matches: Record<Named, readonly Match[]>;
  /** All the places, and the goods if there are several, as the changes count them. */
  readonly places: Record<Side, readonly Place[]>;
  readonly goods?: readonly Goods[];
  readonly settings: Settings;
  readonly changes: readonly Change[];
  /** Places with a quantity that the update's orders or stock do not give. */
  readonly unlisted: Record<Side, readonly number[]>;
  /** Those of them that it gives for none of the goods, where it speaks for all. */
  readonly absent: Record<Side, ReadonlySet<number>>;
  /** Cells for which two names of one place give different values, and sentences on what else contradicts. */
  readonly clashes: readonly Change[];
  readonly conflicts: readonly string[];
  /** The names of new places for which it gives no travel time. */
  readonly withoutRoutes: readonly string[];
  /** The table's one goods had no name, and keeps some quantities beside the goods that come in. */
  readonly leavesUnnamedGoods: boolean;
  readonly edits: readonly Edit[];
}

export const isSettled = ({ matches, clashes, conflicts }: Outcome): boolean =>
  clashes.length + conflicts.length === 0 &&
  NAMED.every((kind) => matches[kind].every(({ treatment }) => treatment !== null));

/** A name that is not yet decided is left out. */
export function layOver(problem: Problem, update: Update, decisions: Decisions): Outcome {
  const matches = {
    ...bySide((side) => matchNames(problem, update, side, decisions)),
    goods: matchNames(problem, update, 'goods', decisions),
  };
  const conflicts: string[] = [];
  const places = bySide((side) => placesAfter(problem, update, side, matches[side], conflicts));
  const { goods, edits: ofGoods } = goodsAfter(problem, update, matches.goods, conflicts);
  const layer = new Overlay(
    problem,
    places,
    goods,
    bySide((side) => targetsOf(matches[side], problem[side].length)),
    decisions,
  );
  const goodsTargets = targetsOf(matches.goods, problem.goods?.length ?? 1);

  // An unlimited supply is enough for all the demands, so those come first.
  for (const field of ['demand', ...FIELDS.filter((each) => each !== 'demand')] as const) {
    if (![update, ...update.goods].some(({ stated }) => stated[field])) continue;
    const statedFor = (target: number): Stated[] =>
      [update, ...update.goods.filter((_, at) => goodsTargets[at] === target)].flatMap(
        ({ stated }) => stated[field] ?? [],
      );
    if (!goods || !isOwnField(field)) layer.lay(field, statedFor(0));
    else
      for (const target of update.coversOnlyItsGoods
        ? goodsTargets.filter((each) => each >= 0)
        : goods.keys())
        layer.lay(field, statedFor(target), target);
  }
  const isUnnamed =
    goods !== undefined && update.goods.length > 0 && goods[0].name === '' && !goodsTargets.includes(0);
  const isEmptied =
    isUnnamed && goods.length > 2 && SIDES.every((side) => layer.totalAfter(QUANTITY_FIELD[side], 0) === 0);
  const edits: Edit[] = [
    ...ofGoods,
    ...SIDES.flatMap((side) => placeEdits(problem, side, places[side])),
    ...layer.edits,
    ...(goods ? [] : SIDES.flatMap((side) => layer.zerosForNewPlaces(side))),
    ...(isEmptied ? [{ kind: 'goods', order: [...goods.keys()].slice(1) } as const] : []),
  ];
  if (update.bringsMapData && edits.length > 0)
    edits.push({ kind: 'survey', survey: withImportMark(problem.survey) });
  const withoutRoutes = SIDES.flatMap((side) => {
    const { source } = problem.settings.times ?? {};
    const routed = new Set([
      ...(update.stated.time?.[side] ?? []),
      ...((source === 'distance' && update.stated.distance?.[side]) || []),
      ...[...update.places[side].keys()].filter(
        (at) => source === 'line' && isLocated(update.places[side][at]),
      ),
    ]);
    return matches[side]
      .filter(({ treatment }, at) => treatment === 'add' && !routed.has(at))
      .map(({ name }) => name);
  });
  return {
    matches,
    places,
    goods,
    settings:
      ofGoods.flatMap((edit) => (edit.kind === 'settings' ? edit.settings : [])).at(-1) ?? problem.settings,
    changes: layer.changes,
    unlisted: bySide((side) => [...layer.unlisted[side]].sort((a, b) => a - b)),
    absent: bySide((side) => new Set(goods && update.coversOnlyItsGoods ? [] : layer.absent(side))),
    clashes: layer.clashes,
    conflicts,
    withoutRoutes,
    leavesUnnamedGoods: isUnnamed && !isEmptied,
    edits,
  };
}

/** To empty a time would bring its estimate back. */
const closedIfEmpty = ([cell, time]: [number, number]): [number, number] => [cell, time >= 0 ? time : CLOSED];

/** Gathers the changes, field by field. */
class Overlay {
  readonly changes: Change[] = [];
  readonly clashes: Change[] = [];
  readonly edits: Edit[] = [];
  readonly unlisted = bySide(() => new Set<number>());
  private readonly listed = bySide(() => new Set<number>());
  /** The table with its old places and its new goods. */
  private readonly before: Problem;

  constructor(
    problem: Problem,
    private readonly places: Record<Side, readonly Place[]>,
    goods: readonly Goods[] | undefined,
    private readonly targets: Record<Side, readonly number[]>,
    private readonly decisions: Decisions,
  ) {
    const none = Object.fromEntries(OWN_FIELDS.map((field) => [field, undefined]));
    this.before = goods
      ? { ...problem, goods, values: { ...problem.values, ...none }, bad: { ...problem.bad, ...none } }
      : problem;
  }

  lay(field: Field, stated: readonly Stated[], goods?: number): void {
    const width = this.places.consumers.length;
    const after = statedCells(field, stated, this.targets, width, (clash) =>
      this.clashes.push({ ...clash, goods }),
    );
    for (const [index, value] of field === 'supply' ? after : [])
      if (value === Infinity) after.set(index, this.totalAfter('demand', goods));
    // A time by the clock has its value from the start.
    for (const side of SIDES.filter((each) => TIME_FIELD[each] === field))
      for (const index of after.keys()) if (this.places[side][index].clock) after.delete(index);
    const old = oldCells(this.tableOf(goods), field, width);
    const side = SIDES.find((each) => QUANTITY_FIELD[each] === field);
    // Among several goods, an empty quantity is none.
    const isNone = (index: number): boolean =>
      old.valueAt(index) === 0 ||
      (goods !== undefined && Number.isNaN(old.valueAt(index)) && !old.isBad(index));
    if (side) {
      for (const [index, value] of after)
        if (!(value > 0)) void (isNone(index) ? after.delete(index) : after.set(index, 0));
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
    // A plan is whole: a route that it does not name carries nothing.
    if (field === 'current')
      for (const index of [...old.filled(), ...after.keys()]) after.set(index, after.get(index) || NaN);

    const losesClock = (index: number): boolean =>
      SIDES.some((each) => TIME_FIELD[each] === field && this.before[each][index]?.clock);
    const changed = [...after]
      .filter(
        ([index, value]) => !Object.is(value, old.valueAt(index)) || old.isBad(index) || losesClock(index),
      )
      .sort(([a], [b]) => a - b);
    for (const [index, value] of changed)
      this.changes.push({ field, index, goods, before: old.valueAt(index), after: value });
    if (changed.length > 0)
      this.edits.push(cellsEdit(field, field === 'time' ? changed.map(closedIfEmpty) : changed, goods));
  }

  absent(side: Side): number[] {
    return [...this.unlisted[side]].filter((index) => !this.listed[side].has(index));
  }

  totalAfter(field: 'supply' | 'demand', goods?: number): number {
    const quantities = [...(this.tableOf(goods).values[field] ?? [])];
    for (const change of this.changes)
      if (change.field === field && change.goods === goods) quantities[change.index] = change.after;
    return exactSum(quantities.filter((quantity) => quantity > 0));
  }

  /** A place that comes in with its routes alone has nothing to send or receive yet. */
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
          ),
        ]
      : [];
  }

  private tableOf(goods?: number): Problem {
    return goods === undefined ? this.before : forGoods(this.before, goods, NaN);
  }
}
