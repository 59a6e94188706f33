/** A schedule that is printed, exported or copied has reached the drivers, and is kept from then on. */
import { say } from '@shared/messages/say';
import { changesByDriver } from '@shared/own-schedule/driver-changes';
import { handOutEdit } from '@shared/own-schedule/schedule-edits';
import { app } from '../state/app.svelte';
import { desktop } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { theirTours } from '../state/their-tours.svelte';

/**
 * Lets the search end, asks about any faults, and then calls `give`. Returns its result, which is null if the user
 * cancelled. With `depot`, only the drivers of that depot get their days.
 */
export async function handOut<Result>(
  give: () => Promise<Result | null>,
  depot?: number,
): Promise<Result | null> {
  if (!planning.answer?.schedule) return give();
  theirTours.show(false);
  await app.whileBusy(say('fleet.stage'), () => planning.searched());
  const schedule = planning.current?.schedule;
  const faults = schedule?.faults.map(({ message }) => message) ?? [];
  if (
    faults.length > 0 &&
    !(await app.whileBusy(say('document.waiting'), () => desktop.askAboutFaults(faults)))
  )
    return null;
  const result = await give();
  if (result === null || !schedule || schedule !== planning.current?.schedule) return result;
  const { problem } = doc;
  const { handedOut, isKept } = problem.schedule ?? {};
  if (isKept && handedOut && changesByDriver(problem, handedOut, schedule.vehicles).length === 0)
    return result;
  const only =
    depot === undefined
      ? undefined
      : [...schedule.vehicles, ...(handedOut ?? [])].filter((day) => day.depot === depot);
  doc.handOut(handOutEdit(problem, schedule.vehicles, only));
  planning.offerAgain();
  return result;
}
