/**
 * Finds the cells that hold an update. The open problem stands in for the table of times, so its names tell what
 * each list is about.
 */
import type { Overrides } from '@shared/import/overrides';

import { SIDES } from '@shared/problem/fields';
import type { OpenTable } from '@shared/update/update';

import { closeToBest, rankLayouts } from '../layout/choice/contest';
import type { Layout } from '../layout/choice/layout';
import { namesIn, sharedNames } from '../layout/choice/names';
import type { Shortlist } from '../layout/choose-layout';
import { findDetails } from '../layout/details/find-details';
import { withNames } from '../layout/headings';
import { sortTables, type TableSorting } from '../layout/kinds/sort-tables';
import { findPlanTable } from '../layout/plan-table';
import { Scope, sheetsNamed } from '../layout/scope';
import { fieldsIn, type Table } from '../layout/table';
import { coordinatesAmong, type CoordinateColumns } from '../layout/sources/coordinates';
import { standInFor } from '../layout/stand-in';
import { placeKey } from '../sheets/place-key';
import { cellAt, type Sheet } from '../sheets/sheet';

/** The first table of each layout stands for the open problem, and must not be read. */
export function chooseUpdate(sheets: readonly Sheet[], open: OpenTable, overrides: Overrides): Shortlist {
  const needsHome =
    overrides.range !== undefined || overrides.roles?.some(({ sheet }) => sheet === undefined);
  const home =
    overrides.sheet !== undefined
      ? sheetsNamed(sheets, overrides.sheet)
      : needsHome
        ? sheets.slice(0, 1)
        : undefined;
  const scope = new Scope(sheets, home, overrides);
  const sorting = sortTables(sheets, scope, open);
  return withNames(sorting.namesLikeWords, () => shortlistOf(open, scope, sorting));
}

function shortlistOf(open: OpenTable, scope: Scope, sorting: TableSorting): Shortlist {
  const { overrides } = scope;
  const main = standInFor(open.names, open.settings.measure);
  const { candidates: found, products } = sorting;
  const candidates = found.filter(({ block }) => !scope.excludes(block));
  const withTables = (...tables: Table[]): Layout[] => [
    { main, tables: [main, ...tables], fit: 'none', isListOfResults: false, leavesDataOut: false },
  ];
  if (open.purpose === 'update') {
    const layouts = closeToBest(rankLayouts(candidates, scope, main)).filter(
      ({ tables }) => tables.length > 1,
    );
    const coordinates = coordinatesAmong(
      found.map(({ block }) => block),
      scope,
    );
    const locatesOurs = ({ block: { sheet, columns }, rows }: CoordinateColumns): boolean =>
      rows.some((row) =>
        SIDES.some((side) => namesIn(main, side).has(placeKey(cellAt(sheet, row, columns[0])))),
      );
    const hasNoFigures =
      layouts.length === 0 &&
      (sorting.tables.some(({ kind, switchesPlaces }) => kind === 'vehicles' || switchesPlaces) ||
        coordinates.some(locatesOurs) ||
        findDetails([], found, scope, main).length > 0);
    return {
      layouts: hasNoFigures ? withTables() : layouts,
      candidates: found,
      scope,
      sorting,
      products,
      coordinates,
    };
  }
  const plan = findPlanTable(candidates, main, overrides);
  const layouts = plan ? withTables(plan) : [];
  // Everything else in a plan's file is ignored.
  return { layouts, candidates: [], scope, sorting, products, coordinates: [] };
}

/** Whether the files name some of the open table's places, and are no whole problem by themselves. */
export function isPartOfOpenTable({ layouts: [best] }: Shortlist): boolean {
  if (!best) return false;
  const tables = best.tables.slice(1);
  const fields = tables.flatMap(fieldsIn);
  const isWhole = (['time', 'supply', 'demand'] as const).every((field) => fields.includes(field));
  const sharesNames = (table: Table): boolean =>
    SIDES.some((side) => sharedNames(table, best.main, side) > 0);
  return tables.length === 0 || (!isWhole && tables.some(sharesNames));
}
