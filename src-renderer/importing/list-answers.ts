/** What the user says of a list, as overrides. Of two overrides for one column, the later counts. */
import {
  TABLE_KINDS,
  type ColumnOverride,
  type Overrides,
  type Question,
  type Role,
  type TableKind,
} from '@shared/import/overrides';
import type { Preview, PreviewColumn, PreviewTable } from '@shared/import/preview';
import type { Purpose } from '@shared/update/update';

type Answers = Pick<Overrides, 'kinds' | 'columns'>;

export const isList = ({ kind }: PreviewTable): boolean => kind !== 'table' && kind !== 'skip';

export const kindsFor = (purpose: Purpose | null): readonly TableKind[] =>
  purpose === 'current'
    ? ['routes', 'table', 'skip']
    : TABLE_KINDS.filter((kind) => !purpose || (kind !== 'legs' && kind !== 'hubs'));

export const columnsWith = ({ columns }: PreviewTable, role: Role): PreviewColumn[] =>
  columns.filter((column) => column.role === role);

export const lacksColumn = (table: PreviewTable): boolean =>
  table.fields.some(({ role, isNeeded }) => isNeeded && columnsWith(table, role).length === 0);

/** Whether the importer's question is for a needed column, which the list's own fields ask for. */
export const isAskedByFields = ({ readings }: Question, tables: readonly PreviewTable[]): boolean =>
  readings.every(({ overrides: { columns = [] } }) =>
    columns.some(({ sheet, role }) =>
      tables.some(
        (table) =>
          table.name === sheet &&
          columnsWith(table, role).length === 0 &&
          table.fields.some((field) => field.role === role && field.isNeeded),
      ),
    ),
  );

/** The table to show first: one that needs an answer, one with a bad cell, or else the one that holds the times. */
export function firstToShow({
  tables,
  sheets,
  guessed,
  faults,
  question,
}: Preview): PreviewTable | undefined {
  const asked = question?.readings.at(0)?.overrides.columns?.at(0)?.sheet;
  const used = tables.filter(({ kind }) => kind !== 'skip');
  // What lists lack is likely in the one that was not understood.
  const lacksList = faults.length > 0 && used.every(isList);
  return (
    tables.find(({ name }) => name === asked) ??
    tables.find(lacksColumn) ??
    used.find(({ sheet }) => sheets[sheet].cells.flat().some(({ fault }) => fault)) ??
    tables.find(({ kind, isChosen }) => lacksList && kind === 'skip' && !isChosen) ??
    used.find(({ sheet, kind }) => sheet === guessed.sheet && kind === 'table') ??
    used.find(({ sheet }) => sheet === guessed.sheet) ??
    used.at(0) ??
    tables.at(0)
  );
}

const orNone = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
  items.length > 0 ? items : undefined;

/** The columns of another kind have other roles, so the answers about them are dropped. */
export const withKind = (
  { kinds = [], columns = [] }: Answers,
  { name }: PreviewTable,
  kind: TableKind,
): Answers => ({
  kinds: [...kinds.filter(({ sheet }) => sheet !== name), { sheet: name, kind }],
  columns: orNone(columns.filter(({ sheet }) => sheet !== name)),
});

/** An answer about a column also settles the table's kind, which might else be guessed anew. */
const withColumns = (before: Answers, table: PreviewTable, columns: readonly ColumnOverride[]): Answers => ({
  kinds: withKind(before, table, table.kind).kinds,
  columns: orNone(columns),
});

/** Gives a column a role, or leaves it to the importer's guess. Other columns keep that role, as products may share one. */
export function withRoleOfColumn(
  before: Answers,
  table: PreviewTable,
  heading: string,
  role: Role | undefined,
): Answers {
  const others = (before.columns ?? []).filter(
    (each) => each.sheet !== table.name || each.heading !== heading,
  );
  return withColumns(before, table, role ? [...others, { sheet: table.name, heading, role }] : others);
}

/**
 * Gives a field this column alone, or no column. The arrow keys pass through each column in turn, so a column that
 * the field leaves gets back the role that it had before.
 */
export function withColumnOfField(
  before: Answers,
  table: PreviewTable,
  role: Role,
  heading: string | undefined,
): Answers {
  const { name: sheet } = table;
  const { columns = [] } = before;
  const earlier = columns.filter(
    (each) =>
      each.sheet === sheet &&
      each.role === role &&
      table.columns.some((column) => column.heading === each.heading),
  );
  const guessed = columnsWith(table, role).filter(
    (column) => !earlier.some((each) => each.heading === column.heading),
  );
  const dropped = heading === undefined ? columnsWith(table, role) : guessed;
  return withColumns(before, table, [
    ...columns.filter((each) => !earlier.includes(each)),
    ...dropped.map((column): ColumnOverride => ({ sheet, heading: column.heading, role: 'skip' })),
    ...(heading === undefined ? [] : [{ sheet, heading, role }]),
  ]);
}
