/**
 * Shares of a shortage that are as equal as the routes allow, and still add up to the most that can be
 * delivered: the worst-served consumers get the largest fraction possible, then the next, and so on.
 *
 * This is the decomposition method (Fujishige, 1980). Offer everyone the same fraction. If the routes cannot
 * carry that, a minimum cut parts the starved consumers from the rest, and each part is shared on its own.
 * With priorities, the offer fills each in turn, and the priority at which it runs out gets equal fractions.
 *
 * Complexity: each split parts the n consumers further, so there are fewer than 2n maximum flows. Rounding
 * takes one more, and extends it at most n times.
 */
import { highestFirst } from '@shared/plan/priorities';
import { MaxFlow } from './max-flow';
import { subnetwork, sum, type ProductNetwork, type FlowNetwork, type OnProgress } from '../network';
import { ranksOf } from './priorities';

/** Some of the consumers, with the stock that is theirs to share. */
interface Group {
  readonly network: FlowNetwork;
  readonly consumers: readonly number[];
  readonly deliverable: number;
}

/** Shares are worked out in fine fractions of a unit, about this many in all, and then rounded. */
const FINE_UNITS = 2 ** 44;

/** Each consumer's share, less what is committed to it. */
export function proportionalShares(
  network: ProductNetwork,
  deliverable: number,
  onProgress: OnProgress,
): Float64Array {
  const { priority } = network;
  const committed = new Float64Array(network.columns);
  for (const [cell, load] of network.committed) committed[cell % network.columns] += load;
  const largest = Math.max(sum(network.supply), sum(network.demand) + sum(committed));
  const fine = Math.max(1, 2 ** Math.floor(Math.log2(FINE_UNITS / largest)));
  const refine = (values: Float64Array): Float64Array => values.map((value) => value * fine);
  const refined: FlowNetwork = {
    ...network,
    supply: refine(network.supply),
    demand: refine(network.demand),
    capacity: network.capacity && refine(network.capacity),
  };

  const shares = new Float64Array(network.columns);
  const groups: Group[] = [
    { network: refined, consumers: [...shares.keys()], deliverable: deliverable * fine },
  ];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const received = group.consumers.map((consumer) => committed[consumer] * fine);
    const offered = priority
      ? offerInTurn(group, received, priority)
      : equalFractions(group.network.demand, received, group.deliverable);
    const flow = new MaxFlow({ ...group.network, demand: offered }, onProgress).fill(Infinity);
    if (flow.delivered < group.deliverable) groups.push(...split(group, flow));
    else for (const [k, consumer] of group.consumers.entries()) shares[consumer] = offered[k] / fine;
  }
  return roundShares(network, shares, deliverable, onProgress);
}

function offerInTurn(
  { network, consumers, deliverable }: Group,
  received: readonly number[],
  priority: Float64Array,
): Float64Array {
  const offered = new Float64Array(consumers.length);
  let left = deliverable;
  for (const { columns } of ranksOf(Float64Array.from(consumers, (consumer) => priority[consumer]))) {
    if (left === 0) break;
    const wanted = Float64Array.from(columns, (column) => network.demand[column]);
    const had = columns.map((column) => received[column]);
    const amounts = sum(wanted) <= left ? wanted : equalFractions(wanted, had, left);
    for (const [k, column] of columns.entries()) offered[column] = amounts[k];
    left -= sum(amounts);
  }
  return offered;
}

/**
 * Whole amounts that add up to `total` and bring every consumer to the same fraction of its demand, except a
 * consumer that has already received more.
 */
function equalFractions(wanted: Float64Array, received: readonly number[], total: number): Float64Array {
  const amountsAt = (fraction: number): Float64Array =>
    wanted.map((more, k) => Math.max(0, Math.floor(fraction * (more + received[k])) - received[k]));
  let low = 0;
  let high = 1;
  for (let step = 0; step < 54; step++) {
    const middle = (low + high) / 2;
    if (sum(amountsAt(middle)) <= total) low = middle;
    else high = middle;
  }
  const amounts = amountsAt(low);
  let missing = total - sum(amounts);
  for (const ceiling of [amountsAt(high), wanted]) {
    for (let k = 0; k < amounts.length; k++) {
      const more = Math.min(missing, ceiling[k] - amounts[k]);
      amounts[k] += more;
      missing -= more;
    }
  }
  return amounts;
}

function split({ network, consumers, deliverable }: Group, flow: MaxFlow): Group[] {
  const reachable = flow.cutNearSupply().columns;
  const toStarved = new Float64Array(network.rows);
  for (const [cell, load] of flow.loads()) {
    if (!reachable[cell % network.columns]) toStarved[Math.floor(cell / network.columns)] += load;
  }
  const part = (side: number, supply: Float64Array, quantity: number): Group => {
    const rows = Int32Array.from(supply.keys()).filter((row) => supply[row] > 0);
    const columns = Int32Array.from(consumers.keys()).filter((column) => reachable[column] === side);
    const demand = Float64Array.from(columns, (column) => network.demand[column]);
    return {
      network: subnetwork(
        network,
        rows,
        columns,
        Float64Array.from(rows, (row) => supply[row]),
        demand,
      ),
      consumers: Array.from(columns, (column) => consumers[column]),
      deliverable: quantity,
    };
  };
  const rest = network.supply.map((supply, row) => supply - toStarved[row]);
  return [part(0, toStarved, sum(toStarved)), part(1, rest, deliverable - sum(toStarved))];
}

/**
 * Rounds every share down. Then rounds shares up, by priority and largest remainder, wherever the routes can
 * bring one more unit.
 */
function roundShares(
  network: ProductNetwork,
  exact: Float64Array,
  deliverable: number,
  onProgress: OnProgress,
): Float64Array {
  const shares = exact.map(Math.floor);
  const { priority } = network;
  const flow = new MaxFlow({ ...network, demand: shares }, onProgress).fill(Infinity);
  const byRemainder = [...exact.keys()]
    .filter((k) => exact[k] > shares[k])
    .sort((a, b) => (exact[b] % 1) - (exact[a] % 1));
  if (priority) byRemainder.sort((a, b) => highestFirst(priority[a], priority[b]));
  // As with priorities, batches double while they are met in full. One at a time would take quadratic time.
  for (let waiting = byRemainder, batchSize = 1; waiting.length > 0 && flow.delivered < deliverable;) {
    const batch = waiting.slice(0, Math.min(batchSize, deliverable - flow.delivered));
    for (const consumer of batch) flow.want(consumer, 1);
    flow.fill(Infinity);
    if (batch.every((consumer) => flow.wanted(consumer) === 0)) {
      for (const consumer of batch) shares[consumer]++;
      waiting = waiting.slice(batch.length);
      batchSize *= 2;
      continue;
    }
    for (const consumer of batch) {
      flow.withdraw(consumer);
      flow.want(consumer, shares[consumer]);
    }
    const inReach = flow.fill(Infinity).cutNearSupply().columns;
    waiting = waiting.filter((consumer) => inReach[consumer]);
    batchSize = Math.ceil(batch.length / 2);
  }
  return shares;
}
