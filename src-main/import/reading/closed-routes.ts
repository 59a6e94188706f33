/** Applies a list of closures, such as "From, To, Status", to the times that the other tables give. */
import { listed, quoted, say } from '@shared/messages/say';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import type { Side } from '@shared/problem/fields';
import { bySide, cellOf, type Problem } from '@shared/problem/problem';
import { CLOSED } from '@shared/times/estimates';
import { columnFor, textAt, type SortedTable } from '../layout/kinds/sorted-table';
import { placeKey } from '../sheets/place-key';
import { sheetLocation, type Sheet } from '../sheets/sheet';
import type { Findings } from './findings';

/** `placeSheets` are the sheets that name the places, for the fault about an unknown name. */
export function closeRoutes(
  problem: Problem,
  tables: readonly SortedTable[],
  placeSheets: readonly Sheet[],
  findings: Findings,
): void {
  const closures = tables.filter(({ closedRows }) => closedRows);
  if (closures.length === 0) return;
  const positions = bySide(
    (side) => new Map(problem[side].map(({ name }, index) => [placeKey(name), index])),
  );
  const sheets = listed([...new Set(placeSheets)].map(sheetLocation));
  const placeIn = (table: SortedTable, row: number, side: Side): number | undefined => {
    const column = columnFor(table, side);
    const name = textAt(table, row, column);
    const position = positions[side].get(placeKey(name));
    if (position === undefined)
      findings.fault(
        { sheet: table.block.sheet, row, column: column?.position ?? 0 },
        say('import.fault.unknownPlace', { side, name: quoted(name), sheets }),
        `closed route to unknown ${side}`,
        { mendable: false },
      );
    return position;
  };
  const cells = new Map<number, number>();
  for (const table of closures)
    for (const row of table.closedRows ?? []) {
      const from = placeIn(table, row, 'suppliers');
      const to = placeIn(table, row, 'consumers');
      if (from !== undefined && to !== undefined) cells.set(cellOf(problem, { from, to }), CLOSED);
    }
  applyEdits(problem, [cellsEdit('time', [...cells])]);
}
