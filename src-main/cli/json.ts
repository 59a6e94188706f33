/** What --json prints. Scripts rely on it: fields may be added, and never renamed, removed or changed in meaning. */
import { truckCounts } from '@shared/fleet/truck-counts';
import { inLanguage } from '@shared/messages/say';
import { unitOfGoods } from '@shared/plan/goods-wording';
import type { Comparison, Explanation, Load, OfGoods, Plan, Shift, Tradeoff } from '@shared/plan/plan';
import { lateQuantity, lateTrips, type TruckTrip } from '@shared/plan/schedule';
import { modesOf, totalKm } from '@shared/plan/trip-wording';
import { explainedNames, type Walkthrough } from '@shared/plan/walkthrough';
import { proofSentence } from '@shared/plan/proof-wording';
import { arrivalOf } from '@shared/problem/faults';
import { cellOf, valueAt, type Problem, type Route } from '@shared/problem/problem';
import { fixedGoodsName, fixedNames } from '@shared/problem/names';
import { roadsOf } from '@shared/roads/survey';
import { tripsOf } from '@shared/times/trips';
import { timesBasis } from '@shared/times/wording';
import { exactSum } from '@shared/values/exact';
import { outwardTime, outwardUnit } from '@shared/values/times';
import { quantityAt } from '@shared/problem/goods';
import { CREDIT_FIELDS, restsOnMap } from '@shared/roads/credit';

type Json = Record<string, unknown>;

/** Turns positions into names, and times into their outward unit. */
class Outward {
  constructor(
    private readonly problem: Problem,
    readonly names: Walkthrough['names'] = fixedNames(problem),
    readonly tripOf = tripsOf(problem),
  ) {}

  get timeUnit(): string | null {
    return outwardUnit(this.problem.settings.timeFormat);
  }

  time(time: number | null): number | null {
    return time === null || !Number.isFinite(time)
      ? null
      : outwardTime(time, this.problem.settings.timeFormat);
  }

  /** Null where the problem's one goods has no name. */
  goods({ goods }: OfGoods): string | null {
    const { problem } = this;
    return problem.goods && goods !== undefined
      ? fixedGoodsName(problem, goods)
      : problem.settings.goodsName || null;
  }

  /** An entry for each goods that is switched on. */
  eachGoods<Part>(parts: readonly (Part | null)[], fields: (part: Part) => Json): Json[] {
    return parts.flatMap((part, goods) =>
      part
        ? [{ name: this.goods({ goods }), unit: unitOfGoods(this.problem, goods) || null, ...fields(part) }]
        : [],
    );
  }

  route({ from, to }: Route): Json {
    return { from: this.names.suppliers[from], to: this.names.consumers[to] };
  }

  shipment(load: Load): Json {
    const { problem } = this;
    const isReal = load.from < problem.suppliers.length && load.to < problem.consumers.length;
    const trip = isReal ? this.tripOf(load) : null;
    return {
      from: this.names.suppliers[load.from],
      to: this.names.consumers[load.to],
      quantity: load.quantity,
      time: isReal ? this.time(valueAt(problem, 'time', cellOf(problem, load))) : null,
      arrival: isReal ? this.time(arrivalOf(problem, load)) : null,
      goods: this.goods(load),
      via: trip?.via ?? [],
      modes: trip ? modesOf(trip) : [],
      km: trip?.km ?? null,
      trucks: null,
    };
  }

  shift({ cycle, amount }: Shift): Json {
    return { cycle: cycle.map((corner) => ({ ...this.route(corner), sign: corner.sign })), amount };
  }
}

export function planJson(problem: Problem, plan: Plan): Json {
  const outward = new Outward(problem);
  const { suppliers, consumers } = outward.names;
  const { proof } = plan;
  const counts = truckCounts(problem, plan);
  const parts = plan.byGoods?.plans ?? [plan];
  const setBy = outward.goods({ goods: plan.byGoods?.setBy ?? undefined });
  const sharesOf = (part: Plan | null, goods: number): Json[] =>
    (part?.shares ?? []).flatMap((quantity, index) =>
      // Of several goods, most consumers order only a few.
      !problem.goods || quantityAt(problem, 'consumers', index, goods) > 0
        ? [{ consumer: consumers[index], quantity, goods: outward.goods({ goods }) }]
        : [],
    );
  return {
    status: plan.status,
    completionTime: outward.time(plan.completionTime),
    timeUnit: outward.timeUnit,
    measure: problem.settings.measure,
    delivered: plan.delivered,
    totalLoadTime: plan.totalLoadTime,
    totalCost: plan.totalCost,
    totalKm: totalKm(problem, plan, outward.tripOf),
    timesBasis: timesBasis(problem) || null,
    roadChanges: roadChangesJson(problem),
    goods: outward.eachGoods(parts, ({ delivered, completionTime, totalLoadTime }) => ({
      delivered,
      completionTime: outward.time(completionTime),
      totalLoadTime,
    })),
    shipments: plan.shipments.map((shipment) => ({
      ...outward.shipment(shipment),
      trucks: counts?.ofRoute(shipment) || null,
    })),
    trucks: counts && [...counts.bySupplier].map(([from, trucks]) => ({ supplier: suppliers[from], trucks })),
    nearlyEmpty:
      counts && counts.nearlyEmpty.map((route) => ({ ...outward.route(route), share: route.emptiest })),
    unmet: plan.unmet.map(({ consumer, quantity, reason, goods }) => ({
      consumer: consumers[consumer],
      quantity,
      reason,
      goods: outward.goods({ goods }),
    })),
    leftover: plan.leftover.map(({ supplier, quantity, goods }) => ({
      supplier: suppliers[supplier],
      quantity,
      goods: outward.goods({ goods }),
    })),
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
            goods: setBy,
          }
        : null,
    commitment:
      proof?.kind === 'commitment'
        ? { ...outward.route(proof), quantity: proof.quantity, goods: setBy }
        : null,
    shares: parts.some((part) => part?.shares) ? parts.flatMap(sharesOf) : null,
    explanation: proofSentence(problem, plan),
    solveMs: plan.solveMs,
  };
}

export function scheduleJson(problem: Problem, plan: Plan): Json {
  const outward = new Outward(problem);
  const { schedule } = plan;
  const tripJson = (trip: TruckTrip): Json => ({
    ...outward.route(trip),
    truck: trip.truck,
    quantity: exactSum(trip.loads.map(({ quantity }) => quantity)),
    loads: trip.loads.map((load) => ({ goods: outward.goods(load), quantity: load.quantity })),
    start: outward.time(trip.start),
    departure: outward.time(trip.departure),
    arrival: outward.time(trip.arrival),
    back: outward.time(trip.back),
  });
  const late = lateTrips(schedule);
  const ofPlanAlone = ['proof', 'commitment', 'trucks', 'nearlyEmpty', 'solveMs'];
  return {
    ...Object.fromEntries(
      Object.entries(planJson(problem, plan)).filter(([field]) => !ofPlanAlone.includes(field)),
    ),
    lowerBound: outward.time(schedule?.lowerBound ?? null),
    proven: schedule?.isProven,
    withEnoughTrucks: outward.time(schedule?.withEnoughTrucks ?? null),
    planAsItIs: outward.time(schedule?.planAsItIs ?? null),
    late: late.map((trip) => ({ ...tripJson(trip), due: outward.time(valueAt(problem, 'due', trip.to)) })),
    lateQuantity: lateQuantity(schedule),
    trips: schedule?.trips.map(tripJson),
  };
}

export function revisionJson(problem: Problem, { current, moved, changes, cycles }: Comparison): Json {
  const outward = new Outward(problem);
  return {
    moved,
    changes: changes.map((change) => ({
      ...outward.route(change),
      before: change.before,
      after: change.after,
      goods: outward.goods(change),
    })),
    cycles: cycles?.map((shift) => ({ ...outward.shift(shift), goods: outward.goods(shift) })) ?? null,
    current: {
      valid: current.faults.length === 0,
      faults: current.faults.map(({ message }) => message),
      completionTime: outward.time(current.completionTime),
      delivered: current.delivered,
    },
  };
}

export function tradeoffJson(problem: Problem, { points, complete, byGoods }: Tradeoff): Json {
  const outward = new Outward(problem);
  return {
    points: points.map(({ completionTime, total }) => ({
      completionTime: outward.time(completionTime),
      total,
    })),
    complete,
    goods: outward.eachGoods(byGoods ?? [points.map(({ total }) => total)], (totals) => ({ totals })),
    timeUnit: outward.timeUnit,
    measure: problem.settings.measure,
  };
}

export function explanationJson(problem: Problem, explanation: Explanation): Json {
  const outward = new Outward(
    problem,
    inLanguage('en', () => explainedNames(problem, explanation)),
  );
  const state = ({ completionTime, loads }: Explanation['start']): Json => ({
    completionTime: outward.time(completionTime),
    shipments: loads.map((load) => outward.shipment(load)),
  });
  return {
    start: state(explanation.start),
    steps: explanation.steps.map((step) => ({
      kind: step.kind,
      mainCell: outward.route(step.mainCell),
      ...outward.shift(step),
      completionTime: outward.time(step.completionTime),
    })),
    ...state(explanation),
    balancing: {
      supplier: outward.names.suppliers[problem.suppliers.length] ?? null,
      consumer: outward.names.consumers[problem.consumers.length] ?? null,
    },
    timeUnit: outward.timeUnit,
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

export const creditJson = (problem: Problem): Json => (restsOnMap(problem) ? CREDIT_FIELDS : {});
