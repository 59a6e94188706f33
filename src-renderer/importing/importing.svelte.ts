/** The state of an import, from opening the files until the user accepts or cancels. */
import type { ChosenFile } from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import {
  withAnswer,
  type LineRole,
  type Overrides,
  type Question,
  type Role,
  type TableKind,
} from '@shared/import/overrides';
import type { Preview, PreviewTable } from '@shared/import/preview';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { openTableOf, type Purpose } from '@shared/update/update';
import { app } from '../state/app.svelte';
import { desktop, failedAs, listen, reader } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { firstToShow, isAskedByFields, withColumnOfField, withKind, withRoleOfColumn } from './list-answers';
import { updating } from './updating.svelte';

export const clipboardName = (): string => say('import.clipboard');

/**
 * What the user wants the files for. With `open` and `replace` the files become a new problem, unless they turn
 * out to be an update of the open problem.
 */
export type Intent = 'open' | 'replace' | Purpose;

class Importing {
  /** The preview stays null for a saved document, which opens without one. */
  preview = $state.raw<Preview | null>(null);
  overrides = $state.raw<Overrides>({});
  /** The importer's question. It is kept after it is answered, so that the user can compare the readings. */
  asked = $state.raw<{ question: Question; before: Overrides; answer: number | null } | null>(null);
  /** Why there is no preview for these overrides. */
  error = $state<string | null>(null);
  progress = $state.raw<{ stage: string; share?: number } | null>(null);
  /** The kind of update that the files are read as, or null while they are read as a new problem. */
  purpose = $state<Purpose | null>(null);
  replacesTable = $state(false);
  maySwitch = $state(false);
  /** Whether a map will give the times once the files are in. */
  comesWithMap = $state(false);
  /** The table that the user has turned to. */
  private turnedTo = $state.raw<Pick<PreviewTable, 'name' | 'sheet'> | null>(null);
  private lastStep: Promise<void> = Promise.resolve();
  private sources = $state.raw<readonly ChosenFile[]>([]);
  private finish: ((problem: Problem | null) => void) | null = null;
  /** Counts the steps, so that the result of a step that has been overtaken is ignored. */
  private attempt = 0;

  constructor() {
    listen('progress', ({ thread, stage, share }) => {
      if (thread === 'reader' && this.progress) this.progress = { stage, share };
    });
  }

  get canAccept(): boolean {
    return this.error === null && (this.purpose ? updating.isReady : Boolean(this.preview?.canImport));
  }

  get isPasted(): boolean {
    return this.sources.some((source) => 'name' in source && source.name === clipboardName());
  }

  /** Another reading may divide a sheet into other tables, and the sheet then stays in view. */
  get shownTable(): PreviewTable | undefined {
    const { preview, turnedTo } = this;
    if (!preview) return undefined;
    return (
      preview.tables.find(({ name }) => name === turnedTo?.name) ??
      preview.tables.find(({ sheet }) => sheet === turnedTo?.sheet) ??
      firstToShow(preview)
    );
  }

  /** Resolves with the new problem, or with null if the user cancels or the files update the open problem. */
  read(sources: readonly ChosenFile[], intent: Intent, comesWithMap = false): Promise<Problem | null> {
    if (this.finish) this.end(null);
    const hasTable = doc.isOpen && !doc.isBlank;
    this.sources = sources;
    this.comesWithMap = comesWithMap;
    this.replacesTable = hasTable && intent !== 'open';
    this.maySwitch = hasTable && (intent === 'open' || intent === 'replace');
    this.startAs(intent === 'update' || intent === 'current' ? intent : null);
    app.dialog = 'import';
    return new Promise((resolve) => {
      this.finish = resolve;
      this.step(say('import.stage.file'), async () => {
        const opened = await reader.open(sources);
        if (opened.kind === 'document' && this.purpose) throw new Refusal(say('update.isDocument'));
        if (opened.kind === 'document') return this.end(opened.problem);
        if (this.maySwitch && (await reader.isUpdate(openTableOf(doc.problem, 'update'))))
          this.startAs('update');
        await this.refreshPreview();
      });
    });
  }

  /** A list is seldom a whole problem, so the next one can be pasted into the preview. The answers so far stay. */
  addPasted(text: string): void {
    if (!this.preview || this.progress || this.purpose === 'current') return;
    const name = this.isPasted ? `${clipboardName()} ${this.sources.length + 1}` : clipboardName();
    const sources = [...this.sources, { name, bytes: new TextEncoder().encode(text) }];
    this.turnedTo = { name, sheet: this.preview.sheets.length };
    this.asked = null;
    this.step(say('import.stage.file'), async () => {
      try {
        await reader.open(sources);
        this.sources = sources;
      } catch (error) {
        await reader.open(this.sources);
        throw error;
      }
      await this.refreshPreview();
    });
  }

  switchPurpose(): void {
    this.startAs(this.purpose ? null : 'update');
    this.step(say('import.stage.again'), () => this.refreshPreview());
  }

  override(change: Overrides): void {
    // A change keeps its table in view, unless it is the choice of another sheet.
    this.turnedTo =
      change.sheet === undefined || change.sheet === this.overrides.sheet ? (this.shownTable ?? null) : null;
    this.asked = null;
    this.overrides = Object.fromEntries(
      Object.entries({ ...this.overrides, ...change }).filter(([, value]) => value !== undefined),
    );
    this.step(say('import.stage.again'), () => this.refreshPreview());
  }

  answer(answer: number): void {
    if (!this.asked) return;
    this.asked = { ...this.asked, answer };
    this.turnedTo = null;
    this.overrides = withAnswer(this.asked.before, this.asked.question.readings[answer].overrides);
    this.step(say('import.stage.again'), () => this.refreshPreview());
  }

  show(table: PreviewTable): void {
    this.turnedTo = table;
  }

  setKind(table: PreviewTable, kind: TableKind): void {
    this.show(table);
    this.override(withKind(this.overrides, table, kind));
  }

  setColumnOfField(table: PreviewTable, role: Role, heading: string | undefined): void {
    this.override(withColumnOfField(this.overrides, table, role, heading));
  }

  setRoleOfColumn(table: PreviewTable, heading: string, role: Role | undefined): void {
    this.override(withRoleOfColumn(this.overrides, table, heading, role));
  }

  setRole(sheet: string, line: string, role: LineRole | undefined): void {
    const others = (this.overrides.roles ?? []).filter((each) => each.sheet !== sheet || each.line !== line);
    this.override({ roles: role ? [...others, { sheet, line, role }] : others });
  }

  /** Resolves once the preview shows the last change. */
  settled(): Promise<void> {
    return this.lastStep;
  }

  accept(): void {
    if (this.progress || !this.canAccept) return;
    this.step(say('import.stage.accept'), async () => {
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
    this.preview = null;
    this.turnedTo = null;
    this.asked = null;
    this.overrides = {};
    updating.show(null);
  }

  private async refreshPreview(): Promise<void> {
    const { attempt } = this;
    // Pasted text was written on this computer, so the user's decimal mark applies. A file may come from anywhere.
    const mark = this.isPasted ? app.decimalMark : null;
    // The first preview of an update passes null, and so uses the overrides that the document remembers.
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
    const { question, tables } = preview;
    if (question)
      this.asked = isAskedByFields(question, tables)
        ? null
        : { question, before: this.overrides, answer: null };
  }

  private step(stage: string, work: () => Promise<void>): void {
    this.lastStep = this.attemptStep(stage, work);
  }

  private async attemptStep(stage: string, work: () => Promise<void>): Promise<void> {
    this.attempt++;
    const { attempt } = this;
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
