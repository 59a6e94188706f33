/** The system's own dialogs: choosing files to open, choosing where to save, and message boxes. */
import { basename, dirname, extname, join } from 'node:path';
import type { Format } from '@shared/export-options';
import { say, type PlainKey } from '@shared/messages/say';
import { app, dialog, type BrowserWindow } from 'electron';
import { safeFileName } from '../documents/file-name';
import { stampOf } from '../documents/files';
import { distinctFileNames } from './distinct-names';
import type { Preferences } from './preferences';

const SPREADSHEETS = ['csv', 'tsv', 'txt', 'prn', 'xlsx', 'xlsm', 'xls', 'ods'];
const KINDS: Record<Format | 'soonest', PlainKey> = {
  soonest: 'desktop.documentKind',
  csv: 'desktop.csvKind',
  xlsx: 'desktop.xlsxKind',
  pdf: 'desktop.pdfKind',
  geojson: 'desktop.geojsonKind',
  gpx: 'desktop.gpxKind',
};
const TITLES = {
  open: 'desktop.openTitle',
  import: 'desktop.importTitle',
  update: 'update.chooseTitle',
  current: 'desktop.currentTitle',
  tours: 'desktop.toursTitle',
  map: 'desktop.mapTitle',
} as const;
const MOST_LINES = 6;

const firstLines = (lines: readonly string[]): string =>
  [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].join('\n');

/** Electron throws if the folder is not there, as when Documents is redirected to a server out of reach. */
function systemFolder(name: 'documents' | 'home'): string | null {
  try {
    return app.getPath(name);
  } catch {
    return null;
  }
}

export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
  ) {}

  /** The folder in which a file dialog starts. An empty string lets the system choose. */
  private async folder(): Promise<string> {
    for (const folder of [this.preferences.values.folder, systemFolder('documents'), systemFolder('home')])
      if (folder !== null && (await stampOf(folder)) !== null) return folder;
    return '';
  }

  async chooseFiles(purpose: keyof typeof TITLES): Promise<string[]> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title: say(TITLES[purpose]),
      defaultPath: await this.folder(),
      properties: ['current', 'tours', 'map'].includes(purpose)
        ? ['openFile']
        : ['openFile', 'multiSelections'],
      filters: [
        purpose === 'tours'
          ? { name: say('desktop.spreadsheetKinds'), extensions: [...SPREADSHEETS, 'soonest'] }
          : purpose === 'open'
            ? { name: say('desktop.openableKinds'), extensions: ['soonest', ...SPREADSHEETS, 'pbf'] }
            : purpose === 'map'
              ? { name: say('desktop.mapKind'), extensions: ['pbf'] }
              : { name: say('desktop.spreadsheetKinds'), extensions: SPREADSHEETS },
        { name: say('desktop.allKinds'), extensions: ['*'] },
      ],
    });
    if (canceled || filePaths.length === 0) return [];
    this.preferences.set({ folder: dirname(filePaths[0]) });
    return filePaths;
  }

  async chooseTarget(name: string, extension: keyof typeof KINDS): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title: extension === 'soonest' ? say('desktop.saveTitle') : say('desktop.exportTitle'),
      defaultPath: join(await this.folder(), `${safeFileName(name)}.${extension}`),
      filters: [{ name: say(KINDS[extension]), extensions: [extension] }],
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    if (canceled || !filePath) return null;
    this.preferences.set({ folder: dirname(filePath) });
    if (extname(filePath).toLowerCase() === `.${extension}`) return filePath;
    // Some dialogs add no extension, and so have not asked about overwriting the file whose name has the extension.
    const path = `${filePath}.${extension}`;
    if ((await stampOf(path)) === null) return path;
    const answer = await this.ask(say('save.exists', { name: basename(path) }), say('save.existsDetail'), {
      cancel: say('desktop.cancel'),
      replace: say('save.replace'),
    });
    return answer === 'replace' ? path : null;
  }

  /** A path for each name, in a folder that the user chooses. Asks once before any file is replaced. */
  async chooseTargets(names: readonly string[], extension: Format): Promise<string[] | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title: say('desktop.folderTitle'),
      defaultPath: await this.folder(),
      properties: ['openDirectory', 'createDirectory'],
    });
    if (canceled || filePaths.length === 0) return null;
    const [folder] = filePaths;
    this.preferences.set({ folder });
    const paths = distinctFileNames(names).map((name) => join(folder, `${name}.${extension}`));
    const stamps = await Promise.all(paths.map(stampOf));
    const taken = paths.filter((_, k) => stamps[k] !== null).map((path) => basename(path));
    if (taken.length === 0) return paths;
    const answer = await this.ask(say('save.someExist', { count: taken.length }), firstLines(taken), {
      cancel: say('desktop.cancel'),
      replace: say('save.replace'),
    });
    return answer === 'replace' ? paths : null;
  }

  async askAboutFaults(faults: readonly string[]): Promise<boolean> {
    const answer = await this.ask(say('day.faults.ask', { count: faults.length }), firstLines(faults), {
      cancel: say('desktop.cancel'),
      anyway: say('day.faults.anyway'),
    });
    return answer === 'anyway';
  }

  async tell(message: string, detail: string): Promise<void> {
    await dialog.showMessageBox(this.window, {
      type: 'info',
      title: 'Soonest',
      message,
      detail,
      buttons: [say('desktop.ok')],
    });
  }

  /** The first answer is the default. */
  async ask<Answer extends string>(
    message: string,
    detail: string,
    answers: Record<Answer | 'cancel', string>,
  ): Promise<Answer | 'cancel'> {
    const keys = Object.keys(answers) as (Answer | 'cancel')[];
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      title: 'Soonest',
      message,
      detail,
      buttons: Object.values(answers),
      defaultId: 0,
      cancelId: keys.indexOf('cancel'),
      noLink: true,
    });
    return keys[response];
  }
}
