/** A run of shifts as a series of pictures, each with its sentence. The window and the PDF draw the same ones. */
import { arrivalOf, obstacleTo } from '../problem/faults';
import { placeName, routeOf, type Problem, type Route, type Side } from '../problem/problem';
import { exactSum } from '../values/exact';
import { formatNumber } from '../values/numbers';
import { formatTime } from '../values/times';
import { listed } from '../messages/say';
import { holdsTimes, wordsOf } from './measure-words';
import type { Explanation, Load, Shift, Step } from './plan';
import { sayTime } from './wording';

export interface Frame {
  readonly title: string;
  readonly sentence: string;
  /** Before the frame's own shift, row by row. */
  readonly loads: readonly number[];
  readonly shift?: Shift;
  readonly mainCell?: Route;
  /** Empty cells with this time or more are forbidden. */
  readonly forbiddenFrom?: number;
}

export interface Walkthrough {
  readonly names: Record<Side, readonly string[]>;
  /** Row by row. Infinity is no route, and -Infinity a balancing cell. */
  readonly times: readonly number[];
  readonly timeTexts: readonly string[];
  readonly frames: readonly Frame[];
  readonly note: string;
}

export const isForbidden = ({ times }: Walkthrough, { loads, forbiddenFrom }: Frame, cell: number): boolean =>
  loads[cell] === 0 && forbiddenFrom !== undefined && times[cell] >= forbiddenFrom;

/** The real places, and after them any balancing one. */
export function explainedNames(problem: Problem, { balancingRow, balancingColumn }: Explanation): Names {
  const { suppliers, consumers } = placeNames(problem);
  const names = (real: readonly string[], extra: string | false): readonly string[] => {
    let unique = extra;
    while (unique && real.includes(unique)) unique = `(${unique})`;
    return unique ? [...real, unique] : real;
  };
  return {
    suppliers: names(suppliers, balancingRow && '(unmet)'),
    consumers: names(consumers, balancingColumn && '(left over)'),
  };
}

type Names = Walkthrough['names'];

const routeIn = (names: Names, { from, to }: Route): string =>
  `${names.suppliers[from]} to ${names.consumers[to]}`;

const finishing = (problem: Problem, time: number | null): string =>
  time === null
    ? 'ships nothing'
    : time === Infinity
      ? 'has a load where there is no route'
      : `${wordsOf(problem).reaches} ${sayTime(problem, time)}`;

export function swapSentence(names: Names, { cycle, amount }: Shift, mostNamed = 6): string {
  const corners = (sign: number): string =>
    listed(
      cycle.filter((corner) => corner.sign === sign).map((corner) => routeIn(names, corner)),
      mostNamed,
    );
  return `Take ${formatNumber(amount)} off each of ${corners(-1)}, and put it on each of ${corners(1)}.`;
}

export function stepSentence(problem: Problem, names: Names, step: Step, timeBefore: number | null): string {
  const amount = formatNumber(step.amount);
  const { worstRoute, betterRoutes } = wordsOf(problem);
  const move =
    step.kind === 'unload'
      ? `Take ${amount} off ${routeIn(names, step.mainCell)}, a ${worstRoute}, by moving it round the cycle onto ${betterRoutes} ones`
      : `The loaded routes form a loop, so shift ${amount} round it to empty one without adding to ${routeIn(names, step.mainCell)}`;
  return step.completionTime === timeBefore
    ? `${move}.`
    : `${move}; the plan then ${finishing(problem, step.completionTime)}.`;
}

export const startSentence = (problem: Problem, { start }: Explanation, fromCurrent: boolean): string =>
  `Start from ${fromCurrent ? 'the current plan' : 'a plan filled in from the top left (the north-west corner rule)'}: it ${finishing(problem, start.completionTime)}.`;

export function endSentence(
  problem: Problem,
  names: Names,
  { lastMainCell, completionTime }: Explanation,
): string {
  if (!lastMainCell || completionTime === null) return 'Nothing can be shipped.';
  const { betterRoutes, cannotBeat } = wordsOf(problem);
  return `No cycle of ${betterRoutes} routes can unload ${routeIn(names, lastMainCell)}, so no plan ${cannotBeat} ${sayTime(problem, completionTime)}.`;
}

export const methodNote = (problem: Problem): string =>
  `This method seeks only the ${wordsOf(problem).aim}. The main plan also has the least total, so its loads may differ.`;

function tableOf(problem: Problem, names: Names): Pick<Walkthrough, 'names' | 'times' | 'timeTexts'> {
  const times = names.suppliers.flatMap((_, from) =>
    names.consumers.map((__, to) => {
      const balancing = Number(from === problem.suppliers.length) + Number(to === problem.consumers.length);
      if (balancing > 0) return balancing === 1 ? -Infinity : Infinity;
      return obstacleTo(problem, { from, to }, 0) ? Infinity : arrivalOf(problem, { from, to });
    }),
  );
  const text = (time: number): string =>
    time === Infinity ? '–' : time === -Infinity ? '' : formatTime(time, problem.settings.timeFormat);
  return { names, times, timeTexts: times.map(text) };
}

/** The loads before each shift, and after the last. */
function replay(names: Names, start: readonly Load[], shifts: readonly Shift[]): number[][] {
  const cell = ({ from, to }: Route): number => from * names.consumers.length + to;
  const states = [new Array<number>(names.suppliers.length * names.consumers.length).fill(0)];
  for (const load of start) states[0][cell(load)] = load.quantity;
  shifts.forEach(({ cycle, amount }, k) => {
    const loads = [...states[k]];
    for (const corner of cycle) loads[cell(corner)] = exactSum([loads[cell(corner)], corner.sign * amount]);
    states.push(loads);
  });
  return states;
}

export function methodWalkthrough(
  problem: Problem,
  explanation: Explanation,
  fromCurrent: boolean,
): Walkthrough {
  const { start, steps, lastMainCell } = explanation;
  const names = explainedNames(problem, explanation);
  const states = replay(names, start.loads, steps);
  const timeAt = (k: number): number | null => (k === 0 ? start : steps[k - 1]).completionTime;
  const picture = (k: number): Omit<Frame, 'title' | 'sentence'> => ({
    loads: states[k],
    mainCell: steps[k]?.mainCell ?? lastMainCell ?? undefined,
    forbiddenFrom: timeAt(k) ?? -Infinity,
  });
  const frames: Frame[] = [
    { title: 'The start', sentence: startSentence(problem, explanation, fromCurrent), ...picture(0) },
    ...steps.map((step, k) => ({
      title: `Step ${k + 1} of ${steps.length}`,
      sentence: stepSentence(problem, names, step, timeAt(k)),
      shift: step,
      ...picture(k),
    })),
    { title: 'The end', sentence: endSentence(problem, names, explanation), ...picture(steps.length) },
  ];
  const balancing =
    explanation.balancingRow || explanation.balancingColumn
      ? ` Names in brackets only balance the table, and ${holdsTimes(problem) ? 'take no time' : 'count as nothing'}.`
      : '';
  const ready = problem.values.ready && holdsTimes(problem) ? ' Times include the ready times.' : '';
  return { ...tableOf(problem, names), frames, note: methodNote(problem) + balancing + ready };
}

export const placeNames = (problem: Problem): Names => ({
  suppliers: problem.suppliers.map((_, index) => placeName(problem, 'suppliers', index)),
  consumers: problem.consumers.map((_, index) => placeName(problem, 'consumers', index)),
});

export function swapWalkthrough(problem: Problem, cycles: readonly Shift[]): Walkthrough {
  const names = placeNames(problem);
  const current = Array.from(problem.values.current ?? [], (quantity, cell) => ({
    ...routeOf(problem, cell),
    quantity: quantity || 0,
  }));
  const states = replay(names, current, cycles);
  const frames: Frame[] = [
    { title: 'The start', sentence: 'This is the current plan.', loads: states[0] },
    ...cycles.map((shift, k) => ({
      title: `Swap ${k + 1} of ${cycles.length}`,
      sentence: swapSentence(names, shift),
      loads: states[k],
      shift,
    })),
    { title: 'The end', sentence: 'This is the new plan.', loads: states[cycles.length] },
  ];
  return {
    ...tableOf(problem, names),
    frames,
    note: 'Each swap leaves every total as it is, and can be carried out on its own.',
  };
}
