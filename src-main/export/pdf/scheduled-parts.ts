/** Picks out of a schedule what belongs on one place's sheet. */
import { groupedBy } from '@shared/arrays';
import { vehicleKey } from '@shared/own-schedule/addresses';
import type { DriverChanges } from '@shared/own-schedule/driver-changes';
import { stopsOf, type ListedStop, type Schedule, type ScheduleFault } from '@shared/plan/schedule';
import type { Side } from '@shared/problem/fields';
import type { Report } from '../report';
import { faultsIn, loadsAt } from './notices';

export interface ScheduledPart {
  readonly stops: readonly ListedStop[];
  readonly faults: readonly ScheduleFault[];
  readonly revisions: readonly DriverChanges[];
  /** The stops are only those of the vehicles whose day has changed. */
  readonly isLimited: boolean;
}

export function scheduledParts(
  report: Report,
  schedule: Schedule,
  side: Side,
  revisions: readonly DriverChanges[],
  isLimited: boolean,
): (place: number) => ScheduledPart {
  const faults = faultsIn(report);
  const revised = new Set(revisions.map(({ vehicle }) => vehicleKey(vehicle)));
  const stopsAt = groupedBy(
    stopsOf(schedule).filter(({ vehicle }) => !isLimited || revised.has(vehicleKey(vehicle))),
    ({ from, to }) => (side === 'suppliers' ? from : to),
  );
  return (place) => {
    const stops = stopsAt.get(place) ?? [];
    // A depot must know of each fault in what it loads. A consumer need know only of one in what it gets.
    const concerns = ({ vehicle, depot, consumer }: ScheduleFault): boolean => {
      if (side === 'consumers') return consumer === place;
      if (vehicle !== undefined) return stops.some((stop) => stop.vehicle === schedule.vehicles[vehicle]);
      return depot === undefined ? stops.some(({ to }) => to === consumer) : depot === place;
    };
    return {
      stops,
      faults: faults.filter(concerns),
      revisions: revisions.filter(({ vehicle }) => loadsAt(report, vehicle, place)),
      isLimited,
    };
  };
}
