/** From texts at grid positions to edits. Typing, pasting, filling and clearing all come through here. */
import { doubled } from '@shared/arrays';
import { quoted, say } from '@shared/messages/say';
import { unitOfGoods } from '@shared/plan/goods-wording';
import { clockSideOf, linesByClock, withClock } from '@shared/problem/by-clock';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import { contentOf } from '@shared/problem/goods';
import { goodsName, isSide, isTimeField, SIDES, standInName } from '@shared/problem/problem';
import type {
  BadValue,
  CellRef,
  Detail,
  Field,
  Place,
  Problem,
  Side,
  TimeFormat,
} from '@shared/problem/problem';
import { calculate, isArithmetic } from '@shared/values/arithmetic';
import { readNumber, readText, valueIn } from '@shared/values/cell-values';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { badValue } from '@shared/values/reasons';
import { formatTime, isDurationFormat, type Duration } from '@shared/values/times';
import { quantityUnitNamed } from '@shared/values/words';
import type { SheetCell } from './cells';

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
    this.linesByClock = linesByClock(problem);
    this.hasTimes = Boolean(time ?? ready ?? due);
  }

  write({ field, index, goods, detail }: SheetCell, raw: string, mark: DecimalMark): void {
    if (isSide(field)) return this.describe(field, index, detail ?? 'name', raw);
    const text = oneLine(raw);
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

  clear(cell: SheetCell): void {
    if (isSide(cell.field)) this.write(cell, '', '.');
    else this.put(cell.field, cell.index, NaN, cell.goods);
  }

  /** It takes the place of a time by the clock. */
  put(field: Field, index: number, value: number | BadValue, goods?: number): void {
    this.setClock(field, index, undefined);
    const isNumber = typeof value === 'number';
    const held = contentOf(this.problem, field, index, goods);
    if (
      isNumber || typeof held === 'number'
        ? Object.is(value, held)
        : held.text === value.text && held.reason === value.reason
    )
      return;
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
