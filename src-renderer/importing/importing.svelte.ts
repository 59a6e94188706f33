/** An import from its first byte until the user accepts or cancels it. */
import type { Source } from '@shared/bridge/requests';
import { messageOf } from '@shared/errors';
import { withAnswer, type Overrides, type Question, type Role } from '@shared/import/overrides';
import type { Preview } from '@shared/import/preview';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { app } from '../state/app.svelte';
import { desktop, failedAs, listen, reader } from '../state/bridge';

export const CLIPBOARD = 'Clipboard';

class Importing {
  /** Stays null for a saved document, which needs none. */
  preview = $state.raw<Preview | null>(null);
  overrides = $state.raw<Overrides>({});
  /** It stays once it is answered, so that the readings can be compared. */
  asked = $state.raw<{ question: Question; before: Overrides; answer: number | null } | null>(null);
  /** Why there is no preview for these overrides. */
  error = $state<string | null>(null);
  progress = $state.raw<{ stage: string; share?: number } | null>(null);
  replacesTable = $state(false);
  private sources: readonly Source[] = [];
  private finish: ((problem: Problem | null) => void) | null = null;
  private attempt = 0;

  constructor() {
    listen(
      'progress',
      ({ thread, stage, share }) =>
        thread === 'reader' && this.progress && (this.progress = { stage, share }),
    );
  }

  /** Resolves with null if the user backs out. */
  read(sources: readonly Source[], replacesTable: boolean): Promise<Problem | null> {
    if (this.finish) this.end(null);
    this.sources = sources;
    this.replacesTable = replacesTable;
    this.preview = null;
    this.overrides = {};
    this.asked = null;
    app.dialog = 'import';
    return new Promise((resolve) => {
      this.finish = resolve;
      void this.step(say('import.stage.file'), async () => {
        const opened = await reader.open(sources);
        if (opened.kind === 'document') this.end(opened.problem);
        else await this.look();
      });
    });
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
    if (this.progress || this.error || !this.preview?.canImport) return;
    void this.step(say('import.stage.accept'), async () => this.end(await reader.accept()));
  }

  end(problem: Problem | null): void {
    this.attempt++;
    this.progress = null;
    app.dialog = null;
    void desktop.stopReading();
    this.finish?.(problem);
    this.finish = null;
  }

  private async look(): Promise<void> {
    const { attempt } = this;
    // A file may come from anywhere, but the clipboard comes from this machine.
    const isPasted = this.sources.some((source) => 'name' in source && source.name === CLIPBOARD);
    const preview = await reader.preview(this.overrides, isPasted ? app.decimalMark : null);
    if (attempt !== this.attempt) return;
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
