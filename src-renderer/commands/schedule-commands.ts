/** The schedule's part of the table of commands: what each does, and when it is enabled or checked. */
import type { CommandId, Need } from '@shared/commands';
import { say } from '@shared/messages/say';
import { pinCount } from '@shared/own-schedule/pins';
import { exporting } from '../dialogs/exporting.svelte';
import { app } from '../state/app.svelte';
import { desktop } from '../state/bridge';
import { doc } from '../state/document.svelte';
import {
  changeableDays,
  chosenStop,
  hasLeft,
  improveRest,
  isPinned,
  moveAcross,
  moveAlong,
  pinAll,
  startAfresh,
  togglePin,
} from './by-hand';
import { asSources } from './files';
import { forgetTours, loadTours } from './own-tours';

function askWhere(): void {
  const stop = chosenStop();
  if (stop && hasLeft(stop)) app.say(say('day.hasLeft'));
  else app.dialog = 'move';
}

export const SCHEDULE_ACTIONS = {
  stopEarlier: () => moveAlong('stop', -1),
  stopLater: () => moveAlong('stop', 1),
  stopUp: () => moveAcross('stop', -1),
  stopDown: () => moveAcross('stop', 1),
  tripEarlier: () => moveAlong('trip', -1),
  tripLater: () => moveAlong('trip', 1),
  tripUp: () => moveAcross('trip', -1),
  tripDown: () => moveAcross('trip', 1),
  moveTo: askWhere,
  pinStop: () => togglePin('stop'),
  pinTrip: () => togglePin('trip'),
  pinAll: () => pinAll(true),
  unpinAll: () => pinAll(false),
  improveRest,
  startAfresh,
  setNow: () => (app.dialog = 'now'),
  breakDown: () => (app.dialog = 'breakdown'),
  printRevised: () => exporting.print({ content: 'drivers', onlyRevised: true }),
  loadTours: async () => loadTours(asSources(await desktop.chooseFiles('tours'))),
  forgetTours,
} satisfies Partial<Record<CommandId, () => unknown>>;

export const SCHEDULE_CHECKS = {
  pinStop: () => isPinned('stop'),
  pinTrip: () => isPinned('trip'),
} satisfies Partial<Record<CommandId, () => boolean>>;

export const SCHEDULE_NEEDS = {
  schedule: () => changeableDays() !== null,
  stop: () => chosenStop() !== undefined,
  pins: () => pinCount(changeableDays() ?? []) > 0,
  ownSchedule: () => doc.problem.schedule !== undefined,
  theirTours: () => doc.problem.schedule?.theirs !== undefined,
} satisfies Partial<Record<Need, () => boolean>>;
