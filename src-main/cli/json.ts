/** What --json prints. Scripts rely on it: fields may be added, and never renamed, removed or changed in meaning. */
import { notKept } from '@shared/fleet/not-kept';
import { truckCounts } from '@shared/fleet/truck-counts';
import { listedName } from '@shared/fleet/wording';
import { inLanguage } from '@shared/messages/say';
import { hasNamedProducts, unitOfProduct } from '@shared/plan/product-wording';
import type {
  Comparison,
  Deliveries,
  Explanation,
  Load,
  LoadCycle,
  OfProduct,
  Plan,
  Tradeoff,
} from '@shared/plan/plan';
import {
  lateQuantity,
  lateStops,
  stopsOf,
  type Answer,
  type ListedStop,
  type Schedule,
} from '@shared/plan/schedule';
import { modesOf, totalKm } from '@shared/plan/itinerary-wording';
import { explainedNames, type Walkthrough } from '@shared/plan/walkthrough';
import { proofSentence } from '@shared/plan/proof-wording';
import { arrivalOf } from '@shared/problem/obstacles';
import { cellOf, valueAt, type Problem, type Route } from '@shared/problem/problem';
import { fixedProductName, fixedNames } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { roadsOf } from '@shared/roads/matrix';
import { itinerariesOf } from '@shared/times/itineraries';
import { timesBasis } from '@shared/times/wording';
import { exactSum } from '@shared/values/exact';
import { outwardTime, outwardUnit } from '@shared/values/times';
import { quantityAt } from '@shared/problem/cells';
import { CREDIT_FIELDS, usesMapData } from '@shared/roads/credit';

type Json = Record<string, unknown>;

/** Converts indices to names, and times to the unit of the JSON output. */
class JsonWriter {
  constructor(
    private readonly problem: Problem,
    readonly names: Walkthrough['names'] = fixedNames(problem),
    readonly itineraryOf = itinerariesOf(problem),
  ) {}

  get timeUnit(): string | null {
    return outwardUnit(this.problem.settings.timeFormat);
  }

  time(time: number | null): number | null {
    return time === null || !Number.isFinite(time)
      ? null
      : outwardTime(time, this.problem.settings.timeFormat);
  }

  /** Null where the problem's only product has no name. */
  productName({ product }: OfProduct): string | null {
    return hasNamedProducts(this.problem) ? fixedProductName(this.problem, product) : null;
  }

  /** An entry for each product that is switched on. */
  eachProduct<Part>(parts: readonly (Part | null)[], fields: (part: Part) => Json): Json[] {
    return parts.flatMap((part, product) =>
      part
        ? [
            {
              name: this.productName({ product }),
              unit: unitOfProduct(this.problem, product) || null,
              ...fields(part),
            },
          ]
        : [],
    );
  }

  route({ from, to }: Route): Json {
    return { from: this.names.suppliers[from], to: this.names.consumers[to] };
  }

  shipment(load: Load): Json {
    const { problem } = this;
    const isReal = load.from < problem.suppliers.length && load.to < problem.consumers.length;
    const itinerary = isReal ? this.itineraryOf(load) : null;
    return {
      from: this.names.suppliers[load.from],
      to: this.names.consumers[load.to],
      quantity: load.quantity,
      time: isReal ? this.time(valueAt(problem, 'time', cellOf(problem, load))) : null,
      arrival: isReal ? this.time(arrivalOf(problem, load)) : null,
      goods: this.productName(load),
      via: itinerary?.via ?? [],
      modes: itinerary ? modesOf(itinerary) : [],
      km: itinerary?.km ?? null,
      trucks: null,
    };
  }

  shift({ cycle, amount }: LoadCycle): Json {
    return { cycle: cycle.map((corner) => ({ ...this.route(corner), sign: corner.sign })), amount };
  }
}

export function answerJson(problem: Problem, answer: Answer): Json {
  const writer = new JsonWriter(problem);
  const { suppliers, consumers } = writer.names;
  const counts = truckCounts(problem, answer);
  const shares = answer.kind === 'plan' ? answer.products.map((part) => part?.shares ?? null) : answer.shares;
  const sharesJson = (quantities: readonly number[] | null, product: number): Json[] =>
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

function proofJson(writer: JsonWriter, { proof, slowestProduct }: Plan): Json {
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

/**
 * The keys that only a schedule has. Despite its name, `trips` has an entry for each stop, as `late` has for
 * each late stop.
 */
function scheduleJson(problem: Problem, writer: JsonWriter, schedule: Schedule): Json {
  const stopJson = (stop: ListedStop): Json => ({
    ...writer.route(stop),
    truck: stop.vehicle.number,
    quantity: exactSum(stop.loads.map(({ quantity }) => quantity)),
    loads: stop.loads.map((load) => ({ goods: writer.productName(load), quantity: load.quantity })),
    start: writer.time(stop.trip.start),
    departure: writer.time(stop.trip.departure),
    arrival: writer.time(stop.arrival),
    back: writer.time(stop.trip.back),
    vehicle: listedName(problem, stop.vehicle),
  });
  return {
    lowerBound: writer.time(schedule.lowerBound),
    proven: schedule.isProven,
    withEnoughTrucks: writer.time(schedule.withEnoughTrucks),
    planAsItIs: writer.time(schedule.planAsItIs),
    late: lateStops(schedule).map((stop) => ({
      ...stopJson(stop),
      due: writer.time(valueAt(problem, 'due', stop.to)),
    })),
    lateQuantity: lateQuantity(schedule),
    notKept: notKept(problem, schedule).map(({ what }) => what),
    trips: stopsOf(schedule).map(stopJson),
  };
}

export function revisionJson(problem: Problem, { current, moved, changes, cycles }: Comparison): Json {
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

export function tradeoffJson(problem: Problem, { points, complete, products }: Tradeoff): Json {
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

export function explanationJson(problem: Problem, explanation: Explanation): Json {
  const writer = new JsonWriter(
    problem,
    inLanguage('en', () => explainedNames(problem, explanation)),
  );
  const state = ({ completionTime, loads }: Explanation['start']): Json => ({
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

export const roadChangesJson = (problem: Problem): Json[] =>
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

export const creditJson = (problem: Problem): Json => (usesMapData(problem) ? CREDIT_FIELDS : {});
