import { KernelSession } from '../kernel-session';
import type { Loads, FlowNetwork, OnProgress } from '../network';

/** The places on the supply's side of a cut are marked 1. */
export interface Partition {
  readonly rows: Uint8Array;
  readonly columns: Uint8Array;
}

/** A maximum flow that is kept as its limit rises and its demands change. `kernel/flow` does the work. */
export class MaxFlow {
  /** By the last `fill`. */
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

  /** Before any `fill`: no plan delivers `target` sooner than this, going by each place's fastest route. */
  boundByFastestRoutes(target: number): number {
    return this.session.kernel.boundByFastestRoutes(target);
  }

  /** After `fill`: the same, going by the cut near the supply. */
  boundByCut(target: number): number {
    return this.session.kernel.boundByCut(target);
  }

  /** After `fill`: all that the spare stock can reach. If it ran to the end, that is a minimum cut. */
  cutNearSupply(): Partition {
    return this.cut(true);
  }

  /** After a whole `fill`: the minimum cut closest to the unmet demand. */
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
