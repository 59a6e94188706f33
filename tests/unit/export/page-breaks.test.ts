import { exportPlan } from '@main/export/export-file';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { OPTIONS, pageTexts } from '../../support/exporting';
import { problemOf } from '../../support/problems';
import { range } from '../../support/random';

test('the note on the shipments stays with their first table, wherever a page ends', async () => {
  const pages = new Set();
  // Each consumer that goes short pushes the note down a line.
  for (const count of range(14).map((k) => 12 + k)) {
    const problem = problemOf({
      supply: [1],
      demand: range(count).map(() => 5),
      time: range(count).map((k) => k + 1),
    });
    const options = { ...OPTIONS, format: 'pdf', content: 'plan', orientation: 'landscape' };
    const texts = await pageTexts(await exportPlan(problem, makePlan(problem), options));
    const page = texts.findIndex((text) => text.includes('marks those that arrive last'));
    expect(texts[page]).toMatch(/arrive last.*From /);
    pages.add(page);
  }
  expect([...pages]).toEqual([0, 1]);
});
