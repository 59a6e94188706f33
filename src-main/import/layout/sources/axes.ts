/**
 * Columns headed X and Y. A GIS writes degrees under them, but they may as well hold the metres of a projection or
 * the plain numbers of a drawing, and in a textbook's matrix they are two places.
 */
import { sampleOf } from '@shared/arrays';
import { decimalPlaces } from '@shared/values/exact';
import { words } from '@shared/values/vocabulary';
import { fold } from '@shared/values/words';
import { cellAt, textOf } from '../../sheets/sheet';
import { headingOf, quantityIn, wordsOf } from '../headings';
import { numberIn } from '../numbers';
import type { Block } from '../table';

const HEADER_SEARCH = 15;
const WIDEST_LIST = 80;

/** The Cyrillic х and у look the same as the Latin letters. */
const AXIS =
  /^(?:(?:point|pos|position|geo|gps|location|wgs ?84|\p{L}*(?:coord|koord|коорд)\p{L}*) ?)?([xyzху])(?: ?(?:pos|wgs ?84|deg|(?:coord|koord|коорд)\p{L}*))?$/u;
const AXIS_BY_LETTER: Partial<Record<string, 'x' | 'y' | 'z'>> = { x: 'x', х: 'x', y: 'y', у: 'y', z: 'z' };

const axisHeaded = (title: string): 'x' | 'y' | 'z' | undefined =>
  title.length > 30 ? undefined : AXIS_BY_LETTER[AXIS.exec(wordsOf(title).join(' '))?.[1] ?? ''];

const GPS_EXTRAS = new Set(
  words(
    'altitude, alt, elevation, ele, accuracy, precision, hdop',
    'висота, точність',
    'высота, точность',
    'wysokość, dokładność',
    'höhe, genauigkeit',
    'précision',
    'altitud, elevación, precisión',
  ).map(fold),
);

/** Whether the title heads what a GPS gives besides the degrees. "Alt Erlaa" is a place, and "gps_alt" is not. */
export function isGpsExtra(title: string): boolean {
  const all = wordsOf(title).filter((word) => !['m', 'м'].includes(word));
  return GPS_EXTRAS.has(all.at(-1) ?? '') || axisHeaded(title) === 'z';
}

export interface AxisColumns {
  readonly block: Block;
  readonly header: number;
  readonly rows: readonly number[];
  readonly x: number;
  readonly y: number;
}

/** `arePlaces` is set if the table is labelled as a matrix, by a time in its corner or by a row of quantities. */
function axesIn(block: Block): (AxisColumns & { arePlaces: boolean })[] {
  const { sheet, columns } = block;
  if (columns.length > WIDEST_LIST) return [];
  for (const header of block.rows.slice(0, Math.min(HEADER_SEARCH, block.rows.length - 1))) {
    const axes = columns.map((column) => axisHeaded(textOf(cellAt(sheet, header, column))));
    const [x, y] = (['x', 'y'] as const).map((axis) => columns[axes.indexOf(axis)]);
    if (!axes.includes('x') || !axes.includes('y')) continue;
    const rows = block.rows.filter((row) => row > header);
    const labelAt = (row: number): ReturnType<typeof headingOf>['label'] =>
      headingOf(cellAt(sheet, row, columns[0])).label;
    const arePlaces = labelAt(header) === 'time' || rows.slice(-3).some((row) => quantityIn(labelAt(row)));
    return [{ block, header, rows, x, y, arePlaces }];
  }
  return [];
}

/** Whether some column lists places called X and Y. */
const namesXAndY = ({ sheet, rows, columns }: Block): boolean =>
  columns.slice(0, 3).some((column) => {
    const axes = sampleOf(rows).map((row) => axisHeaded(textOf(cellAt(sheet, row, column))));
    return axes.includes('x') && axes.includes('y');
  });

/** The columns that hold positions, in degrees or not, and so are no times to places called X and Y. */
export function axesAmong(blocks: readonly Block[]): AxisColumns[] {
  const found = blocks.flatMap(axesIn);
  if (found.length === 0 || found.some(({ arePlaces }) => arePlaces) || blocks.some(namesXAndY)) return [];
  return found;
}

/** With two decimals a degree is good to a kilometre, and with four to ten metres. */
const DECIMALS = { fewest: 2, surveyed: 4 };
/** No list of places lies wholly this near to 0, 0, which is in the Gulf of Guinea. */
const OPEN_SEA = 4;

/**
 * Whether all the tables' X and Y are degrees. Degrees are within their limits and have decimals. They also lie
 * close together and far from 0, 0, where a drawing's numbers spread out from there.
 */
export function areDegrees(all: readonly AxisColumns[]): boolean {
  const points = all
    .flatMap(({ block: { sheet }, rows, x, y }) =>
      sampleOf(rows).map((row) => [x, y].map((column) => signedNumberIn(textOf(cellAt(sheet, row, column))))),
    )
    .filter(([x, y]) => !Number.isNaN(x + y) && (x !== 0 || y !== 0));
  if (points.length === 0 || points.some(([x, y]) => Math.abs(x) > 180 || Math.abs(y) > 90)) return false;
  const decimals = Math.max(...points.flat().map(decimalPlaces));
  const spreads = [0, 1].map((k) => {
    const values = points.map((point) => point[k]);
    return Math.max(...values) - Math.min(...values);
  });
  const nearest = Math.min(...points.map(([x, y]) => Math.hypot(x, y)));
  const widest = decimals >= DECIMALS.surveyed ? nearest : nearest / 4;
  return decimals >= DECIMALS.fewest && nearest > OPEN_SEA && Math.max(...spreads) < widest;
}

const signedNumberIn = (text: string): number =>
  (/^[-−]/.test(text) ? -1 : 1) * numberIn(text.replace(/^[-−]/, '').replace(/^(\d+),(\d+)$/, '$1.$2'));
