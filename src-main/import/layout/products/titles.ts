/**
 * Finds the product in a heading or a title, by taking away its labels and its unit: "Flour stock (t)" names
 * Flour.
 */
import { isTimeField } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import { NOT_PRODUCTS, RESULT_HEADINGS, UNIT_HEADINGS } from '@shared/values/product-words';
import { FILLERS, SCRATCH } from '@shared/values/vocabulary';
import { fold, quantityUnitNamed } from '@shared/values/words';
import type { Cell } from '../../sheets/sheet';
import { detailHeadedBy } from '../details/detail-headings';
import { headingOf, quantityIn, wordsOf } from '../headings';
import type { ProductTitle } from '../table';

const LONGEST_TITLE = 80;
/** Labels that may stand beside a product's name. Any other label means that the line is about something else. */
const BESIDE_PRODUCTS = ['supply', 'capacity', 'demand', 'quantity', 'suppliers', 'consumers'];

const folded = (words: readonly string[]): Set<string> => new Set(words.map(fold));
const notProducts = folded([...NOT_PRODUCTS, ...SCRATCH]);
const fillers = folded(FILLERS);
const unitHeadings = folded(UNIT_HEADINGS);
const resultHeadings = folded(RESULT_HEADINGS);

export const productKeyOf = ({ name }: ProductTitle): string => writtenKey(name);

export const headsUnits = (title: string): boolean => unitHeadings.has(fold(title));

/**
 * The product that the title names, if any. `known` holds the keys of products that are named outright elsewhere,
 * which are accepted whatever they are called.
 */
export function productTitled(title: Cell, known: ReadonlySet<string>): ProductTitle | null {
  if (typeof title !== 'string' || title.length > LONGEST_TITLE) return null;
  if (known.has(writtenKey(title))) return { name: title };
  if (resultHeadings.has(fold(title))) return null;
  const [, text = title, bracketed, afterComma] =
    /^(.*?)\s*(?:[([]([^)\]]*)[)\]]|,\s*(\S+))$/.exec(title) ?? [];
  const unit = bracketed ?? afterComma;
  const words = text.split(/[\s_:–-]+/).filter(Boolean);
  const labelOf = (word: string): string => (word.length > 2 && headingOf(word).label) || '';
  const isBeside = (word: string): boolean =>
    BESIDE_PRODUCTS.includes(labelOf(word)) || fillers.has(fold(word));
  const kept = [...words];
  while (kept.length > 0 && isBeside(kept[0])) kept.shift();
  while (kept.length > 0 && isBeside(kept[kept.length - 1])) kept.pop();
  const quantity = words.map((word) => quantityIn(headingOf(word).label)).find(Boolean);
  // In "Supply (flour)" the brackets hold the product, and not a unit.
  if (kept.length === 0 && quantity && unit && !quantityUnitNamed(unit)) return { name: unit, quantity };
  const name = kept.length === words.length ? text : kept.join(' ');
  if (
    !known.has(writtenKey(name)) &&
    (headingOf(title).label || headingOf(name).label || !/\p{L}/u.test(name))
  )
    return null;
  // "Milk (skimmed)" and "Milk (whole)" are two products.
  return unit && !quantityUnitNamed(unit) && !known.has(writtenKey(name))
    ? { name: `${name} (${unit})`, quantity }
    : { name, unit, quantity };
}

/**
 * Whether the name could be a product's, and not a day, a scenario, a unit or the like. "Diesel 50" could be a
 * product, and "Q1" could not.
 */
export function mayBeProduct({ name }: ProductTitle): boolean {
  const words = wordsOf(name).map((word) => word.replace(/\d+/g, ''));
  const { mentions } = headingOf(name);
  return (
    words.some((word) => word.length > 2) &&
    !words.some((word) => notProducts.has(word)) &&
    !quantityUnitNamed(name) &&
    !detailHeadedBy(name) &&
    !mentions.some(
      (label) => isTimeField(label) || ['period', 'cost', 'coordinates', 'total'].includes(label),
    )
  );
}
