import { makePlan } from '@main/planner/make-plan';
import { PlannerService } from '@main/worker/planner-service';
import { offerEdits } from '@shared/fleet/offers';
import { outcomeOf } from '@shared/fleet/outcome';
import { byHandEdit, foundEdit, handOutEdit } from '@shared/own-schedule/schedule-edits';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { van, vehicleDay } from '../../support/vehicles';

vi.mock('@main/planner/make-plan', { spy: true });

const context = { throwIfCancelled() {}, progress() {}, announce() {}, notify() {} };

async function opened(problem) {
  const planner = new PlannerService(context, scratchFolder()('log'));
  onTestFinished(() => planner.end());
  await planner.begin({ problem, path: null, unsaved: false }, { stamp: null, inputs: [] });
  return planner;
}

async function searched(planner) {
  let schedule = planner.solve().answer;
  while (!schedule.isFinal) ({ schedule } = await planner.improve());
  return schedule;
}

async function offered(planner) {
  for (;;) {
    const { found, isDone } = await planner.offer([]);
    if (isDone) return found;
  }
}

const ORDERS = { demand: [10, 20, 0], supply: [40, 0] };

test('a change by hand is the answer at once, with no new plan', async () => {
  const problem = vehicleDay([van('Van'), van('Lorry')], ORDERS);
  const planner = await opened(problem);
  const [first] = (await searched(planner)).vehicles;
  makePlan.mockClear();
  await planner.edit([byHandEdit(problem, [first])], false);
  expect(planner.solve().answer).toMatchObject({ isFinal: true, vehicles: [first] });
  expect(makePlan).not.toHaveBeenCalled();
});

test('a schedule that is handed out loses the offers of a faster day', async () => {
  const problem = vehicleDay([van('Van')], ORDERS);
  const planner = await opened(problem);
  const schedule = await searched(planner);
  await planner.keepSchedule(foundEdit(problem, schedule), false);
  expect(await offered(planner)).toMatchObject([{ kind: 'vehicle' }]);
  await planner.keepSchedule(handOutEdit(problem, schedule.vehicles), false);
  expect(await offered(planner)).toEqual([]);
});

test('a kept schedule is offered room for what has none, and taking the offer gives what it says', async () => {
  const problem = vehicleDay([van('Van', { clocks: { shiftEnd: '08:00' } })], ORDERS);
  const planner = await opened(problem);
  await planner.keepSchedule(handOutEdit(problem, (await searched(planner)).vehicles), false);
  const offer = (await offered(planner)).find(({ kind }) => kind === 'vehicle');
  await planner.edit(offerEdits(problem, offer), false);
  const mended = await searched(planner);
  expect(mended).toMatchObject({ status: 'complete', lowerBound: null });
  expect(outcomeOf(mended)).toEqual(offer.outcome);
});
