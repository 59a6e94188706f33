/** From texts at grid positions to edits. Typing, pasting, filling and clearing all come through here. */
import { doubled } from '@shared/arrays';
import { quoted, say } from '@shared/messages/say';
import { unitOfGoods } from '@shared/plan/goods-wording';
import { clockSideOf, linesByClock, withClock } from '@shared/problem/by-clock';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import { contentOf } from '@shared/problem/goods';
import {
  isSide,
  isTimeField,
  SIDES,
  type BadValue,
  type CellRef,
  type Detail,
  type Field,
  type Place,
  type Problem,
  type Side,
  type TimeFormat,
} from '@shared/problem/problem';
import { goodsName, standInName } from '@shared/problem/names';
import { typedTime } from '@shared/problem/source-edits';
import { CLOSED, isEstimated } from '@shared/times/estimates';
import { calculate, isArithmetic } from '@shared/values/arithmetic';
import { readNumber, readText, valueIn } from '@shared/values/cell-values';
import { parsePosition, readCoordinate, type Coordinate } from '@shared/values/coordinates';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { badValue } from '@shared/values/reasons';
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

function otherUnitReason(problem: Problem, text: string, goods?: number): string {
  const unit = unitOfGoods(problem, goods);
  if (goods === undefined)
    return unit ? say('grid.otherUnit', { text, unit }) : say('grid.unwantedUnit', { text });
  const name = goodsName(problem, goods);
  return unit ? say('grid.otherGoodsUnit', { text, name, unit }) : say('grid.goodsHasNoUnit', { text, name });
}

class FieldChanges {
  count = 0;
  indices = new Int32Array(16);
  values = new Float64Array(16);
  readonly bad: [number, BadValue][] = [];

  add(index: number, value: number): void {
    if (this.count === this.indices.length)
      [this.indices, this.values] = [doubled(this.indices), doubled(this.values)];
    this.indices[this.count] = index;
    this.values[this.count++] = value;
  }
}

/** A ready or due time that was read as after the start, and could be a time of day. */
export interface BareTime {
  readonly cell: CellRef & { readonly field: Field };
  readonly text: string;
}

/** Gathers the changes of one gesture. Each cell may be written once. Cells that would not change are left out. */
export class Writer {
  readonly bareTimes: BareTime[] = [];
  /** Why some of it was not written. */
  refusal: string | null = null;
  /** Whether a time that equals its estimate becomes typed. It does when it is typed afresh, and not when pasted back. */
  pinsEstimates = false;
  private readonly legs: LegWriter;
  /** The places whose two coordinates came from one cell. */
  private readonly paired = new WeakSet<Place>();
  private readonly linesByClock: readonly Field[];
  /** By goods. What belongs to none is under undefined. */
  private readonly fields = new Map<number | undefined, Map<Field, FieldChanges>>();
  private readonly places = { suppliers: new Map<number, Place>(), consumers: new Map<number, Place>() };
  private timeFormat: TimeFormat;
  private hasTimes: boolean;

  constructor(
    private readonly problem: Problem,
    timeFormat = problem.settings.timeFormat,
  ) {
    const { time, ready, due } = problem.values;
    this.timeFormat = timeFormat;
    this.legs = new LegWriter(problem);
    this.linesByClock = linesByClock(problem);
    this.hasTimes = Boolean(time ?? ready ?? due);
  }

  write(written: SheetCell, raw: string, mark: DecimalMark): void {
    const text = oneLine(raw);
    if (written.field === 'legs') return this.legs.write(written, text, mark);
    const { field, index, goods, detail } = written;
    if (isSide(field))
      return isCoordinate(detail)
        ? this.locate(field, index, detail, text)
        : this.describe(field, index, detail ?? 'name', raw);
    const isEstimate = field === 'time' && isEstimated(this.problem, index);
    if (isEstimate && !this.pinsEstimates && text === textAt(this.problem, written, mark)) return;
    if (clockSideOf(field)) {
      const cell = { field, index };
      if (this.linesByClock.includes(field) || readClock(text, false) !== null) {
        if (this.writeByClock(cell, text)) return;
      } else if (typeof readClock(text, true) === 'string') this.bareTimes.push({ cell, text });
    }
    const result = isArithmetic(text) ? calculate(text, mark) : null;
    if (Number.isNaN(result))
      return this.put(
        field,
        index,
        { text, reason: say('grid.badArithmetic', { text: quoted(text) }) },
        goods,
      );
    const reading =
      typeof result === 'number'
        ? readNumber(result, field)
        : readText(result ? asTyped(result) : text, field, mark);
    if (field === 'time' && this.problem.typed && reading.kind === 'empty' && text !== '')
      return this.put(field, index, CLOSED);
    if (field === 'distance' && reading.kind === 'number') {
      const km = inKm(reading, text);
      return this.put(field, index, typeof km === 'number' ? km : { text, reason: km });
    }
    if (isTimeField(field) && !this.hasTimes && (reading.kind === 'duration' || reading.kind === 'number')) {
      // The first time in a table sets the style for the rest.
      if (reading.kind === 'duration' && this.timeFormat === 'plain') this.timeFormat = reading.style;
      this.hasTimes = reading.kind === 'duration' || isDurationFormat(this.timeFormat) || reading.value > 0;
    }
    const isOtherUnit =
      reading.kind === 'number' &&
      reading.unit &&
      quantityUnitNamed(reading.unit) !== quantityUnitNamed(unitOfGoods(this.problem, goods));
    const value = isOtherUnit
      ? otherUnitReason(this.problem, quoted(text), goods)
      : valueIn(this.timeFormat, reading, field, text);
    if (isEstimate && !this.pinsEstimates && value === this.problem.values.time?.[index]) return;
    this.put(field, index, typeof value === 'number' ? value : { text, reason: value }, goods);
  }

  /** Returns false, and writes nothing, for text that is not by the clock. */
  writeByClock({ field, index }: BareTime['cell'], text: string): boolean {
    const clock = readClock(text, true);
    if (typeof clock === 'string') this.setClock(field, index, clock);
    else if (clock) this.put(field, index, badValue(text, clock));
    return clock !== null;
  }

  private setClock(field: Field, index: number, clock: string | undefined): void {
    const side = clockSideOf(field);
    if (!side) return;
    const place = this.places[side].get(index) ?? this.problem[side][index];
    if (place.clock !== clock) this.places[side].set(index, withClock(place, clock));
  }

  private describe(side: Side, index: number, part: Detail | 'name', raw: string): void {
    const text = joinedLines(raw, part);
    const place = this.places[side].get(index) ?? this.problem[side][index];
    const isStandIn = part === 'name' && place.name === '' && text === standInName(side, index);
    if (isStandIn || text === joinedLines(place[part] ?? '', part)) return;
    const { address, note, ...rest } = { ...place, [part]: text };
    this.places[side].set(index, { ...rest, ...(address && { address }), ...(note && { note }) });
  }

  /** A pair or a map's link fills both coordinates, and the empty cell that is pasted beside it clears neither. */
  private locate(side: Side, index: number, coordinate: Coordinate, text: string): void {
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
    else this.put(cell.field, cell.index, NaN, cell.goods);
  }

  /** It takes the place of a time by the clock. */
  put(field: Field, index: number, value: number | BadValue, goods?: number): void {
    this.setClock(field, index, undefined);
    const isNumber = typeof value === 'number';
    const content = contentOf(this.problem, field, index, goods);
    const held = field === 'time' && typeof content === 'number' ? typedTime(this.problem, index) : content;
    if (
      isNumber || typeof held === 'number'
        ? Object.is(value, held)
        : held.text === value.text && held.reason === value.reason
    )
      return;
    if (field === 'cost' && summedCostsIn(this.problem)(index)) {
      this.refusal = say('sheet.costOfLegs');
      return;
    }
    const fields = this.fields.get(goods) ?? new Map<Field, FieldChanges>();
    const changes = fields.get(field) ?? new FieldChanges();
    if (changes.count === 0) this.fields.set(goods, fields.set(field, changes));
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
      ...[...this.fields].flatMap(([goods, fields]) =>
        [...fields].map(([field, { indices, values, count, bad }]): Edit => ({
          kind: 'cells',
          field,
          ...(goods !== undefined && { goods }),
          indices: indices.slice(0, count),
          values: values.slice(0, count),
          bad,
        })),
      ),
    ];
  }
}
