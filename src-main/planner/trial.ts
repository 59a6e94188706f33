/** Tries one change on the whole problem, by solving a copy. */
import { Refusal } from '@shared/errors';
import type { CellChange, ProductPlan, SourceChange, Suggestion } from '@shared/plan/plan';
import { isOfCell, suggestionEdits } from '@shared/plan/suggestion-edits';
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

/** One product as things stand. */
export interface Part {
  readonly product: number;
  readonly plan: ProductPlan;
  readonly leastTime: number;
}

/** No road gets much faster on request. An aim is at most a quarter sooner, and is a round time. */
const aimsFor = ({ settings }: Problem, completionTime: number): number[] =>
  ticks(0.75 * completionTime, completionTime, 6, settings.timeFormat).filter(
    (time) => time < completionTime,
  );

export class Trial {
  readonly slowest: Part;
  /** How many products take that long. */
  readonly tied: number;
  /** The slowest first. */
  private readonly parts: readonly Part[];
  private readonly copies: Partial<Record<InstanceChange['field'], Float64Array>> = {};
  private readonly boldestAim: number;
  private readonly mildestAim: number;

  constructor(
    private readonly problem: Problem,
    parts: readonly Part[],
    private readonly onProgress: OnProgress,
  ) {
    this.parts = [...parts].sort((a, b) => b.leastTime - a.leastTime || a.product - b.product);
    this.slowest = this.parts[0];
    this.tied = parts.filter(({ leastTime }) => leastTime === this.slowest.leastTime).length;
    const aims = aimsFor(problem, this.slowest.leastTime);
    this.boldestAim = aims[0] ?? 0;
    this.mildestAim = aims.at(-1) ?? 0;
  }

  /** A time is first tried at zero, to see how much it can give. What is offered is the mildest cut that reaches the aim. */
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

  /** As for a route's time, but no leg is offered at no time at all. */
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

  /** Infinity unless it is sooner. */
  private timeWith(change: InstanceChange | SourceChange): number {
    const changed = isOfCell(change) ? this.problem : this.copyWith(change);
    const timeOf = (part: Part): number =>
      isOfCell(change)
        ? this.timeOfPart(part, change)
        : this.solvedTime(instanceOf(changed, part.product), part.plan);
    let latest = -Infinity;
    for (const part of this.parts) {
      // A change only loosens the problem. That slows only a product that is short, by letting more be sent.
      if (part.plan.status === 'complete' && part.leastTime <= latest) continue;
      const isTouched = part === this.slowest || !isProductField(change.field);
      latest = Math.max(latest, isTouched ? timeOf(part) : part.leastTime);
      if (latest >= this.slowest.leastTime) return Infinity;
    }
    return latest;
  }

  /** By the very edits that taking the suggestion makes. They write only to the fields that are copied. */
  private copyWith(change: SourceChange): Problem {
    const copy = { ...this.problem, values: { ...this.problem.values }, bad: { ...this.problem.bad } };
    for (const field of ['time', 'cost', ...CLOCK_FIELDS] as const)
      copy.values[field] = copy.values[field]?.slice();
    applyEdits(copy, suggestionEdits(copy, change));
    return copy;
  }

  private timeOfPart({ product, plan }: Part, { field, index, value }: InstanceChange): number {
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

  /** Infinity if it delivers less than the plan. A change only loosens the problem, so no lower priority gains at a higher one's cost. */
  private solvedTime(instance: Instance, plan: ProductPlan): number {
    try {
      const timing = solveTime(instance, this.onProgress);
      return deliveredIn(timing) >= plan.delivered ? timing.completionTime : Infinity;
    } catch (error) {
      if (error instanceof Refusal) return Infinity;
      throw error;
    }
  }
}
