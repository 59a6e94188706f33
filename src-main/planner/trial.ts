/** Tries one change on the whole problem, by solving a copy. */
import { Refusal } from '@shared/errors';
import type { CellChange, ProductPlan, SourceChange, Suggestion } from '@shared/plan/plan';
import { isCellChange, suggestionEdits } from '@shared/plan/suggestion-edits';
import { ticks } from '@shared/plan/chart-axes';
import { applyEdits } from '@shared/problem/edits';
import { CLOCK_FIELDS, isProductField } from '@shared/problem/fields';
import { emptyValues, fieldLength, routeOf, valueAt, type Problem } from '@shared/problem/problem';
import { exactDifference, exactSum } from '@shared/values/exact';
import { deliveredIn, solveTime, type Instance, type OnProgress } from '../solver';
import { instanceOf } from './instances';
import type { Shortening } from './suggest-source';

/** A change to a cell that the solver reads. In a product's own field, the cell is the slowest product's. */
export interface InstanceChange extends CellChange {
  readonly field: CellChange['field'] & keyof Instance;
}

export type TrialChange = InstanceChange | SourceChange | Shortening;

/** One product's plan and least time before any change. */
export interface ProductBaseline {
  readonly product: number;
  readonly plan: ProductPlan;
  readonly leastTime: number;
}

/**
 * The completion times to aim for. No road gets much faster on request, so an aim is a round time at most a
 * quarter sooner.
 */
const aimsFor = ({ settings }: Problem, completionTime: number): number[] =>
  ticks(0.75 * completionTime, completionTime, 6, settings.timeFormat).filter(
    (time) => time < completionTime,
  );

export class Trial {
  readonly slowest: ProductBaseline;
  /** How many products take as long as the slowest, itself included. */
  readonly tiedProducts: number;
  /** The products, the slowest first. */
  private readonly parts: readonly ProductBaseline[];
  private readonly copies: Partial<Record<InstanceChange['field'], Float64Array>> = {};
  private readonly boldestAim: number;
  private readonly mildestAim: number;

  constructor(
    private readonly problem: Problem,
    parts: readonly ProductBaseline[],
    private readonly onProgress: OnProgress,
  ) {
    this.parts = [...parts].sort((a, b) => b.leastTime - a.leastTime || a.product - b.product);
    this.slowest = this.parts[0];
    this.tiedProducts = parts.filter(({ leastTime }) => leastTime === this.slowest.leastTime).length;
    const aims = aimsFor(problem, this.slowest.leastTime);
    this.boldestAim = aims[0] ?? 0;
    this.mildestAim = aims.at(-1) ?? 0;
  }

  /**
   * Returns the change as a suggestion, or null if it does not help. A time is first tried at zero, to see
   * how much it can save. The suggestion is then the smallest reduction that reaches the aim.
   */
  verify(change: TrialChange): Suggestion | null {
    if ('cell' in change) return this.shorten(change);
    const best = this.timeWith(change);
    if (best === Infinity) return null;
    if (change.field !== 'time' && change.field !== 'ready') return { ...change, completionTime: best };
    for (const value of [Math.max(0, this.valueToFinishBy(Math.max(best, this.boldestAim), change)), 0]) {
      const completionTime = this.timeWith({ ...change, value });
      if (completionTime < Infinity) return { ...change, value, completionTime };
    }
    return null;
  }

  /**
   * Verifies a shorter leg or handling time in the same way as a route's time, but never suggests a leg of
   * zero time.
   */
  private shorten({ cell, ...change }: Shortening): Suggestion | null {
    const best = this.timeWith({ ...change, value: 0 });
    if (best === Infinity) return null;
    for (const aim of [Math.max(best, this.boldestAim), Math.max(best, this.mildestAim)]) {
      const wanted = this.valueToFinishBy(aim, { field: 'time', index: cell, value: 0 });
      const value = Math.max(0, exactSum([change.value, wanted, -valueAt(this.problem, 'time', cell)]));
      if (value === 0 && change.field === 'leg') continue;
      const completionTime = this.timeWith({ ...change, value });
      if (completionTime < Infinity) return { ...change, value, completionTime };
    }
    return null;
  }

  private valueToFinishBy(aim: number, { field, index }: CellChange): number {
    const { problem } = this;
    if (field === 'ready') return exactSum([valueAt(problem, 'ready', index), aim, -this.slowest.leastTime]);
    const { from, to } = routeOf(problem, index);
    const due = valueAt(problem, 'due', to);
    return exactDifference(due < aim ? due : aim, valueAt(problem, 'ready', from) || 0);
  }

  /** The completion time after the change, or Infinity if that is no sooner than before. */
  private timeWith(change: InstanceChange | SourceChange): number {
    const changed = isCellChange(change) ? this.problem : this.copyWith(change);
    const timeOf = (part: ProductBaseline): number =>
      isCellChange(change)
        ? this.timeOfPart(part, change)
        : this.solvedTime(instanceOf(changed, part.product), part.plan);
    let latest = -Infinity;
    for (const part of this.parts) {
      // A change only loosens the problem, so it can slow a product only if the product is short and more can
      // now be sent.
      if (part.plan.status === 'complete' && part.leastTime <= latest) continue;
      const isTouched = part === this.slowest || !isProductField(change.field);
      latest = Math.max(latest, isTouched ? timeOf(part) : part.leastTime);
      if (latest >= this.slowest.leastTime) return Infinity;
    }
    return latest;
  }

  /**
   * Changes a copy of the problem by the same edits that taking the suggestion makes. Those edits write only
   * to the fields that are copied here.
   */
  private copyWith(change: SourceChange): Problem {
    const copy = { ...this.problem, values: { ...this.problem.values }, bad: { ...this.problem.bad } };
    for (const field of ['time', 'cost', ...CLOCK_FIELDS] as const)
      copy.values[field] = copy.values[field]?.slice();
    applyEdits(copy, suggestionEdits(copy, change));
    return copy;
  }

  private timeOfPart({ product, plan }: ProductBaseline, { field, index, value }: InstanceChange): number {
    const instance = instanceOf(this.problem, product);
    this.copies[field] ??= instance[field]?.slice() ?? emptyValues(fieldLength(this.problem, field));
    const values = this.copies[field];
    const before = values[index];
    values[index] = value;
    try {
      return this.solvedTime({ ...instance, [field]: values }, plan);
    } finally {
      values[index] = before;
    }
  }

  /**
   * The instance's least time, or Infinity if it delivers less than `plan`. The total is enough to compare: a
   * change only loosens the problem, so no lower priority gains at a higher priority's cost.
   */
  private solvedTime(instance: Instance, plan: ProductPlan): number {
    try {
      const solution = solveTime(instance, this.onProgress);
      return deliveredIn(solution) >= plan.delivered ? solution.completionTime : Infinity;
    } catch (error) {
      if (error instanceof Refusal) return Infinity;
      throw error;
    }
  }
}
