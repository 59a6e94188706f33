/** The table with which a schedule's report opens: a line for each vehicle. */
import { drivenBy, loadsOf, stopCount, workingDay } from '@shared/fleet/trip-figures';
import { vehicleName } from '@shared/fleet/vehicles';
import { driverOf, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { kmInColumn } from '@shared/plan/itinerary-wording';
import { sayTotals } from '@shared/plan/product-wording';
import type { Schedule, ScheduledVehicle } from '@shared/plan/schedule';
import { saySpan } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { showNumber } from '@shared/values/shown-numbers';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { timeInColumn, timeTitle } from './hours';
import { GREY, printable, sectionTitle, table, type PdfColumn } from './page';

interface VehicleColumn extends PdfColumn {
  readonly cell: (vehicle: ScheduledVehicle) => string | Content;
}

const figure = (title: string, width: number, cell: VehicleColumn['cell']): VehicleColumn => ({
  title,
  width,
  right: true,
  cell,
});

export function vehicleLines(report: Report, { vehicles, totalKm }: Schedule, width: number): Content[] {
  if (vehicles.length === 0) return [];
  const { problem } = report;
  const hasDepots = vehicles.some(({ depot }) => depot !== vehicles[0].depot);
  const nameCell = (vehicle: ScheduledVehicle): string | Content => {
    if (vehicle.position === undefined) return printable(truckName(problem, vehicle));
    const depot = hasDepots ? ` · ${printable(placeName(problem, 'suppliers', vehicle.depot))}` : '';
    return { text: [printable(vehicleName(problem, vehicle.position)), { text: depot, color: GREY }] };
  };
  const driver: VehicleColumn = {
    title: say('fleet.sheet.driver'),
    cell: (vehicle) => printable(driverOf(problem, vehicle) ?? ''),
  };
  const columns: VehicleColumn[] = [
    { title: say('fleet.heading.truck'), cell: nameCell },
    ...(vehicles.some((vehicle) => driverOf(problem, vehicle)) ? [driver] : []),
    figure(say('fleet.trips'), 26, ({ trips }) => showNumber(trips.length)),
    figure(say('fleet.stops'), 26, (vehicle) => showNumber(stopCount({ vehicles: [vehicle] }))),
    figure(say('plan.load'), hasSeveralProducts(problem) ? 100 : 56, ({ trips }) =>
      printable(sayTotals(problem, loadsOf(trips.flatMap(({ stops }) => stops)))),
    ),
    totalKm === null
      ? figure(say('fleet.drivingTime'), 56, (vehicle) => saySpan(problem, drivenBy(vehicle).driving))
      : figure(say('trip.kmHeading'), 36, (vehicle) => kmInColumn(drivenBy(vehicle).km)),
    ...(['start', 'back'] as const).map((moment) =>
      figure(timeTitle(report, moment), 46, (vehicle) => timeInColumn(report, workingDay(vehicle)[moment])),
    ),
  ];
  const rows = vehicles.map((vehicle) => columns.map(({ cell }) => cell(vehicle)));
  return [table(width, columns, rows, { caption: sectionTitle(say('fleet.report.vehicles')) })];
}
