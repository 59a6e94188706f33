import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { UNNAMED } from '@shared/problem/problem';
import { expect, test } from 'vitest';
import { benchProblem } from '../../bench/cases';
import { randomEdit } from '../../support/edits';
import { problemOf, randomProblem } from '../../support/problems';
import { range, seeded } from '../../support/random';

test('a random run of edits undoes to the start and redoes to the end', () => {
  for (const seed of range(100)) {
    const random = seeded(seed);
    const problem = randomProblem(seed, { constraints: true });
    const start = structuredClone(problem);
    const undo = range(25).map(() => applyEdits(problem, [randomEdit(problem, random)]));
    const end = structuredClone(problem);
    const redo = undo.reverse().map((edits) => applyEdits(problem, edits));
    expect(problem, `seed ${seed}`).toEqual(start);
    redo.reverse().forEach((edits) => applyEdits(problem, edits));
    expect(problem, `seed ${seed}`).toEqual(end);
  }
});

test('values and bad values move with their places', () => {
  const problem = problemOf({
    supply: [1, 2],
    demand: [3, 4, 5],
    time: [
      [1, 2, 3],
      [4, 5, 6],
    ],
  });
  const bad = { text: '6O', reason: { code: 'notANumber' } };
  applyEdits(problem, [
    cellsEdit('time', [[5, bad]]),
    { kind: 'arrange', side: 'consumers', order: [2, UNNAMED, 0] },
    { kind: 'arrange', side: 'suppliers', order: [1, 0] },
  ]);
  expect([...problem.values.time]).toEqual([NaN, NaN, 4, 3, NaN, 1]);
  expect([...problem.products[0].values.demand]).toEqual([5, NaN, 3]);
  expect(problem.bad.time).toEqual(new Map([[0, bad]]));
});

test('places come and go within a large matrix as they do in a fresh one', () => {
  const random = seeded(5);
  const [owned, copied] = [1, 1].map((seed) => benchProblem('uniform', 330, 330, seed));
  const memories = new Set();
  for (let step = 0; step < 40; step++) {
    const side = step % 3 === 0 ? 'suppliers' : 'consumers';
    const order = range(owned[side].length);
    const at = () => random.int(0, order.length - 1);
    if (random.chance(0.5)) order.splice(at(), 2);
    if (random.chance(0.5)) order.splice(at(), 0, UNNAMED, UNNAMED, UNNAMED);
    if (random.chance(0.2)) order.splice(at(), 0, ...order.splice(at(), 1));
    const before = copied.values.time;
    const kept = before.slice();
    applyEdits(owned, [{ kind: 'arrange', side, order }], { ownsArrays: true });
    applyEdits(copied, [{ kind: 'arrange', side, order }]);
    expect(bytesOf(owned.values.time).equals(bytesOf(copied.values.time))).toBe(true);
    expect(bytesOf(before).equals(bytesOf(kept))).toBe(true);
    memories.add(owned.values.time.buffer);
  }
  expect(memories.size).toBeLessThan(25);
});

const bytesOf = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength);
