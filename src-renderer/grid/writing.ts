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
import { productName, standInName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED, isEstimated } from '@shared/times/estimates';
import { calculate, isArithmetic } from '@shared/values/arithmetic';
import { readNumber, readText, entryIn } from '@shared/values/cell-values';
import { parsePosition, readCoordinate, type Coordinate } from '@shared/values/coordinates';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { badValue, sayBadValue, type Reason } from '@shared/values/reasons';
import { formatTime, isDurationFormat, type Duration } from '@shared/values/times';
import { quantityUnitNamed } from '@shared/values/words';
import { summedCostsIn } from '../state/sources';
import { isCoordinate, textAt, type SheetCell } from './cells';
import { inKm, withPart } from './entries';
import { LegWriter } from './leg-writing';

const oneLine = (text: string): string => text.replace(/[\r\n\t]+/g, ' ').trim();

const joinedLines = (text: string, part: Detail | 'name'): string =>
  oneLine(part === 'address' ? text.trim().replace(/[\s,]*[\r\n][\s,]*/g, ', ') : text);

const asTyped = ({ seconds, style }: Duration): string =>
  `${seconds < 0 ? '-' : ''}${formatTime(Math.abs(seconds), style)}`;

/**
 * Why a typed unit is wrong, or null if it is the product's unit. A field that several products share has no
 * unit.
 */
function unitReason(problem: Problem, typedUnit: string, product?: number): Reason | null {
  const hasSeveral = hasSeveralProducts(problem);
  const owner = hasSeveral ? product : 0;
  const unit = owner === undefined ? '' : problem.products[owner].unit;
  if (quantityUnitNamed(typedUnit) === quantityUnitNamed(unit)) return null;
  if (!hasSeveral || owner === undefined)
    return unit ? { code: 'otherQuantityUnit', unit } : { code: 'unwantedUnit' };
  const name = productName(problem, owner);
  return unit ? { code: 'otherProductUnit', name, unit } : { code: 'productHasNoUnit', name };
}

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

/** A time that was read as after the start, and could be a time of day. */
export interface BareTime {
  readonly cell: { readonly field: ClockField; readonly index: number };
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
  private readonly legs: LegWriter;
  /** The places whose two coordinates came from one cell. */
  private readonly paired = new WeakSet<Place>();
  private readonly fieldsByClock: readonly Field[];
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
    this.legs = new LegWriter(problem);
    this.fieldsByClock = fieldsByClock(problem);
    this.hasTimes = TIME_FIELDS.some((field) => problem.values[field]) || hasTypedDurations(problem);
  }

  write(written: SheetCell, raw: string, mark: DecimalMark): void {
    const text = oneLine(raw);
    if (written.field === 'legs') return this.legs.write(written, text, mark);
    const { field, index, product, detail } = written;
    if (isSide(field))
      return isCoordinate(detail)
        ? this.writeCoordinate(field, index, detail, text)
        : this.writeDetail(field, index, detail ?? 'name', raw);
    const isEstimate = field === 'time' && isEstimated(this.problem, index);
    if (isEstimate && !this.pinsEstimates && text === textAt(this.problem, written, mark)) return;
    if (isClockField(field)) {
      const cell = { field, index };
      if (this.fieldsByClock.includes(field) || readClock(text, false) !== null) {
        if (this.writeByClock(cell, text)) return;
      } else if (typeof readClock(text, true) === 'string') this.bareTimes.push({ cell, text });
    }
    const result = isArithmetic(text) ? calculate(text, mark) : null;
    if (Number.isNaN(result)) return this.put(field, index, badValue(text, { code: 'arithmetic' }), product);
    const reading =
      typeof result === 'number'
        ? readNumber(result, field)
        : readText(result ? asTyped(result) : text, field, mark);
    if (field === 'time' && this.problem.typed && reading.kind === 'empty' && text !== '')
      return this.put(field, index, CLOSED);
    if (field === 'distance' && reading.kind === 'number') return this.put(field, index, inKm(reading, text));
    if (isTimeField(field) && !this.hasTimes && (reading.kind === 'duration' || reading.kind === 'number')) {
      // The first time in a table sets the style for the rest.
      if (reading.kind === 'duration' && this.timeFormat === 'plain') this.timeFormat = reading.style;
      this.hasTimes = reading.kind === 'duration' || isDurationFormat(this.timeFormat) || reading.value > 0;
    }
    const otherUnit =
      reading.kind === 'number' && reading.unit && unitReason(this.problem, reading.unit, product);
    const entry = otherUnit ? badValue(text, otherUnit) : entryIn(this.timeFormat, reading, field, text);
    if (isEstimate && !this.pinsEstimates && entry === this.problem.values.time?.[index]) return;
    this.put(field, index, entry, product);
  }

  /** Writes a time of day. Returns false, and writes nothing, if the text is not a time of day. */
  writeByClock({ field, index }: BareTime['cell'], text: string): boolean {
    const clock = readClock(text, true);
    if (typeof clock === 'string') this.setClock(field, index, clock);
    else if (clock) this.put(field, index, badValue(text, clock));
    return clock !== null;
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
    if (cell.field === 'legs' || isSide(cell.field)) this.write(cell, '', '.');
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
      ...this.legs.edits(this.places),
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
