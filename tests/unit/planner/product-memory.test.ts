import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { findTradeoff } from '@main/planner/tradeoff';
import { planBy, solveTime } from '@main/solver';
import { PlannerService } from '@main/worker/planner-service';
import { cellsEdit, settingsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { PRODUCT_FIELDS, SIDES } from '@shared/problem/fields';
import { fieldLength, PREFERENCES, SHORTAGE_RULES } from '@shared/problem/problem';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { productsProblem, reliefProblem } from '../../support/problems';
import { range, seeded } from '../../support/random';

vi.mock('@main/solver', async (original) => {
  const solver = await original();
  return { ...solver, solveTime: vi.fn(solver.solveTime), planBy: vi.fn(solver.planBy) };
});

const nothing = () => undefined;

/** The planner edits `problem` in place. */
async function opened(problem, throwIfCancelled = nothing) {
  const context = { throwIfCancelled, progress: nothing, notify: nothing, announce: nothing };
  const planner = new PlannerService(context, scratchFolder()('log'));
  onTestFinished(() => planner.end());
  await planner.begin({ problem, path: null, unsaved: false }, { stamp: null, inputs: [] });
  return planner;
}

const expectFresh = (plan, problem, message) =>
  expect({ ...plan, solveMs: 0 }, message).toEqual({ ...makePlan(problem), solveMs: 0 });

test('solves again only what an edit touches', async () => {
  const problem = reliefProblem();
  const planner = await opened(problem);
  const solvedAfter = async (...edits) => {
    await planner.edit(edits, false);
    vi.clearAllMocks();
    planner.solve();
    return [solveTime, planBy].map(({ mock }) =>
      mock.calls.map(([{ product }]) => problem.products[product].name),
    );
  };
  const all = ['Water', 'Flour', 'Blankets'];
  expect(await solvedAfter()).toEqual([all, all]);
  expect(await solvedAfter(cellsEdit('demand', [[0, 21]], 0))).toEqual([['Water'], ['Water']]);
  // With no flour for the island the plan is sooner, so every total is found again.
  expect(await solvedAfter(cellsEdit('demand', [[2, 0]], 1))).toEqual([['Flour'], all]);
  expect(await solvedAfter(cellsEdit('time', [[0, 3]]))).toEqual([all, all]);
  vi.clearAllMocks();
  planner.tradeoff();
  expect(solveTime).not.toHaveBeenCalled();
});

function randomChange(problem, random) {
  const cell = (field, product) => {
    const value = random.chance(0.2) && field !== 'cost' ? NaN : random.int(1, 20);
    return cellsEdit(field, [[random.int(0, fieldLength(problem, field) - 1), value]], product);
  };
  if (random.chance(0.6))
    return cell(
      random.pick([...PRODUCT_FIELDS, 'demand', 'supply']),
      random.int(0, problem.products.length - 1),
    );
  const side = random.pick(SIDES);
  return random.pick([
    cell(random.pick(['time', 'ready', 'due', 'priority'])),
    { kind: 'place', side, index: 0, place: { ...problem[side][0], off: !problem[side][0].off } },
    { kind: 'arrange', side, order: random.shuffled([...problem[side].keys()]) },
    { kind: 'products', order: random.shuffled([...problem.products.keys()]) },
    settingsEdit(problem, {
      prefer: random.pick(PREFERENCES),
      shortage: random.pick(SHORTAGE_RULES),
      revise: random.chance(0.5),
      within: random.pick([null, null, 8]),
    }),
  ]);
}

test('after any edits, the answers are those of planning afresh', async () => {
  let planned = 0;
  for (const seed of range(30)) {
    const [problem, random] = [productsProblem(seed), seeded(seed)];
    const planner = await opened(problem);
    for (const step of range(20)) {
      await planner.edit([randomChange(problem, random)], false);
      const { kind, answer: plan } = planner.solve();
      expect(kind).toBe(findFaults(problem).length > 0 ? 'faults' : 'answer');
      if (!plan) continue;
      planned++;
      expectFresh(plan, problem, `seed ${seed}, step ${step}`);
      expect(planner.tradeoff()).toEqual(findTradeoff(problem));
      expect(planner.suggest()).toEqual(findSuggestions(problem, plan));
    }
  }
  expect(planned).toBeGreaterThan(300);
});

test('an interrupted solve leaves nothing half done', async () => {
  const problem = reliefProblem();
  let calls = 0;
  const planner = await opened(problem, () => {
    if (--calls === 0) throw new Error('interrupted');
  });
  planner.solve();
  await planner.edit([cellsEdit('demand', [[2, 0]], 1)], false);
  for (calls of [1, 2]) expect(() => planner.solve()).toThrow('interrupted');
  expectFresh(planner.solve().answer, problem);
});

test('forgets when typing is taken up after a crash, or another problem is opened', async () => {
  const problem = reliefProblem();
  const planner = await opened(problem);
  planner.solve();
  await planner.draft([cellsEdit('time', [[6, 30]])]);
  planner.resume();
  expect(planner.solve().answer.completionTime).toBe(30);
  const other = { ...reliefProblem(), products: problem.products };
  await planner.begin({ problem: other, path: null, unsaved: false }, { stamp: null, inputs: [] });
  expect(planner.solve().answer.completionTime).toBe(27);
});

test("compares with one product's current plan, and gives the steps of one product", async () => {
  const planner = await opened(reliefProblem());
  expect(planner.solve().comparison).toBeNull();
  await planner.edit([cellsEdit('current', [[0, 5]], 2)], false);
  expect(planner.solve().comparison.products[2].current.delivered).toBe(5);
  expect(planner.explain(false, 1).completionTime).toBe(27);
  const steps = { content: 'steps', format: 'pdf', paper: 'a4', orientation: 'portrait' };
  expect(atob((await planner.render({ ...steps, product: 1 })).base64)).toMatch(/^%PDF/);
  await expect(planner.render(steps)).rejects.toThrow(/--goods/);
});
