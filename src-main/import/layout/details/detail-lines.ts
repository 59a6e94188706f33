/** The rows and columns that hold details, by their headings or by the user's word. */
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
  /** Whether `lines` are columns, and `places` rows. */
  readonly inColumns: boolean;
  readonly lines: readonly DetailLine[];
  readonly places: readonly number[];
  /** The line of names. With none, the places are the side's own, in order. */
  readonly names?: number;
  /** In a list of routes, the column of the other end's names. */
  readonly otherEnd?: number;
  /** A name may be of the other side, as in a chart of all places. */
  readonly mayMixSides: boolean;
}

export const detailOf = ({ part }: DetailLine): Detail => (isDetail(part) ? part : 'address');

export const cellsOfLine = ({ inColumns, places }: Details, { position }: DetailLine): Lines =>
  inColumns ? { rows: places, columns: [position] } : { rows: [position], columns: places };

/** The block's marked lines, and those of the `spare` ones that are headed as details. */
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

/** A marked line is no part of any block. It belongs to the nearest of those that stand side by side. */
function markedLines(
  block: Block,
  inColumns: boolean,
  blocks: readonly Block[],
  scope: Scope,
): Map<number, Detail> {
  const [across, along] = inColumns
    ? ([
        ['left', 'right'],
        ['top', 'bottom'],
      ] as const)
    : ([
        ['top', 'bottom'],
        ['left', 'right'],
      ] as const);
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
