/** The columns of the suppliers' and the consumers' lists: the typed numbers, what the plan makes of them, and then the long texts. */
import { groupedBy } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { showsArrivals } from '@shared/plan/measure-words';
import type { ShortReason } from '@shared/plan/plan';
import { groupShipments } from '@shared/plan/timeline';
import { shortReasons } from '@shared/plan/wording';
import {
  DETAILS,
  QUANTITY_FIELD,
  TIME_FIELD,
  valueAt,
  type Detail,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { goodsName, placeName } from '@shared/problem/names';
import { COORDINATES } from '@shared/times/source-faults';
import { exactSum } from '@shared/values/exact';
import { copiedText, detailCell, textAt, type SheetCell } from '../grid/cells';
import type { Answer } from '../state/answer';
import { view } from '../state/view.svelte';
import { lookOf, shownValue } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import { coordinateColumn, usesCoordinates } from './coordinate-columns';
import { fittedNames } from './fitting';
import { goodsColumns } from './goods-columns';
import { listedGoods } from './own-cells';
import { clockHeading } from './labels';
import type { Column } from './list';
import type { ListField, PlaceField } from './table-layout';

const NARROWEST_DETAIL = 140;

export type OptionalColumn = Detail | 'coordinates' | 'ready' | 'due' | ListField;

const OPTIONAL_FIELDS = {
  suppliers: ['ready', 'trucks', 'truckSize'],
  consumers: ['due', 'priority'],
} as const;

export const isDetailUsed = (problem: Problem, side: Side, detail: Detail): boolean =>
  problem[side].some((place) => place[detail]);

/** Those that are in use, or were asked for. */
export const optionalColumns = (problem: Problem, side: Side): OptionalColumn[] => [
  ...[...OPTIONAL_FIELDS[side]].filter((field) => view.shows(field)),
  ...(view.isAsked('coordinates') || usesCoordinates(problem, side) ? (['coordinates'] as const) : []),
  ...DETAILS.filter((detail) => view.isAsked(detail) || isDetailUsed(problem, side, detail)),
];

export function placeColumns(
  problem: Problem,
  side: Side,
  optional: readonly OptionalColumn[],
  answer: Answer | null,
): Column<number>[] {
  const all = [...problem[side].keys()];
  const typedIn = (cell: (index: number) => SheetCell): Pick<Column<number>, 'cell' | 'copied'> => ({
    cell,
    copied: (index) => copiedText(problem, cell(index)),
  });

  const heading = say(`sheet.heading.${side}`);
  const name: Column<number> = {
    ...typedIn((index) => ({ field: side, index })),
    key: 'name',
    heading,
    holdsWords: true,
    width: () => fittedNames(problem, side, heading),
    fullWidth: () => fittedNames(problem, side, heading, Infinity),
    value: (index) => placeName(problem, side, index),
    look: (index) => lookOf(problem, { field: side, index }),
  };

  const numbers = (field: PlaceField | ListField): Column<number> => ({
    ...typedIn((index) => ({ field, index })),
    key: field,
    heading: clockHeading(problem, field) ?? say(`sheet.heading.${field}`),
    sums: field === QUANTITY_FIELD[side] ? 'quantity' : field === TIME_FIELD[side] ? 'time' : undefined,
    width: () => fittedTo(say(`sheet.heading.${field}`), all, (index) => shownValue(problem, field, index)),
    value: (index) => valueAt(problem, field, index),
    // What is left or short has a column of its own here.
    look: (index) => ({
      ...lookOf(problem, { field, index }),
      kind: 'entry',
      plan: undefined,
      isShort: false,
    }),
  });

  const words = (detail: Detail): Column<number> => {
    const value = (index: number): string => textAt(problem, detailCell(side, index, detail));
    const heading = say(`sheet.heading.${detail}`);
    return {
      ...typedIn((index) => detailCell(side, index, detail)),
      key: detail,
      heading,
      holdsWords: true,
      width: () => fittedTo(heading, all, value, NARROWEST_DETAIL),
      value,
      look: (index) => ({ kind: 'entry', text: value(index), isOff: problem[side][index].off }),
    };
  };

  return [
    name,
    ...(problem.goods ? goodsColumns(problem, side) : [numbers(QUANTITY_FIELD[side])]),
    ...[...OPTIONAL_FIELDS[side]].filter((field) => optional.includes(field)).map(numbers),
    ...(optional.includes('coordinates')
      ? COORDINATES.map((each) => coordinateColumn(problem, side, each))
      : []),
    ...plannedColumns(problem, side, all, answer),
    ...DETAILS.filter((detail) => optional.includes(detail)).map(words),
    // It comes and goes with the plan, and must not move a column that is pasted into.
    ...(side === 'consumers' && answer?.plan.unmet.length ? [whyShort(problem, answer)] : []),
  ];
}

/** They are there with no plan too, so that the columns stay as they are while a fault is mended. */
function plannedColumns(
  problem: Problem,
  side: Side,
  all: readonly number[],
  answer: Answer | null,
): Column<number>[] {
  const byPlace = answer && groupShipments(answer.plan, side === 'suppliers' ? 'from' : 'to');
  const moved = (index: number): number =>
    byPlace ? exactSum(byPlace.get(index)?.map(({ quantity }) => quantity) ?? []) : NaN;
  const remainder = (index: number): number => answer?.remainders[side].get(index) ?? NaN;
  const last = (index: number): number =>
    byPlace?.get(index)?.reduce((latest, { arrival }) => Math.max(latest, arrival), 0) ?? NaN;
  const planned = new PlanColumns(problem, all);
  const quantities = [
    planned.quantity({
      key: 'moved',
      heading: say(`sheet.heading.moved.${side}`),
      value: moved,
      marks: (index) => ({ isLoad: moved(index) > 0 }),
    }),
    planned.quantity({
      key: 'remainder',
      heading: say(`sheet.heading.remainder.${side}`),
      value: remainder,
      marks: (index) => ({ isShort: side === 'consumers' && remainder(index) > 0 }),
    }),
  ];
  return [
    ...(problem.goods ? [] : quantities),
    ...(side === 'suppliers'
      ? planned.trucks(answer, (counts, index) => counts.bySupplier.get(index) ?? NaN)
      : []),
    planned.time({
      key: 'last',
      heading:
        showsArrivals(problem) && problem.settings.measure !== 'time'
          ? say('sheet.heading.withReady')
          : say('sheet.heading.last', problem.settings),
      value: last,
      marks: (index) => ({ isSlowest: last(index) === answer?.plan.completionTime }),
    }),
    ...planned.clock(last),
  ];
}

function whyShort(problem: Problem, { plan }: Answer): Column<number> {
  const reasons = shortReasons(problem);
  const byConsumer = groupedBy(plan.unmet, ({ consumer }) => consumer);
  const value = (index: number): string => {
    const all = byConsumer.get(index) ?? [];
    const about = (reason: ShortReason): string => {
      if (!problem.goods) return reasons[reason];
      const unmet = all.filter((each) => each.reason === reason);
      const name = listedGoods(unmet, ({ goods = 0 }) => goodsName(problem, goods));
      return say('sheet.aboutGoods', { name, note: reasons[reason] });
    };
    return [...new Set(all.map(({ reason }) => reason))].map(about).join('; ');
  };
  const heading = say('sheet.heading.why');
  return {
    key: 'why',
    heading,
    holdsWords: true,
    isPlanned: true,
    width: () => fittedTo(heading, [...byConsumer.keys()], value),
    value,
    look: (index) => ({ kind: 'result', text: value(index), note: value(index) || undefined }),
    copied: value,
  };
}
