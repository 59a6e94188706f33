import { checkPlan } from '@main/checker/check-plan';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { harbourProblem, problemOf } from '../../support/problems';

test.each([
  ['a load too large', (plan) => plan.shipments[0].quantity++],
  ['a lost shipment', (plan) => plan.shipments.pop()],
  ['a doubled shipment', (plan) => plan.shipments.push(plan.shipments[0])],
  ['a false arrival', (plan) => plan.shipments[0].arrival--],
  ['an absent route', (plan) => Object.assign(plan.shipments[0], { from: 1, to: 3 })],
  ['a false completion time', (plan) => plan.completionTime--],
  ['a false status', (plan) => (plan.status = 'short')],
  ['no proof', (plan) => (plan.proof = null)],
  ['a proof about other consumers', (plan) => (plan.proof.consumers = [0])],
  ['a false figure in the proof', (plan) => plan.proof.deliverable--],
  ['a commitment that is none', (plan) => (plan.proof = { kind: 'commitment', from: 0, to: 2, quantity: 1 })],
])('catches %s', (_, spoil) => {
  const plan = makePlan(harbourProblem());
  spoil(plan);
  expect(() => checkPlan(harbourProblem(), plan)).toThrow(/failed its check/);
});

const single = { supply: [5, 5], demand: [5], time: [9, null] };

test.each([
  ['is not the fastest', single, { time: [9, 2] }],
  ['could deliver more', { ...single, supply: [2, 5] }, { time: [9, 20] }],
  ['passes a max', single, { max: [4, null] }],
  ['breaks a commitment', single, { time: [9, 9], min: [null, 1] }],
  ['is late', single, { due: [8] }],
])('catches a plan that %s', (_, fields, change) => {
  const plan = makePlan(problemOf(fields));
  expect(() => checkPlan(problemOf({ ...fields, ...change }), plan)).toThrow(/failed its check/);
});
