/** The list of legs. Each row is represented by its leg's index in the network. */
import { addTo, sequence } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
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
import { holdsText, textAt, type LegCell, type SheetCell } from '../grid/cells';
import type { PastedTexts, Placement, GridPosition, GrownSheet } from '../grid/sheet';
import type { ShownAnswer } from '../state/answer';
import { planning } from '../state/planning.svelte';
import { itinerariesIn } from '../state/sources';
import { shownTime } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import { ListSheet, type ListColumn } from './list';
import { placeInList } from './list-paste';
import { listedProducts } from './own-cells';
import type { ChosenPlaces } from './tab-sheet';

export const LEG_PARTS = ['from', 'to', 'mode', 'time', 'km', 'cost'] as const;
const SUMS = { time: 'time', km: 'distance', cost: 'cost' } as const;
const NARROWEST_END = 150;

export const legCount = ({ network }: Problem): number => network?.legs.length ?? 0;

/** The indices of the legs. With no legs yet, there is one row in which to type the first leg. */
export const legRows = (problem: Problem): number[] => sequence(0, Math.max(1, legCount(problem)) - 1);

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
        legRows(problem),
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
    return new PlanColumns(problem, legRows(problem)).quantity({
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
  ...LEG_PARTS.map((part) => typedColumn(problem, part)),
  loadColumn(problem, answer),
];

export class LegList extends ListSheet<number> {
  readonly sides = {};

  constructor(problem: Problem, shown: readonly number[], columns: readonly ListColumn<number>[]) {
    super(problem, 'legs', shown, columns);
  }

  placesAt(): ChosenPlaces {
    return {};
  }

  positionOf({ field, index, detail }: SheetCell): GridPosition | null {
    const row = field === 'legs' ? this.items.indexOf(index) + 1 : 0;
    return row > 0 ? { row, column: LEG_PARTS.findIndex((part) => part === detail) } : null;
  }

  nearest(_: ChosenPlaces, cell: SheetCell | null): GridPosition | null {
    return cell && this.positionOf(cell);
  }

  override isForImporter(): boolean {
    return false;
  }

  place(block: PastedTexts, range: Range): Placement {
    return placeInList(block, range, this.listColumns);
  }

  /** Pasted rows past the end of the list become new legs as they are written. */
  roomFor(_: PastedTexts, { left, bottom }: Range): GrownSheet {
    const { problem, items, listColumns } = this;
    const count = listColumns[left].cell ? Math.max(0, bottom - items.length) : 0;
    const first = Math.max(legCount(problem), items.length);
    return {
      edits: [],
      problem,
      layout: new LegList(problem, [...items, ...sequence(first, first + count - 1)], listColumns),
      remark: count > 0 ? say('legs.added', { count: count + first - legCount(problem) }) : '',
    };
  }
}
