/** The columns of the list of legs. */
import { addTo } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { sayAmount, totalsByProduct } from '@shared/plan/product-wording';
import type { Shipment } from '@shared/plan/plan';
import { numberOf } from '@shared/problem/entries';
import type { Leg } from '@shared/problem/network';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { exactSum } from '@shared/values/exact';
import { sayBadValue } from '@shared/values/reasons';
import { showNumber } from '@shared/values/shown-numbers';
import { holdsText, textAt } from '../grid/cells';
import { RECORD_PARTS, type LegCell } from '../grid/records';
import type { ShownAnswer } from '../state/answer';
import { planning } from '../state/planning.svelte';
import { itinerariesIn } from '../state/sources';
import { shownTime } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import type { ListColumn } from './list';
import { listedProducts } from './own-cells';
import { recordRows } from './record-list';

const SUMS = { time: 'time', km: 'distance', cost: 'cost' } as const;
const NARROWEST_END = 150;

function typedColumn(problem: Problem, detail: keyof Leg): ListColumn<number> {
  const heading = say(`legs.heading.${detail}`);
  const cell = (index: number): LegCell => ({ field: 'legs', index, detail });
  const entry = (index: number): Leg[keyof Leg] => problem.network?.legs[index]?.[detail];
  const copied = (index: number): string => textAt(problem, cell(index));
  const shown = (index: number): string => {
    const value = entry(index);
    if (typeof value !== 'number') return copied(index);
    return detail === 'time' ? shownTime(problem, value) : showNumber(value);
  };
  const isNumber = detail === 'time' || detail === 'km' || detail === 'cost';
  const holdsWords = holdsText(cell(0));
  return {
    key: detail,
    heading,
    holdsWords,
    sums: isNumber ? SUMS[detail] : undefined,
    width: () =>
      fittedTo(
        heading,
        recordRows(problem, 'legs'),
        shown,
        detail === 'from' || detail === 'to' ? NARROWEST_END : undefined,
      ),
    value: (index) => (isNumber ? numberOf(problem.network?.legs[index]?.[detail]) : copied(index)),
    look: (index) => {
      const value = entry(index);
      const found = planning.faults?.list.find(({ leg }) => leg?.index === index && leg.column === detail);
      return {
        kind: 'entry',
        text: shown(index),
        handle: detail === 'from' ? index + 1 : undefined,
        fault: typeof value === 'object' ? sayBadValue(value) : found?.message,
      };
    },
    cell,
    copied,
  };
}

/** The column of each leg's load. Several products are listed separately, and never added up. */
function loadColumn(problem: Problem, answer: ShownAnswer | null): ListColumn<number> {
  const carried = new Map<number, Shipment[]>();
  for (const shipment of answer?.shipments ?? [])
    for (const { leg } of itinerariesIn(problem)(shipment).legs) addTo(carried, leg, shipment);
  const heading = say('sheet.heading.load');
  if (!hasSeveralProducts(problem))
    return new PlanColumns(problem, recordRows(problem, 'legs')).quantity({
      key: 'load',
      heading,
      value: (leg) => exactSum(carried.get(leg)?.map(({ quantity }) => quantity) ?? []) || NaN,
      marks: () => ({ isLoad: true }),
    });
  const value = (leg: number): string =>
    listedProducts(totalsByProduct(carried.get(leg) ?? []), (amount) => sayAmount(problem, amount));
  return {
    key: 'load',
    heading,
    holdsWords: true,
    isPlanned: true,
    width: () => fittedTo(heading, [...carried.keys()], value),
    value,
    look: (leg) => ({ kind: 'result', text: value(leg), note: value(leg) || undefined, isLoad: true }),
    copied: value,
  };
}

export const legColumns = (problem: Problem, answer: ShownAnswer | null): ListColumn<number>[] => [
  ...RECORD_PARTS.legs.map((part) => typedColumn(problem, part)),
  loadColumn(problem, answer),
];
