import { exportPlan } from '@main/export/export-file';
import { makePlan } from '@main/planner/make-plan';
import { makeSchedule } from '@main/planner/make-schedule';
import { byHandEdit, handOutEdit, nowEdit } from '@shared/own-schedule/schedule-edits';
import { applyEdits } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { OPTIONS, pageTexts } from '../../support/exporting';
import { daysOf, roadDay } from '../../support/own-days';

/** The days were handed out, and then changed by hand. */
function changedDay(before, after, { now, ...fields } = {}) {
  const problem = roadDay(fields);
  applyEdits(problem, [handOutEdit(problem, daysOf(problem, ...before))]);
  applyEdits(problem, [byHandEdit(problem, daysOf(problem, ...after))]);
  applyEdits(problem, [nowEdit(problem, problem.schedule.vehicles, now)]);
  return problem;
}

async function printed(problem, content, onlyRevised, language) {
  const schedule = await makeSchedule(problem, makePlan(problem));
  return pageTexts(
    await exportPlan(problem, schedule, { ...OPTIONS, format: 'pdf', content, onlyRevised, language }),
  );
}

const BEFORE = ['Clinic 3 / School 4', 'Mill 5', 'Market 2'];
const AFTER = ['Clinic 3 / School 4, Market 2', 'Mill 5'];

test("only the changed drivers' sheets are printed again, and say what changed", async () => {
  const pages = await printed(changedDay(BEFORE, AFTER, { now: 20 }), 'drivers', true);
  expect(pages).toHaveLength(2);
  expect(pages[0]).toMatch(/^Revised at 06:20 Now also calls at Market\..*Driver's sheet · Revised.*Van 1/);
  expect(pages[0].match(/trip \d of 2 · Has left/gi)).toEqual([expect.stringContaining('1 of 2')]);
  expect(pages[1]).toMatch(/Van 3 This vehicle has no trips now/);
});

test('among all the sheets, one that has not changed is not marked', async () => {
  const pages = await printed(changedDay(BEFORE, AFTER), 'drivers');
  expect(pages.map((page) => page.includes('Revised'))).toEqual([true, false, true]);
});

test('a revised loading sheet has only the vehicles that changed', async () => {
  const text = (await printed(changedDay(BEFORE, AFTER), 'suppliers', true)).join(' ');
  expect(text).toMatch(/Van 1: Now also calls at Market.*Van 3: Has no trips any more.*2 departures/);
  expect(text).not.toContain('Van 2');
});

test('with one stop a trip, the row of a trip that has left says so', async () => {
  const problem = changedDay(BEFORE, BEFORE, { now: 5, settings: { tours: false } });
  expect((await printed(problem, 'drivers'))[0].match(/Is being loaded/g)).toHaveLength(1);
});

test.each(['drivers', 'suppliers'])('with no change there is no revised sheet for %s', async (content) => {
  await expect(printed(changedDay(BEFORE, BEFORE), content, true)).rejects.toThrow('no revised sheet');
});

test('a fault heads the report, and the sheets that it concerns', async () => {
  const overloaded = ['Clinic 3, School 4, Mill 5', 'Market 2'];
  const problem = changedDay(overloaded, overloaded);
  const fault = 'Check before leaving: 1 fault Van 1 is overloaded by 2 t';
  expect((await printed(problem, 'plan'))[0]).toMatch(new RegExp(`${fault}.*Finishes.*changed by hand`));
  expect((await printed(problem, 'suppliers'))[0]).toContain(fault);
  expect((await printed(problem, 'drivers')).map((page) => page.startsWith(fault))).toEqual([true, false]);
});

test("a fault is printed in the sheet's language", async () => {
  const overloaded = ['Clinic 3, School 4, Mill 5'];
  const [page] = await printed(changedDay(overloaded, overloaded), 'drivers', false, 'es');
  expect(page).toContain('Van 1 lleva 2 t de más en el viaje 1');
});
