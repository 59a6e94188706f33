import { applyEdits } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { Writer } from '../../../src-renderer/grid/writing';
import { problemOf } from '../../support/problems';

function withFirstTime(text, settings, network) {
  const problem = { ...problemOf({ supply: [5], demand: [5], settings }), network };
  const writer = new Writer(problem);
  writer.write({ field: 'time', index: 0 }, text, '.');
  applyEdits(problem, writer.edits());
  return problem;
}

test('the first time in a table sets the style for the rest', () => {
  const { settings, values } = withFirstTime('1:30');
  expect(settings.timeFormat).toBe('clock');
  expect(values.time[0]).toBe(5400);
});

test.each([
  ['loading time', { loading: 20 }],
  ['unloading time', { unloading: 20 }],
  ['time limit', { within: 20 }],
  ['time of a leg', {}, { hubs: [], legs: [{ from: 'S1', to: 'C1', time: 20 }] }],
])('a first time of 1:30 does not turn a bare %s into seconds', (_, settings, network = undefined) => {
  const problem = withFirstTime('1:30', settings, network);
  expect(problem.settings).toMatchObject({ ...settings, timeFormat: 'plain' });
  expect(problem.bad.time.get(0)).toEqual({ text: '1:30', reason: { code: 'hasUnit' } });
});
