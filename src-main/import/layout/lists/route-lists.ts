/** Lists with a row for each route. */
import { sampleOf } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { SIDES, type Side } from '@shared/problem/fields';
import { SECONDS_IN } from '@shared/values/times';
import { sheetLocation } from '../../sheets/sheet';
import { sideNamed } from '../headings';
import { numberIn } from '../numbers';
import type { List } from '../table';
import { claimOf, withRivals } from './labelled-columns';
import { describeColumn, type DraftColumn, type ListDraft } from './list-draft';
import { isFixedBy } from './repeats';

/** How many of the possible columns are tried as unlabelled names. */
const NAME_COLUMNS_TRIED = 4;
/** The same time in two units may differ through rounding, by this share plus this many seconds. */
const SAME_TIME = { share: 0.05, seconds: 60 };

/** One list for each pair of columns that could be from and to, and for each column that could be the time. */
export function routeLists(draft: ListDraft): List[] {
  const { time, cost, supply, demand } = draft.columns;
  const isOfRoutes = Boolean(time ?? (supply && demand && draft.unexplained().length === 1));
  const missing = SIDES.filter((side) => !draft.columns[side]);
  const words = draft.free('names').filter((column) => couldBeNames(draft, column));
  const named = missing.length === 0 ? [draft] : isOfRoutes || cost ? withNames(draft, missing) : [];
  const isPlain = ({ columns }: ListDraft): boolean =>
    missing.length === 0 ||
    (isOfRoutes &&
      words.length === missing.length &&
      missing.every((side) => columns[side]?.holds === 'names'));
  return named
    .flatMap((each) => withRivals(each, 'time', ({ role }) => role === 'time' && time?.basis === 'hint'))
    .flatMap((each) => withRivals(each, 'demand', ({ role }) => role === 'demand'))
    .flatMap((each) => {
      const list = toRouteList(each.copy());
      return list ? [{ ...list, assumesNames: !isPlain(each) }] : [];
    });
}

function toRouteList(draft: ListDraft): List | null {
  const { columns } = draft;
  const { suppliers, consumers, time, cost, max, min, current, supply, demand } = columns;
  if (!suppliers || !consumers) return null;
  // With no value for the routes it is two lists side by side, or a matrix with a consumer called "Shop".
  const areNames = suppliers.holds === 'names' && consumers.holds === 'names';
  // "Store, Demand, Warehouse address" is a list of places: the other side's address does not make its rows routes.
  const isOfPlaces =
    (supply && demand) ?? (supply ? consumers : demand && suppliers)?.heading.mentions.includes('aside');
  const isBare = areNames && (draft.unexplained().length > 0 || !isOfPlaces);
  if (!(time ?? columns.distance ?? cost ?? max ?? min ?? current) && !isBare) return null;

  // With no other value for the routes, a column called "min" is minutes.
  if (!time && min?.heading.timeUnit && !cost && !max && (supply ?? demand)) {
    columns.time = min;
    columns.min = undefined;
  }
  // Beside the km, a number under an unknown heading may be a toll or a risk.
  if (!columns.time && !current && !columns.distance && draft.mayBeTimes().length === 1)
    draft.take('time', draft.mayBeTimes()[0], 'position');
  // Beside "Quantity", "Order" is the order's number.
  if (demand?.heading.mayBeId && demand.basis !== 'chosen' && current) columns.demand = undefined;
  // "Capacity" is the supply if it is the same on all of a supplier's rows, and otherwise the route's max.
  const capacity = draft.all.find(({ heading }) => heading.label === 'capacity');
  const isSupply = capacity && supply?.position === capacity.position;
  if (
    capacity &&
    !max &&
    (!isSupply ||
      (supply?.basis !== 'chosen' && !isFixedBy(draft.block.sheet, draft.rows, suppliers, capacity)))
  ) {
    if (isSupply) columns.supply = undefined;
    draft.take('max', capacity, 'hint');
  }
  refuseSplitTimes(draft);
  return draft.finish(columns);
}

/** A column of whole numbers can be names too, if the numbers repeat as places do in a list of routes. */
function couldBeNames(draft: ListDraft, column: DraftColumn): boolean {
  const { label = 'name' } = column.heading;
  if (label === 'id') return column.holds === 'names' && draft.repeats(column);
  if (label !== 'name' || claimOf(column)) return false;
  return (
    column.holds === 'names' ||
    (draft.repeats(column) && draft.top(column).map(numberIn).every(Number.isInteger))
  );
}

/** Finds from and to under unknown headings: a draft for each choice of columns in which at least one has repeats. */
function withNames(draft: ListDraft, missing: readonly Side[]): ListDraft[] {
  const tried = draft
    .free()
    .filter((column) => couldBeNames(draft, column))
    .slice(0, NAME_COLUMNS_TRIED);
  const choices = tried.flatMap((first) =>
    missing.length === 1
      ? [[first]]
      : tried.filter((second) => second !== first).map((second) => [first, second]),
  );
  return choices
    .filter((choice) => choice.some((column) => draft.repeats(column)))
    .map((choice) => {
      const copy = draft.copy();
      missing.forEach((side, k) => copy.take(side, choice[k], 'position'));
      return copy;
    });
}

/** Reads two columns of names and then one of numbers as routes, where the headings are missing or say too little. */
export function unlabelledRouteLists(draft: ListDraft): { lists: List[]; areSure: boolean } {
  const columns = draft.all.filter(
    (column, at) =>
      column.heading.label !== 'aside' && !(at === 0 && draft.all.length > 3 && draft.numbersRows(column)),
  );
  const [first, second, values] = columns;
  const rest = columns.slice(3);
  if (values?.holds !== 'values' || rest.some(({ holds }) => holds === 'values'))
    return { lists: [], areSure: false };
  const names = [first, second];
  const { label } = values.heading;
  const areWords = names.every(({ holds }) => holds === 'names');
  const repeating = names.filter((column) => draft.repeats(column));
  const isProduct = names.some(
    (column) => column.heading.label === 'product' || (column.heading.isId && !repeating.includes(column)),
  );
  if (isProduct || label === 'coordinates' || (!areWords && repeating.length < 2))
    return { lists: [], areSure: false };
  const isTurned = sideNamed(first.title) === 'consumers' || sideNamed(second.title) === 'suppliers';
  const isLabelled = names.some(({ title }) => sideNamed(title));
  const orders = isLabelled ? [isTurned ? [second, first] : names] : [names, [second, first]];
  let role: 'current' | 'cost' | 'distance' | 'time' = 'time';
  if (label === 'quantity' || label === 'loads') role = 'current';
  else if (label === 'cost' || label === 'distance') role = label;
  const lists = orders.map((order) => {
    const copy = draft.copy();
    SIDES.forEach((side, k) => copy.take(side, order[k], isLabelled ? 'hint' : 'position'));
    copy.take(role, values, 'position');
    return { ...copy.finish(copy.columns), assumesNames: !areWords };
  });
  return { lists, areSure: areWords && repeating.length > 0 };
}

/**
 * "Hours" beside "Minutes" may be the same time twice (1.5, 90) or two parts of one time (1, 30). The second case
 * is a fault.
 */
function refuseSplitTimes(draft: ListDraft): void {
  const { time } = draft.columns;
  const second = draft
    .free('values')
    .find(
      ({ heading: { timeUnit, label } }) =>
        timeUnit && timeUnit !== time?.heading.timeUnit && (label === 'time' || label === 'min'),
    );
  if (!time?.heading.timeUnit || !second) return;
  const seconds = (row: number, column: DraftColumn): number =>
    numberIn(draft.cell(row, column)) * SECONDS_IN[column.heading.timeUnit ?? 'seconds'];
  const differs = (row: number): boolean =>
    Math.abs(seconds(row, time) - seconds(row, second)) >
    SAME_TIME.share * seconds(row, time) + SAME_TIME.seconds;
  if (!sampleOf(draft.rows).some(differs)) return;
  const message = say('import.splitTimes', {
    sheet: sheetLocation(draft.block.sheet),
    first: describeColumn(time),
    second: describeColumn(second),
  });
  draft.faults.push({ message, override: 'roles', mendable: false });
}
