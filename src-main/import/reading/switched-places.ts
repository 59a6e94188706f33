/** Reads the lists that say which places are open today, such as "Depot, Status". */
import { STATUS_ROLES } from '@shared/import/kinds';
import { quoted, say } from '@shared/messages/say';
import type { Side } from '@shared/problem/fields';
import { bySide, type Problem } from '@shared/problem/problem';
import type { UsedLines } from '../layout/account';
import type { Candidate } from '../layout/candidates';
import {
  bodyOf,
  columnFor,
  isTableOf,
  sideOfTable,
  textAt,
  type SortedTable,
} from '../layout/kinds/sorted-table';
import { placeKey } from '../sheets/place-key';
import type { Findings, SheetCellRef } from './findings';

interface Switch {
  readonly side: Side;
  readonly name: string;
  readonly off: boolean;
  readonly at: SheetCellRef;
}

/** A row with no state leaves its place as it is. */
export const switchesIn = (tables: readonly SortedTable[]): Switch[] =>
  tables.flatMap((table) => {
    const side = sideOfTable(table);
    const names = side && columnFor(table, side);
    if (!table.switchesPlaces || !names) return [];
    return bodyOf(table)
      .filter((row) => textAt(table, row, names) !== '')
      .filter((row) => table.offRows.has(row) || textAt(table, row, columnFor(table, ...STATUS_ROLES)) !== '')
      .map((row) => ({
        side,
        name: textAt(table, row, names),
        off: table.offRows.has(row),
        at: { sheet: table.block.sheet, row, column: names.position },
      }));
  });

export const usedBySwitches = (
  tables: readonly SortedTable[],
  candidates: readonly Candidate[],
): UsedLines[] =>
  candidates
    .filter(({ block }) => tables.some((table) => table.switchesPlaces && isTableOf(table, block)))
    .map(({ block }) => ({ block, inColumns: true, lines: [] }));

/** Switches off the closed places of a new problem. A closed place that the problem lacks may be a typo. */
export function switchOffClosed(problem: Problem, tables: readonly SortedTable[], findings: Findings): void {
  for (const { side, name } of switchesIn(tables).filter(({ off }) => off)) {
    const index = problem[side].findIndex((place) => placeKey(place.name) === placeKey(name));
    if (index >= 0) problem[side][index] = { ...problem[side][index], off: true };
    else findings.notices.push({ message: say('import.status.unknownPlace', { name: quoted(name) }) });
  }
}

/** Adds the switched places to those of an update, each with its state and its cell, and returns their positions. */
export function addSwitches(
  read: Problem,
  tables: readonly SortedTable[],
  sheetCells: Record<Side, SheetCellRef[]>,
): Record<Side, number[]> {
  const switched = bySide((): number[] => []);
  for (const { side, name, off, at } of switchesIn(tables)) {
    const found = read[side].findIndex((place) => placeKey(place.name) === placeKey(name));
    const index = found >= 0 ? found : read[side].length;
    read[side][index] = { ...read[side].at(index), name, off };
    sheetCells[side][index] ??= at;
    switched[side].push(index);
  }
  return switched;
}

export function switchSummary({ suppliers, consumers }: Record<Side, readonly number[]>): string[] {
  const count = suppliers.length + consumers.length;
  return count > 0 ? [say('import.read.states', { count })] : [];
}
