/** Finds details in an address book: a separate list such as "Store, Street, Postcode", with no quantities. */
import { SIDES } from '@shared/problem/fields';
import { tally } from '../../sheets/cell-kind';
import { placeKey } from '../../sheets/place-key';
import { cellAt, type Cell } from '../../sheets/sheet';
import { columnCells } from '../blocks/cells';
import { namesIn, sharedNames } from '../choice/names';
import { headingOf, isHarmless, sideNamed } from '../headings';
import type { Block, Table } from '../table';
import { detailHeadedBy } from './detail-headings';
import { type Details, type LineFinder } from './detail-lines';

/** How many rows down an address book's heading may stand. */
const HEADER_SEARCH = 3;

/**
 * The block's details, if it holds only names and details. A list with other numbers may be last week's orders,
 * whose notes are out of date.
 */
export function inAddressBook(block: Block, main: Table, linesIn: LineFinder): Details[] {
  const { sheet, rows, columns } = block;
  const header = rows
    .slice(0, HEADER_SEARCH)
    .find((row) => columns.some((column) => detailHeadedBy(cellAt(sheet, row, column))));
  const titleOf = (column: number): Cell => cellAt(sheet, header ?? rows[0], column);
  const lines = linesIn(block, true, columns, titleOf);
  const rest = columns.filter((column) => !lines.some(({ position }) => position === column));
  const mayBeData = (column: number): boolean => {
    const { label, isId } = headingOf(titleOf(column));
    const isExplained =
      isId || isHarmless(label) || label === 'coordinates' || label === 'suppliers' || label === 'consumers';
    return !isExplained && tally(columnCells(block, column)).value > 0;
  };
  if (lines.length === 0 || sheet.hidden?.sheet || rest.some(mayBeData)) return [];
  const [best, next] = rest
    .flatMap((names) =>
      SIDES.filter((side) => side === (sideNamed(titleOf(names)) ?? side)).map((side) => {
        const known = namesIn(main, side);
        return {
          names,
          side,
          count: rows.filter((row) => known.has(placeKey(cellAt(sheet, row, names)))).length,
        };
      }),
    )
    .sort((a, b) => b.count - a.count);
  // Suppliers 1 to 4 and consumers 1 to 4 cannot be told apart.
  const isUnclear =
    next?.count === best?.count &&
    next?.side !== best?.side &&
    sharedNames(main, main, 'suppliers', 'consumers') > 0;
  if (!best?.count || isUnclear) return [];
  const { names, side } = best;
  const mayMixSides = !sideNamed(titleOf(names));
  return [
    {
      block,
      side,
      inColumns: true,
      lines: lines.filter(({ owner = side }) => mayMixSides || owner === side),
      places: rows.filter((row) => row > (header ?? -1)),
      names,
      mayMixSides,
    },
  ];
}
