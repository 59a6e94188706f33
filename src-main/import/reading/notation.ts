/** How the numbers are written. This is decided over whole tables, never cell by cell. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { isTimeField, type TimeFormat, type TimeUnit } from '@shared/problem/problem';
import { readNumber, readText, valueIn, type Reading } from '@shared/values/cell-values';
import { denoise } from '@shared/values/exact';
import {
  decimalMarkOf,
  formatNumber,
  parseNumber,
  parsePlainNumber,
  type DecimalMark,
} from '@shared/values/numbers';
import { isDurationFormat, parseDuration, SECONDS_IN } from '@shared/values/times';
import { quantityUnitNamed, quoted } from '@shared/values/words';
import { cellLocation, textOf, type Cell } from '../sheets/sheet';
import type { Patch } from './patches';

/** What the cells of one file give away. */
class Evidence {
  readonly marks = { '.': 0, ',': 0 };
  doubtful?: { text: string; where: string };
  semicolons = false;

  get mark(): DecimalMark | undefined {
    if (this.marks['.'] + this.marks[','] === 0) return undefined;
    return this.marks[','] > this.marks['.'] ? ',' : '.';
  }
}

/** Enough to settle any vote; the rest of a huge table is only searched for durations. */
const ENOUGH_VOTES = 10_000;
const MAY_BE_DURATION = /[^\d.,]/;

export class Notation {
  readonly timeFormat: TimeFormat;
  readonly notices: Remark[] = [];
  /** As first written. */
  quantityUnit = '';
  private readonly marks = new Map<string, DecimalMark>();
  private readonly durations = { clock: 0, words: 0 };
  private readonly timesUnit?: TimeUnit;
  private readonly absent: ReadonlySet<string>;

  constructor(
    patches: readonly Patch[],
    private readonly overrides: Overrides,
    /** The mark to assume where nothing tells. */
    usualMark?: DecimalMark,
  ) {
    const evidence = new Map<string, Evidence>();
    for (const patch of patches) {
      const { file } = patch.table.sheet;
      evidence.set(file, this.survey(patch, evidence.get(file) ?? new Evidence()));
    }
    const elsewhere = [...evidence.values()].find(({ mark }) => mark)?.mark;
    for (const [file, { mark: seen, doubtful, semicolons }] of evidence) {
      const mark = overrides.decimal ?? seen ?? elsewhere ?? usualMark ?? (semicolons ? ',' : '.');
      this.marks.set(file, mark);
      if (doubtful && !overrides.decimal && (!seen || !doubtful.text.includes(mark))) {
        const [digits] = /\d+[.,]\d+|\d[\d\s.,]*\d/.exec(doubtful.text) ?? [''];
        const meaning = digits.includes(mark) ? 'marks decimals' : 'groups thousands';
        const message = `${doubtful.where}: ${quoted(digits)} was read as ${formatNumber(parseNumber(digits, mark))}; the ${digits.includes(',') ? 'comma' : 'point'} ${meaning}.`;
        this.notices.push({ message, override: 'decimal' });
      }
    }

    const timed = patches.filter(({ field }) => isTimeField(field));
    this.timesUnit =
      overrides.timeUnit ??
      timed.find(({ field }) => field === 'time')?.heading.timeUnit ??
      timed.find(({ heading }) => heading.timeUnit)?.heading.timeUnit;
    const { clock, words } = this.durations;
    const unitsDiffer = new Set(timed.map((patch) => this.unitOf(patch))).size > 1;
    this.timeFormat =
      clock + words > 0 || unitsDiffer
        ? clock > 0 && clock >= words
          ? 'clock'
          : 'words'
        : (this.timesUnit ?? 'plain');
    this.absent = new Set(overrides.absent);
  }

  markOf(file: string): DecimalMark {
    return this.marks.get(file) ?? '.';
  }

  private unitOf({ field, heading }: Patch): TimeUnit | undefined {
    return (field === 'time' ? this.overrides.timeUnit : undefined) ?? heading.timeUnit ?? this.timesUnit;
  }

  private survey({ table: { sheet }, field, rows, columns }: Patch, evidence: Evidence): Evidence {
    const { marks } = evidence;
    const isTime = isTimeField(field);
    evidence.semicolons ||= sheet.text?.separator === 'semicolon';
    for (const row of rows) {
      const cells = sheet.rows[row] ?? [];
      for (let k = 0; k < columns.length; k++) {
        const cell = cells[columns[k]];
        if (typeof cell === 'object' && cell.kind === 'duration' && isTime) this.durations.clock++;
        if (typeof cell !== 'string' || cell === '') continue;
        const isSettled = marks['.'] + marks[','] >= ENOUGH_VOTES;
        if (isSettled && parsePlainNumber(cell, marks[','] > marks['.'] ? ',' : '.') >= 0) continue;
        if (
          isTime &&
          this.durations.clock + this.durations.words < ENOUGH_VOTES &&
          MAY_BE_DURATION.test(cell)
        ) {
          const style = (parseDuration(cell, '.') ?? parseDuration(cell, ','))?.style;
          if (style) this.durations[style]++;
        }
        const mark = !isSettled && !cell.includes(':') ? decimalMarkOf(cell) : null;
        if (mark === 'either')
          evidence.doubtful ??= { text: cell, where: cellLocation(sheet, row, columns[k]) };
        else if (mark) marks[mark]++;
      }
    }
    return evidence;
  }

  /** A function from the patch's cells to their values: NaN for none, or the reason why it is bad. */
  readerFor(patch: Patch): (cell: Cell) => number | string {
    const { field, heading, table } = patch;
    const mark = this.markOf(table.sheet.file);
    const isTime = isTimeField(field);
    const unit = isTime && isDurationFormat(this.timeFormat) ? this.unitOf(patch) : undefined;
    const standsAsIs = !(isTime && isDurationFormat(this.timeFormat));
    const absent = field === 'time' && this.absent.size > 0 ? this.absent : undefined;
    const takesAnyDecimal = standsAsIs && !absent && (isTime || field === 'cost');
    const absentNumbers = new Set([...(absent ?? [])].map(Number));
    const headingConflict = field === 'cost' || isTime ? undefined : this.unitConflict(heading.quantityUnit);

    const readCell = (cell: Cell): Reading => {
      if (typeof cell === 'number') return readNumber(cell, field);
      if (typeof cell === 'string') {
        return readText(
          heading.minutesAndSeconds && /^[0-5]?\d:\d\d$/.test(cell) ? `0:${cell.padStart(5, '0')}` : cell,
          field,
          mark,
        );
      }
      if (cell.kind === 'formatted') return readNumber(cell.value, field);
      if (cell.kind === 'unreadable') return { kind: 'bad', reason: cell.reason };
      return isTime ? { ...cell, style: 'clock' } : { kind: 'bad', reason: 'is a time; expected a number' };
    };
    return (cell) => {
      if (typeof cell === 'number' && standsAsIs && !absent && !headingConflict && cell >>> 0 === cell)
        return cell;
      const plain = takesAnyDecimal && typeof cell === 'string' ? parsePlainNumber(cell, mark) : NaN;
      if (plain >= 0) return plain;
      const reading = readCell(cell);
      if (
        absent &&
        (absent.has(textOf(cell)) || (reading.kind === 'number' && absentNumbers.has(reading.value)))
      )
        return NaN;
      if (reading.kind !== 'number') return valueIn(this.timeFormat, reading, field);
      if (unit) return Math.round(denoise(reading.value * SECONDS_IN[unit]));
      return headingConflict ?? this.unitConflict(reading.unit) ?? valueIn(this.timeFormat, reading, field);
    };
  }

  /** Tonnes and kilograms cannot be added as they stand. */
  private unitConflict(unit: string | undefined): string | undefined {
    if (unit === undefined) return undefined;
    this.quantityUnit ||= unit;
    if (quantityUnitNamed(unit) === quantityUnitNamed(this.quantityUnit)) return undefined;
    return `is in ${unit}; expected ${this.quantityUnit}, as the other quantities are`;
  }
}
