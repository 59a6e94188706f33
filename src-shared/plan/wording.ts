/** The answer in a dispatcher's words. The window, the terminal and the reports all say it this way. */
import { activeQuantity, placeName, routeName, type Problem, type Side } from '../problem/problem';
import { exactDifference, exactSum } from '../values/exact';
import { formatNumber } from '../values/numbers';
import { clockAfter } from '../values/local-time';
import { isDurationFormat, outwardTime, outwardUnit, SECONDS_IN, spokenTime } from '../values/times';
import { listed } from '../messages/say';
import { capitalized, holdsTimes, wordsOf } from './measure-words';
import type { Cut, Plan, ShortReason } from './plan';

export const sayTime = ({ settings }: Problem, time: number): string => spokenTime(time, settings.timeFormat);

/** From a time in the plan to the clock. Null without a start, or without a unit of time. */
export function clockOf(problem: Problem): ((time: number) => string) | null {
  const { start, timeFormat } = problem.settings;
  const unit = holdsTimes(problem) && outwardUnit(timeFormat);
  return start && unit ? (time) => clockAfter(start, outwardTime(time, timeFormat) * SECONDS_IN[unit]) : null;
}

export const sayQuantity = ({ settings }: Problem, quantity: number): string =>
  `${formatNumber(quantity)} ${settings.quantityUnit}`.trim();

export const totalQuantity = (problem: Problem, side: Side): number =>
  exactSum(problem[side].map((_, index) => activeQuantity(problem, side, index)));

/** What stands before the plan's time: "Finishes in", "Longest route:". */
export const headlineLead = (problem: Problem): string => wordsOf(problem).result + wordsOf(problem).colon;

export const headline = (problem: Problem, { completionTime }: Plan): string =>
  completionTime === null
    ? 'Nothing can be shipped'
    : `${headlineLead(problem)} ${sayTime(problem, completionTime)}`;

/** The figures under the headline, each a label and its value. */
export function planFigures(problem: Problem, plan: Plan): [string, string][] {
  const demand = totalQuantity(problem, 'consumers');
  const delivered =
    plan.status === 'short'
      ? `${formatNumber(plan.delivered)} of ${sayQuantity(problem, demand)}`
      : sayQuantity(problem, demand);
  const figures: [string, string][] = [
    ['Delivered', delivered],
    [loadTimeLabel(problem), sayLoadTime(problem, plan.totalLoadTime)],
  ];
  return plan.totalCost === null
    ? figures
    : [...figures, [wordsOf(problem).totalCost, formatNumber(plan.totalCost)]];
}

export const loadTimeLabel = (problem: Problem): string =>
  `Load × ${outwardUnit(problem.settings.timeFormat) ?? wordsOf(problem).noun}`;

/** Minutes make endless decimals of hours. */
const sayLoadTime = ({ settings }: Problem, total: number): string =>
  formatNumber(Number(total.toFixed(isDurationFormat(settings.timeFormat) ? 2 : 6)));

/** The total that plans are compared by: the cost where there is one. */
export const totalLabel = (problem: Problem): string =>
  problem.values.cost ? wordsOf(problem).totalCost : loadTimeLabel(problem);

export const sayTotal = (problem: Problem, total: number): string =>
  problem.values.cost ? formatNumber(total) : sayLoadTime(problem, total);

export const shortReasons = (problem: Problem): Record<ShortReason, string> => ({
  'no-route': 'no route reaches it',
  'too-late': wordsOf(problem).tooLate,
  stock: 'too little stock',
  'out-of-reach': 'the stock that is left has no usable route to it',
  'route-limits': 'its routes are at their max',
});

/** The places that the proof's sentence names: the cut's own, or all the others where those are fewer. */
export function placesInProof(
  problem: Problem,
  cut: Cut,
): Record<Side, readonly number[]> & { fromSupply: boolean } {
  const others = (side: Side): number[] => {
    const named = new Set(cut[side]);
    return [...problem[side].keys()].filter(
      (index) => !named.has(index) && activeQuantity(problem, side, index) > 0,
    );
  };
  const rest = { suppliers: others('suppliers'), consumers: others('consumers') };
  const fromSupply =
    rest.suppliers.length + rest.consumers.length < cut.suppliers.length + cut.consumers.length;
  return fromSupply
    ? { ...rest, fromSupply }
    : { suppliers: cut.suppliers, consumers: cut.consumers, fromSupply };
}

/** Why no plan is faster; or, for a plan that makes no such claim, what it is instead. */
export function proofSentence(problem: Problem, plan: Plan): string {
  const { proof, completionTime } = plan;
  const { within } = problem.settings;
  const words = wordsOf(problem);
  if (within !== null) {
    const aim =
      problem.settings.revise && problem.values.current ? 'change' : totalLabel(problem).toLowerCase();
    return `This is the most that can arrive ${words.within} ${sayTime(problem, within)}, with the least ${aim}. A ${words.betterPlan} may exist.`;
  }
  if (!proof || completionTime === null)
    return 'No supplier with stock has a usable route to a consumer that needs any.';
  const time = sayTime(problem, completionTime);
  if (proof.kind === 'commitment') {
    return `A commitment sets ${words.commitmentSets}: ${sayQuantity(problem, proof.quantity)} must go from ${routeName(problem, proof)}, and ${words.arrivesAt} ${time}.`;
  }
  const under = `${words.under} ${time}`;
  if (proof.deliverable === 0) return `No load can arrive ${under}.`;

  const places = placesInProof(problem, proof);
  const cut = (places.fromSupply ? fromSupplySide : fromDemandSide)(
    tellerFor(problem, plan, proof, places),
    under,
  );
  // The two sums prove it alone only if all of the side that is told must move.
  const total =
    plan.shares && !places.fromSupply
      ? exactSum(plan.shares)
      : totalQuantity(problem, places.fromSupply ? 'suppliers' : 'consumers');
  if (total === plan.delivered) return cut;
  return `${cut} So a ${words.betterPlan} delivers at most ${sayQuantity(problem, proof.deliverable)}, not ${formatNumber(plan.delivered)}.`;
}

interface Group {
  readonly count: number;
  readonly names: string;
  readonly quantity: string;
  /** The singular or the plural, as the group needs. */
  readonly say: (one: string, many: string) => string;
}

interface Teller extends Record<Side, Group> {
  readonly needs: string;
  readonly limits: string | null;
  readonly committed: string | null;
  readonly free: string;
}

function tellerFor(
  problem: Problem,
  { shares }: Plan,
  cut: Cut,
  places: Record<Side, readonly number[]>,
): Teller {
  const sum = (side: Side): number =>
    exactSum(
      places[side].map((index) =>
        side === 'consumers' && shares ? shares[index] : activeQuantity(problem, side, index),
      ),
    );
  const group = (side: Side): Group => ({
    count: places[side].length,
    names: listed(places[side].map((index) => placeName(problem, side, index))),
    quantity: sayQuantity(problem, sum(side)),
    say: (one, many) => (places[side].length === 1 ? one : many),
  });
  const consumers = group('consumers');
  const ifAny = (quantity: number): string | null => (quantity > 0 ? sayQuantity(problem, quantity) : null);
  return {
    suppliers: group('suppliers'),
    consumers,
    needs: `${shares ? consumers.say('is allotted', 'are allotted') : consumers.say('needs', 'need')} ${consumers.quantity}`,
    limits: ifAny(cut.routeLimits),
    committed: ifAny(cut.committedElsewhere),
    free: sayQuantity(problem, exactDifference(sum('suppliers'), cut.committedElsewhere)),
  };
}

function fromDemandSide(
  { suppliers, consumers, needs, limits, committed, free }: Teller,
  under: string,
): string {
  const them = consumers.say('it', 'them');
  const opening = `${consumers.names} ${needs}.`;
  if (suppliers.count === 0) {
    return `${opening} ${limits ? `The routes that reach ${them} ${under} carry at most ${limits}.` : `Nothing reaches ${them} ${under}.`}`;
  }
  const stock = `${suppliers.say('it has', 'they have')} ${committed ? `${free} that is not committed elsewhere` : suppliers.quantity}`;
  const only = limits ? `Apart from routes that carry at most ${limits}, only` : 'Only';
  return `${opening} ${only} ${suppliers.names} ${suppliers.say('reaches', 'reach')} ${them} ${under}, and ${stock}.`;
}

function fromSupplySide({ suppliers, consumers, needs, limits, committed }: Teller, under: string): string {
  const they = suppliers.say('it', 'they');
  const opening = `${suppliers.names} ${suppliers.say('has', 'have')} ${suppliers.quantity} to send. ${capitalized(under)}`;
  if (consumers.count === 0) {
    return limits
      ? `${opening} ${suppliers.say('its', 'their')} routes carry at most ${limits}.`
      : `${opening} ${they} can serve nobody.`;
  }
  const taken = committed ? `, with ${committed} of that committed to other suppliers` : '';
  const besides = limits ? `, and send at most ${limits} elsewhere` : '';
  return `${opening} ${they} can serve only ${consumers.names}, which ${needs}${taken}${besides}.`;
}
