/** The steps of a document's history, and how many of them are kept. */
import type { Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';

export interface UndoStep {
  /** The edits that take the document back to `version`. */
  readonly edits: readonly Edit[];
  readonly version: number;
  /** How often the schedule had been handed out when the step was made. */
  readonly handOuts?: number;
}

/** Old steps are forgotten once the history holds this many numbers. */
const LARGEST_HISTORY = 60_000_000;
/** A vehicle's day of thirty stops, with the objects that hold them. */
const NUMBERS_IN_A_DAY = 1000;

export function shiftsPositions({ products }: Problem, edit: Edit): boolean {
  if (edit.kind !== 'products') return edit.kind === 'arrange';
  return (
    edit.order.length !== products.length ||
    edit.order.some((entry, position) => typeof entry === 'number' && entry !== position)
  );
}

const numbersHeldBy = (problem: Problem): number =>
  [problem, ...problem.products]
    .flatMap(({ values }) => Object.values(values))
    .reduce((sum, values) => sum + (values?.length ?? 0), 0);

/** About how many numbers an edit keeps in memory. */
function sizeOf(edit: Edit): number {
  if (edit.kind === 'cells') return edit.values.length;
  if (edit.kind === 'replace') return numbersHeldBy(edit.problem);
  if (edit.kind === 'roadMatrix')
    return 2 * ((edit.roadMatrix?.tenths.length ?? 0) + (edit.roadMatrix?.onward?.tenths.length ?? 0));
  if (edit.kind === 'schedule') return NUMBERS_IN_A_DAY * (edit.schedule?.vehicles.length ?? 0);
  if (edit.kind === 'chart') return (edit.chart?.size ?? 1) ** 2;
  return 1;
}

/** Drops the oldest steps of a history that has outgrown `LARGEST_HISTORY`. */
export function withinBudget(steps: UndoStep[]): UndoStep[] {
  let size = 0;
  for (let k = steps.length - 1; k > 0; k--) {
    for (const edit of steps[k].edits) size += sizeOf(edit);
    if (size > LARGEST_HISTORY) return steps.slice(k);
  }
  return steps;
}
