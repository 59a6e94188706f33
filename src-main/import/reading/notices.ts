/** What a dispatcher should know about a table that was read without fault. */
import type { Remark } from '@shared/import/overrides';
import {
  activeQuantity,
  cellsOfPlace,
  SIDES,
  valueAt,
  type Goods,
  type Problem,
} from '@shared/problem/problem';
import { listed, quoted, say } from '@shared/messages/say';
import { nearestNames } from '@shared/values/likeness';
import { priorityNamed } from '@shared/values/priorities';
import { fold } from '@shared/values/words';
import type { Table } from '../layout/table';
import { cellAt, columnLocation, rowLocation, saidAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Patch } from './patches';
import { standInNotices, type Spread } from './stand-ins';

export function hiddenLineNotices({ sheet, range }: Table): Remark[] {
  if (!sheet.hidden) return [];
  const rows = sheet.hidden.rows
    .filter((row) => row >= range.top && row <= range.bottom)
    .map((row) => rowLocation(row));
  const columns = sheet.hidden.columns
    .filter((column) => column >= range.left && column <= range.right)
    .map((column) => columnLocation(column));
  const hidden = [...(sheet.hidden.sheet ? [say('import.at.wholeSheet')] : []), ...rows, ...columns];
  if (hidden.length === 0) return [];

  return [
    {
      message: say('import.hiddenLines', {
        sheet: sheetLocation(sheet),
        lines: listed(hidden),
        count: hidden.length,
      }),
      override: 'roles',
    },
  ];
}

/** Two words may come to one number, as "urgent" and "high" do. */
export function priorityNotices({ field, table: { sheet }, rows, columns }: Patch): Remark[] {
  if (field !== 'priority') return [];
  const texts = new Set(
    rows.flatMap((row) => columns.map((column) => textOf(cellAt(sheet, row, column)).toLowerCase())),
  );
  const words = [...texts]
    .map((word) => ({ word: quoted(word), number: priorityNamed(word) ?? 0 }))
    .filter(({ number }) => number > 0)
    .sort((a, b) => a.number - b.number)
    .map((each) => say('import.priorityWord', each));
  return words.length > 0
    ? [{ message: saidAt(sheetLocation(sheet), say('import.priorityWords', { words: listed(words) })) }]
    : [];
}

const POINTED_OUT_GOODS = 10;

/** They are a shortage, and often a slip in the name. */
export function unstockedNotices({ goods = [] }: Problem): Remark[] {
  const has = ({ cells }: Goods, field: 'supply' | 'demand'): boolean =>
    [...(cells[field]?.values() ?? [])].some((value) => value !== 0);
  const stocked = goods.filter((each) => has(each, 'supply')).map(({ name }) => name);
  const nearestTo = nearestNames(stocked);
  return goods
    .filter((each) => !each.off && has(each, 'demand') && !has(each, 'supply'))
    .slice(0, POINTED_OUT_GOODS)
    .map(({ name }) => {
      const nearest = listed(nearestTo(name).map((index) => quoted(stocked[index])));
      return {
        message: nearest
          ? say('import.unstockedNear', { name: quoted(name), nearest })
          : say('import.unstocked', { name: quoted(name) }),
      };
    });
}

export function routeNotices(problem: Problem): Remark[] {
  const spread = spreadOf(problem);
  const { absent } = spread;
  const message = say('import.absentRoutes', { count: absent });
  return [...(absent > 0 ? [{ message }] : []), ...standInNotices(problem, spread)];
}

function spreadOf({ suppliers, consumers, values, bad }: Problem): Spread {
  const time = values.time ?? new Float64Array(0);
  const spread = { routes: 0, zeros: 0, slowest: 0, slowestCount: 0, next: 0 };
  // A row at a time, as a function that is called often is compiled sooner than a long loop.
  for (let start = 0; start < time.length; start += consumers.length)
    addToSpread(spread, time.subarray(start, start + consumers.length));
  const absent = suppliers.length * consumers.length - spread.routes - (bad.time?.size ?? 0);
  return { ...spread, absent };
}

function addToSpread(
  spread: { -readonly [Key in Exclude<keyof Spread, 'absent'>]: number },
  times: Float64Array,
): void {
  let { routes, zeros, slowest, slowestCount, next } = spread;
  for (let k = 0; k < times.length; k++) {
    const time = times[k];
    if (time > 0) routes++;
    else if (time === 0) [routes, zeros] = [routes + 1, zeros + 1];
    if (!(time > next)) continue;
    if (time === slowest) slowestCount++;
    else next = Math.min(time, slowest);
    if (time > slowest) [slowest, slowestCount] = [time, 1];
  }
  Object.assign(spread, { routes, zeros, slowest, slowestCount, next });
}

/** Comparing names in pairs is too slow past this, and such lists are not typed by hand. */
const MOST_COMPARED = 400;

/** Where every row of a list repeats its quantities, a typo in a name makes a second place with the same quantity. */
export function lookalikeNotices(problem: Problem): Remark[] {
  return SIDES.filter((side) => problem[side].length <= MOST_COMPARED).flatMap((side) => {
    const hasRoute = (cell: number): boolean => valueAt(problem, 'time', cell) >= 0;
    const shareNoRoute = (a: number, b: number): boolean => {
      const theirs = cellsOfPlace(problem, side, b);
      return cellsOfPlace(problem, side, a).every((cell, k) => !(hasRoute(cell) && hasRoute(theirs[k])));
    };
    const keys = problem[side].map(({ name }) => fold(name).replace(/[^\p{L}\p{N}]/gu, ''));
    return keys.flatMap((key, b) => {
      const a = keys.findIndex(
        (other, at) =>
          at < b &&
          activeQuantity(problem, side, at) === activeQuantity(problem, side, b) &&
          differByTypo(key, other) &&
          shareNoRoute(at, b),
      );
      return a < 0
        ? []
        : [
            {
              message: say('import.lookalikes', {
                side,
                first: quoted(problem[side][a].name),
                second: quoted(problem[side][b].name),
              }),
            },
          ];
    });
  });
}

/** One letter apart at most. "Store 1" and "Store 2", or "Depot A" and "Depot B", are no typos. */
function differByTypo(a: string, b: string): boolean {
  let [start, end] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const differing = a.slice(start, a.length - end) + b.slice(start, b.length - end);
  const isLastSwapped = end === 0 && differing.length === 2;
  return (
    shorter > 3 && Math.max(a.length, b.length) - start - end <= 1 && !/\d/.test(differing) && !isLastSwapped
  );
}
