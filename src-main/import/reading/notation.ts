/**
 * Works out how the files write their numbers: decimal marks, units and the format of times. These are decided over
 * whole tables, never cell by cell.
 */
import type { Overrides, Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { FIELD_TABLE, isTimeField, type Field } from '@shared/problem/fields';
import type { Measure, TimeFormat, TimeUnit } from '@shared/problem/problem';
import { dimensionOf, readText, valueOrReason, type Dimension } from '@shared/values/cell-values';
import { denoise } from '@shared/values/exact';
import { parsePlainNumber, type DecimalMark } from '@shared/values/numbers';
import type { PriorityScale } from '@shared/values/priorities';
import type { Reason } from '@shared/values/reasons';
import { isDurationFormat, SECONDS_IN } from '@shared/values/times';
import { distanceUnitNamed, meansNoRoute, meansUnlimited } from '@shared/values/words';
import type { SortedTable } from '../layout/kinds/sorted-table';
import { productKeyOf } from '../layout/products/titles';
import type { ProductTitle } from '../layout/table';
import { saidAt, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import { clockReaderFor, isAllByClock, timeOfDayNotice, type ClockReader } from './clock-cells';
import { CommonUnit } from './common-unit';
import { decimalMarksOf, numbersApart } from './decimal-marks';
import { distanceReader, distanceUnitOf, unitlessDistanceNotices } from './distances';
import { wantedIn, type Patch } from './patches';
import { priorityWordsIn } from './priority-words';
import { plainWriting, readCell, type Writing } from './read-cell';
import { roundedCell, roundingNotice } from './rounding';
import { standInTest } from './stand-ins';
import { isInM, TimeEvidence } from './time-evidence';

/** Returns a cell's value: NaN for none, Infinity for an unlimited supply, or the reason why the cell is bad. */
interface Reader {
  (cell: Cell): number | Reason;
  /**
   * Set if whole numbers need no conversion, which allows a fast path. If `mark` is not null, plain decimals with
   * that mark need none either.
   */
  readonly plain?: { readonly mark: DecimalMark | null };
}

/** The override that may do away with a cell's fault. */
export function remedyFor({ code }: Reason, field: Field, text: string): Omit<Remark, 'message'> {
  if (code === 'otherMark') return { override: 'decimal' };
  if (code === 'lacksUnit' || code === 'likelyMetres') return { override: 'timeUnit' };
  return field === 'time' && code === 'tooLarge' ? { override: 'absent', offer: text } : {};
}

export class Notation {
  readonly timeFormat: TimeFormat;
  /** What the routes' numbers are, by their table's label or else by the currency in their cells. */
  readonly measure: Measure;
  readonly notices: Remark[];
  private readonly marks: ReadonlyMap<string, DecimalMark>;
  private readonly timesUnit?: TimeUnit;
  private readonly timesArePointed: boolean;
  private readonly showsCosts: boolean;
  private readonly refusesM: boolean;
  private readonly priorityOf: PriorityScale;
  private readonly units: Record<Dimension, CommonUnit> = {
    time: new CommonUnit('time'),
    distance: new CommonUnit('distance'),
    cost: new CommonUnit('cost'),
    quantity: new CommonUnit('quantity'),
  };
  readonly truckSizeUnit = new CommonUnit('quantity');
  private readonly productUnits = new Map<string, CommonUnit>();

  constructor(
    all: readonly Patch[],
    private readonly overrides: Overrides,
    /** The decimal mark to assume if no cell shows one. */
    usualMark?: DecimalMark,
    private readonly productsHaveSizes = false,
    sorted: readonly SortedTable[] = [],
  ) {
    const patches = all.filter((patch) => !isAllByClock(patch, overrides));
    const { byFile, notices } = decimalMarksOf(
      [...patches, ...numbersApart(sorted)],
      overrides.decimal,
      usualMark,
    );
    this.marks = byFile;
    this.notices = notices;
    const routes = patches.filter(({ field }) => field === 'time');
    const timed = patches.filter((patch) => dimensionOf(wantedIn(patch)) === 'time');
    const evidence = new TimeEvidence(timed);
    const labelled = routes.find((patch) => !timed.includes(patch))?.table.measure;
    this.showsCosts = !labelled && evidence.showsCosts;
    this.measure = overrides.timeUnit ? 'time' : (labelled ?? (this.showsCosts ? 'cost' : 'time'));

    const stated = [...timed.filter(({ field }) => field === 'time').slice(0, 1), ...timed];
    this.timesUnit = overrides.timeUnit ?? stated.map(unitInHeading).find(Boolean);
    this.timesArePointed = routes.some((patch) => timed.includes(patch) && this.saysPointed(patch));
    this.timeFormat = this.measure !== 'time' ? 'plain' : this.formatOf([...routes, ...timed], evidence);

    const meaningOfM = overrides.timeUnit ? 'minutes' : evidence.meaningOfM;
    this.refusesM = meaningOfM === 'metres';
    const priorities = priorityWordsIn(patches);
    this.priorityOf = priorities.scale;
    this.notices.push(
      ...priorities.notices,
      ...patches
        .filter(({ field }) => ['quantity', 'size'].includes(FIELD_TABLE[field].kind))
        .flatMap(({ table: { sheet }, ...cells }) => roundingNotice(sheet, cells, this.markOf(sheet.file))),
      ...(this.showsCosts ? evidence.costsNotice() : []),
      ...unitlessDistanceNotices(patches),
      ...(meaningOfM === 'either' ? evidence.metresNotice() : []),
      ...timeOfDayNotice(patches, overrides),
      ...timed
        .filter((patch) => this.isPointed(patch) && !this.saysPointed(patch))
        .flatMap(({ table, field }) =>
          isTimeField(field) && field !== 'time'
            ? [{ message: saidAt(sheetLocation(table.sheet), say(`import.guess.pointedClock.${field}`)) }]
            : [],
        ),
    );
  }

  /** The unit of the quantities, as first written. */
  get quantityUnit(): string {
    return this.units.quantity.name;
  }

  /** The stated unit of the distances that stand in for times. Call this after the cells have been read. */
  unitOfDistances(patches: readonly Patch[]): string | undefined {
    const headed = patches
      .filter((patch) => patch.field === 'time')
      .map(distanceUnitOf)
      .find(Boolean);
    const unit = distanceUnitNamed(this.units.distance.name) ?? headed;
    return this.measure === 'distance' ? unit : undefined;
  }

  /** Each of several products has its own unit. */
  unitOfProduct(product: ProductTitle): CommonUnit {
    const unit = this.productUnits.get(productKeyOf(product)) ?? new CommonUnit('quantity');
    this.productUnits.set(productKeyOf(product), unit);
    return unit;
  }

  private commonUnit({ product }: Patch, dimension: Dimension): CommonUnit {
    return product ? this.unitOfProduct(product) : this.units[dimension];
  }

  markOf(file: string): DecimalMark {
    return this.marks.get(file) ?? '.';
  }

  private formatOf(patches: readonly Patch[], { styles: { clock, words } }: TimeEvidence): TimeFormat {
    if (patches.some((patch) => this.isPointed(patch)) || (clock > 0 && clock >= words)) return 'clock';
    // "Unloading (min)" must not turn estimated times, and so the plan's figures, into minutes.
    if (
      this.timesUnit &&
      !this.overrides.timeUnit &&
      patches.every(({ field }) => FIELD_TABLE[field].scheduleOnly)
    )
      return 'clock';
    const unitsDiffer = new Set(patches.map((patch) => this.unitOf(patch))).size > 1;
    return words > 0 || unitsDiffer ? 'words' : (this.timesUnit ?? 'plain');
  }

  private unitOf(patch: Patch): TimeUnit | undefined {
    const chosen = patch.field === 'time' ? this.overrides.timeUnit : undefined;
    return chosen ?? unitInHeading(patch) ?? this.timesUnit;
  }

  /** Whether the heading says that a point separates hours from minutes, so that 1.30 is an hour and a half. */
  private saysPointed(patch: Patch): boolean {
    return Boolean(patch.heading.pointedClock) && this.unitOf(patch) === 'hours';
  }

  /** A place's times with no unit of their own are written as the routes' times are. */
  private isPointed(patch: Patch): boolean {
    if (dimensionOf(wantedIn(patch)) !== 'time') return false;
    const follows = patch.field !== 'time' && !patch.heading.timeUnit && this.timesArePointed;
    return follows || this.saysPointed(patch);
  }

  /** Try this reader first: only a cell for which it returns null goes on to `readerFor`. */
  clockReaderFor(patch: Patch): ClockReader | undefined {
    return clockReaderFor(patch, this.overrides);
  }

  readerFor(patch: Patch): Reader {
    const { field, heading, table } = patch;
    const mark = this.markOf(table.sheet.file);
    const { kind } = FIELD_TABLE[field];
    if (kind === 'rank')
      return (cell) =>
        this.priorityOf(textOf(cell)) ?? valueOrReason('plain', readText(textOf(cell), field, mark), field);
    if (kind === 'count')
      return (cell) => valueOrReason('plain', readCell(cell, plainWriting(field, mark)), field);
    if (kind === 'size') return this.sizeReader(patch, mark);
    if (kind === 'distance') return distanceReader(patch, mark);
    const wanted = field === 'time' && this.showsCosts ? 'cost' : wantedIn(patch);
    const dimension = dimensionOf(wanted);
    const pointedClock = this.isPointed(patch);
    const minutesAndSeconds = Boolean(heading.minutesAndSeconds);
    const common = this.commonUnit(patch, dimension);
    const headingConflict = common.conflictWithHeading(heading) ?? common.conflictWith(patch.product?.unit);
    const read = this.carefulReader(
      patch,
      {
        wanted,
        mark,
        pointedClock,
        packedClock: pointedClock && Boolean(heading.packedClock),
        minutesAndSeconds,
      },
      headingConflict,
    );

    const { absent = [] } = this.overrides;
    if (field === 'time' && absent.length > 0) {
      const isStandIn = standInTest(absent, mark, this.timeFormat);
      return (cell) => {
        const value = read(cell);
        return isStandIn(cell, value) ? NaN : value;
      };
    }
    if (headingConflict || (isTimeField(field) && isDurationFormat(this.timeFormat))) return read;
    // Millions of cells are plain numbers that stand as they are.
    const takesAnyDecimal = dimension !== 'quantity';
    const readPlainly: Reader = (cell) => {
      if (typeof cell === 'number' && cell >>> 0 === cell) return cell;
      const plain = takesAnyDecimal && typeof cell === 'string' ? parsePlainNumber(cell, mark) : NaN;
      return plain >= 0 ? plain : read(cell);
    };
    return Object.assign(readPlainly, { plain: { mark: takesAnyDecimal ? mark : null } });
  }

  private get quantityUnits(): Set<string> {
    return new Set([this.units.quantity, ...this.productUnits.values()].flatMap(({ name }) => name || []));
  }

  /** The unit of the truck sizes, if no quantity states a unit. The truck sizes must have been read. */
  get unitOfTrucksAlone(): string {
    return this.quantityUnits.size === 0 && !this.productsHaveSizes ? this.truckSizeUnit.name : '';
  }

  /**
   * A truck's size is in the products' unit, unless the products have sizes of their own. The products must have
   * been read first.
   */
  private sizeReader({ field, heading }: Patch, mark: DecimalMark): Reader {
    const common = this.truckSizeUnit;
    const names = this.quantityUnits;
    if (names.size === 1 && !this.productsHaveSizes) common.conflictWith([...names][0]);
    const headingConflict = common.conflictWithHeading(heading);
    return (cell) => {
      const parsed = readCell(roundedCell(cell, mark), plainWriting(field, mark));
      const conflict = parsed.kind === 'number' && (headingConflict ?? common.conflictWith(parsed.unit));
      return conflict || valueOrReason('plain', parsed, field);
    };
  }

  private carefulReader(patch: Patch, writing: Writing, headingConflict: Reason | undefined): Reader {
    const { field } = patch;
    const { timeFormat } = this;
    const common = this.commonUnit(patch, dimensionOf(writing.wanted));
    const unit = isTimeField(field) && isDurationFormat(timeFormat) ? this.unitOf(patch) : undefined;
    const isQuantity = dimensionOf(writing.wanted) === 'quantity';
    const refusesM = this.refusesM && writing.wanted === 'time';
    return (cell) => {
      if (field === 'supply' && typeof cell === 'string' && meansUnlimited(cell)) return Infinity;
      if (patch.product && typeof cell === 'string' && meansNoRoute(cell)) return NaN;
      const parsed = readCell(isQuantity ? roundedCell(cell, writing.mark) : cell, writing);
      if (refusesM && isInM(cell)) return { code: 'likelyMetres' };
      if (parsed.kind !== 'number') return valueOrReason(timeFormat, parsed, field);
      const conflict = headingConflict ?? common.conflictWith(parsed.unit ?? parsed.currency);
      if (conflict) return conflict;
      return unit
        ? Math.round(denoise(parsed.value * SECONDS_IN[unit]))
        : valueOrReason(timeFormat, parsed, field);
    };
  }
}

/** A heading such as "год.хв" (Ukrainian for "h.min") names minutes too, but its numbers begin with the hours. */
const unitInHeading = ({ heading }: Patch): TimeUnit | undefined =>
  heading.pointedClock ? 'hours' : heading.timeUnit;
