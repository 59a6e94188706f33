import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { isForbidden, methodWalkthrough } from '@shared/plan/walkthrough';
import { expect, test } from 'vitest';
import { paperProblem, problemOf, randomProblem } from '../../support/problems';
import { range, seeded, total } from '../../support/random';

test("the paper's example starts at 7 with main cell (3, 2), and ends at 5", () => {
  const { start, steps, completionTime } = explain(paperProblem(), false);
  expect([start.completionTime, steps[0].mainCell, completionTime]).toEqual([7, { from: 2, to: 1 }, 5]);
});

function isBasic(loads, columns) {
  const group = new Map();
  const find = (node) => (group.has(node) ? find(group.get(node)) : node);
  return loads.every((load, cell) => {
    if (load === 0) return true;
    const [row, column] = [find(`r${Math.floor(cell / columns)}`), find(`c${cell % columns}`)];
    return row !== column && group.set(row, column);
  });
}

function expectFaithful(problem, fromCurrent, seed) {
  const explanation = explain(problem, fromCurrent);
  expect(explanation.completionTime, `seed ${seed}`).toBe(makePlan(problem).completionTime);
  const walkthrough = methodWalkthrough(problem, explanation, fromCurrent);
  const { times, names } = walkthrough;
  const frames = walkthrough.frames.slice(1);
  const columns = names.consumers.length;
  const cellOf = ({ from, to }) => from * columns + to;
  const margins = (loads) => [
    ...range(loads.length / columns).map((row) => total(loads.slice(row * columns, (row + 1) * columns))),
    ...range(columns).map((column) => total(loads.filter((_, cell) => cell % columns === column))),
  ];
  const seen = new Set();
  explanation.steps.forEach(({ kind, cycle, amount, mainCell }, k) => {
    const [before, after] = [frames[k], frames[k + 1]];
    const main = cellOf(mainCell);
    expect(margins(after.loads)).toEqual(margins(before.loads));
    expect(Math.min(...after.loads)).toBeGreaterThanOrEqual(0);
    expect(new Set(cycle.map(cellOf)).size).toBe(cycle.length);
    expect(amount).toBe(
      Math.min(...cycle.filter(({ sign }) => sign < 0).map((corner) => before.loads[cellOf(corner)])),
    );
    expect([before.loads[main] > 0, times[main]]).toEqual([true, before.forbiddenFrom]);
    expect(
      times.every(
        (_, cell) => !isForbidden(walkthrough, before, cell) || isForbidden(walkthrough, after, cell),
      ),
    ).toBe(true);
    if (after.loads[main] > 0) expect(after.mainCell).toEqual(mainCell);
    expect(isBasic(before.loads, columns)).toBe(kind === 'unload');
    if (kind === 'reduce') {
      expect(after.loads[main]).toBeLessThanOrEqual(before.loads[main]);
      expect(cycle.every((corner) => before.loads[cellOf(corner)] > 0)).toBe(true);
      return;
    }
    expect(cycle[0]).toEqual({ ...mainCell, sign: -1 });
    expect(cycle.every((corner) => corner.sign < 0 || times[cellOf(corner)] < times[main])).toBe(true);
    expect(seen.has(String(before.loads))).toBe(false);
    seen.add(String(before.loads));
  });
}

test('each step keeps to the method, on unbalanced tables with absent routes too', () => {
  for (const seed of range(400))
    expectFaithful(randomProblem(seed, { side: 8, decimals: false }), false, seed);
});

test("from the user's own plan, which need not be basic", () => {
  for (const seed of range(100)) {
    const random = seeded(seed);
    const table = (most) => range(4).map(() => range(5).map(() => random.int(0, most)));
    const current = table(3);
    const supply = current.map((row) => total(row) + (seed % 2));
    expectFaithful(
      problemOf({
        supply,
        demand: range(5).map((to) => total(current.map((row) => row[to]))),
        time: table(9),
        current,
      }),
      true,
      seed,
    );
  }
});

test('ready and due times and decimals reach the same time', () => {
  for (const seed of range(150)) {
    const problem = randomProblem(seed, { constraints: true });
    problem.products[0].values.max = undefined;
    problem.products[0].values.min = undefined;
    expect(explain(problem, false).completionTime).toBe(makePlan(problem).completionTime);
  }
});

test('says what it cannot explain', () => {
  const one = { supply: [2], demand: [2], time: [1] };
  expect(() => explain(problemOf({ ...one, max: [1] }), false)).toThrow(/does not know a route's max or min/);
  expect(() => explain(problemOf({ ...one, current: [1] }), true)).toThrow(
    /It delivers 1, and 2 can be delivered/,
  );
  expect(() => explain(problemOf({ ...one, current: [3] }), true)).toThrow(/S1 sends 3, but its supply is 2/);
  expect(() => explain(problemOf({ supply: range(80), demand: range(80) }), false)).toThrow(
    /the limit is 5,000/,
  );
});
