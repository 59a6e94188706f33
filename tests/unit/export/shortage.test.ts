import { planText } from '@main/cli/text';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { exported, pageTexts } from '../../support/exporting';
import { problemOf } from '../../support/problems';
import { openWorkbook, sheetRows } from '../../support/reading-back';

const withSupply = (supply, settings) =>
  problemOf({
    supply: [supply],
    demand: [40, 60],
    time: [2, 3],
    product: { unit: 't' },
    settings,
  });

test.each([
  [40, 'time', 'Finishes in 2, but 60 t short No plan'],
  [40, 'distance', 'Longest route: 2, but 60 t short The table'],
  [100, 'time', 'Finishes in 3 No plan'],
])(
  "with a supply of %d, the PDF's headline of a table of %s tells all",
  async (supply, measure, headline) => {
    expect((await pageTexts(await exported(withSupply(supply, { measure }), 'pdf')))[0]).toContain(headline);
  },
);

test.each([
  [40, 'Short by', 60],
  [100, 'Why not sooner', expect.any(String)],
])('with a supply of %d, the summary has "%s" under the time', async (supply, ...row) => {
  const rows = sheetRows(openWorkbook((await exported(withSupply(supply), 'xlsx')).bytes), 'Summary');
  expect([rows[2][0], rows[3].slice(0, 2)]).toEqual(['Finishes in', row]);
});

test('the terminal keeps its first line, and tells of a shortage under it', () => {
  const printed = (supply) => planText(withSupply(supply), makePlan(withSupply(supply)));
  expect(printed(40).slice(0, 2)).toEqual(['Finishes in 2', 'Short by 60 t: the plan delivers 40 of 100 t.']);
  expect(printed(100).join()).not.toContain('Short');
});
