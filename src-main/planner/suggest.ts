/** What would make it faster: single changes that widen the proof's cut, each verified by solving again. */
import { Refusal } from '@shared/errors';
import type { Plan, Suggestion, Suggestions } from '@shared/plan/plan';
import { ticks } from '@shared/plan/timeline';
import { arrivalOf } from '@shared/problem/faults';
import {
  activeQuantity,
  cellOf,
  emptyValues,
  fieldLength,
  routeOf,
  valueAt,
  type Problem,
} from '@shared/problem/problem';
import { exactDifference, exactSum } from '@shared/values/exact';
import {
  bottleneckOf,
  deliveredIn,
  solveTime,
  tightestProof,
  type Bottleneck,
  type OnProgress,
} from '../solver';
import { IGNORE_PROGRESS } from './make-plan';

type Change = Omit<Suggestion, 'completionTime'>;

const SHOWN_PER_KIND = 2;
const MOST_SHOWN = 3;
/** Each kind of change gets about this many routes' worth of solving. */
const ROUTES_PER_KIND = 6_000_000;
const MOST_TRIES_PER_KIND = 300;

export function findSuggestions(
  problem: Problem,
  plan: Plan,
  onProgress: OnProgress = IGNORE_PROGRESS,
): Suggestions {
  const { completionTime } = plan;
  if (!plan.proof || !completionTime) return { found: [], exhaustive: true };
  const bottleneck = bottleneckOf(solveTime(problem, onProgress), onProgress);
  const tries = Math.min(
    MOST_TRIES_PER_KIND,
    Math.max(3, Math.floor(ROUTES_PER_KIND / bottleneck.model.arrival.length)),
  );
  const trial = new Trial(problem, plan, boldestAim(problem, completionTime), onProgress);
  const proof = tightestProof(problem, bottleneck) ?? plan.proof;
  const kinds =
    proof.kind === 'commitment'
      ? aroundCommitment(problem, cellOf(problem, proof))
      : acrossCut(
          problem,
          plan,
          exactDifference((proof.first ?? plan).delivered, proof.deliverable),
          bottleneck,
        );

  // Only without these is widening the cut the one way to finish sooner.
  const hasAny = (field: 'min' | 'due'): boolean =>
    problem.values[field]?.some((value) => value >= 0) ?? false;
  let exhaustive = plan.status === 'complete' && !hasAny('min') && !hasAny('due');
  const best: Suggestion[][] = [];
  for (const changes of kinds) {
    const found: Suggestion[] = [];
    let tried = 0;
    for (const change of changes) {
      if (tried++ === tries) exhaustive = false;
      // The likeliest changes come first, so a handful that work is enough to choose from.
      if (tried > tries || found.length > 2 * SHOWN_PER_KIND) break;
      if (found.some(({ index }) => index === change.index)) continue;
      const suggestion = trial.verify(change);
      if (suggestion) found.push(suggestion);
    }
    best.push(found.sort(bySoonest).slice(0, SHOWN_PER_KIND));
  }
  const oneOfEachKind = [
    ...best.flatMap((found) => found.slice(0, 1)),
    ...best.flatMap((found) => found.slice(1)),
  ];
  return { found: oneOfEachKind.slice(0, MOST_SHOWN).sort(bySoonest), exhaustive };
}

/** No road gets much faster on request. The aim is at most a quarter sooner, and is a round time. */
function boldestAim({ settings }: Problem, completionTime: number): number {
  return (
    ticks(0.75 * completionTime, completionTime, 6, settings.timeFormat).find(
      (time) => time < completionTime,
    ) ?? 0
  );
}

const bySoonest = (a: Suggestion, b: Suggestion): number => a.completionTime - b.completionTime;

function aroundCommitment(problem: Problem, index: number): Change[][] {
  const { from } = routeOf(problem, index);
  const ready: Change[] =
    valueAt(problem, 'ready', from) > 0 ? [{ field: 'ready', index: from, value: 0 }] : [];
  return [[{ field: 'min', index, value: NaN }], [{ field: 'time', index, value: 0 }], ready];
}

/** A change helps only if it widens every minimum cut: from the spare stock's side to the unmet demand's. */
function acrossCut(
  problem: Problem,
  plan: Plan,
  gap: number,
  { model, fastest, completionTime }: Bottleneck,
): Iterable<Change>[] {
  const [nearSupply, nearDemand] = fastest.bottlenecks;
  const rows = [...problem.suppliers.keys()].filter((row) => !problem.suppliers[row].off);
  const withStock = rows.filter((row) => nearSupply.rows[row]);
  const waiting = [...problem.consumers.keys()].filter((column) => !nearDemand.columns[column]);
  const isFast = (cell: number): boolean => model.arrival[cell] < completionTime;
  const largeEnough =
    (quantities: Float64Array) =>
    (place: number): boolean =>
      quantities[place] / model.scale >= gap;
  const [senders, receivers] = [
    withStock.filter(largeEnough(model.supply)),
    waiting.filter(largeEnough(model.demand)),
  ];
  const crossing = senders.flatMap((row) => receivers.map((column) => row * model.columns + column));
  const lateness = (cell: number): number => arrivalOf(problem, routeOf(problem, cell)) || Number.MAX_VALUE;

  function* moreStock(): Generator<Change> {
    for (const index of rows.filter((row) => !nearDemand.rows[row])) {
      yield { field: 'supply', index, value: exactSum([activeQuantity(problem, 'suppliers', index), gap]) };
    }
    // In a short plan, new stock first goes to those who have none.
    const shortfall = exactSum(plan.unmet.map(({ quantity }) => quantity));
    for (const index of shortfall > 0 ? rows : []) {
      yield {
        field: 'supply',
        index,
        value: exactSum([activeQuantity(problem, 'suppliers', index), gap, shortfall]),
      };
    }
  }
  function* fasterRoutes(): Generator<Change> {
    // A new route would need a cost, which nobody has given.
    const slow = crossing.filter(
      (cell) => !isFast(cell) && !(problem.values.cost && Number.isNaN(problem.values.cost[cell])),
    );
    const keyed = slow.map((index) => ({ index, late: lateness(index) })).sort((a, b) => a.late - b.late);
    for (const { index } of keyed) yield { field: 'time', index, value: 0 };
  }
  function* widerRoutes(): Generator<Change> {
    for (const index of crossing.filter((cell) => isFast(cell) && valueAt(problem, 'max', cell) >= 0)) {
      yield { field: 'max', index, value: exactSum([valueAt(problem, 'max', index), gap]) };
    }
  }
  const earlierStarts = senders
    .filter((row) => valueAt(problem, 'ready', row) > 0)
    .map((index): Change => ({ field: 'ready', index, value: 0 }));
  const releases = [...model.committed.keys()].map((index): Change => ({ field: 'min', index, value: NaN }));
  return [moreStock(), fasterRoutes(), widerRoutes(), earlierStarts, releases];
}

/** Solves a copy of the problem with one cell changed. */
class Trial {
  private readonly copy: Problem;

  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly boldestAim: number,
    private readonly onProgress: OnProgress,
  ) {
    this.copy = { ...problem, values: { ...problem.values } };
  }

  /** A time is first tried at zero, to see how much it can give. What is offered is the mildest cut that reaches the aim. */
  verify(change: Change): Suggestion | null {
    const before = this.plan.completionTime ?? 0;
    const best = this.timeWith(change);
    if (!(best < before)) return null;
    if (change.field !== 'time' && change.field !== 'ready') return { ...change, completionTime: best };
    for (const value of [Math.max(0, this.valueToFinishBy(Math.max(best, this.boldestAim), change)), 0]) {
      const completionTime = this.timeWith({ ...change, value });
      if (completionTime < before) return { ...change, value, completionTime };
    }
    return null;
  }

  private valueToFinishBy(aim: number, { field, index }: Change): number {
    const { problem } = this;
    if (field === 'ready')
      return exactSum([valueAt(problem, 'ready', index), aim, -(this.plan.completionTime ?? 0)]);
    const { from, to } = routeOf(problem, index);
    const due = valueAt(problem, 'due', to);
    return exactDifference(due < aim ? due : aim, valueAt(problem, 'ready', from) || 0);
  }

  /** Infinity if the change makes it deliver less. Each only loosens the problem, so no lower priority gains at a higher one's cost. */
  private timeWith({ field, index, value }: Change): number {
    const { copy, problem } = this;
    if (copy.values[field] === problem.values[field]) copy.values[field] = problem.values[field]?.slice();
    const values = (copy.values[field] ??= emptyValues(fieldLength(problem, field)));
    const before = values[index];
    values[index] = value;
    try {
      const timing = solveTime(copy, this.onProgress);
      return deliveredIn(timing) >= this.plan.delivered ? timing.completionTime : Infinity;
    } catch (error) {
      if (error instanceof Refusal) return Infinity;
      throw error;
    } finally {
      values[index] = before;
    }
  }
}
