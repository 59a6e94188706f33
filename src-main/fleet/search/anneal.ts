/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). It tries random changes, and keeps each that lowers the
 * energy, and some that raise it: fewer and fewer as it cools. Its effort is counted in steps, never in seconds.
 */
import type { Job } from '../job';
import { isBetter, lateWorthOf, scored, type Scored } from '../rota';
import type { Judge } from './aim';
import { deal, ordersOf, rotaOf } from './deal';
import { HandOvers } from './hand-overs';
import { Lanes } from './lanes';
import { Pools } from './pools';
import { Random } from './random';
import { Timetable } from './timetable';

/** From the first sweep to the last. Heat is a share of a usual trip's time, and softness of the last arrival. */
interface Cooling {
  readonly heat: readonly [number, number];
  readonly softness: readonly [number, number];
  readonly drivingWeight: number;
  /** Of the changes, the share that only move trips between trucks. */
  readonly shuffles: number;
}

const SHARING: Cooling = { heat: [0.07, 0.005], softness: [0.06, 0.01], drivingWeight: 0.04, shuffles: 0 };
const TIMING: Cooling = {
  heat: [0.01, 0.0005],
  softness: [0.02, 0.003],
  drivingWeight: 0.004,
  shuffles: 0.5,
};
const SAVING: Cooling = { heat: [0.01, 0.0005], softness: [0, 0], drivingWeight: 1, shuffles: 0.25 };
/** A usual trip's load that is late weighs as much as so many trips' time. */
const LATE_TRIPS = 200;
/** Between two looks at the best so far. */
const SWEEP_STEPS = 20_000;
const FEWEST_SWEEPS = 20;

const between = ([first, last]: readonly [number, number], share: number): number =>
  first && first * Math.exp(share * Math.log(last / first));

export class Annealing {
  private readonly random = new Random();
  private readonly handOvers: HandOvers;
  private readonly usual: { readonly cycle: number; readonly worth: number };

  constructor(
    private readonly job: Job,
    public best: Scored,
  ) {
    this.handOvers = new HandOvers(job, this.random);
    const runs = best.rota.flatMap((duty) => duty.runs);
    this.usual = {
      cycle: job.loading + job.unloading + (2 * best.score.driving) / runs.length || 1,
      worth: runs.reduce((sum, { loads }) => sum + lateWorthOf(job, loads), 0) / runs.length,
    };
  }

  private lanesOfBest(): Lanes {
    return new Lanes(
      this.job,
      this.best.rota.flatMap(({ from, runs }) => runs.map((run) => ({ from, ...run }))),
    );
  }

  /** Shares the loads out afresh, and then times them. Each of these three yields the steps that it has just taken. */
  *reshare(steps: number): Generator<number> {
    const lanes = this.lanesOfBest();
    yield* this.cool(lanes, new Pools(lanes), SHARING, 0.7 * steps);
    yield* this.cool(lanes, new Timetable(lanes, deal(lanes), this.random), TIMING, 0.3 * steps);
  }

  *retime(steps: number): Generator<number> {
    yield* this.polish(TIMING, steps);
  }

  /** Looks for less driving, at no cost in time or lateness. */
  *saveDriving(steps: number): Generator<number> {
    yield* this.polish(SAVING, steps);
  }

  private polish(cooling: Cooling, steps: number): Generator<number> {
    const lanes = this.lanesOfBest();
    return this.cool(
      lanes,
      new Timetable(lanes, ordersOf(lanes, this.best.rota), this.random),
      cooling,
      steps,
    );
  }

  private *cool(lanes: Lanes, judge: Judge, cooling: Cooling, steps: number): Generator<number> {
    const { usual } = this;
    const sweeps = Math.max(FEWEST_SWEEPS, Math.round(steps / SWEEP_STEPS));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const share = sweep / (sweeps - 1);
      const { finish } = judge;
      const lateWeight = (LATE_TRIPS * usual.cycle) / (cooling === SAVING ? 1 : usual.worth);
      judge.aimAt({
        finish,
        softness: (finish || 1) * between(cooling.softness, share),
        drivingWeight: cooling.drivingWeight,
        lateWeight,
      });
      this.sweep(lanes, judge, usual.cycle * between(cooling.heat, share), cooling.shuffles, steps / sweeps);
      if (judge instanceof Timetable && isBetter(judge.score, this.best.score))
        this.offer(scored(this.job, rotaOf(lanes, judge.orders)));
      yield steps / sweeps;
    }
  }

  offer(candidate: Scored): void {
    if (isBetter(candidate.score, this.best.score)) this.best = candidate;
  }

  private sweep(lanes: Lanes, judge: Judge, heat: number, shuffles: number, steps: number): void {
    const { random, handOvers } = this;
    const senders = [...lanes.from.keys()].filter((from) => lanes.from[from].length > 0);
    for (
      let step = 0, end = judge.steps / 4 + steps;
      step + judge.steps / 4 < end;
      step += 1 + (lanes.job.products.length >> 2)
    ) {
      // Of two suppliers, the one that finishes later.
      const one = random.pick(senders);
      const other = random.pick(senders);
      const from = judge.finishAt(one) > judge.finishAt(other) ? one : other;
      if (lanes.from[from].length === 0) continue;
      if (
        !(random.chance(shuffles) && judge.shuffle(from)) &&
        !handOvers.change(lanes, random.pick(lanes.from[from]))
      ) {
        lanes.takeBack();
        continue;
      }
      lanes.countTrips();
      const rise = judge.weigh();
      if (rise <= 0 || rise < -heat * Math.log(random.next())) judge.keep();
      else judge.takeBack();
    }
  }
}
