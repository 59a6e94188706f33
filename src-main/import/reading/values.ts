/** Fills a problem's fields from the tables' cells, and remembers where each value came from. */
import { address } from '@shared/import/addresses';
import { clockIn, clockSideOf, withClock } from '@shared/problem/by-clock';
import { hasValue } from '@shared/problem/edits';
import {
  cellName,
  emptyValues,
  fieldLength,
  isLayer,
  sideOf,
  type BadValue,
  type Field,
  type Problem,
} from '@shared/problem/problem';
import { say } from '@shared/messages/say';
import { badValue, type Reason } from '@shared/values/reasons';
import { cellAt, cellLocation, saidAt, sheetLocation, textOf, type Sheet } from '../sheets/sheet';
import { remedyFor, type Notation } from './notation';
import type { Findings, Spot } from './findings';
import { addedUpLines } from './order-lines';
import type { Patch } from './patches';
import { NO_PLACE, type Positions } from './places';

/** A field's values, with the cell that each was read from. `sheet` counts from 1, and 0 is none yet. */
interface Store {
  readonly values: Float64Array;
  readonly sheet: Uint16Array;
  readonly row: Int32Array;
  readonly column: Uint16Array;
}

/** The kind of fault that an update, given as a further file of the problem, comes to. */
export const TWO_FILES_DIFFER = 'two files differ';

/** Numbers, or times by the clock in one form and on no named next day, which sort as text. */
const areComparable = (a: number | string, b: number | string): boolean =>
  typeof a === 'string'
    ? typeof b === 'string' && a.length === b.length && !`${a}${b}`.includes('+')
    : typeof b === 'number' && a >= 0 && b >= 0;

export class Values {
  private readonly stores = new Map<Field, Store>();

  constructor(
    private readonly problem: Problem,
    private readonly sheets: readonly Sheet[],
    private readonly notation: Notation,
    private readonly findings: Findings,
  ) {}

  spotOf(field: Field, index: number): Spot | undefined {
    const store = this.stores.get(field);
    if (!store?.sheet[index]) return undefined;
    return { sheet: this.sheets[store.sheet[index] - 1], row: store.row[index], column: store.column[index] };
  }

  isEmpty(field: Field, index: number): boolean {
    const spot = this.spotOf(field, index);
    return spot !== undefined && cellAt(spot.sheet, spot.row, spot.column) === '';
  }

  /** The field's cells that the files have a cell for, be it empty. */
  cellsGiven(field: Field): number[] {
    const given: number[] = [];
    this.stores.get(field)?.sheet.forEach((sheet, index) => sheet > 0 && given.push(index));
    return given;
  }

  read(patch: Patch, positions: Positions): void {
    const { field, rows, columns, table } = patch;
    const { sheet } = table;
    const store = this.storeFor(field);
    const { byRow, byColumn } = this.indices(patch, positions);
    const valueOf = this.notation.readerFor(patch);
    const clockOf = this.notation.clockReaderFor(patch);
    const sheetNumber = this.sheets.indexOf(sheet) + 1;
    const lines = addedUpLines(patch, byRow, valueOf, this.findings);
    for (let r = 0; r < rows.length; r++) {
      if (byRow[r] === NO_PLACE || lines?.get(r) === null) continue;
      const row = rows[r];
      const cells = sheet.rows[row] ?? [];
      for (let c = 0; c < columns.length; c++) {
        const column = columns[c];
        const index = byRow[r] + byColumn[c];
        const cell = cells[column] ?? '';
        const value = lines?.get(r) ?? clockOf?.(cell) ?? valueOf(cell);
        if (store.sheet[index] !== 0 && !this.replaces({ sheet, row, column }, patch, index, value)) continue;
        if (typeof value === 'number') store.values[index] = value;
        else if (typeof value === 'string') this.setClock(field, index, value);
        else this.markBad({ sheet, row, column }, field, index, value);
        store.sheet[index] = sheetNumber;
        store.row[index] = row;
        store.column[index] = column;
      }
    }
  }

  finish(): void {
    for (const [field, { values }] of this.stores) if (hasValue(values)) this.problem.values[field] = values;
  }

  private storeFor(field: Field): Store {
    const length = fieldLength(this.problem, field);
    const store = this.stores.get(field) ?? {
      values: emptyValues(length),
      sheet: new Uint16Array(length),
      row: new Int32Array(length),
      column: new Uint16Array(length),
    };
    this.stores.set(field, store);
    return store;
  }

  /** A cell's index in its field is its row's part plus its column's. */
  private indices(
    { table, field, rows, columns }: Patch,
    positions: Positions,
  ): { byRow: Int32Array; byColumn: Int32Array } {
    const { suppliers = new Int32Array(0), consumers = new Int32Array(0) } = positions;
    const width = this.problem.consumers.length;
    const parts = isLayer(field)
      ? { suppliers: suppliers.map((place) => (place === NO_PLACE ? place : place * width)), consumers }
      : { suppliers: undefined, consumers: undefined, [sideOf(field)]: positions[sideOf(field)] };
    if (table.kind === 'list') {
      const byRow = new Int32Array(rows.length).map((_, at) =>
        Math.max(NO_PLACE, (parts.suppliers?.[at] ?? 0) + (parts.consumers?.[at] ?? 0)),
      );
      return { byRow, byColumn: new Int32Array(1) };
    }
    const [down, across] =
      table.rowSide === 'consumers' ? [parts.consumers, parts.suppliers] : [parts.suppliers, parts.consumers];
    return { byRow: down ?? new Int32Array(rows.length), byColumn: across ?? new Int32Array(columns.length) };
  }

  /** A value may be repeated or left out where it comes again, but not contradicted. */
  private replaces(
    spot: Spot,
    { table, field }: Patch,
    index: number,
    value: number | string | Reason,
  ): boolean {
    const first = this.spotOf(field, index);
    const before = clockIn(this.problem, { field, index }) ?? this.storeFor(field).values[index];
    const [earlier, later] = [first ?? spot, spot].map(({ sheet, row, column }) =>
      textOf(cellAt(sheet, row, column)),
    );
    if (later === '' || !first) return false;
    if (earlier === '' || typeof value === 'object') return true;
    if (Object.is(before, value) && !(field === 'current' && Number(value) > 0)) return false;
    if (this.problem.bad[field]?.has(index)) return false;
    // A consumer's order lines go as one load, which must suit the most pressing of them.
    const isPressing =
      (field === 'due' || field === 'priority') &&
      table.kind === 'list' &&
      (table.addsEveryLine || table.lineIds.length > 0);
    if (isPressing && first.sheet === spot.sheet && areComparable(before, value)) {
      this.findings.notices.push({
        message: saidAt(sheetLocation(spot.sheet), say(`import.mostPressing.${field}`)),
      });
      return value < before;
    }
    const where =
      first.sheet === spot.sheet
        ? say('import.at.cellAndRow', { cell: address(first.row, first.column), row: first.row + 1 })
        : cellLocation(first.sheet, first.row, first.column);
    const name = cellName(this.problem, { field, index });
    this.findings.fault(
      spot,
      say('import.fault.twoValues', { name, later, row: spot.row + 1, earlier, where }),
      first.sheet.file === spot.sheet.file ? `two of ${field}` : TWO_FILES_DIFFER,
    );
    this.keepBad(field, index, badValue(say('cell.either', { earlier, later }), { code: 'givenTwice' }));
    return false;
  }

  private setClock(field: Field, index: number, clock: string | undefined): void {
    const side = clockSideOf(field);
    if (side) this.problem[side][index] = withClock(this.problem[side][index], clock);
  }

  private markBad(spot: Spot, field: Field, index: number, reason: Reason): void {
    const text = textOf(cellAt(spot.sheet, spot.row, spot.column));
    this.keepBad(field, index, this.findings.badCell(spot, reason, remedyFor(reason, field, text)));
  }

  private keepBad(field: Field, index: number, bad: BadValue): void {
    this.storeFor(field).values[index] = NaN;
    this.setClock(field, index, undefined);
    (this.problem.bad[field] ??= new Map()).set(index, bad);
  }
}
