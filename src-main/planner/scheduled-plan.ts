/** A schedule in the form of a plan, so that the table, the lists, the map and the reports all follow it alike. */
import { addTo, groupedBy } from '@shared/arrays';
import { partOf } from '@shared/plan/goods-wording';
import type { Plan, Shipment, ShortReason } from '@shared/plan/plan';
import { priorityOf } from '@shared/plan/priorities';
import type { Schedule, TruckTrip } from '@shared/plan/schedule';
import { activeQuantity, cellOf, valueAt, type Problem, type Side } from '@shared/problem/problem';
import { exactSum, exactSumOfProducts } from '@shared/values/exact';
import { timesOf, type Job, type Scored } from '../fleet';
import { outwardTotal } from '../solver';

export function tripsIn(job: Job, { rota }: Scored): TruckTrip[] {
  const counts = new Array<number>(job.rows).fill(0);
  return [...rota]
    .sort((a, b) => a.from - b.from)
    .flatMap((duty) => {
      const truck = ++counts[duty.from];
      return timesOf(job, duty).map(({ start, arrival, back }, k): TruckTrip => {
        const { to, loads } = duty.runs[k];
        return {
          from: duty.from,
          to,
          truck,
          loads: job.goods
            .flatMap(({ index, scale }, goods) =>
              loads[goods] > 0
                ? [{ ...(index !== undefined && { goods: index }), quantity: loads[goods] / scale }]
                : [],
            )
            .sort((a, b) => (a.goods ?? 0) - (b.goods ?? 0)),
          start: job.timeAt(start),
          departure: job.timeAt(start + job.loading),
          arrival: job.timeAt(arrival),
          back: job.timeAt(back),
          isLate: arrival > job.due[to],
        };
      });
    });
}

/** A shipment is all of one goods on one route, and arrives with its last trip. */
export function scheduledPlan(problem: Problem, plan: Plan, schedule: Schedule): Plan {
  const carried = new Map<number | undefined, Shipment[]>();
  for (const { from, to, arrival, loads } of schedule.trips)
    for (const load of loads) {
      const shipment = {
        from,
        to,
        ...load,
        time: valueAt(problem, 'time', cellOf(problem, { from, to })),
        arrival,
      };
      addTo(carried, load.goods, shipment);
    }
  if (!plan.byGoods) return { ...partWith(problem, plan, carried.get(undefined) ?? []), schedule };
  const plans = plan.byGoods.plans.map((_, goods) => {
    const own = partOf(problem, plan, goods);
    return own && partWith(own.problem, own.plan, carried.get(goods) ?? [], goods);
  });
  const parts = plans.filter((part) => part !== null);
  const shipments = parts.flatMap((part) => part.shipments);
  const whole = { ...plan, ...figuresOf(problem, shipments), shipments, proof: null };
  const setBy =
    whole.completionTime === null
      ? null
      : plans.findIndex((part) => part?.completionTime === whole.completionTime);
  return {
    ...whole,
    unmet: parts.flatMap(({ unmet }) => unmet),
    leftover: parts.flatMap(({ leftover }) => leftover),
    byGoods: { plans, setBy },
    schedule,
  };
}

const latestOf = (loads: readonly Shipment[]): number =>
  loads.reduce((latest, { arrival }) => Math.max(latest, arrival), 0);

function partWith(problem: Problem, plan: Plan, carried: readonly Shipment[], goods?: number): Plan {
  const shipments = [...groupedBy(carried, (route) => cellOf(problem, route))]
    .sort(([a], [b]) => a - b)
    .map(([, loads]) => ({
      ...loads[0],
      quantity: exactSum(loads.map(({ quantity }) => quantity)),
      arrival: latestOf(loads),
    }));
  const remainders = (side: Side): { index: number; quantity: number }[] => {
    const moved = groupedBy(shipments, ({ from, to }) => (side === 'suppliers' ? from : to));
    return problem[side]
      .map((_, index) => ({
        index,
        quantity: exactSum([
          activeQuantity(problem, side, index),
          ...(moved.get(index) ?? []).map(({ quantity }) => -quantity),
        ]),
      }))
      .filter(({ quantity }) => quantity > 0);
  };
  const reasons = new Map(plan.unmet.map(({ consumer, reason }) => [consumer, reason]));
  const outranked = new Set(
    plan.unmet
      .filter(({ reason }) => reason === 'priority')
      .map(({ consumer }) => priorityOf(problem, consumer)),
  );
  // The trucks may leave another consumer short than the plan does, but only one of the same priority.
  const reasonFor = (consumer: number): ShortReason =>
    reasons.get(consumer) ?? (outranked.has(priorityOf(problem, consumer)) ? 'priority' : 'stock');
  const tag = goods === undefined ? {} : { goods };
  return {
    ...plan,
    ...figuresOf(problem, shipments),
    shipments,
    unmet: remainders('consumers').map(({ index, quantity }) => ({
      consumer: index,
      quantity,
      reason: reasonFor(index),
      ...tag,
    })),
    leftover: remainders('suppliers').map(({ index, quantity }) => ({ supplier: index, quantity, ...tag })),
    proof: null,
  };
}

function figuresOf(
  problem: Problem,
  shipments: readonly Shipment[],
): Pick<Plan, 'completionTime' | 'totalLoadTime' | 'totalCost'> {
  const total = (layer: 'time' | 'cost'): number =>
    outwardTotal(
      problem,
      layer,
      exactSumOfProducts(
        shipments.map(({ quantity }) => quantity),
        shipments.map((route) => valueAt(problem, layer, cellOf(problem, route))),
      ),
    );
  return {
    completionTime: shipments.length > 0 ? latestOf(shipments) : null,
    totalLoadTime: total('time'),
    totalCost: problem.values.cost ? total('cost') : null,
  };
}
