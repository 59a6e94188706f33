/**
 * The most that can be delivered by a time limit, at the least cost, for one objective after another.
 *
 * The simplex holds only a short list of routes. When it has done its best with them, the whole matrix is
 * priced and the most promising routes join the list, until none would help.
 *
 * Unmet demand costs a penalty that outweighs any route (objective.ts), so one minimum-cost flow settles
 * both the quantity and the cost. Where some consumers are owed, the others' penalty is half of theirs.
 *
 * Complexity: a round is a run of the simplex and one pass of pricing.ts. A route joins only once, so the
 * rounds end.
 */
import { EMPTY, FULL, HELD, NO_CELL } from './arcs';
import { estimatePotentials } from './estimate';
import type { Loads, Network, OnProgress } from '../network';
import { NetworkSimplex } from './network-simplex';
import type { Objective } from './objective';
import {
  cheapestRoutes,
  earliestImprovingRoute,
  IMPROVING,
  likelyCutoff,
  type PricingState,
} from './pricing';

const ROUTES_PER_PLACE = 6;

export class LeastTotal implements PricingState {
  readonly settled: Uint8Array;
  readonly potential: Float64Array;
  readonly simplex: NetworkSimplex;

  constructor(
    readonly network: Network,
    public objective: Objective,
    public limit: number,
    private readonly onProgress: OnProgress,
  ) {
    this.settled = new Uint8Array(network.arrival.length);
    this.simplex = new NetworkSimplex(network, onProgress);
    this.potential = this.simplex.tree.potential;
  }

  /** Hands a route to the simplex, unless it has it. `reserved` of its capacity is left out. */
  offer(cell: number, reserved = 0): void {
    if (this.settled[cell]) return;
    this.settled[cell] = 1;
    this.addArc(cell, (this.network.capacity?.[cell] ?? Infinity) - reserved);
  }

  /** Returns the arc's number, or -1 where it could carry nothing. */
  addArc(cell: number, capacity: number): number {
    const { rows, columns, supply, demand } = this.network;
    const row = Math.floor(cell / columns);
    const column = cell - row * columns;
    if (capacity === 0 || supply[row] === 0 || demand[column] === 0) return -1;
    return this.simplex.arcs.add(row, rows + column, cell, capacity, this.costOf(cell));
  }

  /** Hands over the routes most likely to be used. `feasible` is a plan that delivers the most. */
  offerLikelyRoutes(feasible?: Loads): void {
    const { network, objective, limit, settled } = this;
    const { index } = network;
    const estimate =
      index.upTo(limit) === index.whole
        ? estimatePotentials(this, (small, cost) => {
            const solver = new LeastTotal(small, cost, limit, this.onProgress);
            solver.offerLikelyRoutes();
            solver.minimise(cost);
            return solver.potential;
          })
        : null;
    const pricing = {
      network,
      objective,
      limit,
      settled,
      potential: estimate ?? new Float64Array(this.potential.length),
    };
    this.offerAll(cheapestRoutes(pricing, ROUTES_PER_PLACE, estimate ? likelyCutoff(pricing) : Infinity));
    // Where few routes are usable, the cheapest seldom deliver everything. Where many are, that plan is only a distraction.
    if (estimate) return;
    feasible?.forEach((_, cell) => this.offer(cell));
    this.serveCheapestFirst();
  }

  /** Under a mild penalty only the cheap deliveries are made, in many small trees, where pivots cost little. */
  private serveCheapestFirst(): void {
    const { objective, simplex } = this;
    for (let share = 1 / 8; share < 4; share *= 2) {
      this.setCosts(
        Math.min(objective.penalty, Math.round(share * objective.dearest)),
        (_, arc) => simplex.arcs.cost[arc],
      );
      simplex.optimise();
    }
  }

  /** Returns whether there were any. */
  private offerAll(lists: readonly Int32Array[]): boolean {
    let any = false;
    for (const cells of lists) {
      for (let k = 0; k < cells.length; k++) {
        if (cells[k] < 0) continue;
        this.offer(cells[k]);
        any = true;
      }
    }
    return any;
  }

  /** Arcs for which `isFree` holds cost nothing. */
  minimise(objective: Objective, isFree?: (arc: number) => boolean): void {
    const { cost } = this.simplex.arcs;
    const isSame = objective === this.objective;
    this.objective = objective;
    this.setCosts(objective.penalty, (cell, arc) =>
      isSame ? cost[arc] : isFree?.(arc) ? 0 : this.costOf(cell),
    );
    this.reoptimise();
  }

  setCosts(penalty: number, costOfRoute: (cell: number, arc: number) => number): void {
    const { arcs, tree } = this.simplex;
    const { rows, owed } = this.network;
    this.simplex.setCosts((arc) => {
      if (arcs.cell[arc] !== NO_CELL) return costOfRoute(arcs.cell[arc], arc);
      if (arcs.tail[arc] !== tree.root) return 0;
      return owed && !owed[arcs.head[arc] - rows] ? Math.floor(penalty / 2) : penalty;
    });
  }

  reoptimise(): void {
    for (;;) {
      this.simplex.optimise();
      this.onProgress('solver.findingTotal');
      if (!this.offerAll(cheapestRoutes(this, ROUTES_PER_PLACE, IMPROVING))) return;
    }
  }

  /** The first route to arrive, within the limit or past it, that would lower the cost; or -1. */
  earliestImprovingRoute(): number {
    return earliestImprovingRoute(this);
  }

  /**
   * Leaves only the plans that are best by the objective so far. By complementary slackness, those
   * are the plans that change no route whose reduced cost is other than zero.
   */
  keepOnlyBest(): void {
    const { rows, columns, index } = this.network;
    const { potential, settled } = this;
    index.upTo(this.limit).columns.forEach((list, row) => {
      for (let k = 0; k < list.length; k++) {
        const cell = row * columns + list[k];
        if (this.costOf(cell) + potential[row] !== potential[rows + list[k]]) settled[cell] = 1;
      }
    });
    this.keepOnlyBestArcs();
  }

  /** The same, where the simplex already holds every route that is left. */
  keepOnlyBestArcs(): void {
    const { simplex } = this;
    const { state, count } = simplex.arcs;
    for (let arc = 0; arc < count; arc++)
      if (state[arc] === FULL && simplex.reducedCost(arc) !== 0) state[arc] = HELD;
    simplex.dropEmptyArcs((arc) => simplex.reducedCost(arc) !== 0);
  }

  loads(): Loads {
    const { cell, flow, state, count } = this.simplex.arcs;
    const loads: Loads = new Map();
    for (let arc = 0; arc < count; arc++) {
      if (state[arc] === EMPTY || flow[arc] === 0 || cell[arc] === NO_CELL) continue;
      loads.set(cell[arc], (loads.get(cell[arc]) ?? 0) + flow[arc]);
    }
    return loads;
  }

  private costOf(cell: number): number {
    return Math.round(this.objective.weight[cell] * this.objective.scale);
  }
}
