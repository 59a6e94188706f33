/** The questions behind the evidence that take more than a line to ask. */
import { sampleOf } from '@shared/arrays';
import { otherSide, SIDES } from '@shared/problem/problem';
import { kindOf } from '../../sheets/cell-kind';
import { cellAt, textOf } from '../../sheets/sheet';
import { SAMPLED_ROWS } from '../lists/list-draft';
import { isFixedBy } from '../lists/repeats';
import { isGuessed } from '../matrix/matrix';
import { countsUp, lookLikeIds, nearlyEqual, sumOf } from '../numbers';
import { isRouteList, lineOf, type Matrix, type Table } from '../table';
import { allQuantities, type Layout, type Quantities } from './layout';
import { namesIn, sharedNames } from './names';

/** With fewer of its cells filled, numbers with no names round them are not a table. */
const LEAST_FILLED_SHARE = 0.75;
/** Small quantities may run 5, 6, 7 by chance. A count starts at 0 or 1, or is in the hundreds. */
const COUNT = { shortest: 3, startsAtMost: 1, orAtLeast: 100 };

/** No shortage is this bad. */
const OUT_OF_PROPORTION = 50;

export const isChosen = (table: Table): boolean =>
  table.kind === 'matrix'
    ? table.isChosen && table.subject === 'time'
    : table.columns.time?.basis === 'chosen';

export const isLabelledAsTimes = (table: Table): boolean =>
  table.kind === 'matrix'
    ? table.subject === 'time'
    : !table.measure && table.columns.time?.basis !== 'position';

const guessesNames = (table: Table): boolean =>
  table.kind === 'list' && SIDES.some((side) => table.columns[side]?.basis === 'position');

export function isReversed(table: Table): boolean {
  const [from, to] = SIDES.map((side) => lineOf(table, side, 'name'));
  return (
    table.kind === 'list' &&
    from?.basis === 'position' &&
    to?.basis === 'position' &&
    from.position > to.position
  );
}

export function repeatsGuessedRoutes(table: Table): boolean {
  if (table.kind !== 'list' || !guessesNames(table)) return false;
  const columns = SIDES.map((side) => table.columns[side]?.position ?? 0);
  const routes = table.rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => columns.map((column) => textOf(cellAt(table.sheet, row, column))).join('\n'));
  return new Set(routes).size * 2 <= routes.length;
}

/** Whether another table has most of the main one's names, on each side for which it has no quantity itself. */
export function namesAreBorneOut({ main, tables }: Layout): boolean {
  const isKnown = SIDES.map((side) =>
    tables.some((table) => table !== main && sharedNames(main, table, side) * 2 > namesIn(main, side).size),
  );
  const hasOwn = SIDES.map((side) => Boolean(lineOf(main, side, 'quantity')));
  return isKnown.includes(true) && isKnown.every((known, k) => known || hasOwn[k]);
}

export function isRagged(layout: Layout): boolean {
  const { main } = layout;
  if (main.kind !== 'matrix' || main.isChosen || SIDES.some((side) => lineOf(main, side, 'name')))
    return false;
  const quantities = allQuantities(layout);
  if (
    quantities.some(({ line }) => !isGuessed(line)) ||
    (quantities.length === 2 && !quantities.some(hasHoles))
  )
    return false;
  const { rows, columns } = main.block;
  const cells = sampleOf(rows).flatMap((row) =>
    sampleOf(columns).map((column) => cellAt(main.sheet, row, column)),
  );
  return cells.filter((cell) => cell !== '').length < cells.length * LEAST_FILLED_SHARE;
}

export function balances(layout: Layout): boolean {
  const [supply, demand] = allQuantities(layout).map(({ values }) => sumOf(values()));
  return nearlyEqual(supply, demand);
}

/** The matrix, if these quantities are a guess at one of its lines. */
export const guessedMatrix = ({ table, line }: Quantities): Matrix | undefined =>
  table.kind === 'matrix' && line.basis === 'position' ? table : undefined;

export const hasHoles = (quantities: Quantities): boolean =>
  guessedMatrix(quantities) !== undefined && quantities.values().some(Number.isNaN);

export function hasBareCorner(quantities: Quantities): boolean {
  const matrix = guessedMatrix(quantities);
  const [row, column] = [matrix?.across.about.quantity, matrix?.down.about.quantity];
  if (!matrix || !row || !column) return matrix !== undefined;
  // A number that is the sum of one edge alone may be a route's time.
  const corner = kindOf(cellAt(matrix.sheet, row.position, column.position));
  return corner !== 'text' && !(corner === 'value' && balances(quantities.layout));
}

/** The usual edges are the top and the left, or the bottom and the right. */
export function isOnUnusualEdges(quantities: Quantities): boolean {
  const matrix = guessedMatrix(quantities);
  const [row, column] = [matrix?.across.about.quantity, matrix?.down.about.quantity];
  if (!matrix || !row || !column) return false;
  return row.position < matrix.down.places[0] !== column.position < matrix.across.places[0];
}

export function varyForGuessedNames({ table, side, line }: Quantities): boolean {
  const names = lineOf(table, side, 'name');
  return (
    table.kind === 'list' &&
    isRouteList(table) &&
    guessesNames(table) &&
    names !== undefined &&
    !isFixedBy(table.sheet, table.rows, names, line)
  );
}

export const areOfOtherPlaces = ({ layout: { main }, table, side }: Quantities): boolean =>
  table !== main && lineOf(table, side, 'name') !== undefined && sharedNames(main, table, side) === 0;

export function lookLikeNumbering({ layout, table, line, side, values }: Quantities): boolean {
  const isInDoubt = isGuessed(line) || (line.heading.mayBeId && line.basis !== 'chosen');
  if (!isInDoubt || balances(layout)) return false;
  const numbers = values().filter((value) => value >= 0);
  const [first] = numbers;
  const [other] = allQuantities(layout).filter((each) => each.side !== side);
  if (line.heading.mayBeId && other && sumOf(numbers) > sumOf(other.values()) * OUT_OF_PROPORTION)
    return true;
  const isBeforeNames = line.position < (lineOf(table, side, 'name')?.position ?? 0);
  const standsAlone = table.kind === 'list' || !lineOf(table, otherSide(side), 'quantity');
  if (standsAlone && (isBeforeNames || first >= COUNT.orAtLeast)) return lookLikeIds(numbers);
  return (
    numbers.length >= COUNT.shortest &&
    countsUp(numbers) &&
    (first <= COUNT.startsAtMost || first >= COUNT.orAtLeast)
  );
}

/** A guessed edge is borne out by the edge that it meets, or by the balance. */
export function standUnsupported(quantities: Quantities): boolean {
  const { layout, side } = quantities;
  const matrix = guessedMatrix(quantities);
  if (!matrix || quantities.line.heading.label || allQuantities(layout).length < 2) return false;
  return !lineOf(matrix, otherSide(side), 'quantity') && !balances(layout);
}
