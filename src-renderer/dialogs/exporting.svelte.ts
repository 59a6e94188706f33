/** The choices for exporting and printing, which last from one export to the next. */
import { csvOptionsFor, drawsRoads, type ExportOptions } from '@shared/export-options';
import { say } from '@shared/messages/say';
import { sayChartLeftOut } from '@shared/problem/chart';
import type { RoadPicture } from '@shared/roads/picture';
import { paperOfLocale } from '@shared/values/locale';
import { decimalMarkOfLanguage } from '@shared/messages/languages';
import { app, fileName } from '../state/app.svelte';
import { planner } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { openMap } from '../state/roads.svelte';

const roadsFor = async (options: ExportOptions): Promise<RoadPicture | undefined> =>
  drawsRoads(options) && planning.current ? openMap.pictureOf(planning.current.result) : undefined;

class Exporting {
  private chosen = $state.raw<Partial<ExportOptions>>({});

  get options(): ExportOptions {
    const language = this.chosen.language ?? app.language;
    return {
      content: 'plan',
      format: 'pdf',
      paper: paperOfLocale(app.locale),
      orientation: 'portrait',
      ...csvOptionsFor(app.decimalMark),
      ...this.chosen,
      language,
      reportMark: language === app.language ? app.decimalMark : decimalMarkOfLanguage(language),
    };
  }

  choose(change: Partial<ExportOptions>): void {
    this.chosen = { ...this.chosen, ...change };
  }

  /** Exports to a file. Returns the message for the user, or null if the user cancelled. */
  async write(change: Partial<ExportOptions>): Promise<string | null> {
    const options = { ...this.options, ...change };
    const name = say('export.fileName', { content: options.content, name: doc.name });
    const written = await app.whileBusy(say('export.stage.exporting'), async () =>
      planner.export(name, options, await roadsFor(options)),
    );
    if (!written) return null;
    const leftOut = options.content === 'problem' ? sayChartLeftOut(doc.problem) : '';
    const warnings = [...new Set([...written.warnings, leftOut])].filter(Boolean);
    const text = [say('export.done', { file: fileName(written.path) }), ...warnings].join('\n');
    if (warnings.length > 0) app.warn(text);
    else app.say(text);
    return text;
  }

  async print(change: Partial<ExportOptions>): Promise<void> {
    const options: ExportOptions = { ...this.options, ...change, format: 'pdf' };
    const warnings = await app.whileBusy(say('export.stage.preparing'), async () =>
      planner.print(options, await roadsFor(options)),
    );
    if (warnings.length > 0) app.warn(warnings.join('\n'));
  }
}

export const exporting = new Exporting();
