import { nameKey } from '@shared/problem/names';
import { cellAt, textOf, type Cell, type Sheet } from '../../sheets/sheet';
import type { Line } from '../table';
import { SAMPLED_ROWS } from './list-draft';

/** Up to this share of the rows may disagree. They are probably typos, which are reported later. */
const TYPO_SHARE = 1 / 3;

/** Whether each name always has the same value, as when a list of routes repeats a supplier's supply on each row. */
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
