/**
 * The most that can be delivered by a time limit, at the least cost, for one objective after another.
 *
 * The simplex holds only a short list of routes. When its plan is optimal over that list, the whole matrix is
 * priced and the most promising routes join the list, until none would help.
 *
 * Unmet demand costs a penalty that outweighs any route, so one minimum-cost flow settles both the quantity
 * and the cost. Where some consumers are owed, the other consumers get half the penalty.
 *
 * Complexity: a round is a run of the simplex and one pass of pricing.ts. A route joins only once, so the
 * rounds end.
 */
import { giveLoad, progress } from '../host';
import { KernelNetwork } from '../network';
import { NO_CELL, UNLIMITED } from '../simplex/arcs';
import { NetworkSimplex } from '../simplex/network-simplex';
import { CheapestPerPlace } from './cheapest-per-place';
import { KernelObjective } from './objective';
import { IMPROVING, PER_PLACE, Pricing } from './pricing';
import { WaitingRoutes } from './waiting-routes';

/**
 * When one side has over this many times the other's places, a pass finds only one route for each of its
 * places.
 */
const LOPSIDED = 8;

export class KernelLeastTotal {
  readonly simplex: NetworkSimplex;
  readonly routes: WaitingRoutes;
  readonly pricing: Pricing;
  /** By column, 1 for a consumer that must be served in full. */
  owed: StaticArray<f64> | null = null;

  constructor(
    readonly network: KernelNetwork,
    public objective: KernelObjective,
    limit: f64,
  ) {
    const routes = new WaitingRoutes(network, limit);
    this.routes = routes;
    this.simplex = new NetworkSimplex(network);
    this.pricing = new Pricing(network, routes);
  }

  get isLopsided(): bool {
    const network = this.network;
    return max(network.rows, network.columns) > LOPSIDED * min(network.rows, network.columns);
  }

  offerRoute(cell: i32, reserved: f64 = 0): void {
    this.offer(cell, this.objective.weight.at(cell), reserved);
  }

  /**
   * Hands a route to the simplex, unless the simplex already has it. The arc's capacity is the route's less
   * `reserved`.
   */
  offer(cell: i32, weight: f64, reserved: f64 = 0): void {
    const row = cell / this.network.columns;
    if (this.routes.take(row, cell - row * this.network.columns))
      this.addArc(cell, this.network.capacityOf(cell) - reserved, weight);
  }

  /** Adds an arc for a route, unless the arc could carry nothing. */
  addArc(cell: i32, capacity: f64, weight: f64): void {
    const network = this.network;
    const row = cell / network.columns;
    const column = cell - row * network.columns;
    if (capacity === 0 || network.supply[row] === 0 || network.demand[column] === 0) return;
    const room = capacity === Infinity ? UNLIMITED : i64(capacity);
    this.simplex.arcs.add(row, network.rows + column, cell, room, this.objective.costOf(weight));
  }

  /**
   * Offers each place's cheapest routes by reduced cost, under the pricing's potentials. Returns whether
   * there were any.
   */
  offerCheapest(cutoff: f64): bool {
    const rows = this.network.rows;
    const columns = this.network.columns;
    const perRow = this.isLopsided && rows > columns ? 1 : PER_PLACE;
    const perColumn = this.isLopsided && columns > rows ? 1 : PER_PLACE;
    this.pricing.findCheapest(this.objective, perRow, perColumn, cutoff);
    let any = false;
    for (let rank = 0; rank < max(perRow, perColumn); rank++) {
      if (this.offerRank(rows > columns ? this.pricing.byRow : this.pricing.byColumn, rank)) any = true;
      if (this.offerRank(rows > columns ? this.pricing.byColumn : this.pricing.byRow, rank)) any = true;
    }
    return any;
  }

  /** Offers each place's cheapest route for rank 0, its second cheapest for rank 1, and so on. */
  private offerRank(cheapest: CheapestPerPlace, rank: i32): bool {
    let any = false;
    for (
      let k = rank;
      rank < cheapest.perPlace && k < cheapest.places * cheapest.perPlace;
      k += cheapest.perPlace
    ) {
      if (cheapest.cells[k] === NO_CELL) continue;
      this.offer(cheapest.cells[k], cheapest.weights[k]);
      any = true;
    }
    return any;
  }

  /** The route arcs with numbers under `freeBefore` cost nothing. */
  setObjective(objective: KernelObjective, freeBefore: i32 = 0): void {
    const arcs = this.simplex.arcs;
    const isSame = objective.hasCostsOf(this.objective);
    this.objective = objective;
    for (let arc = 0; arc < arcs.count; arc++) {
      const cell = arcs.cell[arc];
      if (cell === NO_CELL) arcs.setCost(arc, this.slackCost(arc));
      else if (arc < freeBefore) arcs.setCost(arc, 0);
      else if (!isSame) arcs.setCost(arc, objective.costOf(objective.weight.at(cell)));
    }
    this.simplex.resetPotentials();
  }

  private slackCost(arc: i32): i64 {
    const arcs = this.simplex.arcs;
    if (arcs.origin(arc) !== this.simplex.tree.root) return 0;
    const owed = this.owed;
    const column = i32(min(arcs.tail[arc], arcs.head[arc])) - this.network.rows;
    return i64(this.objective.penalty) >> (owed && owed[column] === 0 ? 1 : 0);
  }

  reoptimise(): void {
    do {
      this.simplex.optimise();
      progress();
      this.pricing.adopt(this.simplex.tree.potential);
    } while (this.offerCheapest(IMPROVING));
  }

  /**
   * Leaves only the plans that are best by the objective so far. By complementary slackness, those
   * are the plans that change no route whose reduced cost is other than zero.
   */
  keepOnlyBest(): void {
    this.pricing.keepOnlyLevel(this.objective);
    for (let arc = this.simplex.arcs.count - 1; arc >= 0; arc--)
      if (this.simplex.reducedCost(arc) !== 0) this.settle(arc);
  }

  /**
   * Fixes the load of an arc outside the tree, gives that load to the host, and drops the arc. The last arc
   * takes its number.
   */
  settle(arc: i32): void {
    this.giveLoadOn(arc);
    this.simplex.drop(arc);
  }

  /** Gives the host the loads of the remaining arcs. `settle` has already given the others. */
  giveLoads(): void {
    for (let arc = 0; arc < this.simplex.arcs.count; arc++) this.giveLoadOn(arc);
  }

  private giveLoadOn(arc: i32): void {
    const cell = this.simplex.arcs.cell[arc];
    const flow = this.simplex.flowOn(arc);
    if (cell !== NO_CELL && flow > 0) giveLoad(cell, f64(flow));
  }
}
