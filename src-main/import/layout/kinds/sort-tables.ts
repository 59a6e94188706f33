/**
 * The stage before the layout, which follows the importer's rule.
 *
 * 1. Say what each table is. Most kinds show in the headings and the names (decide-kinds.ts). Products in columns
 *    (product-tables.ts) and legs (legs.ts) may stand in a matrix too, so those show once each table has its
 *    possible interpretations. A table that nothing explains is left to the contest of layouts.
 * 2. Map its columns to that kind's fields (column-roles.ts). What is missing is asked (field-questions.ts).
 * 3. A name beats a word (between-tables.ts, product-headings.ts).
 * 4. A column that can make a row not count is never passed over (row-status.ts).
 */
import { address } from '@shared/import/addresses';
import type { Remark } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { SIDES } from '@shared/problem/fields';
import type { OpenTable } from '@shared/update/update';
import { writtenKey } from '@shared/problem/names';
import { findCandidates, type Candidate } from '../candidates';
import { sideNamed, withNames } from '../headings';
import type { FoundNetwork } from '../sources/network';
import { standInFor } from '../stand-in';
import type { Block } from '../table';
import { describeColumn } from '../lists/list-draft';
import { numberIn } from '../numbers';
import type { Scope } from '../scope';
import { kindOf } from '../../sheets/cell-kind';
import { saidAt, sheetLocation, type Sheet } from '../../sheets/sheet';
import {
  findDepotRows,
  findTruckloads,
  markRegions,
  mayGiveStock,
  namesLikeWords,
  sharedProducts,
  skipSideSheets,
} from './between-tables';
import { mapByHeadings, showsClock } from './column-roles';
import { decideKinds } from './decide-kinds';
import { findTables, tablesNamed } from './find-tables';
import { hoursNotices } from './hours-notices';
import { sortLegs } from './legs';
import { sortProductTables, type FoundProducts } from './product-tables';
import { markNamedProducts, markSharedUnits, productHeadings } from './product-headings';
import { findByOwnId, keepIdsAsNames } from './own-ids';
import { KnownNames } from './known-names';
import { fillOrderLines, namesById, partNamesakes, replaceIds, type NamesById } from './place-names';
import { applyStatus } from './row-status';
import { settle } from './settle';
import {
  bodyOf,
  columnFor,
  sideOfTable,
  textAt,
  textsIn,
  type SortedColumn,
  type SortedTable,
  type TableQuestion,
} from './sorted-table';
import { holdsCollections } from './states';
import { tidyReport } from './stock-report';
import { matchCapacities } from './vehicle-units';
import { coordinatesAmong } from '../sources/coordinates';
import { axesAmong } from '../sources/axes';

interface SortedLists {
  readonly tables: readonly SortedTable[];
  readonly ids: NamesById;
  /** The keys of the products that head columns. */
  readonly products: readonly string[];
  readonly namesLikeWords: ReadonlySet<string>;
  readonly notices: readonly Remark[];
  readonly questions: readonly TableQuestion[];
}

export interface TableSorting extends Omit<SortedLists, 'products'> {
  readonly candidates: readonly Candidate[];
  readonly products: Omit<FoundProducts, 'candidates'>;
  readonly network?: FoundNetwork;
}

/** Edits the sheets, which must be working copies, and tells the scope what was settled. */
export function sortTables(sheets: readonly Sheet[], scope: Scope, open?: OpenTable): TableSorting {
  const lists = sortLists(sheets, scope, open);
  const { tables } = lists;
  return withNames(lists.namesLikeWords, () => {
    const { candidates, ...products } = sortProductTables(
      tables,
      findCandidates(
        sheets,
        tables.map(({ block }) => block),
        scope,
      ),
      scope,
      [...lists.products, ...(open?.products ?? []).map(writtenKey)],
      open && standInFor(open.names, open.settings.measure),
    );
    const isShown = ({ block }: { block: Block }): boolean => !block.sheet.hidden?.sheet;
    // An update does not change legs.
    const network = open ? undefined : sortLegs(tables.filter(isShown), candidates.filter(isShown));
    return { ...lists, candidates, products, network };
  });
}

function sortLists(sheets: readonly Sheet[], scope: Scope, open?: OpenTable): SortedLists {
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
  markNamedProducts(read, open);
  for (const table of read) mapByHeadings(table, scope, coordinates, axes);
  if (read.length > 0) decideKinds(tables, open);
  markSharedUnits(read);
  if (!open) notices.push(...findTruckloads(tables));
  matchCapacities(read);

  const known = new KnownNames(tables, open);
  const elsewhere = (table: SortedTable): KnownNames =>
    new KnownNames(
      tables.filter((other) => other !== table),
      open,
    );
  const openNames = open && new KnownNames([], open).places;
  const hasDepots =
    Boolean(open) || tables.some((table) => sideOfTable(table) === 'suppliers' || mayGiveStock(table));
  for (const table of read) {
    const names = openNames?.[sideOfTable(table) ?? 'suppliers'];
    notices.push(...tidyReport(table, known), ...fillOrderLines(table));
    findDepotRows(table, hasDepots);
    if (!open) keepIdsAsNames(table, () => elsewhere(table));
    notices.push(...partNamesakes(table, names));
    if (open) questions.push(...findByOwnId(table, open));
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
    applyStatus(table, answers, () => elsewhere(table), { notices, questions });
    notices.push(...skippedNotices(table), ...emptyLineNotices(table), ...hoursNotices(table));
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
    products: [...sharedProducts(tables), ...productHeadings(tables).map(writtenKey)],
    namesLikeWords: new Set([
      ...namesLikeWords(
        tables,
        SIDES.flatMap((side) => open?.names[side] ?? []),
      ),
      ...productHeadings(tables),
    ]),
    notices,
    questions,
  };
}

/** Names the columns that this stage left out, as the layout never sees them. */
function skippedNotices(table: SortedTable): Remark[] {
  const sheet = sheetLocation(table.block.sheet);
  const sentenceOn = (skipped: SortedColumn): string | undefined => {
    const column = describeColumn(skipped);
    if (holdsCollections(skipped) && textsIn(table, skipped).some(numberIn))
      return saidAt(sheet, say('import.collections', { column }));
    return sideNamed(skipped.title) === 'suppliers' && sideOfTable(table) === 'consumers'
      ? say('update.sourcePassedOver', { sheet, column })
      : undefined;
  };
  return table.columns
    .filter(({ role, by }) => role === 'skip' && by === 'sorting')
    .flatMap((column) => sentenceOn(column) ?? [])
    .map((message) => ({ message }));
}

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
