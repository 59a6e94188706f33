/**
 * Sorts a matrix's lines in one direction, its rows or its columns, into names, quantities, places and
 * asides. The two directions follow the same rules.
 */
import { sampleOf } from '@shared/arrays';
import { columnName } from '@shared/import/addresses';
import type { Role } from '@shared/import/overrides';
import type { Side } from '@shared/problem/problem';
import { readText } from '@shared/values/cell-values';
import { filledAlong, kindOf, tally } from '../sheets/cell-kind';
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

  /** The lines before this one lie outside the table's names. Names at the far edge have none outside them. */
  get namesEnd(): number {
    const position = this.about.name?.position ?? -1;
    return position > (this.places.at(-1) ?? Infinity) ? -1 : position;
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

  /** Of the given lines, the one with the most different names in it. */
  findNames(among: readonly number[], crossing: readonly number[]): void {
    const chosen = this.places.find((line) => ATTRIBUTE_OF_ROLE[this.forced.get(line) ?? 'skip'] === 'name');
    if (chosen !== undefined)
      return this.assign('name', chosen, SIDE_OF_ROLE[this.forced.get(chosen) ?? 'skip']);
    let best = { line: -1, names: 0 };
    for (const line of among) {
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
  takeQuantity(other: Axis): void {
    for (const [line, role] of this.forced) {
      const attribute = ATTRIBUTE_OF_ROLE[role];
      if (attribute && attribute !== 'name' && this.places.includes(line))
        this.assign(attribute, line, SIDE_OF_ROLE[role]);
    }
    if (this.about.quantity) return;
    // The fullest, so not "Total demand: 350"; then the furthest, so not a place called "Stock".
    const filled = (line: number): number =>
      other.places.filter((cross) => this.at(line, cross) !== '').length;
    const labelled = this.places
      .filter((line) => !this.forced.has(line) && quantityIn(this.heading(line).label))
      .reverse();
    const most = Math.max(...labelled.map(filled));
    const line = labelled.find((each) => filled(each) >= most - 1 && (filled(each) > 1 || most <= 1));
    const field = line === undefined ? undefined : quantityIn(this.heading(line).label);
    if (line !== undefined && field) this.assign('quantity', line, SIDE_OF_ROLE[field]);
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

  /** Whether the line holds the sums of the times beside it. */
  addsUp(line: number, other: Axis): boolean {
    const parts = this.places.filter((part) => part !== line && !this.totals.includes(part));
    return sampleOf(other.places, 4).every((cross) =>
      nearlyEqual(other.sum(cross, parts), numberIn(this.at(line, cross))),
    );
  }
}
