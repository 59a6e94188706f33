/** Holds the thread's copy of the open problem, and plans, saves and exports it. */
import type { Improved, Solved, WorkingCopy } from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import type { ExportOptions } from '@shared/export-options';
import { hasFleet } from '@shared/fleet/fleet';
import type { FleetOffers } from '@shared/fleet/offers';
import { say, type PlainKey } from '@shared/messages/say';
import type { Explanation, Plan, Suggestions, Tradeoff } from '@shared/plan/plan';
import type { Answer, Schedule } from '@shared/plan/schedule';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { applyEdits, type Edit } from '@shared/problem/edits';
import { isInUse } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import type { SavedView } from '@shared/problem/saved-view';
import type { RoadPicture } from '@shared/roads/picture';
import type { DecimalMark } from '@shared/values/numbers';
import { checkEdit, checkProblem } from '../documents/check-edits';
import { stampOf, writeAtomically } from '../documents/files';
import type { LogEntry, Origin, Work } from '../documents/recovery/records';
import { RecoveryLog, type Recovered } from '../documents/recovery/recovery-log';
import { saveDocument } from '../documents/save-document';
import { viewSchema } from '../documents/view-schema';
import {
  exportPlan,
  exportProblem,
  exportWalkthrough,
  planForClipboard,
  type Exported,
} from '../export/export-file';
import { compareWithCurrent } from '../planner/compare';
import { explain, explainedProblem } from '../planner/explain';
import { KnownSchedules } from '../planner/known-schedules';
import type { ProductCache } from '../planner/product-solver';
import { FaultyProblem, makePlan } from '../planner/make-plan';
import { findSuggestions } from '../planner/suggest';
import { findTradeoff } from '../planner/tradeoff';
import { warmUp } from '../planner/warm-up';
import type { CallContext } from './context';
import { ScheduleSession } from './schedule-session';
import type { PlannerCalls, Saved, Served } from './protocol';

const LISTED_FAULTS = 200;
const WARM_UP_DELAY_MS = 50;

export class PlannerService implements Served<PlannerCalls> {
  private work: Work | null = null;
  private unsaved = false;
  /** The edits for the text that is being typed in a cell, which are logged but not yet applied. */
  private typing: readonly Edit[] = [];
  /** The plan of the problem as it is now. An edit drops the plan, unless it changes only the schedule. */
  private plan: Plan | null = null;
  /** The search for a schedule. When the problem has a fleet, the schedule is the answer. */
  private fleet: ScheduleSession | null = null;
  private readonly solvedProducts: ProductCache = new Map();
  private readonly knownSchedules = new KnownSchedules();
  private readonly log: RecoveryLog;

  constructor(
    private readonly context: CallContext,
    recoveryPath: string,
  ) {
    this.log = new RecoveryLog(recoveryPath);
    // The delay lets a request that is already waiting come before the warm-up.
    setTimeout(() => {
      if (!this.work) warmUp();
    }, WARM_UP_DELAY_MS).unref();
  }

  private get problem(): Problem {
    if (!this.work) throw new Error('No problem is open.');
    return this.work.problem;
  }

  private get currentPlan(): Plan {
    if (!this.plan) throw new Refusal(say('desktop.planNotReady'));
    return this.plan;
  }

  private get currentFleet(): ScheduleSession {
    if (!this.fleet) throw new Refusal(say('desktop.planNotReady'));
    return this.fleet;
  }

  private async answer(): Promise<Answer> {
    return hasFleet(this.problem) ? this.currentFleet.settled() : this.currentPlan;
  }

  private dropAnswer(): void {
    this.fleet?.drop();
    this.plan = null;
    this.fleet = null;
  }

  private forget(): void {
    this.work = null;
    this.dropAnswer();
    this.solvedProducts.clear();
    this.knownSchedules.clear();
  }

  private readonly onProgress = (stage: PlainKey): void => {
    this.context.throwIfCancelled();
    this.context.progress(say(stage));
  };

  async begin({ problem, path, unsaved }: WorkingCopy, origin: Origin): Promise<void> {
    // The previous problem is dropped first, so that it cannot be planned or saved in place of a refused
    // problem.
    this.forget();
    checkProblem(problem);
    this.work = { problem, path, ...origin };
    await this.updateLog(unsaved);
  }

  edit(edits: readonly Edit[], unsaved: boolean): Promise<string | null> {
    const { plan } = this;
    this.dropAnswer();
    if (edits.every(({ kind }) => kind === 'schedule')) this.plan = plan;
    return this.applyAndLog(edits, unsaved);
  }

  keepSchedule(edit: Edit, unsaved: boolean): Promise<string | null> {
    this.fleet?.dropTrials();
    const { typing } = this;
    const logged = this.applyAndLog([edit], unsaved);
    // A search may end while the user is typing, and the log must still end with that text.
    return typing.length === 0
      ? logged
      : logged.then(() => this.updateLog(unsaved, { edits: typing, isDraft: true }));
  }

  private applyAndLog(edits: readonly Edit[], unsaved: boolean): Promise<string | null> {
    for (const edit of edits) {
      checkEdit(this.problem, edit);
      this.apply(edit);
    }
    return this.updateLog(unsaved, { edits, isDraft: false });
  }

  private apply(edit: Edit): void {
    // What all products share is edited in place, where the cache would not notice. A replaced product is
    // forgotten at once, as the cache would keep its arrays alive.
    if (edit.kind === 'cells' && edit.product !== undefined) this.solvedProducts.delete(edit.product);
    else if (edit.kind !== 'schedule') this.solvedProducts.clear();
    this.knownSchedules.follow(this.problem, edit);
    applyEdits(this.problem, [edit], { ownsArrays: true });
  }

  async draft(edits: readonly Edit[]): Promise<void> {
    for (const edit of edits) checkEdit(this.problem, edit);
    await this.updateLog(this.unsaved, { edits, isDraft: true });
  }

  keepView(view: SavedView): void {
    this.problem.view = viewSchema.parse(view);
    this.log.keepView(this.problem.view);
  }

  /** Logs unsaved work for recovery, or discards the log if there is none. Returns a warning if that fails. */
  private async updateLog(unsaved: boolean, entry?: LogEntry): Promise<string | null> {
    this.unsaved = unsaved;
    this.typing = entry?.isDraft ? entry.edits : [];
    const isTyping = this.typing.length > 0;
    try {
      await (this.work && (unsaved || isTyping) ? this.log.keep(this.work, entry) : this.log.discard());
      return null;
    } catch (error) {
      return say('recovery.notKept', { reason: messageOf(error) });
    }
  }

  resume(): WorkingCopy | null {
    if (!this.work) return null;
    const { problem, path } = this.work;
    for (const edit of this.typing) this.apply(edit);
    this.unsaved ||= this.typing.length > 0;
    this.typing = [];
    this.dropAnswer();
    return { problem, path, unsaved: this.unsaved };
  }

  recover(): Promise<Recovered> {
    return this.log.read();
  }

  declineRecovery(): Promise<string | null> {
    return this.log.decline();
  }

  async end(): Promise<void> {
    this.forget();
    await this.updateLog(false);
  }

  solve(): Solved {
    const { problem } = this;
    try {
      this.plan ??= makePlan(problem, this.onProgress, this.solvedProducts);
      if (hasFleet(problem)) {
        this.fleet ??= new ScheduleSession(problem, this.plan, this.context, this.knownSchedules);
        return { kind: 'answer', answer: this.fleet.best, comparison: null };
      }
      const comparison = isInUse(problem, 'current') ? compareWithCurrent(problem, this.plan) : null;
      return { kind: 'answer', answer: this.plan, comparison };
    } catch (error) {
      if (error instanceof FaultyProblem)
        return { kind: 'faults', faults: error.faults.slice(0, LISTED_FAULTS), count: error.faults.length };
      if (error instanceof Refusal)
        return { kind: 'faults', faults: [{ cell: null, message: error.message }], count: 1 };
      throw error;
    }
  }

  improve(): Promise<Improved> {
    return this.currentFleet.improve();
  }

  stopImproving(): Schedule {
    return this.currentFleet.stop();
  }

  offer(waysForTours: readonly Edit[] | null): Promise<FleetOffers> {
    for (const edit of waysForTours ?? []) checkEdit(this.problem, edit);
    return this.currentFleet.offer(waysForTours);
  }

  suggest(): Suggestions {
    return findSuggestions(
      this.problem,
      this.currentPlan,
      this.context.throwIfCancelled,
      this.solvedProducts,
    );
  }

  tradeoff(): Tradeoff {
    return findTradeoff(
      this.problem,
      this.context.throwIfCancelled,
      (soFar) => this.context.notify(() => ({ kind: 'tradeoff', soFar: soFar() })),
      this.solvedProducts,
    );
  }

  explain(fromCurrent: boolean, product?: number): Explanation {
    return explain(this.problem, fromCurrent, product);
  }

  interrupt(): void {
    // Nothing is left to do: the arrival of any newer call cancels the work in progress.
  }

  async saveTo(path: string): Promise<Saved> {
    const { problem } = this;
    const copy = await saveDocument(path, problem);
    this.work = { problem, path, stamp: await stampOf(path), inputs: this.work?.inputs ?? [] };
    await this.updateLog(false);
    return { stamp: this.work.stamp, copy };
  }

  async exportTo(path: string, options: ExportOptions, roads?: RoadPicture): Promise<readonly string[]> {
    const { bytes, warnings } = await this.exported(options, roads);
    await writeAtomically(path, bytes);
    return warnings;
  }

  async exportEachTo(
    paths: readonly string[],
    options: ExportOptions,
    roads?: RoadPicture,
  ): Promise<readonly string[]> {
    const warnings: string[] = [];
    for (const [vehicle, path] of paths.entries())
      warnings.push(...(await this.exportTo(path, { ...options, vehicle }, roads)));
    return warnings;
  }

  async render(
    options: ExportOptions,
    roads?: RoadPicture,
  ): Promise<{ base64: string; warnings: readonly string[] }> {
    const { bytes, warnings } = await this.exported(options, roads);
    return { base64: Buffer.from(bytes).toString('base64'), warnings };
  }

  async planText(decimal: DecimalMark): Promise<string> {
    return planForClipboard(this.problem, await this.answer(), decimal);
  }

  private async exported(options: ExportOptions, roads?: RoadPicture): Promise<Exported> {
    const { content, fromCurrent = false, product } = options;
    if (content === 'template' || content === 'placesTemplate' || content === 'problem')
      return exportProblem(content === 'problem' ? this.problem : null, options);
    if (content === 'steps') {
      const own = explainedProblem(this.problem, product);
      return exportWalkthrough(own, methodWalkthrough(own, explain(own, fromCurrent), fromCurrent), options);
    }
    return exportPlan(this.problem, await this.answer(), options, {
      roads,
      progress: this.context.announce,
      onPage: this.context.progress,
    });
  }
}
