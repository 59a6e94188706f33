/** The plan with its places named and its sentences written. Every format is drawn from this. */
import { truckCounts, type TruckCounts } from '@shared/fleet/truck-counts';
import { say } from '@shared/messages/say';
import { quantityOfGoods } from '@shared/plan/goods-wording';
import { loadTimeLabel } from '@shared/plan/measure-words';
import type { Plan } from '@shared/plan/plan';
import { proofSentence } from '@shared/plan/proof-wording';
import { showKm, tableNote, totalKm } from '@shared/plan/trip-wording';
import {
  clockOf,
  datedClockOf,
  headlineWithShortfall,
  planFigures,
  sayLoadTime,
  sayTime,
} from '@shared/plan/wording';
import { valueAt, type Measure, type Problem, type Route } from '@shared/problem/problem';
import { goodsName } from '@shared/problem/names';
import { roadNotes } from '@shared/roads/wording';
import { tripsOf, type Trip } from '@shared/times/trips';
import { exactSum } from '@shared/values/exact';
import { localDate } from '@shared/values/local-time';
import { showNumber } from '@shared/values/shown-numbers';
import { showDate } from '@shared/values/clock-times';
import { accountsOf, lineOf, type Account, type Balance, type ReportLine } from './accounts';
import { quantityAt } from '@shared/problem/goods';

export interface PlannedGoods {
  readonly index: number;
  readonly name: string;
  readonly demand: number;
  readonly plan: Plan;
}

export interface Report {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly title: string;
  readonly date: string;
  readonly headline: string;
  /** That the table holds no times, or what they rest on. */
  readonly note: string | null;
  readonly roadNotes: readonly string[];
  readonly measure: Measure;
  readonly proof: string;
  readonly figures: readonly (readonly [string, string])[];
  readonly totalKm: number | null;
  /** Null without a truck size or a schedule. */
  readonly trucks: TruckCounts | null;
  readonly tripOf: (route: Route) => Trip;
  readonly lines: readonly ReportLine[];
  /** The longest trip first, as it must leave first. */
  readonly suppliers: readonly Account[];
  /** In the order of arrival. */
  readonly consumers: readonly Account[];
  /** These two are in the order of the goods, and then of the places. */
  readonly short: readonly Balance[];
  readonly left: readonly Balance[];
  /** Those that are switched on. Empty for a plain problem. */
  readonly goods: readonly PlannedGoods[];
  /** Null without a start, or without a unit of time. */
  readonly clockAt: ((time: number) => string) | null;
  /** The same, with the date even where it is the start's own. */
  readonly datedClockAt: Report['clockAt'];
}

export const titleOf = ({ settings }: Problem): string => settings.title || say('report.untitled');

export function buildReport(problem: Problem, plan: Plan): Report {
  const tripOf = tripsOf(problem);
  const km = totalKm(problem, plan, tripOf);
  const suppliers = accountsOf(problem, plan, 'suppliers', tripOf);
  const consumers = accountsOf(problem, plan, 'consumers', tripOf);
  return {
    problem,
    plan,
    title: titleOf(problem),
    date: showDate(localDate(new Date())),
    headline: headlineWithShortfall(problem, plan),
    note: tableNote(problem),
    roadNotes: roadNotes(problem, plan.shipments),
    measure: problem.settings.measure,
    proof: proofSentence(problem, plan),
    figures: [
      ...planFigures(problem, plan),
      ...(km === null ? [] : [[say(plan.schedule ? 'fleet.totalKm' : 'trip.totalKm'), showKm(km)] as const]),
    ],
    totalKm: km,
    trucks: truckCounts(problem, plan),
    tripOf,
    lines: plan.shipments.map((shipment) => lineOf(problem, plan, shipment, tripOf(shipment))),
    suppliers,
    consumers,
    short: withRemainder(consumers),
    left: withRemainder(suppliers),
    goods: plannedGoods(problem, plan),
    clockAt: clockOf(problem),
    datedClockAt: datedClockOf(problem),
  };
}

const withRemainder = (accounts: readonly Account[]): Balance[] =>
  accounts
    .flatMap(({ balances }) => balances.filter(({ remainder }) => remainder > 0))
    .sort((a, b) => (a.goods ?? 0) - (b.goods ?? 0));

const plannedGoods = (problem: Problem, { byGoods }: Plan): PlannedGoods[] =>
  (byGoods?.plans ?? []).flatMap((plan, index) => {
    if (!plan) return [];
    const ordering = [...(problem.goods?.[index].cells.demand?.keys() ?? [])];
    const demand = exactSum(ordering.map((consumer) => quantityAt(problem, 'consumers', consumer, index)));
    return [{ index, name: goodsName(problem, index), demand, plan }];
  });

/** A row of headings, and then one for each goods. */
export const goodsFigures = ({ problem, measure, goods }: Report): string[][] => [
  [
    say('report.goods'),
    say('report.demand'),
    say('plan.delivered'),
    say('measure.result', { measure }),
    loadTimeLabel(problem),
  ],
  ...goods.map(({ index, name, demand, plan }) => [
    name,
    quantityOfGoods(problem, demand, index),
    quantityOfGoods(problem, plan.delivered, index),
    plan.completionTime === null ? '' : sayTime(problem, plan.completionTime),
    sayLoadTime(problem, plan.totalLoadTime),
  ]),
];

/** Empty for a consumer that has none. */
export function shownPriority(problem: Problem, consumer: number): string {
  const priority = valueAt(problem, 'priority', consumer);
  return priority > 0 ? showNumber(priority) : '';
}
