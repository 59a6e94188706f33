/** A schedule's tours as the map shows them, whatever the camera: each vehicle's colour, stops and drives. */
import { numberedStops, type DayStop } from '../fleet/numbered-stops';
import type { Schedule, ScheduledVehicle, Trip } from '../plan/schedule';
import { isLocated, numberOf } from '../problem/entries';
import type { PlaceRef, Problem } from '../problem/problem';
import { lineAt, positionsOn, wayNumbers, type DrivenPaths } from '../roads/picture';
import { NO_PROJECTED_WAY, projectedWay, type ProjectedWay } from './projected-ways';
import type { Position } from './projection';
import { vehicleColours, type VehicleColour } from './vehicle-colours';

export interface MapDrive {
  readonly from: PlaceRef;
  readonly to: PlaceRef;
  /** The path along the roads. Empty for a straight line. */
  readonly way: ProjectedWay;
  /** The stop that the drive leads to or, on the way back, comes from. */
  readonly stop: DayStop;
  readonly isLast: boolean;
}

export interface MapTour {
  readonly vehicle: ScheduledVehicle;
  readonly colour: VehicleColour;
  readonly stops: readonly DayStop[];
  readonly drives: readonly MapDrive[];
}

/** What is shown alone: a vehicle, or one of its trips. */
export interface TourChoice {
  readonly vehicle: ScheduledVehicle;
  readonly trip?: Trip | null;
}

interface TourOptions {
  readonly meridian: number;
  readonly ways?: DrivenPaths | null;
  readonly alone?: TourChoice | null;
  /** Only the trips that carry this product are shown. Null shows all. */
  readonly product: number | null;
}

const carries = ({ stops }: Trip, product: number | null): boolean =>
  product === null || stops.some(({ loads }) => loads.some((load) => load.product === product));

/** The places of a trip in the order driven, from the depot to the depot. */
function placesOf(depot: number, { stops }: Trip): PlaceRef[] {
  const home: PlaceRef = { side: 'suppliers', index: depot };
  return [home, ...stops.map(({ to }): PlaceRef => ({ side: 'consumers', index: to })), home];
}

export function mapTours(
  problem: Problem,
  schedule: Schedule,
  { meridian, ways, alone, product }: TourOptions,
): MapTour[] {
  const colours = vehicleColours(problem, schedule);
  const numberOfWay = wayNumbers(problem, ways);
  const drivesOf = (vehicle: ScheduledVehicle, trip: Trip): MapDrive[] => {
    const stops = numberedStops(vehicle).filter((stop) => stop.trip === trip);
    return placesOf(vehicle.depot, trip).flatMap((to, k, places) => {
      if (k === 0) return [];
      const from = places[k - 1];
      const index = numberOfWay(from, to);
      return {
        from,
        to,
        way: ways && index !== undefined ? projectedWay(ways.lines, index, meridian) : NO_PROJECTED_WAY,
        stop: stops[Math.min(k, stops.length) - 1],
        isLast: stops.at(k - 1)?.arrival === schedule.completionTime,
      };
    });
  };
  return schedule.vehicles.flatMap((vehicle, k) => {
    if (alone && alone.vehicle !== vehicle) return [];
    const trips = alone?.trip ? [alone.trip] : vehicle.trips.filter((trip) => carries(trip, product));
    return {
      vehicle,
      colour: colours[k],
      stops: numberedStops(vehicle).filter(({ trip }) => trips.includes(trip)),
      drives: trips.flatMap((trip) => drivesOf(vehicle, trip)),
    };
  });
}

/**
 * A function from a trip to the positions along it, from the depot to the depot: along the roads where they are
 * known, and else straight. A place without coordinates is left out.
 */
export function tripPathFinder(
  problem: Problem,
  ways?: DrivenPaths | null,
): (depot: number, trip: Trip) => Position[] {
  const numberOfWay = wayNumbers(problem, ways);
  return (depot, trip) =>
    placesOf(depot, trip).flatMap((to, k, places) => {
      const place = problem[to.side][to.index];
      if (!isLocated(place)) return [];
      const index = k > 0 ? numberOfWay(places[k - 1], to) : undefined;
      return [
        ...(ways && index !== undefined ? positionsOn(lineAt(ways.lines, index)) : []),
        { latitude: numberOf(place.latitude), longitude: numberOf(place.longitude) },
      ];
    });
}
