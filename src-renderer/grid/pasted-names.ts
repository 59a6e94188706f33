/**
 * Checks the place names in a paste. A place keeps its routes when it is renamed, so a name that is pasted
 * one row off would take another place's routes.
 */
import { isUnused } from '@shared/problem/faults';
import { isSide, type Side } from '@shared/problem/fields';
import { otherSide, type Problem } from '@shared/problem/problem';
import { placeName, writtenKey } from '@shared/problem/names';
import type { SheetCell } from './cells';

export class PastedNames {
  /** The first pasted name that belongs to one place and would land on another. */
  misplaced: string | null = null;
  /** How many places that had a name get a new one. */
  renamed = 0;
  private readonly keys: Partial<Record<Side, Set<string>>> = {};

  /** `problem` is the problem before the paste adds any places. */
  constructor(private readonly problem: Problem) {}

  note({ field: side, index, detail }: SheetCell, text: string): void {
    if (!isSide(side) || detail) return;
    const { problem } = this;
    const key = writtenKey(text);
    const isNew = index >= problem[side].length;
    if (!isNew && key === writtenKey(placeName(problem, side, index))) return;
    const hadName = !isNew && problem[side][index].name !== '';
    if (hadName) this.renamed++;
    // A town may be both a supplier and a consumer, so the other side's names are free for a nameless place.
    if (this.keysOf(side).has(key) || (hadName && this.keysOf(otherSide(side)).has(key)))
      this.misplaced ??= text.trim();
  }

  private keysOf(side: Side): Set<string> {
    const { problem } = this;
    this.keys[side] ??= new Set(
      problem[side].flatMap((_, index) =>
        isUnused(problem, side, index) ? [] : [writtenKey(placeName(problem, side, index))],
      ),
    );
    return this.keys[side];
  }
}
