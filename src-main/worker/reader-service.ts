/** Opens documents and imports spreadsheets. The sheets are kept, so that a changed override shows at once. */
import type { Opened, ChosenFile } from '@shared/bridge/requests';
import { Refusal } from '@shared/errors';
import type { CurrentSchedule } from '@shared/import/current-schedule';
import type { Overrides } from '@shared/import/overrides';
import type { Preview } from '@shared/import/preview';
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import type { OpenTable, UpdatePreview } from '@shared/update/update';
import type { DecimalMark } from '@shared/values/numbers';
import { openIfDocument } from '../documents/open-document';
import { readFiles, type FileBytes } from '../documents/files';
import { readCurrentSchedule } from '../import/current/read-current';
import { interpret } from '../import/import-problem';
import { previewOf } from '../import/preview';
import { readSheets, type Sheets } from '../import/sheets/read-sheets';
import { isPartOfOpenTable } from '../import/update/choose-update';
import { interpretUpdate, shortlistFor } from '../import/update/import-update';
import { formsOf, headingsOf, reusableOverrides, recall } from '../import/update/known-forms';
import type { CallContext } from './context';
import type { ReaderCalls, Served } from './protocol';

export class ReaderService implements Served<ReaderCalls> {
  private files: readonly FileBytes[] = [];
  private cachedSheets: { readonly key: string; readonly sheets: Sheets } | null = null;
  private problem: Problem | null = null;
  private headings: { readonly texts: string[]; readonly known: ReturnType<typeof recall> } | null = null;

  constructor(private readonly context: CallContext) {}

  async open(sources: readonly ChosenFile[]): Promise<Opened> {
    this.cachedSheets = null;
    this.problem = null;
    this.headings = null;
    this.files = await readFiles(sources);
    const problem = await openIfDocument(this.files);
    return problem ? { kind: 'document', problem } : { kind: 'spreadsheet' };
  }

  async preview(overrides: Overrides, usualMark: DecimalMark | null): Promise<Preview> {
    this.context.throwIfCancelled();
    this.problem = null;
    const given = await this.sheetsFor(overrides);
    const imported = interpret(given, overrides, this.context.progress, usualMark ?? undefined);
    this.problem = imported.problem;
    // The document remembers what the user said of its lists, and so knows tomorrow's files.
    const forms = formsOf(given.sheets, overrides);
    if (this.problem && forms.length > 0)
      applyEdits(this.problem, [settingsEdit(this.problem, { updates: { forms, leftOut: [] } })]);
    return previewOf(imported);
  }

  accept(): Problem {
    if (!this.problem) throw new Refusal(say('desktop.nothingToImport'));
    return this.problem;
  }

  async isUpdate(open: OpenTable): Promise<boolean> {
    const sheets = await this.sheetsFor({});
    return recall(sheets.sheets, open.settings) !== null || isPartOfOpenTable(shortlistFor(sheets, open, {}));
  }

  async previewUpdate(
    open: OpenTable,
    chosen: Overrides | null,
    usualMark: DecimalMark | null,
  ): Promise<UpdatePreview> {
    this.context.throwIfCancelled();
    // A file is known by the headings that it shows before any override.
    if (!this.headings) {
      const { sheets } = await this.sheetsFor({});
      this.headings = { texts: headingsOf(sheets), known: recall(sheets, open.settings) };
    }
    const { texts, known } = this.headings;
    const overrides = chosen ?? known?.overrides ?? {};
    const sheets = await this.sheetsFor(overrides);
    const imported = interpretUpdate(sheets, open, overrides, usualMark ?? undefined);
    const form = {
      headings: texts,
      overrides: reusableOverrides(sheets.sheets, overrides),
      unlisted: known?.unlisted ?? 'zero',
    };
    return { preview: previewOf(imported), update: imported.update, overrides, form };
  }

  async readTours(problem: Problem, usualMark: DecimalMark): Promise<CurrentSchedule> {
    const saved = await openIfDocument(this.files);
    const source = saved ? { file: this.files[0].name, saved } : await this.sheetsFor({});
    return readCurrentSchedule(source, problem, {}, usualMark);
  }

  private async sheetsFor(overrides: Overrides): Promise<Sheets> {
    const key = `${overrides.encoding} ${overrides.separator}`;
    if (this.cachedSheets?.key !== key)
      this.cachedSheets = { key, sheets: await readSheets(this.files, overrides, this.context.progress) };
    return this.cachedSheets.sheets;
  }
}
