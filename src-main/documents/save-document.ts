/** Saving. A file in an older or an unknown format is copied first, as the release that wrote it may not open ours. */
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
/** As Soonest writes it. This spares reading a large file whole at every save. */
const USUAL_HEAD = /^\s*\{\s*"format":\s*"soonest",\s*"version":\s*(\d+),/;

/** Returns the path of the copy, if one was kept. */
export async function saveDocument(path: string, problem: Problem): Promise<string | null> {
  const text = writeDocument(problem);
  const copy = await keepOtherFormat(path, versionFor(problem)).catch((error: unknown) => {
    throw new Refusal(say('save.noCopy', { path, detail: messageOf(error) }));
  });
  try {
    await writeAtomically(path, text);
  } catch (error) {
    // The old file is still there, and each new try would leave one more copy.
    if (copy !== null) await patiently(() => rm(copy, { force: true })).catch(() => undefined);
    throw error;
  }
  return copy;
}

async function keepOtherFormat(path: string, written: number): Promise<string | null> {
  const version = await versionAt(path);
  const isKeptUp = version === null || (version >= written && version <= FORMAT_VERSION);
  return isKeptUp ? null : copyBeside(path, `format ${version}`);
}

/** Null if there is no document there. */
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
