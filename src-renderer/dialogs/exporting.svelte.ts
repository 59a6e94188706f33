/** The choices for exporting and printing, which last from one export to the next. */
import { csvOptionsFor, drawsRoads, REPORTS, type ExportOptions } from '@shared/export-options';
import { truckName } from '@shared/fleet/wording';
import { say, type PlainKey } from '@shared/messages/say';
import { sayChartLeftOut } from '@shared/problem/chart';
import type { RoadPicture } from '@shared/roads/picture';
import { paperOfLocale } from '@shared/values/locale';
import { decimalMarkOfLanguage } from '@shared/messages/languages';
import { handOut } from '../commands/hand-out';
import { app, fileName } from '../state/app.svelte';
import { planner } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { openMap } from '../state/roads.svelte';

const roadsFor = async (options: ExportOptions): Promise<RoadPicture | undefined> =>
  drawsRoads(options) && planning.current ? openMap.pictureOf(planning.current.result) : undefined;

const vehicleNames = (): string[] => planning.days?.map((vehicle) => truckName(doc.problem, vehicle)) ?? [];

/** A report of the answer hands its schedule out. The table, a template and the worked solution do not. */
function produce<Result>(
  options: ExportOptions,
  stage: PlainKey,
  make: (roads?: RoadPicture) => Promise<Result | null>,
): Promise<Result | null> {
  const give = (): Promise<Result | null> =>
    app.whileBusy(say(stage), async () => make(await roadsFor(options)));
  return REPORTS.some((report) => report === options.content) ? handOut(give, options.supplier) : give();
}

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

  /** Exports to a file, or to one for each vehicle. Returns the message for the user, or null if the user cancelled. */
  async write(change: Partial<ExportOptions>, { isByVehicle = false } = {}): Promise<string | null> {
    const options = { ...this.options, ...change };
    const name = say('export.fileName', { content: options.content, name: doc.name });
    const written = await produce(options, 'export.stage.exporting', (roads) =>
      isByVehicle ? planner.exportEach(vehicleNames(), options, roads) : planner.export(name, options, roads),
    );
    if (!written) return null;
    const leftOut = options.content === 'problem' ? sayChartLeftOut(doc.problem) : '';
    const warnings = [...new Set([...written.warnings, leftOut])].filter(Boolean);
    const file = fileName(written.path);
    const done = isByVehicle
      ? say('export.doneEach', { count: vehicleNames().length, folder: file })
      : say('export.done', { file });
    const text = [done, ...warnings].join('\n');
    if (warnings.length > 0) app.warn(text);
    else app.say(text);
    return text;
  }

  async print(change: Partial<ExportOptions>): Promise<void> {
    const options: ExportOptions = { ...this.options, ...change, format: 'pdf' };
    const warnings = await produce(options, 'export.stage.preparing', (roads) =>
      planner.print(options, roads),
    );
    if (warnings?.length) app.warn(warnings.join('\n'));
  }
}

export const exporting = new Exporting();
