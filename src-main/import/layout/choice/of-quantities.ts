/** Tests on a layout's supplies, or on its demands. evidence.ts gives each test its weight. */
import { otherSide } from '@shared/problem/problem';
import { kindOf } from '../../sheets/cell-kind';
import { cellAt } from '../../sheets/sheet';
import { isFixedBy } from '../lists/repeats';
import { isGuessed } from '../matrix/matrix';
import { countsUp, lookLikeIds, nearlyEqual, sumOf } from '../numbers';
import { guessesNames, isRouteList, lineOf, type Basis, type Matrix } from '../table';
import { allQuantities, quantitiesOf, type Layout, type Quantities } from './layout';
import { sharedNames } from './names';

type Test = (quantities: Quantities) => boolean;

/** Small quantities may be 5, 6, 7 by chance. A numbering starts at 0 or 1, or at 100 or more. */
const COUNT = { shortest: 3, startsAtMost: 1, orAtLeast: 100 };
/** No real demand is this many times the supply, so such numbers under "Order" are order numbers. */
const OUT_OF_PROPORTION = 50;

function balances(layout: Layout): boolean {
  const [supply, demand] = allQuantities(layout).map(({ values }) => sumOf(values()));
  return nearlyEqual(supply, demand);
}

/** The matrix that holds the quantities, if their row or column was guessed by its position alone. */
const guessedMatrix = ({ table, line }: Quantities): Matrix | undefined =>
  table.kind === 'matrix' && line.basis === 'position' ? table : undefined;

const standBeforeNames: Test = ({ table, side, line }) =>
  line.position < (lineOf(table, side, 'name')?.position ?? 0);

export const areFound: Test = () => true;

export const restOn =
  (basis: Basis): Test =>
  ({ line }) =>
    line.basis === basis;

export const areGuessedAndUnbalanced: Test = ({ line, layout }) =>
  line.basis === 'position' && !balances(layout);

export const haveHoles: Test = (quantities) =>
  guessedMatrix(quantities) !== undefined && quantities.values().some(Number.isNaN);

/**
 * A guessed row and column of quantities should cross at a label, or at a total that both add up to. A number that
 * is the sum of only one of them may be a route's time.
 */
export const meetInBareCorner: Test = (quantities) => {
  const matrix = guessedMatrix(quantities);
  const row = matrix?.across.about.quantity;
  const column = matrix?.down.about.quantity;
  if (!matrix || !row || !column) return matrix !== undefined;
  const corner = kindOf(cellAt(matrix.sheet, row.position, column.position));
  return corner !== 'text' && !(corner === 'value' && balances(quantities.layout));
};

/** The usual edges are the top and the left, or the bottom and the right. */
export const areOnUnusualEdges: Test = (quantities) => {
  const matrix = guessedMatrix(quantities);
  const row = matrix?.across.about.quantity;
  const column = matrix?.down.about.quantity;
  if (!matrix || !row || !column) return false;
  return row.position < matrix.down.places[0] !== column.position < matrix.across.places[0];
};

export const areGuessedOnOwnLine: Test = (quantities) => guessedMatrix(quantities)?.down.places.length === 0;

export const areGuessedWithDataLeftOut: Test = (quantities) =>
  guessedMatrix(quantities) !== undefined && quantities.layout.leavesDataOut;

/** A guessed edge needs support: either the other side's quantities are on the same matrix, or the totals balance. */
export const areGuessedWithNoSupport: Test = (quantities) => {
  const { layout, side, line } = quantities;
  const matrix = guessedMatrix(quantities);
  if (!matrix || line.heading.label || allQuantities(layout).length < 2) return false;
  return !lineOf(matrix, otherSide(side), 'quantity') && !balances(layout);
};

/** A list of routes repeats a place's quantity on each row. If the number varies, the names were guessed wrongly. */
export const varyForOneGuessedName: Test = ({ table, side, line }) => {
  const names = lineOf(table, side, 'name');
  if (table.kind !== 'list' || !names || !isRouteList(table) || !guessesNames(table)) return false;
  return !isFixedBy(table.sheet, table.rows, names, line);
};

export const areOfOtherPlaces: Test = ({ layout: { main }, table, side }) =>
  table !== main && lineOf(table, side, 'name') !== undefined && sharedNames(main, table, side) === 0;

export const standAroundAnotherTable: Test = ({ table, layout }) =>
  table.block !== layout.main.block && table.kind === 'matrix' && table.down.places.length > 0;

export const areOnAnotherSheet: Test = ({ table: { sheet }, layout: { main } }) =>
  sheet !== main.sheet && sheet.file === main.sheet.file;

export const areOnAnotherHiddenSheet: Test = ({ table: { sheet }, layout }) =>
  sheet !== layout.main.sheet && Boolean(sheet.hidden?.sheet);

/** "Order" may head either an order's size or its number. */
const areHeadedOrder: Test = ({ line }) => Boolean(line.heading.mayBeId) && line.basis !== 'chosen';

export const areOrdersBeforeNames: Test = (quantities) =>
  areHeadedOrder(quantities) && standBeforeNames(quantities);

export const areOrdersAndUnbalanced: Test = (quantities) =>
  areHeadedOrder(quantities) && !balances(quantities.layout);

export const areWhatWasSent: Test = ({ line }) => line.heading.label === 'loads' && line.basis !== 'chosen';

export const lookLikeNumbering: Test = (quantities) => {
  const { layout, table, line, side, values } = quantities;
  if (!(isGuessed(line) || areHeadedOrder(quantities)) || balances(layout)) return false;
  const numbers = values().filter((value) => value >= 0);
  const other = quantitiesOf(layout, otherSide(side));
  if (areHeadedOrder(quantities) && other && sumOf(numbers) > sumOf(other.values()) * OUT_OF_PROPORTION)
    return true;
  const [first] = numbers;
  const standsAlone = table.kind === 'list' || !lineOf(table, otherSide(side), 'quantity');
  if (standsAlone && (standBeforeNames(quantities) || first >= COUNT.orAtLeast)) return lookLikeIds(numbers);
  return (
    numbers.length >= COUNT.shortest &&
    countsUp(numbers) &&
    (first <= COUNT.startsAtMost || first >= COUNT.orAtLeast)
  );
};
