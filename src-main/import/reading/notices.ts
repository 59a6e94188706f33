/** What a dispatcher should know about a table that was read without fault. */
import type { Remark } from '@shared/import/overrides';
import type { Product, Problem } from '@shared/problem/problem';
import { listed, quoted, say } from '@shared/messages/say';
import { nearestNames } from '@shared/values/likeness';
import type { Table } from '../layout/table';
import { columnLocation, rowLocation, sheetLocation } from '../sheets/sheet';
import { standInNotices, type TimeTally } from './stand-ins';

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

const POINTED_OUT_PRODUCTS = 10;

/** Points out products that are ordered but not stocked. Each is a shortage, and often comes of a mistyped name. */
export function unstockedNotices({ products }: Problem): Remark[] {
  const has = (product: Product, field: 'supply' | 'demand'): boolean =>
    [...(product.listed[field]?.values() ?? [])].some((value) => value !== 0);
  const stocked = products.filter((each) => has(each, 'supply')).map(({ name }) => name);
  const nearestTo = nearestNames(stocked);
  return products
    .filter((each) => !each.off && has(each, 'demand') && !has(each, 'supply'))
    .slice(0, POINTED_OUT_PRODUCTS)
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
  const tally = tallyTimes(problem);
  const { absent } = tally;
  const message = say('import.absentRoutes', { count: absent });
  return [...(absent > 0 ? [{ message }] : []), ...standInNotices(problem, tally)];
}

function tallyTimes({ suppliers, consumers, values, bad }: Problem): TimeTally {
  const time = values.time ?? new Float64Array(0);
  const tally = { routes: 0, zeros: 0, slowest: 0, slowestCount: 0, next: 0 };
  // A row at a time, as a function that is called often is compiled sooner than a long loop.
  for (let start = 0; start < time.length; start += consumers.length)
    addToTally(tally, time.subarray(start, start + consumers.length));
  const absent = suppliers.length * consumers.length - tally.routes - (bad.time?.size ?? 0);
  return { ...tally, absent };
}

function addToTally(
  tally: { -readonly [Key in Exclude<keyof TimeTally, 'absent'>]: number },
  times: Float64Array,
): void {
  let { routes, zeros, slowest, slowestCount, next } = tally;
  for (let k = 0; k < times.length; k++) {
    const time = times[k];
    if (time > 0) routes++;
    else if (time === 0) {
      routes++;
      zeros++;
    }
    if (!(time > next)) continue;
    if (time === slowest) slowestCount++;
    else next = Math.min(time, slowest);
    if (time > slowest) {
      slowest = time;
      slowestCount = 1;
    }
  }
  Object.assign(tally, { routes, zeros, slowest, slowestCount, next });
}
