import { checkPlan } from '@main/checker/check-plan';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { reliefProblem } from '../../support/problems';

const [WATER, FLOUR, BLANKETS] = [0, 1, 2];

test.each([
  ['no parts', (plan) => (plan.products = []), /a part for each/],
  ['a lost part', (_, parts) => (parts[WATER] = null), /a part for each/],
  ['a lost shipment', (plan) => plan.shipments.pop(), /lists/],
  ['an added shipment', (plan) => plan.shipments.push(plan.shipments[0]), /lists/],
  ['a hidden shortage', (plan) => plan.unmet.pop(), /lists/],
  ['a false leftover', (plan) => (plan.leftover[0] = { ...plan.leftover[0], quantity: 1 }), /lists/],
  ['a load under another product', (plan) => (plan.shipments[0].product = FLOUR), /lists/],
  ['a load too large', (plan) => plan.shipments[0].quantity++, /loads add up/],
  ['noise in the sum', (plan) => (plan.delivered += 1e-12), /products add up/],
  ['a false total', (plan) => (plan.totalLoadTime += 0.001), /totals add up/],
  ['a false status', (plan) => (plan.status = 'complete'), /status/],
  ['a time too soon', (plan) => plan.completionTime--, /arrive by/],
  ['a time too late', (plan) => plan.completionTime++, /sets the time/],
  ['a part that hides its last arrival', (_, parts) => parts[WATER].completionTime--, /last arrival/],
  ['the wrong product named', (plan) => (plan.slowestProduct = WATER), /sets the time/],
  ['no product named', (plan) => (plan.slowestProduct = null), /names the product/],
  ['no proof', (plan, parts) => (plan.proof = parts[FLOUR].proof = null), /has a proof/],
  ['a proof of its own', (plan) => (plan.proof = { ...plan.proof, consumers: [0] }), /its proof/],
  ['a false figure in the proof', (plan) => plan.proof.deliverable++, /figures/],
  [
    'a proof for a product with time to spare',
    (plan, parts) => (parts[WATER].proof = plan.proof),
    /claims a proof/,
  ],
  ['a false ceiling in a part', (_, parts) => parts[BLANKETS].ceiling.deliverable++, /figures/],
  [
    'shares that nobody asked for',
    (_, parts) => (parts[BLANKETS].shares = [150, 50, 0, 0]),
    /shared shortage/,
  ],
])('catches %s', (_, spoil, claim) => {
  const plan = makePlan(reliefProblem());
  spoil(plan, plan.products);
  expect(() => checkPlan(reliefProblem(), plan)).toThrow(claim);
});

const setCell = (product, field, index, value) => (problem) => {
  const { listed: cells } = problem.products[product];
  cells[field] = new Map(cells[field]).set(index, value);
};

test.each([
  ['sends what a depot lacks', setCell(WATER, 'supply', 1, 0), /each supply/],
  ["passes one product's max", setCell(BLANKETS, 'max', 0, 1), /max/],
  ["breaks one product's commitment", setCell(WATER, 'min', 4, 1), /commitment/],
  ['has a product that is switched off', (problem) => (problem.products[WATER].off = true), /switched on/],
  ['ignores a priority', (problem) => (problem.values.priority = Float64Array.of(2, 1, 2, 2)), /priorit/],
])('catches a plan that %s', (_, change, claim) => {
  const problem = reliefProblem();
  const plan = makePlan(problem);
  change(problem);
  expect(() => checkPlan(problem, plan)).toThrow(claim);
});
