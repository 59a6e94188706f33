/** An answer with its places named and its sentences written. Every export format is made from this report. */
import { notKept, sayNotKept } from '@shared/fleet/not-kept';
import { truckCounts, type TruckCounts } from '@shared/fleet/truck-counts';
import { say } from '@shared/messages/say';
import { quantityOfProduct } from '@shared/plan/product-wording';
import { loadTimeLabel } from '@shared/plan/measure-words';
import type { AllDeliveries, Deliveries } from '@shared/plan/plan';
import { proofSentence } from '@shared/plan/proof-wording';
import { showKm, tableNote, totalKm } from '@shared/plan/itinerary-wording';
import type { Answer } from '@shared/plan/schedule';
import {
  clockOf,
  datedClockOf,
  headlineWithShortfall,
  planFigures,
  sayLoadTime,
  sayTime,
  totalQuantity,
} from '@shared/plan/wording';
import { valueAt, type Measure, type Problem, type Route } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { roadNotes } from '@shared/roads/wording';
import { itinerariesOf, type Itinerary } from '@shared/times/itineraries';
import { localDate } from '@shared/values/local-time';
import { showNumber } from '@shared/values/shown-numbers';
import { showDate } from '@shared/values/clock-times';
import { accountsOf, lineOf, type Account, type Balance, type ReportLine } from './accounts';

export interface PlannedProduct {
  readonly index: number;
  readonly name: string;
  readonly demand: number;
  readonly part: Deliveries;
}

export interface Report {
  readonly problem: Problem;
  readonly answer: Answer;
  readonly title: string;
  readonly date: string;
  readonly headline: string;
  /** A note that the values are not times, or of how the times were estimated. Null if neither applies. */
  readonly note: string | null;
  readonly roadNotes: readonly string[];
  readonly measure: Measure;
  readonly proof: string;
  /** What a schedule does not yet keep of the vehicles and hours that it was given. */
  readonly notKept: readonly string[];
  readonly figures: readonly (readonly [string, string])[];
  readonly totalKm: number | null;
  /** The truck counts. Null for a plan without a truck size. */
  readonly trucks: TruckCounts | null;
  readonly itineraryOf: (route: Route) => Itinerary;
  readonly lines: readonly ReportLine[];
  /** Each supplier's deliveries have the longest route first, because that load must leave first. */
  readonly suppliers: readonly Account[];
  /** Each consumer's deliveries are in the order of arrival. */
  readonly consumers: readonly Account[];
  /** `short` and `left` are in the order of the products, and then of the places. */
  readonly short: readonly Balance[];
  readonly left: readonly Balance[];
  /** The products that are switched on. */
  readonly products: readonly PlannedProduct[];
  /** Writes a time as a clock time. Null if the problem has no start or no unit of time. */
  readonly clockAt: ((time: number) => string) | null;
  /** Like `clockAt`, but always with the date, even on the day of the start. */
  readonly datedClockAt: Report['clockAt'];
}

export const titleOf = ({ settings }: Problem): string => settings.title || say('report.untitled');

export function buildReport(problem: Problem, answer: Answer): Report {
  const itineraryOf = itinerariesOf(problem);
  const km = totalKm(problem, answer, itineraryOf);
  const suppliers = accountsOf(problem, answer, 'suppliers', itineraryOf);
  const consumers = accountsOf(problem, answer, 'consumers', itineraryOf);
  return {
    problem,
    answer,
    title: titleOf(problem),
    date: showDate(localDate(new Date())),
    headline: headlineWithShortfall(problem, answer),
    note: tableNote(problem),
    roadNotes: roadNotes(problem, answer.shipments),
    measure: problem.settings.measure,
    proof: proofSentence(problem, answer),
    notKept: answer.kind === 'schedule' ? notKept(problem, answer).map(sayNotKept) : [],
    figures: [
      ...planFigures(problem, answer),
      ...(km === null
        ? []
        : [[say(answer.kind === 'schedule' ? 'fleet.totalKm' : 'trip.totalKm'), showKm(km)] as const]),
    ],
    totalKm: km,
    trucks: truckCounts(problem, answer),
    itineraryOf,
    lines: answer.shipments.map((shipment) => lineOf(problem, answer, shipment, itineraryOf(shipment))),
    suppliers,
    consumers,
    short: withRemainder(consumers),
    left: withRemainder(suppliers),
    products: plannedProducts(problem, answer),
    clockAt: clockOf(problem),
    datedClockAt: datedClockOf(problem),
  };
}

const withRemainder = (accounts: readonly Account[]): Balance[] =>
  accounts
    .flatMap(({ balances }) => balances.filter(({ remainder }) => remainder > 0))
    .sort((a, b) => a.product - b.product);

const plannedProducts = (problem: Problem, { products }: AllDeliveries): PlannedProduct[] =>
  products.flatMap((part, index) =>
    part
      ? [
          {
            index,
            name: productName(problem, index),
            demand: totalQuantity(problem, 'consumers', index),
            part,
          },
        ]
      : [],
  );

/** A row of headings, and then one for each product. */
export const productFigures = ({ problem, measure, products }: Report): string[][] => [
  [
    say('report.product'),
    say('report.demand'),
    say('plan.delivered'),
    say('measure.result', { measure }),
    loadTimeLabel(problem),
  ],
  ...products.map(({ index, name, demand, part }) => [
    name,
    quantityOfProduct(problem, demand, index),
    quantityOfProduct(problem, part.delivered, index),
    part.completionTime === null ? '' : sayTime(problem, part.completionTime),
    sayLoadTime(problem, part.totalLoadTime),
  ]),
];

/** A consumer's priority as text. Empty if the consumer has no priority. */
export function shownPriority(problem: Problem, consumer: number): string {
  const priority = valueAt(problem, 'priority', consumer);
  return priority > 0 ? showNumber(priority) : '';
}
