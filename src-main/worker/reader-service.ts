/** Opens documents and imports spreadsheets. It keeps the sheets, so that a changed override shows at once. */
import type { Opened, Source } from '@shared/bridge/requests';
import { Refusal } from '@shared/errors';
import type { Overrides } from '@shared/import/overrides';
import type { Preview } from '@shared/import/preview';
import { say } from '@shared/messages/say';
import type { Problem, Side } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { openIfDocument } from '../documents/open-document';
import { readFiles, type FileBytes } from '../documents/files';
import { importCurrentPlan } from '../import/import-current-plan';
import { interpret } from '../import/import-problem';
import { previewOf } from '../import/preview';
import { readSheets, type Sheets } from '../import/sheets/read-sheets';
import type { Context } from './context';
import type { ReaderCalls, Served } from './protocol';

export class ReaderService implements Served<ReaderCalls> {
  private files: readonly FileBytes[] = [];
  private read: { readonly by: string; readonly sheets: Sheets } | null = null;
  private problem: Problem | null = null;

  constructor(private readonly context: Context) {}

  async open(sources: readonly Source[]): Promise<Opened> {
    this.read = this.problem = null;
    this.files = await readFiles(sources);
    const problem = await openIfDocument(this.files);
    return problem ? { kind: 'document', problem } : { kind: 'spreadsheet' };
  }

  async preview(overrides: Overrides, usualMark: DecimalMark | null): Promise<Preview> {
    this.context.giveWay();
    this.problem = null;
    const by = `${overrides.encoding} ${overrides.separator}`;
    if (this.read?.by !== by)
      this.read = { by, sheets: await readSheets(this.files, overrides, this.context.progress) };
    const imported = interpret(this.read.sheets, overrides, this.context.progress, usualMark ?? undefined);
    this.problem = imported.problem;
    return previewOf(imported);
  }

  accept(): Problem {
    if (!this.problem) throw new Refusal(say('desktop.nothingToImport'));
    return this.problem;
  }

  async readCurrentPlan(
    source: Source,
    names: Record<Side, readonly string[]>,
  ): Promise<{ loads?: Float64Array; notices: string[] }> {
    const { loads, notices } = await importCurrentPlan((await readFiles([source]))[0], names);
    return { loads, notices: notices.map(({ message }) => message) };
  }
}
