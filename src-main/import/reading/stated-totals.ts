/** A total that does not add up means a wrong number or a missing row, in the file or in its reading. */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { badValuesOf, denseNumbers } from '@shared/problem/cells';
import { QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { exactSum, QUANTITY_DECIMALS } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';
import { headingOf, quantityIn } from '../layout/headings';
import { nearlyEqual } from '../layout/numbers';
import { matrixSide, crossing, isRouteList, lineOf, placesOf, type Table } from '../layout/table';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, cellLocation, type Cell } from '../sheets/sheet';
import type { SheetCellRef } from './findings';
import type { Notation } from './notation';
import { patchesOf } from './patches';
import { NO_PLACE, type Positions } from './places';

/** How far below and beside a table a line such as "Total supply, 170" is looked for. */
const REACH = { rows: 12, columns: 4 };
/** A wider table is searched along its edges only. */
const WIDEST_SEARCHED = 50;

interface StatedTotal {
  readonly sheetCell: SheetCellRef;
  readonly cell: Cell;
  /** Other sums that the cell may rightly hold, such as a subtotal. */
  readonly alternatives: readonly number[];
}

/** Points out each stated total that differs from the sum. The problem must have just one product. */
export function wrongTotals(
  problem: Problem,
  tables: readonly Table[],
  positions: readonly Positions[],
  notation: Notation,
): Remark[] {
  if (SIDES.some((side) => badValuesOf(problem, QUANTITY_FIELD[side], 0).length > 0)) return [];
  const total = (side: Side): number =>
    exactSum([...(denseNumbers(problem, QUANTITY_FIELD[side], 0) ?? [])].filter(Number.isFinite));
  const reported = new Set<string>();
  return tables.flatMap((table, k) =>
    SIDES.flatMap((side) => {
      const patch = patchesOf(table).find(({ field }) => field === QUANTITY_FIELD[side]);
      if (!patch) return [];
      const read = notation.readerFor(patch);
      const numberOf = (cell: Cell): number => Number(read(cell));
      const sums = SIDES.map(total);
      // Each quantity may have lost half of its last decimal place in rounding.
      const roundedAway = (problem[side].length + 1) / 2 / 10 ** QUANTITY_DECIMALS;
      return [
        ...totalsInLine(table, side, positions[k], numberOf, sums),
        ...captionedTotals(table, side),
      ].flatMap(({ sheetCell, cell, alternatives }) => {
        const stated = numberOf(cell);
        const where = cellLocation(sheetCell.sheet, sheetCell.row, sheetCell.column);
        if (
          !(stated > 0 && stated < Infinity) ||
          reported.has(where) ||
          [total(side), ...alternatives].some(
            (sum) => nearlyEqual(sum, stated) || Math.abs(sum - stated) <= roundedAway,
          )
        )
          return [];
        reported.add(where);
        const message = say('import.wrongTotal', {
          side,
          cell: where,
          stated: showNumber(stated),
          sum: showNumber(total(side)),
        });
        return [{ message }];
      });
    }),
  );
}

/** Finds the numbers in the quantities' row or column that belong to no place: in a row of totals, or in the corner. */
function totalsInLine(
  table: Table,
  side: Side,
  positions: Positions,
  numberOf: (cell: Cell) => number,
  sums: readonly number[],
): StatedTotal[] {
  const line = lineOf(table, side, 'quantity');
  const names = lineOf(table, side, 'name');
  if (!line || isRouteList(table)) return [];
  const { sheet, block } = table;
  const places = new Set(placesOf(table, side).filter((_, at) => positions[side]?.[at] !== NO_PLACE));
  const isDown = table.kind === 'list' || matrixSide(table, side) === table.down;
  const corner =
    table.kind === 'matrix' ? (isDown ? table.across : table.down).about.quantity?.position : undefined;
  const lines = table.kind === 'list' ? table.rows : isDown ? block.rows : block.columns;
  const at = (place: number, position: number): Cell =>
    cellAt(sheet, ...crossing(table, side, place, position));
  let all = 0;
  let since = 0;
  return lines.flatMap((place): StatedTotal[] => {
    const cell = at(place, line.position);
    if (places.has(place)) {
      const quantity = numberOf(cell) || 0;
      all += quantity;
      since += quantity;
      return [];
    }
    const title = names ? at(place, names.position) : '';
    const isTotal =
      table.kind === 'list' ||
      place === corner ||
      (title === '' && all > 0) ||
      headingOf(title).mentions.includes('total');
    if (!isTotal || kindOf(cell) !== 'value') return [];
    const [row, column] = crossing(table, side, place, line.position);
    const alternatives = [all, since, ...(table.kind === 'matrix' ? sums : [])];
    since = 0;
    return [{ sheetCell: { sheet, row, column }, cell, alternatives }];
  });
}

/** Finds a caption such as "Total supply" with a number after it, in the same cell or the next. */
function captionedTotals({ sheet, range }: Table, side: Side): StatedTotal[] {
  const found: StatedTotal[] = [];
  const right = Math.min(range.right, range.left + WIDEST_SEARCHED) + REACH.columns;
  for (let row = Math.max(range.top, range.bottom - REACH.rows); row <= range.bottom + REACH.rows; row++) {
    for (let column = range.left; column <= right; column++) {
      const text = cellAt(sheet, row, column);
      const [, words, own] = (typeof text === 'string' && /^(\D{1,60}?)(?:[:=]\s*(\d.*))?$/.exec(text)) || [];
      const { label, mentions } = headingOf(words ?? '');
      if (quantityIn(label) !== QUANTITY_FIELD[side] || !mentions.includes('total')) continue;
      // A caption with several numbers after it heads the quantities themselves, and states no total.
      if (own) found.push({ sheetCell: { sheet, row, column }, cell: own, alternatives: [] });
      else if (kindOf(cellAt(sheet, row, column + 2)) !== 'value')
        found.push({
          sheetCell: { sheet, row, column: column + 1 },
          cell: cellAt(sheet, row, column + 1),
          alternatives: [],
        });
    }
  }
  return found;
}
