/** The search that starts from a schedule which the drivers already have, and works round its pins. */
import { habitsOf } from './habits';
import type { FleetInstance } from './instance';
import { salvaged, withRoomFor } from './salvage';
import { lastCoolings, mainCoolings, mendingCoolings, stepsFor, stepsForMending } from './search/coolings';
import { TwinSearch, type OtherCoreStarter } from './search/search';
import type { FleetSolution, ScoredSolution } from './solution';

export class Mending {
  readonly instance: FleetInstance;
  /** What is left of the outdated schedule, with all else that fits placed where it costs least. */
  readonly first: ScoredSolution;
  private readonly search: TwinSearch;

  /**
   * Each of the instance's fleets that `outdated` uses must be a single vehicle. `movePrice` is the gain, in ticks, that
   * is worth moving a stop to another vehicle. With 0, all that is not pinned is searched freely.
   */
  constructor(given: FleetInstance, outdated: FleetSolution, movePrice: number) {
    const kept = salvaged(given, outdated);
    const habits = movePrice > 0 ? habitsOf(outdated, given.columns, movePrice) : undefined;
    this.instance = { ...withRoomFor(given, kept), habits };
    this.search = new TwinSearch(this.instance, [], kept);
    this.first = this.search.best;
  }

  get best(): ScoredSolution {
    return this.search.best;
  }

  /** Yields often, with the share of the work that is done. */
  async *improve(startOtherCore?: OtherCoreStarter): AsyncGenerator<number> {
    const { instance, search } = this;
    const stops = Math.max(this.first.score.stops, instance.columns);
    const cooling = instance.habits
      ? search.cool(mendingCoolings(instance), stepsForMending(instance, stops), startOtherCore)
      : search.cool(
          [...mainCoolings(instance, stops), ...lastCoolings(instance)],
          stepsFor(instance, stops),
          startOtherCore,
        );
    let done = 0;
    for await (const share of cooling) {
      done += share;
      yield Math.min(1, done);
    }
    this.drop();
  }

  drop(): void {
    this.search.rest();
  }
}
