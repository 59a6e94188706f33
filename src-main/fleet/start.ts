/** The loads from which a search starts: how many trips they need, and the order in which they are dealt out. */
import { groupedBy } from '@shared/arrays';
import { pack, trucksIn, volumeOf } from '@shared/fleet/cargo';
import type { FleetInstance } from './instance';
import type { Consignment } from './solution';

/** One consignment for each route, with the higher priorities first, then the most urgent, and then the farthest. */
export function inDealingOrder(instance: FleetInstance, consignments: readonly Consignment[]): Consignment[] {
  const { group, due, time, columns } = instance;
  const cellOf = ({ from, to }: Consignment): number => from * columns + to;
  return [...groupedBy(consignments, cellOf).values()]
    .map((onRoute) => ({
      ...onRoute[0],
      loads: instance.products.map((_, k) => onRoute.reduce((sum, { loads }) => sum + loads[k], 0)),
    }))
    .sort((a, b) => group[a.to] - group[b.to] || due[a.to] - due[b.to] || time[cellOf(b)] - time[cellOf(a)]);
}

/** About how many trips the loads take, each on its route's largest truck. */
export function tripsNeeded(
  { products, capacity }: FleetInstance & { readonly capacity: readonly number[] },
  consignments: readonly Consignment[],
): number {
  return consignments.reduce(
    (sum, { from, loads }) =>
      sum +
      (volumeOf(products, loads) <= capacity[from] ? 1 : trucksIn(pack(products, loads, capacity[from]))),
    0,
  );
}
