/** Remembers how a daily file was read. The file is recognised by its headings, as its name and its length change. */
import type { ColumnOverride, Overrides, RoleOverride } from '@shared/import/overrides';
import { overridesSchema } from '@shared/import/overrides-schema';
import type { Settings } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import type { KnownForm, Unlisted } from '@shared/problem/update-memory';
import { hasSameHeadings } from '@shared/update/remember';
import { DATE } from '@shared/values/status-words';
import { headsDays } from '../layout/kinds/delivery-days';
import { sheetsNamed, titleAmong } from '../layout/scope';
import { tally } from '../sheets/cell-kind';
import { cellsIn } from '../sheets/rows';
import { textOf, type Sheet } from '../sheets/sheet';
import { groupedBy } from '@shared/arrays';
import { rangeAddress, splitTableName } from '@shared/import/addresses';

const SEARCHED_ROWS = 15;
const KEPT_HEADINGS = 40;

/** The headings of all sheets. A sheet's headings are the widest of its first rows that holds only words, if any. */
export const headingsOf = (sheets: readonly Sheet[]): string[] =>
  sheets.flatMap((sheet) => {
    const rows = sheet.rows
      .present()
      .slice(0, SEARCHED_ROWS)
      .map((row) => cellsIn(sheet.rows, row).slice(0, KEPT_HEADINGS))
      .filter((cells) => tally(cells).value === 0 && tally(cells).text > 1);
    const [widest = []] = rows.sort((a, b) => tally(b).text - tally(a).text);
    return widest.map((cell) => nameKey(textOf(cell)));
  });

/**
 * The overrides that will hold for tomorrow's file too. Columns are kept, rows and ranges are dropped, and a sheet
 * is named by its number.
 */
export function reusableOverrides(
  sheets: readonly Sheet[],
  { sheet, roles = [], kinds = [], columns = [], ...others }: Overrides,
): Overrides {
  const numbered = (title: string): string => String(sheets.indexOf(sheetsNamed(sheets, title)[0]) + 1);
  const columnRoles = roles.flatMap(({ sheet: on, line, role }): RoleOverride[] => {
    const column = /^([a-z]+)(?:\d+:\1\d+)?$/i.exec(line)?.[1];
    return column ? [{ ...(on !== undefined && { sheet: numbered(on) }), line: column, role }] : [];
  });
  // A range after a sheet's name picks one of its tables, and is kept, as the table's top stays where it is.
  const ofTable = (name: string): string => withSheet(name, numbered);
  const keptKinds = kinds.flatMap((each) =>
    tablesOf(sheets, each.sheet).map((name) => ({ ...each, sheet: ofTable(name) })),
  );
  const keptColumns = columns
    .filter((each) => !choosesDay(each))
    .flatMap(({ sheet: on, ...column }) =>
      on === undefined ? column : tablesOf(sheets, on).map((name) => ({ ...column, sheet: ofTable(name) })),
    );
  const kept = {
    kinds: keptKinds.length > 0 ? keptKinds : undefined,
    columns: keptColumns.length > 0 ? keptColumns : undefined,
    ...others,
    range: undefined,
    // Tomorrow's file with these headings may be of another product.
    ofProduct: undefined,
    sheet: sheet && numbered(sheet),
    roles: columnRoles.length > 0 ? columnRoles : undefined,
  };
  return Object.fromEntries(Object.entries(kept).filter(([, value]) => value !== undefined));
}

/** "Delivery date:2026-03-02" must be asked again tomorrow. */
function choosesDay({ heading }: ColumnOverride): boolean {
  const [, column, value] = /^(.+?):(.+)$/s.exec(heading) ?? [];
  return Boolean(value) && (DATE.test(value) || headsDays(column));
}

/** How a file with these headings was read before, in terms of today's sheets. */
export function recall(
  sheets: readonly Sheet[],
  { updates }: Settings,
): { overrides: Overrides; unlisted: Unlisted } | null {
  const headings = headingsOf(sheets);
  const form = updates?.forms.find((each) => hasSameHeadings(each.headings, headings));
  const { data } = overridesSchema.safeParse(form?.overrides);
  if (!form || !data) return null;
  const titled = (number: string): string => titleAmong(sheets, sheets[Number(number) - 1] ?? sheets[0]);
  const { sheet, roles, kinds, columns, ...others } = data;
  const overrides = {
    ...others,
    ...(sheet && { sheet: titled(sheet) }),
    ...(kinds && { kinds: kinds.map((each) => ({ ...each, sheet: withSheet(each.sheet, titled) })) }),
    ...(columns && {
      columns: columns.map((each) => (each.sheet ? { ...each, sheet: withSheet(each.sheet, titled) } : each)),
    }),
    ...(roles && { roles: roles.map((role) => ({ ...role, sheet: titled(role.sheet ?? '1') })) }),
  };
  return { overrides, unlisted: form.unlisted };
}

/** What to remember of a first import: a form for each file that has kinds or columns, as it may come alone tomorrow. */
export function formsOf(sheets: readonly Sheet[], { kinds = [], columns = [] }: Overrides): KnownForm[] {
  return [...groupedBy(sheets, ({ file }) => file).values()].flatMap((own): KnownForm[] => {
    const headings = headingsOf(own);
    const here = (name: string): string[] =>
      tablesOf(sheets, name).flatMap((table) => {
        const [sheet] = sheetsNamed(sheets, splitTableName(table).sheet);
        return own.includes(sheet) ? withSheet(table, () => titleAmong(own, sheet)) : [];
      });
    const overrides = reusableOverrides(own, {
      kinds: kinds.flatMap((each) => here(each.sheet).map((sheet) => ({ ...each, sheet }))),
      columns: columns.flatMap((each) => {
        if (each.sheet !== undefined) return here(each.sheet).map((sheet) => ({ ...each, sheet }));
        return headings.some((heading) => `${nameKey(each.heading)}:`.startsWith(`${heading}:`)) ? each : [];
      }),
    });
    return headings.length > 0 && Object.keys(overrides).length > 0
      ? [{ headings, overrides, unlisted: 'zero' }]
      : [];
  });
}

/** A table's name with another name for its sheet. */
function withSheet(name: string, change: (sheet: string) => string): string {
  const { sheet, range } = splitTableName(name);
  return change(sheet) + (range ? `!${rangeAddress(range)}` : '');
}

/** A name for each sheet that the name stands for, as a file's name stands for all its sheets. */
const tablesOf = (sheets: readonly Sheet[], name: string): string[] =>
  sheetsNamed(sheets, splitTableName(name).sheet).map((sheet) =>
    withSheet(name, () => titleAmong(sheets, sheet)),
  );
