/** A schedule as a table: a row for each stop and product. */
import { driverOf, listedName } from '@shared/fleet/wording';
import { hasNamedProducts } from '@shared/plan/product-wording';
import { stopsOfVehicle, type ListedStop, type Schedule } from '@shared/plan/schedule';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import { productName, placeName } from '@shared/problem/names';
import { hasVehicleList } from '@shared/problem/vehicles';
import type { Report } from './report';
import type { NamedTable } from './table-cells';

const MOMENTS = ['start', 'departure', 'arrival', 'back'] as const;

export type Moment = (typeof MOMENTS)[number];

/** A time of a stop: the arrival is the stop's own, and the other times are its trip's. */
export const timeAt = (stop: ListedStop, moment: Moment): number =>
  moment === 'arrival' ? stop.arrival : stop.trip[moment];

/** The list of stops. Scripts read its columns, so a new column may only be added at the end. */
export function tripTable({ problem, datedClockAt }: Report, schedule: Schedule): NamedTable {
  const hasProduct = hasNamedProducts(problem);
  const isListed = hasVehicleList(problem);
  const rows = schedule.vehicles.flatMap((vehicle) => {
    const tripNumbers = new Map(vehicle.trips.map((trip, k) => [trip, k + 1]));
    return stopsOfVehicle(vehicle).flatMap((stop) =>
      stop.loads.map(({ product, quantity }) => [
        placeName(problem, 'suppliers', vehicle.depot),
        vehicle.number,
        tripNumbers.get(stop.trip) ?? null,
        placeName(problem, 'consumers', stop.to),
        hasProduct ? productName(problem, product) : null,
        quantity,
        ...MOMENTS.map((moment) => ({ time: timeAt(stop, moment) })),
        stop.isLate ? 'yes' : null,
        ...(datedClockAt ? MOMENTS.map((moment) => datedClockAt(timeAt(stop, moment))) : []),
        ...(isListed ? [listedName(problem, vehicle), driverOf(problem, vehicle)] : []),
      ]),
    );
  });
  const clocks = datedClockAt ? MOMENTS.map((moment) => `${moment} clock`) : [];
  const header = [
    'from',
    'truck',
    'trip',
    'to',
    'goods',
    'quantity',
    ...MOMENTS,
    'late',
    ...clocks,
    ...(isListed ? ['vehicle', 'driver'] : []),
  ];
  return { name: PLAN_SHEETS[3], rows: [header, ...rows] };
}
