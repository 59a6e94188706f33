/** Tests whether a table of routes holds a plan's loads instead of travel times. */
import { sampleOf } from '@shared/arrays';
import { SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { kindOf } from '../../sheets/cell-kind';
import { placeKey } from '../../sheets/place-key';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { nearlyEqual, numberIn, numberWith } from '../numbers';
import {
  cellOfPlace,
  crossing,
  lineOf,
  placesOf,
  type Line,
  type List,
  type Matrix,
  type Table,
} from '../table';
import { namesIn } from './names';

/** A longer list is unlikely to be a plan from a spreadsheet, and is not worth adding up. */
const LONGEST_SUMMED_LIST = 50_000;
/**
 * Small times add up to a place's quantity by chance about once in ten. `matches` such places rule out chance, and
 * so do `fewerMatches` whose sums reach `total`.
 */
const BEYOND_CHANCE = { matches: 4, fewerMatches: 3, total: 60 };
/** Smaller tables are not tested, because a table of 2 × 2 with one gap is already as sparse as a plan. */
const FEWEST_CELLS_TO_TEST = 6;
const SAMPLED_LINES = 12;

/** A place of the tested table: its row or column, its name, and what its routes add up to. */
interface PlaceSum {
  readonly place: number;
  readonly name: string;
  readonly sum: () => number;
}

export type PlanFit = 'none' | 'perhaps by chance' | 'beyond chance';

/**
 * How well the table's numbers fit as a plan. A plan meets one side's quantities exactly, and keeps within the
 * other side's. The quantities may be in the table or in any of `sources`. For a list, `values` is the column to test.
 */
export function fitAsPlan(table: Table, sources: readonly Table[], values?: Line): PlanFit {
  const fit = fitWith('.', table, sources, values);
  return fit === 'none' && table.sheet.text ? fitWith(',', table, sources, values) : fit;
}

function fitWith(mark: DecimalMark, table: Table, sources: readonly Table[], values?: Line): PlanFit {
  const placeSums =
    table.kind === 'matrix' ? matrixSums(mark, table) : values && listSums(mark, table, values);
  if (!placeSums || SIDES.some((side) => placeSums[side].length < 2)) return 'none';
  const stated = (side: Side): ((placeSum: PlaceSum) => number)[] =>
    [table, ...sources]
      .flatMap((source) =>
        (source === table ? [side] : SIDES).flatMap(
          (theirs) => quantityFinder(mark, source, theirs, source === table) ?? [],
        ),
      )
      .filter((quantityOf) => quantityOf(placeSums[side][0]) >= 0);
  const meets = (side: Side): boolean =>
    stated(side).some((quantityOf) =>
      placeSums[side].every((each) => nearlyEqual(each.sum(), quantityOf(each))),
    );
  const keepsWithin = (side: Side): boolean =>
    stated(side).length === 0 ||
    stated(side).some((quantityOf) =>
      placeSums[side].every((each) => !(each.sum() > quantityOf(each) + 1e-6)),
    );

  const met = SIDES.filter((side) => meets(side) && keepsWithin(otherSide(side)));
  const sums = met.flatMap((side) => placeSums[side].map(({ sum }) => sum())).filter((sum) => sum > 0);
  if (sums.length < 2) return 'none';
  const isLarge = sums.reduce((total, sum) => total + sum, 0) >= BEYOND_CHANCE.total;
  return sums.length >= (isLarge ? BEYOND_CHANCE.fewerMatches : BEYOND_CHANCE.matches)
    ? 'beyond chance'
    : 'perhaps by chance';
}

function quantityFinder(
  mark: DecimalMark,
  source: Table,
  side: Side,
  isOwn: boolean,
): ((placeSum: PlaceSum) => number) | null {
  const line = lineOf(source, side, 'quantity');
  if (!line) return null;
  return ({ place, name }) => {
    const at = isOwn ? place : namesIn(source, side).get(name);
    return at === undefined ? NaN : numberWith(mark, cellOfPlace(source, side, at, line));
  };
}

/** A cell's value as a load. A duration such as 1:30 cannot be a load, and gives NaN. */
const loadIn = (mark: DecimalMark, cell: Cell): number =>
  (typeof cell === 'object' ? cell.kind === 'duration' : typeof cell === 'string' && cell.includes(':'))
    ? NaN
    : numberWith(mark, cell) || 0;

/** The sums are worked out on demand, because the first place's sum rules out nearly every table. */
function matrixSums(mark: DecimalMark, matrix: Matrix): Record<Side, PlaceSum[]> {
  const sumsOf = (side: Side): PlaceSum[] => {
    const names = lineOf(matrix, side, 'name');
    return placesOf(matrix, side).map((place) => {
      let sum: number | undefined;
      const add = (total: number, other: number): number =>
        total + loadIn(mark, cellAt(matrix.sheet, ...crossing(matrix, side, place, other)));
      return {
        place,
        name: names ? placeKey(cellOfPlace(matrix, side, place, names)) : '',
        sum: () => {
          sum ??= placesOf(matrix, otherSide(side)).reduce(add, 0);
          return sum;
        },
      };
    });
  };
  return { suppliers: sumsOf('suppliers'), consumers: sumsOf('consumers') };
}

function listSums(mark: DecimalMark, list: List, values: Line): Record<Side, PlaceSum[]> | null {
  const { suppliers, consumers } = list.columns;
  if (!suppliers || !consumers || list.rows.length > LONGEST_SUMMED_LIST) return null;
  const at = (row: number, { position }: Line): Cell => cellAt(list.sheet, row, position);
  const routes = list.rows.filter((row) => at(row, suppliers) !== '' && at(row, consumers) !== '');
  const sumsOf = (names: Line): PlaceSum[] => {
    const sums = new Map<string, { place: number; sum: number }>();
    for (const row of routes) {
      const { place, sum } = sums.get(textOf(at(row, names))) ?? { place: row, sum: 0 };
      sums.set(textOf(at(row, names)), { place, sum: sum + loadIn(mark, at(row, values)) });
    }
    return [...sums].map(([name, { place, sum }]) => ({ place, name: placeKey(name), sum: () => sum }));
  };
  return { suppliers: sumsOf(suppliers), consumers: sumsOf(consumers) };
}

/** An optimal plan uses fewer routes than there are places, and leaves the other cells empty or 0. */
export function isSparseAsPlan({ sheet, down, across }: Matrix): boolean {
  const height = down.places.length;
  const width = across.places.length;
  if (height < 2 || width < 2 || height * width < FEWEST_CELLS_TO_TEST) return false;
  let used = 0;
  return down.places.every((row) => {
    for (const column of across.places) {
      const cell = cellAt(sheet, row, column);
      used += Number(cell !== '' && (kindOf(cell) !== 'value' || numberIn(cell) !== 0));
    }
    return used < height + width;
  });
}

/** Whether all cells are the same, as in a spreadsheet solver's model before it is solved: empty, 0 or 1. */
export function isAllAlike({ sheet, down, across }: Matrix): boolean {
  const cells = sampleOf(down.places, SAMPLED_LINES).flatMap((row) =>
    sampleOf(across.places, SAMPLED_LINES).map((column) => textOf(cellAt(sheet, row, column))),
  );
  return cells.length > 2 && new Set(cells).size === 1;
}

/** Whether the list is a plan's results: its loads fit as a plan, and it omits the routes that carry nothing. */
export function listsOnlyUsedRoutes(list: List, sources: readonly Table[]): boolean {
  const { current } = list.columns;
  if (!current || fitAsPlan(list, sources, current) === 'none') return false;
  const pairs = namesIn(list, 'suppliers').size * namesIn(list, 'consumers').size;
  return (
    list.rows.length < pairs &&
    list.rows.every((row) => numberIn(cellAt(list.sheet, row, current.position)) > 0)
  );
}

/** Excel's Answer and Sensitivity Reports name each row by a cell, such as $B$9. */
export const isSolverReport = ({ sheet, range }: Table): boolean =>
  [range.bottom, range.top + 1].some((row) => /^\$[A-Z]+\$\d+$/.test(textOf(cellAt(sheet, row, range.left))));
