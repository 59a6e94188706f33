/** Puts the products to the solver, one at a time, and solves nothing twice. */
import { Refusal } from '@shared/errors';
import type { ProductPlan } from '@shared/plan/plan';
import { aboutProduct } from '@shared/problem/names';
import type { Problem, Product } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { buildRoutes, findingsOf, planBy, solveTime, timingFrom } from '../solver';
import type { TimeSearchResult, Instance, OnProgress, Routes, Timing } from '../solver';
import { instanceOf, sharedInstanceOf } from './instances';

interface SolvedProduct {
  /** An edit replaces the product, so the same object has the same cells. */
  readonly of: Product;
  readonly findings: TimeSearchResult;
  last?: { readonly deadline: number; readonly plan: ProductPlan };
}

/**
 * What has been solved, by the product's position. The memory notices when a product's own cells change. Its keeper
 * must clear it when anything else does.
 */
export type ProductMemory = Map<number, SolvedProduct>;

/** The problem must be free of faults. */
export class ProductSolver {
  private readonly routes: Routes;
  /** A timing may have matrices of its own, so only the latest is kept. An only product's model is thus built once. */
  private latest?: { readonly instance: Instance; readonly timing: Timing };

  constructor(
    private readonly problem: Problem,
    private readonly onProgress: OnProgress,
    private readonly memory: ProductMemory = new Map(),
  ) {
    this.routes = buildRoutes(sharedInstanceOf(problem));
  }

  /** The least time of the slowest product, or -Infinity when nothing is shipped. */
  leastTime(): number {
    return Math.max(...activeProducts(this.problem).map((product) => this.leastTimeOf(product)));
  }

  leastTimeOf(product: number): number {
    return this.solved(product).findings.completionTime;
  }

  planOf(product: number, deadline: number): ProductPlan {
    const solved = this.solved(product);
    if (solved.last?.deadline === deadline) return solved.last.plan;
    const plan = this.withTiming(product, (instance, timing) =>
      planBy(instance, timing, deadline, this.onProgress),
    );
    solved.last = { deadline, plan };
    return plan;
  }

  /** `instance` and `timing` may have matrices of their own, so they are only lent. */
  withTiming<Result>(product: number, work: (instance: Instance, timing: Timing) => Result): Result {
    const { findings } = this.solved(product);
    return this.namingRefusals(product, () => {
      if (this.latest?.instance.product !== product) {
        const instance = instanceOf(this.problem, product);
        this.latest = { instance, timing: timingFrom(instance, findings, this.routes) };
      }
      return work(this.latest.instance, this.latest.timing);
    });
  }

  private solved(product: number): SolvedProduct {
    const of = this.problem.products[product];
    const kept = this.memory.get(product);
    if (kept?.of === of) return kept;
    const instance = instanceOf(this.problem, product);
    const timing = this.namingRefusals(product, () => solveTime(instance, this.onProgress, this.routes));
    this.latest = { instance, timing };
    const solved = { of, findings: findingsOf(timing) };
    this.memory.set(product, solved);
    return solved;
  }

  private namingRefusals<Result>(product: number, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(aboutProduct(this.problem, product, error.message))
        : error;
    }
  }
}
