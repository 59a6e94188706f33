import { readSheets } from '@main/import/sheets/read-sheets';
import { interpretUpdate } from '@main/import/update/import-update';
import { applyEdits } from '@shared/problem/edits';
import { layOver } from '@shared/update/lay-over';
import { NO_DECISIONS, openTableOf } from '@shared/update/update';
import { lines, textFile } from './importing';

/** Reads text or a file against the problem. */
export async function readUpdate(problem, file, { overrides = {}, purpose = 'update' } = {}) {
  const source = typeof file === 'string' ? textFile(lines(file), 'orders.csv') : file;
  const sheets = await readSheets([source], overrides, () => undefined);
  return interpretUpdate(sheets, openTableOf(problem, purpose), overrides);
}

/** Changes the problem in place. `consumers` says what unknown names mean, by their keys. */
export async function update(
  problem,
  file,
  { unlisted = 'zero', consumers = {}, products = {}, ...options } = {},
) {
  const imported = await readUpdate(problem, file, options);
  if (!imported.update) throw new Error(JSON.stringify([file, imported.question, imported.faults]));
  const names = {
    ...NO_DECISIONS.names,
    consumers: new Map(Object.entries(consumers)),
    products: new Map(Object.entries(products)),
  };
  const outcome = layOver(problem, imported.update, { unlisted, names });
  return { imported, outcome, undo: applyEdits(problem, outcome.edits) };
}
