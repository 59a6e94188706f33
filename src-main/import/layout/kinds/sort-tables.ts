/**
 * The stage before the layout, which follows the importer's rule.
 *
 * 1. Say what each table is (decide-kinds.ts). A table that nothing explains is searched for a matrix later.
 * 2. Map its columns to that kind's fields (column-roles.ts). What is missing is asked (field-questions.ts).
 * 3. A name beats a word (between-tables.ts).
 * 4. A column that can make a row not count is never passed over (row-status.ts).
 */
import { address } from '@shared/import/addresses';
import type { Remark } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { SIDES } from '@shared/problem/fields';
import type { OpenTable } from '@shared/update/update';
import { describeColumn } from '../lists/list-draft';
import { numberIn } from '../numbers';
import type { Scope } from '../scope';
import { kindOf } from '../../sheets/cell-kind';
import { saidAt, sheetLocation, type Sheet } from '../../sheets/sheet';
import {
  findDepotRows,
  markRegions,
  mayGiveStock,
  namesLikeWords,
  sharedProducts,
  skipSideSheets,
} from './between-tables';
import { mapByHeadings, showsClock } from './column-roles';
import { decideKinds } from './decide-kinds';
import { findTables, tablesNamed } from './find-tables';
import { KnownNames } from './known-names';
import {
  fillOrderLines,
  findByOwnId,
  namesById,
  partNamesakes,
  replaceIds,
  type NamesById,
} from './place-names';
import { applyStatus, type TableQuestion } from './row-status';
import { settle } from './settle';
import { bodyOf, columnFor, sideOfTable, textAt, textsIn, type SortedTable } from './sorted-table';
import { holdsCollections } from './states';
import { tidyReport } from './stock-report';
import { coordinatesAmong } from '../sources/coordinates';
import { axesAmong } from '../sources/axes';

export interface TableSorting {
  readonly tables: readonly SortedTable[];
  readonly ids: NamesById;
  /** The keys of the products that head columns. */
  readonly products: readonly string[];
  readonly namesLikeWords: ReadonlySet<string>;
  readonly notices: readonly Remark[];
  readonly questions: readonly TableQuestion[];
}

/** Edits the sheets, which must be working copies, and tells the scope what was settled. */
export function sortTables(sheets: readonly Sheet[], scope: Scope, open?: OpenTable): TableSorting {
  const tables = findTables(sheets, scope);
  const notices: Remark[] = [];
  const questions: TableQuestion[] = [];
  // Everything but the loads is ignored in a plan's file, so only the user's own choices apply to it.
  const read = tables.filter(
    (table) =>
      open?.purpose !== 'current' && table.kind !== 'skip' && (table.kind !== 'table' || !table.isChosen),
  );
  const blocks = read.map(({ block }) => block);
  const coordinates = coordinatesAmong(blocks, scope);
  const axes = axesAmong(blocks);
  for (const table of read) mapByHeadings(table, scope, coordinates, axes);
  if (read.length > 0) decideKinds(tables, open);

  const known = new KnownNames(tables, open);
  const openNames = open && new KnownNames([], open).places;
  const hasDepots =
    Boolean(open) || tables.some((table) => sideOfTable(table) === 'suppliers' || mayGiveStock(table));
  for (const table of read) {
    const names = openNames?.[sideOfTable(table) ?? 'suppliers'];
    notices.push(...tidyReport(table, known), ...fillOrderLines(table), ...partNamesakes(table, names));
    if (names) findByOwnId(table, names);
    findDepotRows(table, hasDepots);
  }
  const ids = namesById(read);
  if (SIDES.some((side) => ids[side].size > 0)) for (const table of tables) replaceIds(table, ids);
  if (read.length > 1) skipSideSheets(tables, known);
  markRegions(
    read.filter(({ block }) => !scope.excludes(block)),
    known,
  );

  for (const table of read.filter(({ kind, block }) => kind !== 'skip' && !scope.excludes(block))) {
    const answers = (scope.overrides.columns ?? []).filter(
      ({ sheet }) => sheet === undefined || tablesNamed(tables, sheets, sheet).includes(table),
    );
    const elsewhere = (): KnownNames =>
      new KnownNames(
        tables.filter((other) => other !== table),
        open,
      );
    applyStatus(table, answers, elsewhere, { notices, questions });
    notices.push(...collectionNotices(table), ...emptyLineNotices(table));
  }
  const hasStock = Boolean(open) || tables.some(mayGiveStock);
  for (const table of tables) {
    table.hasEnough = !hasStock && (sideOfTable(table) === 'suppliers' || table.depotRows.size > 0);
    table.isByClock = showsClock(table);
    settle(table, scope);
  }
  return {
    tables,
    ids,
    products: sharedProducts(tables),
    namesLikeWords: namesLikeWords(
      tables,
      SIDES.flatMap((side) => open?.names[side] ?? []),
    ),
    notices,
    questions,
  };
}

const collectionNotices = (table: SortedTable): Remark[] =>
  table.columns
    .filter((column) => column.role === 'skip' && column.by !== 'user' && holdsCollections(column))
    .filter((column) => textsIn(table, column).some(numberIn))
    .map((column) => ({
      message: saidAt(
        sheetLocation(table.block.sheet),
        say('import.collections', { column: describeColumn(column) }),
      ),
    }));

/** Among several products an empty quantity means none. On a line of its own, it more likely was forgotten. */
function emptyLineNotices(table: SortedTable): Remark[] {
  const product = columnFor(table, 'goods');
  const quantity = columnFor(table, 'supply', 'demand', 'quantity');
  if (!sideOfTable(table) || !product || !quantity) return [];
  const cells = bodyOf(table)
    .filter(
      (row) =>
        textAt(table, row, product) !== '' && ['empty', 'gap'].includes(kindOf(textAt(table, row, quantity))),
    )
    .map((row) => address(row, quantity.position));
  const sentence = (): string =>
    say('import.linesWithoutQuantity', { count: cells.length, cells: listed(cells) });
  return cells.length > 0 ? [{ message: saidAt(sheetLocation(table.block.sheet), sentence()) }] : [];
}
