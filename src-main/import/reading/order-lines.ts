/** Adds up a list's several rows for one place, where an order number or the like tells the rows apart. */
import { addTo, groupedBy } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { fieldsWhere, SIDES, type PlaceField } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import type { Reason } from '@shared/values/reasons';
import { exactSum } from '@shared/values/exact';
import { describeColumn } from '../layout/lists/list-draft';
import { isRouteList, type Line, type List } from '../layout/table';
import { cellAt, saidAt, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import type { Findings } from './findings';
import type { Patch } from './patches';
import { NO_PLACE } from './places';

const SUMMED_FIELDS = fieldsWhere({ owner: SIDES, merge: ['sum'] });

const TRIP_HEADINGS = ['truck', 'trip'];

/** The row's texts in the columns `ids`, joined. The key is '' if those cells are empty. */
const lineKey = ({ sheet }: List, row: number, ids: readonly Line[]): string =>
  ids
    .map(({ position }) => textOf(cellAt(sheet, row, position)))
    .join('\n')
    .trim();

/** The key that tells a row in a list of places from the same place's other rows. */
export const ownLineKey = (list: List, row: number): string =>
  list.addsEveryLine ? String(row) : lineKey(list, row, list.lineIds);

/** The key of the row's product, or '' if the list has no column of products. */
export const productKey = (list: List, row: number): string =>
  list.columns.goods ? writtenKey(lineKey(list, row, [list.columns.goods])) : '';

/**
 * The columns that tell a place's rows apart. A list of routes repeats its quantities on every row, so there an
 * order number counts only if some route is listed twice.
 */
function idsFor(list: List, field: PlaceField): readonly Line[] {
  const { suppliers, consumers } = list.columns;
  if (!suppliers || !consumers) return list.lineIds;
  const ids = list.lineIds.filter(({ heading }) => heading.mentions.some((label) => label === field));
  const routes = (): Set<string> =>
    new Set(list.rows.map((row) => lineKey(list, row, [suppliers, consumers]) + productKey(list, row)));
  return ids.length > 0 && routes().size < list.rows.length ? ids : [];
}

/**
 * What to read in place of some rows' own values, by position in the patch: a place's sum on its first line,
 * null on its others, or the reason why a line is bad.
 */
export function addedUpLines(
  patch: Patch,
  placeOf: Int32Array,
  valueOf: (cell: Cell) => number | Reason,
  findings: Findings,
): Map<number, number | Reason | null> | undefined {
  const { table, rows, columns } = patch;
  const field = SUMMED_FIELDS.find((each) => each === patch.field);
  if (table.kind !== 'list' || !field) return undefined;
  const ids = idsFor(table, field);
  const addsAll = table.addsEveryLine && !isRouteList(table);
  if (ids.length === 0 && !addsAll) return undefined;
  const linesOf = new Map<number, number[]>();
  placeOf.forEach((place, at) => {
    if (place !== NO_PLACE) addTo(linesOf, place, at);
  });

  const instead = new Map<number, number | Reason | null>();
  let summed = 0;
  for (const lines of linesOf.values()) {
    const keyOf = (at: number): string =>
      addsAll ? ownLineKey(table, rows[at]) : lineKey(table, rows[at], ids);
    if (new Set(lines.map(keyOf)).size < 2) continue;
    const amounts = new Map<string, number>();
    for (const at of lines) {
      const value = valueOf(cellAt(table.sheet, rows[at], columns[0]));
      if (typeof value !== 'number') continue;
      const earlier = amounts.get(keyOf(at));
      if (value >= 0) amounts.set(keyOf(at), earlier ?? value);
      const isLeftOut = Number.isNaN(value) && earlier === undefined;
      const differs = value >= 0 && value !== (earlier ?? value);
      instead.set(at, isLeftOut ? { code: 'emptyLine' } : differs ? { code: 'differsInOrder' } : null);
    }
    const values = [...amounts.values()];
    if (lines.every((at) => instead.get(at) === null))
      instead.set(lines[0], values.includes(Infinity) ? Infinity : exactSum(values));
    summed++;
  }
  if (summed > 0) {
    const sentence = addsAll
      ? say(`update.addedUp.${field}`, { count: summed })
      : say(`import.addedUp.${field}`, { count: summed, column: describeColumn(ids[0]) });
    findings.notices.push({ message: saidAt(sheetLocation(table.sheet), sentence) });
  }
  return instead;
}

/**
 * Like `addedUpLines`, for an exported schedule that is read as the current plan: a route's load is the sum of its
 * trips.
 */
export function addedUpTrips(
  { table, field, rows, columns }: Patch,
  routeOf: (at: number) => number,
  valueOf: (cell: Cell) => number | Reason,
): Map<number, number | null> | undefined {
  if (table.kind !== 'list' || field !== 'current') return undefined;
  const ids = table.others.filter(({ heading }) => TRIP_HEADINGS.includes(heading.text ?? ''));
  if (ids.length < TRIP_HEADINGS.length) return undefined;
  const instead = new Map<number, number | null>();
  for (const lines of groupedBy([...rows.keys()], routeOf).values()) {
    const loads = lines.map((at) => valueOf(cellAt(table.sheet, rows[at], columns[0])));
    const areApart = new Set(lines.map((at) => lineKey(table, rows[at], ids))).size === lines.length;
    // Other repeats are left to be reported as faults, cell by cell.
    if (areApart && loads.every((load): load is number => typeof load === 'number' && load >= 0))
      lines.forEach((at, k) => instead.set(at, k === 0 ? exactSum(loads) : null));
  }
  return instead;
}
