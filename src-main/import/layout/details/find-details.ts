/**
 * Finds the places' addresses and notes. The search comes after a layout is chosen, and covers only the
 * lines that the layout does not use, so details cannot change the plan.
 */
import { SIDES } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { cellAt, type Cell } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { sideNamed } from '../headings';
import type { Scope } from '../scope';
import { isRouteList, matrixSide, type List, type Matrix, type Table } from '../table';
import { inAddressBook } from './address-book';
import { lineFinder, type DetailLine, type Details, type LineFinder } from './detail-lines';

/** Looks in the tables, and then in the unused blocks for address books that name the places of `main`. */
export function findDetails(
  tables: readonly Table[],
  candidates: readonly Candidate[],
  scope: Scope,
  main: Table = tables[0],
): Details[] {
  const blocks = candidates.map(({ block }) => block);
  const linesIn = lineFinder(blocks, scope);
  const unused = blocks.filter((block) => !tables.some((table) => table.block === block));
  return [
    ...tables.flatMap((table) =>
      table.kind === 'list' ? inList(table, tables, linesIn) : aroundMatrix(table, linesIn),
    ),
    ...unused.flatMap((block) => inAddressBook(block, main, linesIn)),
  ].filter(({ lines, places }) => lines.length > 0 && places.length > 0);
}

function aroundMatrix(matrix: Matrix, linesIn: LineFinder): Details[] {
  const { block, sheet } = matrix;
  return SIDES.map((side) => {
    const own = matrixSide(matrix, side);
    const other = matrixSide(matrix, otherSide(side));
    const inColumns = own === matrix.down;
    const used = new Set([...other.places, ...Object.values(own.about).map(({ position }) => position)]);
    const titles = other.about.name?.position ?? -1;
    const lines = linesIn(
      block,
      inColumns,
      (inColumns ? block.columns : block.rows).filter((line) => !used.has(line)),
      (line) => (inColumns ? cellAt(sheet, titles, line) : cellAt(sheet, line, titles)),
    );
    return {
      block,
      side,
      inColumns,
      lines,
      places: own.places,
      names: own.about.name?.position,
      mayMixSides: true,
    };
  });
}

function inList(list: List, tables: readonly Table[], linesIn: LineFinder): Details[] {
  const { block, sheet, rows, others, columns, understood } = list;
  const titleOf = (column: number): Cell => cellAt(sheet, understood.rows[0] ?? -1, column);
  const siblings = tables.filter((table): table is List => table.kind === 'list' && table.block === block);
  const used = siblings.flatMap((each) => Object.values(each.columns).map((line) => line?.position));
  const spare = others.map(({ position }) => position).filter((position) => !used.includes(position));
  const lines = linesIn(block, true, spare, titleOf);
  const nameColumns = siblings.flatMap((each) => SIDES.flatMap((side) => each.columns[side]?.position ?? []));
  const namesBefore = (position: number): number =>
    Math.max(Math.min(...nameColumns), ...nameColumns.filter((column) => column < position));

  return SIDES.flatMap((side) => {
    const names = columns[side]?.position;
    if (names === undefined) return [];
    const isOurs = ({ owner, position }: DetailLine): boolean => {
      // "Warehouse, Demand" lists consumers, so "Warehouse address" in that list is a consumer's address.
      if (owner)
        return (
          owner === side ||
          (siblings.length === 1 && !isRouteList(list) && owner === sideNamed(titleOf(names)))
        );
      // A detail with no owner belongs to the names on its left. In a list of routes a bare "Note" is about the
      // route, unless the user has said otherwise.
      return namesBefore(position) === names && !(isRouteList(list) && spare.includes(position));
    };
    const otherEnd = columns[otherSide(side)]?.position;
    return {
      block,
      side,
      inColumns: true,
      lines: lines.filter(isOurs),
      places: rows,
      names,
      otherEnd,
      mayMixSides: isRouteList(list),
    };
  });
}
