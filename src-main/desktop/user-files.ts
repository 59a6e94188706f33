/** Tracks the files that the user has chosen. The window may read or write no other file. */
import { basename, dirname } from 'node:path';
import type { ChosenFile, WorkingCopy } from '@shared/bridge/requests';
import type { ExportOptions } from '@shared/export-options';
import { say } from '@shared/messages/say';
import type { RoadPicture } from '@shared/roads/picture';
import { refuseOverwritingInput, stampOf } from '../documents/files';
import { findMap } from '../documents/find-map';
import type { PlannerCalls } from '../worker/protocol';
import type { Dialogs } from './dialogs';
import type { Preferences } from './preferences';
import type { WorkerThread } from './thread';

const REMEMBERED_DOCUMENTS = 50;
const REMEMBERED_MAPS = 20;

export class UserFiles {
  /** Each file's stamp when it was last read or written. A different stamp means that the file has changed. */
  private readonly stamps = new Map<string, string | null>();
  private readonly granted = new Set<string>();
  /** The files that the open problem may have been read from, which an export must not overwrite. */
  private inputs = new Set<string>();
  private lastRead: readonly string[] = [];
  private updatedFrom: readonly string[] = [];
  private documentPath: string | null = null;
  /**
   * The document's stamp is kept apart from `stamps`, because reading the file again must not let a save
   * overwrite another program's changes.
   */
  private documentStamp: string | null = null;

  constructor(
    private readonly planner: WorkerThread<PlannerCalls>,
    private readonly dialogs: Dialogs,
    private readonly preferences: Preferences,
    private readonly onUsed: (path: string) => void,
  ) {}

  grant(paths: readonly string[]): readonly string[] {
    for (const path of paths) this.granted.add(path);
    return paths;
  }

  private check(path: string): void {
    if (!this.granted.has(path)) throw new Error('That file was not chosen by the user.');
  }

  /** Stamps are taken before the files are read, so that a change during the reading is noticed later. */
  async read<T>(sources: readonly ChosenFile[], reading: () => Promise<T>): Promise<T> {
    const paths = sources.flatMap((source) => ('path' in source ? [source.path] : []));
    paths.forEach((path) => this.check(path));
    const stamps = await Promise.all(paths.map(stampOf));
    const result = await reading();
    paths.forEach((path, k) => {
      this.stamps.set(path, stamps[k]);
      this.inputs.add(path);
    });
    this.lastRead = paths;
    return result;
  }

  async findMap(name: string): Promise<string | null> {
    const path = await findMap(name, this.documentPath, this.preferences.values.maps);
    return path && this.grant([path])[0];
  }

  async readMap<T>(path: string, reading: () => Promise<T>): Promise<T> {
    this.check(path);
    const result = await reading();
    this.preferences.set({
      maps: [...new Set([path, ...this.preferences.values.maps])].slice(0, REMEMBERED_MAPS),
    });
    return result;
  }

  /** Called when an import is accepted. A single imported file joins the recent files. */
  imported(): void {
    if (this.lastRead.length === 1) this.onUsed(this.lastRead[0]);
  }

  noteUpdate(): readonly string[] {
    // Pasted text has no path and cannot be read again, so the earlier files stay remembered.
    if (this.lastRead.length > 0) this.updatedFrom = this.lastRead;
    this.rememberUpdate();
    return this.lastUpdate();
  }

  lastUpdate(): readonly string[] {
    return this.grant(this.updatedFrom);
  }

  private rememberUpdate(): void {
    const { documentPath: document, updatedFrom } = this;
    if (document === null || updatedFrom.length === 0) return;
    const others = this.preferences.values.updatedFrom.filter((each) => each.document !== document);
    this.preferences.set({
      updatedFrom: [{ document, files: [...updatedFrom] }, ...others].slice(0, REMEMBERED_DOCUMENTS),
    });
  }

  async begin(copy: WorkingCopy): Promise<void> {
    const { path } = copy;
    if (path !== null) this.check(path);
    // When the planner thread is replaced, `begin` is called again with the same unsaved work, whose inputs
    // still hold.
    if (!copy.unsaved) this.inputs = new Set(this.lastRead);
    if (!copy.unsaved || path !== this.documentPath) {
      this.documentStamp = path === null ? null : (this.stamps.get(path) ?? null);
      this.updatedFrom =
        this.preferences.values.updatedFrom.find(({ document }) => document === path)?.files ?? [];
    }
    this.documentPath = path;
    await this.planner.call('begin', copy, { stamp: this.documentStamp, inputs: [...this.inputs] });
    if (path !== null) this.onUsed(path);
  }

  async recover(): Promise<{ copy: WorkingCopy; warning: string | null }> {
    const { work, warning } = await this.planner.call('recover');
    const { problem, path, stamp, inputs } = work;
    this.inputs = new Set(inputs);
    if (path !== null) this.stamps.set(this.grant([path])[0], stamp);
    return { copy: { problem, path, unsaved: true }, warning };
  }

  async save(name: string, askWhere: boolean): Promise<string | null> {
    let path = askWhere ? null : this.documentPath;
    const stamp = path === null ? null : await stampOf(path);
    if (path !== null && stamp !== null && stamp !== this.documentStamp) {
      const answers = {
        elsewhere: say('save.elsewhere'),
        overwrite: say('save.overwrite'),
        cancel: say('desktop.cancel'),
      };
      const answer = await this.dialogs.ask(
        say('save.changedOnDisk', { name: basename(path) }),
        say('save.changedOnDiskDetail'),
        answers,
      );
      if (answer === 'cancel') return null;
      if (answer === 'elsewhere') path = null;
    }
    path ??= await this.dialogs.chooseTarget(name, 'soonest');
    if (path === null) return null;
    const saved = await this.planner.call('saveTo', path);
    this.documentStamp = saved.stamp;
    this.documentPath = path;
    this.stamps.set(path, this.documentStamp);
    this.rememberUpdate();
    this.onUsed(this.grant([path])[0]);
    // The notice goes in a dialog, as the window may be about to close.
    if (saved.copy !== null) {
      await this.dialogs.tell(
        say('save.newFormat', { name: basename(path) }),
        say('save.oldFileKept', { copy: basename(saved.copy) }),
      );
    }
    return path;
  }

  async export(
    name: string,
    options: ExportOptions,
    roads?: RoadPicture,
  ): Promise<{ path: string; warnings: readonly string[] } | null> {
    const path = await this.dialogs.chooseTarget(name, options.format);
    if (path === null) return null;
    await refuseOverwritingInput(path, [...this.inputs, ...this.preferences.values.maps]);
    return { path, warnings: await this.planner.call('exportTo', path, options, roads) };
  }

  async exportEach(
    names: readonly string[],
    options: ExportOptions,
    roads?: RoadPicture,
  ): Promise<{ path: string; warnings: readonly string[] } | null> {
    const paths = await this.dialogs.chooseTargets(names, options.format);
    if (!paths?.length) return null;
    for (const path of paths)
      await refuseOverwritingInput(path, [...this.inputs, ...this.preferences.values.maps]);
    return {
      path: dirname(paths[0]),
      warnings: await this.planner.call('exportEachTo', paths, options, roads),
    };
  }
}
