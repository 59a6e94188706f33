/** Commands that change the schedule by hand: moves, pins, and the searches round them. */
import type { DayStop } from '@shared/fleet/numbered-stops';
import { hasTours } from '@shared/fleet/tours';
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { byDepotAndNumber, isSameVehicle, type Days } from '@shared/own-schedule/addresses';
import type { StopTarget } from '@shared/own-schedule/moves';
import { withAllPins, withPin } from '@shared/own-schedule/pins';
import { afreshEdit, byHandEdit, improveEdit, pinsEdit } from '@shared/own-schedule/schedule-edits';
import { placeName } from '@shared/problem/names';
import { hasStarted } from '@shared/problem/own-schedule';
import { selection } from '../sheets/selection.svelte';
import { stopSelection } from '../sheets/stop-selection.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { lastChange } from '../state/last-change.svelte';
import { planning } from '../state/planning.svelte';
import { theirTours } from '../state/their-tours.svelte';
import { view } from '../state/view.svelte';
import {
  addressOf,
  afterMove,
  moved,
  targetsAlong,
  vehiclesToChoose,
  type MovedPart,
} from '../trucks/moving';

/** The days on screen, unless they are outdated or only being looked at. */
export const changeableDays = (): Days | null => (theirTours.areShown ? null : planning.days);

/** The stop that commands act on. */
export function chosenStop(): DayStop | undefined {
  const isShown = view.tab === 'trucks' || (view.tab === 'map' && selection.places.consumers !== undefined);
  return isShown && changeableDays() ? stopSelection.chosen : undefined;
}

export const hasLeft = ({ trip }: Pick<DayStop, 'trip'>): boolean =>
  hasStarted(trip, doc.problem.schedule?.now);

export const sharesTrip = (part: MovedPart): boolean => part === 'stop' && hasTours(doc.problem);

/**
 * Makes the first of the moves that is possible, and keeps the stop selected. `days` are those that the user saw the
 * stop in, as a search may have found others since.
 */
export function move(days: Days, stop: DayStop, part: MovedPart, targets: readonly StopTarget[]): void {
  const { problem } = doc;
  for (const to of targets) {
    const after = moved(problem, days, stop, part, to);
    const landed = after && afterMove(days, after, stop, to);
    if (!after || !landed) continue;
    app.message = null;
    lastChange.make(
      [byHandEdit(problem, after)],
      say(`day.moved.${part}`, {
        name: placeName(problem, 'consumers', stop.to),
        truck: truckName(problem, landed.vehicle),
        number: part === 'stop' ? landed.number : 1 + addressOf(after, landed).trip,
      }),
    );
    return stopSelection.choose(landed);
  }
  app.say(say(hasLeft(stop) ? 'day.hasLeft' : 'day.cannotMove'));
}

export function moveAlong(part: MovedPart, step: 1 | -1): void {
  const stop = chosenStop();
  const days = changeableDays();
  if (days && stop) move(days, stop, part, targetsAlong(stop, step, sharesTrip(part)));
}

/** Moves to the vehicle in the row below or above. */
export function moveAcross(part: MovedPart, step: 1 | -1): void {
  const stop = chosenStop();
  const days = changeableDays();
  if (!days || !stop) return;
  const beyond = vehiclesToChoose(doc.problem, days).filter(
    (vehicle) => !isSameVehicle(vehicle, stop.vehicle) && step * byDepotAndNumber(vehicle, stop.vehicle) > 0,
  );
  const vehicle = beyond.at(step > 0 ? 0 : -1);
  move(days, stop, part, vehicle ? [{ vehicle }] : []);
}

export const isPinned = (part: MovedPart): boolean =>
  Boolean((part === 'stop' ? chosenStop() : chosenStop()?.trip)?.isPinned);

function setPins(change: (days: Days) => Days, said: string): void {
  const days = changeableDays();
  if (days) lastChange.make([pinsEdit(doc.problem, change(days))], said, { hasCost: false });
}

export function togglePin(part: MovedPart): void {
  const stop = chosenStop();
  if (!stop) return;
  const pins = !isPinned(part);
  setPins(
    (days) => {
      const at = addressOf(days, stop);
      return withPin(days, part === 'stop' ? at : { vehicle: at.vehicle, trip: at.trip }, pins);
    },
    say(`day.pinned.${part}`, {
      pins,
      name: placeName(doc.problem, 'consumers', stop.to),
      truck: truckName(doc.problem, stop.vehicle),
    }),
  );
}

export const pinAll = (pins: boolean): void =>
  setPins((days) => withAllPins(days, pins), say('day.pinned.all', { pins }));

export function improveRest(): void {
  const days = changeableDays();
  if (days) lastChange.make([improveEdit(doc.problem, days)], say('day.improved'));
}

export const startAfresh = (): void => lastChange.make([afreshEdit(doc.problem)], say('day.afresh'));
