/** A schedule as a table: a row for each stop and product. */
import { lateBy, numberedTrips, type NumberedStop } from '@shared/fleet/trip-figures';
import { driverOf, listedName } from '@shared/fleet/wording';
import { hasNamedProducts } from '@shared/plan/product-wording';
import { stopsOf, type ListedStop, type Schedule } from '@shared/plan/schedule';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import { productName, placeName } from '@shared/problem/names';
import { hasVehicleList } from '@shared/problem/vehicles';
import type { Report } from './report';
import type { NamedTable, TableCell } from './table-cells';

const MOMENTS = ['start', 'departure', 'arrival', 'back'] as const;

export type Moment = (typeof MOMENTS)[number];

/** A time of a stop: the arrival is the stop's own, and the other times are its trip's. */
export const timeAt = (stop: Pick<ListedStop, 'arrival' | 'trip'>, moment: Moment): number =>
  moment === 'arrival' ? stop.arrival : stop.trip[moment];

/** The columns that only tours and waiting call for. `driving` and `km` are from the place before. */
const STOP_HEADINGS = ['stop', 'wait', 'leaves', 'late by', 'driving', 'km'];

/** The list of stops. Scripts read its columns, so a new column may only be added at the end. */
export function tripTable({ problem, datedClockAt }: Report, schedule: Schedule): NamedTable {
  const hasProduct = hasNamedProducts(problem);
  const isListed = hasVehicleList(problem);
  const hasStopColumns = schedule.tours || stopsOf(schedule).some(({ wait }) => wait > 0);
  const stopCells = (stop: NumberedStop): TableCell[] => [
    stop.number,
    ...[stop.wait, stop.leaves, lateBy(problem, stop), stop.driving].map((time) => ({ time })),
    stop.km,
    ...(datedClockAt ? [datedClockAt(stop.leaves)] : []),
  ];
  const rows = schedule.vehicles.flatMap(numberedTrips).flatMap(({ vehicle, trip, number, stops }) =>
    stops.flatMap((stop) => {
      const times = MOMENTS.map((moment) => timeAt({ ...stop, trip }, moment));
      return stop.loads.map(({ product, quantity }) => [
        placeName(problem, 'suppliers', vehicle.depot),
        vehicle.number,
        number,
        placeName(problem, 'consumers', stop.to),
        hasProduct ? productName(problem, product) : null,
        quantity,
        ...times.map((time) => ({ time })),
        stop.isLate ? 'yes' : null,
        ...(datedClockAt ? times.map(datedClockAt) : []),
        ...(isListed ? [listedName(problem, vehicle), driverOf(problem, vehicle)] : []),
        ...(hasStopColumns ? stopCells(stop) : []),
      ]);
    }),
  );
  const header = [
    'from',
    'truck',
    'trip',
    'to',
    'goods',
    'quantity',
    ...MOMENTS,
    'late',
    ...(datedClockAt ? MOMENTS.map((moment) => `${moment} clock`) : []),
    ...(isListed ? ['vehicle', 'driver'] : []),
    ...(hasStopColumns ? [...STOP_HEADINGS, ...(datedClockAt ? ['leaves clock'] : [])] : []),
  ];
  return { name: PLAN_SHEETS[3], rows: [header, ...rows] };
}
