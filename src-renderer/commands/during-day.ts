/** Commands for a day that is under way: the time, and vehicles that drop out. */
import { depotFleets } from '@shared/fleet/fleet';
import { vehiclesEdit } from '@shared/fleet/vehicle-edits';
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import type { Days, StopAddress, VehicleRef } from '@shared/own-schedule/addresses';
import { withoutMissedStops } from '@shared/own-schedule/moves';
import { missedEdit, nowEdit } from '@shared/own-schedule/schedule-edits';
import { sayMoment } from '@shared/own-schedule/wording';
import { Refusal } from '@shared/errors';
import type { Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';
import { doc } from '../state/document.svelte';
import { lastChange } from '../state/last-change.svelte';
import { changeableDays, chosenStop } from './by-hand';
import { listingEdits } from './vehicle-list';

export function setNow(now: number | undefined): void {
  const { problem } = doc;
  const days = changeableDays();
  if (!days || now === problem.schedule?.now) return;
  const said =
    now === undefined ? say('day.now.cleared') : say('day.now.set', { time: sayMoment(problem, now) });
  lastChange.make([nowEdit(problem, days, now)], said, { hasCost: false });
}

export const isOff = ({ position }: Pick<VehicleRef, 'position'>): boolean =>
  position !== undefined && Boolean(doc.problem.vehicles?.[position]?.off);

/** Only a listed vehicle can be off, so a supplier's like trucks are listed first. */
function switchingEdits(problem: Problem, { depot, number, position }: VehicleRef, off: boolean): Edit[] {
  const isListed = hasVehicleList(problem);
  if (
    !isListed &&
    depotFleets(problem).some(({ count }, from) => count === Infinity && !problem.suppliers[from].off)
  )
    throw new Refusal(say('day.needsList'));
  const listing = isListed ? [] : listingEdits(problem);
  const vehicles = listing.find((edit) => edit.kind === 'vehicles')?.vehicles ?? problem.vehicles ?? [];
  const at = position ?? depotFleets({ ...problem, vehicles })[depot].listed[number - 1];
  return [...listing, vehiclesEdit(vehicles.map((vehicle, k) => (k === at ? { ...vehicle, off } : vehicle)))];
}

export function switchChosenVehicle(): void {
  const { problem } = doc;
  const vehicle = chosenStop()?.vehicle;
  if (!vehicle) return;
  const off = !isOff(vehicle);
  lastChange.make(
    switchingEdits(problem, vehicle, off),
    say('day.switched', { off, truck: truckName(problem, vehicle) }),
  );
}

/** Sets the time, takes the missed stops off the vehicle and switches it off, as one change. */
export function breakDown(
  days: Days,
  vehicle: VehicleRef,
  now: number,
  missed: readonly StopAddress[],
): void {
  const problem = { ...doc.problem, schedule: { vehicles: days, madeFor: '', ...doc.problem.schedule, now } };
  lastChange.make(
    [
      missedEdit(problem, withoutMissedStops(problem, days, missed) ?? days),
      ...switchingEdits(problem, vehicle, true),
    ],
    say('day.brokeDown', {
      truck: truckName(problem, vehicle),
      time: sayMoment(problem, now),
      count: missed.length,
    }),
  );
}
