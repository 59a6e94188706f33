/** Finds the columns of coordinates. They are matched to places by name, so they may be in any table. */
import { sampleOf } from '@shared/arrays';
import { SIDES, type Side } from '@shared/problem/fields';
import { parsePosition } from '@shared/values/coordinates';
import { COORDINATE_WORDS } from '@shared/values/source-words';
import { fold } from '@shared/values/words';
import { cellAt, textOf } from '../../sheets/sheet';
import type { UsedLines } from '../account';
import { headingOf, sideNamed, wordsOf } from '../headings';
import type { Scope } from '../scope';
import { rangeOf, type Block, type List } from '../table';
import { areDegrees, axesAmong, isGpsExtra } from './axes';

const HEADER_SEARCH = 15;
/**
 * How many columns are searched at each edge. A wider block is a matrix, whose coordinates can only be at its
 * edges.
 */
const SEARCHED_AT_EACH_EDGE = 40;

const north = new Set(COORDINATE_WORDS.latitude.map(fold));
const east = new Set(COORDINATE_WORDS.longitude.map(fold));
const both = new Set(COORDINATE_WORDS.both.map(fold));

export interface CoordinateColumns {
  readonly block: Block;
  readonly header: number;
  readonly rows: readonly number[];
  /** `latitude` and `longitude` are the same column if one cell holds both. */
  readonly latitude: number;
  readonly longitude: number;
  /** Whether the heading of such a shared column names the longitude first. */
  readonly isEastFirst: boolean;
  /** The side that the heading names, as "Store lat" does. */
  readonly owner?: Side;
  /** The columns are headed X and Y, and only their numbers show that they are degrees. */
  readonly areAxes?: boolean;
}

type Kind = 'latitude' | 'longitude' | 'both';

/**
 * The coordinate that some word of the title names. A match may still be a place, such as "Long Lane" or "Lat
 * Krabang", so the caller also needs a pair.
 */
function kindHeaded(title: string): Kind | undefined {
  const words = wordsOf(title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  const hasNorth = words.some((word) => north.has(word));
  const hasEast = words.some((word) => east.has(word));
  if (hasNorth !== hasEast) return hasNorth ? 'latitude' : 'longitude';
  return hasNorth || words.some((word) => both.has(word)) ? 'both' : undefined;
}

/** X and Y are judged over all the blocks together, as one depot's position says too little by itself. */
export function coordinatesAmong(blocks: readonly Block[], scope: Scope): CoordinateColumns[] {
  const headed = blocks.flatMap((block) => coordinatesIn(block, scope));
  const axes = axesAmong(blocks).filter(({ block, x, y }) => {
    const chosen = scope.forcedOn(block).columns;
    return !chosen.has(x) && !chosen.has(y) && !headed.some((each) => each.block === block);
  });
  if (!areDegrees(axes)) return headed;
  return [
    ...headed,
    ...axes.map(({ block, header, rows, x, y }) => ({
      block,
      header,
      rows,
      latitude: y,
      longitude: x,
      isEastFirst: false,
      areAxes: true,
    })),
  ];
}

export function coordinatesIn(block: Block, scope: Scope): CoordinateColumns[] {
  const { sheet, columns } = block;
  const searched = [
    ...new Set([...columns.slice(0, SEARCHED_AT_EACH_EDGE), ...columns.slice(-SEARCHED_AT_EACH_EDGE)]),
  ];
  const chosen = scope.coordinatesOn(block);
  const skipped = scope.forcedOn(block).columns;
  for (const header of block.rows.slice(0, Math.min(HEADER_SEARCH, block.rows.length - 1))) {
    const titleOf = (column: number): string => textOf(cellAt(sheet, header, column));
    const kinds = new Map([
      ...searched
        .filter((column) => !skipped.has(column) && typeof cellAt(sheet, header, column) === 'string')
        .map((column) => [column, kindHeaded(titleOf(column))] as const),
      ...chosen,
    ]);
    const ofKind = (kind: Kind): number[] =>
      [...kinds.keys()].filter((column) => kinds.get(column) === kind).sort((a, b) => a - b);
    if (![...kinds.values()].some(Boolean)) continue;
    const rows = block.rows.filter((row) => row > header);
    const holdsPairs = (column: number): boolean => {
      const cells = sampleOf(rows)
        .map((row) => textOf(cellAt(sheet, row, column)))
        .filter(Boolean);
      return cells.length > 0 && 2 * cells.filter((text) => parsePosition(text)).length >= cells.length;
    };
    const norths = ofKind('latitude');
    const easts = ofKind('longitude');
    const pairs = [
      ...norths.slice(0, easts.length).map((column, k) => [column, easts[k]]),
      ...[...ofKind('both'), ...norths].filter(holdsPairs).map((column) => [column, column]),
    ];
    if (pairs.length === 0) continue;
    return pairs.map(([latitude, longitude]) => ({
      block,
      header,
      rows,
      latitude,
      longitude,
      isEastFirst: east.has(
        wordsOf(titleOf(latitude)).find((word) => north.has(word) || east.has(word)) ?? '',
      ),
      owner: wordsOf(titleOf(latitude)).map(sideNamed).find(Boolean),
    }));
  }
  return [];
}

/** The columns of the coordinates, with those of a GPS's altitude and accuracy beside them. */
export const positionColumns = ({ block, header, latitude, longitude }: CoordinateColumns): number[] =>
  block.columns.filter(
    (column) =>
      column === latitude || column === longitude || isGpsExtra(textOf(cellAt(block.sheet, header, column))),
  );

export const usedByCoordinates = (found: CoordinateColumns): UsedLines => ({
  block: found.block,
  inColumns: true,
  lines: positionColumns(found).map((position) => ({ position })),
});

/**
 * Reads names and coordinates with no quantities as lists of places. Each row's side comes from a column of sides,
 * the heading of the names, or the sheet's name.
 */
export function listsWithoutQuantities({
  block,
  header,
  rows,
  latitude,
  longitude,
}: CoordinateColumns): List[] {
  const { sheet, columns } = block;
  const others = columns.filter((column) => column !== latitude && column !== longitude);
  // A single other column must be the names, even if a name such as "A" (Spanish for "to") looks like a side.
  const which = others.find(
    (column) => others.length > 1 && sampleOf(rows).every((row) => sideNamed(cellAt(sheet, row, column))),
  );
  const headed = others.find(
    (column) =>
      column !== which && SIDES.some((side) => headingOf(cellAt(sheet, header, column)).label === side),
  );
  const position = headed ?? others.find((column) => column !== which);
  if (position === undefined) return [];
  const title = cellAt(sheet, header, position);
  return SIDES.flatMap((side): List[] => {
    const own = rows.filter(
      (row) =>
        (sideNamed(which === undefined ? title : cellAt(sheet, row, which)) ??
          sideNamed(sheet.name ?? sheet.file.replace(/\.\w+$/, ''))) === side,
    );
    const line = { position, heading: headingOf(title), basis: 'label' } as const;
    const understood = { rows: [header], columns: which === undefined ? [] : [which] };
    return own.length > 0
      ? [
          {
            kind: 'list',
            block,
            sheet,
            range: rangeOf(block),
            captions: [],
            rows: own,
            columns: { [side]: line },
            others: [],
            lineIds: [],
            understood,
            notices: [],
            faults: [],
          },
        ]
      : [];
  });
}
