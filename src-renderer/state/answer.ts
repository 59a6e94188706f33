/** A plan or a schedule with its sentences, written once against the problem that it was made for. */
import { groupedBy } from '@shared/arrays';
import { currentPlanSentence, faultSentence } from '@shared/plan/change-wording';
import { measureNote } from '@shared/plan/measure-words';
import type { Comparison, Deliveries, OfProduct, ProductComparison, Shipment } from '@shared/plan/plan';
import { sayTotals } from '@shared/plan/product-wording';
import { proofPlacesOf, proofSentence } from '@shared/plan/proof-wording';
import type { Answer, Schedule } from '@shared/plan/schedule';
import { clockOf, headlineWithShortfall, planFigures, sayShortfall, sayTime } from '@shared/plan/wording';
import type { Side } from '@shared/problem/fields';
import { cellOf, type Measure, type Problem, type Route } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { productSummary, type ProductSummary } from './product-summary';
import { describeShortage, type Shortage } from './shortage';

/** One product's part of the answer, as the cells look it up. */
export interface ShownProduct {
  readonly byCell: ReadonlyMap<number, Shipment>;
  /** By cell, the new load less the current plan's. */
  readonly changes: ReadonlyMap<number, number>;
  /** What is left over or unmet, by place. */
  readonly remainders: Record<Side, ReadonlyMap<number, number>>;
}

export interface ShownAnswer {
  /** The answer as the planner returned it. */
  readonly result: Answer;
  /** The result, if it is a schedule. */
  readonly schedule: Schedule | null;
  readonly comparison: Comparison | null;
  readonly headline: string;
  /** What the plan is short by. Null when it is complete. */
  readonly missing: string | null;
  /** What stays in stock. Null if nothing does. */
  readonly leftOver: string | null;
  /** A note that the table's numbers are not times. Null if they are. */
  readonly note: string | null;
  readonly measure: Measure;
  /** The completion time in words. Null when nothing is shipped. */
  readonly time: string | null;
  /** The start and the finish as times of day. Null when nothing is shipped or the plan has no start. */
  readonly byClock: { readonly start: string; readonly finish: string } | null;
  /** Whether the result is a plan with a proof. Otherwise `proof` says why it has none. */
  readonly hasProof: boolean;
  readonly proof: string;
  readonly proofPlaces: Record<Side, ReadonlySet<number>> | null;
  readonly figures: readonly (readonly [string, string])[];
  /** The figures by product. Null if the problem has only one product. */
  readonly productSummary: ProductSummary | null;
  readonly aboutCurrent: string | null;
  readonly currentFaults: readonly { readonly route: (Route & OfProduct) | null; readonly message: string }[];
  /** The shipments, with the latest arrival first. */
  readonly shipments: readonly Shipment[];
  /** The shipments of all products on each route, by the route's cell. */
  readonly shipmentsByCell: ReadonlyMap<number, readonly Shipment[]>;
  /** Who goes short of what. Null when nobody does, but for want of a vehicle. */
  readonly shortage: Shortage | null;
  /** One product's part of the answer. Null for a product that is switched off. */
  ofProduct(product: number): ShownProduct | null;
}

const currentFaultsOf = (problem: Problem, comparison: Comparison | null): ShownAnswer['currentFaults'] =>
  (comparison?.current.faults ?? []).map((fault) => ({
    route: fault.route && { ...fault.route, product: fault.product },
    message: faultSentence(problem, fault),
  }));

function describeProduct(
  problem: Problem,
  { shipments, leftover, unmet }: Deliveries,
  changes: ProductComparison['changes'] = [],
): ShownProduct {
  return {
    byCell: new Map(shipments.map((shipment) => [cellOf(problem, shipment), shipment])),
    changes: new Map(changes.map((change) => [cellOf(problem, change), change.after - change.before])),
    remainders: {
      suppliers: new Map(leftover.map(({ supplier, quantity }) => [supplier, quantity])),
      consumers: new Map(unmet.map(({ consumer, quantity }) => [consumer, quantity])),
    },
  };
}

export function describeAnswer(problem: Problem, result: Answer, comparison: Comparison | null): ShownAnswer {
  const { completionTime } = result;
  const clock = clockOf(problem);
  const isShort = result.status === 'short';
  const parts: ShownProduct[] = [];
  let shipmentsByCell: Map<number, Shipment[]> | undefined;
  return {
    result,
    schedule: result.kind === 'schedule' ? result : null,
    comparison,
    headline: headlineWithShortfall(problem, result),
    missing: isShort ? sayShortfall(problem, result) : null,
    leftOver: result.leftover.length > 0 ? sayTotals(problem, result.leftover) : null,
    note: measureNote(problem),
    measure: problem.settings.measure,
    time: completionTime === null ? null : sayTime(problem, completionTime),
    byClock: clock && completionTime !== null ? { start: clock(0), finish: clock(completionTime) } : null,
    hasProof: result.kind === 'plan' && result.proof !== null,
    proof: proofSentence(problem, result),
    proofPlaces: proofPlacesOf(problem, result),
    figures: planFigures(problem, result),
    productSummary: hasSeveralProducts(problem) ? productSummary(problem, result) : null,
    aboutCurrent: comparison && currentPlanSentence(problem, comparison.current, result),
    currentFaults: currentFaultsOf(problem, comparison),
    shipments: [...result.shipments].sort((a, b) => b.arrival - a.arrival || a.from - b.from || a.to - b.to),
    get shipmentsByCell() {
      shipmentsByCell ??= groupedBy(result.shipments, (shipment) => cellOf(problem, shipment));
      return shipmentsByCell;
    },
    shortage: isShort ? describeShortage(problem, result) : null,
    ofProduct(product) {
      const deliveries = result.products[product];
      if (!deliveries) return null;
      parts[product] ??= describeProduct(problem, deliveries, comparison?.products[product]?.changes);
      return parts[product];
    },
  };
}
