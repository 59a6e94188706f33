/**
 * Works out what an update would change, as edits. Orders replace the demands and stock the supplies, so a place
 * that is not listed gets 0 unless it is to be kept. Everything else changes only where it is stated.
 */
import { cellsEdit, type Edit } from '../problem/edits';
import {
  DETAILS,
  FIELDS,
  isLayer,
  QUANTITY_FIELD,
  sideOf,
  SIDES,
  TIME_FIELD,
  writtenKey,
  type Field,
  type Place,
  type Problem,
  type Side,
} from '../problem/problem';
import { exactSum } from '../values/exact';
import { matchNames, type Match } from './matching';
import type { Decisions, Stated, Update } from './update';

/** Positions are those after the update, in which new places come last. */
export interface Change {
  readonly field: Field;
  readonly index: number;
  /** NaN for an empty cell. */
  readonly before: number;
  readonly after: number;
}

export interface Outcome {
  readonly matches: Record<Side, readonly Match[]>;
  /** All the places, as they will be. */
  readonly places: Record<Side, readonly Place[]>;
  readonly changes: readonly Change[];
  /** Places with a quantity that the update's orders or stock do not name. */
  readonly unlisted: Record<Side, readonly number[]>;
  /** Cells for which two names of one place give different values. */
  readonly clashes: readonly Change[];
  /** The names of new places for which it gives no travel time. */
  readonly withoutRoutes: readonly string[];
  readonly edits: readonly Edit[];
}

const LEFT_OUT = -1;

const bySide = <T>(make: (side: Side) => T): Record<Side, T> => ({
  suppliers: make('suppliers'),
  consumers: make('consumers'),
});

export const isSettled = ({ matches, clashes }: Outcome): boolean =>
  clashes.length === 0 && SIDES.every((side) => matches[side].every(({ treatment }) => treatment !== null));

/** A name that is not yet decided is left out. */
export function layOver(problem: Problem, update: Update, decisions: Decisions): Outcome {
  const matches = bySide((side) => matchNames(problem, update, side, decisions));
  const targets = bySide((side) => targetsOf(matches[side], problem[side].length));
  const places = bySide((side) => placesAfter(problem, update, side, matches[side], targets[side]));
  const unlisted = bySide((): number[] => []);
  const [changes, clashes, cellEdits]: [Change[], Change[], Edit[]] = [[], [], []];

  // An unlimited supply is enough for all the demands, so those come first.
  for (const field of ['demand', ...FIELDS.filter((each) => each !== 'demand')] as const) {
    const stated = update.stated[field];
    if (!stated) continue;
    const after = statedCells(field, stated, targets, places.consumers.length, clashes);
    for (const [index, value] of field === 'supply' ? after : [])
      if (value === Infinity) after.set(index, wholeDemand(problem, changes));
    // A time by the clock has its value from the start.
    for (const side of SIDES)
      if (TIME_FIELD[side] === field)
        for (const index of after.keys()) if (places[side][index].clock) after.delete(index);
    const old = oldCells(problem, field, places.consumers.length);
    const side = SIDES.find((each) => QUANTITY_FIELD[each] === field);
    if (side)
      unlisted[side] = [...places[side].keys()].filter(
        (index) => !after.has(index) && old.valueAt(index) !== 0,
      );
    if (side && decisions.unlisted === 'zero') for (const index of unlisted[side]) after.set(index, 0);
    // A plan is whole: a route that it does not name carries nothing.
    if (field === 'current')
      for (const index of [...old.filled(), ...after.keys()]) after.set(index, after.get(index) || NaN);

    const changed = [...after]
      .filter(([index, value]) => !Object.is(value, old.valueAt(index)) || old.isBad(index))
      .sort(([a], [b]) => a - b);
    for (const [index, value] of changed)
      changes.push({ field, index, before: old.valueAt(index), after: value });
    if (changed.length > 0) cellEdits.push(cellsEdit(field, changed));
  }
  // A place that comes in with its routes alone has nothing to send or receive yet.
  const quantities = SIDES.flatMap((side) => {
    const field = QUANTITY_FIELD[side];
    const bare = [...places[side].keys()]
      .slice(problem[side].length)
      .filter((index) => !changes.some((change) => change.field === field && change.index === index));
    return bare.length > 0
      ? [
          cellsEdit(
            field,
            bare.map((index) => [index, 0]),
          ),
        ]
      : [];
  });
  const edits = [
    ...SIDES.flatMap((side) => placeEdits(problem, side, places[side])),
    ...cellEdits,
    ...quantities,
  ];
  const withoutRoutes = SIDES.flatMap((side) => {
    const routed = new Set(update.stated.time?.[side]);
    return matches[side]
      .filter(({ treatment }, at) => treatment === 'add' && !routed.has(at))
      .map(({ name }) => name);
  });
  return { matches, places, changes, unlisted, clashes, withoutRoutes, edits };
}

function wholeDemand({ values }: Problem, changes: readonly Change[]): number {
  const demands = [...(values.demand ?? [])];
  for (const { field, index, after } of changes) if (field === 'demand') demands[index] = after;
  return exactSum(demands.filter((demand) => demand > 0));
}

function targetsOf(matches: readonly Match[], count: number): number[] {
  let next = count;
  return matches.map(({ treatment }) =>
    treatment === 'add' ? next++ : typeof treatment === 'number' ? treatment : LEFT_OUT,
  );
}

function placesAfter(
  problem: Problem,
  update: Update,
  side: Side,
  matches: readonly Match[],
  targets: readonly number[],
): Place[] {
  const timed = new Set(update.stated[TIME_FIELD[side]]?.[side]);
  const confirmed = new Set(matches.filter(({ by }) => by === 'chosen').map(({ name }) => writtenKey(name)));
  // A name that the user has just given another meaning loses its old one.
  const places = problem[side].map((place) =>
    place.aliases?.some((name) => confirmed.has(writtenKey(name)))
      ? withAliases(
          place,
          place.aliases.filter((name) => !confirmed.has(writtenKey(name))),
        )
      : place,
  );
  update.places[side].forEach((written, at) => {
    const index = targets[at];
    if (index === LEFT_OUT) return;
    let place = places[index] ?? { name: written.name, off: false };
    if (matches[at].by === 'chosen' && matches[at].treatment !== 'add')
      place = withAliases(place, [...(place.aliases ?? []), written.name]);
    for (const detail of DETAILS)
      if (written[detail] && written[detail] !== place[detail])
        place = { ...place, [detail]: written[detail] };
    if (timed.has(at) && written.clock !== place.clock) place = { ...place, clock: written.clock };
    places[index] = place;
  });
  return places;
}

const withAliases = (place: Place, aliases: readonly string[]): Place => ({
  ...place,
  aliases: aliases.length > 0 ? aliases : undefined,
});

function placeEdits(problem: Problem, side: Side, places: readonly Place[]): Edit[] {
  const count = problem[side].length;
  const changed = places
    .slice(0, count)
    .flatMap((place, index): Edit[] =>
      place === problem[side][index] ? [] : [{ kind: 'place', side, index, place }],
    );
  const added: Edit = { kind: 'arrange', side, order: [...problem[side].keys(), ...places.slice(count)] };
  return places.length > count ? [...changed, added] : changed;
}

/** Quantities under two names of one place add up. */
function statedCells(
  field: Field,
  stated: Stated,
  targets: Record<Side, readonly number[]>,
  width: number,
  clashes: Change[],
): Map<number, number> {
  const addsUp = field === 'supply' || field === 'demand' || field === 'current';
  const cells = new Map<number, number>();
  stated.values.forEach((value, k) => {
    const [from, to] = SIDES.map((side) => (stated[side] ? targets[side][stated[side][k]] : 0));
    if (from === LEFT_OUT || to === LEFT_OUT) return;
    const index = isLayer(field) ? from * width + to : sideOf(field) === 'suppliers' ? from : to;
    const earlier = cells.get(index);
    if (earlier === undefined || Number.isNaN(earlier)) cells.set(index, value);
    else if (addsUp)
      cells.set(index, earlier + value === Infinity ? Infinity : exactSum([earlier, value || 0]));
    else if (value >= 0 && value !== earlier) clashes.push({ field, index, before: earlier, after: value });
  });
  return cells;
}

/** The problem's field, by the positions that its cells have once consumers are added. */
function oldCells(
  problem: Problem,
  field: Field,
  width: number,
): { valueAt(index: number): number; isBad(index: number): boolean; filled(): number[] } {
  const [values, bad, oldWidth] = [problem.values[field], problem.bad[field], problem.consumers.length];
  const toOld = (index: number): number =>
    !isLayer(field)
      ? index
      : index % width < oldWidth
        ? Math.floor(index / width) * oldWidth + (index % width)
        : -1;
  const toNew = (index: number): number => Math.floor(index / oldWidth) * width + (index % oldWidth);
  return {
    valueAt: (index) => values?.[toOld(index)] ?? NaN,
    isBad: (index) => bad?.has(toOld(index)) ?? false,
    filled: () =>
      [
        ...[...(values?.keys() ?? [])].filter((index) => values && values[index] >= 0),
        ...(bad?.keys() ?? []),
      ].map(toNew),
  };
}
