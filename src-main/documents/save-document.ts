/**
 * Saves a document. An existing file in an older or unknown format is copied first, because the release that
 * wrote it may not open the new file.
 */
import { open, rm, stat } from 'node:fs/promises';
import { messageOf, Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { copyBeside } from './copies';
import { writeDocument } from './write-document';
import { isDocument, writeAtomically } from './files';
import { FORMAT_VERSION } from './migrations';
import { patiently } from './patience';
import { versionFor } from './versions';

const HEAD_BYTES = 128;
/**
 * The start of a document as Soonest writes it. Matching the start avoids reading a whole large file at every
 * save.
 */
const USUAL_HEAD = /^\s*\{\s*"format":\s*"soonest",\s*"version":\s*(\d+),/;

/** Saves the problem. Returns the path of the old file's copy, or null if no copy was needed. */
export async function saveDocument(path: string, problem: Problem): Promise<string | null> {
  const text = writeDocument(problem);
  const copy = await keepOtherFormat(path, versionFor(problem)).catch((error: unknown) => {
    throw new Refusal(say('save.noCopy', { path, detail: messageOf(error) }));
  });
  try {
    await writeAtomically(path, text);
  } catch (error) {
    // The copy is removed: the old file is still there, and each failed save would leave another copy.
    if (copy !== null) await patiently(() => rm(copy, { force: true })).catch(() => undefined);
    throw error;
  }
  return copy;
}

async function keepOtherFormat(path: string, written: number): Promise<string | null> {
  const version = await versionAt(path);
  const needsNoCopy = version === null || (version >= written && version <= FORMAT_VERSION);
  return needsNoCopy ? null : copyBeside(path, `format ${version}`);
}

/** The format version of the document at `path`. Null if there is no document there. */
async function versionAt(path: string): Promise<number | null> {
  if (!(await stat(path).catch(() => null))?.isFile()) return null;
  const file = await patiently(() => open(path));
  try {
    const { buffer: head } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    const usual = USUAL_HEAD.exec(head.toString());
    if (usual) return Number(usual[1]);
    return isDocument(head) ? versionIn(await file.readFile()) : null;
  } finally {
    await file.close();
  }
}

function versionIn(bytes: Uint8Array): number | null {
  try {
    const { format, version } = JSON.parse(new TextDecoder().decode(bytes));
    return format === 'soonest' && Number.isInteger(version) ? version : null;
  } catch {
    return null;
  }
}
