/** Says in a line what was read, and from where. */
import { rangeAddress, type Range } from '@shared/import/addresses';
import { totalQuantity } from '@shared/plan/wording';
import { FIELDS, PLACE_NOUN, SIDES, type Field, type Problem, type Side } from '@shared/problem/problem';
import { formatNumber } from '@shared/values/numbers';
import { unstatedUnit } from '@shared/values/times';
import { listed } from '@shared/messages/say';
import { plural } from '@shared/values/words';
import { titleAmong } from './layout/scope';
import { isRouteList, rangeOf, type Table } from './layout/table';
import { patchesOf, type Patch } from './reading/patches';
import type { Sheet } from './sheets/sheet';

const LISTED_RANGES = 3;
const FURTHER: Partial<Record<Field, string>> = {
  cost: 'costs',
  max: 'max loads',
  min: 'min loads',
  ready: 'ready times',
  due: 'due times',
};

export function summaryOf(sheets: readonly Sheet[], tables: readonly Table[], problem: Problem): string {
  const patches = tables
    .flatMap(patchesOf)
    .filter(({ rows, columns }) => rows.length > 0 && columns.length > 0);
  const from = (field: Field): string => {
    const ranges = patches
      .filter((patch) => patch.field === field)
      .map((patch) => {
        const { sheet } = patch.table;
        return (sheets.length > 1 ? `${titleAmong(sheets, sheet)}!` : '') + rangeAddress(cellsOf(patch));
      });
    return ranges.length > 0 ? ` from ${listed([...new Set(ranges)], LISTED_RANGES)}` : '';
  };
  const places = (side: Side): string =>
    `${plural(problem[side].length, PLACE_NOUN[side])} (${formatNumber(totalQuantity(problem, side))})${from(side === 'suppliers' ? 'supply' : 'demand')}`;
  const { measure, timeFormat } = problem.settings;
  const unit = timeFormat === 'clock' ? 'h:mm' : unstatedUnit(timeFormat);
  return [
    ...SIDES.map(places),
    `${measure}s${unit ? ` in ${unit}` : ''}${from('time')}`,
    ...FIELDS.flatMap((field) =>
      FURTHER[field] && problem.values[field] ? [FURTHER[field] + from(field)] : [],
    ),
  ].join(', ');
}

/** A list of places is given with its names. */
function cellsOf({ table, field, rows, columns }: Patch): Range {
  const isQuantity = field === 'supply' || field === 'demand';
  const names =
    table.kind === 'list' && isQuantity && !isRouteList(table)
      ? (table.columns.suppliers ?? table.columns.consumers)
      : undefined;
  return rangeOf({ rows, columns: names ? [names.position, ...columns].sort((a, b) => a - b) : columns });
}
