/** The places of all tables, matched by name. */
import { address } from '@shared/import/addresses';
import { refuseOversize } from '@shared/limits';
import type { Side } from '@shared/problem/fields';
import type { Place } from '@shared/problem/problem';
import { fixedName } from '@shared/problem/names';
import { quoted, say } from '@shared/messages/say';
import { placeKey } from '../sheets/place-key';
import { cellAt, textOf, type Cell } from '../sheets/sheet';
import type { Findings, SheetCellRef } from './findings';

export const NO_PLACE = -1;
/** The refusal of an oversized table says how many places it has. Counting stops at this many. */
const COUNTED_PLACES = 200_000;

/** The index of the place that each of a table's rows or columns is about, or `NO_PLACE`. */
export type Positions = Partial<Record<Side, Int32Array>>;

export const marksOff = (mark: string): boolean => !['', '0', 'no', 'false'].includes(mark.toLowerCase());

export class PlaceRegister {
  readonly lists: Record<Side, Place[]> = { suppliers: [], consumers: [] };
  /** Where each place is first named. */
  readonly sheetCells: Record<Side, SheetCellRef[]> = { suppliers: [], consumers: [] };
  private readonly byKey = { suppliers: new Map<string, number>(), consumers: new Map<string, number>() };

  constructor(
    private readonly findings: Findings,
    /** For an update, the keys of the open problem's names. */
    private readonly known?: Record<Side, ReadonlySet<string>>,
  ) {}

  has(side: Side, name: Cell): boolean {
    return this.byKey[side].has(placeKey(name)) || (this.known?.[side].has(placeKey(name)) ?? false);
  }

  named(side: Side, sheetCell: SheetCellRef): number {
    const cell = cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column);
    const name = textOf(cell).replace(/\s+/g, (spaces) => (/[\r\n\t]/.test(spaces) ? ' ' : spaces));
    if (typeof cell === 'object' && cell.kind === 'unreadable' && /^[#=]/.test(name))
      this.findings.badCell(sheetCell, cell.reason);
    const key = placeKey(name);
    const index = this.byKey[side].get(key) ?? this.add(side, name, sheetCell);
    this.byKey[side].set(key, index);
    // If a place is written both as "7.0" and as "7", its name is "7".
    if (this.lists[side][index].name === `${name}.0`)
      this.lists[side][index] = { ...this.lists[side][index], name };
    return index;
  }

  /** In a table with no names, a place is known by its position. */
  numbered(side: Side, position: number, sheetCell: SheetCellRef): number {
    return position < this.lists[side].length
      ? position
      : this.add(side, fixedName(this.lists, side, position), sheetCell);
  }

  /**
   * Like `named`, but reports a repeated name as a fault. A name may come again with another `line`, such as an
   * order number.
   */
  once(side: Side, sheetCell: SheetCellRef, seen: Map<string, SheetCellRef>, line = ''): number {
    const cell = cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column);
    if (cell === '') {
      this.findings.fault(sheetCell, say('import.fault.noPlaceName', { side }), `unnamed ${side}`);
      return this.add(side, '', sheetCell);
    }
    const index = this.named(side, sheetCell);
    const first =
      seen.get(`${index} ${line}`) ?? (line === '' ? seen.get(`${index}`) : seen.get(`${index} `));
    for (const key of [`${index}`, `${index} ${line}`]) seen.set(key, seen.get(key) ?? sheetCell);
    if (!first) return index;
    const values = { side, name: quoted(textOf(cell)), cell: address(first.row, first.column) };
    this.findings.fault(
      sheetCell,
      say(line ? 'import.fault.duplicateLine' : 'import.fault.duplicate', values),
      'duplicate',
    );
    return this.add(side, textOf(cell), sheetCell);
  }

  switchOff(side: Side, index: number, mark: Cell): void {
    if (marksOff(textOf(mark))) this.lists[side][index] = { ...this.lists[side][index], off: true };
  }

  refuseTooMany(): void {
    refuseOversize(this.lists.suppliers.length, this.lists.consumers.length);
  }

  private add(side: Side, name: string, sheetCell: SheetCellRef): number {
    const index = this.lists[side].length;
    this.lists[side].push({ name, off: false });
    this.sheetCells[side][index] = sheetCell;
    if (index >= COUNTED_PLACES) this.refuseTooMany();
    return index;
  }
}
