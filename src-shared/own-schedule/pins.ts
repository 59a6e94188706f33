/** Sets and clears pins. No time changes. */
import type { Trip } from '../problem/own-schedule';
import type { Days, StopAddress, TripAddress } from './addresses';

function pinned<Part extends { readonly isPinned?: true }>(part: Part, isPinned: boolean): Part {
  const changed: Part & { isPinned?: true } = { ...part, isPinned: true };
  if (!isPinned) delete changed.isPinned;
  return changed;
}

const withTrips = (days: Days, change: (trip: Trip, at: TripAddress) => Trip): Days =>
  days.map((day, vehicle) => ({
    ...day,
    trips: day.trips.map((each, trip) => change(each, { vehicle, trip })),
  }));

export const withPin = (days: Days, at: TripAddress | StopAddress, isPinned: boolean): Days =>
  withTrips(days, (each, { vehicle, trip }) => {
    if (vehicle !== at.vehicle || trip !== at.trip) return each;
    if (!('stop' in at)) return pinned(each, isPinned);
    return { ...each, stops: each.stops.map((stop, k) => (k === at.stop ? pinned(stop, isPinned) : stop)) };
  });

/** Pins every stop to its vehicle, or clears the pins of all stops and trips. */
export const withAllPins = (days: Days, isPinned: boolean): Days =>
  withTrips(days, (trip) => ({
    ...(isPinned ? trip : pinned(trip, false)),
    stops: trip.stops.map((stop) => pinned(stop, isPinned)),
  }));

export const pinCount = (days: Days): number =>
  days
    .flatMap(({ trips }) => trips.flatMap((trip) => [trip, ...trip.stops]))
    .filter(({ isPinned }) => isPinned).length;
