/**
 * Keeps the plan, and what is worked out after it, in step with the document. One job runs at a time.
 * Any other request interrupts it in the planner, and whatever is still wanted is then asked for again.
 */
import { messageOf } from '@shared/errors';
import { isOpenToTours, type FleetOffers } from '@shared/fleet/offers';
import type { Days } from '@shared/own-schedule/addresses';
import { isUpToDate } from '@shared/own-schedule/fingerprint';
import { foundEdit } from '@shared/own-schedule/schedule-edits';
import type { Suggestions, Tradeoff } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Edit } from '@shared/problem/edits';
import type { Fault } from '@shared/problem/faults';
import { isProductField, isSide } from '@shared/problem/fields';
import type { CellRef } from '@shared/problem/problem';
import { sourceOf } from '@shared/times/sources';
import type { TravelTimeSource } from '@shared/times/sources/source';
import { describeAnswer, type ShownAnswer } from './answer';
import { app } from './app.svelte';
import { failedAs, listen, planner } from './bridge';
import { doc } from './document.svelte';
import { areSameDays, withDays, withFaultsReworded } from './other-days';
import { openMap } from './roads.svelte';

type Job = 'solve' | 'tradeoff' | 'improve' | 'suggest' | 'offer';

/** Suggestions and a better schedule wait for a pause, so that they never delay the plan for the next keystroke. */
const SUGGEST_AFTER_MS = 200;
const DIM_AFTER_MS = 100;

const keyOf = ({ field, index, product }: CellRef): string =>
  `${field} ${index} ${isProductField(field) ? product : undefined}`;

class Planning {
  /** While `isCurrent` is false, the answer and the faults belong to an earlier table and are shown dimmed. */
  answer = $state.raw<ShownAnswer | null>(null);
  faults = $state.raw<{ readonly list: readonly Fault[]; readonly count: number } | null>(null);
  private readonly faultsByCell = $derived(
    new Map(this.faults?.list.flatMap((fault) => (fault.cell ? [[keyOf(fault.cell), fault] as const] : []))),
  );
  isCurrent = $state(false);
  /**
   * Whether the plan has been out of date for long enough to be dimmed. Most plans are back sooner, and must
   * not flicker.
   */
  looksStale = $state(false);
  private dimming?: ReturnType<typeof setTimeout>;
  /** What the solver is doing. The stage is set only once a solve has run long enough to report. */
  stage = $state<string | null>(null);
  /** The completion time before the update that made this version of the document. */
  beforeUpdate = $state.raw<{ readonly completionTime: number; readonly version: number } | null>(null);
  suggestions = $state.raw<Suggestions | null>(null);
  offers = $state.raw<FleetOffers | null>(null);
  /** The edits that go with the offer of tours, or null if the map could not give them. Undefined until asked for. */
  waysForTours = $state.raw<readonly Edit[] | null>();
  /** How far the search for a better schedule has come, from 0 to 1. */
  improvedShare = $state(0);
  tradeoff = $state.raw<Tradeoff | null>(null);
  tradeoffIsDone = $state(false);
  /** The jobs that failed or that the user cancelled, which wait for an edit or for `retry`. */
  halted = $state.raw<readonly Job[]>([]);
  /** The days of a change by hand, which are shown before the planner has answered. */
  private ahead = $state.raw<Days | null>(null);
  /** Whether the schedule comes from a search, and not from the document. */
  private isSearched = false;
  private wantsTradeoff = false;
  private revision = 0;
  private waysAskedAt = -1;
  private running: { job: Job; revision: number } | null = null;
  private pause?: ReturnType<typeof setTimeout>;
  private keepsTradeoff = false;
  private source?: TravelTimeSource;

  constructor() {
    doc.watch((scope, edits) => {
      this.revision++;
      this.showAhead(scope === 'values' && edits.every(({ kind }) => kind === 'schedule'));
      this.isCurrent = false;
      if (!this.ahead) this.dimming ??= setTimeout(() => (this.looksStale = true), DIM_AFTER_MS);
      this.suggestions = null;
      this.offers = null;
      this.waysForTours = undefined;
      this.improvedShare = 0;
      this.halted = [];
      if (scope !== 'values') {
        this.answer = null;
        this.faults = null;
      }
      // The old source's faults would otherwise stay on screen until the new source has given its times.
      if (this.source !== sourceOf(doc.problem)) this.faults = null;
      this.source = sourceOf(doc.problem);
      if (!this.keepsTradeoff) {
        if (scope !== 'values') this.tradeoff = null;
        this.tradeoffIsDone = false;
      }
      this.startNextJob();
    });
    listen('progress', ({ thread, stage }) => {
      if (thread !== 'planner') return;
      if (app.busy) app.busy = stage;
      else if (this.isRunning('solve')) this.stage = stage;
    });
    listen('tradeoff', ({ soFar }) => {
      if (this.isRunning('tradeoff')) this.tradeoff = soFar;
    });
  }

  private showAhead(isOfSchedule: boolean): void {
    const { problem } = doc;
    const shown = isOfSchedule && this.days ? this.answer : null;
    this.ahead = null;
    if (!shown?.schedule || !problem.schedule || !isUpToDate(problem)) return;
    const schedule = withDays(problem, shown.schedule, problem.schedule.vehicles);
    this.answer = { ...shown, result: schedule, schedule };
    this.ahead = schedule.vehicles;
  }

  /** The days on screen, if they belong to the table as it is now. */
  get days(): Days | null {
    return this.current?.schedule?.vehicles ?? this.ahead;
  }

  /** Stores what the search has found so far in the document. */
  keepFound(): void {
    const { problem } = doc;
    const schedule = this.current?.schedule;
    if (!schedule || !this.isSearched) return;
    const stored = isUpToDate(problem) ? problem.schedule?.vehicles : undefined;
    doc.keepSchedule(
      foundEdit(problem, schedule),
      stored !== undefined && !areSameDays(stored, schedule.vehicles),
    );
    this.isSearched = !schedule.isFinal;
  }

  private showImproved(schedule: Schedule): void {
    this.answer = describeAnswer(doc.problem, schedule, null);
    if (schedule.isFinal || this.halted.includes('improve')) this.keepFound();
  }

  /** Waits for the search to end, unless the user has stopped it. */
  async searched(): Promise<void> {
    const isAwaited = (): boolean =>
      this.current
        ? this.current.schedule?.isFinal === false && !this.halted.includes('improve')
        : this.running !== null;
    while (isAwaited()) await new Promise((resolve) => setTimeout(resolve, 20));
  }

  /** The answer's sentences follow the language and the decimal mark. Faults are worded by the planner. */
  reword(): void {
    const { current } = this;
    if (current)
      this.answer = describeAnswer(
        doc.problem,
        withFaultsReworded(doc.problem, current.result),
        current.comparison,
      );
    if (!this.faults) return;
    this.revision++;
    this.isCurrent = false;
    this.startNextJob();
  }

  /** The plan, if it belongs to the table as it is now. */
  get current(): ShownAnswer | null {
    return this.isCurrent ? this.answer : null;
  }

  faultIn(cell: CellRef): Fault | undefined {
    // While the document's first map is being read, places' faults are hidden, as the map may yet locate the
    // places.
    if (isSide(cell.field) && openMap.isWorking && !openMap.roads) return undefined;
    return this.faultsByCell.size > 0 ? this.faultsByCell.get(keyOf(cell)) : undefined;
  }

  /** Waits for a plan that is on its way, unless it turns out to be a long solve. */
  async settled(): Promise<void> {
    while (doc.isOpen && !this.isCurrent && this.stage === null && this.running)
      await new Promise((resolve) => setTimeout(resolve, 5));
  }

  showTradeoff(wanted: boolean): void {
    this.wantsTradeoff = wanted;
    const displaced: (Job | undefined)[] = wanted ? ['suggest', 'offer'] : ['tradeoff'];
    if (displaced.includes(this.running?.job)) void planner.interrupt();
    this.startNextJob();
  }

  /** Choosing a point of the curve does not change the curve. */
  chooseWithin(within: number | null): void {
    this.keepsTradeoff = true;
    // The curve shows the least totals, which a plan that stays close to the current plan would not reach.
    doc.set({ within, revise: within === null && doc.problem.settings.revise }, 'within');
    this.keepsTradeoff = false;
  }

  halt(job: Job): void {
    this.halted = [...this.halted, job];
    void planner.interrupt();
  }

  /** The planner may be a step ahead of the screen, and what it exports must be what is shown. */
  async stopImproving(): Promise<void> {
    const { revision } = this;
    this.halted = [...this.halted, 'improve'];
    const schedule = await planner.stopImproving().catch(app.report);
    if (schedule && revision === this.revision) this.showImproved(schedule);
  }

  retry(): void {
    this.halted = [];
    this.startNextJob();
  }

  /** Looks for offers again, once the schedule is handed out, or the map that the offer of tours needs is open. */
  offerAgain(): void {
    this.revision++;
    this.offers = null;
    this.waysForTours = undefined;
    void planner.interrupt();
    this.startNextJob();
  }

  private isRunning(job: Job): boolean {
    return this.running?.job === job && this.running.revision === this.revision;
  }

  private nextJob(): Job | null {
    const { hasProof, schedule } = this.current ?? {};
    const wanted: [Job, unknown][] = [
      ['solve', doc.isOpen && !this.isCurrent && !openMap.isLacking],
      ['tradeoff', this.current && this.wantsTradeoff && !this.tradeoffIsDone],
      ['improve', schedule && !schedule.isFinal],
      ['suggest', hasProof && !this.suggestions],
      ['offer', schedule?.isFinal && this.hasWaysOrAsks() && !this.offers?.isDone],
    ];
    return wanted.find(([job, isWanted]) => isWanted && !this.halted.includes(job))?.[0] ?? null;
  }

  /** The ways between consumers are asked of the router beside the jobs, so that no edit has to wait for them. */
  private hasWaysOrAsks(): boolean {
    if (this.waysForTours !== undefined || !isOpenToTours(doc.problem) || doc.problem.schedule?.isKept)
      return true;
    const { revision } = this;
    if (this.waysAskedAt === revision) return false;
    this.waysAskedAt = revision;
    void openMap.waysForTours().then((edits) => {
      if (revision !== this.revision) return;
      this.waysForTours = edits;
      this.startNextJob();
    });
    return false;
  }

  private startNextJob(hasPaused = false): void {
    clearTimeout(this.pause);
    const job = this.running ? null : this.nextJob();
    const waits = job === 'suggest' || job === 'offer' || (job === 'improve' && this.improvedShare === 0);
    if (waits && !hasPaused) this.pause = setTimeout(() => this.startNextJob(true), SUGGEST_AFTER_MS);
    else if (job) void this.run(job);
  }

  private async run(job: Job): Promise<void> {
    this.running = { job, revision: this.revision };
    try {
      const show = await this.ask(job);
      if (this.isRunning(job)) show();
    } catch (error) {
      if (this.isRunning(job) && !failedAs(error, 'interrupted')) {
        this.halted = [...this.halted, job];
        if (!failedAs(error, 'lost')) app.warn(messageOf(error));
      }
    }
    this.running = null;
    this.stage = null;
    this.startNextJob();
  }

  /**
   * Asks the planner to do a job. Returns a function that shows the result, to be called if it is still
   * wanted.
   */
  private async ask(job: Job): Promise<() => void> {
    switch (job) {
      case 'solve': {
        const solved = await planner.solve();
        return () => {
          // The days that are already on screen need not be drawn again.
          const drawn = this.ahead && { vehicles: this.ahead };
          this.answer =
            solved.kind === 'answer'
              ? describeAnswer(doc.problem, { ...solved.answer, ...drawn }, solved.comparison)
              : null;
          this.ahead = null;
          this.faults = solved.kind === 'faults' ? { list: solved.faults, count: solved.count } : null;
          this.isCurrent = true;
          if (!this.tradeoffIsDone) this.tradeoff = null;
          this.looksStale = false;
          clearTimeout(this.dimming);
          this.dimming = undefined;
          this.isSearched = Boolean(this.answer?.schedule) && !drawn && !isUpToDate(doc.problem);
          if (this.answer?.schedule?.isFinal) this.keepFound();
        };
      }
      case 'tradeoff': {
        const tradeoff = await planner.tradeoff();
        return () => {
          this.tradeoff = tradeoff;
          this.tradeoffIsDone = true;
        };
      }
      case 'improve': {
        const { schedule, share } = await planner.improve();
        return () => {
          this.showImproved(schedule);
          this.improvedShare = share;
        };
      }
      case 'offer': {
        const offers = await planner.offer(this.waysForTours ?? null);
        return () => (this.offers = offers);
      }
      case 'suggest': {
        const suggestions = await planner.suggest();
        return () => (this.suggestions = suggestions);
      }
    }
  }
}

export const planning = new Planning();
