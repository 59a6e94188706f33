/** Verifies a mended schedule against the one that it was mended from. Its faults come from a replay of their own. */
import type { Schedule } from '@shared/plan/schedule';
import { hasStarted, type OwnSchedule, type ScheduledVehicle, type Trip } from '@shared/problem/own-schedule';
import { ensure, isSameTime } from './facts';

const tripsIn = (vehicles: readonly ScheduledVehicle[]): Trip[] => vehicles.flatMap(({ trips }) => trips);
const timesIn = (vehicles: readonly ScheduledVehicle[]): number[] =>
  tripsIn(vehicles).flatMap(({ start, stops, back }) => [
    start,
    ...stops.map(({ arrival }) => arrival),
    back,
  ]);

/** `replayed` is the schedule's vehicles, timed again from the problem. */
export function checkMended(
  { vehicles, now }: OwnSchedule,
  mended: Schedule,
  replayed: readonly ScheduledVehicle[],
): void {
  const trips = tripsIn(mended.vehicles);
  const started = new Set(tripsIn(vehicles).filter((trip) => hasStarted(trip, now)));
  const early = trips.filter((trip) => hasStarted(trip, now));
  ensure(
    early.length === started.size && early.every((trip) => started.has(trip)),
    'the trips that have started stay, and no other starts before now',
  );
  const [stated, again] = [mended.vehicles, replayed].map(timesIn);
  ensure(
    stated.length === again.length && stated.every((time, k) => isSameTime(time, again[k])),
    'each trip takes its time',
  );
  const hasPins = trips.some(({ isPinned, stops }) => isPinned || stops.some((stop) => stop.isPinned));
  // A min that the rest of the day has no room for is shown as a fault, as the trips that have left cannot be taken back.
  ensure(hasPins || mended.faults.every(({ kind }) => kind === 'route-limit'), 'only a pin breaks a limit');
}
