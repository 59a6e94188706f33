/** The running app: one window and three threads, and the requests that join them. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CHANNELS, type Greeting, type Notification, type Requests } from '@shared/bridge/requests';
import { currentLanguage, say, setLanguageInUse } from '@shared/messages/say';
import type { Language } from '@shared/messages/languages';
import { app, clipboard, nativeTheme, type BrowserWindow } from 'electron';
import { decimalMarkFor } from '@shared/values/locale';
import { showNumbersWith } from '@shared/values/numbers';
import type { PlannerCalls, ReaderCalls, RouterCalls, Served } from '../worker/protocol';
import { Dialogs } from './dialogs';
import { writeExampleMap } from './example-map';
import { serveWindow } from './ipc';
import { Menus } from './menus';
import { Preferences } from './preferences';
import { closePrintPreview, openPrintPreview } from './print-preview';
import { languageFor, localeName, outdatedElectron } from './runtime';
import { WorkerThread } from './thread';
import { UserFiles } from './user-files';
import { openMainWindow } from './windows';

const MOST_RECENT_FILES = 8;
const ZOOM = { step: 0.5, least: -2, most: 4 };
/** The delay before reloading a page that keeps crashing, so that the reloads do not become a tight loop. */
const RELOAD_DELAY_MS = 1000;
/** Two crashes within this time count as a loop. */
const CRASH_LOOP_MS = 5000;

export class Desktop {
  private readonly preferences = new Preferences();
  private readonly paths = {
    recoveryPath: join(app.getPath('userData'), 'unsaved-work.log'),
    cacheFolder: join(app.getPath('userData'), 'map-cache'),
  };
  private readonly notify = (notification: Notification): void => {
    if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.notification, notification);
  };
  private readonly threads = {
    planner: new WorkerThread<PlannerCalls>({ thread: 'planner', ...this.paths }, this.notify, () =>
      this.notify({ kind: 'plannerLost' }),
    ),
    reader: new WorkerThread<ReaderCalls>({ thread: 'reader', ...this.paths }, this.notify),
    router: new WorkerThread<RouterCalls>({ thread: 'router', ...this.paths }, this.notify, () =>
      this.notify({ kind: 'routerLost' }),
    ),
  };
  private readonly menus = new Menus(this.notify);
  private readonly window: BrowserWindow;
  private readonly dialogs: Dialogs;
  private readonly files: UserFiles;
  /** The page is `listening` once it can be asked about unsaved work, and `released` once it has agreed to close. */
  private page: 'loading' | 'listening' | 'hung' | 'released' = 'loading';
  private hasWork = false;

  constructor(private pendingPaths: readonly string[]) {
    nativeTheme.themeSource = this.preferences.values.theme;
    // The window is opened first, so that the page's process starts while the other objects are made.
    this.window = openMainWindow(this.preferences);
    this.applyLanguage();
    showNumbersWith(() => decimalMarkFor(this.preferences.values.markChoice, localeName()));
    this.dialogs = new Dialogs(this.window, this.preferences);
    this.files = new UserFiles(this.threads.planner, this.dialogs, this.preferences, (path) =>
      this.noteRecent(path),
    );
    serveWindow(this.window.webContents, this.handlers(), (paths) => this.open(paths));
    this.watchWindow();
  }

  open(paths: readonly string[]): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (this.page === 'loading') this.pendingPaths = [...this.pendingPaths, ...paths];
    else if (paths.length > 0) this.notify({ kind: 'open', paths: this.files.grant(paths) });
  }

  private watchWindow(): void {
    const { window } = this;
    // Closing a page that cannot answer loses nothing: its work is offered back at the next start.
    window.on('close', (event) => {
      if (this.page !== 'listening') return;
      event.preventDefault();
      this.notify({ kind: 'closing' });
    });
    window.on('unresponsive', () => (this.page = 'hung'));
    window.on('responsive', () => (this.page = 'listening'));
    let crashedAt = -Infinity;
    window.webContents.on('render-process-gone', () => {
      if (this.page === 'released') return;
      this.page = 'loading';
      this.threads.reader.stop();
      this.threads.router.stop();
      const delay = performance.now() - crashedAt < CRASH_LOOP_MS ? RELOAD_DELAY_MS : 0;
      setTimeout(() => {
        if (!window.isDestroyed()) window.webContents.reload();
      }, delay);
      crashedAt = performance.now();
    });
  }

  private applyLanguage(): Language {
    const language = languageFor(this.preferences.values.languageChoice);
    setLanguageInUse(() => language);
    this.menus.rebuild(this.preferences.values);
    return language;
  }

  private noteRecent(path: string): void {
    const recent = [...new Set([path, ...this.preferences.values.recent])].slice(0, MOST_RECENT_FILES);
    this.preferences.set({ recent });
    this.menus.rebuild(this.preferences.values);
    this.notify({ kind: 'recent', paths: recent });
  }

  private greet(): Greeting {
    const { theme, markChoice, recent } = this.preferences.values;
    const paths = this.files.grant(this.pendingPaths);
    this.pendingPaths = [];
    this.page = 'listening';
    // The planner starts after the first screen is up, so that the two do not compete for the processor.
    setTimeout(() => this.threads.planner.start(), 200);
    return {
      version: app.getVersion(),
      locale: localeName(),
      markChoice,
      language: currentLanguage(),
      outdatedElectron: outdatedElectron(),
      isMac: process.platform === 'darwin',
      theme,
      recent: this.files.grant(recent),
      waiting: this.hasWork ? 'resume' : existsSync(this.paths.recoveryPath) ? 'recover' : null,
      paths,
    };
  }

  private handlers(): Served<Requests> {
    const { window, files, dialogs, menus, preferences, threads } = this;
    const { planner, reader, router } = threads;
    return {
      begin: (copy) => {
        this.hasWork = true;
        closePrintPreview();
        return files.begin(copy);
      },
      end: () => {
        this.hasWork = false;
        closePrintPreview();
        return planner.call('end');
      },
      edit: (edits, unsaved) => {
        // After an edit, the preview would show the plan of an older problem.
        closePrintPreview();
        return planner.call('edit', edits, unsaved);
      },
      keepSchedule: (edit, unsaved) => planner.call('keepSchedule', edit, unsaved),
      draft: (edits) => planner.call('draft', edits),
      keepView: (view) => planner.call('keepView', view),
      resume: () => planner.call('resume'),
      recover: () => files.recover(),
      declineRecovery: () => planner.call('declineRecovery'),
      solve: () => planner.call('solve'),
      improve: () => planner.call('improve'),
      stopImproving: () => planner.call('stopImproving'),
      suggest: () => planner.call('suggest'),
      offer: (waysForTours) => planner.call('offer', waysForTours),
      tradeoff: () => planner.call('tradeoff'),
      explain: (fromCurrent, product) => planner.call('explain', fromCurrent, product),
      interrupt: () => planner.call('interrupt'),

      open: (sources) => files.read(sources, () => reader.call('open', sources)),
      preview: (overrides, usualMark) => reader.call('preview', overrides, usualMark),
      accept: () => {
        files.imported();
        return reader.call('accept');
      },
      isUpdate: (open) => reader.call('isUpdate', open),
      previewUpdate: (open, overrides, usualMark) => reader.call('previewUpdate', open, overrides, usualMark),
      readTours: (problem, usualMark) => reader.call('readTours', problem, usualMark),
      noteUpdate: () => files.noteUpdate(),
      lastUpdate: () => files.lastUpdate(),
      stopReading: () => reader.stop(),

      findMap: (name) => files.findMap(name),
      openMap: (path) => files.readMap(path, () => router.call('openMap', path)),
      roadMatrix: (roads, problem) => router.call('roadMatrix', roads, problem),
      stretchAt: (...args) => router.call('stretchAt', ...args),
      linesAt: (marks) => router.call('linesAt', marks),
      ways: (roads, journeys) => router.call('ways', roads, journeys),
      drawRoads: (sight) => router.call('drawRoads', sight),
      exampleMap: async () => files.grant([await writeExampleMap(app.getPath('userData'))])[0],
      stopRouter: () => router.stop(),

      putSlice: (thread, slice) => (threads[thread] as WorkerThread<object>).call('putSlice', slice),
      takeSlice: (thread, address) => (threads[thread] as WorkerThread<object>).call('takeSlice', address),

      greet: () => this.greet(),
      chooseFiles: async (purpose) => files.grant(await dialogs.chooseFiles(purpose)),
      askToSave: (name) =>
        dialogs.ask(say('save.ask', { name }), say('save.askDetail'), {
          save: say('save.save'),
          discard: say('save.discard'),
          cancel: say('desktop.cancel'),
        }),
      askAboutFaults: (faults) => dialogs.askAboutFaults(faults),
      save: (name, askWhere) => files.save(name, askWhere),
      export: (name, options, roads) => files.export(name, options, roads),
      exportEach: (names, options, roads) => files.exportEach(names, options, roads),
      print: async (options, roads) => {
        const { base64, warnings } = await planner.call('render', { ...options, format: 'pdf' }, roads);
        await openPrintPreview(window, menus, Buffer.from(base64, 'base64'));
        return warnings;
      },
      copyPlan: async (decimal) => {
        await clipboard.writeText(await planner.call('planText', decimal));
      },
      show: (state) => {
        window.setTitle(state.title);
        if (process.platform === 'darwin') window.setDocumentEdited(state.unsaved);
        menus.update(state);
      },
      popUpMenu: (entries, x, y) => menus.popUp(window, entries, x, y),
      zoom: (steps) => {
        const stepped = preferences.values.zoom + steps * ZOOM.step;
        // Zero steps asks for the normal size.
        preferences.set({ zoom: steps === 0 ? 0 : Math.min(ZOOM.most, Math.max(ZOOM.least, stepped)) });
        window.webContents.setZoomLevel(preferences.values.zoom);
      },
      setTheme: (theme) => {
        nativeTheme.themeSource = theme;
        preferences.set({ theme });
      },
      setMarkChoice: (markChoice) => preferences.set({ markChoice }),
      setLanguage: (languageChoice) => {
        preferences.set({ languageChoice });
        return this.applyLanguage();
      },
      closeWindow: () => {
        this.page = 'released';
        window.close();
      },
    };
  }
}
