/**
 * What a schedule leaves out of what it was given. The search knows only like vehicles at a depot, one unloading
 * time, and no shifts or opening times. A dispatcher must not find that out on the road.
 */
import { listed, say } from '../messages/say';
import { stopsOfVehicle, type ListedStop, type Schedule, type ScheduledVehicle } from '../plan/schedule';
import { numberOf } from '../problem/entries';
import { placeName } from '../problem/names';
import { valueAt, type Problem } from '../problem/problem';
import { depotFleets } from './fleet';
import { shiftOf, vehicleName } from './vehicles';

export interface NotKept {
  /** Scripts read these words in the JSON. */
  readonly what: 'capacities' | 'shifts' | 'opens' | 'unloading';
  /** The depots, vehicles or consumers that are affected. Empty if the schedule happens to break no such limit. */
  readonly names: readonly string[];
}

const isEarly = (problem: Problem, { to, arrival }: ListedStop): boolean =>
  arrival < valueAt(problem, 'opens', to);

function isOutsideShift(problem: Problem, { position, trips }: ScheduledVehicle): boolean {
  const shift = shiftOf(problem, position);
  return trips.some(({ start, back }) => start < shift.start || back > shift.end);
}

/** The depots whose vehicles are not all of one capacity. */
export const mixedDepots = (problem: Problem): number[] =>
  depotFleets(problem).flatMap(({ listed: positions, size }, from) =>
    !problem.suppliers[from].off && positions.some((at) => numberOf(problem.vehicles?.[at].capacity) > size)
      ? [from]
      : [],
  );

/** Pass the stops of one sheet to learn only what bears on that sheet. */
export function notKeptAt(problem: Problem, stops: readonly ListedStop[]): NotKept[] {
  const vehicles = [...new Set(stops.map(({ vehicle }) => vehicle))];
  const depots = new Set(vehicles.map(({ depot }) => depot));
  const consumersAt = (some: readonly ListedStop[]): string[] =>
    [...new Set(some.map(({ to }) => to))].map((to) => placeName(problem, 'consumers', to));
  const mixed = mixedDepots(problem).filter((from) => depots.has(from));
  const usual = problem.settings.unloading ?? 0;
  const unusual = stops.filter(({ to }) => Math.abs(valueAt(problem, 'unloading', to) - usual) > 0);
  const hasShifts = vehicles.some(({ position }) => {
    const { start, end } = shiftOf(problem, position);
    return start > 0 || end >= 0;
  });
  const found: (NotKept | false)[] = [
    hasShifts && {
      what: 'shifts',
      names: vehicles
        .filter((vehicle) => isOutsideShift(problem, vehicle))
        .map(({ position = 0 }) => vehicleName(problem, position)),
    },
    stops.some(({ to }) => valueAt(problem, 'opens', to) > 0) && {
      what: 'opens',
      names: consumersAt(stops.filter((stop) => isEarly(problem, stop))),
    },
    unusual.length > 0 && { what: 'unloading', names: consumersAt(unusual) },
    mixed.length > 0 && {
      what: 'capacities',
      names: mixed.map((from) => placeName(problem, 'suppliers', from)),
    },
  ];
  return found.filter((each) => each !== false);
}

export const notKept = (problem: Problem, { vehicles }: Schedule): NotKept[] =>
  notKeptAt(problem, vehicles.flatMap(stopsOfVehicle));

export const sayNotKept = ({ what, names }: NotKept): string =>
  say(`fleet.notKept.${what}`, { names: listed(names), count: names.length });
