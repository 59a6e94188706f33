/** A series of load shifts as pictures, each with its sentence. The window and the PDF draw the same pictures. */
import { listed, say } from '../messages/say';
import { denseNumbers } from '../problem/cells';
import { arrivalOf, obstacleTo } from '../problem/obstacles';
import { placeNames } from '../problem/names';
import type { Side } from '../problem/fields';
import { routeOf, type Problem, type Route } from '../problem/problem';
import { exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { holdsTimes } from './measure-words';
import type { Explanation, Load, LoadCycle, Step } from './plan';
import { sayTime, sentences, showTime } from './wording';

export interface WalkthroughFrame {
  readonly title: string;
  /** A function, like `timeText`, so that the numbers get the decimal mark of the report that draws the frame. */
  readonly sentence: () => string;
  /** The loads before the frame's own shift, row by row. */
  readonly loads: readonly number[];
  readonly shift?: LoadCycle;
  readonly mainCell?: Route;
  /** Empty cells with this time or more are forbidden. */
  readonly forbiddenFrom?: number;
}

export interface Walkthrough {
  readonly names: Record<Side, readonly string[]>;
  /** The times, row by row. Infinity means no route, and -Infinity a balancing cell. */
  readonly times: readonly number[];
  readonly timeText: (cell: number) => string;
  readonly frames: readonly WalkthroughFrame[];
  readonly note: string;
}

export const isForbidden = (
  { times }: Walkthrough,
  { loads, forbiddenFrom }: WalkthroughFrame,
  cell: number,
): boolean => loads[cell] === 0 && forbiddenFrom !== undefined && times[cell] >= forbiddenFrom;

/** The names of the real places, followed by the name of any balancing row or column. */
export function explainedNames(problem: Problem, { balancingRow, balancingColumn }: Explanation): Names {
  const { suppliers, consumers } = placeNames(problem);
  const names = (real: readonly string[], extra: string | false): readonly string[] => {
    let unique = extra;
    while (unique && real.includes(unique)) unique = `(${unique})`;
    return unique ? [...real, unique] : real;
  };
  return {
    suppliers: names(suppliers, balancingRow && say('steps.unmet')),
    consumers: names(consumers, balancingColumn && say('steps.leftOver')),
  };
}

type Names = Walkthrough['names'];

export const routeIn = (names: Names, { from, to }: Route): string =>
  say('plan.route', { from: names.suppliers[from], to: names.consumers[to] });

/** The `outcome` and `time` values that the steps' messages need for a completion time. */
function outcomeOf(problem: Problem, time: number | null): { outcome: string; time: string } {
  if (time === null) return { outcome: 'empty', time: '' };
  if (time === Infinity) return { outcome: 'noRoute', time: '' };
  return { outcome: problem.settings.measure, time: sayTime(problem, time) };
}

export function swapSentence(names: Names, { cycle, amount }: LoadCycle, mostNamed = 6): string {
  const corners = (sign: number): string =>
    listed(
      cycle.filter((corner) => corner.sign === sign).map((corner) => routeIn(names, corner)),
      mostNamed,
    );
  return say('steps.swap', { amount: showNumber(amount), losing: corners(-1), gaining: corners(1) });
}

export const stepSentence = (problem: Problem, names: Names, step: Step, timeBefore: number | null): string =>
  say(`steps.${step.kind}`, {
    measure: problem.settings.measure,
    amount: showNumber(step.amount),
    route: routeIn(names, step.mainCell),
    ...(step.completionTime === timeBefore
      ? { outcome: 'same', time: '' }
      : outcomeOf(problem, step.completionTime)),
  });

export const startSentence = (problem: Problem, { start }: Explanation, fromCurrent: boolean): string =>
  say('steps.start', { fromCurrent, ...outcomeOf(problem, start.completionTime) });

export function endSentence(
  problem: Problem,
  names: Names,
  { lastMainCell, completionTime }: Explanation,
): string {
  if (!lastMainCell || completionTime === null) return say('plan.nothingShippedSentence');
  return say('steps.end', {
    measure: problem.settings.measure,
    route: routeIn(names, lastMainCell),
    time: sayTime(problem, completionTime),
  });
}

export const methodNote = ({ settings: { measure } }: Problem): string =>
  sentences(say('steps.seeks', { measure }), say('steps.mayDiffer'));

function tableOf(
  problem: Problem,
  names: Names,
  product: number,
): Pick<Walkthrough, 'names' | 'times' | 'timeText'> {
  const times = names.suppliers.flatMap((_, from) =>
    names.consumers.map((__, to) => {
      const balancing = Number(from === problem.suppliers.length) + Number(to === problem.consumers.length);
      if (balancing > 0) return balancing === 1 ? -Infinity : Infinity;
      return obstacleTo(problem, { from, to, product }, 0) ? Infinity : arrivalOf(problem, { from, to });
    }),
  );
  const text = (time: number): string =>
    time === Infinity ? '–' : time === -Infinity ? '' : showTime(problem, time);
  return { names, times, timeText: (cell) => text(times[cell]) };
}

/** The loads before each shift, and after the last. */
function replay(names: Names, start: readonly Load[], shifts: readonly LoadCycle[]): number[][] {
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

/** The frames of the step-by-step method. The problem must have a single product. */
export function methodWalkthrough(
  problem: Problem,
  explanation: Explanation,
  fromCurrent: boolean,
): Walkthrough {
  const { start, steps, lastMainCell } = explanation;
  const names = explainedNames(problem, explanation);
  const states = replay(names, start.loads, steps);
  const timeAt = (k: number): number | null => (k === 0 ? start : steps[k - 1]).completionTime;
  const picture = (k: number): Omit<WalkthroughFrame, 'title' | 'sentence'> => ({
    loads: states[k],
    mainCell: steps[k]?.mainCell ?? lastMainCell ?? undefined,
    forbiddenFrom: timeAt(k) ?? -Infinity,
  });
  const frames: WalkthroughFrame[] = [
    {
      title: say('steps.startTitle'),
      sentence: () => startSentence(problem, explanation, fromCurrent),
      ...picture(0),
    },
    ...steps.map((step, k) => ({
      title: say('steps.stepTitle', { number: k + 1, count: steps.length }),
      sentence: () => stepSentence(problem, names, step, timeAt(k)),
      shift: step,
      ...picture(k),
    })),
    {
      title: say('steps.endTitle'),
      sentence: () => endSentence(problem, names, explanation),
      ...picture(steps.length),
    },
  ];
  const note = sentences(
    methodNote(problem),
    (explanation.balancingRow || explanation.balancingColumn) &&
      say('steps.balancing', { measure: problem.settings.measure }),
    problem.values.ready && holdsTimes(problem) && say('steps.includesReady'),
  );
  return { ...tableOf(problem, names, 0), frames, note };
}

export function swapWalkthrough(problem: Problem, cycles: readonly LoadCycle[], product = 0): Walkthrough {
  const names = placeNames(problem);
  const current = Array.from(denseNumbers(problem, 'current', product) ?? [], (quantity, cell) => ({
    ...routeOf(problem, cell),
    product,
    quantity: quantity || 0,
  }));
  const states = replay(names, current, cycles);
  const frames: WalkthroughFrame[] = [
    { title: say('steps.startTitle'), sentence: () => say('steps.isCurrent'), loads: states[0] },
    ...cycles.map((shift, k) => ({
      title: say('steps.swapTitle', { number: k + 1, count: cycles.length }),
      sentence: () => swapSentence(names, shift),
      loads: states[k],
      shift,
    })),
    { title: say('steps.endTitle'), sentence: () => say('steps.isNew'), loads: states[cycles.length] },
  ];
  return {
    ...tableOf(problem, names, product),
    frames,
    note: say('steps.aboutSwaps'),
  };
}
