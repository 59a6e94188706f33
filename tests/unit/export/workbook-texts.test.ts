import { exportPlan, exportProblem } from '@main/export/export-file';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { contents, read } from '../../support/importing';
import { harbourProblem } from '../../support/problems';

const XLSX = { format: 'xlsx', content: 'plan' };
const withSupplier = (name) => harbourProblem({ suppliers: [name, 'Harbour', 'Airfield'] });

test.each([
  ['an escape', 'Yard_x000D_2'],
  ['overlapping escapes', 'a_x0041_x004a_x005F_b'],
  ['an escape that a control character would complete', 'a_x0041\u0001b'],
  ['characters that XML lacks', 'a\u0007\u007f\ufffd\uffff\u{1fffe}😀b'],
  ['the longest text', 'y'.repeat(32_767)],
])('a name with %s comes back from a workbook', async (_, name) => {
  const { bytes } = await exportProblem(withSupplier(name), XLSX);
  const { problem } = await read({ name: 'table.xlsx', bytes });
  expect(contents(problem).suppliers).toEqual([name, 'Harbour', 'Airfield']);
});

test('a text too long for Excel is refused, with its cell', async () => {
  await expect(exportProblem(withSupplier('y'.repeat(32_768)), XLSX)).rejects.toThrow(
    /cell A2 of sheet "Problem", "y+…", would have 32,768 characters. Excel's limit is 32,767/,
  );
});

test('so is a sentence that long names make too long', async () => {
  const problem = harbourProblem({ consumers: ['Clinic', 'School', 'y'.repeat(32_760), 'Market'] });
  await expect(exportPlan(problem, makePlan(problem), XLSX)).rejects.toThrow(/cell B4 of sheet "Summary"/);
});
