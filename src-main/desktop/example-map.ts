import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import dataUrl from '../../examples/alder-valley.osm.pbf?inline';
import { writeAtomically } from '../documents/files';

/**
 * Writes the example's extract into `folder`. The router needs a real file, and a thread cannot open the files
 * inside a packaged app.
 */
export async function writeExampleMap(folder: string): Promise<string> {
  const path = join(folder, 'alder-valley.osm.pbf');
  const bytes = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  await mkdir(folder, { recursive: true });
  const existing = await readFile(path).catch(() => null);
  if (!existing?.equals(bytes)) await writeAtomically(path, bytes);
  return path;
}
