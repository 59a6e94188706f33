/** Tries a change of one cell on the whole problem, by solving a copy. */
import { Refusal } from '@shared/errors';
import type { Plan, Suggestion } from '@shared/plan/plan';
import { ticks } from '@shared/plan/timeline';
import { forGoods } from '@shared/problem/goods';
import {
  emptyValues,
  fieldLength,
  isOwnField,
  routeOf,
  valueAt,
  type Problem,
} from '@shared/problem/problem';
import { exactDifference, exactSum } from '@shared/values/exact';
import { deliveredIn, solveTime, type OnProgress } from '../solver';

/** A change to an own field is one to the slowest goods. */
export type Change = Omit<Suggestion, 'completionTime' | 'goods'>;

/** One goods as things stand. A plain problem has one part. */
export interface Part {
  readonly goods: number;
  readonly plan: Plan;
  readonly leastTime: number;
}

/** No road gets much faster on request. The aim is at most a quarter sooner, and is a round time. */
function boldestAim({ settings }: Problem, completionTime: number): number {
  return (
    ticks(0.75 * completionTime, completionTime, 6, settings.timeFormat).find(
      (time) => time < completionTime,
    ) ?? 0
  );
}

export class Trial {
  readonly slowest: Part;
  /** How many goods take that long. */
  readonly tied: number;
  /** The slowest first. */
  private readonly parts: readonly Part[];
  private readonly copies: Problem['values'] = {};
  private readonly boldestAim: number;

  constructor(
    private readonly problem: Problem,
    parts: readonly Part[],
    private readonly onProgress: OnProgress,
  ) {
    this.parts = [...parts].sort((a, b) => b.leastTime - a.leastTime || a.goods - b.goods);
    this.slowest = this.parts[0];
    this.tied = parts.filter(({ leastTime }) => leastTime === this.slowest.leastTime).length;
    this.boldestAim = boldestAim(problem, this.slowest.leastTime);
  }

  /** A time is first tried at zero, to see how much it can give. What is offered is the mildest cut that reaches the aim. */
  verify(change: Change): Suggestion | null {
    const best = this.timeWith(change);
    if (best === Infinity) return null;
    if (change.field !== 'time' && change.field !== 'ready') return { ...change, completionTime: best };
    for (const value of [Math.max(0, this.valueToFinishBy(Math.max(best, this.boldestAim), change)), 0]) {
      const completionTime = this.timeWith({ ...change, value });
      if (completionTime < Infinity) return { ...change, value, completionTime };
    }
    return null;
  }

  private valueToFinishBy(aim: number, { field, index }: Change): number {
    const { problem } = this;
    if (field === 'ready') return exactSum([valueAt(problem, 'ready', index), aim, -this.slowest.leastTime]);
    const { from, to } = routeOf(problem, index);
    const due = valueAt(problem, 'due', to);
    return exactDifference(due < aim ? due : aim, valueAt(problem, 'ready', from) || 0);
  }

  /** Infinity unless it is sooner. */
  private timeWith(change: Change): number {
    let latest = -Infinity;
    for (const part of this.parts) {
      // A change only loosens the problem. That slows none but goods that are short, by letting more be sent.
      if (part.plan.status === 'complete' && part.leastTime <= latest) continue;
      const isTouched = part === this.slowest || !isOwnField(change.field);
      latest = Math.max(latest, isTouched ? this.timeOfPart(part, change) : part.leastTime);
      if (latest >= this.slowest.leastTime) return Infinity;
    }
    return latest;
  }

  /** Infinity if the change makes it deliver less. Each only loosens the problem, so no lower priority gains at a higher one's cost. */
  private timeOfPart({ goods, plan }: Part, { field, index, value }: Change): number {
    const own = forGoods(this.problem, goods);
    const values = (this.copies[field] ??=
      own.values[field]?.slice() ?? emptyValues(fieldLength(own, field)));
    const before = values[index];
    values[index] = value;
    try {
      const timing = solveTime({ ...own, values: { ...own.values, [field]: values } }, this.onProgress);
      return deliveredIn(timing) >= plan.delivered ? timing.completionTime : Infinity;
    } catch (error) {
      if (error instanceof Refusal) return Infinity;
      throw error;
    } finally {
      values[index] = before;
    }
  }
}
