/** Finds the table of loads in a file that is said to hold a current plan. */
import type { Overrides } from '@shared/import/overrides';
import { FIELDS } from '@shared/problem/fields';
import type { Candidate } from './candidates';
import { sideByNames } from './choice/names';
import { isRouteList, withoutFields, type Matrix, type Table } from './table';

/** Only the loads are kept. An exported plan also has times and totals, which may be out of date. */
export function findPlanTable(
  candidates: readonly Candidate[],
  open: Table,
  { rows }: Overrides,
): Table | undefined {
  const tables = candidates.flatMap(({ interpretations }) => interpretations.map(([table]) => table));
  const matrices = tables.filter(
    (table): table is Matrix => table.kind === 'matrix' && table.down.places.length > 0,
  );
  const found =
    tables.find((table) => table.kind === 'list' && isRouteList(table) && table.columns.current) ??
    matrices.find(({ subject }) => subject === 'current') ??
    matrices.find(({ subject }) => subject === null);
  const loads: Table | undefined =
    found?.kind === 'matrix'
      ? {
          ...found,
          layer: 'current',
          rowSide: rows ?? found.rowSide ?? sideByNames(found, [open]) ?? 'suppliers',
        }
      : found;
  return (
    loads &&
    withoutFields(
      loads,
      FIELDS.filter((field) => field !== 'current'),
    )
  );
}
