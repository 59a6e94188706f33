/** What a dispatcher should know about a table that was read without fault. */
import { columnName } from '@shared/import/addresses';
import type { Remark } from '@shared/import/overrides';
import { grouped } from '@shared/limits';
import type { Problem } from '@shared/problem/problem';
import { formatTime, outwardTime } from '@shared/values/times';
import { listed } from '@shared/values/words';
import type { Table } from '../layout/table';
import { sheetLocation } from '../sheets/sheet';

export function hiddenLineNotices({ sheet, range }: Table): Remark[] {
  if (!sheet.hidden) return [];
  const rows = sheet.hidden.rows
    .filter((row) => row >= range.top && row <= range.bottom)
    .map((row) => `row ${row + 1}`);
  const columns = sheet.hidden.columns
    .filter((column) => column >= range.left && column <= range.right)
    .map((column) => `column ${columnName(column)}`);
  const hidden = [...(sheet.hidden.sheet ? ['the whole sheet'] : []), ...rows, ...columns];
  if (hidden.length === 0) return [];
  const [is, was] = hidden.length > 1 ? ['are', 'were'] : ['is', 'was'];
  return [
    {
      message: `${sheetLocation(sheet)}: ${listed(hidden)} ${is} hidden, and ${was} read all the same.`,
      override: 'roles',
    },
  ];
}

/** How many times the next slowest route a stand-in must be. */
const STAND_IN_RATIO = 3;

export function routeNotices({ suppliers, consumers, values, bad, settings }: Problem): Remark[] {
  const time = values.time ?? new Float64Array(0);
  let routes = 0;
  let [slowest, slowestCount, next] = [0, 0, 0];
  for (let cell = 0; cell < time.length; cell++) {
    const value = time[cell];
    routes += Number(value >= 0);
    if (!(value > next)) continue;
    if (value > slowest) [slowest, slowestCount, next] = [value, 1, slowest];
    else if (value === slowest) slowestCount++;
    else next = value;
  }
  const notices: Remark[] = [];
  const absent = suppliers.length * consumers.length - routes - (bad.time?.size ?? 0);
  if (absent > 0)
    notices.push({
      message: `${grouped(absent)} ${absent === 1 ? 'pair of places has' : 'pairs of places have'} no route.`,
    });

  const digits = String(Math.floor(outwardTime(slowest, settings.timeFormat)));
  if (/^(?:9{2,}|10{3,})$/.test(digits) && next > 0 && slowest >= next * STAND_IN_RATIO) {
    const offer = formatTime(slowest, settings.timeFormat);
    const message = `The time ${offer}, on ${slowestCount === 1 ? '1 route' : `${grouped(slowestCount)} routes`}, looks like a stand-in for no route. It was read as a real time.`;
    notices.push({ message, override: 'absent', offer });
  }
  return notices;
}
