/** What the solver answers. Places are positions in the problem; times are in its own format. */
import type { Side } from '../problem/fields';
import type { Route } from '../problem/problem';

export interface OfProduct {
  /** The product's position in the problem. */
  readonly product: number;
}

export interface Load extends Route, OfProduct {
  readonly quantity: number;
}

export interface Shipment extends Load {
  readonly time: number;
  readonly arrival: number;
}

/**
 * A cap on what can be delivered over some set of routes: the supply of `suppliers`, plus the demand
 * of all but `consumers`, plus `routeLimits`, less `committedElsewhere`.
 */
export interface Cut {
  readonly suppliers: readonly number[];
  readonly consumers: readonly number[];
  /** The sum of the max loads on the set's routes that lead into `consumers` from suppliers outside `suppliers`. */
  readonly routeLimits: number;
  /** What `suppliers` must send to other consumers, which the sum would count twice. */
  readonly committedElsewhere: number;
  readonly deliverable: number;
}

/** The consumers with a priority from 1 to `upTo`, and what the plan delivers to them. */
export interface FirstPriorities {
  readonly upTo: number;
  readonly delivered: number;
}

export type Proof =
  /** A cut over the routes that arrive before the completion time. With `first`, it counts only those consumers. */
  | ({ readonly kind: 'cut'; readonly first: FirstPriorities | null } & Cut)
  /** A committed load that arrives at the completion time. */
  | ({ readonly kind: 'commitment' } & Load);

export type ShortReason =
  | 'no-route'
  | 'too-late'
  | 'stock'
  | 'out-of-reach'
  | 'route-limits'
  | 'priority'
  /** Only in a schedule: there is stock, but no vehicle at its depot, or none with room in its shift. */
  | 'no-vehicle';

export interface Unmet extends OfProduct {
  readonly consumer: number;
  readonly quantity: number;
  readonly reason: ShortReason;
}

export interface Leftover extends OfProduct {
  readonly supplier: number;
  readonly quantity: number;
}

/** What goes where, for one product or for all together. Plans and schedules both have these properties. */
export interface Deliveries {
  readonly status: 'complete' | 'short';
  /** Null when nothing is shipped. */
  readonly completionTime: number | null;
  readonly delivered: number;
  /** Quantity × time, with clock-style and worded times in hours. */
  readonly totalLoadTime: number;
  readonly totalCost: number | null;
  readonly shipments: readonly Shipment[];
  readonly unmet: readonly Unmet[];
  readonly leftover: readonly Leftover[];
}

/** One product's part of a plan, with what the checker needs to verify it. */
export interface ProductPlan extends Deliveries {
  /** Null when nothing is shipped, within a set time, and for a product that could finish before the others. */
  readonly proof: Proof | null;
  /** A cut over all usable routes, which shows that no plan delivers more. */
  readonly ceiling: Cut;
  /** Each consumer's share under proportional shortage. The proof reads these as the demands. */
  readonly shares: readonly number[] | null;
  /**
   * For each place, the priority that was going short when spare stock could no longer reach it, or Infinity.
   * The claims show that no priority could get more. Null unless priorities differ in a shortage.
   */
  readonly claims: Readonly<Record<Side, readonly number[]>> | null;
}

/** The deliveries of all products: the lists hold them all, and the totals are plain sums. */
export interface AllDeliveries<Part extends Deliveries = Deliveries> extends Deliveries {
  /** A part for each of the problem's products, or null for one that is switched off. */
  readonly products: readonly (Part | null)[];
  /**
   * The first product that cannot finish sooner or, without a proof, the first to arrive last. Null when nothing
   * is shipped.
   */
  readonly slowestProduct: number | null;
}

/** The shipments that finish soonest, with as many trucks as they need. */
export interface Plan extends AllDeliveries<ProductPlan> {
  readonly kind: 'plan';
  /** The slowest product's proof. If that product cannot finish sooner, neither can the whole plan. */
  readonly proof: Proof | null;
  readonly solveMs: number;
}

/** A load moved around a closed path of cells, which changes no row's or column's total. */
export interface LoadCycle extends OfProduct {
  readonly cycle: readonly (Route & { readonly sign: 1 | -1 })[];
  readonly amount: number;
}

/** A load of the current plan that the problem does not allow: on one route, or in total at a place. */
export type CurrentFault = { readonly load: number } & OfProduct &
  (
    | { readonly kind: 'obstacle' | 'underMin'; readonly route: Route }
    | { readonly kind: 'overQuantity'; readonly route: null; readonly side: Side; readonly index: number }
  );

/** The result of checking the current plan against the problem. */
export interface Assessment {
  /** Each message has plain numbers, for the terminal and JSON. The window words the faults itself. */
  readonly faults: readonly (CurrentFault & { readonly message: string })[];
  readonly completionTime: number | null;
  readonly delivered: number;
}

export interface ProductComparison {
  readonly current: Assessment;
  /** The quantity that the plan takes off its present routes. */
  readonly moved: number;
  readonly changes: readonly (Route & OfProduct & { readonly before: number; readonly after: number })[];
  /** Null where the two plans differ in a row's or a column's total. */
  readonly cycles: readonly LoadCycle[] | null;
}

/** The current plan compared with the new plan. The lists hold all products, and the figures are plain sums. */
export interface Comparison extends ProductComparison {
  /** Null for a product that is switched off. */
  readonly products: readonly (ProductComparison | null)[];
}

export interface Step extends LoadCycle {
  readonly kind: 'unload' | 'reduce';
  readonly mainCell: Route;
  /** The completion time after the step. Infinity while a load still lies on an absent route. */
  readonly completionTime: number | null;
}

/** The record of the step-by-step method. A balancing row or column comes after the real rows or columns. */
export interface Explanation {
  readonly balancingRow: boolean;
  readonly balancingColumn: boolean;
  readonly start: { readonly completionTime: number | null; readonly loads: readonly Load[] };
  readonly steps: readonly Step[];
  /** The main cell for which no cycle is left. */
  readonly lastMainCell: Route | null;
  readonly completionTime: number | null;
  readonly loads: readonly Load[];
}

export interface TradeoffPoint {
  readonly completionTime: number;
  readonly total: number;
}

export interface Tradeoff {
  readonly points: readonly TradeoffPoint[];
  /** False when some points were left out, to keep their number down. */
  readonly complete: boolean;
  /** Each product's share of the total at each of the points, or null for a product that is switched off. */
  readonly products: readonly (readonly number[] | null)[];
}

export interface CellChange {
  readonly field: 'supply' | 'time' | 'max' | 'min' | 'ready';
  readonly index: number;
  /** The product's position, for a field that each product has for itself. */
  readonly product?: number;
  readonly value: number;
}

/** A change to the speed, to a leg's time or to a listed hub's handling. `index` is the position in the network. */
export interface SourceChange {
  readonly field: 'leg' | 'handling' | 'speed';
  readonly index: number;
  readonly value: number;
}

export type Change = CellChange | SourceChange;

/** One change, and the completion time that solving again gave. */
export type Suggestion = Change & { readonly completionTime: number };

export interface Suggestions {
  readonly found: readonly Suggestion[];
  /** Whether every change that could have helped was tried. */
  readonly exhaustive: boolean;
}
