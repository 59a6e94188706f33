/** What one of the problem's cells shows, and what it says to a screen reader and the status bar. */
import { say } from '@shared/messages/say';
import { quantityOfProduct } from '@shared/plan/product-wording';
import { clockOf, sayTime, sayTimeAndClock } from '@shared/plan/wording';
import { clockIn, isByClock } from '@shared/problem/by-clock';
import { arrivalOf } from '@shared/problem/obstacles';
import { entryAt, numberAt } from '@shared/problem/cells';
import {
  isLayer,
  isProductField,
  isSide,
  isTimeField,
  sideOf,
  isClockField,
  QUANTITY_FIELD,
  type ClockField,
  type Field,
  type Layer,
} from '@shared/problem/fields';
import { routeOf, valueAt, type CellRef, type Problem, type TimeFormat } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { isEstimated } from '@shared/times/estimates';
import { cellText } from '@shared/values/cell-values';
import { showClock } from '@shared/values/clock-times';
import { sayBadValue } from '@shared/values/reasons';
import { showNumber } from '@shared/values/shown-numbers';
import { showPlainTime, inWordsIfEndless, isDurationFormat } from '@shared/values/times';
import { textAt } from '../grid/cells';
import type { CellLook } from '../grid/sheet';
import type { ShownProduct } from '../state/answer';
import { planning } from '../state/planning.svelte';
import { summedCostsIn } from '../state/sources';
import { estimateNote } from './estimate-note';
import { isOnlyInList } from './table-layout';

/** Enough decimals to tell one minute from the next: 2:20 is ≈2.33 hours. Other formats need no rounding. */
const ESTIMATE_DECIMALS: Partial<Record<TimeFormat, number>> = { hours: 2, days: 4 };
const ALL_DECIMALS = 9;

export const shownTime = ({ settings }: Problem, time: number): string =>
  isDurationFormat(settings.timeFormat)
    ? showPlainTime(time, settings.timeFormat)
    : (inWordsIfEndless(time, settings.timeFormat) ?? showNumber(time));

/** A value as its cell shows it, with thousands marks. The text that is edited or copied has none. */
export function shownValue(problem: Problem, field: Field, index: number, product?: number): string {
  const value = numberAt(problem, field, index, product);
  const clock = clockIn(problem, { field, index });
  if (clock) return showClock(clock);
  if (Number.isNaN(value) || isByClock(problem, field)) return textAt(problem, { field, index, product });
  if (field === 'time' && isEstimated(problem, index))
    return shownTime(
      problem,
      Number(value.toFixed(ESTIMATE_DECIMALS[problem.settings.timeFormat] ?? ALL_DECIMALS)),
    );
  return isTimeField(field) ? shownTime(problem, value) : showNumber(value);
}

const isProductOff = (problem: Problem, product?: number): boolean =>
  product !== undefined && problem.products[product].off;

/** A product's part of the answer. Undefined if there is no answer, or no product is given. */
const answerFor = (product?: number): ShownProduct | undefined =>
  product === undefined ? undefined : (planning.answer?.ofProduct(product) ?? undefined);

/** A time or a cost belongs to no product, so `loadsOf` says whose load is shown with it. */
export function lookOf(problem: Problem, cell: CellRef, loadsOf = cell.product): CellLook {
  const { field, index, product } = cell;
  const content = isSide(field) ? NaN : entryAt(problem, field, index, product);
  const bad = typeof content === 'number' ? undefined : content;
  const found = planning.faultIn(cell);
  const fault = bad ? sayBadValue(bad) : found?.message;
  const isMissing = !bad && found?.isMissing;
  if (isSide(field)) {
    const { name, off } = problem[field][index];
    return {
      kind: 'name',
      text: placeName(problem, field, index),
      isStandIn: name === '',
      handle: index + 1,
      isOff: off,
      fault,
      note: off ? say('sheet.switchedOff') : undefined,
    };
  }
  if (isLayer(field)) return { ...routeLook(problem, field, index, loadsOf), fault, isMissing };

  const side = sideOf(field);
  if (isOnlyInList(field))
    return {
      kind: 'value',
      text: isTimeField(field)
        ? shownValue(problem, field, index)
        : cellText(problem, { field, index, product }),
      isOff: problem[side][index].off,
      fault,
      note: say(`sheet.note.${field}`),
    };
  const remainder =
    field === QUANTITY_FIELD[side] ? answerFor(product)?.remainders[side].get(index) : undefined;
  const plan =
    remainder === undefined ? undefined : say(`sheet.remainder.${side}`, { quantity: showNumber(remainder) });
  return {
    kind: 'value',
    text: shownValue(problem, field, index, product),
    plan,
    isShort: side === 'consumers' && plan !== undefined,
    isOff: problem[side][index].off || isProductOff(problem, product),
    fault,
    isMissing,
    note: plan ?? (isClockField(field) ? clockFieldNote(problem, field, index) : undefined),
  };
}

/** A note that says whether a cell holds a time after the start or a time of day, as the two look alike. */
export function timeOfDayNote(problem: Problem, value: number, isClock: boolean): string {
  if (!(value >= 0)) return say(isClock ? 'clock.note' : 'sheet.fromStart');
  const time = sayTime(problem, value);
  if (isClock) return say('clock.noteAfterStart', { time });
  const clock = clockOf(problem)?.(value);
  return clock ? say('sheet.afterStartAt', { time, clock }) : say('sheet.afterStart', { time });
}

function clockFieldNote(problem: Problem, field: ClockField, index: number): string {
  const value = valueAt(problem, field, index);
  const isClock = value >= 0 ? clockIn(problem, { field, index }) !== undefined : isByClock(problem, field);
  return timeOfDayNote(problem, value, isClock);
}

export const arrivalNote = (problem: Problem, quantity: string, arrival: number, isLast: boolean): string =>
  say(isLast ? 'sheet.lastLoad' : 'sheet.load', {
    measure: problem.settings.measure,
    quantity,
    time: sayTimeAndClock(problem, arrival),
  });

/** The look of a route's cell. The load and its limits are shown only if a product is given. */
export function routeLook(problem: Problem, layer: Layer, cell: number, product?: number): CellLook {
  const answer = answerFor(product);
  const productValue = (field: Layer): number =>
    product === undefined ? NaN : numberAt(problem, field, cell, product);
  const route = routeOf(problem, cell);
  const text = shownValue(problem, layer, cell, product);
  const isAbsent = Number.isNaN(valueAt(problem, 'time', cell));
  const isLate = Boolean(problem.values.due) && arrivalOf(problem, route) > valueAt(problem, 'due', route.to);
  const shipment = answer?.byCell.get(cell);
  const isSlowest = shipment !== undefined && shipment.arrival === planning.answer?.result.completionTime;
  const change = answer?.changes.get(cell);
  const committed = productValue('min');
  const notes = [
    isAbsent && say('sheet.noRoute'),
    layer === 'time' && estimateNote(problem, cell),
    isLate && say('sheet.late'),
    shipment &&
      arrivalNote(
        problem,
        quantityOfProduct(problem, shipment.quantity, shipment.product),
        shipment.arrival,
        isSlowest,
      ),
    // The route's own time and km are of a drive straight there, which a tour need not make.
    shipment && planning.answer?.schedule?.tours && say('sheet.onTour'),
    committed > 0 &&
      say(committed === productValue('max') ? 'sheet.locked' : 'sheet.committed', {
        quantity: showNumber(committed),
      }),
    change && say('sheet.was', { quantity: showNumber(productValue('current') || 0) }),
  ];
  return {
    kind: 'route',
    text: text || (isAbsent && layer === 'time' && problem.values.time ? '–' : ''),
    isStandIn: text === '',
    plan: shipment ? showNumber(shipment.quantity) : change ? '0' : undefined,
    isLoaded: shipment !== undefined,
    isSlowest,
    sign: change ? (change > 0 ? '▲' : '▼') : committed > 0 ? '■' : undefined,
    isOff:
      problem.suppliers[route.from].off ||
      problem.consumers[route.to].off ||
      (isAbsent && layer !== 'time') ||
      (isProductField(layer) && isProductOff(problem, product)),
    isLate,
    isEstimate: layer === 'time' && !isAbsent && isEstimated(problem, cell),
    readOnly: layer === 'cost' && summedCostsIn(problem)(cell) ? say('sheet.costOfLegs') : undefined,
    note: notes.filter(Boolean).join('; ') || undefined,
  };
}
