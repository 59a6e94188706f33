/** Runs the solver on one product at a time, and caches the results so that nothing is solved twice. */
import { Refusal } from '@shared/errors';
import type { ProductPlan } from '@shared/plan/plan';
import { aboutProduct } from '@shared/problem/names';
import type { Problem, Product } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { buildArrivals, searchResultOf, planBy, solveTime, solutionFrom } from '../solver';
import type { TimeSearchResult, Instance, OnProgress, RouteArrivals, TimeSolution } from '../solver';
import { instanceOf, sharedInstanceOf } from './instances';

interface SolvedProduct {
  /** An edit replaces the product, so the same object has the same cells. */
  readonly source: Product;
  readonly searchResult: TimeSearchResult;
  last?: { readonly deadline: number; readonly plan: ProductPlan };
}

/**
 * What has been solved, by the product's position. The cache notices when a product's own cells change. Its
 * owner must clear it when anything else in the problem changes.
 */
export type ProductCache = Map<number, SolvedProduct>;

/** The problem must be free of faults. */
export class ProductSolver {
  private readonly routes: RouteArrivals;
  /**
   * A solution may have matrices of its own, so only the latest is kept. With a single product, the network
   * is thus built once.
   */
  private latest?: { readonly instance: Instance; readonly solution: TimeSolution };

  constructor(
    private readonly problem: Problem,
    private readonly onProgress: OnProgress,
    private readonly cache: ProductCache = new Map(),
  ) {
    this.routes = buildArrivals(sharedInstanceOf(problem));
  }

  /** The least time of the slowest product, or -Infinity when nothing is shipped. */
  leastTime(): number {
    return Math.max(...activeProducts(this.problem).map((product) => this.leastTimeOf(product)));
  }

  leastTimeOf(product: number): number {
    return this.solved(product).searchResult.completionTime;
  }

  planOf(product: number, deadline: number): ProductPlan {
    const solved = this.solved(product);
    if (solved.last?.deadline === deadline) return solved.last.plan;
    const plan = this.withSolution(product, (instance, solution) =>
      planBy(instance, solution, deadline, this.onProgress),
    );
    solved.last = { deadline, plan };
    return plan;
  }

  /**
   * Calls `work` with a product's instance and solution. Both may have matrices of their own, so `work` must
   * not keep them.
   */
  withSolution<Result>(
    product: number,
    work: (instance: Instance, solution: TimeSolution) => Result,
  ): Result {
    const { searchResult } = this.solved(product);
    return this.namingProductInRefusals(product, () => {
      if (this.latest?.instance.product !== product) {
        const instance = instanceOf(this.problem, product);
        this.latest = { instance, solution: solutionFrom(instance, searchResult, this.routes) };
      }
      return work(this.latest.instance, this.latest.solution);
    });
  }

  private solved(product: number): SolvedProduct {
    const source = this.problem.products[product];
    const kept = this.cache.get(product);
    if (kept?.source === source) return kept;
    const instance = instanceOf(this.problem, product);
    const solution = this.namingProductInRefusals(product, () =>
      solveTime(instance, this.onProgress, this.routes),
    );
    this.latest = { instance, solution };
    const solved = { source, searchResult: searchResultOf(solution) };
    this.cache.set(product, solved);
    return solved;
  }

  private namingProductInRefusals<Result>(product: number, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof Refusal
        ? new Refusal(aboutProduct(this.problem, product, error.message))
        : error;
    }
  }
}
