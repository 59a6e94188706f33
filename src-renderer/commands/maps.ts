/** Giving the document a map, and changing its roads. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import { applyEdits, settingsEdit, type Edit } from '@shared/problem/edits';
import type { Side } from '@shared/problem/fields';
import { blankProblem, type Problem } from '@shared/problem/problem';
import type { RoadChange, Roads, Town } from '@shared/problem/roads';
import { placedAt, withMap, withRoadChange, withRoads } from '@shared/roads/matrix-edits';
import { app } from '../state/app.svelte';
import { desktop } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { openMap } from '../state/roads.svelte';
import { usesCoordinatesWithoutMap } from '../state/sources';
import { countTypedTimes, sourceEdits, applySourceEdits } from './time-source';

export const startingProblem = (): Problem => blankProblem(3, 4);

/**
 * Gives the document a map, or starts a list of places if no document is open. A refused file changes
 * nothing.
 */
export function useMap(path: string): Promise<void> {
  if (doc.isOpen && doc.problem.settings.measure === 'cost') throw new Refusal(say('source.holdsCosts'));
  return openMap.choose(path, ({ name }) => {
    if (!doc.isOpen) {
      const problem: Problem = { ...startingProblem(), view: { tab: 'suppliers' } };
      applyEdits(problem, withMap(problem, name));
      return doc.begin({ problem, path: null, unsaved: false });
    }
    if (openMap.roads?.map === name) return;
    applySourceEdits(withMap(doc.problem, name));
    const count = countTypedTimes(doc.problem);
    if (count > 0) offerToClear(count);
  });
}

function offerToClear(count: number): void {
  const choose = (): void => doc.change(sourceEdits(doc.problem, doc.problem.settings.times, true));
  app.message = {
    text: say('roads.besideTyped', { count }),
    isWarning: true,
    answers: [{ label: say('source.clear'), choose }],
  };
}

export async function chooseMap(): Promise<void> {
  const [path] = await desktop.chooseFiles('map');
  if (path !== undefined) await useMap(path);
}

/** A list of places that is imported into a table with roads keeps that table's map, vehicle and closures. */
export function keepRoads(problem: Problem, roads: Roads | null): void {
  const { times } = problem.settings;
  if (roads && usesCoordinatesWithoutMap(problem) && times?.speed === null)
    applyEdits(problem, [settingsEdit(problem, { times: { ...times, source: 'road', roads } })]);
}

export const changeRoad = (change: RoadChange): void => doc.change(withRoadChange(doc.problem, change));

export const dropRoadChange = (change: RoadChange): void =>
  doc.change(
    withRoads(doc.problem, { changes: openMap.roads?.changes.filter((other) => other !== change) ?? [] }),
  );

export const placeAtTown = (side: Side, index: number, town: Town): Edit => ({
  kind: 'place',
  side,
  index,
  place: placedAt(doc.problem[side][index], town),
});
