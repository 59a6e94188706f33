/** What the table's cells show while it has all goods together: a line for each, and never their sum. */
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/goods-wording';
import { contentOf, numberAt } from '@shared/problem/goods';
import {
  isLayer,
  isOwnField,
  sideOf,
  type Layer,
  type OwnField,
  type Problem,
} from '@shared/problem/problem';
import { goodsName } from '@shared/problem/names';
import { showNumber } from '@shared/values/shown-numbers';
import type { CellLine, CellLook } from '../grid/sheet';
import { planning } from '../state/planning.svelte';
import { arrivalNote, lookOf } from './cell-look';
import { estimateNote } from './estimate-note';
import { isLoadLocked, listedGoods, remaindersAt } from './own-cells';

/** As many as a row has room for. */
const MOST_LINES = 3;

function linesOf<Item>(items: readonly Item[], lineOf: (item: Item) => CellLine): CellLine[] | undefined {
  if (items.length === 0) return undefined;
  if (items.length <= MOST_LINES) return items.map(lineOf);
  const more = say('sheet.moreGoods', { count: items.length - MOST_LINES + 1 });
  return [...items.slice(0, MOST_LINES - 1).map(lineOf), { amount: '', name: more }];
}

/** A route's time or cost, with the loads of all goods on it. */
function loadsLook(problem: Problem, layer: Layer, index: number): CellLook {
  const { answer } = planning;
  const look = lookOf(problem, { field: layer, index });
  const loads = answer?.shipmentsByCell.get(index);
  if (!loads) return look;
  const isSlowest = loads[0].arrival === answer?.plan.completionTime;
  const amounts = listedGoods(loads, (amount) => sayAmount(problem, amount));
  return {
    ...look,
    lines: linesOf(loads, ({ quantity, goods = 0 }) => ({
      amount: showNumber(quantity),
      name: goodsName(problem, goods),
      sign: isLoadLocked(problem, { index, goods }) ? '■' : undefined,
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

/** What each goods has in a field of its own. Those that are at fault or go short come first. */
function ownLook(problem: Problem, field: OwnField, index: number): CellLook {
  const { answer, faults } = planning;
  const side = isLayer(field) ? null : sideOf(field);
  const rests = side && answer ? remaindersAt(answer.plan, side, index) : undefined;
  const isShort = (goods: number): boolean => side === 'consumers' && Boolean(rests?.has(goods));
  const filled: number[] = [];
  problem.goods?.forEach(({ cells, off }, goods) => {
    const content = cells[field]?.get(index);
    // A quantity of 0 is as good as none, and an update leaves many.
    if (!off && content !== undefined && !(side && content === 0)) filled.push(goods);
  });
  const fault = faults?.list.find(({ cell }) => cell?.field === field && cell.index === index);
  const rank = (goods: number): number => (goods === fault?.cell?.goods ? 0 : isShort(goods) ? 1 : 2);
  filled.sort((a, b) => rank(a) - rank(b));
  const wordsOf = (goods: number): string => {
    const quantity = numberAt(problem, field, index, goods);
    const rest = rests?.get(goods);
    const amount = quantity >= 0 ? sayAmount(problem, { quantity, goods }) : goodsName(problem, goods);
    if (!side || rest === undefined) return amount;
    const note = say(`sheet.remainder.${side}`, { quantity: showNumber(rest) });
    return say('sheet.withNote', { amount, note });
  };
  return {
    kind: side ? 'value' : 'route',
    text: '',
    lines: linesOf(filled, (goods) => {
      const content = contentOf(problem, field, index, goods);
      const amount = typeof content === 'number' ? showNumber(content) : content.text;
      return { amount, name: goodsName(problem, goods), isShort: isShort(goods) };
    }),
    isShort: filled.some(isShort),
    isOff: side ? problem[side][index].off : undefined,
    fault: fault?.message,
    readOnly: say('sheet.chooseGoods'),
    note: listedGoods(filled, wordsOf) || say('sheet.chooseGoods'),
  };
}

export function allGoodsLook(problem: Problem, field: Layer | OwnField, index: number): CellLook {
  return isOwnField(field) ? ownLook(problem, field, index) : loadsLook(problem, field, index);
}
