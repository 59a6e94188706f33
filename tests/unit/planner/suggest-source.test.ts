import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { suggestedChange } from '@shared/plan/change-wording';
import { suggestionEdits } from '@shared/plan/suggestion-edits';
import { applyEdits } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { hubProblem, mappedProblem, valuesOf, withProducts } from '../../support/problems';

function twoProducts(problem) {
  const { supply, demand } = valuesOf(problem);
  const quantities = { supply: [...supply], demand: [...demand] };
  return withProducts(problem, { Flour: quantities, Oil: quantities });
}

test.each([
  ['leg', () => hubProblem(), /^The leg from Cross to Farm in .*, not 4 h/],
  ['leg', () => twoProducts(hubProblem()), /^The leg from/],
  [
    'handling',
    () => hubProblem({ hubs: [{ name: 'Cross', off: false, handling: 8 }] }),
    /^Handling at Cross/,
  ],
  ['speed', () => mappedProblem(), /^Driving at \d+ km\/h, not 50/],
  ['speed', () => twoProducts(mappedProblem()), /^Driving/],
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
