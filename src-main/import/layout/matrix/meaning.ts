/** Reads the words around a matrix: which layer the matrix is, in what unit, and which side is in its rows. */
import type { Side } from '@shared/problem/fields';
import { otherSide, type TimeUnit } from '@shared/problem/problem';
import { parseDuration } from '@shared/values/times';
import type { Label } from '@shared/values/vocabulary';
import { timeUnitNamed } from '@shared/values/words';
import { kindOf, tally } from '../../sheets/cell-kind';
import { textOf, type Cell, type Sheet } from '../../sheets/sheet';
import type { MatrixAxis } from './axis';
import { headingOf, sideNamed } from '../headings';
import type { Matrix, Subject } from '../table';

/**
 * The side in the rows, by the corner: "From \ To" names the rows first. "Supply \ Demand" counts too, unless
 * `placesOnly`.
 */
export function sideInCorner(corner: string, placesOnly = false): Side | undefined {
  const first = corner.split(/[\\/]/)[0].trim();
  const side = first.length > 1 ? sideNamed(first) : undefined;
  return placesOnly && headingOf(first).label !== side ? undefined : side;
}

/** The side in the rows, by the corner or else by the caption. A caption such as "Stores" names the columns. */
export function sideByHeadings(corner: string, captions: readonly string[]): Side | undefined {
  const { label } = headingOf(captions[0] ?? '');
  return (
    sideInCorner(corner) ?? (label === 'suppliers' || label === 'consumers' ? otherSide(label) : undefined)
  );
}

/**
 * The distinct time units that the columns state, either in brackets after each name or in a row of units. Such a
 * row is dropped from the places.
 */
export function takeUnits(rows: MatrixAxis, columns: MatrixAxis): TimeUnit[] {
  const unitsAlong = (row: number, unitOf: (text: string) => string): TimeUnit[] => {
    const cells = columns.places.map((column) => rows.at(row, column));
    if (kindOf(cells[0] ?? '') === 'value') return [];
    const units = cells.map((cell) => timeUnitNamed(unitOf(textOf(cell))));
    return units.every(Boolean) ? [...new Set(units as TimeUnit[])] : [];
  };
  const names = rows.about.name?.position;
  if (names === undefined) return [];
  const below = rows.places.find((row) => row > names);
  // A row of units must have no name, because a supplier with no routes may have "M" in each cell.
  const isUnnamed =
    below !== undefined && (kindOf(rows.title(below)) !== 'text' || /unit/i.test(textOf(rows.title(below))));
  const inRow = isUnnamed ? unitsAlong(below, (text) => text.replace(/[()[\]]/g, '')) : [];
  if (below !== undefined && inRow.length > 0) {
    rows.drop([below]);
    rows.understood.push(below);
  }
  return inRow.length > 0
    ? inRow
    : unitsAlong(names, (text) => /[([]([^()[\]]+)[)\]]$/.exec(text)?.[1] ?? '');
}

/** If a title mentions several labels, the earliest here gives its subject: "Minimum time" is about time. */
const SUBJECTS: readonly (readonly [Label, Subject])[] = [
  ['time', 'time'],
  ['cost', 'cost'],
  ['distance', 'distance'],
  ['max', 'max'],
  ['min', 'min'],
  ['loads', 'current'],
  ['quantity', 'current'],
];
/** "Shipments" and "Crates sent" head a table of loads; "Shipments for week 12" may head anything. */
const LONGEST_TITLE_OF_LOADS = 2;

export interface Clues {
  readonly sheet: Sheet;
  readonly corner: string;
  readonly captions: readonly string[];
  /** The unit that the matrix's columns state. */
  readonly timeUnit?: TimeUnit;
  /** A sample of the routes' cells. */
  readonly cells: readonly Cell[];
}

/** "1200 m" does not count as a duration, as it may be metres. */
const isDuration = (cell: Cell): boolean =>
  typeof cell === 'string'
    ? !/^[\d\s.,]+[mм]\.?$/i.test(cell) && Boolean(parseDuration(cell, '.') ?? parseDuration(cell, ','))
    : typeof cell === 'object' && cell.kind === 'duration';

/**
 * The matrix's subject and unit. The nearest text that says anything decides: the corner, the titles above, the
 * sheet's name, and then the file's name.
 */
export function meaningOf({
  sheet,
  corner,
  captions,
  timeUnit,
  cells,
}: Clues): Pick<Matrix, 'subject' | 'heading'> {
  const texts = [corner, ...captions, sheet.name ?? sheet.file.replace(/\.\w+$/, '')];
  // "Day 3" in a title is no unit; "(min)", "Minutes" and "Travel time in hours" are.
  const statesUnit = (text: string): boolean => {
    const { timeUnit: unit, minutesAndSeconds, pointedClock, mentions } = headingOf(text);
    const isAboutTime = text === corner || mentions.includes('time');
    const endsInUnit = /[([]\s*\p{L}+\.?\s*[)\]]|\b(?:in|en|w) \p{L}+$/u.test(text);
    return Boolean(pointedClock || ((unit ?? minutesAndSeconds) && (isAboutTime || endsInUnit)));
  };
  const subjectOf = (text: string): Subject | undefined => {
    const { label, mentions } = headingOf(text);
    const isShort = text.split(' ').length <= LONGEST_TITLE_OF_LOADS;
    const said: readonly Label[] = label ? [label] : statesUnit(text) ? ['time'] : mentions;
    return SUBJECTS.find(
      ([word, subject]) => said.includes(word) && (subject !== 'current' || label || isShort),
    )?.[1];
  };
  const telling = texts.find(subjectOf) ?? '';
  const subject =
    timeUnit || cells.filter(isDuration).length * 2 > tally(cells).value
      ? 'time'
      : (subjectOf(telling) ?? null);
  // A title over the whole sheet may give a unit of time, which must not be applied to costs or distances.
  const stated = headingOf(
    subject === 'cost' || subject === 'distance' ? telling : (texts.find(statesUnit) ?? telling),
  );
  const unit = timeUnit ?? (statesUnit(stated.text ?? '') ? stated.timeUnit : undefined);
  return { subject, heading: { ...stated, timeUnit: unit, quantityUnit: undefined } };
}
