import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import dataUrl from '../../examples/alder-valley.osm.pbf?inline';
import { writeAtomically } from '../documents/files';

/** The router reads files, and a packaged app has none of its own that a thread can open. */
export async function writeExampleMap(folder: string): Promise<string> {
  const path = join(folder, 'alder-valley.osm.pbf');
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  await mkdir(folder, { recursive: true });
  if (!(await readFile(path).catch(() => null))?.equals(bytes)) await writeAtomically(path, bytes);
  return path;
}
