/** Finds the place that each of a table's rows or columns is about. */
import { refuseOversize } from '@shared/limits';
import { QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { ALL } from '@shared/values/vocabulary';
import { quoted, say } from '@shared/messages/say';

import { headingOf } from '../layout/headings';
import { nearlyEqual, numberIn } from '../layout/numbers';
import { matrixSide, crossing, isRouteList, type List, type Matrix, type Table } from '../layout/table';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, cellLocation, saidAt, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import type { Findings, SheetCellRef } from './findings';
import { productKey, ownLineKey } from './order-lines';
import { NO_PLACE, type PlaceRegister, type Positions } from './places';

export function gatherPlaces(table: Table, places: PlaceRegister, findings: Findings): Positions {
  if (table.kind === 'matrix') {
    refuseOversize(
      matrixSide(table, 'suppliers').places.length,
      matrixSide(table, 'consumers').places.length,
    );
    return {
      suppliers: inMatrix(table, 'suppliers', places),
      consumers: inMatrix(table, 'consumers', places),
    };
  }
  if (isRouteList(table)) return inRouteList(table, places, findings);
  const side = table.columns.suppliers ? 'suppliers' : 'consumers';
  return { [side]: inPlaceList(table, side, places, findings) };
}

function inMatrix(matrix: Matrix, side: Side, places: PlaceRegister): Int32Array {
  const { sheet, range } = matrix;
  const ofSide = matrixSide(matrix, side);
  const { name, off } = ofSide.about;
  const seen = new Map<string, SheetCellRef>();
  return Int32Array.from(ofSide.places, (line, at) => {
    const [row, column] = crossing(
      matrix,
      side,
      line,
      name?.position ?? (ofSide === matrix.down ? range.left : range.top),
    );
    const sheetCell = { sheet, row, column };
    const index = name ? places.once(side, sheetCell, seen) : places.numbered(side, at, sheetCell);
    if (off) places.switchOff(side, index, cellAt(sheet, ...crossing(matrix, side, line, off.position)));
    return index;
  });
}

function inPlaceList(list: List, side: Side, places: PlaceRegister, findings: Findings): Int32Array {
  const { sheet, columns } = list;
  const column = columns[side]?.position ?? 0;
  const seenByProduct = new Map<string, Map<string, SheetCellRef>>();
  const quantityAt = (row: number): number =>
    numberIn(cellAt(sheet, row, columns[QUANTITY_FIELD[side]]?.position ?? -1)) || 0;
  let sumAbove = 0;

  return Int32Array.from(list.rows, (row, at) => {
    const name = cellAt(sheet, row, column);
    const isKnown = places.has(side, name);
    const addsUp = at > 1 && nearlyEqual(sumAbove, quantityAt(row));
    const isLast = at === list.rows.length - 1;
    // The word for a total may stand in a column before the names.
    const title = name === '' ? cellAt(sheet, row, list.range.left) : name;
    const { label, mentions } = headingOf(title);
    const speaksOfTotal = mentions.includes('total') || speaksOfAll(title);
    const isSubtotal = speaksOfTotal && places.has(side, textOf(name).replace(/\s+\S+$/, ''));
    const isTotal =
      label === 'total' ||
      isSubtotal ||
      (speaksOfTotal && (addsUp || (isLast && label))) ||
      (addsUp && name === '');
    if (!isKnown && isTotal) return NO_PLACE;
    // A place's subtotal over its products.
    if (columns.goods && headingOf(cellAt(sheet, row, columns.goods.position)).label === 'total')
      return NO_PLACE;

    // A name with no quantity is a fault, unless it reads like a note.
    const readsAsProse = (cell: Cell): boolean => /\s.*\s|:/.test(textOf(cell));
    const quantity = cellAt(sheet, row, columns[QUANTITY_FIELD[side]]?.position ?? -1);
    const isFooter = isLast && kindOf(quantity) === 'text' && readsAsProse(quantity);
    if (
      !isKnown &&
      !list.hasEnough &&
      (isFooter || (isNote(list, row) && (name === '' || readsAsProse(name))))
    ) {
      findings.passedOverRow(sheet, row);
      return NO_PLACE;
    }
    if (!isKnown && isLast && (addsUp || speaksOfTotal)) {
      const values = { side, name: quoted(textOf(name)) };
      const sentence = addsUp
        ? say('import.guess.sumAsPlace', values)
        : say('import.guess.totalAsPlace', { ...values, sum: sumAbove, stated: quantityAt(row) });
      findings.notices.push({
        message: saidAt(cellLocation(sheet, row, column), sentence),
        override: 'roles',
      });
    }
    sumAbove += quantityAt(row);
    const seen = seenByProduct.get(productKey(list, row)) ?? new Map<string, SheetCellRef>();
    seenByProduct.set(productKey(list, row), seen);
    const index = places.once(side, { sheet, row, column }, seen, ownLineKey(list, row));
    if (columns.off) places.switchOff(side, index, cellAt(sheet, row, columns.off.position));
    if (list.offRows?.has(row)) places.switchOff(side, index, 'yes');
    return index;
  });
}

function inRouteList(list: List, places: PlaceRegister, findings: Findings): Positions {
  const { sheet, rows } = list;
  const columns = SIDES.map((side) => list.columns[side]?.position ?? 0);
  const positions = SIDES.map(() => new Int32Array(rows.length).fill(NO_PLACE));
  const known = SIDES.map(() => new Map<Cell, number>());
  const previous = [NO_PLACE, NO_PLACE];
  const cells: Cell[] = ['', ''];
  const lastCells: Cell[] = ['', ''];
  const carried: SheetCellRef[] = [];
  let isOutline = true;
  rows.forEach((row, at) => {
    cells[0] = cellAt(sheet, row, columns[0]);
    cells[1] = cellAt(sheet, row, columns[1]);
    const blank: number = cells[0] === '' ? 0 : cells[1] === '' ? 1 : -1;
    if (blank >= 0) {
      if (cells.some((cell) => headingOf(cell).mentions.includes('total'))) return;
      if (isNote(list, row) || cells[1 - blank] === '') return findings.passedOverRow(sheet, row);
      const sheetCell = { sheet, row, column: columns[blank] };
      // An outline names its first column's place once, for all the rows below.
      if (previous[blank] === NO_PLACE || columns[blank] > columns[1 - blank])
        return findings.fault(
          sheetCell,
          say('import.fault.noPlaceName', { side: SIDES[blank] }),
          `unnamed ${SIDES[blank]}`,
          {
            mendable: false,
          },
        );
      carried.push(sheetCell);
    }
    for (let k = 0; k < 2; k++) {
      if (k !== blank) {
        let index = cells[k] === lastCells[k] ? previous[k] : known[k].get(cells[k]);
        lastCells[k] = cells[k];
        if (index === undefined) {
          index = places.named(SIDES[k], { sheet, row, column: columns[k] });
          known[k].set(cells[k], index);
        }
        if (index === previous[k] && columns[k] < columns[1 - k]) isOutline = false;
        previous[k] = index;
      }
      positions[k][at] = previous[k];
    }
  });
  if (!isOutline)
    for (const sheetCell of carried)
      findings.fault(sheetCell, say('import.fault.noName'), 'unnamed', { mendable: false });
  else if (carried.length > 0)
    findings.notices.push({
      message: say('import.guess.nameAbove', { sheet: sheetLocation(sheet) }),
    });
  return { suppliers: positions[0], consumers: positions[1] };
}

const speaksOfAll = (name: Cell): boolean => ALL.includes(textOf(name).toLowerCase().split(/\s/)[0]);

/** A row with a single text in it. */
function isNote({ sheet, columns }: List, row: number): boolean {
  const filled = Object.values(columns)
    .map((line) => cellAt(sheet, row, line?.position ?? -1))
    .filter((cell) => cell !== '');
  return filled.length === 0 || (filled.length === 1 && kindOf(filled[0]) === 'text');
}
