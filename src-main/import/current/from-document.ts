/** Takes the schedule of a saved document for a current one. Places, products and vehicles are matched by name. */
import { Refusal } from '@shared/errors';
import { fixedVehicleName } from '@shared/fleet/vehicles';
import { truckName } from '@shared/fleet/wording';
import type { CurrentTrip, CurrentVehicle, StatedTimes } from '@shared/import/current-schedule';
import { ImportRefusal } from '@shared/import/fault-groups';
import { say } from '@shared/messages/say';
import type { VehicleRef } from '@shared/own-schedule/addresses';
import { hasNamedProducts } from '@shared/plan/product-wording';
import type { Trip } from '@shared/plan/schedule';
import type { Problem, Settings } from '@shared/problem/problem';
import { namesOf } from '@shared/update/matching';
import type { Named } from '@shared/update/update';
import { saidAt } from '../sheets/sheet';
import type { Known } from './known';
import { timeConverter } from './other-times';

export interface SavedSource {
  readonly file: string;
  readonly saved: Problem;
}

export function vehiclesOfDocument({ file, saved }: SavedSource, known: Known): CurrentVehicle[] {
  const days = saved.schedule?.vehicles ?? [];
  if (days.length === 0) throw new Refusal(say('current.noneInDocument', { file }));
  const unknown = new Set<string>();
  const finder = (kind: Named): ((index: number) => number) => {
    const names = namesOf(saved, kind);
    return (index) => {
      const found = known.find(kind, names[index]);
      if (found === undefined) unknown.add(known.sayUnknown(kind, names[index]));
      return found ?? 0;
    };
  };
  const depotOf = finder('suppliers');
  const consumerOf = finder('consumers');
  const isOneProduct =
    [saved, known.problem].every(({ products }) => products.length === 1) &&
    (known.takesAnyProduct || !hasNamedProducts(saved));
  const productOf = isOneProduct ? () => 0 : finder('products');
  const vehicleOf = (vehicle: VehicleRef): VehicleRef => {
    const { position, number, depot } = vehicle;
    if (position === undefined && !known.isListed) return { depot: depotOf(depot), number };
    const name = position === undefined ? truckName(saved, vehicle) : fixedVehicleName(saved, position);
    const found = known.isListed ? known.vehicle(name) : undefined;
    if (!found) unknown.add(known.sayUnknown('vehicles', name));
    return found ?? vehicle;
  };
  const tripOf = (trip: Trip): CurrentTrip => ({
    stops: trip.stops
      .map(({ to, loads, isPinned }) => ({
        to: consumerOf(to),
        loads: loads
          .map(({ product, quantity }) => ({ product: productOf(product), quantity }))
          .filter(({ product }) => !known.problem.products[product].off)
          .sort((a, b) => a.product - b.product),
        ...(isPinned && { isPinned }),
      }))
      .filter(({ loads }) => loads.length > 0),
    ...(trip.isPinned && { isPinned: true }),
    stated: statedTimes(trip, saved.settings, known.problem.settings),
  });
  const vehicles = days.map((day) => ({
    ...vehicleOf(day),
    trips: day.trips.map(tripOf).filter(({ stops }) => stops.length > 0),
  }));
  if (unknown.size > 0)
    throw new ImportRefusal([...unknown].map((fault) => ({ message: saidAt(file, fault), mendable: false })));
  return vehicles.filter(({ trips }) => trips.length > 0);
}

function statedTimes(
  { start, departure, stops, back }: Trip,
  from: Settings,
  to: Settings,
): StatedTimes | undefined {
  const convert = timeConverter(from, to);
  return (
    convert && {
      start: convert(start),
      departure: convert(departure),
      arrivals: stops.map(({ arrival }) => convert(arrival)),
      back: convert(back),
    }
  );
}
