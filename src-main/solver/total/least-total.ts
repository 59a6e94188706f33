import { KernelSession, type ObjectiveArguments } from '../kernel-session';
import type { Loads, FlowNetwork, OnProgress } from '../network';
import type { Objective } from './objective';

/**
 * The most that can be delivered by a time limit, at the least cost, for one objective after another.
 * `kernel/pricing` and `kernel/simplex` do the work.
 */
export class LeastTotal {
  private readonly session: KernelSession;

  /** `objective` picks the first routes. */
  constructor(
    private readonly network: FlowNetwork,
    objective: Objective,
    public limit: number,
    private readonly onProgress: OnProgress,
  ) {
    this.session = new KernelSession(network, () => onProgress('solver.findingTotal'));
    this.session.kernel.startTotal(limit, this.session.lend(network.owed), ...this.lend(objective));
  }

  /**
   * Splits each route in two arcs: the load that may stay on it, and any more. The load that stays costs
   * nothing in the first objective. Call this before any other routes are offered.
   */
  offerStaying(staying: Loads): void {
    const { kernel } = this.session;
    staying.forEach((load, cell) => kernel.offerStaying(cell, load));
    staying.forEach((load, cell) => kernel.offer(cell, load));
  }

  /** Hands over the routes most likely to be used. `feasible` is a plan that delivers the most. */
  offerLikelyRoutes(feasible: Loads): void {
    const { kernel } = this.session;
    kernel.offerLikely();
    feasible.forEach((_, cell) => kernel.offer(cell, 0));
    kernel.planRoughly();
  }

  minimise(objective: Objective): void {
    this.session.kernel.minimise(...this.lend(objective));
  }

  /** Leaves only the plans that are best by the objective so far. */
  keepOnlyBest(): void {
    this.session.kernel.keepOnlyBest();
  }

  /**
   * Minimises the quantity that arrives at each time before the limit, from the latest down. The quantity
   * that arrives at the limit must already be least.
   */
  lightenEarlierArrivals(): void {
    this.session.onProgress = () => this.onProgress('solver.lightening');
    this.session.kernel.lightenEarlierArrivals();
  }

  /** The first route to arrive, within the limit or past it, that would lower the cost; or -1. */
  earliestImprovingRoute(): number {
    return this.session.kernel.earliestImprovingRoute();
  }

  /**
   * Raises the limit to a route's arrival, and optimises over that route and the routes that the simplex
   * already has.
   */
  admit(cell: number): void {
    this.limit = this.network.arrival[cell];
    this.session.kernel.admit(cell);
  }

  reoptimise(): void {
    this.session.kernel.reoptimise();
  }

  loads(): Loads {
    const { session } = this;
    // The loads that `keepOnlyBest` has settled were handed over then.
    const settled = session.given;
    const loads = new Map(settled);
    session.given = loads;
    session.kernel.giveLoads();
    session.given = settled;
    return loads;
  }

  private lend({ weight, scale, maxCost, penalty }: Objective): ObjectiveArguments {
    return [this.session.lend(weight), scale, maxCost, penalty];
  }
}
