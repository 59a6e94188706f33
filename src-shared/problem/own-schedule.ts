/** The schedule that a document keeps, so that what was printed is what opens. An edit replaces it whole. */

export interface StopLoad {
  /** The product's position in the problem. */
  readonly product: number;
  readonly quantity: number;
}

/** A drive, or the sum of several. */
export interface Driven {
  readonly driving: number;
  /** Null unless the source of times knows every distance. */
  readonly km: number | null;
}

/**
 * A call at one consumer. The vehicle drives there from the place before, and waits until the consumer opens.
 * Unloading takes from `arrival`, which is after the wait, to `leaves`.
 */
export interface Stop extends Driven {
  readonly to: number;
  readonly wait: number;
  readonly arrival: number;
  readonly leaves: number;
  readonly isLate: boolean;
  /** What is unloaded here, in the order of the products. */
  readonly loads: readonly StopLoad[];
  /** A pinned stop stays on its vehicle. */
  readonly isPinned?: true;
}

/** A vehicle loads at its depot from `start` to `departure`, makes its stops, and is `back`. The driving includes the way back. */
export interface Trip extends Driven {
  readonly start: number;
  readonly departure: number;
  /** The stops in order. There is at least one. */
  readonly stops: readonly Stop[];
  readonly back: number;
  /** A pinned trip keeps its vehicle, its stops, their order and their loads. */
  readonly isPinned?: true;
}

export interface ScheduledVehicle {
  /** The supplier at which the vehicle loads. */
  readonly depot: number;
  /** The vehicle's number, counted from 1 at each depot. */
  readonly number: number;
  /** The vehicle's position in the problem's list of vehicles. Left out for one of a supplier's like trucks. */
  readonly position?: number;
  /** The trips in order. There is at least one. */
  readonly trips: readonly Trip[];
}

/** A day as its driver got it. It may have no trip left, if all that it carried has been deleted since. */
export interface HandedOutDay extends ScheduledVehicle {
  /** The names of the consumers and products on the driver's sheet that the problem no longer has. */
  readonly deleted?: readonly string[];
}

/** What the search that found a schedule could say of it. */
export interface ScheduleClaims {
  readonly lowerBound: number | null;
  readonly planAsItIs: number | null;
  readonly isProven: boolean;
}

/** Places, products and vehicles are positions in the problem, and follow its edits. */
export interface OwnSchedule {
  readonly vehicles: readonly ScheduledVehicle[];
  /**
   * The `fingerprintOf` the problem for which the schedule was found or changed by hand. While the problem still has
   * it, the schedule is the answer just as it is, faults and all.
   */
  readonly madeFor: string;
  /** Set once the schedule is printed, exported or changed by hand. Edits then mend it, and do not start afresh. */
  readonly isKept?: true;
  /** The user has asked to improve all that is not pinned. The schedule that results is stored without this. */
  readonly isToImprove?: true;
  /** The time of day, after the start. Trips that started before it stay, and no other starts before it. */
  readonly now?: number;
  /** Left out once the schedule is no longer as the search found it. */
  readonly claims?: ScheduleClaims;
  /** The days as the drivers last got them on paper or in a file, to tell whose sheets are outdated. */
  readonly handedOut?: readonly HandedOutDay[];
  /** The tours that the dispatcher had before, read from a list, to compare with. */
  readonly theirs?: readonly ScheduledVehicle[];
}

export const hasStarted = ({ start }: Trip, now: number | undefined): boolean =>
  now !== undefined && start < now;
