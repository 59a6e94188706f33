/** The openings found for the order in hand, and the choice among them. An opening may take only part of the order. */
import { NO_WAY } from './day';
import { spend } from './effort';
import { fill, orderVolume } from './order';
import { KernelTrip, KernelVehicle, Visit } from './vehicles';

export class Opening {
  cost: f64 = 0;
  volume: f64 = 0;
  vehicle: KernelVehicle = changetype<KernelVehicle>(0);
  /** Null for a new trip. */
  trip: KernelTrip | null = null;
  /** The visit before which the stop or the new trip goes, or the stop that takes more. */
  visit: Visit = changetype<Visit>(0);
  isTopUp: bool = false;
}

const MOST_PARTS = 8;

const whole = new Opening();
const parts = new Array<Opening>();
let partCount = 0;
/** An opening that costs as much as the best for the whole order is of no use. */
export let costToBeat: f64 = Infinity;

export function clearOpenings(): void {
  costToBeat = Infinity;
  partCount = 0;
}

export function offerOpening(
  cost: f64,
  volume: f64,
  vehicle: KernelVehicle,
  trip: KernelTrip | null,
  visit: Visit,
  isTopUp: bool,
): void {
  const opening = volume === orderVolume ? whole : slotFor(cost / volume);
  if (!opening) return;
  if (opening === whole) costToBeat = cost;
  opening.cost = cost;
  opening.volume = volume;
  opening.vehicle = vehicle;
  opening.trip = trip;
  opening.visit = visit;
  opening.isTopUp = isTopUp;
}

/** Of the openings for a part, those that cost least for each unit are kept. */
function slotFor(unitCost: f64): Opening | null {
  if (partCount < MOST_PARTS) {
    if (partCount === parts.length) parts.push(new Opening());
    partCount++;
    return parts[partCount - 1];
  }
  let dearest = parts[0];
  for (let k = 1; k < MOST_PARTS; k++)
    if (parts[k].cost * dearest.volume > dearest.cost * parts[k].volume) dearest = parts[k];
  spend(MOST_PARTS);
  return unitCost * dearest.volume < dearest.cost ? dearest : null;
}

/** The opening that costs least together with the rest of the order, or null if there is none. */
export function bestOpening(): Opening | null {
  let best: Opening | null = costToBeat < Infinity ? whole : null;
  let least = costToBeat;
  for (let k = 0; k < partCount; k++) {
    const part = parts[k];
    if (part.cost >= least) continue;
    const total = part.cost + min(costToBeat, costOfRest(part));
    if (total >= least) continue;
    best = part;
    least = total;
  }
  return best;
}

/** About what the rest of the order would cost, going by the other openings. */
function costOfRest(taken: Opening): f64 {
  const rest = orderVolume - taken.volume;
  let least = NO_WAY * rest;
  for (let k = 0; k < partCount; k++) {
    const other = parts[k];
    const isNewTrip = other.trip === null;
    if (!isNewTrip && (other === taken || other.volume < rest)) continue;
    const depot = other.vehicle.depot;
    const available = fill(depot, Infinity) - (depot === taken.vehicle.depot ? taken.volume : 0);
    if (available <= 0) continue;
    least = min(least, other.cost * ceil(rest / min(other.volume, available)));
  }
  spend(2 * partCount);
  return least;
}
