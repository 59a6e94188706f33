/**
 * Finds a document's map. A document stores only the map's file name, because the document may come from
 * another computer.
 */
import { basename, dirname, join } from 'node:path';
import { stampOf } from './files';

/** Looks among the maps that the user has `chosen` before (latest first), and then beside the document. */
export async function findMap(
  name: string,
  documentPath: string | null,
  chosen: readonly string[] = [],
): Promise<string | null> {
  if (/[\\/]/.test(name)) return null;
  const beside = documentPath === null ? [] : [join(dirname(documentPath), name)];
  for (const path of [...chosen.filter((each) => basename(each) === name), ...beside])
    if ((await stampOf(path)) !== null) return path;
  return null;
}
