/** An answer with its places named and its sentences written. Every export format is made from this report. */
import { longDayDoubts } from '@shared/fleet/doubts';
import { stopCount } from '@shared/fleet/trip-figures';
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
  saySpan,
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
  /** What the reader of a schedule must know, such as a driver's overlong day. */
  readonly warnings: readonly string[];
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
  /** `short` and `left` are in the order of the products, and then of the places. What lacks a vehicle is first. */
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
    roadNotes: roadNotes(problem, answer),
    measure: problem.settings.measure,
    proof: proofSentence(problem, answer),
    warnings: answer.kind === 'schedule' ? longDayDoubts(problem, answer.vehicles) : [],
    figures: [...planFigures(problem, answer), ...furtherFigures(problem, answer, km)],
    totalKm: km,
    trucks: truckCounts(problem, answer),
    itineraryOf,
    lines: answer.shipments.map((shipment) => lineOf(problem, answer, shipment, itineraryOf(shipment))),
    suppliers,
    consumers,
    short: withRemainder(consumers).sort((a, b) => Number(b.lacksVehicle ?? 0) - Number(a.lacksVehicle ?? 0)),
    left: withRemainder(suppliers),
    products: plannedProducts(problem, answer),
    clockAt: clockOf(problem),
    datedClockAt: datedClockOf(problem),
  };
}

/** The figures that a report has room for, and the window's panel has not. */
function furtherFigures(problem: Problem, answer: Answer, km: number | null): Report['figures'] {
  if (answer.kind === 'plan') return km === null ? [] : [[say('trip.totalKm'), showKm(km)]];
  return [
    ...(km === null ? [] : [[say('fleet.drivingTime'), saySpan(problem, answer.totalDriving)] as const]),
    ...(answer.tours ? [[say('fleet.stops'), showNumber(stopCount(answer))] as const] : []),
  ];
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

/** A row of headings, and then one for each product. As in `planFigures`, only a plan has a total of load × time. */
export function productFigures({ problem, answer, measure, products }: Report): string[][] {
  const ifPlan = (text: string): string[] => (answer.kind === 'plan' ? [text] : []);
  return [
    [
      say('report.product'),
      say('report.demand'),
      say('plan.delivered'),
      say('measure.result', { measure }),
      ...ifPlan(loadTimeLabel(problem)),
    ],
    ...products.map(({ index, name, demand, part }) => [
      name,
      quantityOfProduct(problem, demand, index),
      quantityOfProduct(problem, part.delivered, index),
      part.completionTime === null ? '' : sayTime(problem, part.completionTime),
      ...ifPlan(sayLoadTime(problem, part.totalLoadTime)),
    ]),
  ];
}

/** A consumer's priority as text. Empty if the consumer has no priority. */
export function shownPriority(problem: Problem, consumer: number): string {
  const priority = valueAt(problem, 'priority', consumer);
  return priority > 0 ? showNumber(priority) : '';
}
