/** What a document holds besides its numbers: the places' addresses and notes, and the view. */
import { existsSync, readFileSync } from 'node:fs';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { readFileBytes } from '@main/documents/files';
import { FIRST_LINE, frame } from '@main/documents/recovery/frames';
import { entryRecord, viewRecord, workRecord } from '@main/documents/recovery/records';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { PlannerService } from '@main/worker/planner-service';
import { cellsEdit } from '@shared/problem/edits';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { textFile } from '../../support/importing';
import { harbourProblem } from '../../support/problems';

const VIEW = { widths: { names: 140 } };
const YARD = { name: 'North yard', off: false, address: 'вул. Зелена, 4\n"B"', note: '007' };
const PIER = { name: 'Pier', off: false, note: '=1+1' };
const DETAIL_EDITS = [
  { kind: 'place', side: 'suppliers', index: 0, place: YARD },
  { kind: 'arrange', side: 'consumers', order: [0, 1, 2, 3, PIER] },
];
const ORIGIN = { stamp: null, inputs: [] };

/** The planner thread, with a problem open as the window would send it. */
async function opened(problem = harbourProblem()) {
  const path = scratchFolder();
  const planner = new PlannerService({}, path('log'));
  onTestFinished(() => planner.end());
  await planner.begin({ problem, path: null, unsaved: false }, ORIGIN);
  return { planner, path, afterCrash: () => recover(readFileSync(path('log'))) };
}

async function recover(bytes) {
  const { work, warning } = await new RecoveryLog(scratchFolder()('log', bytes)).read();
  expect(warning).toBeNull();
  return work.problem;
}

const expectDetails = ({ suppliers, consumers, view }) =>
  expect([suppliers[0], consumers[4], view]).toEqual([YARD, PIER, VIEW]);

describe('addresses, notes and the view', () => {
  test('are saved, opened, and then kept in the snapshot of a log', async () => {
    const { planner, path } = await opened();
    await planner.edit(DETAIL_EDITS, true);
    planner.keepView(VIEW);
    await planner.saveTo(path('a.soonest'));
    const problem = readDocument(await readFileBytes(path('a.soonest')));
    expectDetails(problem);

    const again = await opened(problem);
    await again.planner.edit([cellsEdit('supply', [[0, 7]], 0)], true);
    expectDetails(await again.afterCrash());
  });

  test('are recovered when they came after the snapshot', async () => {
    const { planner, afterCrash } = await opened();
    await planner.edit([cellsEdit('supply', [[0, 7]], 0)], true);
    planner.keepView({ widths: { names: 90 } });
    await planner.edit(DETAIL_EDITS, true);
    planner.keepView(VIEW);
    expectDetails(await afterCrash());
  });
});

test('a view does not cost the cell that is being typed', async () => {
  const { planner, afterCrash } = await opened();
  await planner.draft([cellsEdit('supply', [[0, 7]], 0)]);
  planner.keepView(VIEW);
  const { products, view } = await afterCrash();
  expect([products[0].values.supply[0], view]).toEqual([7, VIEW]);
});

test('a view alone is no unsaved work', async () => {
  const { planner, path } = await opened();
  planner.keepView(VIEW);
  expect([existsSync(path('log')), planner.resume().unsaved]).toEqual([false, false]);
});

describe.each([[null], ['wide'], [[1]], [{ widths: 'wide' }]])('the damaged view %j', (view) => {
  test('is dropped from a document that opens whole', () => {
    const text = JSON.stringify({ ...JSON.parse(writeDocument(harbourProblem())), view });
    expect(readDocument(textFile(text))).toEqual(harbourProblem());
  });

  test('is dropped from a log that is recovered whole', async () => {
    const records = [
      workRecord({ problem: { ...harbourProblem(), view }, path: null, ...ORIGIN }),
      viewRecord(view),
      entryRecord({ edits: DETAIL_EDITS, isDraft: false }),
    ];
    const problem = await recover(Buffer.concat([FIRST_LINE, ...records.map(frame)]));
    expect([problem.suppliers[0], problem.view]).toEqual([YARD, undefined]);
  });
});
