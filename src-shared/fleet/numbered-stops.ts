/** Stops as the map and the chart number them: through a vehicle's whole day, so that no number stands twice. */
import { stopsOfVehicle, type ListedStop, type ScheduledVehicle } from '../plan/schedule';

export interface DayStop extends ListedStop {
  /** Counted from 1. */
  readonly number: number;
}

const known = new WeakMap<ScheduledVehicle, readonly DayStop[]>();

/** A vehicle's stops are always the same objects, so that a chosen stop can be found again in any picture. */
export function numberedStops(vehicle: ScheduledVehicle): readonly DayStop[] {
  const stops = known.get(vehicle) ?? stopsOfVehicle(vehicle).map((stop, k) => ({ ...stop, number: k + 1 }));
  known.set(vehicle, stops);
  return stops;
}

/** Whether two schedules mean the same vehicle. A listed vehicle's number changes when another stays at home. */
export const isSameVehicle = (a: ScheduledVehicle, b: ScheduledVehicle): boolean =>
  a.depot === b.depot && a.position === b.position && (a.position !== undefined || a.number === b.number);
