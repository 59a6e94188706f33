/** Puts several goods to the solver, one at a time, and solves nothing twice. */
import { Refusal } from '@shared/errors';
import { aboutGoods } from '@shared/plan/goods-wording';
import type { OfGoods, Plan } from '@shared/plan/plan';
import { activeGoods, forGoods } from '@shared/problem/goods';
import type { Goods, Problem } from '@shared/problem/problem';
import { buildRoutes, findingsOf, planBy, solveTime, timingFrom } from '../solver';
import type { Findings, OnProgress, Routes, Timing } from '../solver';

interface Solved {
  /** Goods are never changed in place, so the same object has the same cells. */
  readonly of: Goods | undefined;
  readonly findings: Findings;
  last?: { readonly deadline: number; readonly plan: Plan };
}

/**
 * What has been solved, by the goods' position. It notices when the goods' own cells change. Whoever keeps
 * one must clear it when anything else does.
 */
export type GoodsMemory = Map<number, Solved>;

export const tagged = <Item>(items: readonly Item[], goods: number): (Item & OfGoods)[] =>
  items.map((item) => ({ ...item, goods }));

/** The problem must be free of faults. */
export class GoodsSolver {
  private readonly routes: Routes;

  constructor(
    private readonly problem: Problem,
    private readonly onProgress: OnProgress,
    private readonly memory: GoodsMemory = new Map(),
  ) {
    this.routes = buildRoutes(problem);
  }

  /** The least time of the slowest goods, or -Infinity when nothing is shipped. */
  leastTime(): number {
    return Math.max(...activeGoods(this.problem).map((goods) => this.leastTimeOf(goods)));
  }

  leastTimeOf(goods: number): number {
    return this.solved(goods).findings.completionTime;
  }

  planOf(goods: number, deadline: number): Plan {
    const solved = this.solved(goods);
    if (solved.last?.deadline === deadline) return solved.last.plan;
    const part = this.withTiming(goods, (own, timing) => planBy(own, timing, deadline, this.onProgress));
    const plan = {
      ...part,
      shipments: tagged(part.shipments, goods),
      unmet: tagged(part.unmet, goods),
      leftover: tagged(part.leftover, goods),
      solveMs: 0,
    };
    solved.last = { deadline, plan };
    return plan;
  }

  /** `own` and `timing` may have matrices of their own, so they are only lent. */
  withTiming<Result>(goods: number, work: (own: Problem, timing: Timing) => Result): Result {
    const { findings } = this.solved(goods);
    return this.withOwn(goods, (own) => work(own, timingFrom(own, findings, this.routes)));
  }

  private solved(goods: number): Solved {
    const of = this.problem.goods?.[goods];
    const kept = this.memory.get(goods);
    if (kept && kept.of === of) return kept;
    const findings = this.withOwn(goods, (own) => findingsOf(solveTime(own, this.onProgress, this.routes)));
    const solved = { of, findings };
    this.memory.set(goods, solved);
    return solved;
  }

  private withOwn<Result>(goods: number, work: (own: Problem) => Result): Result {
    try {
      return work(forGoods(this.problem, goods));
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(aboutGoods(this.problem, goods, error.message)) : error;
    }
  }
}
