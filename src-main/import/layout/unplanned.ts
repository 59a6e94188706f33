/**
 * Reports data that Soonest cannot plan, such as several periods or mixed units, where ignoring it would make the
 * plan wrong.
 */
import type { ImportFault, Remark } from '@shared/import/overrides';
import { SIDES } from '@shared/problem/fields';
import { nameKey } from '@shared/problem/names';
import type { Label } from '@shared/values/vocabulary';
import { listed, quoted, say } from '@shared/messages/say';
import { VARIANT_HEADINGS } from '@shared/values/product-words';
import { fold, quantityUnitNamed, timeUnitNamed } from '@shared/values/words';
import { cellAt, sheetLocation, textOf, type Sheet } from '../sheets/sheet';
import type { Candidate } from './candidates';
import { isSolverReport } from './choice/plan-likeness';
import { headingOf } from './headings';
import { describeColumn } from './lists/list-draft';
import { areDegrees, axesAmong } from './sources/axes';
import { isRouteList, type Line, type List, type Table } from './table';

const SEARCHED_ROWS = 100_000;
const LISTED_VALUES = 4;
const variantHeadings = new Set(VARIANT_HEADINGS.map(fold));

const cause = (message: string, override?: Remark['override']): ImportFault => ({
  message,
  override,
  mendable: false,
  isCause: true,
});

interface Column {
  readonly list: List;
  readonly line: Line;
  /** The column's distinct values, by key. */
  readonly values: ReadonlyMap<string | undefined, string>;
  /** Whether some place or route has rows with different values in the column. */
  readonly splitsRows: boolean;
}

const columnsLabelled = (tables: readonly Table[], label: Label): Column[] =>
  columnsWhere(tables, ({ heading }) => heading.label === label);

function columnsWhere(tables: readonly Table[], isWanted: (line: Line, list: List) => boolean): Column[] {
  return tables.flatMap((list) => {
    if (list.kind !== 'list') return [];
    const text = (row: number, line: Line | undefined): string =>
      textOf(cellAt(list.sheet, row, line?.position ?? -1));
    const lines = list.others.filter((line) => isWanted(line, list) && !list.lineIds.includes(line));
    return lines.map((line) => {
      const values = new Map<string, string>();
      const byPlace = new Map<string, string>();
      let splitsRows = false;
      for (const row of list.rows.slice(0, SEARCHED_ROWS).filter((each) => text(each, line) !== '')) {
        const key = nameKey(text(row, line));
        const place = nameKey(
          [...SIDES, 'goods' as const].map((role) => text(row, list.columns[role])).join('|'),
        );
        values.set(key, text(row, line));
        splitsRows ||= (byPlace.get(place) ?? key) !== key;
        byPlace.set(place, key);
      }
      return { list, line, values, splitsRows };
    });
  });
}

const where = ({ list, line }: Column): { sheet: string; column: string } => ({
  sheet: sheetLocation(list.sheet),
  column: describeColumn(line),
});

const several = (what: 'variants' | 'periods' | 'units', column: Column, values = column.values): string =>
  say(`import.unplanned.${what}`, {
    ...where(column),
    values: listed([...values.values()].map(quoted), LISTED_VALUES),
  });

export function unplannedIn(tables: readonly Table[]): ImportFault[] {
  const [ofPeriods] = columnsLabelled(tables, 'period').filter(
    ({ splitsRows, list }) => splitsRows && list.lineIds.length === 0,
  );
  const [ofVariants] = columnsWhere(
    tables,
    ({ heading }, { columns }) => Boolean(columns.goods) && variantHeadings.has(fold(heading.text ?? '')),
  ).filter(hasKindsOfOneProduct);
  return [
    ...mixedUnits(tables),
    ...(ofVariants ? [cause(several('variants', ofVariants), 'roles')] : []),
    ...(ofPeriods ? [cause(several('periods', ofPeriods))] : []),
  ];
}

/** Whether some product comes in more than one variant, such as two sizes. */
function hasKindsOfOneProduct({ list: { sheet, rows, columns }, line }: Column): boolean {
  const count = (...lines: (Line | undefined)[]): number =>
    new Set(
      rows
        .slice(0, SEARCHED_ROWS)
        .map((row) =>
          lines.map((each) => nameKey(textOf(cellAt(sheet, row, each?.position ?? -1)))).join('|'),
        ),
    ).size;
  return count(columns.goods, line) > count(columns.goods);
}

/** A column of units gives each row its own unit. More than one unit of quantity, or of time, is a fault. */
function mixedUnits(tables: readonly Table[]): ImportFault[] {
  return [quantityUnitNamed, timeUnitNamed].flatMap((unitNamed) => {
    const startsWithUnit = ({ position }: Line, { sheet, rows }: List): boolean =>
      unitNamed(textOf(cellAt(sheet, rows[0], position))) !== undefined;
    const columns = columnsWhere(tables, startsWithUnit).filter(({ values }) =>
      [...values.values()].every(unitNamed),
    );
    const units = new Map(
      columns.flatMap(({ values }) => [...values.values()].map((word) => [unitNamed(word), word])),
    );
    return units.size > 1 ? [cause(several('units', columns[0], units))] : [];
  });
}

/** Fixed costs do not change the fastest time, so they are only pointed out. */
export const unplannedNotices = (tables: readonly Table[]): Remark[] =>
  columnsLabelled(tables, 'fixedCost').map((column) => ({
    message: say('import.unplanned.fixedCosts', where(column)),
  }));

const SEARCHED_HEADINGS = 3;

/** Why there is no table of times, as far as the files show. */
export function whyNoTimes(sheets: readonly Sheet[], candidates: readonly Candidate[]): ImportFault {
  const files = listed([...new Set(sheets.map(({ file }) => file))]);
  const tables = candidates.flatMap(({ interpretations }) => interpretations.flat());
  const hasCoordinates = candidates.some(({ block: { sheet, rows, columns } }) =>
    rows
      .slice(0, SEARCHED_HEADINGS)
      .some((row) => columns.some((column) => headingOf(cellAt(sheet, row, column)).label === 'coordinates')),
  );
  if (hasCoordinates) return cause(say('import.noTimes.coordinates', { files }));
  const axes = axesAmong(candidates.map(({ block }) => block));
  if (axes.length > 0)
    return cause(say(areDegrees(axes) ? 'import.noTimes.coordinates' : 'import.noTimes.plane', { files }));
  if (
    tables.some(
      (table) =>
        isSolverReport(table) || (table.kind === 'list' && isRouteList(table) && table.columns.current),
    )
  )
    return cause(say('import.noTimes.results', { files }));
  const isUnsplit = sheets[0].text && sheets[0].width < SEARCHED_HEADINGS;
  return cause(say('import.noTimes.unknown', { files }), isUnsplit ? 'separator' : 'roles');
}
