import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { findMap } from '@main/documents/find-map';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { makePlan } from '@main/planner/make-plan';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { needsRoadMatrix } from '@shared/roads/faults';
import { withRoads, withRoadMatrix } from '@shared/roads/matrix-edits';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { fixture, textFile } from '../../support/importing';
import { mapOf } from '../../support/maps';
import { RIVER } from '../../support/sketch';

const SAVED = fixture('documents/version-2-roads.soonest');

test('a document keeps its roads, and plans without the map', () => {
  const problem = readDocument(SAVED);
  expect(JSON.parse(writeDocument(problem))).toEqual(JSON.parse(SAVED.bytes.toString()));
  expect(makePlan(problem).completionTime).toBe(92 * 60);
});

test('reordering, deleting and quantities need no map, and a move or another vehicle does', () => {
  const problem = readDocument(SAVED);
  applyEdits(problem, [
    { kind: 'arrange', side: 'consumers', order: [2, 0] },
    cellsEdit('demand', [[0, 5]], 0),
  ]);
  expect([needsRoadMatrix(problem), [...problem.values.time]]).toEqual([false, [120, 5520]]);
  const moved = {
    kind: 'place',
    side: 'consumers',
    index: 0,
    place: { ...problem.consumers[0], latitude: 40.001 },
  };
  for (const edits of [[moved], withRoads(problem, { vehicle: 'van' })]) {
    const undo = applyEdits(problem, edits);
    expect(() => makePlan(problem)).toThrow('The map "river.osm.pbf" is needed');
    applyEdits(problem, undo);
    expect([needsRoadMatrix(problem), [...problem.values.time]]).toEqual([false, [120, 5520]]);
  }
});

test.each([
  ['"tenths": [54959,1108]', '"tenths": [54959]'],
  ['"tenths": [54959,1108]', '"tenths": [54959,"1108"]'],
  ['"tenths": [54959,1108]', '"tenths": [54959,-9]'],
  ['"lost": []', '"lost": [2]'],
])('a damaged survey is refused: %s as %s', (whole, damaged) => {
  expect(() => readDocument(textFile(SAVED.bytes.toString().replace(whole, damaged)))).toThrow(/survey/);
});

test('the recovery log keeps a survey, in its snapshot and as an edit', async () => {
  const work = { problem: readDocument(SAVED), path: null, stamp: null, inputs: [] };
  const log = new RecoveryLog(scratchFolder()('log'));
  await log.keep(work);
  const edits = withRoads(work.problem, { changes: [] });
  edits.push(
    ...withRoadMatrix(
      work.problem,
      (await mapOf(RIVER)).roadMatrix(edits[0].settings.times.roads, work.problem),
    ),
  );
  applyEdits(work.problem, edits);
  await log.keep(work, { edits, isDraft: false });
  expect((await log.read()).work).toEqual(work);
  expect(work.problem.values.time[0]).toBe(47 * 60);
  await log.discard();
});

test('a map is found where the user chose it or beside the document, and never by a path in the document', async () => {
  const [here, there] = [scratchFolder(), scratchFolder()];
  const [document, beside, chosen] = [here('day.soonest', ''), here('a.osm.pbf', ''), there('a.osm.pbf', '')];
  expect(await findMap('a.osm.pbf', document)).toBe(beside);
  expect(await findMap('a.osm.pbf', document, [there('gone/a.osm.pbf'), chosen])).toBe(chosen);
  expect([
    await findMap('a.osm.pbf', null),
    await findMap(chosen, document),
    await findMap('./a.osm.pbf', document),
  ]).toEqual([null, null, null]);
});
