import { nameKey } from '@shared/problem/names';
import { cellAt, textOf, type Cell, type Sheet } from '../../sheets/sheet';
import type { Line } from '../table';
import { SAMPLED_ROWS } from './list-draft';

/** An odd one out, up to this share of the rows, is more likely a typo, which must then be reported. */
const TYPO_SHARE = 1 / 3;

/** Whether each name has one value, as a supply has when a list of routes repeats it. */
export function isFixedBy(sheet: Sheet, rows: readonly number[], names: Line, values: Line): boolean {
  const seen = new Map<string, Cell>();
  const filled = rows.slice(0, SAMPLED_ROWS).filter((row) => cellAt(sheet, row, values.position) !== '');
  const differing = filled.filter((row) => {
    const name = nameKey(textOf(cellAt(sheet, row, names.position)));
    const value = textOf(cellAt(sheet, row, values.position));
    if (!seen.has(name)) seen.set(name, value);
    return seen.get(name) !== value;
  });
  return differing.length <= filled.length * TYPO_SHARE;
}
