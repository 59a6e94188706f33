/**
 * Sorts a matrix's lines in one direction, its rows or its columns, into names, quantities, places and
 * asides. The two directions follow the same rules.
 */
import { sampleOf } from '@shared/arrays';
import type { Role } from '@shared/import/overrides';
import {
  FIELD_TABLE,
  isPlaceField,
  isSide,
  sideOf,
  type PlaceField,
  type Side,
} from '@shared/problem/fields';
import { fieldHeadedBy } from '@shared/values/field-words';
import { filledAlong, kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, textOf, type Cell, type Sheet } from '../../sheets/sheet';
import { areSigns, headingOf, quantityIn, type Heading } from '../headings';
import { arePriorities, countsUp, nearlyEqual, numberIn } from '../numbers';
import { attributeOf, type Attribute, type Basis, type Line } from '../table';

/** A line of names may have this many other cells: the corner, and labels such as "Supply". */
const LABELLED_CELLS = 3;
/** Of the remaining cells, at least one in this many must be a distinct name. The rest may be empty or mistaken. */
const CELLS_PER_NAME = 3;
/** How many lines, evenly spread, are summed to see whether a total adds up. */
const SUMMED_LINES = 4;
/** How near the end a line of signs, such as <=, must be. */
const SIGNS_FROM_END = 8;

const isRank = (label = ''): boolean => isPlaceField(label) && FIELD_TABLE[label].kind === 'rank';

export class MatrixAxis {
  /** The lines that may be places. A line is removed once it is found to be something else. */
  places: number[];
  /** The lines that describe the other direction's places. */
  readonly about: Partial<Record<Attribute, Line>> = {};
  /** The side of the places that `about` describes, going by the labels: a "Demand" row describes consumers. */
  describes?: Side;
  readonly totals: number[] = [];
  /** Rows of units, and whatever else is understood and holds no part of the problem. */
  readonly understood: number[] = [];
  /** Gives a line's heading cell. frame.ts sets this once the other direction's names are found. */
  title: (line: number) => Cell = () => '';

  constructor(
    readonly direction: 'row' | 'column',
    private readonly sheet: Sheet,
    readonly lines: readonly number[],
    readonly forced: ReadonlyMap<number, Role>,
  ) {
    this.places = [...lines];
  }

  /**
   * The position of the line of names, before which no line is a place. It is -1 if the names are missing or at
   * the far edge.
   */
  get namesEnd(): number {
    const position = this.about.name?.position ?? -1;
    return position > (this.places.at(-1) ?? Infinity) ? -1 : position;
  }

  at(line: number, cross: number): Cell {
    return this.direction === 'row' ? cellAt(this.sheet, line, cross) : cellAt(this.sheet, cross, line);
  }

  heading(line: number): Heading {
    return headingOf(this.title(line));
  }

  along(line: number, crossing: readonly number[]): Cell[] {
    return filledAlong(crossing, (cross) => this.at(line, cross));
  }

  sum(line: number, crossing: readonly number[]): number {
    return crossing.reduce((sum, cross) => sum + (numberIn(this.at(line, cross)) || 0), 0);
  }

  line(position: number, basis: Basis): Line {
    return { position, heading: this.heading(position), basis };
  }

  assign(attribute: Attribute, line: number, side?: Side): void {
    this.about[attribute] = this.line(line, this.forced.has(line) ? 'chosen' : 'label');
    this.describes ??= side;
    this.drop([line]);
  }

  private assignField(field: PlaceField, line: number): void {
    this.assign(attributeOf(field), line, sideOf(field));
  }

  drop(lines: readonly number[]): void {
    const dropped = new Set(lines);
    this.places = this.places.filter((line) => !dropped.has(line));
  }

  /** Takes as the names the line that the user chose, or else the line of `among` with the most distinct names. */
  findNames(among: readonly number[], crossing: readonly number[]): void {
    for (const line of this.places) {
      const role = this.forced.get(line);
      if (role && isSide(role)) return this.assign('name', line, role);
    }
    // Where places are numbered, the "yes" or "high" of an off or priority line would be the only words, and pass
    // for names.
    const isSwitch = (line: number): boolean => {
      const { label } = headingOf(this.at(line, crossing[0] - 1));
      return label === 'off' || isRank(label);
    };
    let best = { line: -1, names: 0 };
    for (const line of among.filter((each) => !isSwitch(each))) {
      const cells = sampleOf(crossing).map((cross) => this.at(line, cross));
      const isLabel = (cell: Cell): boolean =>
        textOf(cell).length > 2 && !isSide(headingOf(cell).label ?? 'suppliers');
      const texts = cells.filter((cell) => kindOf(cell) === 'text');
      // Labels alone make no line of names, unless there are several and nothing else.
      const isAllText = texts.length >= LABELLED_CELLS && texts.length === cells.length;
      const names = new Set(texts.filter((cell) => isAllText || !isLabel(cell))).size;
      const isNames =
        texts.length > tally(cells).value && names * CELLS_PER_NAME >= cells.length - LABELLED_CELLS;
      if (isNames && names > best.names && !this.forced.has(line)) best = { line, names };
    }
    if (best.line >= 0) this.assign('name', best.line);
  }

  /** Takes out the lines to which the user has given a field, and the line labelled as the quantity. */
  takeQuantity(other: MatrixAxis): void {
    for (const [line, role] of this.forced)
      if (isPlaceField(role) && this.places.includes(line)) this.assignField(role, line);
    if (this.about.quantity || this.takeAfterSigns(other)) return;
    // The fullest labelled line wins, which rules out "Total demand: 350". Ties go to the last line, which rules out
    // a place called "Stock".
    const filled = (line: number): number =>
      other.places.filter((cross) => this.at(line, cross) !== '').length;
    // The numbers 1, 2, 3 under "Order" are a numbering, and not demands.
    const numbersItsPlaces = (line: number): boolean =>
      Boolean(this.heading(line).mayBeId) &&
      countsUp(
        this.along(line, other.places)
          .map(numberIn)
          .filter((value) => value >= 0),
      );
    const labelled = this.places
      .filter(
        (line) =>
          !this.forced.has(line) &&
          quantityIn(this.heading(line).label) &&
          !(line < this.namesEnd && numbersItsPlaces(line)),
      )
      .reverse();
    const most = Math.max(...labelled.map(filled));
    const line = labelled.find((each) => filled(each) >= most - 1 && (filled(each) > 1 || most <= 1));
    const field = line === undefined ? undefined : quantityIn(this.heading(line).label);
    if (line !== undefined && field) this.assignField(field, line);
  }

  /**
   * In a spreadsheet solver's model the lines go: sums, signs such as <=, quantities. Takes the line after the
   * signs as the quantities, whatever its heading, and returns whether there was such a line.
   */
  private takeAfterSigns(other: MatrixAxis): boolean {
    const at = this.places.findIndex(
      (line, k) => k >= this.places.length - SIGNS_FROM_END && areSigns(this.along(line, other.places)),
    );
    if (at < 0) return false;
    const before = this.places[at - 1];
    const signs = this.places[at];
    const after = this.places[at + 1];
    const isSum = before !== undefined && quantityIn(this.heading(before).label) !== undefined;
    const field = quantityIn(this.heading(after ?? -1).label);
    const dropped =
      isSum || (before !== undefined && this.isSumOfThoseBefore(before, other)) ? [before, signs] : [signs];
    this.understood.push(...dropped);
    this.drop(after === undefined ? [signs] : dropped);
    if (after !== undefined) this.assign('quantity', after, field && sideOf(field));
    return after !== undefined;
  }

  private isSumOfThoseBefore(line: number, other: MatrixAxis): boolean {
    const parts = this.places.filter((part) => part < line);
    const crossing = other.places.filter((cross) => kindOf(this.at(line, cross)) === 'value');
    return (
      parts.length > 1 &&
      sampleOf(crossing, SUMMED_LINES)
        .slice(0, -1)
        .every((cross) => nearlyEqual(other.sum(cross, parts), numberIn(this.at(line, cross))))
    );
  }

  /** Takes out the places' other fields. A line with a quantity of its own is a place, even if it is called "Due". */
  takeOptional(other: MatrixAxis): void {
    for (const line of [...this.places]) {
      if (this.forced.has(line) || kindOf(this.at(line, other.about.quantity?.position ?? -1)) === 'value')
        continue;
      const { label, text } = this.heading(line);
      if (label === 'off') this.assign('off', line);
      const field = fieldHeadedBy(text) ?? label;
      if (!field || !isPlaceField(field) || quantityIn(label) === field || this.about[attributeOf(field)])
        continue;
      // "Ready" and "Due" show by themselves which side they describe. Any other field counts only on an axis that
      // is known to describe its side.
      const isOnItsSide = attributeOf(field) === 'time' || this.describes === sideOf(field);
      if (isOnItsSide && (!isRank(field) || arePriorities(this.along(line, other.places))))
        this.assignField(field, line);
    }
  }

  /**
   * Whether the line holds the sums of the other lines. Some of its cells may be empty, and one sum of several may
   * be wrong.
   */
  addsUp(line: number, other: MatrixAxis): boolean {
    const parts = this.places.filter((part) => part !== line && !this.totals.includes(part));
    const stated = sampleOf(
      other.places.filter((cross) => this.at(line, cross) !== ''),
      SUMMED_LINES,
    );
    const right = stated.filter((cross) =>
      nearlyEqual(other.sum(cross, parts), numberIn(this.at(line, cross))),
    );
    return right.length >= Math.min(stated.length, SUMMED_LINES - 1);
  }
}
