/** Deals each supplier's trips out to its trucks, in one pass. */
import { pack } from '@shared/fleet/cargo';
import type { Job } from '../job';
import { lateWorthOf, type Rota, type Run } from '../rota';
import type { Lane, Lanes } from './lanes';

/** For each supplier, each truck's trips in order. A supplier with as many trucks as it needs has none here. */
export type Orders = Lane[][][];

export const deal = ({ job, from }: Lanes): Orders =>
  from.map((lanes, supplier) => (job.trucks[supplier] < Infinity ? dealAt(job, supplier, lanes) : []));

/** When the truck must be back, for the trip to have been on time. */
export const deadlineOf = (job: Job, lane: Lane): number => job.due[lane.to] + lane.tail;

/** Those with a due time go first, the most urgent first. The rest follow, the longest first (Graham, 1969). */
function dealAt(job: Job, from: number, lanes: readonly Lane[]): Lane[][] {
  const trips = lanes
    .flatMap((lane) => new Array<Lane>(lane.trips).fill(lane))
    .sort((a, b) => b.cycle - a.cycle);
  const trucks = Array.from({ length: job.trucks[from] }, () => ({
    back: job.ready[from],
    urgent: [] as Lane[],
    rest: [] as Lane[],
  }));
  const used = trucks.slice(0, trips.length);
  const firstBack = (): (typeof trucks)[number] =>
    used.reduce((best, truck) => (truck.back < best.back ? truck : best));
  const rest = trips.filter((lane) => job.due[lane.to] === Infinity);
  for (const lane of trips
    .filter(({ to }) => job.due[to] < Infinity)
    .sort((a, b) => deadlineOf(job, a) - deadlineOf(job, b))) {
    const truck = firstBack();
    if (truck.back + lane.cycle > deadlineOf(job, lane)) rest.push(lane);
    else {
      truck.urgent.push(lane);
      truck.back += lane.cycle;
    }
  }
  for (const lane of rest.sort((a, b) => b.cycle - a.cycle)) {
    const truck = firstBack();
    truck.back += truck.rest.push(lane) === 1 ? lane.cycle - lane.tail : lane.cycle;
  }
  return trucks.map(({ urgent, rest: longestFirst }) => [...urgent, ...longestFirst.reverse()]);
}

/** Puts the loads into the trips. On each route, the first to arrive get the fullest. */
export function rotaOf({ job, from }: Lanes, orders: Orders): Rota {
  return from.flatMap((lanes, supplier) => {
    const duties =
      job.trucks[supplier] < Infinity
        ? orders[supplier]
        : lanes.flatMap((lane) => new Array<Lane[]>(lane.trips).fill([lane]));
    const trips = duties.map((duty) => {
      let back = 0;
      // With no due times, the order is free, and the longest way back is the one not waited for.
      const inOrder = job.hasDues ? duty : [...duty].sort((a, b) => a.tail - b.tail || a.to - b.to);
      return inOrder.map((lane) => ({
        lane,
        back: (back += lane.cycle),
        run: { to: lane.to, loads: lane.loads } as Run,
      }));
    });
    const left = new Map(lanes.map((lane) => [lane, emptiestFirst(job, lane)]));
    for (const trip of trips.flat().sort((a, b) => a.back - b.back))
      trip.run = { to: trip.lane.to, loads: left.get(trip.lane)?.pop() ?? [] };
    return trips
      .filter(({ length }) => length > 0)
      .map((duty) => ({ from: supplier, runs: duty.map(({ run }) => run) }));
  });
}

const emptiestFirst = (job: Job, { from, loads }: Lane): (readonly number[])[] =>
  pack(job.products, loads, job.capacity[from])
    .sort((a, b) => lateWorthOf(job, a.loads) - lateWorthOf(job, b.loads))
    .flatMap((batch) => new Array<readonly number[]>(batch.count).fill(batch.loads));

/** The reverse, for lanes that were made of the same rota. */
export function ordersOf(lanes: Lanes, rota: Rota): Orders {
  const orders: Orders = lanes.from.map(() => []);
  for (const { from, runs } of rota)
    if (lanes.job.trucks[from] < Infinity) orders[from].push(runs.map(({ to }) => lanes.laneOf(from, to)));
  return orders.map((duties, from) =>
    lanes.job.trucks[from] < Infinity
      ? Array.from({ length: lanes.job.trucks[from] }, (_, k) => duties[k] ?? [])
      : [],
  );
}
