/** Holds the thread's copy of the open problem, and plans, saves and exports it. */
import type { Improved, Solved, WorkingCopy } from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import type { ExportOptions } from '@shared/export-options';
import { hasFleet } from '@shared/fleet/fleet';
import { say, type PlainKey } from '@shared/messages/say';
import type { Explanation, Plan, Suggestions, Tradeoff } from '@shared/plan/plan';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { applyEdits, type Edit } from '@shared/problem/edits';
import { isInUse } from '@shared/problem/goods';
import type { Problem } from '@shared/problem/problem';
import type { SavedView } from '@shared/problem/saved-view';
import type { RoadPicture } from '@shared/roads/picture';
import type { DecimalMark } from '@shared/values/numbers';
import { checkEdit, checkProblem } from '../documents/check-edits';
import { stampOf, writeAtomically } from '../documents/files';
import type { Entry, Origin, Work } from '../documents/recovery/records';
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
import type { GoodsMemory } from '../planner/goods-solver';
import { FaultyProblem, makePlan } from '../planner/make-plan';
import { findSuggestions } from '../planner/suggest';
import { findTradeoff } from '../planner/tradeoff';
import { warmUp } from '../planner/warm-up';
import type { Context } from './context';
import { FleetWork } from './fleet-work';
import type { PlannerCalls, Saved, Served } from './protocol';

const LISTED_FAULTS = 200;
const WARM_UP_DELAY_MS = 50;

export class PlannerService implements Served<PlannerCalls> {
  private work: Work | null = null;
  private unsaved = false;
  /** What is being typed in a cell. */
  private typing: readonly Edit[] = [];
  /** Of the problem as it is now. Any edit drops it, so a stale plan cannot be exported. */
  private plan: Plan | null = null;
  /** With a fleet, its schedule is the answer. */
  private fleet: FleetWork | null = null;
  private readonly solvedGoods: GoodsMemory = new Map();
  private readonly log: RecoveryLog;

  constructor(
    private readonly context: Context,
    recoveryPath: string,
  ) {
    this.log = new RecoveryLog(recoveryPath);
    // A request that is already waiting comes first.
    setTimeout(() => this.work ?? warmUp(), WARM_UP_DELAY_MS).unref();
  }

  private get problem(): Problem {
    if (!this.work) throw new Error('No problem is open.');
    return this.work.problem;
  }

  private get currentPlan(): Plan {
    if (!this.plan) throw new Refusal(say('desktop.planNotReady'));
    return this.plan;
  }

  private get currentFleet(): FleetWork {
    if (!this.fleet) throw new Refusal(say('desktop.planNotReady'));
    return this.fleet;
  }

  private async answer(): Promise<Plan> {
    return hasFleet(this.problem) ? this.currentFleet.settled() : this.currentPlan;
  }

  private dropAnswer(): void {
    this.fleet?.drop();
    this.plan = this.fleet = null;
  }

  private readonly onProgress = (stage: PlainKey): void => {
    this.context.giveWay();
    this.context.progress(say(stage));
  };

  async begin({ problem, path, unsaved }: WorkingCopy, origin: Origin): Promise<void> {
    // Dropped first, so that a refused problem does not leave the last one to be planned or saved in its place.
    this.work = null;
    this.dropAnswer();
    this.solvedGoods.clear();
    checkProblem(problem);
    this.work = { problem, path, ...origin };
    await this.keep(unsaved);
  }

  edit(edits: readonly Edit[], unsaved: boolean): Promise<string | null> {
    this.dropAnswer();
    for (const edit of edits) {
      checkEdit(this.problem, edit);
      this.apply(edit);
    }
    return this.keep(unsaved, { edits, isDraft: false });
  }

  private apply(edit: Edit): void {
    // What all goods share is edited in place, where the memory would not notice.
    if (edit.kind !== 'cells' || edit.goods === undefined) this.solvedGoods.clear();
    applyEdits(this.problem, [edit], { ownsArrays: true });
  }

  async draft(edits: readonly Edit[]): Promise<void> {
    for (const edit of edits) checkEdit(this.problem, edit);
    await this.keep(this.unsaved, { edits, isDraft: true });
  }

  keepView(view: SavedView): void {
    this.problem.view = viewSchema.parse(view);
    this.log.keepView(this.problem.view);
  }

  private async keep(unsaved: boolean, entry?: Entry): Promise<string | null> {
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
    this.work = null;
    this.dropAnswer();
    this.solvedGoods.clear();
    await this.keep(false);
  }

  solve(): Solved {
    const { problem } = this;
    try {
      const plan = (this.plan ??= makePlan(problem, this.onProgress, this.solvedGoods));
      if (hasFleet(problem))
        return {
          kind: 'plan',
          plan: (this.fleet ??= new FleetWork(problem, plan, this.context)).best,
          comparison: null,
        };
      return {
        kind: 'plan',
        plan,
        comparison: isInUse(problem, 'current') ? compareWithCurrent(problem, plan) : null,
      };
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

  stopImproving(): Plan {
    return this.currentFleet.stop();
  }

  suggest(): Suggestions | Promise<Suggestions> {
    if (hasFleet(this.problem)) return this.currentFleet.suggest();
    return findSuggestions(this.problem, this.currentPlan, this.context.giveWay, this.solvedGoods);
  }

  tradeoff(): Tradeoff {
    return findTradeoff(
      this.problem,
      this.context.giveWay,
      (soFar) => this.context.notify(() => ({ kind: 'tradeoff', soFar: soFar() })),
      this.solvedGoods,
    );
  }

  explain(fromCurrent: boolean, goods?: number): Explanation {
    return explain(this.problem, fromCurrent, goods);
  }

  interrupt(): void {
    // The call's arrival has already done it.
  }

  async saveTo(path: string): Promise<Saved> {
    const { problem } = this;
    const copy = await saveDocument(path, problem);
    this.work = { problem, path, stamp: await stampOf(path), inputs: this.work?.inputs ?? [] };
    await this.keep(false);
    return { stamp: this.work.stamp, copy };
  }

  async exportTo(path: string, options: ExportOptions, roads?: RoadPicture): Promise<readonly string[]> {
    const { bytes, warnings } = await this.exported(options, roads);
    await writeAtomically(path, bytes);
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
    const { content, fromCurrent = false, goods } = options;
    if (content === 'template' || content === 'placesTemplate' || content === 'problem')
      return exportProblem(content === 'problem' ? this.problem : null, options);
    if (content === 'steps') {
      const own = explainedProblem(this.problem, goods);
      return exportWalkthrough(own, methodWalkthrough(own, explain(own, fromCurrent), fromCurrent), options);
    }
    return exportPlan(this.problem, await this.answer(), options, {
      roads,
      progress: this.context.announce,
      onPage: this.context.progress,
    });
  }
}
