/** Adds places to the problem when a paste needs more than it has. */
import { refuseOversize } from '@shared/limits';
import { say } from '@shared/messages/say';
import { applyEdits, type Edit } from '@shared/problem/edits';
import { SIDES, type Side } from '@shared/problem/fields';
import { UNNAMED, type Problem } from '@shared/problem/problem';
import type { GrownSheet } from '../grid/sheet';

export const countsOf = ({ suppliers, consumers }: Problem): Record<Side, number> => ({
  suppliers: suppliers.length,
  consumers: consumers.length,
});

/** A copy of the problem with places added at the end, and the edits that add them. */
export function withPlacesAdded(
  problem: Problem,
  { suppliers = 0, consumers = 0 }: Partial<Record<Side, number>>,
): Omit<GrownSheet, 'layout'> {
  if (suppliers + consumers === 0) return { edits: [], problem, remark: '' };
  refuseOversize(problem.suppliers.length + suppliers, problem.consumers.length + consumers);
  const added = { suppliers, consumers };
  const sides = SIDES.filter((side) => added[side] > 0);
  const edits = sides.map((side): Edit => ({
    kind: 'arrange',
    side,
    order: [...problem[side].keys(), ...new Array(added[side]).fill(UNNAMED)],
  }));
  const copy = { ...problem, values: { ...problem.values }, bad: { ...problem.bad } };
  applyEdits(copy, edits);
  return {
    edits,
    problem: copy,
    remark:
      sides.length > 1
        ? say('sheet.addedBoth', added)
        : say(`sheet.added.${sides[0]}`, { count: added[sides[0]] }),
  };
}
