/** Reading and writing files, with errors that a dispatcher can act on. */
import { constants, type BigIntStats, type Stats } from 'node:fs';
import { access, open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { ChosenFile } from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { codeOf, patiently, PATIENCE_MS } from './patience';
import { clearStaleFiles, temporaryPathIn } from './temporary-files';

export interface FileBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The code and text of a system error, as values for a message that names the cause. */
export const causeOf = (error: unknown): { code: string; detail: string } => ({
  code: codeOf(error),
  detail: messageOf(error),
});

const statIfThere = (path: string): Promise<Stats | null> => stat(path).catch(() => null);

/** A saved document is JSON, and no spreadsheet starts with a brace and a quote. */
export const isDocument = (bytes: Uint8Array): boolean =>
  /^\s*\{\s*(?:"|$)/.test(new TextDecoder().decode(bytes.subarray(0, 64)));

function refuseLargeFile(name: string, size: number, head: Uint8Array): void {
  const limit = isDocument(head) ? LIMITS.documentBytes : LIMITS.fileBytes;
  if (size > limit)
    throw new Refusal(say('file.tooLarge', { name, megabytes: Math.ceil(size / 1e6), limit: limit / 1e6 }));
}

/**
 * Reads the files of one problem. They are told apart by name, so a second file with the same name is named
 * by its full path.
 */
export async function readFiles(sources: readonly ChosenFile[]): Promise<FileBytes[]> {
  const files: FileBytes[] = [];
  for (const source of sources) {
    const file = 'path' in source ? await readFileBytes(source.path) : source;
    refuseLargeFile(file.name, file.bytes.length, file.bytes);
    files.push(
      'path' in source && files.some(({ name }) => name === file.name)
        ? { ...file, name: source.path }
        : file,
    );
  }
  return files;
}

/**
 * Reads a file in as few calls as possible. Node's `readFile` waits for the event loop after every half
 * megabyte.
 */
async function readWhole(file: FileHandle, size: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafeSlow(size);
  let filled = 0;
  while (filled < size) {
    const { bytesRead } = await file.read(bytes, filled, size - filled, filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}

export async function readFileBytes(path: string): Promise<FileBytes> {
  const name = basename(path);
  try {
    const file = await patiently(() => open(path));
    try {
      const stats = await file.stat();
      if (stats.isFile())
        refuseLargeFile(name, stats.size, (await file.read(Buffer.alloc(64), 0, 64, 0)).buffer);
      else if (stats.isCharacterDevice()) throw new Refusal(say('file.isDevice', { path }));
      return {
        name,
        bytes: await (stats.isFile() && stats.size > 0 ? readWhole(file, stats.size) : file.readFile()),
      };
    } finally {
      await file.close();
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(say('file.notRead', { path, ...causeOf(error) }));
  }
}

/**
 * Gives a new file the owner and mode of the old file. Otherwise it would belong to its writer and lose what
 * the umask forbids, which would shut colleagues out. Only root may give a file away, and some drives have
 * neither owners nor modes, so each step may fail.
 */
export async function inheritAccess(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  const SAME_OWNER = -1;
  await file
    .chown(uid, gid)
    .catch(() => file.chown(SAME_OWNER, gid))
    .catch(() => undefined);
  await file.chmod(mode).catch(() => undefined);
}

/**
 * Writes beside the target and renames, so that the target is at all times the old file or the new one.
 * The usual libraries for this create a missing folder, which would hide a drive that has gone.
 */
export async function writeAtomically(
  path: string,
  content: Uint8Array | string,
  patienceMs = PATIENCE_MS,
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = temporaryPathIn(dirname(target));
  // Stale temporary files are cleared first, because they may be what fills the disk.
  await clearStaleFiles(dirname(target));
  try {
    const old = await statIfThere(target);
    if (old?.isDirectory()) throw new Refusal(say('file.notWritten', { path, code: 'EISDIR', detail: '' }));
    if (old && !old.isFile()) throw new Refusal(say('file.notPlain', { path }));
    // A rename would replace even a read-only file, so the permission is checked here.
    if (old) await access(target, constants.W_OK);
    const file = await open(temporary, 'wx', old?.mode);
    try {
      if (old) await inheritAccess(file, old);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await patiently(() => rename(temporary, target), patienceMs);
  } catch (error) {
    await patiently(() => rm(temporary, { force: true }), patienceMs).catch(() => undefined);
    throw error instanceof Refusal ? error : new Refusal(say('file.notWritten', { path, ...causeOf(error) }));
  }
}

/** Compares files by device and inode, so that a link or a difference in letter case cannot hide a match. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const identityOf = (path: string): Promise<BigIntStats | null> =>
    stat(path, { bigint: true }).catch(() => null);
  const [a, b] = await Promise.all([identityOf(first), identityOf(second)]);
  return a !== null && a.ino === b?.ino && a.dev === b.dev;
}

export async function refuseOverwritingInput(target: string, inputs: readonly string[]): Promise<void> {
  for (const input of inputs)
    if (await isSameFile(target, input)) throw new Refusal(say('file.isInput', { path: target }));
}

/**
 * A file's stamp: its size and modification time, which change whenever the file does. Null if there is no
 * file.
 */
export async function stampOf(path: string): Promise<string | null> {
  const stats = await statIfThere(path);
  return stats && `${stats.size} ${stats.mtimeMs}`;
}
