import { exportPlan } from '@main/export/export-file';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../support/exporting';
import { problemOf } from '../../support/problems';

test('a PDF tells of each page as it is laid out', async () => {
  const problem = problemOf({ supply: [100], demand: [40, 60], time: [2, 3] });
  const stages = [];
  const options = { ...OPTIONS, format: 'pdf', content: 'consumers' };
  await exportPlan(problem, makePlan(problem), options, { progress: (stage) => stages.push(stage) });
  expect(stages.slice(-2)).toEqual(['Laying out page 1', 'Laying out page 2']);
});
