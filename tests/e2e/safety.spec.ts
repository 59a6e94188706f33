import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { EXAMPLE, expect, fixturePath, test, testWithOwnApp, THOROUGH } from './app';

test('a name that looks like markup shows as text', async ({ soonest }) => {
  const name = '<img src=x onerror=window.hit=1>';
  await soonest.import(soonest.file('t.csv', `${name}\n,${name},Supply\n<b>Yard</b>,1,5\nDemand,9,`));
  await expect(soonest.text(0, 1)).toHaveText(name);
  await soonest.press('Mod+1', 'Mod+3');
  await expect(soonest.page.getByRole('dialog').getByRole('columnheader', { name })).toBeVisible();
  expect(await soonest.page.evaluate(() => [document.images.length, window.hit])).toEqual([0, undefined]);
  await soonest.press('Escape', 'Mod+S');
  await expect
    .poll(async () => (await soonest.asked()).at(-1).defaultPath)
    .toMatch(/[\\/]img src=x onerror=window.hit=1.soonest$/);
});

testWithOwnApp('a full journey makes no network request', THOROUGH, async ({ soonest }) => {
  const log = soonest.path('net.json');
  await soonest.launch([`--log-net-log=${log}`]);
  await soonest.import(fixturePath('import/read/durations.xlsx'));
  await soonest.enter(1, 0, 'Mispeled yard');
  for (const format of ['pdf', 'xlsx', 'csv']) await soonest.export(`plan.${format}`, 'The plan', format);
  await soonest.press('Mod+1', 'Mod+2', 'F1', 'Escape');
  await soonest.saveAs('week.soonest');
  await soonest.closeWindow();
  const { constants, events } = JSON.parse(readFileSync(log, 'utf8'));
  const outward = ['URL_REQUEST_START_JOB', 'HOST_RESOLVER_MANAGER_JOB', 'TCP_CONNECT', 'UDP_BYTES_SENT'].map(
    (name) => constants.logEventTypes[name],
  );
  expect(outward).not.toContain(undefined);
  expect(events.filter(({ type }) => outward.includes(type))).toEqual([]);
});

testWithOwnApp(
  'the page is sandboxed, and cannot reach a server, leave, or open a window',
  async ({ soonest }) => {
    await soonest.launch();
    const { page, app } = soonest;
    let hits = 0;
    const server = createServer((_, response) => response.end(String(++hits)));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const url = `http://127.0.0.1:${server.address().port}/`;
    const outcome = await page.evaluate(
      async (target) => ({
        globals: [typeof require, typeof process, Object.keys(window.soonest)],
        fetched: await fetch(target).then(
          () => true,
          () => false,
        ),
        opened: window.open(target) !== null,
        permission: await Notification.requestPermission(),
      }),
      url,
    );
    expect(outcome).toEqual({
      globals: ['undefined', 'undefined', ['request', 'listen']],
      fetched: false,
      opened: false,
      permission: 'denied',
    });
    expect(
      await app.evaluate(
        ({ net }, target) =>
          net.fetch(target).then(
            () => true,
            () => false,
          ),
        url,
      ),
    ).toBe(false);
    const stayed = await app.evaluate(
      ({ webContents }, target) =>
        new Promise((resolve) => {
          const [contents] = webContents.getAllWebContents();
          contents.once('will-navigate', (event) =>
            resolve([event.defaultPrevented, contents.getLastWebPreferences().sandbox]),
          );
          contents.executeJavaScript(`location.href = ${JSON.stringify(target)}`);
        }),
      url,
    );
    server.close();
    expect([stayed, hits]).toEqual([[true, true], 0]);
  },
);

test('the bridge refuses unknown requests, wrong arguments and files that the user did not choose', async ({
  soonest,
}) => {
  await soonest.import(EXAMPLE);
  const requests = [
    ['saveTo', [soonest.path('x')]],
    ['constructor', []],
    ['zoom', ['big']],
    ['explain', []],
    ['explain', [false, 'Flour']],
    ['open', [[{ path: soonest.file('private.csv', 'a,b') }]]],
    ['edit', [[{ kind: 'place', side: 'suppliers', index: 99, place: { name: 'X', off: false } }], true]],
  ];
  const replies = await soonest.page.evaluate(
    (all) => Promise.all(all.map((request) => window.soonest.request(...request))),
    requests,
  );
  expect(replies.map(({ failure }) => failure?.kind)).toEqual(requests.map(() => 'fault'));
});
