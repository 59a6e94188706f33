/** Starts the list of vehicles, from the like trucks that the suppliers have. */
import { depotFleets, type DepotFleet } from '@shared/fleet/fleet';
import { vehiclesEdit } from '@shared/fleet/vehicle-edits';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { cellsEdit, settingsEdit, type Edit } from '@shared/problem/edits';
import { fixedName, placeName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList, type Vehicle } from '@shared/problem/vehicles';
import { cursor } from '../grid/cursor.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import { showTab } from './view-actions';

function likeVehicles(problem: Problem, from: number, { count, size }: DepotFleet): Vehicle[] {
  const capacity = problem.bad.truckSize?.get(from) ?? size;
  return Array.from({ length: count }, (_, k) => ({
    name: `${placeName(problem, 'suppliers', from)} ${k + 1}`,
    off: false,
    depot: fixedName(problem, 'suppliers', from),
    ...(capacity !== Infinity && { capacity }),
  }));
}

/** The list is then the whole fleet, so the numbers and sizes that it replaces are cleared. */
export function listingEdits(problem: Problem): Edit[] {
  const fleets = depotFleets(problem);
  const counted = [...fleets.keys()].filter((from) => fleets[from].count <= LIMITS.trucks);
  const vehicles = counted.flatMap((from) => likeVehicles(problem, from, fleets[from]));
  if (vehicles.length === 0) return [];
  const emptied = counted.map((from) => [from, NaN] as const);
  return [
    vehiclesEdit(vehicles),
    cellsEdit('trucks', emptied),
    cellsEdit('truckSize', emptied),
    settingsEdit(problem, { truckSize: undefined }),
  ];
}

export function listVehicles(): void {
  const edits = hasVehicleList(doc.problem) ? [] : listingEdits(doc.problem);
  doc.change(edits);
  if (!doc.problem.vehicles) view.ask(['vehicles'], true);
  showTab('vehicles');
  cursor.moveTo({ row: 1, column: 0 });
  if (edits.length > 0) app.say(say('vehicleList.fromTrucks', { count: doc.problem.vehicles?.length ?? 0 }));
}
