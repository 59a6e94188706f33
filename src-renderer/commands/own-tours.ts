/** Reads the tours that the dispatcher already has, to compare with and perhaps to keep. */
import type { ChosenFile } from '@shared/bridge/requests';
import { Refusal } from '@shared/errors';
import { offerEdits } from '@shared/fleet/offers';
import { canHaveTours, hasTours } from '@shared/fleet/tours';
import { timedCurrent } from '@shared/import/current-schedule';
import { say } from '@shared/messages/say';
import { byHandEdit, theirsEdit } from '@shared/own-schedule/schedule-edits';
import type { Problem } from '@shared/problem/problem';
import { app } from '../state/app.svelte';
import { desktop, reader } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { lastChange } from '../state/last-change.svelte';
import { openMap } from '../state/roads.svelte';
import { theirTours } from '../state/their-tours.svelte';

/** The reader needs the names, the orders and the fleet, and none of the large tables. */
const withoutMatrices = (problem: Problem): Problem => ({
  ...problem,
  values: { ...problem.values, time: undefined, distance: undefined, cost: undefined },
  typed: undefined,
  chart: undefined,
  roadMatrix: undefined,
  schedule: undefined,
});

export async function loadTours(sources: readonly ChosenFile[]): Promise<void> {
  if (sources.length === 0) return;
  const tours = await app.whileBusy(say('import.stage.file'), async () => {
    try {
      await reader.open(sources);
      return await reader.readTours(withoutMatrices(doc.problem), app.decimalMark);
    } finally {
      void desktop.stopReading();
    }
  });
  const allowsTours = tours.hasTours && !hasTours(doc.problem) && canHaveTours(doc.problem);
  if (allowsTours) doc.change(offerEdits(doc.problem, { kind: 'tours' }), 'own tours');
  await app.whileBusy(say('day.theirs.timing'), async () => {
    while (openMap.isLacking && !openMap.halt) await new Promise((resolve) => setTimeout(resolve, 20));
  });
  if (openMap.isLacking) throw new Refusal(say('day.theirs.needsMap'));
  const { problem } = doc;
  doc.change([theirsEdit(problem, timedCurrent(problem, tours))], allowsTours ? 'own tours' : undefined);
  const notices = [
    ...(allowsTours ? [say('day.theirs.toursOn')] : []),
    ...tours.notices.map(({ message }) => message),
  ];
  if (notices.length > 0) app.warn(notices.join('\n'));
}

export const forgetTours = (): void => doc.change([theirsEdit(doc.problem, undefined)]);

/** The tours stay for comparison, so that the panel can say what improving them gains. */
export function keepTours(): void {
  const { schedule } = theirTours;
  if (schedule) lastChange.make([byHandEdit(doc.problem, schedule.vehicles)], say('day.theirs.kept'));
}
