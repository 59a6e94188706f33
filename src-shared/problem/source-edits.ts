/** How a change of the source of times, or of the legs, keeps what was typed. */
import { CLOSED, hasCostsByLegs } from '../times/estimates';
import { fieldLength, type Problem } from './problem';

/** The closed routes and typed costs that a change of source discards, and that undo must therefore restore. */
export interface DiscardedCells {
  readonly closed: number[];
  readonly costs: [cell: number, cost: number][];
}

/**
 * Makes the change. When a source is first set, the table's times count as typed. When it is removed, the
 * estimates go.
 */
export function changeSource(problem: Problem, change: () => void): DiscardedCells {
  const hadCosts = hasCostsByLegs(problem);
  const { typed } = problem;
  change();
  const { values, bad } = problem;
  const lost: DiscardedCells = { closed: [], costs: [] };
  if (hasCostsByLegs(problem))
    values.cost?.forEach((cost, cell) => {
      if (!hadCosts || typed?.[cell]) lost.costs.push([cell, cost]);
    });
  else if (hadCosts && values.cost) {
    values.cost.forEach((cost, cell) => {
      if (typed?.[cell]) lost.costs.push([cell, cost]);
    });
    values.cost = undefined;
  }
  if (problem.settings.times && !typed) {
    problem.typed = new Uint8Array(fieldLength(problem, 'time')).map((_, cell) =>
      Number((values.time?.[cell] ?? NaN) >= 0),
    );
    for (const cell of bad.time?.keys() ?? []) problem.typed[cell] = 1;
  }
  if (!problem.settings.times && typed) {
    typed.forEach((isTyped, cell) => {
      if (isTyped && typedTime(problem, cell) === CLOSED) lost.closed.push(cell);
    });
    const kept = values.time?.map((time, cell) => (typed[cell] ? time : NaN));
    values.time = kept?.some((time) => time >= 0) ? kept : undefined;
    problem.typed = undefined;
  }
  return lost;
}

/**
 * The value that an edit would write to restore the cell: its time, NaN for an estimate, or `CLOSED` for a typed
 * dash.
 */
export function typedTime({ values, bad, typed }: Problem, cell: number): number {
  const time = values.time?.[cell] ?? NaN;
  if (!typed) return time;
  if (!typed[cell]) return NaN;
  return time >= 0 || bad.time?.has(cell) ? time : CLOSED;
}
