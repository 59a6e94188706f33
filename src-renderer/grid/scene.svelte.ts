import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { faultsByCell, type Scene } from './cell-look';
import { selection } from './selection.svelte';

class Stage {
  private readonly faults = $derived(faultsByCell(planning.faults?.list ?? []));
  /** All that decides how cells look. */
  readonly scene: Scene = $derived({
    problem: doc.problem,
    shape: selection.shape,
    answer: planning.answer,
    faults: this.faults,
  });
}

export const stage = new Stage();

/** The id of a cell's element. */
export const cellId = (row: number, column: number): string => `cell-${row}-${column}`;
