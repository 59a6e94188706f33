import { explainedProblem } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { currentPlanSentence, faultSentence, suggestedChange } from '@shared/plan/change-wording';
import { quantityOfProduct } from '@shared/plan/product-wording';
import { proofSentence } from '@shared/plan/proof-wording';
import { headlineWithShortfall, planFigures } from '@shared/plan/wording';
import { expect, test } from 'vitest';
import { harbourProblem, reliefProblem, withProducts } from '../../support/problems';

test('the proof is that of the products which sets the time, in its unit', () => {
  const problem = reliefProblem();
  const plan = makePlan(problem);
  const flour = explainedProblem(problem, 1);
  expect(proofSentence(problem, plan)).toBe(`Flour sets it: ${proofSentence(flour, makePlan(flour))}`);
  expect(proofSentence(problem, plan)).toContain('Harbour has 12.5 t to send.');
});

test('products that are switched off have no part', () => {
  const problem = reliefProblem();
  problem.products = problem.products.map((product, at) => ({ ...product, off: at === 0 }));
  expect(makePlan(problem).products[0]).toBeNull();
});

test('quantities are in their own units, and no figure adds them', () => {
  const problem = reliefProblem();
  expect([0, 1, 2].map((product) => quantityOfProduct(problem, 5, product))).toEqual([
    '5 pallets',
    '5 t',
    '5',
  ]);
  expect(planFigures(problem, makePlan(problem))).toEqual([]);
});

test.each([
  [1, '2 t of Flour'],
  [2, '2 t of Flour and 2 Tents'],
  [3, '3 products'],
])('the headline of a shortage of %i products says %s', (count, missing) => {
  const short = { supply: [1, null, null], demand: [3, null, null, null] };
  const products = Object.entries({ Flour: { ...short, unit: 't' }, Tents: short, Soap: short }).slice(
    0,
    count,
  );
  const problem = withProducts(harbourProblem(), { ...Object.fromEntries(products), Water: {} });
  expect(headlineWithShortfall(problem, makePlan(problem))).toBe(`Finishes in 2.5, but ${missing} short`);
});

test('suggestions, faults and the current plan name their products', () => {
  const problem = reliefProblem();
  const change = (more) => suggestedChange(problem, { field: 'supply', index: 2, value: 10, ...more });
  expect([change({ product: 1 }), change({ product: 2 }), change({ product: 0, field: 'max' })]).toEqual([
    '7 t more of Flour at Airfield',
    '10 more Blankets at Airfield',
    'Allow 10 pallets from North yard to Island (Water)',
  ]);
  expect(
    faultSentence(problem, { kind: 'overQuantity', side: 'suppliers', index: 2, load: 4, product: 1 }),
  ).toBe('Flour: Airfield sends 4, but its supply is 3.');
  const current = { faults: [], completionTime: null, delivered: 0 };
  expect(currentPlanSentence(problem, current, makePlan(problem))).toContain(
    'Flour: It delivers 0 t, and the new one 14.5.',
  );
});
