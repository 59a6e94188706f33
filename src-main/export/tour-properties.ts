/** The properties of a trip and of a stop in GeoJSON. Scripts read them, so they may be added to but never changed. */
import { lateBy, loadsOf, type NumberedStop, type NumberedTrip } from '@shared/fleet/trip-figures';
import { driverOf, listedName } from '@shared/fleet/wording';
import { hasNamedProducts } from '@shared/plan/product-wording';
import type { StopLoad } from '@shared/plan/schedule';
import { fixedName, fixedProductName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { outwardTime, outwardUnit } from '@shared/values/times';

const whose = (problem: Problem, { vehicle, number }: NumberedTrip): object => ({
  from: fixedName(problem, 'suppliers', vehicle.depot),
  truck: vehicle.number,
  vehicle: listedName(problem, vehicle),
  driver: driverOf(problem, vehicle),
  trip: number,
});

const carrying = (problem: Problem, loads: readonly StopLoad[]): object => ({
  quantity: exactSum(loads.map(({ quantity }) => quantity)),
  loads: loads.map(({ product, quantity }) => ({
    goods: hasNamedProducts(problem) ? fixedProductName(problem, product) : null,
    quantity,
  })),
});

const timed = ({ settings: { timeFormat } }: Problem, times: Record<string, number>): object => ({
  ...Object.fromEntries(Object.entries(times).map(([key, time]) => [key, outwardTime(time, timeFormat)])),
  timeUnit: outwardUnit(timeFormat),
});

export function tripProperties(problem: Problem, tour: NumberedTrip): object {
  const { start, departure, back, driving, km, stops } = tour.trip;
  return {
    kind: 'trip',
    ...whose(problem, tour),
    stops: stops.length,
    ...carrying(problem, loadsOf(stops)),
    ...timed(problem, { start, departure, back, driving }),
    km,
  };
}

export function stopProperties(problem: Problem, tour: NumberedTrip, stop: NumberedStop): object {
  const { number, to, loads, arrival, leaves, wait } = stop;
  return {
    kind: 'stop',
    ...whose(problem, tour),
    stop: number,
    to: fixedName(problem, 'consumers', to),
    ...carrying(problem, loads),
    ...timed(problem, { arrival, leaves, wait, late: lateBy(problem, stop) }),
  };
}
