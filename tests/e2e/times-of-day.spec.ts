import { expect, test } from './app';

const TABLE = 'Time,Clinic,School,Supply\nNorth,1:00,2:00,10\nHarbour,2:30,5:30,10\nDemand,10,10,';

const click = (soonest, name) => soonest.page.getByRole('button', { name, exact: true }).first().click();

async function setStart(soonest, button, start) {
  await click(soonest, button);
  const field = soonest.page.getByLabel('Start', { exact: true });
  await expect(field).toBeFocused();
  const [date, time] = start.split('T');
  await field.fill(time);
  await soonest.page.getByLabel('Date, if it matters').fill(date);
  await click(soonest, 'Apply');
}

test('imported times of day are asked about, and lead to the start', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.choose(soonest.file('t.csv', `${TABLE}\nDue,08:00,12:00,`));
  await expect(page.getByRole('button', { name: /^Import/ })).toBeFocused();
  await expect(page.getByText('Are they times of day?')).toBeVisible();
  await click(soonest, 'Read as times of day');
  await expect(page.getByLabel('Ready and due')).toHaveValue('timesOfDay');
  await expect(page.getByText('Are they times of day?')).toBeHidden();
  await soonest.acceptImport();
  await expect(soonest.text(4, 0)).toHaveText('Due by');
  await expect(soonest.text(4, 1)).toHaveText('08:00');

  await setStart(soonest, 'Set the start…', '2026-06-01T13:00');
  await expect(page.getByTestId('answer')).toContainText('Clinic is due at 08:00, before the start');
  await click(soonest, 'All 2 mean the next day');
  await expect(soonest.text(4, 2)).toHaveText('12:00 next day');
  await soonest.expectFinish('2:30');

  await soonest.menu('undo');
  await setStart(soonest, 'Change the start…', '2026-06-01T06:00');
  await soonest.expectFinish('5:30');
  await expect(page.getByTestId('by-clock')).toHaveText('Starts at 06:00, finishes at 11:30');
  await click(soonest, 'Arrivals');
  await expect(page.getByRole('listbox', { name: 'Arrivals by consumer' })).toContainText('11:30');

  await soonest.choose(soonest.file('orders.csv', 'consumer,demand,due\nClinic,10,9:00\nSchool,10,'));
  await expect(page.getByRole('dialog')).toContainText('09:00');
  await expect(page.getByRole('dialog')).not.toContainText('after the start');
  await soonest.press('Enter');
  await expect(soonest.texts(4)).toContainText(['Due by', '09:00']);
  await soonest.expectFinish('2:30');
});

test('the question about a typed time is answered from the keyboard', async ({ soonest }) => {
  await soonest.import(soonest.file('t.csv', TABLE));
  await soonest.menu('showWindows');
  await soonest.enter(1, 4, '0830');
  await expect(soonest.message).toContainText('F6 to answer');
  await soonest.press('F6', 'Enter');
  await expect(soonest.text(1, 4)).toHaveText('08:30');
  await expect(soonest.message).toBeHidden();
  await expect(soonest.editor).toBeFocused();
});

test('typed times of day are asked about, and then the column is by the clock', async ({ soonest }) => {
  await soonest.import(soonest.file('t.csv', TABLE));
  await soonest.menu('showWindows');
  await soonest.enter(1, 4, '0830');
  await soonest.enter(2, 4, '7:00');
  await expect(soonest.message).toContainText('Is "0830" a time of day');
  await click(soonest, 'Read as times of day');
  await expect(soonest.text(2, 4)).toHaveText('07:00');
  await setStart(soonest, 'Set the start…', '2026-06-01T06:00');
  await soonest.expectFinish('4:30');

  await soonest.enter(1, 4, '9:00');
  await soonest.expectFinish('5:00');
  await soonest.enter(1, 4, '120 min');
  await expect(soonest.text(1, 4)).toHaveText('+2:00');
  await soonest.expectFinish('4:00');
  await soonest.menu('undo');
  await expect(soonest.text(1, 4)).toHaveText('09:00');

  await soonest.page.getByLabel('Times in').selectOption('minutes');
  await soonest.expectFinish('300 min');
  await expect(soonest.text(1, 4)).toHaveText('09:00');
  await soonest.page
    .getByRole('region', { name: 'What would make it faster' })
    .getByRole('button', { name: /ready/i })
    .first()
    .click();
  await expect(soonest.text(1, 4)).toHaveText(/^0[678]:\d\d$/);
});
