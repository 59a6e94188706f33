/** Hands what is known of a table to the layout stage, through the scope. */
import { LINE_ROLES } from '@shared/import/overrides';
import { isDetail, QUANTITY_FIELD } from '@shared/problem/fields';
import type { Scope } from '../scope';
import { rangeOf, type ListColumnRole } from '../table';
import { isOwnId } from './column-roles';
import { columnFor, sideOfTable, type SortedTable } from './sorted-table';
import { isStatusRole } from './states';

export function settle(table: SortedTable, scope: Scope): void {
  const { block, kind, header, isChosen, offRows, depotRows, isRegional, hasEnough, isByClock } = table;
  const side = sideOfTable(table);
  const names = side && columnFor(table, side);
  const columns: [number, ListColumnRole][] = [];
  const skippedColumns: number[] = [];
  for (const column of table.columns) {
    const { role, by, position } = column;
    if (!role || by === 'label') continue;
    const lineRole = LINE_ROLES.find((each) => each === role);
    // A bare "ID" stays, as it may be what tells a customer's orders apart.
    const isSpent = role === 'id' ? names && isOwnId(column, names) : isStatusRole(role);
    if (isSpent || role === 'skip') skippedColumns.push(position);
    else if (role === 'hours') columns.push([position, 'opens'], [position, 'due']);
    else if (role === 'quantity') columns.push([position, side ? QUANTITY_FIELD[side] : 'current']);
    else if (role === 'unit' || role === 'mode') columns.push([position, role]);
    else if (by === 'user' && lineRole)
      scope.mark(block.sheet, { ...rangeOf(block), left: position, right: position }, lineRole);
    else if (
      lineRole &&
      lineRole !== 'skip' &&
      lineRole !== 'latitude' &&
      lineRole !== 'longitude' &&
      !isDetail(lineRole)
    )
      columns.push([position, lineRole]);
  }
  if (!kind && columns.length + skippedColumns.length + table.droppedRows.size === 0) return;
  scope.settle(block, {
    // A list of closures must not compete for the times. It is applied once they are read.
    kind: table.closedRows ? 'skip' : kind,
    isChosen,
    header,
    columns,
    skippedColumns,
    droppedRows: table.droppedRows,
    offRows,
    depotRows,
    isRegional,
    hasEnough,
    isByClock,
    addsEveryLine: table.addsEveryLine,
  });
}
