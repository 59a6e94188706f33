/** What --json prints. Scripts rely on it: fields may be added, and never renamed, removed or changed in meaning. */
import { truckCounts } from '@shared/fleet/truck-counts';
import { inLanguage } from '@shared/messages/say';
import type { Comparison, Deliveries, Explanation, Plan, Tradeoff } from '@shared/plan/plan';
import type { Answer } from '@shared/plan/schedule';
import { totalKm } from '@shared/plan/itinerary-wording';
import { explainedNames } from '@shared/plan/walkthrough';
import { proofSentence } from '@shared/plan/proof-wording';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { roadsOf } from '@shared/roads/matrix';
import { timesBasis } from '@shared/times/wording';
import { quantityAt } from '@shared/problem/cells';
import { CREDIT_FIELDS, usesMapData } from '@shared/roads/credit';
import { JsonWriter, type JsonObject } from './json-writer';
import { scheduleJson } from './schedule-json';

export function answerJson(problem: Problem, answer: Answer): JsonObject {
  const writer = new JsonWriter(problem);
  const { suppliers, consumers } = writer.names;
  const counts = truckCounts(problem, answer);
  const shares = answer.kind === 'plan' ? answer.products.map((part) => part?.shares ?? null) : answer.shares;
  const sharesJson = (quantities: readonly number[] | null, product: number): JsonObject[] =>
    (quantities ?? []).flatMap((quantity, index) =>
      // With several products, most consumers order only a few, so the products that they did not order are
      // left out.
      !hasSeveralProducts(problem) || quantityAt(problem, 'consumers', index, product) > 0
        ? [{ consumer: consumers[index], quantity, goods: writer.productName({ product }) }]
        : [],
    );
  return {
    status: answer.status,
    completionTime: writer.time(answer.completionTime),
    timeUnit: writer.timeUnit,
    measure: problem.settings.measure,
    delivered: answer.delivered,
    totalLoadTime: answer.totalLoadTime,
    totalCost: answer.totalCost,
    totalKm: totalKm(problem, answer, writer.itineraryOf),
    timesBasis: timesBasis(problem) || null,
    roadChanges: roadChangesJson(problem),
    goods: writer.eachProduct<Deliveries>(
      answer.products,
      ({ delivered, completionTime, totalLoadTime }) => ({
        delivered,
        completionTime: writer.time(completionTime),
        totalLoadTime,
      }),
    ),
    shipments: answer.shipments.map((shipment) => ({
      ...writer.shipment(shipment),
      trucks: counts?.ofRoute(shipment) || null,
    })),
    ...(answer.kind === 'plan' && {
      trucks:
        counts && [...counts.bySupplier].map(([from, trucks]) => ({ supplier: suppliers[from], trucks })),
      nearlyEmpty:
        counts && counts.nearlyEmpty.map((route) => ({ ...writer.route(route), share: route.emptiest })),
    }),
    unmet: answer.unmet.map(({ consumer, quantity, reason, product }) => ({
      consumer: consumers[consumer],
      quantity,
      reason,
      goods: writer.productName({ product }),
    })),
    leftover: answer.leftover.map(({ supplier, quantity, product }) => ({
      supplier: suppliers[supplier],
      quantity,
      goods: writer.productName({ product }),
    })),
    ...(answer.kind === 'plan' && proofJson(writer, answer)),
    shares: shares.some(Boolean) ? shares.flatMap(sharesJson) : null,
    explanation: proofSentence(problem, answer),
    ...(answer.kind === 'plan' ? { solveMs: answer.solveMs } : scheduleJson(problem, writer, answer)),
  };
}

function proofJson(writer: JsonWriter, { proof, slowestProduct }: Plan): JsonObject {
  const { suppliers, consumers } = writer.names;
  const name = slowestProduct === null ? null : writer.productName({ product: slowestProduct });
  return {
    proof:
      proof?.kind === 'cut'
        ? {
            consumers: proof.consumers.map((index) => consumers[index]),
            suppliers: proof.suppliers.map((index) => suppliers[index]),
            deliverableSooner: proof.deliverable,
            routeLimits: proof.routeLimits,
            committedElsewhere: proof.committedElsewhere,
            upToPriority: proof.first?.upTo ?? null,
            deliveredUpToPriority: proof.first?.delivered ?? null,
            goods: name,
          }
        : null,
    commitment:
      proof?.kind === 'commitment' ? { ...writer.route(proof), quantity: proof.quantity, goods: name } : null,
  };
}

export function revisionJson(problem: Problem, { current, moved, changes, cycles }: Comparison): JsonObject {
  const writer = new JsonWriter(problem);
  return {
    moved,
    changes: changes.map((change) => ({
      ...writer.route(change),
      before: change.before,
      after: change.after,
      goods: writer.productName(change),
    })),
    cycles: cycles?.map((shift) => ({ ...writer.shift(shift), goods: writer.productName(shift) })) ?? null,
    current: {
      valid: current.faults.length === 0,
      faults: current.faults.map(({ message }) => message),
      completionTime: writer.time(current.completionTime),
      delivered: current.delivered,
    },
  };
}

export function tradeoffJson(problem: Problem, { points, complete, products }: Tradeoff): JsonObject {
  const writer = new JsonWriter(problem);
  return {
    points: points.map(({ completionTime, total }) => ({
      completionTime: writer.time(completionTime),
      total,
    })),
    complete,
    goods: writer.eachProduct(products, (totals) => ({ totals })),
    timeUnit: writer.timeUnit,
    measure: problem.settings.measure,
  };
}

export function explanationJson(problem: Problem, explanation: Explanation): JsonObject {
  const writer = new JsonWriter(
    problem,
    inLanguage('en', () => explainedNames(problem, explanation)),
  );
  const state = ({ completionTime, loads }: Explanation['start']): JsonObject => ({
    completionTime: writer.time(completionTime),
    shipments: loads.map((load) => writer.shipment(load)),
  });
  return {
    start: state(explanation.start),
    steps: explanation.steps.map((step) => ({
      kind: step.kind,
      mainCell: writer.route(step.mainCell),
      ...writer.shift(step),
      completionTime: writer.time(step.completionTime),
    })),
    ...state(explanation),
    balancing: {
      supplier: writer.names.suppliers[problem.suppliers.length] ?? null,
      consumer: writer.names.consumers[problem.consumers.length] ?? null,
    },
    timeUnit: writer.timeUnit,
    measure: problem.settings.measure,
  };
}

export const roadChangesJson = (problem: Problem): JsonObject[] =>
  (roadsOf(problem)?.changes ?? []).map(
    ({ name, road, latitude, longitude, speed = null, minutes = null }) => ({
      name: name || null,
      road,
      latitude,
      longitude,
      closed: speed === null && minutes === null,
      speed,
      minutes,
    }),
  );

export const creditJson = (problem: Problem): JsonObject => (usesMapData(problem) ? CREDIT_FIELDS : {});
