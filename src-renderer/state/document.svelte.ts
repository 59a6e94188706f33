/** The open problem and its history. Every change goes through here, and on to the planner's copy. */
import type { WorkingCopy } from '@shared/bridge/requests';
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit, type Edit } from '@shared/problem/edits';
import { isInUse } from '@shared/problem/cells';
import { FIELDS } from '@shared/problem/fields';
import { blankProblem, type Problem, type Settings } from '@shared/problem/problem';
import { app, fileName } from './app.svelte';
import { copyWhatIsOnItsWay, desktop, failedAs, listen, planner } from './bridge';

interface Step {
  /** What takes the document back to `version`. */
  readonly edits: readonly Edit[];
  readonly version: number;
}

/** `places` means that the positions of places or products have changed, and `all` that this is another table. */
export type ChangeScope = 'values' | 'places' | 'all';

/** There are no edits when a document is opened or closed. */
type Watcher = (extent: ChangeScope, edits: readonly Edit[]) => void;

const NEVER_SAVED = -1;
/** Old steps are forgotten once the history holds this many numbers. */
const LARGEST_HISTORY = 60_000_000;
/** A planner that dies again this soon is not fed the same problem again by itself. */
const RELAPSE_MS = 3000;

class OpenDocument {
  isOpen = $state(false);
  /** Edits change its arrays in place. It is then swapped for a shallow copy, which is what Svelte notices. */
  problem = $state.raw<Problem>(blankProblem(1, 1));
  path = $state<string | null>(null);
  private undoSteps = $state.raw<readonly Step[]>([]);
  private redoSteps = $state.raw<readonly Step[]>([]);
  /** Names a state of the history, so that undoing to the saved state counts as saved. */
  version = $state(0);
  private savedVersion = $state(0);
  private lastVersion = 0;
  private gesture: string | undefined;
  private plannerHasCopy = false;
  private plannerLostAt = -Infinity;
  private readonly watchers: Watcher[] = [];

  constructor() {
    listen('plannerLost', () => {
      this.plannerHasCopy = false;
      if (!this.isOpen) return;
      const relapsed = performance.now() - this.plannerLostAt < RELAPSE_MS;
      this.plannerLostAt = performance.now();
      app.warn(say(relapsed ? 'document.plannerStoppedAgain' : 'document.plannerRestarted'));
      this.share();
      if (!relapsed) this.announce('values');
    });
  }

  get unsaved(): boolean {
    return this.isOpen && this.version !== this.savedVersion;
  }

  get canUndo(): boolean {
    return this.undoSteps.length > 0;
  }

  /** Nothing was edited since it was opened, or since an import replaced it. */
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
    this.forgetHistory();
    this.version = ++this.lastVersion;
    this.savedVersion = unsaved ? NEVER_SAVED : this.version;
    this.isOpen = true;
    this.share();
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
    const step = this.perform({ edits, version: ++this.lastVersion });
    const earlier = last ? this.undoSteps.slice(0, -1) : this.undoSteps;
    this.undoSteps = withinBudget([
      ...earlier,
      last ? { edits: [...step.edits, ...last.edits], version: last.version } : step,
    ]);
    this.redoSteps = [];
    this.gesture = gesture;
  }

  /** What follows from the last change and came later, such as driving times. It is undone with that change. */
  amend(edits: readonly Edit[]): void {
    const { gesture, version } = this;
    // A file now lacks it. A table that was never saved has lost nothing.
    if (this.savedVersion === version && this.path !== null) this.savedVersion = NEVER_SAVED;
    const step = this.perform({ edits, version });
    const last = this.undoSteps.at(-1);
    if (last)
      this.undoSteps = withinBudget([
        ...this.undoSteps.slice(0, -1),
        { ...last, edits: [...step.edits, ...last.edits] },
      ]);
    this.gesture = gesture;
  }

  forgetHistory(): void {
    this.undoSteps = this.redoSteps = [];
  }

  set(change: Partial<Settings>, gesture?: string): void {
    this.change([settingsEdit(this.problem, change)], gesture);
  }

  /** These return the edits that they made, so that the grid can show where. */
  undo = (): readonly Edit[] => this.travel('undoSteps', 'redoSteps');
  redo = (): readonly Edit[] => this.travel('redoSteps', 'undoSteps');

  private travel(from: 'undoSteps' | 'redoSteps', to: 'undoSteps' | 'redoSteps'): readonly Edit[] {
    const step = this[from].at(-1);
    if (!step) return [];
    // It told of a state that is now gone.
    app.message = null;
    this[from] = this[from].slice(0, -1);
    this[to] = [...this[to], this.perform(step)];
    return step.edits;
  }

  /** Returns the step that takes it back. */
  private perform({ edits, version }: Step): Step {
    const before = this.version;
    this.version = version;
    this.gesture = undefined;
    // Sent first: applying a `replace` hands its arrays over to later edits.
    if (this.plannerHasCopy)
      planner.edit(edits, this.unsaved).then((warning) => warning && app.warn(warning), this.shareAgain);
    if (edits.some(({ kind }) => kind !== 'replace')) copyWhatIsOnItsWay();
    const shifts = edits.some((edit) => shiftsPositions(this.problem, edit));
    const problem = { ...this.problem };
    const inverse = applyEdits(problem, edits, { ownsArrays: true });
    this.problem = problem;
    if (!this.plannerHasCopy) this.share();
    const replaces = edits.some(({ kind }) => kind === 'replace');
    this.announce(replaces ? 'all' : shifts ? 'places' : 'values', edits);
    return { edits: inverse, version: before };
  }

  private share(): void {
    this.plannerHasCopy = true;
    planner
      .begin({ problem: this.problem, path: this.path, unsaved: this.unsaved })
      .then(() => desktop.lastUpdate())
      .then((paths) => (app.lastUpdate = paths), this.reportUnlessLost);
  }

  /** After an edit that the planner did not take, its plan would be of another table. */
  private shareAgain = (error: unknown): void => {
    if (failedAs(error, 'lost')) return;
    app.report(error);
    this.share();
    this.announce('values');
  };

  /** The two copies may now differ, so the next change sends the whole problem. */
  private reportUnlessLost = (error: unknown): void => {
    if (failedAs(error, 'lost')) return;
    this.plannerHasCopy = false;
    app.report(error);
  };

  private announce(extent: ChangeScope, edits: readonly Edit[] = []): void {
    if (extent === 'all') app.message = null;
    for (const watcher of this.watchers) watcher(extent, edits);
  }
}

function shiftsPositions({ products }: Problem, edit: Edit): boolean {
  if (edit.kind !== 'products') return edit.kind === 'arrange';
  return (
    edit.order.length !== products.length ||
    edit.order.some((entry, position) => typeof entry === 'number' && entry !== position)
  );
}

const numbersHeldBy = (problem: Problem): number =>
  [problem, ...problem.products]
    .flatMap(({ values }) => Object.values(values))
    .reduce((sum, values) => sum + (values?.length ?? 0), 0);

function withinBudget(steps: Step[]): Step[] {
  const sizeOf = (edit: Edit): number =>
    edit.kind === 'cells'
      ? edit.values.length
      : edit.kind === 'replace'
        ? numbersHeldBy(edit.problem)
        : edit.kind === 'roadMatrix'
          ? 2 * (edit.roadMatrix?.tenths.length ?? 0)
          : 1;
  let size = 0;
  for (let k = steps.length - 1; k > 0; k--) {
    for (const edit of steps[k].edits) size += sizeOf(edit);
    if (size > LARGEST_HISTORY) return steps.slice(k);
  }
  return steps;
}

export const doc = new OpenDocument();
