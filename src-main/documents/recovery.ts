/**
 * Unsaved work, kept as a snapshot followed by the edits since. Each record is its length and then its
 * value, so a record that a crash cut short is simply not read.
 */
import { closeSync, fdatasync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { Refusal } from '@shared/errors';
import { applyEdits, type Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { writeAtomically } from './files';

export interface Origin {
  /** The file's stamp when it was opened or saved. */
  readonly stamp: string | null;
  /** The files that the problem was read from, which an export must not overwrite. */
  readonly inputs: readonly string[];
}

export interface Work extends Origin {
  readonly problem: Problem;
  readonly path: string | null;
}

/** A draft counts only while it is the last record. */
export type Entry = { readonly edits: readonly Edit[]; readonly isDraft: boolean };

const LENGTH_BYTES = 4;
const LONGEST_LOG_BYTES = 16_000_000;
const FLUSH_MS = 1000;

function record(value: Work | Entry): Buffer {
  const body = serialize(value);
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(body.length);
  return Buffer.concat([length, body]);
}

export class RecoveryLog {
  private file: number | null = null;
  private logged = 0;
  private flushing?: NodeJS.Timeout;

  constructor(private readonly path: string) {}

  /** `work` already has the entry's edits in it, unless they are a draft. */
  async keep(work: Work, entry?: Entry): Promise<void> {
    const startsAnew =
      this.file === null ||
      !entry ||
      this.logged > LONGEST_LOG_BYTES ||
      entry.edits.some(({ kind }) => kind === 'replace');
    try {
      if (startsAnew) await this.snapshot(work);
      if (entry && (entry.isDraft || !startsAnew)) this.append(entry);
    } catch (error) {
      // The log now lacks an edit, so the next one must start it again.
      this.close();
      throw error;
    }
  }

  async discard(): Promise<void> {
    this.close();
    await rm(this.path, { force: true });
  }

  async read(): Promise<Work> {
    const bytes = await readFile(this.path);
    const records: unknown[] = [];
    try {
      for (let at = 0; at < bytes.length;) {
        const end = at + LENGTH_BYTES + bytes.readUInt32LE(at);
        if (end > bytes.length) break;
        // A copy, so that no array is a view of the whole file.
        records.push(structuredClone(deserialize(bytes.subarray(at + LENGTH_BYTES, end))));
        at = end;
      }
    } catch {
      // What was read up to the damage still stands.
    }
    const [work, ...entries] = records as [Work | undefined, ...Entry[]];
    if (!work?.problem) throw new Refusal('The unsaved work could not be recovered: its file is damaged.');
    for (const entry of entries)
      if (!entry.isDraft || entry === entries.at(-1)) applyEdits(work.problem, entry.edits);
    return work;
  }

  private async snapshot(work: Work): Promise<void> {
    this.close();
    mkdirSync(dirname(this.path), { recursive: true });
    await writeAtomically(this.path, record(work));
    this.file = openSync(this.path, 'a');
    this.logged = 0;
  }

  private append(entry: Entry): void {
    const { file } = this;
    if (file === null) return;
    const bytes = record(entry);
    writeFileSync(file, bytes);
    this.logged += bytes.length;
    // The write already survives the program's death. This is for a power cut.
    this.flushing ??= setTimeout(() => fdatasync(file, () => (this.flushing = undefined)), FLUSH_MS).unref();
  }

  private close(): void {
    clearTimeout(this.flushing);
    if (this.file !== null) closeSync(this.file);
    this.flushing = undefined;
    this.file = null;
  }
}
