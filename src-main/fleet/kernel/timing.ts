/** Works out the times of a vehicle's visits. Each visit is made as early as it can be. */
import { groupOf, groups, hasHours } from './day';
import { spend } from './effort';
import { setLate } from './ledger';
import { AT_DEPOT, KernelVehicle, Visit } from './vehicles';

/** Each priority's arrivals count this much less than those of the priority before. */
const NEXT_PRIORITY = 1e-3;

let urgencyWeights = new StaticArray<f64>(0);

export function weighPriorities(): void {
  urgencyWeights = new StaticArray<f64>(groups);
  // The last priority has no weight, so a day with one priority has no urgency.
  for (let group = 0; group < groups - 1; group++)
    urgencyWeights[group] = Math.pow(NEXT_PRIORITY, f64(group));
}

export function urgencyWeightOf(consumer: i32): f64 {
  return urgencyWeights[i32(groupOf[consumer])];
}

/** The visits before `first` must have their times already. */
export function retimeFrom(vehicle: KernelVehicle, first: Visit): void {
  const end = vehicle.end;
  let clock = first.previous.leaves;
  let count = 2;
  if (hasHours)
    for (let visit = first; visit !== end; visit = visit.next) {
      const reached = clock + visit.drive;
      const arrival = reached > visit.opens ? reached : visit.opens;
      visit.wait = arrival - reached;
      visit.arrival = arrival;
      clock = arrival + visit.duration;
      visit.leaves = clock;
      if (arrival > visit.due) setLate(visit, arrival - visit.due);
      else if (visit.late > 0) setLate(visit, 0);
      count++;
    }
  else
    for (let visit = first; visit !== end; visit = visit.next) {
      visit.arrival = clock + visit.drive;
      clock = visit.arrival + visit.duration;
      visit.leaves = clock;
      count++;
    }
  end.arrival = clock + end.drive;
  vehicle.finish = vehicle.trips > 0 ? end.previous.arrival : 0;
  spend(count);
  if (hasHours) findSlack(vehicle);
}

/** Savelsbergh's forward time slack (1992). */
function findSlack(vehicle: KernelVehicle): void {
  let slack = vehicle.end.slack;
  let waits: f64 = 0;
  let count = 0;
  for (let visit = vehicle.end.previous; visit !== vehicle.start; visit = visit.previous) {
    const own = visit.due + visit.late - visit.arrival;
    slack = visit.wait + (own < slack ? own : slack);
    waits += visit.wait;
    visit.slack = slack;
    visit.waitsAhead = waits;
    count++;
  }
  spend(count);
}

export function urgencyOf(vehicle: KernelVehicle): f64 {
  let urgency: f64 = 0;
  for (let visit = vehicle.start.next; visit !== vehicle.end; visit = visit.next) {
    if (visit.consumer !== AT_DEPOT) urgency += visit.arrival * urgencyWeightOf(visit.consumer);
    spend(1);
  }
  return urgency;
}
