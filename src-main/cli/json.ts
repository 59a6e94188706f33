/** What --json prints. Scripts rely on it: fields may be added, and never renamed, removed or changed in meaning. */
import type { Comparison, Explanation, Load, Plan, Shift, Tradeoff } from '@shared/plan/plan';
import { explainedNames, placeNames, type Walkthrough } from '@shared/plan/walkthrough';
import { proofSentence } from '@shared/plan/proof-wording';
import { arrivalOf } from '@shared/problem/faults';
import { cellOf, valueAt, type Problem, type Route } from '@shared/problem/problem';
import { outwardTime, outwardUnit } from '@shared/values/times';

type Json = Record<string, unknown>;

/** Turns positions into names, and times into their outward unit. */
class Outward {
  constructor(
    private readonly problem: Problem,
    readonly names: Walkthrough['names'] = placeNames(problem),
  ) {}

  get timeUnit(): string | null {
    return outwardUnit(this.problem.settings.timeFormat);
  }

  time(time: number | null): number | null {
    return time === null || !Number.isFinite(time)
      ? null
      : outwardTime(time, this.problem.settings.timeFormat);
  }

  route({ from, to }: Route): Json {
    return { from: this.names.suppliers[from], to: this.names.consumers[to] };
  }

  shipment(load: Load): Json {
    const { problem } = this;
    const isReal = load.from < problem.suppliers.length && load.to < problem.consumers.length;
    return {
      ...this.route(load),
      quantity: load.quantity,
      time: isReal ? this.time(valueAt(problem, 'time', cellOf(problem, load))) : null,
      arrival: isReal ? this.time(arrivalOf(problem, load)) : null,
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
  return {
    status: plan.status,
    completionTime: outward.time(plan.completionTime),
    timeUnit: outward.timeUnit,
    measure: problem.settings.measure,
    delivered: plan.delivered,
    totalLoadTime: plan.totalLoadTime,
    totalCost: plan.totalCost,
    shipments: plan.shipments.map((shipment) => outward.shipment(shipment)),
    unmet: plan.unmet.map(({ consumer, quantity, reason }) => ({
      consumer: consumers[consumer],
      quantity,
      reason,
    })),
    leftover: plan.leftover.map(({ supplier, quantity }) => ({ supplier: suppliers[supplier], quantity })),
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
          }
        : null,
    commitment: proof?.kind === 'commitment' ? { ...outward.route(proof), quantity: proof.quantity } : null,
    shares: plan.shares?.map((quantity, index) => ({ consumer: consumers[index], quantity })) ?? null,
    explanation: proofSentence(problem, plan),
    solveMs: plan.solveMs,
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
    })),
    cycles: cycles?.map((shift) => outward.shift(shift)) ?? null,
    current: {
      valid: current.faults.length === 0,
      faults: current.faults.map(({ message }) => message),
      completionTime: outward.time(current.completionTime),
      delivered: current.delivered,
    },
  };
}

export function tradeoffJson(problem: Problem, { points, complete }: Tradeoff): Json {
  const outward = new Outward(problem);
  return {
    points: points.map(({ completionTime, total }) => ({
      completionTime: outward.time(completionTime),
      total,
    })),
    complete,
    timeUnit: outward.timeUnit,
    measure: problem.settings.measure,
  };
}

export function explanationJson(problem: Problem, explanation: Explanation): Json {
  const outward = new Outward(problem, explainedNames(problem, explanation));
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
