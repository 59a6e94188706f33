/**
 * The effect of the latest closure, slowing or reopening of a road, which is shown until the next change of
 * another kind.
 */
import type { AllDeliveries } from '@shared/plan/plan';
import { sentences } from '@shared/plan/wording';
import type { RoadMatrix } from '@shared/problem/roads';
import { sayPlanChanged, sayRoutesChanged } from '@shared/roads/change-cost';
import { roadsKey, roadsOf, vehicleKey } from '@shared/roads/matrix';
import { doc } from './document.svelte';
import { planning } from './planning.svelte';

class RoadCost {
  private before = $state.raw<{
    readonly roadMatrix: RoadMatrix;
    readonly plan: AllDeliveries | undefined;
  } | null>(null);
  private lastMatrix?: RoadMatrix;

  readonly sentence: string = $derived.by(() => {
    const { before } = this;
    const { problem } = doc;
    const after = planning.current?.result;
    return before && after
      ? sentences(
          before.plan && sayPlanChanged(problem, before.plan, after),
          sayRoutesChanged(problem, before.roadMatrix),
        )
      : '';
  });

  constructor() {
    doc.watch((scope, edits) => {
      const roadMatrix = this.lastMatrix;
      const roads = roadsOf(doc.problem);
      this.lastMatrix = doc.problem.roadMatrix;
      if (edits.length > 0 && edits.every(({ kind }) => kind === 'roadMatrix')) return;
      const onlyStretchesChanged =
        roadMatrix &&
        roads &&
        vehicleKey(roads) === vehicleKey(roadMatrix.roads) &&
        roads.map === roadMatrix.roads.map &&
        roadsKey(roads) !== roadsKey(roadMatrix.roads);
      this.before =
        scope === 'values' && onlyStretchesChanged ? { roadMatrix, plan: planning.answer?.result } : null;
    });
  }
}

export const roadCost = new RoadCost();
