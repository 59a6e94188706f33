/** The open problem and its history. Every change goes through here, and on to the planner's copy. */
import type { WorkingCopy } from '@shared/bridge/requests';
import { hasFleet } from '@shared/fleet/fleet';
import { isOpenToTours, newDocumentEdits } from '@shared/fleet/offers';
import { withVehiclesFollowing } from '@shared/fleet/vehicle-edits';
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit, type Edit } from '@shared/problem/edits';
import { isInUse } from '@shared/problem/cells';
import { FIELDS } from '@shared/problem/fields';
import { blankProblem, type Problem, type Settings } from '@shared/problem/problem';
import { app, fileName } from './app.svelte';
import { shiftsPositions, withinBudget, type UndoStep } from './history';
import { copyUndeliveredArrays, desktop, failedAs, holdPlannerForFrame, listen, planner } from './bridge';

/**
 * How far a change reaches: `values` leaves every position as it was, `places` changes the positions of
 * places or products, and `all` brings another table.
 */
export type ChangeScope = 'values' | 'places' | 'all';

/** Called after each change. `edits` is empty when a document is opened or closed. */
type Watcher = (scope: ChangeScope, edits: readonly Edit[]) => void;

const NEVER_SAVED = -1;
/** If the planner crashes again within this time, the same problem is not solved again automatically. */
const REPEAT_CRASH_MS = 3000;

class OpenDocument {
  isOpen = $state(false);
  /**
   * Edits change the problem's arrays in place. The problem is then swapped for a shallow copy, so that
   * Svelte notices.
   */
  problem = $state.raw<Problem>(blankProblem(1, 1));
  path = $state<string | null>(null);
  private undoSteps = $state.raw<readonly UndoStep[]>([]);
  private redoSteps = $state.raw<readonly UndoStep[]>([]);
  /** Names a state of the history, so that undoing to the saved state counts as saved. */
  version = $state(0);
  private savedVersion = $state(0);
  private lastVersion = 0;
  private handOuts = 0;
  private gesture: string | undefined;
  /** A document that was saved with a fleet keeps its schedule of one stop a trip, until the user asks for tours. */
  private cameWithFleet = false;
  private plannerHasCopy = false;
  private plannerLostAt = -Infinity;
  private readonly watchers: Watcher[] = [];

  constructor() {
    listen('plannerLost', () => {
      this.plannerHasCopy = false;
      if (!this.isOpen) return;
      const crashedAgain = performance.now() - this.plannerLostAt < REPEAT_CRASH_MS;
      this.plannerLostAt = performance.now();
      app.warn(say(crashedAgain ? 'document.plannerStoppedAgain' : 'document.plannerRestarted'));
      this.sendProblem();
      if (!crashedAgain) this.announce('values');
    });
  }

  get unsaved(): boolean {
    return this.isOpen && this.version !== this.savedVersion;
  }

  get canUndo(): boolean {
    return this.undoSteps.length > 0;
  }

  /** Whether the document has not been edited since it was opened, or since an import replaced it. */
  get hasJustCome(): boolean {
    return this.undoSteps.at(-1)?.edits.some(({ kind }) => kind === 'replace') ?? true;
  }

  get canRedo(): boolean {
    return this.redoSteps.length > 0;
  }

  get name(): string {
    return this.path === null
      ? this.problem.settings.title || say('document.untitled')
      : fileName(this.path).replace(/\.soonest$/i, '');
  }

  get hasNoNumbers(): boolean {
    return !FIELDS.some((field) => isInUse(this.problem, field));
  }

  get isBlank(): boolean {
    const { suppliers, consumers } = this.problem;
    return this.hasNoNumbers && [...suppliers, ...consumers].every(({ name }) => name === '');
  }

  watch(watcher: Watcher): void {
    this.watchers.push(watcher);
  }

  begin({ problem, path, unsaved }: WorkingCopy): void {
    this.problem = problem;
    this.path = path;
    this.cameWithFleet = hasFleet(problem);
    this.forgetHistory();
    this.version = this.newVersion();
    this.savedVersion = unsaved ? NEVER_SAVED : this.version;
    this.isOpen = true;
    this.sendProblem();
    this.announce('all');
  }

  async close(): Promise<void> {
    this.isOpen = false;
    this.path = null;
    this.problem = blankProblem(1, 1);
    this.forgetHistory();
    this.announce('all');
    await planner.end();
  }

  /** An edit made while `version` was being saved may or may not be in the file. */
  markSaved(path: string, version: number): void {
    this.path = path;
    this.savedVersion = version === this.version ? version : NEVER_SAVED;
    this.gesture = undefined;
  }

  /** Changes that follow each other with the same `gesture` are undone as one. */
  change(edits: readonly Edit[], gesture?: string): void {
    if (edits.length === 0) return;
    const last = gesture !== undefined && gesture === this.gesture ? this.undoSteps.at(-1) : undefined;
    const keepsItsStops = this.cameWithFleet || isOpenToTours(this.problem);
    const step = this.perform({
      edits: withVehiclesFollowing(this.problem, edits),
      version: this.newVersion(),
    });
    const earlier = last ? this.undoSteps.slice(0, -1) : this.undoSteps;
    this.undoSteps = withinBudget([
      ...earlier,
      last ? { ...last, edits: [...step.edits, ...last.edits] } : step,
    ]);
    this.redoSteps = [];
    this.gesture = gesture;
    const tours = keepsItsStops ? [] : newDocumentEdits(this.problem);
    if (tours.length > 0) this.amend(tours);
  }

  /**
   * Applies edits that follow from the last change but arrive later, such as driving times. Undoing that
   * change undoes them too.
   */
  amend(edits: readonly Edit[]): void {
    const { gesture, version } = this;
    if (this.savedVersion === version) this.outdateFile();
    this.joinToLastStep(this.perform({ edits, version }).edits);
    this.gesture = gesture;
  }

  /**
   * Stores the schedule that is shown, to be undone with the change that led to it. No watcher hears of it, as the
   * answer stays the same. The file needs saving only if `isNews`: a search that opening it would repeat is none.
   */
  keepSchedule(edit: Edit, isNews: boolean): void {
    if (isNews && this.savedVersion === this.version) this.outdateFile();
    if (this.plannerHasCopy) planner.keepSchedule(edit, this.unsaved).then(warnOf, this.resendProblem);
    const problem = { ...this.problem };
    this.joinToLastStep(applyEdits(problem, [edit]));
    this.problem = problem;
  }

  /** Records that the drivers have their sheets, which no undo takes back. */
  handOut(edit: Edit): void {
    this.handOuts++;
    this.outdateFile();
    this.keepSchedule(edit, true);
  }

  /** A table that was never saved has nothing to lose. */
  private outdateFile(): void {
    if (this.path !== null) this.savedVersion = NEVER_SAVED;
  }

  private joinToLastStep(inverse: readonly Edit[]): void {
    const last = this.undoSteps.at(-1);
    if (last)
      this.undoSteps = withinBudget([
        ...this.undoSteps.slice(0, -1),
        { ...last, edits: [...inverse, ...last.edits] },
      ]);
  }

  forgetHistory(): void {
    this.undoSteps = [];
    this.redoSteps = [];
  }

  set(change: Partial<Settings>, gesture?: string): void {
    this.change([settingsEdit(this.problem, change)], gesture);
  }

  /** Undo and redo return the edits that they made, so that the grid can show the changed cells. */
  undo = (): readonly Edit[] => this.stepThroughHistory('undoSteps', 'redoSteps');
  redo = (): readonly Edit[] => this.stepThroughHistory('redoSteps', 'undoSteps');

  private stepThroughHistory(
    from: 'undoSteps' | 'redoSteps',
    to: 'undoSteps' | 'redoSteps',
  ): readonly Edit[] {
    const step = this[from].at(-1);
    if (!step) return [];
    // The message was about a state that is now gone.
    app.message = null;
    this[from] = this[from].slice(0, -1);
    this[to] = [
      ...this[to],
      step.handOuts === this.handOuts ? this.perform(step) : this.performPastHandOut(step),
    ];
    // A stored schedule only follows from the other edits, which are what the user did.
    const own = step.edits.filter(({ kind }) => kind !== 'schedule');
    return own.length > 0 ? own : step.edits;
  }

  /** Applies a step from before the sheets were handed out. The schedule goes back, and the drivers keep their sheets. */
  private performPastHandOut(step: UndoStep): UndoStep {
    if (step.edits.some(({ kind }) => kind === 'replace')) return this.perform(step);
    const schedule = step.edits.filter((edit) => edit.kind === 'schedule').at(-1)?.schedule;
    const first = this.perform({ ...step, edits: step.edits.filter(({ kind }) => kind !== 'schedule') });
    const handedOut = this.problem.schedule?.handedOut;
    if (!schedule) return first;
    const kept: Edit = {
      kind: 'schedule',
      schedule: handedOut ? { ...schedule, isKept: true, handedOut } : schedule,
    };
    return { ...first, edits: [...this.perform({ ...step, edits: [kept] }).edits, ...first.edits] };
  }

  /** Applies a step, and returns the step that reverses it. */
  private perform({ edits, version }: UndoStep): UndoStep {
    const before = this.version;
    this.version = version;
    this.gesture = undefined;
    // A change by hand is shown without the planner, whose work would only delay that.
    if (edits.every(({ kind }) => kind === 'schedule')) holdPlannerForFrame();
    // The edits are sent before they are applied, as applying a `replace` hands its arrays over to later
    // edits.
    if (this.plannerHasCopy) planner.edit(edits, this.unsaved).then(warnOf, this.resendProblem);
    if (edits.some(({ kind }) => kind !== 'replace')) copyUndeliveredArrays();
    const shifts = edits.some((edit) => shiftsPositions(this.problem, edit));
    const problem = { ...this.problem };
    const inverse = applyEdits(problem, edits, { ownsArrays: true });
    this.problem = problem;
    if (!this.plannerHasCopy) this.sendProblem();
    const replaces = edits.some(({ kind }) => kind === 'replace');
    this.announce(replaces ? 'all' : shifts ? 'places' : 'values', edits);
    return { edits: inverse, version: before, handOuts: this.handOuts };
  }

  private newVersion(): number {
    this.lastVersion++;
    return this.lastVersion;
  }

  private sendProblem(): void {
    this.plannerHasCopy = true;
    planner
      .begin({ problem: this.problem, path: this.path, unsaved: this.unsaved })
      .then(() => desktop.lastUpdate())
      .then((paths) => (app.lastUpdate = paths), this.reportUnlessLost);
  }

  /** Sends the whole problem after the planner failed to apply an edit, as its copy is then out of date. */
  private resendProblem = (error: unknown): void => {
    if (failedAs(error, 'lost')) return;
    app.report(error);
    this.sendProblem();
    this.announce('values');
  };

  /**
   * Reports a failure to send the problem. The planner's copy may now differ, so the next change sends the
   * whole problem again.
   */
  private reportUnlessLost = (error: unknown): void => {
    if (failedAs(error, 'lost')) return;
    this.plannerHasCopy = false;
    app.report(error);
  };

  private announce(scope: ChangeScope, edits: readonly Edit[] = []): void {
    if (scope === 'all') app.message = null;
    for (const watcher of this.watchers) watcher(scope, edits);
  }
}

function warnOf(warning: string | null): void {
  if (warning) app.warn(warning);
}

export const doc = new OpenDocument();
