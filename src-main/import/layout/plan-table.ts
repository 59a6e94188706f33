/** Finds the table of loads in a file that is said to hold a current plan. */
import { FIELDS, type Side } from '@shared/problem/problem';
import { placeKey } from '../sheets/place-key';
import type { Sheet } from '../sheets/sheet';
import { findCandidates } from './candidates';
import { namesIn } from './choice/names';
import { Scope } from './scope';
import { isRouteList, withoutFields, type Matrix, type Table } from './table';

/** Its other numbers are left out: an exported plan also has times and totals, which may be out of date. */
export function findPlanTable(
  sheets: readonly Sheet[],
  names: Record<Side, readonly string[]>,
): Table | undefined {
  const tables = findCandidates(sheets, new Scope(sheets, undefined, {})).flatMap(({ ways }) =>
    ways.map(([table]) => table),
  );
  const matrices = tables.filter(
    (table): table is Matrix => table.kind === 'matrix' && table.down.places.length > 0,
  );
  const found =
    tables.find((table) => table.kind === 'list' && isRouteList(table) && table.columns.current) ??
    matrices.find(({ subject }) => subject === 'current') ??
    matrices.find(({ subject }) => subject === null);
  const loads =
    found?.kind === 'matrix'
      ? ({ ...found, layer: 'current', rowSide: found.rowSide ?? sideInRows(found, names) } as const)
      : found;
  return (
    loads &&
    withoutFields(
      loads,
      FIELDS.filter((field) => field !== 'current'),
    )
  );
}

function sideInRows(matrix: Matrix, names: Record<Side, readonly string[]>): Side {
  const inRows = namesIn(matrix, 'suppliers');
  const count = (side: Side): number => names[side].filter((name) => inRows.has(placeKey(name))).length;
  return count('consumers') > count('suppliers') ? 'consumers' : 'suppliers';
}
