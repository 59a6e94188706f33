/** The problem as the fleet's algorithms take it: scaled quantities of each product, and whole ticks of time. */
import type { CargoProduct } from '@shared/fleet/cargo';
import type { Aim } from '@shared/problem/problem';
import type { TickClock } from './clock';

/** A vehicle that stops at a consumer, and in which turn of its day. */
export interface Habit {
  readonly fleet: number;
  readonly turn: number;
}

/** The days that the drivers already have, and the price of departing from them. */
export interface Habits {
  /** For each consumer, the vehicles that stop there and in which turn. Each fleet must be a single vehicle. */
  readonly byConsumer: readonly (readonly Habit[])[];
  /** In ticks of the first aim: for a stop on another vehicle, and for one in another turn on its own vehicle. */
  readonly movePrice: number;
  readonly reorderPrice: number;
}

export interface FleetProduct extends CargoProduct {
  /** Each supplier's stock, or 0 where its vehicles cannot move the product. */
  readonly supply: readonly number[];
  readonly demand: readonly number[];
  /** For each priority group: the quantity that the plan gives it, and whether that is less than its demand. */
  readonly totals: readonly number[];
  readonly isShort: readonly boolean[];
  /** The max of the route in a cell. Infinity where the route has no max. */
  readonly maxAt: (cell: number) => number;
  readonly mins: ReadonlyMap<number, number>;
  /** The cells that have a max or a min. */
  readonly limitedCells: readonly number[];
  /** What one scaled unit counts for, so that a unit of any product counts the same. A whole number. */
  readonly worth: number;
}

/** Vehicles that a search need not tell apart. Infinity means any number of them, any size, or no end to the shift. */
export interface LikeVehicles {
  readonly depot: number;
  readonly count: number;
  readonly capacity: number;
  /** The later of the shift's start and the depot's ready time. */
  readonly start: number;
  readonly end: number;
  /** The vehicles' positions in the problem's list. Empty for a supplier's like trucks. */
  readonly positions: readonly number[];
}

/** In each matrix, NaN means that there is no way. */
export interface FleetInstance extends TickClock {
  readonly rows: number;
  readonly columns: number;
  /** Only the consumers that order anything have a column. These are their positions in the problem. */
  readonly consumers: readonly number[];
  readonly products: readonly FleetProduct[];
  /** Each consumer's priority group. Group 0 comes first. */
  readonly group: readonly number[];
  readonly groups: number;
  /** The times there and back, each with a row for each supplier. */
  readonly time: Float64Array;
  readonly back: Float64Array;
  /** The times from each consumer to each other. Null where a trip makes one stop. */
  readonly between: Float64Array | null;
  readonly opens: readonly number[];
  /** Infinity means no due time. */
  readonly due: readonly number[];
  readonly loading: number;
  readonly unloading: readonly number[];
  readonly fleets: readonly LikeVehicles[];
  readonly aim: Aim;
  /** Left out unless a schedule is being mended. */
  readonly habits?: Habits;
}

/** The time from one consumer to another, where null stands for the depot. */
export function driveOf(
  instance: FleetInstance,
  depot: number,
  from: number | null,
  to: number | null,
): number {
  const { columns, time, back, between } = instance;
  if (from === null) return to === null ? 0 : time[depot * columns + to];
  return to === null ? back[depot * columns + from] : (between?.[from * columns + to] ?? NaN);
}

export const isOrdering = ({ products }: FleetInstance, to: number): boolean =>
  products.some(({ demand }) => demand[to] > 0);

/** Whether the supplier has stock that the consumer orders, and a route to it. */
export const canServe = ({ products, time, columns }: FleetInstance, from: number, to: number): boolean =>
  time[from * columns + to] >= 0 && products.some(({ supply, demand }) => supply[from] > 0 && demand[to] > 0);
