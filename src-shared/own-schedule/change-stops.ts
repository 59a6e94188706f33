import type { Stop, Trip } from '../problem/own-schedule';
import { denoise } from '../values/exact';
import { exactTime } from './exact-time';

/**
 * The trips with their stops changed, or taken out where `change` gives null. No time moves, but the drive to a stop
 * that is gone no longer counts. A trip with no stop left is dropped.
 */
export const withStopsChanged = (
  trips: readonly Trip[],
  change: (stop: Stop, at: { trip: number; stop: number }) => Stop | null,
): Trip[] =>
  trips.flatMap((each, trip) => {
    const changed = each.stops.map((own, stop) => change(own, { trip, stop }));
    const stops = changed.filter((stop) => stop !== null);
    if (stops.length === 0) return [];
    let { driving, km } = each;
    for (const gone of each.stops.filter((_, k) => changed[k] === null)) {
      driving = Math.max(0, exactTime(driving - gone.driving));
      km &&= Math.max(0, denoise(km - (gone.km ?? 0)));
    }
    return [{ ...each, stops, driving, km }];
  });
