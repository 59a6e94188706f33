/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). The search tries random changes. It keeps each change
 * that lowers the energy, and some that raise it: fewer and fewer as the temperature falls. Effort is counted in steps,
 * never in seconds.
 */
import type { FleetInstance } from '../instance';
import { isBetter, lateWorthOf, scored, type ScoredSolution } from '../solution';
import type { Evaluator } from './energy';
import { assignTrips, assignmentOf, solutionOf } from './assign-trips';
import { HandOvers } from './hand-overs';
import { LoadedRoutes } from './loaded-routes';
import { Pools } from './pools';
import { Random } from './random';
import { Timetable } from './timetable';

/**
 * Each pair is the value in the first sweep and in the last. The temperature is a share of an average trip's time, and
 * the softness is a share of the last arrival.
 */
interface Cooling {
  readonly temperature: readonly [number, number];
  readonly softness: readonly [number, number];
  readonly drivingWeight: number;
  /** The share of the changes that only move trips between trucks. */
  readonly tripMoves: number;
}

const SHARING: Cooling = {
  temperature: [0.07, 0.005],
  softness: [0.06, 0.01],
  drivingWeight: 0.04,
  tripMoves: 0,
};
const TIMING: Cooling = {
  temperature: [0.01, 0.0005],
  softness: [0.02, 0.003],
  drivingWeight: 0.004,
  tripMoves: 0.5,
};
const SAVING: Cooling = { temperature: [0.01, 0.0005], softness: [0, 0], drivingWeight: 1, tripMoves: 0.25 };
/** An average load that is late costs as much as the time of this many trips. */
const LATE_TRIPS = 200;
/** The steps in a sweep. The best solution is updated after each sweep. */
const SWEEP_STEPS = 20_000;
const FEWEST_SWEEPS = 20;

const between = ([first, last]: readonly [number, number], share: number): number =>
  first && first * Math.exp(share * Math.log(last / first));

export class Annealing {
  private readonly random = new Random();
  private readonly handOvers: HandOvers;
  private readonly average: { readonly cycle: number; readonly worth: number };

  constructor(
    private readonly instance: FleetInstance,
    public best: ScoredSolution,
  ) {
    this.handOvers = new HandOvers(instance, this.random);
    const trips = best.solution.flatMap((vehicle) => vehicle.trips);
    this.average = {
      cycle: instance.loading + instance.unloading + (2 * best.score.driving) / trips.length || 1,
      worth: trips.reduce((sum, { loads }) => sum + lateWorthOf(instance, loads), 0) / trips.length,
    };
  }

  private routesOfBest(): LoadedRoutes {
    return new LoadedRoutes(
      this.instance,
      this.best.solution.flatMap(({ from, trips }) => trips.map((trip) => ({ from, ...trip }))),
    );
  }

  /**
   * Shares the loads out afresh, and then times them. Like `retime` and `saveDriving`, it yields the number of steps
   * just taken.
   */
  *reshare(steps: number): Generator<number> {
    const routes = this.routesOfBest();
    yield* this.cool(routes, new Pools(routes), SHARING, 0.7 * steps);
    yield* this.cool(routes, new Timetable(routes, assignTrips(routes), this.random), TIMING, 0.3 * steps);
  }

  *retime(steps: number): Generator<number> {
    yield* this.polish(TIMING, steps);
  }

  /** Looks for less driving, at no cost in time or lateness. */
  *saveDriving(steps: number): Generator<number> {
    yield* this.polish(SAVING, steps);
  }

  private polish(cooling: Cooling, steps: number): Generator<number> {
    const routes = this.routesOfBest();
    return this.cool(
      routes,
      new Timetable(routes, assignmentOf(routes, this.best.solution), this.random),
      cooling,
      steps,
    );
  }

  private *cool(
    routes: LoadedRoutes,
    evaluator: Evaluator,
    cooling: Cooling,
    steps: number,
  ): Generator<number> {
    const { average } = this;
    const sweeps = Math.max(FEWEST_SWEEPS, Math.round(steps / SWEEP_STEPS));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const share = sweep / (sweeps - 1);
      const { finish } = evaluator;
      const lateWeight = (LATE_TRIPS * average.cycle) / (cooling === SAVING ? 1 : average.worth);
      evaluator.setWeights({
        finish,
        softness: (finish || 1) * between(cooling.softness, share),
        drivingWeight: cooling.drivingWeight,
        lateWeight,
      });
      this.sweep(
        routes,
        evaluator,
        average.cycle * between(cooling.temperature, share),
        cooling.tripMoves,
        steps / sweeps,
      );
      if (evaluator instanceof Timetable && isBetter(evaluator.score, this.best.score))
        this.offer(scored(this.instance, solutionOf(routes, evaluator.assignment)));
      yield steps / sweeps;
    }
  }

  offer(candidate: ScoredSolution): void {
    if (isBetter(candidate.score, this.best.score)) this.best = candidate;
  }

  private sweep(
    routes: LoadedRoutes,
    evaluator: Evaluator,
    temperature: number,
    tripMoves: number,
    steps: number,
  ): void {
    const { random, handOvers } = this;
    const senders = [...routes.from.keys()].filter((from) => routes.from[from].length > 0);
    for (
      let step = 0, end = evaluator.steps / 4 + steps;
      step + evaluator.steps / 4 < end;
      step += 1 + (routes.instance.products.length >> 2)
    ) {
      // The search favours late suppliers: it draws two, and takes the supplier that finishes later.
      const one = random.pick(senders);
      const other = random.pick(senders);
      const from = evaluator.finishAt(one) > evaluator.finishAt(other) ? one : other;
      if (routes.from[from].length === 0) continue;
      if (
        !(random.chance(tripMoves) && evaluator.moveTrips(from)) &&
        !handOvers.change(routes, random.pick(routes.from[from]))
      ) {
        routes.undo();
        continue;
      }
      routes.countTrips();
      const rise = evaluator.energyRise();
      if (rise <= 0 || rise < -temperature * Math.log(random.next())) evaluator.keep();
      else evaluator.undo();
    }
  }
}
