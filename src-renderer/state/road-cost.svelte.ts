/** What the latest closure, slowing or reopening did. It is told until the next change of another kind. */
import type { Plan } from '@shared/plan/plan';
import { sentences } from '@shared/plan/wording';
import type { Survey } from '@shared/problem/roads';
import { sayPlanChanged, sayRoutesChanged } from '@shared/roads/change-cost';
import { roadsKey, roadsOf, vehicleKey } from '@shared/roads/survey';
import { doc } from './document.svelte';
import { planning } from './planning.svelte';

class RoadCost {
  private before = $state.raw<{ readonly survey: Survey; readonly plan: Plan | undefined } | null>(null);
  private lastSurvey?: Survey;

  readonly sentence: string = $derived.by(() => {
    const { before } = this;
    const { problem } = doc;
    const after = planning.current?.plan;
    return before && after
      ? sentences(
          before.plan && sayPlanChanged(problem, before.plan, after),
          sayRoutesChanged(problem, before.survey),
        )
      : '';
  });

  constructor() {
    doc.watch((extent, edits) => {
      const survey = this.lastSurvey;
      const roads = roadsOf(doc.problem);
      this.lastSurvey = doc.problem.survey;
      if (edits.length > 0 && edits.every(({ kind }) => kind === 'survey')) return;
      const isOfChanges =
        survey &&
        roads &&
        vehicleKey(roads) === vehicleKey(survey.roads) &&
        roads.map === survey.roads.map &&
        roadsKey(roads) !== roadsKey(survey.roads);
      this.before = extent === 'values' && isOfChanges ? { survey, plan: planning.answer?.plan } : null;
    });
  }
}

export const roadCost = new RoadCost();
