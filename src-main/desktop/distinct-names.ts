import { safeFileName } from '../documents/file-name';

/** Safe file names, no two of which are the same file on a system that ignores case or composes accents. */
export function distinctFileNames(titles: readonly string[]): string[] {
  const taken = new Set<string>();
  const keyOf = (name: string): string => name.normalize().toUpperCase();
  return titles.map((title) => {
    const safe = safeFileName(title);
    let name = safe;
    for (let copy = 2; taken.has(keyOf(name)); copy++) name = `${safe} (${copy})`;
    taken.add(keyOf(name));
    return name;
  });
}
