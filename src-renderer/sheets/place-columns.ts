/**
 * The columns of the suppliers' and the consumers' lists: the typed numbers, the plan's results, and then the
 * long texts.
 */
import { groupedBy } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { showsArrivals } from '@shared/plan/measure-words';
import type { ShortReason } from '@shared/plan/plan';
import { groupShipments } from '@shared/plan/timeline';
import { shortReasons } from '@shared/plan/wording';
import { cellRef, numberAt } from '@shared/problem/cells';
import {
  DETAILS,
  QUANTITY_FIELD,
  fieldsOfSide,
  isProductField,
  type PlaceField,
  type Detail,
  type Side,
} from '@shared/problem/fields';
import type { CellRef, Problem } from '@shared/problem/problem';
import { productName, placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { COORDINATES } from '@shared/times/source-faults';
import { exactSum } from '@shared/values/exact';
import { copiedText, detailCell, textAt, type SheetCell } from '../grid/cells';
import type { ShownAnswer } from '../state/answer';
import { view } from '../state/view.svelte';
import { lookOf, shownValue } from './cell-look';
import { fittedTo, PlanColumns } from './columns';
import { coordinateColumn, usesCoordinates } from './coordinate-columns';
import { fittedNames } from './fitting';
import { productColumns } from './product-columns';
import { listedProducts } from './own-cells';
import { clockHeading } from './labels';
import type { ListColumn } from './list';
import { summedAs } from './tab-sheet';

const NARROWEST_DETAIL = 140;

export type OptionalColumn = PlaceField | Detail | 'coordinates';

export const isDetailUsed = (problem: Problem, side: Side, detail: Detail): boolean =>
  problem[side].some((place) => place[detail]);

/** The columns that are in use, or were asked for. */
export const optionalColumns = (problem: Problem, side: Side): OptionalColumn[] => [
  ...fieldsOfSide(side).filter((field) => view.shows(field)),
  ...(view.isAsked('coordinates') || usesCoordinates(problem, side) ? (['coordinates'] as const) : []),
  ...DETAILS.filter((detail) => view.isAsked(detail) || isDetailUsed(problem, side, detail)),
];

/** Opens goes before Due, as opening hours are written. Exports have it last, as scripts count their columns. */
const inListOrder = (fields: readonly PlaceField[]): PlaceField[] =>
  fields.flatMap((field) => (field === 'opens' ? [] : field === 'due' ? ['opens', 'due'] : [field]));

export function placeColumns(
  problem: Problem,
  side: Side,
  optional: readonly OptionalColumn[],
  answer: ShownAnswer | null,
): ListColumn<number>[] {
  const all = [...problem[side].keys()];
  const typedIn = (cell: (index: number) => SheetCell): Pick<ListColumn<number>, 'cell' | 'copied'> => ({
    cell,
    copied: (index) => copiedText(problem, cell(index)),
  });

  const heading = say(`sheet.heading.${side}`);
  const name: ListColumn<number> = {
    ...typedIn((index) => ({ field: side, index })),
    key: 'name',
    heading,
    holdsWords: true,
    width: () => fittedNames(problem, side, heading),
    fullWidth: () => fittedNames(problem, side, heading, Infinity),
    value: (index) => placeName(problem, side, index),
    look: (index) => lookOf(problem, { field: side, index }),
  };

  const numbers = (field: PlaceField): ListColumn<number>[] => {
    if (isProductField(field) && hasSeveralProducts(problem)) return productColumns(problem, field);
    const product = isProductField(field) ? 0 : undefined;
    const cell = (index: number): CellRef => cellRef(field, index, product);
    const heading = clockHeading(problem, field) ?? say(`sheet.heading.${field}`);
    return [
      {
        ...typedIn(cell),
        key: field,
        heading,
        product,
        sums: summedAs(field),
        width: () => fittedTo(heading, all, (index) => shownValue(problem, field, index, product)),
        value: (index) => numberAt(problem, field, index, product),
        // What is left or short has a column of its own here.
        look: (index) => ({
          ...lookOf(problem, cell(index)),
          kind: 'entry',
          plan: undefined,
          isShort: false,
        }),
      },
    ];
  };

  const words = (detail: Detail): ListColumn<number> => {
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
    ...inListOrder(fieldsOfSide(side))
      .filter((field) => field === QUANTITY_FIELD[side] || optional.includes(field))
      .flatMap(numbers),
    ...(optional.includes('coordinates')
      ? COORDINATES.map((each) => coordinateColumn(problem, side, each))
      : []),
    ...plannedColumns(problem, side, all, answer),
    ...DETAILS.filter((detail) => optional.includes(detail)).map(words),
    // This column comes and goes with the plan, and must not move a column that is pasted into.
    ...(side === 'consumers' && answer?.result.unmet.length ? [whyShort(problem, answer)] : []),
  ];
}

/**
 * The plan's columns are shown even with no plan, so that the other columns do not move while a fault is
 * mended.
 */
function plannedColumns(
  problem: Problem,
  side: Side,
  all: readonly number[],
  answer: ShownAnswer | null,
): ListColumn<number>[] {
  const byPlace = answer && groupShipments(answer.result, side === 'suppliers' ? 'from' : 'to');
  const moved = (index: number): number =>
    byPlace ? exactSum(byPlace.get(index)?.map(({ quantity }) => quantity) ?? []) : NaN;
  const remainder = (index: number): number => answer?.ofProduct(0)?.remainders[side].get(index) ?? NaN;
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
    ...(hasSeveralProducts(problem) ? [] : quantities),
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
      marks: (index) => ({ isSlowest: last(index) === answer?.result.completionTime }),
    }),
    ...planned.clock(last),
  ];
}

function whyShort(problem: Problem, { result }: ShownAnswer): ListColumn<number> {
  const reasons = shortReasons(problem);
  const byConsumer = groupedBy(result.unmet, ({ consumer }) => consumer);
  const value = (index: number): string => {
    const all = byConsumer.get(index) ?? [];
    const about = (reason: ShortReason): string => {
      if (!hasSeveralProducts(problem)) return reasons[reason];
      const unmet = all.filter((each) => each.reason === reason);
      const name = listedProducts(unmet, ({ product }) => productName(problem, product));
      return say('sheet.aboutProduct', { name, note: reasons[reason] });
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
