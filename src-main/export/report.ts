/** The plan with its places named and its sentences written. Every format is drawn from this. */
import { say } from '@shared/messages/say';
import { measureNote } from '@shared/plan/measure-words';
import type { Plan, Shipment } from '@shared/plan/plan';
import { proofSentence } from '@shared/plan/proof-wording';
import { groupShipments } from '@shared/plan/timeline';
import {
  clockOf,
  datedClockOf,
  headlineWithShortfall,
  planFigures,
  shortReasons,
} from '@shared/plan/wording';
import {
  activeQuantity,
  cellOf,
  placeName,
  TIME_FIELD,
  valueAt,
  type Measure,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { localDate } from '@shared/values/local-time';

export interface ReportLine extends Shipment {
  readonly supplier: string;
  readonly consumer: string;
  /** Per unit. NaN where there are no costs. */
  readonly cost: number;
  readonly isSlowest: boolean;
}

/** One place's shipments. */
export interface Account {
  readonly index: number;
  readonly name: string;
  /** Its supply or demand. */
  readonly quantity: number;
  /** Its ready or due time; NaN for none. */
  readonly time: number;
  readonly lines: readonly ReportLine[];
  readonly total: number;
  /** What is left over or unmet. */
  readonly remainder: number;
  readonly reason?: string;
}

export interface Report {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly title: string;
  readonly date: string;
  readonly headline: string;
  /** That the table holds no times, if so. */
  readonly note: string | null;
  readonly measure: Measure;
  readonly proof: string;
  readonly figures: readonly (readonly [string, string])[];
  readonly lines: readonly ReportLine[];
  /** The longest trip first, as it must leave first. */
  readonly suppliers: readonly Account[];
  /** In the order of arrival. */
  readonly consumers: readonly Account[];
  /** Null without a start, or without a unit of time. */
  readonly clockAt: ((time: number) => string) | null;
  /** The same, with the date even where it is the start's own. */
  readonly datedClockAt: Report['clockAt'];
}

export const titleOf = ({ settings }: Problem): string => settings.title || say('report.untitled');

export function buildReport(problem: Problem, plan: Plan): Report {
  const toLine = (shipment: Shipment): ReportLine => ({
    ...shipment,
    supplier: placeName(problem, 'suppliers', shipment.from),
    consumer: placeName(problem, 'consumers', shipment.to),
    cost: valueAt(problem, 'cost', cellOf(problem, shipment)),
    isSlowest: shipment.arrival === plan.completionTime,
  });
  const leftover = new Map(
    plan.leftover.map(({ supplier, quantity }) => [supplier, { remainder: quantity }]),
  );
  const reasons = shortReasons(problem);
  const unmet = new Map(
    plan.unmet.map(({ consumer, quantity, reason }) => [
      consumer,
      { remainder: quantity, reason: reasons[reason] },
    ]),
  );
  const accounts = (side: Side): Account[] => {
    const isSupply = side === 'suppliers';
    const groups = groupShipments(plan, isSupply ? 'from' : 'to');
    return problem[side].map((_, index) => {
      const lines = (groups.get(index) ?? [])
        .map(toLine)
        .sort((a, b) => (isSupply ? b.time - a.time : a.arrival - b.arrival));
      return {
        index,
        name: placeName(problem, side, index),
        quantity: activeQuantity(problem, side, index),
        time: valueAt(problem, TIME_FIELD[side], index),
        lines,
        total: exactSum(lines.map(({ quantity }) => quantity)),
        remainder: 0,
        ...(isSupply ? leftover : unmet).get(index),
      };
    });
  };
  return {
    problem,
    plan,
    title: titleOf(problem),
    date: localDate(new Date()),
    headline: headlineWithShortfall(problem, plan),
    note: measureNote(problem),
    measure: problem.settings.measure,
    proof: proofSentence(problem, plan),
    figures: planFigures(problem, plan),
    lines: plan.shipments.map(toLine),
    suppliers: accounts('suppliers'),
    consumers: accounts('consumers'),
    clockAt: clockOf(problem),
    datedClockAt: datedClockOf(problem),
  };
}
