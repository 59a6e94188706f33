/**
 * Sorts a matrix's lines in one direction, its rows or its columns, into names, quantities, places and
 * asides. The two directions follow the same rules.
 */
import { columnName } from '@shared/import/addresses';
import type { Role } from '@shared/import/overrides';
import type { Side } from '@shared/problem/problem';
import { readText } from '@shared/values/cell-values';
import { filledAlong, kindOf, sampleOf, tally } from '../sheets/cell-kind';
import { cellAt, textOf, type Cell, type Sheet } from '../sheets/sheet';
import { headingOf, quantityIn, type Heading } from './headings';
import type { Attribute, Line } from './table';

export function numberIn(cell: Cell): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string')
    return cell.kind === 'formatted' ? cell.value : cell.kind === 'duration' ? cell.seconds : NaN;
  const readings = (['.', ','] as const).flatMap((mark) => [
    readText(cell, 'supply', mark),
    readText(cell, 'time', mark),
  ]);
  const reading = readings.find(({ kind }) => kind === 'number' || kind === 'duration');
  return reading?.kind === 'number' ? reading.value : reading?.kind === 'duration' ? reading.seconds : NaN;
}

export const nearlyEqual = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.max(a, b);

const SIDE_OF_ROLE: Partial<Record<Role, Side>> = {
  suppliers: 'suppliers',
  supply: 'suppliers',
  ready: 'suppliers',
  consumers: 'consumers',
  demand: 'consumers',
  due: 'consumers',
};
const ATTRIBUTE_OF_ROLE: Partial<Record<Role, Attribute>> = {
  suppliers: 'name',
  consumers: 'name',
  supply: 'quantity',
  demand: 'quantity',
  ready: 'time',
  due: 'time',
};

export class Axis {
  /** The lines not yet known to be anything but places. */
  places: number[];
  /** The lines that describe the other direction's places. */
  readonly about: Partial<Record<Attribute, Line>> = {};
  /** The side that those places are on, by these lines' labels. */
  describes?: Side;
  /** Whether the quantity was found by its position. */
  guessed = false;
  readonly totals: number[] = [];
  readonly passedOver: number[] = [];
  /** Each line's heading cell. It is set once the other direction has its names. */
  title: (line: number) => Cell = () => '';

  constructor(
    readonly direction: 'row' | 'column',
    private readonly sheet: Sheet,
    lines: readonly number[],
    readonly forced: ReadonlyMap<number, Role>,
  ) {
    this.places = [...lines];
  }

  at(line: number, cross: number): Cell {
    return this.direction === 'row' ? cellAt(this.sheet, line, cross) : cellAt(this.sheet, cross, line);
  }

  nameOf(line: number): string {
    return this.direction === 'row' ? `row ${line + 1}` : `column ${columnName(line)}`;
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

  assign(attribute: Attribute, line: number, side?: Side): void {
    this.about[attribute] = { position: line, heading: this.heading(line) };
    this.describes ??= side;
    this.drop([line]);
  }

  drop(lines: readonly number[]): void {
    const dropped = new Set(lines);
    this.places = this.places.filter((line) => !dropped.has(line));
  }

  /** Of the first few lines, the one with the most different names in it. */
  findNames(crossing: readonly number[], depth: number): void {
    const chosen = this.places.find((line) => ATTRIBUTE_OF_ROLE[this.forced.get(line) ?? 'skip'] === 'name');
    if (chosen !== undefined)
      return this.assign('name', chosen, SIDE_OF_ROLE[this.forced.get(chosen) ?? 'skip']);
    let best = { line: -1, names: 0 };
    for (const line of this.places.slice(0, depth)) {
      const cells = sampleOf(crossing).map((cross) => this.at(line, cross));
      const isLabel = (cell: Cell): boolean =>
        textOf(cell).length > 2 && !['suppliers', 'consumers', undefined].includes(headingOf(cell).label);
      const texts = cells.filter((cell) => kindOf(cell) === 'text');
      // Labels alone make no line of names, unless there are several and nothing else.
      const isAllText = texts.length > 2 && texts.length === cells.length;
      const names = new Set(texts.filter((cell) => isAllText || !isLabel(cell))).size;
      const isNames = texts.length > tally(cells).value && names * 3 >= cells.length - 3;
      if (isNames && names > best.names && !this.forced.has(line)) best = { line, names };
    }
    if (best.line >= 0) this.assign('name', best.line);
  }

  /** Takes out the lines that the user has given a meaning, and the one labelled as the quantity. */
  takeQuantity(): void {
    for (const [line, role] of this.forced) {
      const attribute = ATTRIBUTE_OF_ROLE[role];
      if (attribute && attribute !== 'name' && this.places.includes(line))
        this.assign(attribute, line, SIDE_OF_ROLE[role]);
    }
    // From the far edge, so that a place called "Stock" does not displace the supply column.
    for (const line of [...this.places].reverse()) {
      if (this.about.quantity) return;
      const field = this.forced.has(line) ? undefined : quantityIn(this.heading(line).label);
      if (field) this.assign('quantity', line, SIDE_OF_ROLE[field]);
    }
  }

  /** Takes out ready and due times. A line with a quantity of its own is a place, even if it is called "Due". */
  takeOptional(other: Axis): void {
    for (const line of [...this.places]) {
      if (this.forced.has(line) || kindOf(this.at(line, other.about.quantity?.position ?? -1)) === 'value')
        continue;
      const { label } = this.heading(line);
      if (label === 'off') this.assign('off', line);
      if ((label === 'ready' || label === 'due') && !this.about.time)
        this.assign('time', line, SIDE_OF_ROLE[label]);
    }
  }

  /** Takes out totals, notes and whatever stands before the names or past the quantities. */
  takeAsides(other: Axis): void {
    const names = this.about.name?.position ?? -1;
    const quantity = this.about.quantity?.position ?? Infinity;
    const quantityTrails = this.places.some((line) => line > names && line < quantity);
    const ownQuantity = (line: number): Cell => this.at(line, other.about.quantity?.position ?? -1);
    const asides = this.places.filter((line, at) => {
      if (this.forced.has(line)) return false;
      const hasQuantity = ownQuantity(line) !== '' && !quantityIn(headingOf(ownQuantity(line)).label);
      const { label, mentions } = this.heading(line);
      if ((label === 'total' || mentions[0] === 'total') && this.isTotal(line, at, other))
        return this.totals.push(line) > 0;
      if (line > names && hasQuantity && kindOf(ownQuantity(line)) !== 'text') return false;
      const { value, text, gap } = tally(this.along(line, other.places));
      if (line < names)
        return value === 0 || label === 'aside' || Boolean(this.about.quantity) || this.isIndex(line, other);
      if (label === 'aside' || (quantityTrails && line > quantity) || (text > 0 && value + gap === 0))
        return true;
      // Without quantities, a name alone is a place with nothing in this layer. With them, it is a heading.
      return (
        !hasQuantity &&
        value + text + gap === 0 &&
        (other.about.quantity !== undefined || this.title(line) === '')
      );
    });
    this.drop(asides);
    const isWorthNotice = (line: number): boolean =>
      !this.totals.includes(line) &&
      this.heading(line).label !== 'aside' &&
      !this.isIndex(line, other) &&
      (tally(this.along(line, other.places)).value > 0 ||
        (line > names && line < quantity && quantityTrails));
    this.passedOver.push(...asides.filter(isWorthNotice));
  }

  /** A place may be called Total. It then has a quantity of its own, and times that are no sums. */
  private isTotal(line: number, at: number, other: Axis): boolean {
    const position = other.about.quantity?.position;
    const own = position === undefined ? NaN : numberIn(this.at(line, position));
    if (Number.isNaN(own)) return this.heading(line).label === 'total';
    if (tally(this.along(line, other.places)).value === 0 || this.addsUp(line, other)) return true;
    let sum = 0;
    return this.places
      .slice(0, at)
      .reverse()
      .some((before) => {
        if (!this.totals.includes(before)) sum += numberIn(this.at(before, position ?? -1)) || 0;
        return nearlyEqual(sum, own) && before !== this.places[at - 1];
      });
  }

  /** Whether the line holds the sums of the times beside it. */
  addsUp(line: number, other: Axis): boolean {
    const parts = this.places.filter((part) => part !== line && !this.totals.includes(part));
    return sampleOf(other.places, 4).every((cross) =>
      nearlyEqual(other.sum(cross, parts), numberIn(this.at(line, cross))),
    );
  }

  private isIndex(line: number, other: Axis): boolean {
    const cells = other.places.map((cross) => this.at(line, cross)).filter((cell) => cell !== '');
    return cells.length > 2 && cells.every((cell, at) => numberIn(cell) === at + 1);
  }
}
