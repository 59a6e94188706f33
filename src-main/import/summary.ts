/** Says in a line what was read, and from where. */
import { rangeAddress, type Range } from '@shared/import/addresses';
import { totalQuantity } from '@shared/plan/wording';
import { isByClock } from '@shared/problem/by-clock';
import {
  DETAILS,
  FIELDS,
  QUANTITY_FIELD,
  SIDES,
  type Detail,
  type Field,
  type Side,
} from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { denseNumbers, isInUse } from '@shared/problem/cells';
import { listed, say } from '@shared/messages/say';
import { showNumber } from '@shared/values/shown-numbers';
import { cellsOfLine, detailOf, type Details } from './layout/details/detail-lines';
import { titleAmong } from './layout/scope';
import { isRouteList, rangeOf, type Table } from './layout/table';
import { patchesOf, type Patch } from './reading/patches';
import type { Sheet } from './sheets/sheet';

const LISTED_RANGES = 3;
const OPTIONAL_FIELDS = FIELDS.filter(
  (field) => field !== 'supply' && field !== 'demand' && field !== 'time',
);

export function summaryOf(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  details: readonly Details[],
  problem: Problem,
  { isByProduct = false, isUpdate = false },
): string {
  const patches = tables
    .flatMap(patchesOf)
    .filter(({ rows, columns }) => rows.length > 0 && columns.length > 0);
  const named = (sheet: Sheet, range: Range): string =>
    (sheets.length > 1 ? `${titleAmong(sheets, sheet)}!` : '') + rangeAddress(range);
  const some = (ranges: readonly string[]): string => listed([...new Set(ranges)], LISTED_RANGES);
  const rangesOf = (field: Field): string =>
    some(
      tables.flatMap((table) => {
        const own = patches.filter((patch) => patch.table === table && patch.field === field).map(cellsOf);
        const first = own[0];
        const last = own[own.length - 1];
        return own.length > 0
          ? [named(table.sheet, { ...first, bottom: last.bottom, right: Math.max(first.right, last.right) })]
          : [];
      }),
    );
  const rangesOfDetail = (detail: Detail): string =>
    some(
      details.flatMap((each) =>
        each.lines
          .filter((line) => detailOf(line) === detail)
          .map((line) => named(each.block.sheet, rangeOf(cellsOfLine(each, line)))),
      ),
    );
  const isGiven = (detail: Detail): boolean =>
    SIDES.some((side) => problem[side].some((place) => place[detail]));
  const placesByProduct = (side: Side): string =>
    say(side === 'suppliers' ? 'import.read.stock' : 'import.read.orders', {
      count: problem[side].length,
      ranges: rangesOf(QUANTITY_FIELD[side]),
    });
  const products = isByProduct ? problem.products.map(({ name }) => name) : [];
  const places = (side: Side): string => {
    const quantities = denseNumbers(problem, QUANTITY_FIELD[side], 0);
    return say(`import.read.${QUANTITY_FIELD[side]}`, {
      count: isUpdate ? (quantities?.filter((value) => value >= 0).length ?? 0) : problem[side].length,
      total: quantities?.includes(Infinity) ? '∞' : showNumber(totalQuantity(problem, side, 0)),
      ranges: rangesOf(QUANTITY_FIELD[side]) || 'none',
    });
  };
  const { measure, timeFormat } = problem.settings;
  const routes = rangesOf('time');
  return [
    ...SIDES.filter((side) => !(isUpdate || isByProduct) || rangesOf(QUANTITY_FIELD[side])).map(
      isByProduct ? placesByProduct : places,
    ),
    ...(products.length > 0
      ? [say('import.read.product', { count: products.length, names: listed(products) })]
      : []),
    ...(routes ? [say(`import.read.${measure}`, { unit: timeFormat, ranges: routes })] : []),
    ...OPTIONAL_FIELDS.filter(
      (field) => rangesOf(field) && (isInUse(problem, field) || isByClock(problem, field)),
    ).map((field) => say(`import.read.${field}`, { ranges: rangesOf(field) })),
    ...DETAILS.filter(isGiven).map((detail) =>
      say(`import.read.${detail}`, { ranges: rangesOfDetail(detail) }),
    ),
  ].join(say('list.separator'));
}

/** The range of a patch. The quantities in a list of places are cited together with their column of names. */
function cellsOf({ table, field, rows, columns }: Patch): Range {
  const isQuantity = field === 'supply' || field === 'demand';
  const names =
    table.kind === 'list' && isQuantity && !isRouteList(table)
      ? (table.columns.suppliers ?? table.columns.consumers)
      : undefined;
  return rangeOf({ rows, columns: names ? [names.position, ...columns].sort((a, b) => a - b) : columns });
}
