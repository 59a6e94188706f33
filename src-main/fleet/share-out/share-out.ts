/**
 * Decides which depot sends what, on a large day with one stop a trip. Where stock is tight, a load can only change
 * depots along a chain of others, which the kernel seldom finds. This annealing makes just such changes, and leaves the
 * vehicles and the hours to the kernel.
 */
import type { RelaxedInstance } from '../relaxed';
import type { Consignment, FleetSolution } from '../solution';
import { exponential } from './exponential';
import { HandOvers } from './hand-overs';
import { LoadedRoutes } from './loaded-routes';
import { Pools } from './pools';
import { Random } from './random';

const STEPS = { perTrip: 2400, most: 3_200_000 };
const SWEEPS = 150;
const SHARE_OF_SEARCH = 0.6;
/** Each starts at `first` and falls to `first` times e to the power of minus `decay`. In average trips, and in finishes. */
const TEMPERATURE = { first: 0.07, decay: 2.6 };
const SOFTNESS = { first: 0.06, decay: 1.8 };

/** Yields the share of the whole search that has just been done. */
export function* shareOut(
  instance: RelaxedInstance,
  solution: FleetSolution,
): Generator<number, Consignment[]> {
  const start = solution.flatMap(({ fleet, trips }) =>
    trips.flat().map((stop) => ({ from: instance.fleets[fleet].depot, ...stop })),
  );
  const routes = new LoadedRoutes(instance, start);
  const pools = new Pools(routes);
  const random = new Random();
  const handOvers = new HandOvers(instance, random);
  const averageTrip =
    routes.all.reduce((sum, { trips, cycle }) => sum + trips * cycle, 0) / start.length || 1;
  const steps = Math.min(STEPS.most, STEPS.perTrip * start.length) / SWEEPS;
  const stepsOfChange = 1 + (instance.products.length >> 2);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const cooled = ({ first, decay }: typeof TEMPERATURE): number =>
      first * exponential((-decay * sweep) / SWEEPS);
    const temperature = averageTrip * cooled(TEMPERATURE);
    const senders = [...routes.from.keys()].filter((from) => routes.from[from].length > 0);
    pools.soften(cooled(SOFTNESS));
    for (let step = 0, end = pools.steps / 4 + steps; step + pools.steps / 4 < end; step += stepsOfChange) {
      // Of two suppliers that are drawn, the one that finishes later is changed.
      const one = random.pick(senders);
      const other = random.pick(senders);
      const own = routes.from[pools.finishAt(one) > pools.finishAt(other) ? one : other];
      if (own.length > 0 && handOvers.change(routes, random.pick(own))) {
        routes.countTrips();
        const rise = pools.energyRise();
        if (rise <= 0 || random.chance(exponential(-rise / temperature))) pools.keep();
      }
      routes.undo();
    }
    yield SHARE_OF_SEARCH / SWEEPS;
  }
  return routes.all.map(({ from, to, loads }) => ({ from, to, loads }));
}
