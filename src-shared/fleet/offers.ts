/** Changes that Soonest offers for a schedule, and what taking one does to the problem. */
import type { Schedule } from '../plan/schedule';
import { cellsEdit, settingsEdit, type Edit } from '../problem/edits';
import { valueAt, type Aim, type Problem } from '../problem/problem';
import { hasVehicleList } from '../problem/vehicles';
import { hasFleet } from './fleet';
import { canHaveTours, tooLargeForTours } from './tours';
import { vehiclesEdit, withExtraVehicle, withLongerShifts } from './vehicle-edits';

export type FleetChange =
  | { readonly kind: 'tours' }
  | { readonly kind: 'aim'; readonly aim: Aim }
  | { readonly kind: 'vehicle'; readonly depot: number }
  | { readonly kind: 'shifts'; readonly longer: number };

/** What a schedule achieves, without its trips. */
export interface ScheduleOutcome extends Pick<Schedule, 'completionTime' | 'totalDriving' | 'totalKm'> {
  /** How many consumers go short for want of a vehicle, and how many get something late. */
  readonly withoutRoom: number;
  readonly late: number;
}

/** A change, and what scheduling afresh with it gave. */
export type FleetOffer = FleetChange & {
  readonly outcome: ScheduleOutcome;
  /** Whether the change delivers some of what no vehicle had room for. */
  readonly makesRoom: boolean;
};

export interface FleetOffers {
  readonly found: readonly FleetOffer[];
  readonly isDone: boolean;
  /** Whether one more vehicle was tried at every depot. */
  readonly exhaustive: boolean;
}

export function offerEdits(problem: Problem, change: FleetChange): Edit[] {
  switch (change.kind) {
    case 'tours':
      return [settingsEdit(problem, { tours: true })];
    case 'aim':
      return [settingsEdit(problem, { aim: change.aim === 'soonest' ? undefined : change.aim })];
    case 'shifts':
      return [vehiclesEdit(withLongerShifts(problem, change.longer))];
    case 'vehicle':
      return hasVehicleList(problem)
        ? [vehiclesEdit(withExtraVehicle(problem, change.depot))]
        : [cellsEdit('trucks', [[change.depot, valueAt(problem, 'trucks', change.depot) + 1]])];
  }
}

/** Whether the problem's trips could make several stops, and nobody has said yet whether they may. */
export const isOpenToTours = (problem: Problem): boolean =>
  problem.settings.tours === undefined &&
  hasFleet(problem) &&
  canHaveTours(problem) &&
  tooLargeForTours(problem) === null;

/** The edits that give a new document tours. There are none if it cannot have them, or says that it wants none. */
export const newDocumentEdits = (problem: Problem): Edit[] =>
  isOpenToTours(problem) ? offerEdits(problem, { kind: 'tours' }) : [];
