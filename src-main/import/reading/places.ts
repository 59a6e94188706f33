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
/** A table that is too large is told how many places it has, up to this many. */
const COUNTED_PLACES = 200_000;

/** For each of a table's lines, in order, the place that it is about. */
export type Positions = Partial<Record<Side, Int32Array>>;

export const marksOff = (mark: string): boolean => !['', '0', 'no', 'false'].includes(mark.toLowerCase());

export class PlaceRegister {
  readonly lists: Record<Side, Place[]> = { suppliers: [], consumers: [] };
  /** Where each place is first named. */
  readonly spots: Record<Side, SheetCellRef[]> = { suppliers: [], consumers: [] };
  private readonly byKey = { suppliers: new Map<string, number>(), consumers: new Map<string, number>() };

  constructor(
    private readonly findings: Findings,
    /** The keys of an open table's names. */
    private readonly known?: Record<Side, ReadonlySet<string>>,
  ) {}

  has(side: Side, name: Cell): boolean {
    return this.byKey[side].has(placeKey(name)) || (this.known?.[side].has(placeKey(name)) ?? false);
  }

  named(side: Side, spot: SheetCellRef): number {
    const cell = cellAt(spot.sheet, spot.row, spot.column);
    const name = textOf(cell).replace(/\s+/g, (spaces) => (/[\r\n\t]/.test(spaces) ? ' ' : spaces));
    if (typeof cell === 'object' && cell.kind === 'unreadable' && /^[#=]/.test(name))
      this.findings.badCell(spot, cell.reason);
    const key = placeKey(name);
    const index = this.byKey[side].get(key) ?? this.add(side, name, spot);
    this.byKey[side].set(key, index);
    // Of 7.0 and 7, the plain one is the name.
    if (this.lists[side][index].name === `${name}.0`)
      this.lists[side][index] = { ...this.lists[side][index], name };
    return index;
  }

  /** In a table with no names, a place is known by its position. */
  numbered(side: Side, position: number, spot: SheetCellRef): number {
    return position < this.lists[side].length
      ? position
      : this.add(side, fixedName(this.lists, side, position), spot);
  }

  /** In a matrix or a list of places, each name stands once, or once for each `line` that a number tells apart. */
  once(side: Side, spot: SheetCellRef, seen: Map<string, SheetCellRef>, line = ''): number {
    const cell = cellAt(spot.sheet, spot.row, spot.column);
    if (cell === '') {
      this.findings.fault(spot, say('import.fault.noPlaceName', { side }), `unnamed ${side}`);
      return this.add(side, '', spot);
    }
    const index = this.named(side, spot);
    const first =
      seen.get(`${index} ${line}`) ?? (line === '' ? seen.get(`${index}`) : seen.get(`${index} `));
    for (const key of [`${index}`, `${index} ${line}`]) seen.set(key, seen.get(key) ?? spot);
    if (!first) return index;
    const values = { side, name: quoted(textOf(cell)), cell: address(first.row, first.column) };
    this.findings.fault(
      spot,
      say(line ? 'import.fault.duplicateLine' : 'import.fault.duplicate', values),
      'duplicate',
    );
    return this.add(side, textOf(cell), spot);
  }

  switchOff(side: Side, index: number, mark: Cell): void {
    if (marksOff(textOf(mark))) this.lists[side][index] = { ...this.lists[side][index], off: true };
  }

  refuseTooMany(): void {
    refuseOversize(this.lists.suppliers.length, this.lists.consumers.length);
  }

  private add(side: Side, name: string, spot: SheetCellRef): number {
    const index = this.lists[side].push({ name, off: false }) - 1;
    this.spots[side][index] = spot;
    if (index >= COUNTED_PLACES) this.refuseTooMany();
    return index;
  }
}
