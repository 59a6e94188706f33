/**
 * What the table's cells show when all products are shown together: a line for each product, and never a sum.
 */
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/product-wording';
import { entryAt, numberAt } from '@shared/problem/cells';
import { isLayer, isProductField, sideOf, type Layer, type ProductField } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { activeProducts } from '@shared/problem/products';
import { showNumber } from '@shared/values/shown-numbers';
import type { CellLine, CellLook } from '../grid/sheet';
import { planning } from '../state/planning.svelte';
import { arrivalNote, lookOf } from './cell-look';
import { estimateNote } from './estimate-note';
import { isLoadLocked, listedProducts } from './own-cells';

/** The number of lines that fit in a row. */
const MOST_LINES = 3;

function linesOf<Item>(items: readonly Item[], lineOf: (item: Item) => CellLine): CellLine[] | undefined {
  if (items.length === 0) return undefined;
  if (items.length <= MOST_LINES) return items.map(lineOf);
  const more = say('sheet.moreProducts', { count: items.length - MOST_LINES + 1 });
  return [...items.slice(0, MOST_LINES - 1).map(lineOf), { amount: '', name: more }];
}

/** A route's time or cost, with the loads of all products on it. */
function loadsLook(problem: Problem, layer: Layer, index: number): CellLook {
  const { answer } = planning;
  const look = lookOf(problem, { field: layer, index });
  const loads = answer?.shipmentsByCell.get(index);
  if (!loads) return look;
  const isSlowest = loads[0].arrival === answer?.result.completionTime;
  const amounts = listedProducts(loads, (amount) => sayAmount(problem, amount));
  return {
    ...look,
    lines: linesOf(loads, ({ quantity, product }) => ({
      amount: showNumber(quantity),
      name: productName(problem, product),
      sign: isLoadLocked(problem, { index, product }) ? '■' : undefined,
    })),
    isLoaded: true,
    isSlowest,
    note: [
      layer === 'time' && estimateNote(problem, index),
      arrivalNote(problem, amounts, loads[0].arrival, isSlowest),
    ]
      .filter(Boolean)
      .join('; '),
  };
}

/**
 * The look of a field in which each product has its own value. Products with a fault or a shortage come
 * first.
 */
function productFieldLook(problem: Problem, field: ProductField, index: number): CellLook {
  const { answer, faults } = planning;
  const side = isLayer(field) ? null : sideOf(field);
  const remainderOf = (product: number): number | undefined =>
    side ? answer?.ofProduct(product)?.remainders[side].get(index) : undefined;
  const isShort = (product: number): boolean => side === 'consumers' && remainderOf(product) !== undefined;
  const filled = activeProducts(problem).filter((product) => {
    const entry = entryAt(problem, field, index, product);
    // A quantity of 0 is left out like an empty cell, as an update leaves many zeros.
    return !Number.isNaN(entry) && !(side && entry === 0);
  });
  const fault = faults?.list.find(({ cell }) => cell?.field === field && cell.index === index);
  const rank = (product: number): number => (product === fault?.cell?.product ? 0 : isShort(product) ? 1 : 2);
  filled.sort((a, b) => rank(a) - rank(b));
  const wordsOf = (product: number): string => {
    const quantity = numberAt(problem, field, index, product);
    const remainder = remainderOf(product);
    const amount = quantity >= 0 ? sayAmount(problem, { quantity, product }) : productName(problem, product);
    if (!side || remainder === undefined) return amount;
    const note = say(`sheet.remainder.${side}`, { quantity: showNumber(remainder) });
    return say('sheet.withNote', { amount, note });
  };
  return {
    kind: side ? 'value' : 'route',
    text: '',
    lines: linesOf(filled, (product) => {
      const content = entryAt(problem, field, index, product);
      const amount = typeof content === 'number' ? showNumber(content) : content.text;
      return { amount, name: productName(problem, product), isShort: isShort(product) };
    }),
    isShort: filled.some(isShort),
    isOff: side ? problem[side][index].off : undefined,
    fault: fault?.message,
    readOnly: say('sheet.chooseProduct'),
    note: listedProducts(filled, wordsOf) || say('sheet.chooseProduct'),
  };
}

export function allProductsLook(problem: Problem, field: Layer | ProductField, index: number): CellLook {
  return isProductField(field) ? productFieldLook(problem, field, index) : loadsLook(problem, field, index);
}
