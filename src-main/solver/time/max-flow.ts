import { KernelSession } from '../kernel-session';
import type { Loads, FlowNetwork, OnProgress } from '../network';

/** The places on the supply's side of a cut are marked 1. */
export interface Partition {
  readonly rows: Uint8Array;
  readonly columns: Uint8Array;
}

/** A maximum flow that is kept as its limit rises and its demands change. `kernel/flow` does the work. */
export class MaxFlow {
  /** The total delivered, as of the last `fill`. */
  delivered = 0;
  private readonly session: KernelSession;

  constructor(
    private readonly network: FlowNetwork,
    onProgress: OnProgress,
  ) {
    this.session = new KernelSession(network, () => onProgress('solver.findingTime'));
    this.session.kernel.startFlow();
  }

  /**
   * Delivers all it can over the routes that arrive by `limit`, which may not go down. Given a `target`,
   * it gives up once it has made some headway and has a cut that rules the target out.
   */
  fill(limit: number, target = 0): this {
    this.delivered = this.session.kernel.fill(limit, target);
    return this;
  }

  /** A column's demand that is not yet met. */
  wanted(column: number): number {
    return this.session.kernel.wanted(column);
  }

  want(column: number, quantity: number): void {
    this.session.kernel.want(column, quantity);
  }

  /** Takes back all that a column has received, and its demand. The other columns keep what they have. */
  withdraw(column: number): void {
    this.session.kernel.withdraw(column);
  }

  /**
   * A lower bound on the time to deliver `target`, from each place's fastest route. Call this before any
   * `fill`.
   */
  boundByFastestRoutes(target: number): number {
    return this.session.kernel.boundByFastestRoutes(target);
  }

  /** A lower bound on the time to deliver `target`, from the cut near the supply. Call this after `fill`. */
  boundByCut(target: number): number {
    return this.session.kernel.boundByCut(target);
  }

  /** The places that spare stock can reach after `fill`. If the fill ran to the end, they make a minimum cut. */
  cutNearSupply(): Partition {
    return this.cut(true);
  }

  /** The minimum cut closest to the unmet demand. The last `fill` must have run to the end. */
  cutNearDemand(): Partition {
    return this.cut(false);
  }

  loads(): Loads {
    const { session } = this;
    session.given = new Map();
    session.kernel.giveFlow();
    return session.given;
  }

  private cut(isNearSupply: boolean): Partition {
    const { session, network } = this;
    const rows = new Uint8Array(network.rows);
    const columns = new Uint8Array(network.columns);
    session.kernel.giveCut(isNearSupply, session.lend(rows), session.lend(columns));
    return { rows, columns };
  }
}
