/**
 * Names and clears temporary files. The name holds the writer's computer and process, so that an abandoned
 * file can be told from a file in use.
 */
import { createHash, randomBytes } from 'node:crypto';
import { lstat, readdir, unlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { codeOf } from './patience';

const THIS_COMPUTER = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
/** A temporary file's name. The computer and the process are optional, because release 1.0 wrote neither. */
const NAME = /^\.soonest-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.tmp$/;

const STALE_AFTER_MS = {
  /**
   * Even a dead writer's file is kept for a minute, because two computers or containers may share a host name
   * and a folder.
   */
  writerGone: 60_000,
  writerUnknown: 7 * 24 * 3_600_000,
};

export const temporaryPathIn = (folder: string): string =>
  join(folder, `.soonest-${THIS_COMPUTER}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`);

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only tests whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** Deletes a folder's abandoned temporary files. Errors are ignored, because tidying must not stop a save. */
export async function clearStaleFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [isOurs, computer, pid] = NAME.exec(name) ?? [];
    const isLocal = computer === THIS_COMPUTER;
    if (!isOurs || (isLocal && isRunning(Number(pid)))) continue;
    const path = join(folder, name);
    const stats = await lstat(path).catch(() => null);
    const staleAfter = isLocal ? STALE_AFTER_MS.writerGone : STALE_AFTER_MS.writerUnknown;
    if (stats?.isFile() && Date.now() - stats.mtimeMs > staleAfter) await unlink(path).catch(() => undefined);
  }
}
