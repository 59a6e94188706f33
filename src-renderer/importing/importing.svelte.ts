/** An import from its first byte until the user accepts or cancels it. */
import type { ChosenFile } from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import { withAnswer, type Overrides, type Question, type Role } from '@shared/import/overrides';
import type { Preview } from '@shared/import/preview';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { openTableOf, type Purpose } from '@shared/update/update';
import { app } from '../state/app.svelte';
import { desktop, failedAs, listen, reader } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { updating } from './updating.svelte';

export const clipboardName = (): string => say('import.clipboard');

/**
 * What the files are wanted for. With `open` and `replace` they become a table, unless they turn out to be an
 * update of the one that is open.
 */
export type Intent = 'open' | 'replace' | Purpose;

class Importing {
  /** Stays null for a saved document, which needs none. */
  preview = $state.raw<Preview | null>(null);
  overrides = $state.raw<Overrides>({});
  /** It stays once it is answered, so that the readings can be compared. */
  asked = $state.raw<{ question: Question; before: Overrides; answer: number | null } | null>(null);
  /** Why there is no preview for these overrides. */
  error = $state<string | null>(null);
  progress = $state.raw<{ stage: string; share?: number } | null>(null);
  /** Null while the files are read as a table of their own. */
  purpose = $state<Purpose | null>(null);
  replacesTable = $state(false);
  maySwitch = $state(false);
  private sources: readonly ChosenFile[] = [];
  private finish: ((problem: Problem | null) => void) | null = null;
  private attempt = 0;

  constructor() {
    listen(
      'progress',
      ({ thread, stage, share }) =>
        thread === 'reader' && this.progress && (this.progress = { stage, share }),
    );
  }

  get canAccept(): boolean {
    return this.error === null && (this.purpose ? updating.isReady : Boolean(this.preview?.canImport));
  }

  /** Resolves with null if the user backs out, or once the files have updated the open table. */
  read(sources: readonly ChosenFile[], intent: Intent): Promise<Problem | null> {
    if (this.finish) this.end(null);
    const hasTable = doc.isOpen && !doc.isBlank;
    this.sources = sources;
    this.replacesTable = hasTable && intent !== 'open';
    this.maySwitch = hasTable && (intent === 'open' || intent === 'replace');
    this.startAs(intent === 'update' || intent === 'current' ? intent : null);
    app.dialog = 'import';
    return new Promise((resolve) => {
      this.finish = resolve;
      void this.step(say('import.stage.file'), async () => {
        const opened = await reader.open(sources);
        if (opened.kind === 'document' && this.purpose) throw new Refusal(say('update.isDocument'));
        if (opened.kind === 'document') return this.end(opened.problem);
        if (this.maySwitch && (await reader.isUpdate(openTableOf(doc.problem, 'update'))))
          this.startAs('update');
        await this.look();
      });
    });
  }

  switchPurpose(): void {
    this.startAs(this.purpose ? null : 'update');
    void this.step(say('import.stage.again'), () => this.look());
  }

  override(change: Overrides): void {
    this.asked = null;
    this.overrides = Object.fromEntries(
      Object.entries({ ...this.overrides, ...change }).filter(([, value]) => value !== undefined),
    );
    void this.step(say('import.stage.again'), () => this.look());
  }

  answer(answer: number): void {
    if (!this.asked) return;
    this.asked = { ...this.asked, answer };
    this.overrides = withAnswer(this.asked.before, this.asked.question.readings[answer].overrides);
    void this.step(say('import.stage.again'), () => this.look());
  }

  setRole(sheet: string, line: string, role: Role | undefined): void {
    const others = (this.overrides.roles ?? []).filter((each) => each.sheet !== sheet || each.line !== line);
    this.override({ roles: role ? [...others, { sheet, line, role }] : others });
  }

  accept(): void {
    if (this.progress || !this.canAccept) return;
    void this.step(say('import.stage.accept'), async () => {
      if (!this.purpose) return this.end(await reader.accept());
      if (this.purpose === 'update') app.lastUpdate = await desktop.noteUpdate();
      await planning.settled();
      updating.apply();
      this.end(null);
    });
  }

  end(problem: Problem | null): void {
    this.attempt++;
    this.progress = null;
    app.dialog = null;
    updating.show(null);
    void desktop.stopReading();
    this.finish?.(problem);
    this.finish = null;
  }

  private startAs(purpose: Purpose | null): void {
    this.purpose = purpose;
    this.preview = this.asked = null;
    this.overrides = {};
    updating.show(null);
  }

  private async look(): Promise<void> {
    const { attempt } = this;
    // A file may come from anywhere, but the clipboard comes from this machine.
    const isPasted = this.sources.some((source) => 'name' in source && source.name === clipboardName());
    const mark = isPasted ? app.decimalMark : null;
    // The first look at an update is with the overrides that the document remembers.
    const update =
      this.purpose &&
      (await reader.previewUpdate(
        openTableOf(doc.problem, this.purpose),
        this.preview && this.overrides,
        mark,
      ));
    const preview = update
      ? update.preview
      : await reader.preview({ ...this.overrides, byMap: 'later' }, mark);
    if (attempt !== this.attempt) return;
    if (update) this.overrides = update.overrides;
    updating.show(update);
    this.preview = preview;
    if (preview.question) this.asked = { question: preview.question, before: this.overrides, answer: null };
  }

  private async step(stage: string, work: () => Promise<void>): Promise<void> {
    const attempt = ++this.attempt;
    this.progress = { stage };
    this.error = null;
    try {
      await work();
    } catch (error) {
      if (attempt === this.attempt && !failedAs(error, 'interrupted')) this.error = messageOf(error);
    }
    if (attempt === this.attempt) this.progress = null;
  }
}

export const importing = new Importing();
