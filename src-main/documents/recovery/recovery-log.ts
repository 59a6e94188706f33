/** Unsaved work, kept as a snapshot followed by the edits since. docs/reference/file-format.md describes the file. */
import { closeSync, existsSync, fdatasync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { messageOf, Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { SavedView } from '@shared/problem/saved-view';
import { copyBeside, moveBeside } from '../copies';
import { writeAtomically } from '../files';
import { patiently, PATIENCE_MS } from '../patience';
import { FIRST_LINE, frame, framedRecords, LOG_VERSION, versionOf } from './frames';
import { entryRecord, replay, viewRecord, workRecord, type LogEntry, type Work } from './records';
import { fromVersion1 } from './version-1';
import { fromVersion2 } from './version-2';

export interface Recovered {
  readonly work: Work;
  /** Set if the end of the log could not be read. */
  readonly warning: string | null;
}

const LONGEST_LOG_BYTES = 16_000_000;
const FLUSH_MS = 1000;
const ASIDE = 'set aside';

function recordsIn(log: Buffer, version: number): Iterable<unknown> {
  if (version === LOG_VERSION) return framedRecords(log);
  return fromVersion2(version === 1 ? fromVersion1(log) : framedRecords(log));
}

export class RecoveryLog {
  private file: number | null = null;
  private logged = 0;
  private flushing?: NodeJS.Timeout;
  /**
   * True if the file at `path` could be neither read nor set aside. That file must be moved before a new log
   * is written.
   */
  private isPathBlocked = false;
  /**
   * How long to retry a held file. Zero after a failure, because a file that stays held would delay the plan
   * at every edit.
   */
  private patienceMs = PATIENCE_MS;

  constructor(private readonly path: string) {}

  /**
   * Logs an entry, or a new snapshot. `work` must already include the entry's edits, unless the entry is a
   * draft.
   */
  async keep(work: Work, entry?: LogEntry): Promise<void> {
    const startsAnew =
      this.file === null ||
      !entry ||
      this.logged > LONGEST_LOG_BYTES ||
      entry.edits.some(({ kind }) => kind === 'replace');
    try {
      if (startsAnew) await this.snapshot(work);
      if (entry && (entry.isDraft || !startsAnew)) this.append(entryRecord(entry));
      this.patienceMs = PATIENCE_MS;
    } catch (error) {
      // The log now lacks an edit, so it is closed, and the next edit starts a new snapshot.
      this.close();
      this.patienceMs = 0;
      throw error;
    }
  }

  /** Logs the view, but only if a log is already open: a changed view alone is not unsaved work. */
  keepView(view: SavedView): void {
    try {
      this.append(viewRecord(view));
    } catch {
      // The log may end in half a record. The next edit starts it again, and warns if that fails too.
      this.close();
    }
  }

  async discard(): Promise<void> {
    await this.closeAndFreePath();
    await patiently(() => rm(this.path, { force: true }));
  }

  /**
   * Discards a log that the user does not want to recover. A log that cannot be read whole is set aside, so
   * only work that could have been offered is deleted.
   */
  async decline(): Promise<string | null> {
    if (!existsSync(this.path)) return null;
    const { warning } = await this.read();
    await this.discard();
    return warning;
  }

  /**
   * Reads the log. If it cannot be read whole, it is kept under another name, which the refusal or the
   * warning gives.
   */
  async read(): Promise<Recovered> {
    if (!existsSync(this.path)) throw new Refusal(say('recovery.nothing'));
    const bytes = await patiently(() => readFile(this.path)).catch(() => this.refuse('unreadable'));
    const version = versionOf(bytes);
    if (version > LOG_VERSION) return this.refuse('newer');
    const { work, isWhole } = replay(recordsIn(bytes, version));
    if (!work) return this.refuse('damaged');
    if (isWhole) return { work, warning: null };
    const whereabouts = await this.setAside(copyBeside);
    return { work, warning: say('recovery.partial', { whereabouts }) };
  }

  private async refuse(cause: 'unreadable' | 'newer' | 'damaged'): Promise<never> {
    throw new Refusal(say('recovery.failed', { cause, whereabouts: await this.setAside(moveBeside) }));
  }

  /** Copies or moves the log aside, and returns a sentence that says where the file is. */
  private async setAside(keep: typeof moveBeside): Promise<string> {
    try {
      return say('recovery.setAside', { path: await keep(this.path, ASIDE) });
    } catch (error) {
      this.isPathBlocked = true;
      return say('recovery.leftInPlace', { path: this.path, detail: messageOf(error) });
    }
  }

  private async closeAndFreePath(): Promise<void> {
    this.close();
    if (this.isPathBlocked && existsSync(this.path)) await moveBeside(this.path, ASIDE);
    this.isPathBlocked = false;
  }

  private async snapshot(work: Work): Promise<void> {
    const bytes = Buffer.concat([FIRST_LINE, frame(workRecord(work))]);
    await this.closeAndFreePath();
    mkdirSync(dirname(this.path), { recursive: true });
    await writeAtomically(this.path, bytes, this.patienceMs);
    this.file = await patiently(() => openSync(this.path, 'a'), this.patienceMs);
    this.logged = 0;
  }

  private append(record: object): void {
    const { file } = this;
    if (file === null) return;
    const bytes = frame(record);
    writeFileSync(file, bytes);
    this.logged += bytes.length;
    // The write already survives a crash of the program. The delayed flush protects against a power cut.
    this.flushing ??= setTimeout(() => {
      fdatasync(file, () => {
        this.flushing = undefined;
      });
    }, FLUSH_MS).unref();
  }

  private close(): void {
    clearTimeout(this.flushing);
    if (this.file !== null) closeSync(this.file);
    this.flushing = undefined;
    this.file = null;
  }
}
