import { instanceOf } from '@main/planner/instances';
import { makePlan } from '@main/planner/make-plan';
import { solveTime } from '@main/solver';
import { describe, expect, test } from 'vitest';
import { benchProblem, transposed } from '../../bench/cases';
import { longRun, seedsUpTo } from '../../support/long-runs';
import { arrivalTimes, fastestByOracle, Program } from '../../support/oracle';
import { totalOf } from '../../support/plans';
import { harbourProblem, paperProblem, problemOf, randomProblem, valuesOf } from '../../support/problems';
import { range, seeded } from '../../support/random';

const optimum = (plan) => [plan.delivered, plan.completionTime, totalOf(plan)];

function expectOracleAgrees(problem, seed) {
  const plan = makePlan(problem);
  const { delivered, completionTime, program } = fastestByOracle(problem);
  expect([plan.delivered, plan.completionTime], `seed ${seed}`).toEqual([delivered, completionTime]);
  expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
  return plan;
}

describe('known tables', () => {
  test("the paper's example", () => expect(optimum(makePlan(paperProblem()))).toEqual([145, 5, 605]));

  test('decimals and an absent route', () => {
    expect(optimum(makePlan(harbourProblem()))).toEqual([3020.5, 25.25, 28555.75]);
  });

  test('one route that takes no time', () => {
    const plan = makePlan(problemOf({ supply: [3], demand: [3], time: [0] }));
    expect(optimum(plan)).toEqual([3, 0, 0]);
    expect(plan.proof.deliverable).toBe(0);
  });

  test('0.1 + 0.2 balances 0.3, and is on time for 0.3', () => {
    const plan = makePlan(
      problemOf({ supply: [0.1, 0.2], ready: [0.1, 0.1], demand: [0.3], due: [0.3], time: [0.2, 0.2] }),
    );
    expect(plan).toMatchObject({
      status: 'complete',
      delivered: 0.3,
      completionTime: 0.3,
      totalLoadTime: 0.06,
      leftover: [],
    });
  });

  test('nothing to ship', () => {
    const plan = makePlan(problemOf({ supply: [5], demand: [5], time: [null] }));
    expect(plan).toMatchObject({ status: 'short', completionTime: null, proof: null, shipments: [] });
  });

  test('times from formulas keep all their digits', () => {
    const plan = makePlan(problemOf({ supply: [1, 1], demand: [1], time: [1 / 3, 0.3333334] }));
    expect(plan.completionTime).toBe(1 / 3);
  });

  test.each([
    ['stock', { supply: [1], demand: [2], time: [1] }],
    ['no-route', { supply: [9], demand: [2], time: [null] }],
    ['too-late', { supply: [9], demand: [2], time: [5], due: [4] }],
    ['out-of-reach', { supply: [1, 9], demand: [2], time: [1, null] }],
    ['route-limits', { supply: [9], demand: [2], time: [1], max: [1] }],
  ])('says why a consumer goes short: %s', (reason, fields) => {
    expect(makePlan(problemOf(fields)).unmet[0].reason).toBe(reason);
  });

  test.each([
    { supply: [2 ** 52, 2 ** 52], demand: [1], time: [1, 1] },
    { supply: [1e10, 0.000001], demand: [1], time: [1, 1] },
    { supply: [1e15], demand: [1e15], time: [100] },
    { supply: [1, 1], demand: [2], time: [0.001, 1e14] },
  ])('refuses what would pass 2^53: %j', (fields) => {
    expect(() => makePlan(problemOf(fields))).toThrow(/2\^53/);
  });

  test('where costs tie, the trips are the shortest', () => {
    const problem = paperProblem();
    problem.values.cost = problem.values.time.map(() => 4);
    expect(makePlan(problem)).toMatchObject({ totalCost: 580, totalLoadTime: 605 });
  });

  test('a commitment can set the time, and says so', () => {
    const plan = makePlan(problemOf({ supply: [5, 5], demand: [5], time: [1, 9], min: [null, 2] }));
    expect(plan.proof).toEqual({ kind: 'commitment', from: 1, to: 0, quantity: 2, product: 0 });
  });

  test('the proof counts stock that is committed elsewhere', () => {
    const fields = {
      supply: [60, 60],
      demand: [50, 30],
      time: [
        [1, 1],
        [5, 1],
      ],
      min: [
        [null, 30],
        [null, null],
      ],
    };
    const plan = makePlan(problemOf(fields));
    expect(plan.proof).toMatchObject({
      suppliers: [0],
      consumers: [0],
      committedElsewhere: 30,
      deliverable: 60,
    });
  });
});

describe('against HiGHS', () => {
  test('plain tables, whose proof is the minimum cut', () => {
    for (const seed of seedsUpTo(200)) {
      const problem = randomProblem(seed);
      const { proof, completionTime } = expectOracleAgrees(problem, seed);
      const sooner = arrivalTimes(problem).findLast((time) => time < completionTime) ?? -1;
      if (proof) expect(proof.deliverable).toBe(new Program(problem, sooner).deliverMost());
    }
  });

  test('ready and due times, costs, limits, commitments and places switched off', () => {
    for (const seed of seedsUpTo(300)) expectOracleAgrees(randomProblem(seed, { constraints: true }), seed);
  });

  test('tables wider than a bitset word and than the short list', () => {
    for (const seed of seedsUpTo(16))
      expectOracleAgrees(randomProblem(seed, { side: 70, constraints: seed % 2 === 1 }), seed);
  });
});

function bruteForce(problem) {
  const { suppliers, consumers } = problem;
  const values = valuesOf(problem);
  const [spare, wanted] = [[...values.supply], [...values.demand]];
  let best = [0, -1, 0];
  const visit = (cell, delivered, latest, total) => {
    if (cell === suppliers.length * consumers.length) {
      if ((best[0] - delivered || latest - best[1] || total - best[2]) < 0) best = [delivered, latest, total];
      return;
    }
    visit(cell + 1, delivered, latest, total);
    const [from, to, time] = [
      Math.floor(cell / consumers.length),
      cell % consumers.length,
      values.time?.[cell],
    ];
    for (let load = 1; time >= 0 && load <= Math.min(spare[from], wanted[to]); load++) {
      spare[from] -= load;
      wanted[to] -= load;
      visit(cell + 1, delivered + load, Math.max(latest, time), total + load * time);
      spare[from] += load;
      wanted[to] += load;
    }
  };
  visit(0, 0, -1, 0);
  return [best[0], best[0] > 0 ? best[1] : null, best[2]];
}

test('brute force agrees on tiny tables', () => {
  for (const seed of seedsUpTo(400)) {
    const problem = randomProblem(seed, { side: 3, most: 4, decimals: false });
    expect(optimum(makePlan(problem)), `seed ${seed}`).toEqual(bruteForce(problem));
  }
});

test('reordering, transposing and scaling keep the optimum', () => {
  for (const seed of seedsUpTo(150)) {
    const problem = randomProblem(seed, { side: 40, decimals: false });
    const { supply, demand, time } = valuesOf(problem);
    const at = (from, to) => time?.[from * demand.length + to] ?? null;
    const [rows, columns] = [supply, demand].map((side) => seeded(seed).shuffled(range(side.length)));
    const plan = makePlan(problem);
    const turned = problemOf({
      supply: columns.map((to) => demand[to] * 7),
      demand: rows.map((from) => supply[from] * 7),
      time: columns.map((to) => rows.map((from) => at(from, to) && at(from, to) * 3)),
    });
    const expected = [plan.delivered * 7, plan.completionTime && plan.completionTime * 3, totalOf(plan) * 21];
    expect(optimum(makePlan(turned)), `seed ${seed}`).toEqual(expected);
    expect(plan.shipments.every(({ quantity }) => Number.isInteger(quantity))).toBe(true);
    expect(makePlan(problem).shipments).toEqual(plan.shipments);
  }
});

test('a wholly degenerate table ends', () => {
  const ones = range(150).map(() => 1);
  expect(optimum(makePlan(problemOf({ supply: ones, demand: ones, time: ones.map(() => ones) })))).toEqual([
    150, 1, 150,
  ]);
});

// Short lists and estimated potentials only come into play on tables too large to bisect with HiGHS in a test.
// The checker proves the time there, so one linear program settles the total.
test.each(
  longRun([
    'uniform',
    'map',
    'remote',
    'i + j',
    'giants and dwarfs',
    'five times',
    'equal times',
    'sparse',
    'shortage',
    'surplus',
    'route limits',
    'costs',
  ]),
)('a table of 200 × 230 has the total that HiGHS finds: %s', (kind) => {
  const problem = benchProblem(kind, 200, 230, 3);
  const plan = makePlan(problem);
  const program = new Program(problem, plan.completionTime);
  program.require(
    program.terms(() => 1),
    '>=',
    plan.delivered,
  );
  expect(totalOf(plan)).toBe(program.leastTotal());
});

// The kernel reads a matrix of over 65,536 cells through a window of a few rows.
test.each([
  ['route limits', 40, 1700],
  ['costs', 1700, 40],
  ['remote', 7, 10_001],
])('a large table of %s, %i × %i, has the optimum of its transpose', (kind, rows, columns) => {
  const problem = benchProblem(kind, rows, columns, 2);
  expect(optimum(makePlan(problem))).toEqual(optimum(makePlan(transposed(problem))));
});

/** Each phase of a flow reports once, so this counts work where a clock would only guess. */
function phasesOf(problem) {
  let phases = 0;
  solveTime(instanceOf(problem, 0), () => phases++);
  return phases;
}

test('many small suppliers take as few phases as many small consumers', () => {
  for (const seed of seedsUpTo(10)) {
    const problem = benchProblem('distances', 20, 3000, seed);
    expect(phasesOf(transposed(problem)), `seed ${seed}`).toBeLessThan(2 * phasesOf(problem) + 10);
  }
});

test('shares are rounded up in a few batches, not one by one', () => {
  const problem = benchProblem('shortage', 10, 2000, 1);
  expect(phasesOf({ ...problem, settings: { ...problem.settings, shortage: 'proportional' } })).toBeLessThan(
    100,
  );
});

test('work that is abandoned midway leaves the solver fit for the next table', () => {
  const problem = benchProblem('remote', 120, 150, 1);
  const { shipments } = makePlan(problem);
  for (const most of [0, 3, 20, 35]) {
    let calls = 0;
    const giveUp = () => {
      if (calls++ === most) throw new Error('Stop');
    };
    expect(() => makePlan(problem, giveUp)).toThrow('Stop');
    expect(makePlan(problem).shipments).toEqual(shipments);
  }
});
