/** Tells a pasted update, which is matched to the places by name, from plain cells, which land at the cursor. */
import { SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { writtenKey } from '@shared/problem/names';
import { openTableOf } from '@shared/update/update';
import type { PastedTexts, GridPosition } from '../grid/sheet';

const SAMPLED_ROWS = 50;
const WIDEST_LIST = 40;

/** Names that would land in the sheet's own column of names are plain cells, unless they come with a heading. */
export function looksLikeUpdate(problem: Problem, block: PastedTexts, at: GridPosition): boolean {
  // Lines of CSV come as one column.
  const rows = block.slice(0, SAMPLED_ROWS).map((row) => (row.length === 1 ? row[0].split(/[;,]/) : row));
  if (
    rows[0].length > WIDEST_LIST ||
    !rows.some((row) => row.length > 1 && row.some((text) => /^\s*\d/.test(text)))
  )
    return false;
  const { names } = openTableOf(problem, 'update');
  const known = new Set(SIDES.flatMap((side) => names[side].map(writtenKey)));
  const isKnown = (text = ''): boolean => /\p{L}/u.test(text) && known.has(writtenKey(text));
  const hasHeader =
    rows.length > 1 && rows[0].every((text) => /\p{L}/u.test(text) && !/^\s*\d/.test(text) && !isKnown(text));
  const body = rows.slice(Number(hasHeader));
  const nameColumns = [...body[0].keys()].filter(
    (column) => body.filter((row) => isKnown(row[column])).length * 2 >= body.length,
  );
  return (
    nameColumns.length > 0 &&
    (hasHeader || block[0].length === 1 || nameColumns.some((column) => at.column + column > 0 && at.row > 0))
  );
}
