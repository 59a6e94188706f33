/** The files that the app is started with. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Linux desktops may name a file by its URL. A URL that gives no path is kept, so that the window reports it. */
function pathOf(argument: string): string {
  if (!/^file:\//i.test(argument)) return argument;
  try {
    return fileURLToPath(argument);
  } catch {
    return argument;
  }
}

/** A path that cannot be examined counts as a file, so that the window says why it cannot be read. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files among a command line's arguments. Folders are dropped, as an unpackaged app is passed its own. */
export function filesIn(argv: readonly string[], folder: string): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => resolve(folder, pathOf(argument)))
    .filter((path) => !isFolder(path));
}
