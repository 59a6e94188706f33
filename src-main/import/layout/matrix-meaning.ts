/** What the words round a matrix say of it: which layer it is, in what unit, and who is in its rows. */
import { isLayer, otherSide, type Layer, type Side, type TimeUnit } from '@shared/problem/problem';
import type { Label } from '@shared/values/vocabulary';
import { timeUnitNamed } from '@shared/values/words';
import { kindOf } from '../sheets/cell-kind';
import { textOf, type Sheet } from '../sheets/sheet';
import type { Axis } from './axis';
import { headingOf, sideNamed, type Heading } from './headings';
import type { Forced, Matrix } from './table';

/** "From \ To" names the rows first, and so does "Supply \ Demand" unless `placesOnly`. */
export function sideInCorner(corner: string, placesOnly = false): Side | undefined {
  const first = corner.split(/[\\/]/)[0].trim();
  const side = first.length > 1 ? sideNamed(first) : undefined;
  return placesOnly && headingOf(first).label !== side ? undefined : side;
}

/** The side in the rows. A heading across the top names the columns. */
export function sideByHeadings(corner: string, captions: readonly string[]): Side | undefined {
  const { label } = headingOf(captions[0] ?? '');
  return (
    sideInCorner(corner) ?? (label === 'suppliers' || label === 'consumers' ? otherSide(label) : undefined)
  );
}

/** The time units that the columns state, each in brackets after its name or in a row of units, which is then dropped. */
export function takeUnits(rows: Axis, columns: Axis): TimeUnit[] {
  const unitsAlong = (row: number, unitOf: (text: string) => string): TimeUnit[] => {
    const cells = columns.places.map((column) => rows.at(row, column));
    if (cells.slice(0, 3).some((cell) => kindOf(cell) === 'value')) return [];
    const units = cells.map((cell) => timeUnitNamed(unitOf(textOf(cell))));
    return units.every(Boolean) ? [...new Set(units as TimeUnit[])] : [];
  };
  const names = rows.about.name?.position;
  if (names === undefined) return [];
  const below = rows.places.find((row) => row > names);
  // A supplier that has no routes may have an M in each cell.
  const isUnnamed =
    below !== undefined && (kindOf(rows.title(below)) !== 'text' || /unit/i.test(textOf(rows.title(below))));
  const inRow = isUnnamed ? unitsAlong(below, (text) => text.replace(/[()[\]]/g, '')) : [];
  if (below !== undefined && inRow.length > 0) rows.drop([below]);
  return inRow.length > 0
    ? inRow
    : unitsAlong(names, (text) => /[([]([^()[\]]+)[)\]]$/.exec(text)?.[1] ?? '');
}

const LAYERS_BY_LABEL: readonly (readonly [Label, Layer | null])[] = [
  ['time', 'time'],
  ['cost', 'cost'],
  ['distance', null],
  ['max', 'max'],
  ['min', 'min'],
  ['quantity', 'current'],
];

/** The nearest text that says anything decides: the corner, the titles above, the sheet's name, the file's. */
export function meaningOf(
  sheet: Sheet,
  corner: string,
  captions: readonly string[],
  forced: Forced,
  timeUnit?: TimeUnit,
): Pick<Matrix, 'layer' | 'labelled' | 'heading'> {
  const texts = [corner, ...captions, sheet.name ?? sheet.file.replace(/\.\w+$/, '')];
  // "Day 3" in a title is no unit; "(min)", "Minutes" and "Travel time in hours" are.
  const statesUnit = (text: string): boolean => {
    const { timeUnit: unit, minutesAndSeconds, label, mentions } = headingOf(text);
    const isAboutTime = text === corner || label === 'time' || mentions.includes('time');
    return (
      Boolean(unit ?? minutesAndSeconds) &&
      (isAboutTime || /[([]\s*\p{L}+\.?\s*[)\]]|\b(?:in|en|w) \p{L}+$/u.test(text))
    );
  };
  const stated = headingOf(texts.find(statesUnit) ?? corner);
  const heading: Heading = { ...stated, timeUnit: timeUnit ?? stated.timeUnit };
  const chosen = [...forced.columns.values(), ...forced.rows.values()].find(isLayer);
  if (chosen ?? timeUnit) return { layer: chosen ?? 'time', labelled: true, heading };
  for (const text of texts) {
    const { label, mentions } = headingOf(text);
    // "Shipments" heads a table of loads; "Shipments for week 12" may head anything.
    const said: readonly Label[] = label
      ? [label]
      : statesUnit(text)
        ? ['time']
        : mentions.filter((word) => word !== 'quantity' || text.split(' ').length < 3);
    const found = LAYERS_BY_LABEL.find(([word]) => said.includes(word));
    if (found) return { layer: found[1], labelled: true, heading };
  }
  return { layer: 'time', labelled: false, heading };
}
