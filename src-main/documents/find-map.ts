/** Where a document's map may be. The document gives only a name, as it may come from anywhere. */
import { basename, dirname, join } from 'node:path';
import { stampOf } from './files';

/** Among the maps that the user has chosen before, the latest first, or else beside the document. */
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
