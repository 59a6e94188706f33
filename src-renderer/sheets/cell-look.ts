/** What one of the problem's cells shows, and what it says to a screen reader and the status bar. */
import { say } from '@shared/messages/say';
import { clockOf, sayQuantity, sayTime, sayTimeAndClock } from '@shared/plan/wording';
import { clockIn, isByClock } from '@shared/problem/by-clock';
import { arrivalOf } from '@shared/problem/faults';
import { isLayer, isSide, isTimeField, placeName, routeOf, sideOf, valueAt } from '@shared/problem/problem';
import type { CellRef, Field, Layer, Problem } from '@shared/problem/problem';
import { cellText } from '@shared/values/cell-values';
import { showClock } from '@shared/values/clock-times';
import { showNumber } from '@shared/values/shown-numbers';
import { formatTime, isDurationFormat } from '@shared/values/times';
import type { CellLook } from '../grid/sheet';
import { planning } from '../state/planning.svelte';

export const shownTime = ({ settings }: Problem, time: number): string =>
  isDurationFormat(settings.timeFormat) ? formatTime(time, settings.timeFormat) : showNumber(time);

/** With thousands marks, which the text that is edited and copied lacks. */
export function shownValue(problem: Problem, field: Field, index: number): string {
  const value = valueAt(problem, field, index);
  const clock = clockIn(problem, { field, index });
  if (clock) return showClock(clock);
  if (Number.isNaN(value) || isByClock(problem, field)) return cellText(problem, field, index);
  return isTimeField(field) ? shownTime(problem, value) : showNumber(value);
}

export function lookOf(problem: Problem, cell: CellRef): CellLook {
  const { field, index } = cell;
  const bad = isSide(field) ? undefined : problem.bad[field]?.get(index);
  const found = planning.faultIn(cell);
  const fault = bad?.reason ?? found?.message;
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
  if (isLayer(field)) return { ...routeLook(problem, field, index), fault, isMissing };

  const side = sideOf(field);
  if (field === 'priority')
    return {
      kind: 'value',
      text: cellText(problem, field, index),
      isOff: problem[side][index].off,
      fault,
      note: say('sheet.priorityNote'),
    };
  const remainder = isTimeField(field) ? undefined : planning.answer?.remainders[side].get(index);
  const plan =
    remainder === undefined ? undefined : say(`sheet.remainder.${side}`, { quantity: showNumber(remainder) });
  return {
    kind: 'value',
    text: shownValue(problem, field, index),
    plan,
    isShort: side === 'consumers' && plan !== undefined,
    isOff: problem[side][index].off,
    fault,
    isMissing,
    note: plan ?? (isTimeField(field) ? afterStart(problem, field, index) : undefined),
  };
}

/** A time after the start and a time of day look alike. */
function afterStart(problem: Problem, field: Field, index: number): string {
  const value = valueAt(problem, field, index);
  if (clockIn(problem, { field, index }))
    return value >= 0 ? say('clock.noteAfterStart', { time: sayTime(problem, value) }) : say('clock.note');
  if (!(value >= 0) && isByClock(problem, field)) return say('clock.note');
  if (!(value >= 0)) return say('sheet.fromStart');
  const [time, clock] = [sayTime(problem, value), clockOf(problem)?.(value)];
  return clock ? say('sheet.afterStartAt', { time, clock }) : say('sheet.afterStart', { time });
}

export function routeLook(problem: Problem, layer: Layer, cell: number): CellLook {
  const { answer } = planning;
  const route = routeOf(problem, cell);
  const text = shownValue(problem, layer, cell);
  const isAbsent = Number.isNaN(valueAt(problem, 'time', cell));
  const isLate = Boolean(problem.values.due) && arrivalOf(problem, route) > valueAt(problem, 'due', route.to);
  const shipment = answer?.byCell.get(cell);
  const isSlowest = shipment !== undefined && shipment.arrival === answer?.plan.completionTime;
  const change = answer?.changes.get(cell);
  const committed = valueAt(problem, 'min', cell);
  const notes = [
    isAbsent && say('sheet.noRoute'),
    isLate && say('sheet.late'),
    shipment &&
      say(isSlowest ? 'sheet.lastLoad' : 'sheet.load', {
        measure: problem.settings.measure,
        quantity: sayQuantity(problem, shipment.quantity),
        time: sayTimeAndClock(problem, shipment.arrival),
      }),
    committed > 0 &&
      say(committed === valueAt(problem, 'max', cell) ? 'sheet.locked' : 'sheet.committed', {
        quantity: showNumber(committed),
      }),
    change && say('sheet.was', { quantity: showNumber(valueAt(problem, 'current', cell) || 0) }),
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
      problem.suppliers[route.from].off || problem.consumers[route.to].off || (isAbsent && layer !== 'time'),
    isLate,
    note: notes.filter(Boolean).join('; ') || undefined,
  };
}
