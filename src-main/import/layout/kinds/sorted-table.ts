/** A table as the first stage sees it: what kind it is, and what each of its columns holds. */
import { sampleOf } from '@shared/arrays';
import { columnName, overlap } from '@shared/import/addresses';
import { KIND_TABLE } from '@shared/import/kinds';
import type { ColumnOverride, Question, Role, TableKind } from '@shared/import/overrides';
import type { Side } from '@shared/problem/fields';
import type { Label } from '@shared/values/vocabulary';
import { captionsAbove } from '../blocks/cells';
import { headingOf, wordsOf } from '../headings';
import type { DraftColumn } from '../lists/list-draft';
import { rangeOf, type Block } from '../table';
import { placeKey } from '../../sheets/place-key';
import { cellAt, textOf } from '../../sheets/sheet';

/** More rows than a side can have places, so only a long list of routes or orders is sampled. */
const SAMPLED_NAMES = 20_000;
const SAMPLED_CLOCKS = 200;
const CLOCK = /^\d\d?[:h]\d\d/;

export interface SortedColumn extends DraftColumn {
  role?: Role;
  /** Who gave the role: the user, the vocabulary's label, or this stage, from other words or from the cells. */
  by?: 'user' | 'label' | 'sorting';
  /** The heading is a product's name, so no word of it counts. */
  isProduct?: boolean;
}

/** The labels that say what a table is, and so keep their meaning even if a place is called "Depot" or "Total". */
export const STRUCTURAL_LABELS: readonly (Label | undefined)[] = [
  'suppliers',
  'consumers',
  'supply',
  'demand',
  'total',
];

export interface SortedTable {
  readonly block: Block;
  /** What an override calls the table. */
  readonly name: string;
  readonly header: number | null;
  /** Empty for a block that is too wide to be a list. */
  readonly columns: readonly SortedColumn[];
  /** Left out while nothing shows the kind. Such a table is searched for a matrix, and tried as a bare list. */
  kind?: TableKind;
  isChosen: boolean;
  /** The rows that are left out, such as tags and cancelled orders. */
  readonly droppedRows: Set<number>;
  /** The rows of places that are switched off. */
  readonly offRows: Set<number>;
  /** In a list of `places`, the rows of the depots. */
  readonly depotRows: Set<number>;
  /** The list holds one region's orders, to be added to those of the other such lists. */
  isRegional?: boolean;
  /** The list's opening hours or shifts are times of day. */
  isByClock?: boolean;
  /** The list names depots, and no table gives any stock. */
  hasEnough?: boolean;
  /** The rows that do not count, whether they were left out, switched off or given 0. */
  struckRows?: ReadonlySet<number>;
  /** The list has states and no quantities, so it switches its places on and off. */
  switchesPlaces?: boolean;
  /** The list's routes may follow one another. The user sees it as the kind `legs`. */
  isOfLegs?: boolean;
  /** Each row is an order line of its own, so a place's rows are added up. */
  addsEveryLine?: boolean;
  /** The list has no times, and only closes the routes in these rows. */
  closedRows?: readonly number[];
}

export interface TableQuestion {
  readonly table: SortedTable;
  readonly question: Question;
}

export const sideOfTable = ({ kind }: SortedTable): Side | undefined => kind && KIND_TABLE[kind].side;

export const columnFor = ({ columns }: SortedTable, ...roles: Role[]): SortedColumn | undefined =>
  columns.find(({ role }) => role && roles.includes(role));

export const freeColumns = ({ columns }: SortedTable): SortedColumn[] => columns.filter(({ role }) => !role);

/** The columns of numbers that no heading explains. */
export const unexplainedColumns = (table: SortedTable): SortedColumn[] =>
  freeColumns(table).filter(({ holds, heading }) => holds === 'values' && !heading.label && !heading.isId);

/** The unexplained columns that could be a quantity, which a sum of money or a time of day could not. */
export const possibleQuantities = (table: SortedTable): SortedColumn[] =>
  unexplainedColumns(table).filter(
    (column) =>
      !column.heading.isNoQuantity &&
      !textsIn(table, column, SAMPLED_CLOCKS).every((text) => CLOCK.test(text)),
  );

export function assign(column: SortedColumn | undefined, role: Role | undefined): void {
  if (!column || column.by === 'user') return;
  column.role = role;
  column.by = role && 'sorting';
}

/** What an override calls the column. */
export const columnCalled = ({ columns }: SortedTable, { title, position }: DraftColumn): string =>
  title && columns.filter((other) => other.title === title).length === 1 ? title : columnName(position);

export const overrideFor = (table: SortedTable, column: SortedColumn, role: Role): ColumnOverride => ({
  sheet: table.name,
  heading: columnCalled(table, column),
  role,
});

export const bodyOf = ({ block, header, droppedRows }: SortedTable): number[] =>
  block.rows.filter((row) => row > (header ?? -1) && !droppedRows.has(row));

export const textAt = ({ block }: SortedTable, row: number, column: DraftColumn | undefined): string =>
  column ? textOf(cellAt(block.sheet, row, column.position)) : '';

/** The rows of a short list without its last row, if that says "Total". */
export const withoutTotal = (
  table: SortedTable,
  rows: readonly number[],
  names: DraftColumn | undefined,
): readonly number[] =>
  rows.length > 1 && headingOf(textAt(table, rows[rows.length - 1], names)).label === 'total'
    ? rows.slice(0, -1)
    : rows;

/** The column's distinct texts, from a sample of the rows. */
export function textsIn(table: SortedTable, column: DraftColumn | undefined, most = SAMPLED_NAMES): string[] {
  const rows = sampleOf(column ? table.block.rows : [], most).filter(
    (row) => row > (table.header ?? -1) && !table.droppedRows.has(row),
  );
  return [...new Set(rows.map((row) => textAt(table, row, column)))].filter(Boolean);
}

export const keysUnder = (table: SortedTable, column: DraftColumn | undefined, most?: number): string[] =>
  textsIn(table, column, most).map(placeKey);

/** The share of the keys that are known, or 0 if there are none. */
export const shareKnown = (keys: readonly string[], known: { has(key: string): boolean }): number =>
  keys.filter((key) => known.has(key)).length / (keys.length || 1);

/** A text's words, without case, accents or punctuation: "Pick-up" and "pickUp" both give "pick up". */
export const phraseOf = (text: string): string =>
  wordsOf(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).join(' ');

export const phraseSet = (...lists: (readonly string[])[]): Set<string> =>
  new Set(lists.flat().map(phraseOf));

export const hasPhrase = (text: string, phrases: ReadonlySet<string>): boolean => {
  const padded = ` ${phraseOf(text)} `;
  return [...phrases].some((phrase) => padded.includes(` ${phrase} `));
};

/** The table's title, and the name of its sheet or else of its file. */
export const titlesOf = ({ block, header }: SortedTable): string[] => [
  ...captionsAbove(block, header ?? block.rows[0]).slice(0, 1),
  block.sheet.name ?? block.sheet.file.replace(/^.*[\\/]|\.\w+$/g, ''),
];

/** Whether a block of the layout stage, which may have lost some rows and columns, comes from this table. */
export const isTableOf = ({ block }: SortedTable, part: Block): boolean =>
  block.sheet === part.sheet && overlap(rangeOf(block), rangeOf(part));
