import { checkPlan } from '@main/checker/check-plan';
import { makePlan } from '@main/planner/make-plan';
import { describe, expect, test } from 'vitest';
import { inLanguage } from '@shared/messages/say';
import { harbourProblem, prioritisedProblem, problemOf } from '../../support/problems';
import { range } from '../../support/random';

/** Spoils the only product's part, and has the whole agree with the part, so that only the part's checks can object. */
function spoilt(plan, spoil) {
  const [part] = plan.products;
  spoil(part);
  const { status, completionTime, shipments, proof } = part;
  return { ...plan, status, completionTime, shipments, proof };
}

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
  [
    'a commitment that is none',
    (plan) => (plan.proof = { kind: 'commitment', from: 0, to: 2, quantity: 1, product: 0 }),
  ],
])('catches %s', (_, spoil) => {
  const plan = spoilt(makePlan(harbourProblem()), spoil);
  expect(() => checkPlan(harbourProblem(), plan)).toThrow(/failed its check/);
});

test('a failed check is told in the language', () => {
  const plan = spoilt(makePlan(harbourProblem()), (part) => (part.proof = null));
  expect(() => inLanguage('uk', () => checkPlan(harbourProblem(), plan))).toThrow(
    /^План не пройшов перевірки/,
  );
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

describe('priorities', () => {
  const far = { supply: [10], demand: [10, 10], time: [1, 9], priority: [2, 1] };
  // C2 can have more only if S1 turns from C1 to it, and S2 from C3 to C1.
  const chain = { supply: [5, 5], demand: [5, 5, 5], time: [1, 9, null, 1, null, 1], priority: [1, 2, 3] };

  test.each([
    ['ignores them', far, undefined],
    ['has them the wrong way round', far, [1, 2]],
    ['could serve one better by a chain of changes', chain, [1, 3, 2]],
  ])('catches a plan that %s, whatever it claims', (_, fields, priority) => {
    const plan = makePlan(problemOf({ ...fields, priority }));
    const problem = problemOf(fields);
    expect(() => checkPlan(problem, plan)).toThrow(/priorit/);
    const rows = fields.supply.length;
    const places = range(rows + fields.demand.length);
    for (const code of range(4 ** places.length)) {
      const claims = places.map((place) => [1, 2, 3, Infinity][(code >> (2 * place)) & 3]);
      plan.products[0].claims = { suppliers: claims.slice(0, rows), consumers: claims.slice(rows) };
      expect(() => checkPlan(problem, plan)).toThrow(/priorit/);
    }
  });

  test('catches a claim on stock that is left over', () => {
    const problem = problemOf({ ...far, supply: [10, 3], time: [1, 9, null, null] });
    const plan = makePlan(problem);
    plan.products[0].claims.suppliers[1] = 1;
    expect(() => checkPlan(problem, plan)).toThrow(/is left over/);
  });

  test('catches every plan for other priorities that gives one of these less', () => {
    let caught = 0;
    for (const seed of range(300)) {
      const problem = prioritisedProblem(seed, { decimals: false });
      const { priority } = problem.values;
      const other = makePlan({
        ...problem,
        values: { ...problem.values, priority: priority.slice().reverse() },
      });
      const served = ({ shipments }) =>
        shipments.reduce(
          (sums, { to, quantity }) => ((sums[priority[to] || 0] += quantity), sums),
          Array(51).fill(0),
        );
      if (String(served(other)) === String(served(makePlan(problem)))) continue;
      expect(() => checkPlan(problem, other), `seed ${seed}`).toThrow(/priorit/);
      caught++;
    }
    expect(caught).toBeGreaterThan(50);
  });

  test.each([
    ['is said to be about all consumers', (proof) => (proof.first = null)],
    ['takes in a lower priority', (proof) => (proof.first.upTo = 2)],
    ['overstates what the priority gets', (proof) => proof.first.delivered++],
    ['has a false figure', (proof) => proof.deliverable++],
    ['is about another consumer', (proof) => (proof.consumers = [0])],
  ])('catches a proof that %s', (_, spoil) => {
    const plan = makePlan(problemOf(far));
    spoil(plan.proof);
    expect(() => checkPlan(problemOf(far), plan)).toThrow(/failed its check/);
  });

  test('catches a plan that could serve the same priorities sooner', () => {
    const fields = { ...far, supply: [10, 10], demand: [20, 10], time: [1, 9, 1, 12] };
    const faster = problemOf({ ...fields, time: [1, 9, 1, 2] });
    expect(() => checkPlan(faster, makePlan(problemOf(fields)))).toThrow(/gets round the cut/);
  });
});
