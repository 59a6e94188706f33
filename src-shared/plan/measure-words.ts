/**
 * The words that depend on what the table holds. Distances and costs are planned as if they were times, so
 * the plan makes the longest or the dearest route least, and must not be said to finish or to be fast.
 */
import { FIELD_LABELS, type Layer, type Measure, type Problem } from '../problem/problem';

const TIME = {
  /** Said at first sight wherever a plan is shown. Times need no such line. */
  note: null as string | null,
  noun: 'time',
  plural: 'Travel times',
  label: 'Time',
  corner: 'Travel time',
  /** The layer of costs beside the table, and its total. */
  costLayer: 'Cost',
  costCorner: 'Cost per unit',
  totalCost: 'Total cost',

  result: 'Finishes in',
  /** What comes between `result` and its value. */
  colon: '',
  /** After "it" or "the plan". */
  reaches: 'finishes in',
  claim: 'No plan is faster',
  whyNot: 'Why not sooner',
  under: 'in under',
  betterPlan: 'faster plan',
  bestPlan: 'fastest plan',
  within: 'within',
  withinOption: 'Finish within',
  noLimit: 'as soon as possible',
  withinHint: 'With a time here, the plan is the most that can arrive by then, at the least total.',
  commitmentSets: 'this time',
  /** Of one load. */
  arrivesAt: 'arrives at',
  tooLate: 'no route arrives in time',

  trip: 'Trip',
  arrival: 'Arrives',
  arrivalAfter: 'Arrives after',
  last: 'arrives last',
  theLast: 'the last',
  lastInReport: 'those that arrive last',
  lastOnSheet: 'Arrives last: any delay here delays the whole plan.',
  worstTrip: 'longest trip',

  improve: 'What would make it faster',
  bestInShortage: 'Serve whoever makes it finish soonest',
  backFromSharing: 'Finish soonest instead',
  leastLastLoad: 'The least load arriving last',
  better: 'sooner',
  worse: 'later',
  same: 'as does the new one',
  aim: 'fastest time',
  axis: 'finishing time',
  relaxing: 'waiting',
  worstRoute: 'slowest route',
  betterRoutes: 'faster',
  cannotBeat: 'finishes sooner than',
};

export type MeasureWords = Readonly<typeof TIME>;

/** Distances and costs are told alike: "the longest route", "a shorter one". */
function routeWords(noun: string, label: string, worst: string, better: string, worse: string): MeasureWords {
  const route = `${worst} route`;
  return {
    ...TIME,
    note: `The table holds ${noun}s, not travel times.`,
    noun,
    plural: `${label}s`,
    label,
    corner: label,

    result: capitalized(route),
    colon: ':',
    reaches: `has a ${route} of`,
    claim: `No plan has a ${better} ${route}`,
    whyNot: `Why not ${better}`,
    under: `by a route ${better} than`,
    betterPlan: `plan with a ${better} ${route}`,
    bestPlan: `plan with the lowest maximum ${noun}`,
    within: `by routes no ${worse} than`,
    withinOption: `No route ${worse} than`,
    noLimit: 'as little as possible',
    withinHint: `With a ${noun} here, the plan is the most that such routes can carry, at the least total.`,
    commitmentSets: `the ${route}`,
    arrivesAt: `has a ${noun} of`,
    tooLate: 'every route to it is over the limit',

    trip: label,
    arrival: label,
    arrivalAfter: 'Plus ready',
    last: route,
    theLast: `the ${worst}`,
    lastInReport: `the ${route}s`,
    lastOnSheet: `The ${route} of the whole plan.`,
    worstTrip: `${worst} trip`,

    improve: `What would make it ${better}`,
    bestInShortage: `Serve whoever keeps the maximum ${noun} lowest`,
    backFromSharing: `Avoid ${worse} routes instead`,
    leastLastLoad: `The least load on the ${route}s`,
    better,
    worse,
    same: 'as has the new one',
    aim: `lowest maximum ${noun}`,
    axis: route,
    relaxing: `a ${worse} route`,
    worstRoute: route,
    betterRoutes: better,
    cannotBeat: `has a ${route} under`,
  };
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

export const MEASURE_WORDS: Record<Measure, MeasureWords> = {
  time: TIME,
  distance: routeWords('distance', 'Distance', 'longest', 'shorter', 'longer'),
  cost: {
    ...routeWords('cost', 'Cost', 'dearest', 'cheaper', 'dearer'),
    // Whoever brings costs is likely to expect the least total.
    note: 'The table holds costs, not travel times. Another plan may cost less in total.',
    costLayer: 'Second cost',
    costCorner: 'Second cost',
    totalCost: 'Total second cost',
  },
};

export const wordsOf = ({ settings }: Problem): MeasureWords => MEASURE_WORDS[settings.measure];

export const holdsTimes = ({ settings }: Problem): boolean => settings.measure === 'time';

/** Without ready values, a distance or a cost would only be given twice. */
export const showsArrivals = (problem: Problem): boolean =>
  holdsTimes(problem) || problem.values.ready !== undefined;

export function measureNote(problem: Problem): string | null {
  const { note } = wordsOf(problem);
  return note && problem.values.ready ? `${note} Ready values are added to the routes.` : note;
}

export function layerLabel(problem: Problem, layer: Layer): string {
  const { label, costLayer } = wordsOf(problem);
  return { ...FIELD_LABELS, time: label, cost: costLayer }[layer];
}
