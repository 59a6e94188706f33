/**
 * A vehicle's day is one linked list of visits: its start, then for each trip a loading and the stops, and its end.
 * Each visit holds its times, so that a new stop between two visits is judged without driving the day again.
 */
import { depots, fleetFigures, NO_WAY, products } from './day';

export const AT_DEPOT = -1;

/** A stop with any pin is never taken out. From `TRIP_PIN` up, its trip takes no other stop and no more load. */
export const NO_PIN = 0;
export const TRIP_PIN = 2;

export class Visit {
  node: i32 = 0;
  /** `AT_DEPOT` for a loading, a start or an end. */
  consumer: i32 = AT_DEPOT;
  previous: Visit = changetype<Visit>(0);
  next: Visit = changetype<Visit>(0);
  trip: KernelTrip = changetype<KernelTrip>(0);
  /** The stop's position among its consumer's stops. */
  position: i32 = 0;
  /** The driving time from the previous visit. */
  drive: f64 = 0;
  /** When the work here begins, which is after any wait, and when it ends. */
  arrival: f64 = 0;
  leaves: f64 = 0;
  wait: f64 = 0;
  /** The waits here and at all later visits, which absorb a delay. */
  waitsAhead: f64 = 0;
  /** How much later the vehicle could get here before this or a later stop is later than it is due. */
  slack: f64 = NO_WAY;
  opens: f64 = 0;
  due: f64 = NO_WAY;
  duration: f64 = 0;
  /** How long after its due time the stop is made. */
  late: f64 = 0;
  pin: i32 = NO_PIN;
  upheaval: f64 = 0;
  volume: f64 = 0;
  loads: StaticArray<f64> = new StaticArray<f64>(products);
}

export class KernelTrip {
  vehicle: KernelVehicle = changetype<KernelVehicle>(0);
  loading: Visit = changetype<Visit>(0);
  /** The trip's position among its depot's trips. */
  position: i32 = 0;
  stops: i32 = 0;
  /** The room that is left. */
  room: f64 = 0;
  /** The last pass over the trips that met this one, so that no pass takes it twice. */
  pass: i64 = 0;
}

export class KernelVehicle {
  readonly start: Visit = new Visit();
  readonly end: Visit = new Visit();
  trips: i32 = 0;
  /** The last arrival at a consumer, or 0 with no trips. */
  finish: f64 = 0;
  /** The finish before the pending change, if the vehicle is part of that change. */
  keptFinish: f64 = 0;
  isChanged: bool = false;
  isStale: bool = false;
  /** Whether the vehicle's day may differ from its day in the best schedule. */
  hasLeftBest: bool = false;
  /** The vehicle's day in the best schedule, as `best.ts` writes it. */
  readonly bestDay: Array<f64> = new Array<f64>();

  constructor(
    public readonly fleet: KernelFleet,
    public readonly depot: i32,
    public readonly number: i32,
  ) {}
}

/** Like vehicles. Each is made when it is first needed, as there may be any number of them. */
export class KernelFleet {
  readonly vehicles: Array<KernelVehicle> = new Array<KernelVehicle>();
  /** No vehicle before this one is idle. */
  firstIdle: i32 = 0;

  constructor(
    public readonly index: i32,
    public readonly depot: i32,
    public readonly capacity: f64,
    public readonly start: f64,
    public readonly end: f64,
    public readonly count: f64,
  ) {}
}

export const fleets = new Array<KernelFleet>();
export const fleetsAt = new Array<Array<KernelFleet>>();
export const vehicles = new Array<KernelVehicle>();
export let largestCapacity: f64 = 0;

export function makeFleets(): void {
  const figures = fleetFigures;
  for (let depot = 0; depot < depots; depot++) fleetsAt.push(new Array<KernelFleet>());
  for (let at = 0; at < figures.length; at += 5) {
    const depot = i32(figures[at]);
    const fleet = new KernelFleet(
      fleets.length,
      depot,
      figures[at + 1],
      figures[at + 2],
      figures[at + 3],
      figures[at + 4],
    );
    fleets.push(fleet);
    fleetsAt[depot].push(fleet);
    largestCapacity = max(largestCapacity, fleet.capacity);
  }
}

/** Every vehicle must be idle. */
export function forgetVehicles(): void {
  vehicles.length = 0;
  for (let k = 0; k < fleets.length; k++) {
    fleets[k].vehicles.length = 0;
    fleets[k].firstIdle = 0;
  }
}

/** A vehicle of the fleet with no trips, or null if all are in use. */
export function idleVehicle(fleet: KernelFleet): KernelVehicle | null {
  const own = fleet.vehicles;
  while (fleet.firstIdle < own.length && own[fleet.firstIdle].trips > 0) fleet.firstIdle++;
  if (fleet.firstIdle < own.length) return own[fleet.firstIdle];
  return f64(own.length) < fleet.count ? addVehicle(fleet) : null;
}

function addVehicle(fleet: KernelFleet): KernelVehicle {
  const vehicle = new KernelVehicle(fleet, fleet.depot, fleet.vehicles.length);
  vehicle.start.node = fleet.depot;
  vehicle.start.next = vehicle.end;
  vehicle.start.leaves = fleet.start;
  vehicle.end.node = fleet.depot;
  vehicle.end.previous = vehicle.start;
  vehicle.end.arrival = fleet.start;
  fleet.vehicles.push(vehicle);
  vehicles.push(vehicle);
  return vehicle;
}

/** The visit at the depot that ends the trip: the next trip's loading, or the vehicle's end. */
export function visitAfter(trip: KernelTrip): Visit {
  let visit = trip.loading.next;
  while (visit.consumer !== AT_DEPOT) visit = visit.next;
  return visit;
}

export function stopAt(trip: KernelTrip, position: i32): Visit {
  let stop = trip.loading.next;
  for (let k = 0; k < position; k++) stop = stop.next;
  return stop;
}
