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
import { forGoods } from '@shared/problem/goods';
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

interface Description {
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
  /** These three are of one goods. Among several, take them from `ofGoods`. */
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

export interface Answer extends Description {
  /** One goods' part, as the answer to a plain problem. Null if it is switched off. A plain answer gives itself. */
  ofGoods(goods: number): Answer | null;
  /** By a route's cell, its shipments of all goods. */
  readonly shipmentsByCell: ReadonlyMap<number, readonly Shipment[]>;
}

function worstOff(problem: Problem, plan: Plan): Answer['worstOff'] {
  const priority = ({ consumer }: Unmet): number => priorityOf(problem, consumer);
  return [...plan.unmet]
    .sort((a, b) => highestFirst(priority(a), priority(b)) || b.quantity - a.quantity)
    .slice(0, NAMED_SHORT)
    .map((unmet) => ({ ...unmet, gainsIfFirst: wouldGainByComingFirst(problem, plan, unmet.consumer) }));
}

function describe(problem: Problem, plan: Plan, comparison: Comparison | null): Description {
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

/** It is given no problem to hold on to, as one goods' problem may have matrices of its own. */
function answerOf(description: Description, width: number, partOf?: Answer['ofGoods']): Answer {
  const parts = new Map<number, Answer | null>();
  let byCell: Map<number, Shipment[]> | undefined;
  const answer: Answer = {
    ...description,
    ofGoods: (goods) => {
      if (!partOf) return answer;
      if (!parts.has(goods)) parts.set(goods, partOf(goods));
      return parts.get(goods) ?? null;
    },
    get shipmentsByCell() {
      if (byCell) return byCell;
      byCell = new Map();
      for (const shipment of description.plan.shipments) {
        const cell = shipment.from * width + shipment.to;
        if (!byCell.get(cell)?.push(shipment)) byCell.set(cell, [shipment]);
      }
      return byCell;
    },
  };
  return answer;
}

export function describeAnswer(problem: Problem, plan: Plan, comparison: Comparison | null): Answer {
  const width = problem.consumers.length;
  const { byGoods } = plan;
  if (!byGoods) return answerOf(describe(problem, plan, comparison), width);
  const partOf = (goods: number): Answer | null => {
    const own = byGoods.plans.at(goods);
    if (!own) return null;
    return answerOf(describe(forGoods(problem, goods), own, comparison?.byGoods?.[goods] ?? null), width);
  };
  const proofPlaces = byGoods.setBy === null ? null : (partOf(byGoods.setBy)?.proofPlaces ?? null);
  return answerOf({ ...describe(problem, plan, comparison), proofPlaces }, width, partOf);
}
