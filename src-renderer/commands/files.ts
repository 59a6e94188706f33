/** Starting, opening, saving and closing documents. Nothing unsaved is replaced without asking. */
import type { ChosenFile } from '@shared/bridge/requests';
import { Refusal } from '@shared/errors';
import { newDocumentEdits } from '@shared/fleet/offers';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import { USUAL_DETOUR, type Problem } from '@shared/problem/problem';
import type { Roads } from '@shared/problem/roads';
import { isMapFile } from '@shared/roads/matrix';
import { withMap } from '@shared/roads/matrix-edits';
import type { Purpose } from '@shared/update/update';
import alderValley from '../../examples/alder-valley.csv?raw';
import drinkingWater from '../../examples/drinking-water.csv?raw';
import paper from '../../examples/paper.tsv?raw';
import { nextTask } from '../controls/gradually.svelte';
import { editor } from '../grid/editor.svelte';
import { clipboardName, importing } from '../importing/importing.svelte';
import { app, fileName } from '../state/app.svelte';
import { desktop, listen, planner, reader } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { openMap } from '../state/roads.svelte';
import { view } from '../state/view.svelte';
import { keepRoads, startingProblem, useMap } from './maps';

export const EXAMPLES = [
  { title: 'welcome.water', about: 'welcome.aboutWater', text: drinkingWater },
  { title: 'welcome.valley', about: 'welcome.aboutValley', text: alderValley, hasMap: true },
  { title: 'welcome.paper', about: 'welcome.aboutPaper', text: paper },
] as const;

export const textSource = (name: string, text: string): ChosenFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export async function save(askWhere = false): Promise<boolean> {
  editor.commit();
  planning.keepFound();
  const { version } = doc;
  // The view is sent only now, as any request would interrupt a solve.
  const saving = planner.keepView(view.saved).then(() => planner.save(doc.name, askWhere));
  app.saving = saving.catch(() => undefined).finally(() => (app.saving = null));
  const path = await saving;
  if (path !== null) doc.markSaved(path, version);
  return path !== null;
}

async function mayReplaceDocument(): Promise<boolean> {
  await app.saving;
  editor.commit();
  if (!doc.unsaved) return true;
  const answer = await app.whileBusy(say('document.waiting'), () => desktop.askToSave(doc.name));
  return answer === 'save' ? save() : answer === 'discard';
}

export async function newDocument(): Promise<void> {
  if (await mayReplaceDocument()) doc.begin({ problem: startingProblem(), path: null, unsaved: false });
}

export async function newListOfPlaces(): Promise<void> {
  const problem: Problem = { ...startingProblem(), view: { tab: 'suppliers' } };
  const times = { source: 'line', speed: null, detour: USUAL_DETOUR } as const;
  applyEdits(problem, [settingsEdit(problem, { timeFormat: 'clock', times })]);
  if (await mayReplaceDocument()) doc.begin({ problem, path: null, unsaved: false });
}

export async function closeDocument(): Promise<void> {
  if (await mayReplaceDocument()) await doc.close();
}

export async function openExample(example: (typeof EXAMPLES)[number]): Promise<void> {
  await reader.open([textSource('example', example.text)]);
  await reader.preview({ byMap: 'later' }, null);
  const problem = await reader.accept();
  void desktop.stopReading();
  if (!(await mayReplaceDocument())) return;
  applyEdits(problem, [settingsEdit(problem, { title: say(example.title) })]);
  if ('hasMap' in example)
    await openMap.choose(await desktop.exampleMap(), ({ name }) => {
      applyEdits(problem, withMap(problem, name));
      problem.view = { tab: 'map' };
    });
  applyEdits(problem, newDocumentEdits(problem));
  doc.begin({ problem, path: null, unsaved: false });
}

/** Opens files. A map among them goes to the table that the other files make, or else to the open table. */
export async function open(sources: readonly ChosenFile[], intoDocument = false): Promise<void> {
  const isMap = (source: ChosenFile): source is { path: string } =>
    'path' in source && isMapFile(source.path);
  const [map, another] = sources.filter(isMap);
  const others = sources.filter((source) => !isMap(source));
  if (another) throw new Refusal(say('roads.oneMap'));
  const { version } = doc;
  editor.commit();
  await openTables(
    others,
    intoDocument,
    !map && (intoDocument || doc.isBlank) ? openMap.roads : null,
    map !== undefined,
  );
  if (map && (others.length === 0 || doc.version !== version)) await useMap(map.path);
}

/** A spreadsheet becomes a document of its own, unless it is to go `intoDocument`, as an edit. */
async function openTables(
  sources: readonly ChosenFile[],
  intoDocument: boolean,
  roads: Roads | null,
  comesWithMap: boolean,
): Promise<void> {
  if (sources.length === 0) return;
  const hadChanges = doc.unsaved;
  const problem = await importing.read(
    sources,
    intoDocument ? 'replace' : 'open',
    comesWithMap || roads !== null,
  );
  if (!problem) return;
  const [first] = sources;
  const isDocument = importing.preview === null;
  if (isDocument && !intoDocument) {
    const path = 'path' in first ? first.path : null;
    if (!(await mayReplaceDocument())) return;
    // If the changes have just been saved to this very file, what was read from it is out of date.
    const isAlreadyOpen = hadChanges && !doc.unsaved && doc.path === path;
    if (!isAlreadyOpen) doc.begin({ problem, path, unsaved: false });
    return;
  }
  keepRoads(problem, roads);
  if (!isDocument) applyEdits(problem, newDocumentEdits(problem));
  // Closing the preview, drawing the window and taking in a large table are each long enough for one task.
  const pause = (): Promise<void> => app.whileBusy(say('document.bringingIn'), nextTask);
  if (!intoDocument) {
    if (!(await mayReplaceDocument())) return;
    await pause();
    doc.begin({ problem: startingProblem(), path: null, unsaved: false });
  }
  const fallback = intoDocument
    ? doc.problem.settings.title
    : 'path' in first && sources.length === 1
      ? fileName(first.path).replace(/\.\w+$/, '')
      : '';
  await pause();
  doc.change([
    {
      kind: 'replace',
      problem: { ...problem, settings: { ...problem.settings, title: problem.settings.title || fallback } },
    },
  ]);
  // The import went into a blank table that the user never made, so undo must not bring that table back.
  if (!intoDocument) doc.forgetHistory();
}

export async function updateFromFiles(paths: readonly string[], purpose: Purpose): Promise<void> {
  if (paths.length > 0) await importing.read(asSources(paths), purpose);
}

export const importPasted = (text: string): Promise<void> =>
  open([textSource(clipboardName(), text)], doc.isOpen);

export async function updateFromPasted(text: string): Promise<void> {
  await importing.read([textSource(clipboardName(), text)], 'update');
}

export const asSources = (paths: readonly string[]): ChosenFile[] => paths.map((path) => ({ path }));

/** Opens dropped files that have no path. */
export async function openFileObjects(files: readonly File[]): Promise<void> {
  if (files.some(({ name }) => isMapFile(name))) throw new Refusal(say('roads.needsPath'));
  const large = files.find(({ size }) => size > LIMITS.fileBytes);
  if (large)
    throw new Refusal(say('document.tooLarge', { name: large.name, megabytes: LIMITS.fileBytes / 1e6 }));
  await open(
    await Promise.all(
      files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    ),
  );
}

/** Files that arrived while a question was open. */
let waitingPaths: readonly string[] = [];

function openWhenFree(paths: readonly string[]): void {
  if (app.dialog === 'recover') waitingPaths = [...waitingPaths, ...paths];
  else if (app.busy) app.warn(say('document.busy'));
  else open(asSources(paths)).catch(app.report);
}

/** Restores unsaved work from the recovery log. Returns a warning if some of the work was lost. */
async function recover(): Promise<string | null> {
  const { copy, warning } = await planner.recover();
  doc.begin(copy);
  return warning;
}

export async function answerRecovery(wanted: boolean): Promise<void> {
  try {
    const warning = await (wanted ? recover() : planner.declineRecovery());
    if (warning) app.warn(warning);
  } finally {
    app.dialog = null;
    openWhenFree(waitingPaths);
  }
}

async function closeWindow(): Promise<void> {
  // An unanswered offer of recovery is made again next time.
  if (app.dialog !== 'recover') {
    if (app.busy || !(await mayReplaceDocument())) return;
    if (doc.isOpen) await planner.end().catch(() => undefined);
  }
  await desktop.closeWindow();
}

export async function start(): Promise<void> {
  listen('open', ({ paths }) => openWhenFree(paths));
  listen('closing', () => void closeWindow().catch(app.report));
  const { waiting, paths, ...facts } = await desktop.greet();
  Object.assign(app, facts);
  const copy = waiting === 'resume' ? await planner.resume() : null;
  if (copy) {
    doc.begin(copy);
    app.warn(say('document.reloaded'));
  } else if (waiting) app.dialog = 'recover';
  app.ready = true;
  openWhenFree(paths);
}
