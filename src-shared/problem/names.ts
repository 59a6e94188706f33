/** What places, products, routes and cells are called, and when two names are the same. */
import { say } from '../messages/say';
import { isLayer, isSide, sideOf, type Side } from './fields';
import { bySide, routeOf, type CellRef, type Problem, type Route } from './problem';
import { hasSeveralProducts } from './products';

export const standInName = (side: Side, index: number): string =>
  say('place.standIn', { side, number: index + 1 });

export const placeName = (problem: Problem, side: Side, index: number): string =>
  problem[side][index].name || standInName(side, index);

export const placeNames = (problem: Problem): Record<Side, string[]> =>
  bySide((side) => problem[side].map((_, index) => placeName(problem, side, index)));

export const productName = (problem: Problem, index: number): string =>
  problem.products[index].name || say('product.standIn', { number: String(index + 1) });

export const fixedStandIn = (side: Side, index: number): string =>
  `${side === 'suppliers' ? 'Supplier' : 'Consumer'} ${index + 1}`;

/** Legs, files and scripts go by the fixed names, which are the same in every language. */
export const fixedName = (problem: Pick<Problem, Side>, side: Side, index: number): string =>
  problem[side][index]?.name || fixedStandIn(side, index);

export const fixedNames = (problem: Problem): Record<Side, string[]> =>
  bySide((side) => problem[side].map((_, index) => fixedName(problem, side, index)));

export const fixedProductName = (problem: Problem, index: number): string =>
  problem.products[index].name || `Goods ${index + 1}`;

/** The names that a message about a route needs. */
export const routeEnds = (problem: Problem, { from, to }: Route): { from: string; to: string } => ({
  from: placeName(problem, 'suppliers', from),
  to: placeName(problem, 'consumers', to),
});

export const routeName = (problem: Problem, route: Route): string =>
  say('place.route', routeEnds(problem, route));

/** Most names need only their case changed, which is many times quicker. */
const PLAIN_NAME = /^[!-~]+(?: [!-~]+)*$/;

/** Two names with the same key are the same place. */
export const nameKey = (name: string): string =>
  (PLAIN_NAME.test(name) ? name : name.normalize('NFKC').replace(/\s+/g, ' ').trim()).toLowerCase();

/**
 * Like `nameKey`, for a name in a file. Programs write 7 as 7.0 in one file and as 7 in the next, so those two
 * match. 7.00 and 07 are codes, and stay distinct.
 */
export const writtenKey = (name: string): string => nameKey(name).replace(/^(0|[1-9]\d*)\.0$/, '$1');

/** Names a cell the way a dispatcher would: "Supply of Harbour", "Time from Harbour to Clinic". */
export function cellName(problem: Problem, { field, index, product }: CellRef): string {
  if (product !== undefined && hasSeveralProducts(problem))
    return say('field.ofProduct', {
      cell: cellName(problem, { field, index }),
      product: productName(problem, product),
    });
  if (isSide(field)) return say('place.nameCell', { side: field, number: index + 1 });
  if (isLayer(field)) return say(`field.cell.${field}`, routeEnds(problem, routeOf(problem, index)));
  return say(`field.cell.${field}`, { name: placeName(problem, sideOf(field), index) });
}

/** Puts the product's name in front of a sentence, where there are several products to tell apart. */
export const aboutProduct = (problem: Problem, product: number, sentence: string): string =>
  hasSeveralProducts(problem)
    ? say('fault.at', { where: productName(problem, product), sentence })
    : sentence;
