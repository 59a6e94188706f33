/** A plan with its sentences, written once against the problem that it was made for. */
import { groupedBy } from '@shared/arrays';
import { currentPlanSentence, faultSentence } from '@shared/plan/change-wording';
import { measureNote } from '@shared/plan/measure-words';
import { aboutGoods, partOf, sayTotals } from '@shared/plan/goods-wording';
import type { Comparison, CurrentFault, OfGoods, Plan, Shipment } from '@shared/plan/plan';
import { proofPlacesOf, proofSentence } from '@shared/plan/proof-wording';
import { clockOf, headlineWithShortfall, planFigures, sayShortfall, sayTime } from '@shared/plan/wording';
import { forGoods } from '@shared/problem/goods';
import { cellOf, type Measure, type Problem, type Route, type Side } from '@shared/problem/problem';
import { goodsSummary, type GoodsSummary } from './goods-summary';
import { describeShortage, type Shortage } from './shortage';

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
  /** Null with one goods. */
  readonly goodsSummary: GoodsSummary | null;
  readonly aboutCurrent: string | null;
  readonly currentFaults: readonly { readonly route: (Route & OfGoods) | null; readonly message: string }[];
  /** The last to arrive first. */
  readonly shipments: readonly Shipment[];
  /** These three are of one goods. Among several, take them from `ofGoods`. */
  readonly byCell: ReadonlyMap<number, Shipment>;
  /** By cell, the new load less the current plan's. */
  readonly changes: ReadonlyMap<number, number>;
  /** What is left over or unmet, by place. */
  readonly remainders: Record<Side, ReadonlyMap<number, number>>;
  /** Null when the plan is complete. */
  readonly shortage: Shortage | null;
}

export interface Answer extends Description {
  /** One goods' part, as the answer to a plain problem. Null if it is switched off. A plain answer gives itself. */
  ofGoods(goods: number): Answer | null;
  /** By a route's cell, its shipments of all goods. */
  readonly shipmentsByCell: ReadonlyMap<number, readonly Shipment[]>;
}

function currentFaultsOf(problem: Problem, comparison: Comparison | null): Answer['currentFaults'] {
  const faultsIn = (part: Comparison | null): readonly CurrentFault[] => part?.current.faults ?? [];
  if (!comparison?.byGoods)
    return faultsIn(comparison).map((fault) => ({
      route: fault.route,
      message: faultSentence(problem, fault),
    }));
  // Goods by goods, so that each one's matrices are made once.
  return comparison.byGoods.flatMap((part, goods) =>
    faultsIn(part).length === 0
      ? []
      : currentFaultsOf(forGoods(problem, goods), part).map(({ route, message }) => ({
          route: route && { ...route, goods },
          message: aboutGoods(problem, goods, message),
        })),
  );
}

function describe(problem: Problem, plan: Plan, comparison: Comparison | null): Description {
  const { completionTime } = plan;
  const clock = clockOf(problem);
  const isShort = plan.status === 'short';
  return {
    plan,
    comparison,
    headline: headlineWithShortfall(problem, plan),
    missing: isShort ? sayShortfall(problem, plan) : null,
    leftOver: plan.leftover.length > 0 ? sayTotals(problem, plan.leftover) : null,
    note: measureNote(problem),
    measure: problem.settings.measure,
    time: completionTime === null ? null : sayTime(problem, completionTime),
    byClock: clock && completionTime !== null ? { start: clock(0), finish: clock(completionTime) } : null,
    proof: proofSentence(problem, plan),
    proofPlaces: proofPlacesOf(problem, plan),
    figures: planFigures(problem, plan),
    goodsSummary: plan.byGoods ? goodsSummary(problem, plan.byGoods) : null,
    aboutCurrent: comparison && currentPlanSentence(problem, comparison.current, plan),
    currentFaults: currentFaultsOf(problem, comparison),
    shipments: [...plan.shipments].sort((a, b) => b.arrival - a.arrival || a.from - b.from || a.to - b.to),
    byCell: new Map(plan.shipments.map((shipment) => [cellOf(problem, shipment), shipment])),
    changes: new Map(
      comparison?.changes.map((change) => [cellOf(problem, change), change.after - change.before]),
    ),
    remainders: {
      suppliers: new Map(plan.leftover.map(({ supplier, quantity }) => [supplier, quantity])),
      consumers: new Map(plan.unmet.map(({ consumer, quantity }) => [consumer, quantity])),
    },
    shortage: isShort ? describeShortage(problem, plan) : null,
  };
}

/** It is given no problem to hold on to, as one goods' problem may have matrices of its own. */
function answerOf(description: Description, width: number, describePart?: Answer['ofGoods']): Answer {
  const parts = new Map<number, Answer | null>();
  let byCell: Map<number, Shipment[]> | undefined;
  const answer: Answer = {
    ...description,
    ofGoods: (goods) => {
      if (!describePart) return answer;
      if (!parts.has(goods)) parts.set(goods, describePart(goods));
      return parts.get(goods) ?? null;
    },
    get shipmentsByCell() {
      return (byCell ??= groupedBy(description.plan.shipments, ({ from, to }) => from * width + to));
    },
  };
  return answer;
}

export function describeAnswer(problem: Problem, plan: Plan, comparison: Comparison | null): Answer {
  const width = problem.consumers.length;
  const whole = describe(problem, plan, comparison);
  if (!plan.byGoods) return answerOf(whole, width);
  return answerOf(whole, width, (goods) => {
    const part = partOf(problem, plan, goods);
    if (!part) return null;
    const own = describe(part.problem, part.plan, comparison?.byGoods?.[goods] ?? null);
    // Goods that could finish sooner wait for the reason that the whole does.
    return answerOf(part.plan.proof ? own : { ...own, proof: whole.proof }, width);
  });
}
