/** Finds the rows and columns that hold details, by their headings or by the user's overrides. */
import { sequence } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { isDetail, type Detail, type Side } from '@shared/problem/fields';
import type { Cell } from '../../sheets/sheet';
import type { Scope } from '../scope';
import { rangeOf, type Block, type Lines } from '../table';
import { detailHeadedBy, type DetailHeading } from './detail-headings';

export interface DetailLine extends DetailHeading {
  readonly position: number;
}

/** One side's details in one block. */
export interface Details {
  readonly block: Block;
  readonly side: Side;
  /** True if `lines` are columns and `places` are rows; false for the reverse. */
  readonly inColumns: boolean;
  readonly lines: readonly DetailLine[];
  readonly places: readonly number[];
  /** The line that holds the names. If absent, the places are matched to the side's places by order. */
  readonly names?: number;
  /** In a list of routes, the column of the other end's names. */
  readonly otherEnd?: number;
  /** Whether a name may belong to the other side, as in a chart of all places. */
  readonly mayMixSides: boolean;
}

export const detailOf = ({ part }: DetailLine): Detail => (isDetail(part) ? part : 'address');

export const cellsOfLine = ({ inColumns, places }: Details, { position }: DetailLine): Lines =>
  inColumns ? { rows: places, columns: [position] } : { rows: [position], columns: places };

/** Finds a block's lines of details: any that the scope marks, and any `spare` line with a detail's heading. */
export type LineFinder = (
  block: Block,
  inColumns: boolean,
  spare: readonly number[],
  titleOf: (line: number) => Cell,
) => DetailLine[];

export const lineFinder =
  (blocks: readonly Block[], scope: Scope): LineFinder =>
  (block, inColumns, spare, titleOf) => {
    const marked = markedLines(block, inColumns, blocks, scope);
    return [...new Set([...spare, ...marked.keys()])]
      .sort((a, b) => a - b)
      .flatMap((position) => {
        const heading = detailHeadedBy(titleOf(position));
        const role = marked.get(position);
        const line = heading && { ...heading, position };
        if (!role || (line && detailOf(line) === role)) return line ?? [];
        return { part: role, owner: heading?.owner, position };
      });
  };

/**
 * The lines that the scope marks as this block's details. Marked lines are left out of every block, so where
 * blocks stand side by side, a line goes to the nearest.
 */
function markedLines(
  block: Block,
  inColumns: boolean,
  blocks: readonly Block[],
  scope: Scope,
): Map<number, Detail> {
  const horizontal = ['left', 'right'] as const;
  const vertical = ['top', 'bottom'] as const;
  const across = inColumns ? horizontal : vertical;
  const along = inColumns ? vertical : horizontal;
  const gap = (a: Range, b: Range, [first, last]: readonly (keyof Range)[]): number =>
    Math.max(0, a[first] - b[last], b[first] - a[last]);
  const own = rangeOf(block);
  const marked = new Map<number, Detail>();
  for (const { range, role } of scope.detailsOn(block.sheet)) {
    const isOfRows =
      range.left !== range.right &&
      (range.top === range.bottom || (range.left <= own.left && range.right >= own.right));
    if (isOfRows === inColumns || gap(range, own, along) > 0) continue;
    const isNearer = (other: Block): boolean =>
      other.sheet === block.sheet &&
      gap(rangeOf(other), own, along) === 0 &&
      gap(rangeOf(other), range, across) < gap(own, range, across);
    const end = Math.min(range[across[1]], (inColumns ? block.sheet.width : block.sheet.rows.length) - 1);
    if (!blocks.some(isNearer)) for (const line of sequence(range[across[0]], end)) marked.set(line, role);
  }
  return marked;
}
