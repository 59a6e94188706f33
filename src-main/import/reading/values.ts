/** Fills a problem's fields from the tables' cells, and remembers where each value came from. */
import { address } from '@shared/import/addresses';
import { clockIn, withClock } from '@shared/problem/by-clock';
import { storeCells } from '@shared/problem/cells';
import type { BadValue } from '@shared/problem/entries';
import { FIELD_TABLE, fieldsWhere, isClockField, isLayer, sideOf, type Field } from '@shared/problem/fields';
import { emptyValues, fieldLength, type Problem } from '@shared/problem/problem';
import { cellName } from '@shared/problem/names';
import { say } from '@shared/messages/say';
import { badValue, type Reason } from '@shared/values/reasons';
import { firstWhere } from '../sheets/bisect';
import { cellAt, cellLocation, saidAt, sheetLocation, textOf } from '../sheets/sheet';
import { remedyFor, type Notation } from './notation';
import type { Findings, SheetCellRef } from './findings';
import { addedUpLines, addedUpTrips } from './order-lines';
import type { Patch } from './patches';
import { NO_PLACE, type Positions } from './places';
import { exactSum } from '@shared/values/exact';

/** A field's values, with the cell that each was read from. */
interface Store {
  readonly values: Float64Array;
  readonly bad: Map<number, BadValue>;
  /**
   * The number of each value's cell, or 0 for none yet. The patches' cells are numbered in turn, row by row, from
   * 1.
   */
  readonly origin: Uint32Array;
  readonly patches: { readonly patch: Patch; readonly firstOrigin: number }[];
  nextOrigin: number;
}

/** The kind of fault that arises when an update is given as if it were another file of the problem. */
export const TWO_FILES_DIFFER = 'two files differ';

const LEAST_FIELDS = fieldsWhere({ merge: ['least'] });

/**
 * Whether `<` can compare two values: both are numbers, or both are times of day in one form with no "+" for a
 * later day, which sort as text.
 */
const areComparable = (a: number | string, b: number | string): boolean =>
  typeof a === 'string'
    ? typeof b === 'string' && a.length === b.length && !`${a}${b}`.includes('+')
    : typeof b === 'number' && a >= 0 && b >= 0;

/**
 * Stores a row's plain values from position `c` on. Stops at the first value that is not plain, or whose cell is
 * already given, and returns its position.
 */
function storePlain(
  { values, origin }: Store,
  plains: Float64Array,
  c: number,
  rowPart: number,
  byColumn: Int32Array,
  firstOrigin: number,
): number {
  for (; c < plains.length; c++) {
    const index = rowPart + byColumn[c];
    if (!(plains[c] >= 0) || origin[index] !== 0) break;
    values[index] = plains[c];
    origin[index] = firstOrigin + c;
  }
  return c;
}

/** The problem must have one product. Each of several is read into a problem of its own. */
export class ValueReader {
  private readonly stores = new Map<Field, Store>();

  constructor(
    private readonly problem: Problem,
    private readonly notation: Notation,
    private readonly findings: Findings,
  ) {}

  sheetCellOf(field: Field, index: number): SheetCellRef | undefined {
    const store = this.stores.get(field);
    const origin = store?.origin[index];
    if (!origin) return undefined;
    const { patches } = store;
    const { patch, firstOrigin } = patches[firstWhere(patches, (each) => each.firstOrigin > origin) - 1];
    const { table, rows, columns } = patch;
    const at = origin - firstOrigin;
    return {
      sheet: table.sheet,
      row: rows[Math.floor(at / columns.length)],
      column: columns[at % columns.length],
    };
  }

  isEmpty(field: Field, index: number): boolean {
    const sheetCell = this.sheetCellOf(field, index);
    return sheetCell !== undefined && cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column) === '';
  }

  /** The indices of the field for which the files have a cell, even an empty cell. */
  cellsGiven(field: Field): number[] {
    const given: number[] = [];
    this.stores.get(field)?.origin.forEach((origin, index) => {
      if (origin > 0) given.push(index);
    });
    return given;
  }

  read(patch: Patch, positions: Positions): void {
    const { field, rows, columns, table } = patch;
    const { sheet } = table;
    const store = this.storeFor(field);
    const { byRow, partOf, byColumn } = this.indices(patch, positions);
    const valueOf = this.notation.readerFor(patch);
    const clockOf = this.notation.clockReaderFor(patch);
    const { values, origin, nextOrigin: firstOrigin } = store;
    store.patches.push({ patch, firstOrigin });
    store.nextOrigin += rows.length * columns.length;
    const lines = addedUpLines(patch, byRow, valueOf, this.findings) ?? addedUpTrips(patch, partOf, valueOf);
    const plain = clockOf || lines ? undefined : valueOf.plain;
    const readCarefully = (r: number, c: number, index: number): boolean => {
      const sheetCell = { sheet, row: rows[r], column: columns[c] };
      const cell = cellAt(sheet, sheetCell.row, sheetCell.column);
      const value = lines?.get(r) ?? clockOf?.(cell) ?? valueOf(cell);
      if (origin[index] !== 0 && typeof value === 'number' && this.addsRegion(sheetCell, patch, index, value))
        return false;
      if (origin[index] !== 0 && !this.replaces(sheetCell, patch, index, value)) return false;
      if (typeof value === 'number') values[index] = value;
      else if (typeof value === 'string') this.setClock(field, index, value);
      else this.markBad(sheetCell, field, index, value);
      return true;
    };
    const positionsInRow = Int32Array.from(columns);
    const plains = emptyValues(columns.length);
    for (let r = 0; r < rows.length; r++) {
      if (byRow[r] === NO_PLACE || lines?.get(r) === null) continue;
      if (plain) sheet.rows.plainValues(rows[r], positionsInRow, plain.mark, plains);
      const part = partOf(r);
      const first = firstOrigin + r * columns.length;
      let c = storePlain(store, plains, 0, part, byColumn, first);
      while (c < columns.length) {
        if (readCarefully(r, c, part + byColumn[c])) origin[part + byColumn[c]] = first + c;
        c = storePlain(store, plains, c + 1, part, byColumn, first);
      }
    }
  }

  finish(): void {
    for (const [field, { values, bad }] of this.stores)
      storeCells(this.problem, field, 0, { dense: values, listed: bad });
  }

  private storeFor(field: Field): Store {
    const length = fieldLength(this.problem, field);
    const store = this.stores.get(field) ?? {
      values: emptyValues(length),
      bad: new Map(),
      // Filling first is faster: the system maps a fresh page of memory twice if the page is read before it is
      // written.
      origin: new Uint32Array(length).fill(0),
      patches: [],
      nextOrigin: 1,
    };
    this.stores.set(field, store);
    return store;
  }

  /** A cell's index in its field is `partOf(r) + byColumn[c]`. `byRow` holds `NO_PLACE` for the rows to skip. */
  private indices(
    { table, field, rows, columns }: Patch,
    positions: Positions,
  ): { byRow: Int32Array; partOf: (r: number) => number; byColumn: Int32Array } {
    const { suppliers = new Int32Array(0), consumers = new Int32Array(0) } = positions;
    const width = this.problem.consumers.length;
    if (table.kind === 'list') {
      const places = positions[isLayer(field) ? 'suppliers' : sideOf(field)] ?? new Int32Array(rows.length);
      const partOf = isLayer(field)
        ? (r: number) => places[r] * width + consumers[r]
        : (r: number) => places[r];
      return { byRow: places, partOf, byColumn: new Int32Array(1) };
    }
    const parts = isLayer(field)
      ? { suppliers: suppliers.map((place) => (place === NO_PLACE ? place : place * width)), consumers }
      : { suppliers: undefined, consumers: undefined, [sideOf(field)]: positions[sideOf(field)] };
    const [down, across] =
      table.rowSide === 'consumers' ? [parts.consumers, parts.suppliers] : [parts.suppliers, parts.consumers];
    const byRow = down ?? new Int32Array(rows.length);
    return { byRow, partOf: (r) => byRow[r], byColumn: across ?? new Int32Array(columns.length) };
  }

  /** Adds a quantity to the one from another region's list, and says whether it did. */
  private addsRegion(
    { sheet }: SheetCellRef,
    { table, field }: Patch,
    index: number,
    value: number,
  ): boolean {
    const { values, patches, origin } = this.storeFor(field);
    const earlier =
      patches[firstWhere(patches, ({ firstOrigin }) => firstOrigin > origin[index]) - 1].patch.table;
    const areRegions =
      earlier !== table && [earlier, table].every((each) => each.kind === 'list' && each.isRegional);
    if (!areRegions || FIELD_TABLE[field].merge !== 'sum' || !(value >= 0 && values[index] >= 0))
      return false;
    values[index] = exactSum([values[index], value]);
    const sheets = { first: sheetLocation(earlier.sheet), second: sheetLocation(sheet) };
    this.findings.notices.push({ message: say('import.addedUp.regions', sheets) });
    return true;
  }

  /**
   * Whether a second value for a cell replaces the first. A value may be repeated or left empty, but a
   * contradiction is reported as a fault.
   */
  private replaces(
    sheetCell: SheetCellRef,
    { table, field }: Patch,
    index: number,
    value: number | string | Reason,
  ): boolean {
    const first = this.sheetCellOf(field, index);
    const before = clockIn(this.problem, { field, index }) ?? this.storeFor(field).values[index];
    const later = textOf(cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column));
    if (later === '' || !first) return false;
    const earlier = textOf(cellAt(first.sheet, first.row, first.column));
    if (earlier === '' || typeof value === 'object') return true;
    // A repeated load on a route may be a second load, so even an equal value is a fault. A place's quantity may be
    // repeated, as a list of routes does on every row.
    const mayAddUp = isLayer(field) && FIELD_TABLE[field].merge === 'sum' && Number(value) > 0;
    if (Object.is(before, value) && !mayAddUp) return false;
    if (this.storeFor(field).bad.has(index)) return false;
    // A consumer's order lines go as one load, which must suit the most pressing of them.
    const pressing = LEAST_FIELDS.find((each) => each === field);
    const hasOrderLines = table.kind === 'list' && (table.addsEveryLine || table.lineIds.length > 0);
    if (pressing && hasOrderLines && first.sheet === sheetCell.sheet && areComparable(before, value)) {
      this.findings.notices.push({
        message: saidAt(sheetLocation(sheetCell.sheet), say(`import.mostPressing.${pressing}`)),
      });
      return value < before;
    }
    const where =
      first.sheet === sheetCell.sheet
        ? say('import.at.cellAndRow', { cell: address(first.row, first.column), row: first.row + 1 })
        : cellLocation(first.sheet, first.row, first.column);
    const name = cellName(this.problem, { field, index });
    this.findings.fault(
      sheetCell,
      say('import.fault.twoValues', { name, later, row: sheetCell.row + 1, earlier, where }),
      first.sheet.file === sheetCell.sheet.file ? `two of ${field}` : TWO_FILES_DIFFER,
    );
    this.keepBad(field, index, badValue(say('cell.either', { earlier, later }), { code: 'givenTwice' }));
    return false;
  }

  private setClock(field: Field, index: number, clock: string | undefined): void {
    if (!isClockField(field)) return;
    const places = this.problem[sideOf(field)];
    places[index] = withClock(places[index], field, clock);
  }

  private markBad(sheetCell: SheetCellRef, field: Field, index: number, reason: Reason): void {
    const text = textOf(cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column));
    this.keepBad(field, index, this.findings.badCell(sheetCell, reason, remedyFor(reason, field, text)));
  }

  private keepBad(field: Field, index: number, bad: BadValue): void {
    this.storeFor(field).values[index] = NaN;
    this.setClock(field, index, undefined);
    this.storeFor(field).bad.set(index, bad);
  }
}
