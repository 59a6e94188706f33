import { readdirSync, readFileSync, mkdirSync } from 'node:fs';
import axe from 'axe-core';
import { pdfPages } from '../support/reading-back';
import { expect, PROMISED_MS, test, testWithOwnApp, THOROUGH } from './app';

/** Two pairs of shops, an hour to the north and to the north-east of the depot. Each van takes one pair. */
const SHOPS =
  'consumer,latitude,longitude,demand\nAsh,0.54,0,1\nBeech,0.55,0.01,1\nCedar,0.54,0.2,1\nDamson,0.55,0.21,1\n';
const DEPOT = 'supplier,latitude,longitude,supply\nYard,0,0,10\n';
const VANS = 'vehicle,capacity,driver\nVan,3,Olena\nLorry,3,Marco\n';
const THEIRS = 'vehicle,to\nVan,Ash\nVan,Cedar\nLorry,Beech\nLorry,Damson\n';

const part = ({ page }, id) => page.getByTestId(id);
const button = ({ page }, name) => page.getByRole('button', { name });
const bar = (soonest, name) => part(soonest, 'stop').filter({ hasText: name });

async function settled(soonest) {
  await expect(part(soonest, 'answer')).toHaveAttribute('aria-busy', 'false');
  await expect(part(soonest, 'improving')).toHaveCount(0);
}

/** The initials of each trip's shops, as "AB CD". */
const trips = (soonest) =>
  part(soonest, 'trip').evaluateAll((all) =>
    all
      .map((trip) =>
        [...trip.children]
          .map((stop) => {
            // A short bar has no room for its name, and gets its tooltip when it is pointed at.
            stop.dispatchEvent(new PointerEvent('pointerenter'));
            return /Ash|Beech|Cedar|Damson/.exec(stop.title)[0][0];
          })
          .join(''),
      )
      .join(' '),
  );

const expectTrips = (soonest, wanted) => expect.poll(() => trips(soonest)).toBe(wanted);

/** Opens the day with Ash and Beech on the van, in that order, and Cedar and Damson on the lorry. */
async function openDay(soonest, { vans = VANS, isArranged = true } = {}) {
  const sheets = { 'depot.csv': DEPOT, 'shops.csv': SHOPS, 'vans.csv': vans };
  await soonest.import(...Object.entries(sheets).map(([name, text]) => soonest.file(name, text)));
  await part(soonest, 'answer').getByRole('textbox').fill('60');
  await soonest.press('Enter');
  await expect(soonest.headline).toContainText('Finishes in');
  await soonest.tab('Schedule');
  await settled(soonest);
  if (!isArranged) return;
  await soonest.paste('vehicle\tto\nVan\tAsh\nVan\tBeech\nLorry\tCedar\nLorry\tDamson\n');
  await expect(part(soonest, 'their-tours')).toBeVisible();
  if (await button(soonest, 'Keep mine').count()) await button(soonest, 'Keep mine').click();
  await button(soonest, 'Stop comparing').click();
  await expectTrips(soonest, 'AB CD');
}

async function drag({ page }, from, to, { x = 0.9, during } = {}) {
  await from.hover();
  await page.mouse.down();
  const box = await to.boundingBox();
  await page.mouse.move(box.x + x * box.width, box.y + box.height / 2, { steps: 3 });
  await during?.();
  await page.mouse.up();
}

async function expectAccessible({ page }) {
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
}

test('a stop is moved and pinned, the rest is improved, and the schedule is undone, saved and reopened', async ({
  soonest,
}) => {
  await openDay(soonest, { isArranged: false });
  const found = await trips(soonest);
  await soonest.press('ArrowDown', 'PageUp', 'Home', 'Alt+ArrowDown');
  await expect(part(soonest, 'change-announcement')).toHaveText(
    /is now stop \d of Lorry \(Marco\)\. .* later, [\d.]+ km more/,
  );
  await expect(part(soonest, 'chosen-trip')).toContainText(/Lorry \(Marco\).*The stop is pinned/);
  const moved = await trips(soonest);
  expect(moved).toMatch(/^\w \w{3}$/);

  await soonest.press('i');
  await expect(part(soonest, 'last-change')).toContainText('sooner');
  const improved = await trips(soonest);
  expect(improved).toMatch(new RegExp(`^\\w\\w \\w?${found[0]}\\w?$`));
  for (const [command, wanted] of [
    ['undo', moved],
    ['undo', found],
    ['redo', moved],
    ['redo', improved],
  ]) {
    await soonest.press(command === 'undo' ? 'Mod+Z' : 'Mod+Shift+Z');
    await expectTrips(soonest, wanted);
  }

  const path = await soonest.saveAs('day.soonest');
  await soonest.menu('close');
  await soonest.choose(path);
  await expectTrips(soonest, improved);
  await expect(part(soonest, 'own-changes')).toContainText('with 1 pin');
  expect(await soonest.title()).toBe('day – Soonest');
});

test(
  'stops and trips are dragged, and a fault is named before it is exported',
  THOROUGH,
  async ({ soonest }) => {
    await openDay(soonest, { vans: `${VANS}Spare,1,\n` });
    await drag(soonest, bar(soonest, 'Beech'), bar(soonest, 'Ash'), { x: 0.1 });
    await expectTrips(soonest, 'BA CD');
    await drag(soonest, bar(soonest, 'Ash'), bar(soonest, 'Cedar'), {
      during: () => soonest.press('Escape'),
    });
    await expectTrips(soonest, 'BA CD');
    await soonest.page.keyboard.down('Shift');
    await drag(soonest, bar(soonest, 'Cedar'), part(soonest, 'idle-vehicle'), {
      during: () => expect(part(soonest, 'drag-note')).toContainText(/The trip to Cedar.*Spare/s),
    });
    await soonest.page.keyboard.up('Shift');
    await expect(part(soonest, 'idle-vehicle')).toHaveText('Lorry (Marco)');
    await expect(part(soonest, 'schedule-faults')).toContainText('Spare');
    await expect(soonest.page.locator('.faulty')).toHaveCount(1);
    await expectAccessible(soonest);

    await soonest.press('Mod+E', 'Enter');
    await expect.poll(async () => (await soonest.asked()).at(-1).message).toContain('has a fault');
    await soonest.willAnswer('Hand it out');
    await soonest.export('day.csv', 'The schedule', 'csv');

    await soonest.page.getByRole('application').focus();
    await soonest.press('m');
    await soonest.page.getByLabel('To vehicle').selectOption('Van (Olena)');
    await soonest.page.getByLabel('Place').selectOption('Before stop 2, Ash');
    await expect(part(soonest, 'move-cost')).toContainText('later');
    await expectAccessible(soonest);
    await soonest.press('Enter');
    await expectTrips(soonest, 'BCA D');
    await expect(part(soonest, 'schedule-faults')).toHaveCount(0);
    await button(soonest, 'Whole day').click();
    await soonest.pickFromPopUp('Clear all pins');
    await expect(part(soonest, 'pin')).toHaveCount(0);
  },
);

testWithOwnApp('a fault follows the language', THOROUGH, async ({ soonest }) => {
  await soonest.launch();
  await openDay(soonest, { vans: VANS.replaceAll(',3,', ',2,') });
  await drag(soonest, bar(soonest, 'Ash'), bar(soonest, 'Cedar'));
  await expect(part(soonest, 'schedule-faults')).toContainText('overloaded');
  await soonest.menu('language-uk');
  await expect(part(soonest, 'schedule-faults')).toContainText('перевантаження');
});

test('a stop is moved on the map, by the keys and by dragging', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await openDay(soonest);
  await bar(soonest, 'Ash').click();
  await soonest.tab('Map');
  await soonest.press('Alt+ArrowRight');
  await expect(part(soonest, 'map-status')).toContainText(/Van \(Olena\), stop 2 of 2.*Ash/);
  // The map names the place under the pointer, and Ash is near the top left.
  const ash = await page.locator('#map').evaluate((map) => {
    const { x, y, width } = map.getBoundingClientRect();
    for (let clientY = y + 120; clientY > y; clientY -= 4)
      for (let clientX = x; clientX < x + width; clientX += 4) {
        map.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY, bubbles: true }));
        if (map.title === 'Ash') return [clientX, clientY - 2];
      }
  });
  await drag(soonest, { hover: () => page.mouse.move(...ash) }, page.getByRole('radio', { name: /Lorry/ }));
  await expect(part(soonest, 'last-change')).toContainText(/Ash is now stop \d of Lorry/);
});

test(
  'a van breaks down at mid-day, and only the changed sheets are printed again',
  THOROUGH,
  async ({ soonest }) => {
    const { page } = soonest;
    await openDay(soonest, { vans: `${VANS}Spare,3,\n` });
    await soonest.export('drivers.pdf', /Drivers/, 'pdf');
    await bar(soonest, 'Ash').click();
    await soonest.press('t');
    await soonest.type('soon\n');
    await expect(page.getByLabel('Time now')).toHaveAttribute('aria-invalid', 'true');
    await page.getByLabel('Time now').fill('0:30');
    await soonest.press('Enter', 'Alt+ArrowRight');
    await expect(soonest.message).toContainText('This trip has left');
    await expect(part(soonest, 'now-line')).toBeVisible();
    await expect(part(soonest, 'driver-changes')).toHaveCount(0);

    await soonest.press('b');
    await expect(page.getByRole('checkbox', { name: /Ash/ })).toBeChecked();
    await page.getByRole('checkbox', { name: /Ash/ }).uncheck();
    await expectAccessible(soonest);
    await button(soonest, 'Plan them again').click();
    await settled(soonest);
    await expectTrips(soonest, 'A CD B');
    await expect(part(soonest, 'driver-changes').locator('b')).toHaveText(['Spare', 'Van (Olena)']);
    await button(soonest, 'Print 2 revised sheets').click();
    const pages = await pdfPages(Buffer.from(await soonest.previewed()));
    expect(pages.map(({ lines }) => /revised/i.test(lines.join()))).toEqual([true, true]);
    await expect(part(soonest, 'driver-changes')).toHaveCount(0);

    // The drivers now have the revised sheets, so going back is news to them too.
    await soonest.menu('undo');
    await expectTrips(soonest, 'AB CD');
    await expect(part(soonest, 'driver-changes').locator('b')).toHaveText(['Van (Olena)', 'Spare']);
    await soonest.menu('redo');
    await expectTrips(soonest, 'A CD B');
    await expect(part(soonest, 'driver-changes')).toHaveCount(0);
  },
);

test('one of a depot’s like trucks is switched off from the chart', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file('day.csv', ',Clinic,Supply,Trucks,Truck size\nNear,0:10,20,2,10\nDemand,20,,,\n'),
  );
  await soonest.tab('Schedule');
  await part(soonest, 'stop').first().click({ button: 'right' });
  await soonest.pickFromPopUp('Switch vehicle off');
  await soonest.expectFinish('0:30');
  await expect(part(soonest, 'vehicle')).toHaveText(['Near 2']);
});

test('the dispatcher’s own tours are compared, looked at and kept', THOROUGH, async ({ soonest }) => {
  await openDay(soonest);
  const load = async (text) => {
    await soonest.willAnswer([soonest.file('mine.csv', text)]);
    await button(soonest, 'Whole day').click();
    await soonest.pickFromPopUp('Compare with my own tours…');
  };
  await load(THEIRS.replace('Cedar', 'Ceder'));
  await expect(soonest.message).toContainText(/B3.*Ceder.*Cedar/s);
  await load(THEIRS);
  await expect(part(soonest, 'their-tours')).toContainText(/Yours finish at .* km\. These finish at/);
  await button(soonest, 'Look at mine').click();
  await expectTrips(soonest, 'AC BD');
  await expectAccessible(soonest);
  await button(soonest, 'Back to the schedule').click();
  await expectTrips(soonest, 'AB CD');
  await button(soonest, 'Keep mine').click();
  await expectTrips(soonest, 'AC BD');
  await button(soonest, 'Start afresh').click();
  await expect.poll(() => trips(soonest)).toMatch(/AB|BA/);
  await button(soonest, 'Take these').click();
  await expect(part(soonest, 'their-tours')).toHaveCount(0);
});

test('GPX goes into one file, or into a file for each vehicle', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await openDay(soonest, { vans: 'vehicle,capacity\nA/B,3\na:b,3\n', isArranged: false });
  const routesIn = (path) => readFileSync(path, 'utf8').match(/<rte>/g).length;
  expect(routesIn(await soonest.export('day.gpx', 'The schedule', 'gpx'))).toBe(2);
  const folder = soonest.path('phones');
  mkdirSync(folder);
  await soonest.willAnswer([folder]);
  await soonest.press('Mod+E');
  await page.getByLabel('Files').selectOption('each');
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect(soonest.message).toContainText('Exported 2 files to phones.');
  expect(readdirSync(folder).sort()).toEqual(['A B.gpx', 'a b (2).gpx']);
  expect(routesIn(`${folder}/A B.gpx`)).toBe(1);
});

test('the search that opening a document starts leaves it saved', THOROUGH, async ({ soonest }) => {
  await openDay(soonest, { isArranged: false });
  const { schedule, ...older } = JSON.parse(readFileSync(await soonest.saveAs('day.soonest'), 'utf8'));
  expect(schedule).toBeDefined();
  await soonest.choose(soonest.file('older.soonest', JSON.stringify(older)));
  await expect.poll(soonest.title).toContain('older');
  await expect(button(soonest, /^Apply/).first()).toBeVisible();
  expect(await soonest.title()).toBe('older – Soonest');
});

testWithOwnApp('a move outlives a crash', THOROUGH, async ({ soonest }) => {
  await soonest.launch();
  await openDay(soonest);
  await bar(soonest, 'Ash').click();
  await soonest.press('Alt+ArrowRight');
  await expectTrips(soonest, 'BA CD');
  await soonest.page.waitForTimeout(PROMISED_MS);
  await soonest.kill();
  await soonest.launch();
  await expect(soonest.page.getByRole('dialog')).toBeVisible();
  await soonest.press('Enter');
  await soonest.tab('Schedule');
  await expectTrips(soonest, 'BA CD');
  await expect(part(soonest, 'own-changes')).toContainText('with 1 pin');
});
