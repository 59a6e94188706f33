/** Gathers the places of all tables, matching them by name. */
import { address } from '@shared/import/addresses';
import { refuseOversize } from '@shared/limits';
import {
  nameKey,
  otherSide,
  PLACE_NOUN,
  QUANTITY_FIELD,
  SIDES,
  standInName,
  type Place,
  type Side,
} from '@shared/problem/problem';
import { ALL } from '@shared/values/vocabulary';
import { quoted } from '@shared/values/words';
import { nearlyEqual, numberIn } from '../layout/axis';
import { headingOf } from '../layout/headings';
import { bandOf, crossing, isRouteList, type List, type Matrix, type Table } from '../layout/table';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, cellLocation, sheetLocation, textOf, type Cell, type Sheet } from '../sheets/sheet';
import type { Findings } from './findings';

export interface Spot {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

export const NO_PLACE = -1;

/** For each of a table's lines, in order, the place that it is about. */
export type Positions = Partial<Record<Side, Int32Array>>;

export class Places {
  readonly lists: Record<Side, Place[]> = { suppliers: [], consumers: [] };
  /** Where each place is first named. */
  readonly spots: Record<Side, Spot[]> = { suppliers: [], consumers: [] };
  private readonly byKey = { suppliers: new Map<string, number>(), consumers: new Map<string, number>() };

  constructor(private readonly findings: Findings) {}

  /** Places that a plan may name, and no others. */
  adopt(side: Side, names: readonly string[]): void {
    names.forEach((name, index) => this.byKey[side].set(nameKey(name), index));
    this.lists[side] = names.map((name) => ({ name, off: false }));
  }

  gather(table: Table): Positions {
    if (table.kind === 'matrix') {
      refuseOversize(bandOf(table, 'suppliers').places.length, bandOf(table, 'consumers').places.length);
      return { suppliers: this.inMatrix(table, 'suppliers'), consumers: this.inMatrix(table, 'consumers') };
    }
    if (isRouteList(table)) return this.inRouteList(table);
    const side = table.columns.suppliers ? 'suppliers' : 'consumers';
    return { [side]: this.inPlaceList(table, side) };
  }

  private add(side: Side, name: string, spot: Spot): number {
    const index = this.lists[side].push({ name, off: false }) - 1;
    this.spots[side][index] = spot;
    refuseOversize(this.lists.suppliers.length, this.lists.consumers.length);
    return index;
  }

  private named(side: Side, cell: Cell, spot: Spot): number {
    const name = textOf(cell).replace(/\s+/g, (spaces) => (/[\r\n\t]/.test(spaces) ? ' ' : spaces));
    if (typeof cell === 'object' && cell.kind === 'unreadable' && /^[#=]/.test(name))
      this.findings.fault(spot, `${quoted(name)} ${cell.reason}.`);
    const index = this.byKey[side].get(nameKey(name)) ?? this.add(side, name, spot);
    this.byKey[side].set(nameKey(name), index);
    return index;
  }

  /** In a matrix or a list of places, each name stands once. */
  private once(side: Side, spot: Spot, seen: Map<number, Spot>): number {
    const cell = cellAt(spot.sheet, spot.row, spot.column);
    if (cell === '') {
      this.findings.fault(spot, `the cell is empty; expected a ${PLACE_NOUN[side]}'s name.`);
      return this.add(side, '', spot);
    }
    const index = this.named(side, cell, spot);
    const first = seen.get(index);
    seen.set(index, first ?? spot);
    if (!first) return index;
    this.findings.fault(
      spot,
      `${quoted(textOf(cell))} is a duplicate of the name in ${address(first.row, first.column)}; expected each ${PLACE_NOUN[side]} once.`,
    );
    return this.add(side, textOf(cell), spot);
  }

  private switchOff(side: Side, index: number, mark: Cell): void {
    if (!['', '0', 'no', 'false'].includes(textOf(mark).toLowerCase()))
      this.lists[side][index] = { ...this.lists[side][index], off: true };
  }

  private inMatrix(matrix: Matrix, side: Side): Int32Array {
    const { sheet } = matrix;
    const { places, about } = bandOf(matrix, side);
    const seen = new Map<number, Spot>();
    return Int32Array.from(places, (line, at) => {
      const [row, column] = crossing(
        matrix,
        side,
        line,
        about.name?.position ?? bandOf(matrix, otherSide(side)).places[0],
      );
      const index = about.name
        ? this.once(side, { sheet, row, column }, seen)
        : this.named(side, standInName(side, at), { sheet, row, column });
      if (about.off)
        this.switchOff(side, index, cellAt(sheet, ...crossing(matrix, side, line, about.off.position)));
      return index;
    });
  }

  private inPlaceList(list: List, side: Side): Int32Array {
    const { sheet, columns } = list;
    const column = columns[side]?.position ?? 0;
    const seen = new Map<number, Spot>();
    const quantityAt = (row: number): number =>
      numberIn(cellAt(sheet, row, columns[QUANTITY_FIELD[side]]?.position ?? -1)) || 0;
    let above = 0;
    return Int32Array.from(list.rows, (row, at) => {
      const name = cellAt(sheet, row, column);
      const { label, mentions } = headingOf(name);
      const addsUp = at > 1 && nearlyEqual(above, quantityAt(row));
      const isTotal =
        label === 'total' || (addsUp && (mentions.includes('total') || name === '' || speaksOfAll(name)));
      // A name with no quantity is a fault, unless it reads like a note.
      const readsAsNote = isNote(list, row) && (name === '' || /\s.*\s|:/.test(textOf(name)));
      const isKnown = this.byKey[side].has(nameKey(textOf(name)));
      if (!isKnown && (isTotal || readsAsNote)) return this.passOver(list, row, mentions.includes('total'));
      if (!isKnown && addsUp && at === list.rows.length - 1)
        this.findings.notices.push({
          message: `${cellLocation(sheet, row, column)}: ${quoted(textOf(name))} was read as a ${PLACE_NOUN[side]}, though it equals the sum above it. If it is a total, skip its row.`,
          override: 'roles',
        });
      above += quantityAt(row);
      const index = this.once(side, { sheet, row, column }, seen);
      if (columns.off) this.switchOff(side, index, cellAt(sheet, row, columns.off.position));
      return index;
    });
  }

  private inRouteList(list: List): Positions {
    const { sheet, rows } = list;
    const columns = SIDES.map((side) => list.columns[side]?.position ?? 0);
    const positions = SIDES.map(() => new Int32Array(rows.length).fill(NO_PLACE));
    const known = SIDES.map(() => new Map<Cell, number>());
    const previous = [NO_PLACE, NO_PLACE];
    const carried: Spot[] = [];
    let isOutline = true;
    rows.forEach((row, at) => {
      const cells = [cellAt(sheet, row, columns[0]), cellAt(sheet, row, columns[1])];
      const blank = cells.indexOf('');
      if (blank >= 0) {
        const isTotal = cells.some((cell) => headingOf(cell).mentions.includes('total'));
        if (isTotal || isNote(list, row) || cells[1 - blank] === '')
          return void this.passOver(list, row, isTotal);
        // An outline names its first column's place once, for all the rows below.
        if (previous[blank] === NO_PLACE || columns[blank] > columns[1 - blank]) {
          return this.findings.fault(
            { sheet, row, column: columns[blank] },
            `the cell is empty; expected a ${PLACE_NOUN[SIDES[blank]]}'s name.`,
            { mendable: false },
          );
        }
        carried.push({ sheet, row, column: columns[blank] });
      }
      for (let k = 0; k < 2; k++) {
        if (k !== blank) {
          let index = known[k].get(cells[k]);
          if (index === undefined)
            known[k].set(
              cells[k],
              (index = this.named(SIDES[k], cells[k], { sheet, row, column: columns[k] })),
            );
          if (index === previous[k] && columns[k] < columns[1 - k]) isOutline = false;
          previous[k] = index;
        }
        positions[k][at] = previous[k];
      }
    });
    if (!isOutline)
      for (const spot of carried)
        this.findings.fault(spot, 'the cell is empty; expected a name.', { mendable: false });
    else if (carried.length > 0)
      this.findings.notices.push({
        message: `${sheetLocation(sheet)}: where a name is left empty, the one above it was used.`,
      });
    return { suppliers: positions[0], consumers: positions[1] };
  }

  private passOver({ sheet }: List, row: number, silently: boolean): number {
    if (!silently) this.findings.passedOverRow(sheet, row);
    return NO_PLACE;
  }
}

const speaksOfAll = (name: Cell): boolean => ALL.includes(textOf(name).toLowerCase().split(/\s/)[0]);

/** A row with a single text in it. */
function isNote({ sheet, columns }: List, row: number): boolean {
  const filled = Object.values(columns)
    .map((line) => cellAt(sheet, row, line?.position ?? -1))
    .filter((cell) => cell !== '');
  return filled.length === 0 || (filled.length === 1 && kindOf(filled[0]) === 'text');
}
