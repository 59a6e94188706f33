/** Copies or moves a file to a second name in the same folder, without ever replacing another file. */
import { lstat, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { inheritAccess } from './files';
import { patiently } from './patience';

/** The first unused name beside `path`: "Week 12 (format 1).soonest", then "Week 12 (format 1) 2.soonest". */
async function freePathBeside(path: string, label: string): Promise<string> {
  const { dir, name, ext } = parse(path);
  for (let count = 1; ; count++) {
    const candidate = join(dir, `${name} (${label})${count > 1 ? ` ${count}` : ''}${ext}`);
    if (!(await lstat(candidate).catch(() => null))) return candidate;
  }
}

/** Copies the file, flushes the copy to the disk, and returns the copy's path. */
export async function copyBeside(path: string, label: string): Promise<string> {
  const [bytes, stats] = await Promise.all([patiently(() => readFile(path)), stat(path)]);
  const copy = await freePathBeside(path, label);
  const file = await open(copy, 'wx', stats.mode);
  try {
    await inheritAccess(file, stats);
    await file.writeFile(bytes);
    await file.sync();
    await file.close();
  } catch (error) {
    await file.close();
    await rm(copy, { force: true });
    throw error;
  }
  return copy;
}

export async function moveBeside(path: string, label: string): Promise<string> {
  const target = await freePathBeside(path, label);
  await patiently(() => rename(path, target));
  return target;
}
