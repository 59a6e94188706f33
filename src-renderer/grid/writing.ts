/**
 * Turns the texts that are put into cells into edits. Typing, pasting, filling and clearing all come through
 * here.
 */
import { doubled } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { fieldsByClock, withClock } from '@shared/problem/by-clock';
import { hasTypedDurations } from '@shared/problem/durations';
import { settingsEdit, cellsEdit, type Edit } from '@shared/problem/edits';
import { entryAt } from '@shared/problem/cells';
import type { BadValue, Entry } from '@shared/problem/entries';
import {
  isSide,
  isTimeField,
  SHIFT_FIELDS,
  SIDES,
  isClockField,
  sideOf,
  TIME_FIELDS,
  type ClockField,
  type Detail,
  type Field,
  type Side,
} from '@shared/problem/fields';
import type { Place, Problem, TimeFormat } from '@shared/problem/problem';
import { standInName } from '@shared/problem/names';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED, isEstimated } from '@shared/times/estimates';
import { entryIn } from '@shared/values/cell-values';
import { parsePosition, readCoordinate, type Coordinate } from '@shared/values/coordinates';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { badValue, sayBadValue } from '@shared/values/reasons';
import { splitTimeWindow } from '@shared/values/time-window';
import { isDurationFormat } from '@shared/values/times';
import { summedCostsIn } from '../state/sources';
import {
  areShiftsByClock,
  isCoordinate,
  isRecordCell,
  isShiftCell,
  textAt,
  type SheetCell,
  type ShiftCell,
} from './cells';
import { readTyped, withPart } from './entries';
import { RecordWriter } from './record-writing';

const oneLine = (text: string): string => text.replace(/[\r\n\t]+/g, ' ').trim();

const joinedLines = (text: string, part: Detail | 'name'): string =>
  oneLine(part === 'address' ? text.trim().replace(/[\s,]*[\r\n][\s,]*/g, ', ') : text);

/** Bad values are compared by their sentences, as a saved file holds no codes. */
const isSameEntry = (a: Entry, b: Entry): boolean =>
  typeof a === 'number' || typeof b === 'number'
    ? Object.is(a, b)
    : a.text === b.text && sayBadValue(a) === sayBadValue(b);

class FieldChanges {
  count = 0;
  indices = new Int32Array(16);
  values = new Float64Array(16);
  readonly bad: [number, BadValue][] = [];

  add(index: number, value: number): void {
    if (this.count === this.indices.length) {
      this.indices = doubled(this.indices);
      this.values = doubled(this.values);
    }
    this.indices[this.count] = index;
    this.values[this.count] = value;
    this.count++;
  }
}

/** A cell that takes a time after the start or a time of day. */
type ClockCell =
  { readonly field: ClockField; readonly index: number; readonly detail?: undefined } | ShiftCell;

const isClockCell = (cell: SheetCell): cell is ClockCell => isClockField(cell.field) || isShiftCell(cell);

/** The two cells that a window such as 08:00-12:00 fills, if it is typed in this cell. */
function endsOfWindow(cell: ClockCell): ClockCell[] | null {
  if (cell.field === 'vehicles') return SHIFT_FIELDS.map((detail) => ({ ...cell, detail }));
  return cell.field === 'ready' ? null : (['opens', 'due'] as const).map((field) => ({ ...cell, field }));
}

export const keyOfClockCell = ({ field, index, detail }: ClockCell): string => `${detail ?? field} ${index}`;

/** A time that was read as after the start, and could be a time of day. */
export interface BareTime {
  readonly cell: ClockCell;
  readonly text: string;
}

/** Gathers the changes of one gesture. Each cell may be written once. Cells that would not change are left out. */
export class Writer {
  readonly bareTimes: BareTime[] = [];
  /** Why some cells were not written. */
  refusal: string | null = null;
  /**
   * Whether a time that equals its estimate is stored as a typed time. That is wanted when the user types it
   * afresh, and not when it is pasted back.
   */
  pinsEstimates = false;
  private readonly records: RecordWriter;
  /** The places whose two coordinates came from one cell. */
  private readonly paired = new WeakSet<Place>();
  /** The cells that a window has filled. An empty cell that is pasted beside the window clears neither. */
  private readonly windowEnds = new Set<string>();
  private readonly fieldsByClock: readonly SheetCell['field'][];
  /** The changes, by product and then by field. The fields that all products share are under undefined. */
  private readonly fields = new Map<number | undefined, Map<Field, FieldChanges>>();
  private readonly places = { suppliers: new Map<number, Place>(), consumers: new Map<number, Place>() };
  private timeFormat: TimeFormat;
  /** Once the problem has any time, a typed 1:30 may not change the format, as a bare 20 would become 20 seconds. */
  private hasTimes: boolean;

  constructor(
    private readonly problem: Problem,
    timeFormat = problem.settings.timeFormat,
  ) {
    this.timeFormat = timeFormat;
    this.records = new RecordWriter(problem);
    this.fieldsByClock = [
      ...fieldsByClock(problem),
      ...(areShiftsByClock(problem) ? (['vehicles'] as const) : []),
    ];
    this.hasTimes = TIME_FIELDS.some((field) => problem.values[field]) || hasTypedDurations(problem);
  }

  write(written: SheetCell, raw: string, mark: DecimalMark): void {
    const text = oneLine(raw);
    if (isClockCell(written) && this.writeIfByClock(written, text)) return;
    if (isRecordCell(written)) return this.records.write(written, text, mark);
    const { field, index, product, detail } = written;
    if (isSide(field))
      return isCoordinate(detail)
        ? this.writeCoordinate(field, index, detail, text)
        : this.writeDetail(field, index, detail ?? 'name', raw);
    const isEstimate = field === 'time' && isEstimated(this.problem, index);
    if (isEstimate && !this.pinsEstimates && text === textAt(this.problem, written, mark)) return;
    const reading = readTyped(this.problem, text, { field, product }, mark);
    if (field === 'time' && this.problem.typed && reading.kind === 'empty' && text !== '')
      return this.put(field, index, CLOSED);
    if (isTimeField(field) && !this.hasTimes && (reading.kind === 'duration' || reading.kind === 'number')) {
      // The first time in a table sets the style for the rest.
      if (reading.kind === 'duration' && this.timeFormat === 'plain') this.timeFormat = reading.style;
      this.hasTimes = reading.kind === 'duration' || isDurationFormat(this.timeFormat) || reading.value > 0;
    }
    const entry = entryIn(this.timeFormat, reading, field, text);
    if (isEstimate && !this.pinsEstimates && entry === this.problem.values.time?.[index]) return;
    this.put(field, index, entry, product);
  }

  /** Writes a window, or a time that is surely by the clock. Returns whether the cell has been dealt with. */
  private writeIfByClock(cell: ClockCell, text: string): boolean {
    if (text === '') return this.windowEnds.has(keyOfClockCell(cell));
    const ends = endsOfWindow(cell);
    const times = ends && splitTimeWindow(text);
    if (times) {
      ends.forEach((end, k) => {
        this.writeByClock(end, times[k]);
        this.windowEnds.add(keyOfClockCell(end));
      });
      return true;
    }
    if (this.fieldsByClock.includes(cell.field) || readClock(text, false) !== null)
      return this.writeByClock(cell, text);
    if (typeof readClock(text, true) === 'string') this.bareTimes.push({ cell, text });
    return false;
  }

  /** Writes a time of day. Returns false, and writes nothing, if the text is not a time of day. */
  writeByClock(cell: ClockCell, text: string): boolean {
    const clock = readClock(text, true);
    if (clock === null) return false;
    if (cell.field === 'vehicles')
      this.records.setShift(cell, typeof clock === 'string' ? clock : badValue(text, clock));
    else if (typeof clock === 'string') this.setClock(cell.field, cell.index, clock);
    else this.put(cell.field, cell.index, badValue(text, clock));
    return true;
  }

  private setClock(field: ClockField, index: number, clock: string | undefined): void {
    const side = sideOf(field);
    const place = this.places[side].get(index) ?? this.problem[side][index];
    if (place.clocks?.[field] !== clock) this.places[side].set(index, withClock(place, field, clock));
  }

  private writeDetail(side: Side, index: number, part: Detail | 'name', raw: string): void {
    const text = joinedLines(raw, part);
    const place = this.places[side].get(index) ?? this.problem[side][index];
    const isStandIn = part === 'name' && place.name === '' && text === standInName(side, index);
    if (isStandIn || text === joinedLines(place[part] ?? '', part)) return;
    this.places[side].set(index, withPart(place, part, part === 'name' ? text : text || undefined));
  }

  /**
   * A pair of coordinates or a link to a map fills both coordinates, and an empty cell that is pasted beside
   * it clears neither.
   */
  private writeCoordinate(side: Side, index: number, coordinate: Coordinate, text: string): void {
    const place = this.places[side].get(index) ?? this.problem[side][index];
    if (text === '' && this.paired.has(place)) return;
    const entry = readCoordinate(text, coordinate);
    const pair = typeof entry === 'object' ? parsePosition(text) : null;
    const moved = pair ? { ...place, ...pair } : withPart(place, coordinate, entry);
    if (pair) this.paired.add(moved);
    if (pair || JSON.stringify(entry) !== JSON.stringify(place[coordinate]))
      this.places[side].set(index, moved);
  }

  clear(cell: SheetCell): void {
    if (isRecordCell(cell) || isSide(cell.field)) this.write(cell, '', '.');
    else this.put(cell.field, cell.index, NaN, cell.product);
  }

  /** Sets a cell's entry, which replaces any time of day that the cell held. */
  put(field: Field, index: number, value: Entry, product?: number): void {
    if (isClockField(field)) this.setClock(field, index, undefined);
    const isNumber = typeof value === 'number';
    const content = entryAt(this.problem, field, index, product);
    const held = field === 'time' && typeof content === 'number' ? typedTime(this.problem, index) : content;
    if (isSameEntry(value, held)) return;
    if (field === 'cost' && summedCostsIn(this.problem)(index)) {
      this.refusal = say('sheet.costOfLegs');
      return;
    }
    const fields = this.fields.get(product) ?? new Map<Field, FieldChanges>();
    const changes = fields.get(field) ?? new FieldChanges();
    if (changes.count === 0) {
      fields.set(field, changes);
      this.fields.set(product, fields);
    }
    changes.add(index, isNumber ? value : NaN);
    if (!isNumber) changes.bad.push([index, value]);
  }

  edits(): Edit[] {
    const { problem, timeFormat } = this;
    return [
      ...(timeFormat === problem.settings.timeFormat ? [] : [settingsEdit(problem, { timeFormat })]),
      ...SIDES.flatMap((side) =>
        [...this.places[side]].map(([index, place]): Edit => ({ kind: 'place', side, index, place })),
      ),
      ...this.records.edits(this.places),
      ...[...this.fields].flatMap(([product, fields]) =>
        [...fields].map(([field, { indices, values, count, bad }]): Edit => ({
          ...cellsEdit(field, [], product),
          indices: indices.slice(0, count),
          values: values.slice(0, count),
          bad,
        })),
      ),
    ];
  }
}
