/** How a change of the source of times, or of the legs, keeps what was typed. */
import { CLOSED, hasCostsByLegs } from '../times/estimates';
import { fieldLength, type Problem } from './problem';

/** The cells of which undo must know more than the edit's own inverse does. */
export interface Lost {
  readonly closed: number[];
  readonly costs: [cell: number, cost: number][];
}

/** With a source, what is in the table counts as typed. Without one, the estimates go. */
export function changeSource(problem: Problem, change: () => void): Lost {
  const hadCosts = hasCostsByLegs(problem);
  const { typed } = problem;
  change();
  const { values, bad } = problem;
  const lost: Lost = { closed: [], costs: [] };
  if (hasCostsByLegs(problem))
    values.cost?.forEach((cost, cell) => (!hadCosts || typed?.[cell]) && lost.costs.push([cell, cost]));
  else if (hadCosts && values.cost) {
    values.cost.forEach((cost, cell) => typed?.[cell] && lost.costs.push([cell, cost]));
    values.cost = undefined;
  }
  if (problem.settings.times && !typed) {
    problem.typed = new Uint8Array(fieldLength(problem, 'time')).map((_, cell) =>
      Number((values.time?.[cell] ?? NaN) >= 0),
    );
    for (const cell of bad.time?.keys() ?? []) problem.typed[cell] = 1;
  }
  if (!problem.settings.times && typed) {
    typed.forEach(
      (isTyped, cell) => isTyped && typedTime(problem, cell) === CLOSED && lost.closed.push(cell),
    );
    const kept = values.time?.map((time, cell) => (typed[cell] ? time : NaN));
    values.time = kept?.some((time) => time >= 0) ? kept : undefined;
    problem.typed = undefined;
  }
  return lost;
}

/** What an edit would write to give the cell as it is: NaN for an estimate, and `CLOSED` for a typed dash. */
export function typedTime({ values, bad, typed }: Problem, cell: number): number {
  const time = values.time?.[cell] ?? NaN;
  if (!typed) return time;
  return !typed[cell] ? NaN : time >= 0 || bad.time?.has(cell) ? time : CLOSED;
}
