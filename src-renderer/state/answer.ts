/** A plan with its sentences, written once against the problem that it was made for. */
import { currentPlanSentence, faultSentence } from '@shared/plan/change-wording';
import { measureNote } from '@shared/plan/measure-words';
import type { Comparison, Plan, Shipment, Unmet } from '@shared/plan/plan';
import { highestFirst, priorityOf, wouldGainByComingFirst } from '@shared/plan/priorities';
import { placesInProof, proofSentence } from '@shared/plan/proof-wording';
import {
  clockOf,
  headlineWithShortfall,
  planFigures,
  sayQuantity,
  sayTime,
  shortfall,
} from '@shared/plan/wording';
import {
  activeQuantity,
  cellOf,
  type Measure,
  type Problem,
  type Route,
  type Side,
} from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';

/** How many of those who go short the panel names. */
export const NAMED_SHORT = 3;

export interface Answer {
  readonly plan: Plan;
  readonly comparison: Comparison | null;
  readonly headline: string;
  /** What the plan is short by. Null when it is complete. */
  readonly missing: string | null;
  /** What stays in stock, if anything does. */
  readonly leftOver: string | null;
  /** That the table holds no times, if so. */
  readonly note: string | null;
  readonly measure: Measure;
  /** Null when nothing is shipped. */
  readonly time: string | null;
  /** Null without a start, too. */
  readonly byClock: { readonly start: string; readonly finish: string } | null;
  readonly proof: string;
  readonly proofPlaces: Record<Side, ReadonlySet<number>> | null;
  readonly figures: readonly (readonly [string, string])[];
  readonly aboutCurrent: string | null;
  readonly currentFaults: readonly { readonly route: Route | null; readonly message: string }[];
  /** The last to arrive first. */
  readonly shipments: readonly Shipment[];
  readonly byCell: ReadonlyMap<number, Shipment>;
  /** By cell, the new load less the current plan's. */
  readonly changes: ReadonlyMap<number, number>;
  /** What is left over or unmet, by place. */
  readonly remainders: Record<Side, ReadonlyMap<number, number>>;
  /** The first few who go short, by priority and then by how much. */
  readonly worstOff: readonly (Unmet & { readonly gainsIfFirst: boolean })[];
  /** Consumers that a route reaches, and that the plan gives nothing. */
  readonly passedOver: readonly number[];
}

function worstOff(problem: Problem, plan: Plan): Answer['worstOff'] {
  const priority = ({ consumer }: Unmet): number => priorityOf(problem, consumer);
  return [...plan.unmet]
    .sort((a, b) => highestFirst(priority(a), priority(b)) || b.quantity - a.quantity)
    .slice(0, NAMED_SHORT)
    .map((unmet) => ({ ...unmet, gainsIfFirst: wouldGainByComingFirst(problem, plan, unmet.consumer) }));
}

export function describeAnswer(problem: Problem, plan: Plan, comparison: Comparison | null): Answer {
  const { proof, completionTime } = plan;
  const clock = clockOf(problem);
  const named =
    proof &&
    (proof.kind === 'cut'
      ? placesInProof(problem, proof)
      : { suppliers: [proof.from], consumers: [proof.to] });
  return {
    plan,
    comparison,
    headline: headlineWithShortfall(problem, plan),
    missing: plan.status === 'short' ? sayQuantity(problem, shortfall(plan)) : null,
    leftOver:
      plan.leftover.length > 0
        ? sayQuantity(problem, exactSum(plan.leftover.map(({ quantity }) => quantity)))
        : null,
    note: measureNote(problem),
    measure: problem.settings.measure,
    time: completionTime === null ? null : sayTime(problem, completionTime),
    byClock: clock && completionTime !== null ? { start: clock(0), finish: clock(completionTime) } : null,
    proof: proofSentence(problem, plan),
    proofPlaces: named && { suppliers: new Set(named.suppliers), consumers: new Set(named.consumers) },
    figures: planFigures(problem, plan),
    aboutCurrent: comparison && currentPlanSentence(problem, comparison.current, plan),
    currentFaults: (comparison?.current.faults ?? []).map((fault) => ({
      route: fault.route,
      message: faultSentence(problem, fault),
    })),
    shipments: [...plan.shipments].sort((a, b) => b.arrival - a.arrival),
    byCell: new Map(plan.shipments.map((shipment) => [cellOf(problem, shipment), shipment])),
    changes: new Map(
      comparison?.changes.map((change) => [cellOf(problem, change), change.after - change.before]),
    ),
    remainders: {
      suppliers: new Map(plan.leftover.map(({ supplier, quantity }) => [supplier, quantity])),
      consumers: new Map(plan.unmet.map(({ consumer, quantity }) => [consumer, quantity])),
    },
    worstOff: worstOff(problem, plan),
    passedOver: plan.unmet
      .filter(
        ({ consumer, quantity, reason }) =>
          reason !== 'no-route' &&
          reason !== 'too-late' &&
          quantity === activeQuantity(problem, 'consumers', consumer),
      )
      .map(({ consumer }) => consumer),
  };
}
