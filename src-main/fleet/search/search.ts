/**
 * Two searches side by side, which differ only in their seeds. After each cooling both go on from the better result.
 * The second runs on another core where it can and takes its turn otherwise, with the same outcome.
 */
import { isOrdering, type FleetInstance } from '../instance';
import { isBetter, scored, type Consignment, type FleetSolution, type ScoredSolution } from '../solution';
import { writeCooling, type Cooling } from './coolings';
import { readSolution, writeConsignments, writeDay, writeSolution } from './kernel-input';
import { KernelSearch, type SearchTask } from './kernel-search';

/** A `KernelSearch` in another thread. */
export interface OtherCore {
  /** The task's best solution, or null if the thread has failed. */
  run(task: SearchTask): Promise<Float64Array | null>;
  stop(): void;
}

export type OtherCoreStarter = (day: readonly Float64Array[]) => OtherCore;

/** About 20 ms of work, after which the caller may pause. */
const SLICE_STEPS = 5e6;
/** A shorter search would be over before another thread had started. */
const STEPS_WORTH_A_THREAD = 2e7;
const WAIT_MS = 20;

export class TwinSearch {
  private readonly kernel: KernelSearch;
  private otherCore?: OtherCore;
  private known: ScoredSolution;
  /** Whether the kernel may have a better solution than `known`. Reading it is put off until it is wanted. */
  private isBehind = false;
  /** What the running cooling has found that is better than `known`. */
  private shown?: ScoredSolution;
  private seed = 0;

  constructor(
    private readonly instance: FleetInstance,
    loads: readonly Consignment[],
    start: FleetSolution = [],
  ) {
    this.kernel = new KernelSearch(writeDay(instance));
    this.known = this.dealOut(loads, start);
  }

  /** Adds the loads to `start`, and then all else that can go, each in turn where it costs least. */
  dealOut(loads: readonly Consignment[], start: FleetSolution = []): ScoredSolution {
    this.kernel.dealOut(writeSolution(start), writeConsignments(loads));
    return this.read(this.kernel.best);
  }

  private read(written: Float64Array): ScoredSolution {
    return scored(this.instance, readSolution(this.instance, written));
  }

  get best(): ScoredSolution {
    const found = this.isBehind && this.read(this.kernel.best);
    // The result of a cooling must not depend on when it was looked at, so `known` is left as it is.
    if (found && isBetter(this.instance, found.score, (this.shown ?? this.known).score)) this.shown = found;
    this.isBehind = false;
    return this.shown ?? this.known;
  }

  offer(candidate: ScoredSolution): void {
    if (isBetter(this.instance, candidate.score, this.known.score)) this.known = candidate;
    this.shown = undefined;
  }

  /** Yields the share of the steps that has just been taken. */
  async *cool(
    coolings: readonly Cooling[],
    steps: number,
    startOtherCore?: OtherCoreStarter,
  ): AsyncGenerator<number> {
    if (coolings.length === 0 || !this.instance.group.some((_, to) => isOrdering(this.instance, to))) return;
    if (steps >= STEPS_WORTH_A_THREAD) this.otherCore ??= startOtherCore?.(writeDay(this.instance));
    for (const cooling of coolings) {
      const common = { solution: writeSolution(this.known.solution), cooling: writeCooling(cooling, steps) };
      const second = { ...common, seed: this.seed + 1 };
      const elsewhere = this.otherCore?.run(second);
      const share = elsewhere ? cooling.share : cooling.share / 2;
      const one = yield* this.run({ ...common, seed: this.seed }, share);
      const other =
        (elsewhere && (yield* awaited(elsewhere))) ?? (yield* this.run(second, cooling.share - share));
      this.seed += 2;
      this.isBehind = false;
      for (const written of [one, other]) this.offer(this.read(written));
    }
  }

  /** One search alone, with no pause. */
  coolAtOnce(cooling: Cooling, steps: number): void {
    this.kernel.begin({
      solution: writeSolution(this.known.solution),
      cooling: writeCooling(cooling, steps),
      seed: 0,
    });
    this.kernel.cool(Infinity);
    this.offer(this.read(this.kernel.best));
  }

  private *run(task: SearchTask, share: number): Generator<number, Float64Array> {
    const [steps] = task.cooling;
    this.kernel.begin(task);
    for (let left = steps; left > 0;) {
      const before = left;
      left = this.kernel.cool(SLICE_STEPS);
      this.isBehind = true;
      yield (share * (before - left)) / steps;
    }
    return this.kernel.best;
  }

  /** Ends the other thread. A later cooling starts it again. */
  rest(): void {
    this.otherCore?.stop();
    this.otherCore = undefined;
  }
}

/** Waits in short spells, between which the caller may pause. */
async function* awaited<Value>(promise: Promise<Value>): AsyncGenerator<number, Value> {
  const settled = promise.then((value) => ({ value }));
  for (;;) {
    const result = await Promise.race([
      settled,
      new Promise<void>((resolve) => setTimeout(resolve, WAIT_MS)),
    ]);
    if (result) return result.value;
    yield 0;
  }
}
