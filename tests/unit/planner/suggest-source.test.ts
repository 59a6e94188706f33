import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { suggestedChange } from '@shared/plan/change-wording';
import { suggestionEdits } from '@shared/plan/suggestion-edits';
import { applyEdits } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { hubProblem, mappedProblem } from '../../support/problems';

function twoGoods(problem) {
  const [supply, demand] = [problem.values.supply, problem.values.demand].map(
    (each) => new Map(each.entries()),
  );
  problem.values.supply = problem.values.demand = undefined;
  problem.goods = ['Flour', 'Oil'].map((name) => ({ name, unit: '', off: false, cells: { supply, demand } }));
  return problem;
}

test.each([
  ['leg', () => hubProblem(), /^The leg from Cross to Farm in .*, not 4 h/],
  ['leg', () => twoGoods(hubProblem()), /^The leg from/],
  [
    'handling',
    () => hubProblem({ hubs: [{ name: 'Cross', off: false, handling: 8 }] }),
    /^Handling at Cross/,
  ],
  ['speed', () => mappedProblem(), /^Driving at \d+ km\/h, not 50/],
  ['speed', () => twoGoods(mappedProblem()), /^Driving/],
])('a %s is offered, no estimate is, and each promise holds', (field, make, wording) => {
  const problem = make();
  const plan = makePlan(problem);
  const { found } = findSuggestions(problem, plan);
  expect(problem).toEqual(make());
  expect(found.map((each) => each.field)).not.toContain('time');
  const ofField = found.filter((each) => each.field === field);
  expect(ofField.map((each) => suggestedChange(problem, each))).toContainEqual(
    expect.stringMatching(wording),
  );
  for (const suggestion of found) {
    const changed = make();
    applyEdits(changed, suggestionEdits(changed, suggestion));
    expect(makePlan(changed).completionTime).toBe(suggestion.completionTime);
    expect(suggestion.completionTime).toBeLessThan(plan.completionTime);
  }
});
