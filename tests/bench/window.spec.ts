import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { loadavg } from 'node:os';
import { resolve } from 'node:path';
import { writeDocument } from '@main/documents/write-document';
import { applyEdits, settingsEdit } from '../../src-shared/problem/edits';
import { expect, ROOT, testWithOwnApp as test } from '../e2e/app';
import { problemOf } from '../support/problems';
import { range, seeded } from '../support/random';
import { dayAt } from '../support/tour-days';
import { benchProblem, productCase, plainCsv } from './cases';
import { countryFile, countryPlaces, JUNCTIONS } from './country';
import { median, printTable, SEEDS } from './measure';

test.beforeEach(({ soonest }) => soonest.launch());

const importCase = async (soonest, ...args) =>
  soonest.import(soonest.file('table.csv', plainCsv(benchProblem(...args, 1))));

/** From the Enter key to the frame after the new plan is in the page. */
async function timeEdit({ page }, text) {
  await page.keyboard.type(text);
  await page.evaluate(() => {
    window.edited = new Promise((resolve) => {
      const answer = document.querySelector('[data-testid=answer]');
      addEventListener(
        'keydown',
        ({ timeStamp }) => {
          const observer = new MutationObserver(() => {
            if (answer.ariaBusy === 'true') return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
          });
          observer.observe(answer, { attributeFilter: ['aria-busy'] });
        },
        { once: true, capture: true },
      );
    });
  });
  await page.keyboard.press('Enter');
  const ms = await page.evaluate(() => window.edited);
  return {
    ms,
    solveMs: await page.evaluate(
      async () => (await window.soonest.request('solve', [])).value.answer.solveMs,
    ),
  };
}

async function printEdits(soonest, title) {
  const edits = [];
  for (const k of range(21)) edits.push(await timeEdit(soonest, String(100 + k)));
  printTable(
    `${title} (median ms)`,
    ['In all', 'The solve', 'The rest'],
    [
      [
        median(edits.map(({ ms }) => ms)),
        median(edits.map(({ solveMs }) => solveMs)),
        median(edits.map(({ ms, solveMs }) => ms - solveMs)),
      ],
    ],
  );
}

for (const size of [
  [30, 500],
  [1000, 1000],
]) {
  test(`edit to new plan at ${size}`, async ({ soonest }) => {
    await importCase(soonest, 'map', ...size);
    await printEdits(soonest, `Edit to new plan on screen, map ${size.join(' × ')}`);
  });
}

for (const share of [0.2, 1]) {
  test(`order to new plan with 20 products, ordered by ${share}`, async ({ soonest }) => {
    const problem = { ...productCase(30, 500, 20, share), view: { tab: 'consumers' } };
    await soonest.choose(soonest.file('goods.soonest', writeDocument(problem)));
    await expect(soonest.headline).toContainText('Finishes in');
    await soonest.cell(1, 1).click();
    await expect(soonest.editor).toHaveAccessibleName('Demand of Shop 1 (Item 1)');
    await printEdits(
      soonest,
      `Order to new plan on screen, 30 × 500, 20 products each ordered by ${100 * share}%`,
    );
  });
}

/** The longest that a 4 ms timer is kept waiting, which is at least the longest task. */
function watchStalls() {
  let last = performance.now();
  globalThis.longestStall = 0;
  setInterval(() => {
    globalThis.longestStall = Math.max(globalThis.longestStall, performance.now() - last);
    last = performance.now();
  }, 4);
}

/** Chromium reports only the tasks of over 50 ms. */
function watchTasks() {
  globalThis.longTasks = [];
  new PerformanceObserver((list) =>
    globalThis.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ entryTypes: ['longtask'] });
}

/** Playwright's own waits describe the whole page each time they fail, which is a long task of theirs. */
const isInPage = (page, selector) =>
  page.waitForFunction((each) => document.querySelector(each) !== null, selector, { polling: 50 });

const takeTask = () => Math.max(0, ...globalThis.longTasks.splice(0));

function takeStall() {
  const stall = globalThis.longestStall;
  globalThis.longestStall = 0;
  return stall;
}

async function measureStalls({ page, app }, activities) {
  await Promise.all([page.evaluate(watchTasks), page.evaluate(watchStalls), app.evaluate(watchStalls)]);
  const stalls = {};
  for (const [name, activity] of Object.entries(activities)) {
    await activity();
    await page.waitForTimeout(300);
    stalls[name] = [
      await page.evaluate(takeTask),
      await page.evaluate(takeStall),
      await app.evaluate(takeStall),
    ];
  }
  return stalls;
}

function printStalls(title, runs) {
  const summary = (figures) =>
    [...new Set([median(figures), Math.max(...figures)].map((ms) => Math.round(ms) || 'under 50'))].join(
      ', at worst ',
    );
  printTable(
    title,
    ['While', 'Task in the window', 'Stall in the window', 'Stall in the main process'],
    Object.entries(runs[0]).map(([name, figures]) => [
      name,
      ...figures.map((_, k) => summary(runs.map((run) => run[name][k]))),
    ]),
  );
}

function largeTableActivities(soonest, seed) {
  const { page } = soonest;
  const path = soonest.file('table.csv', plainCsv(benchProblem('remote', 2000, 2000, seed)));
  const planned = () => isInPage(page, '[data-testid=answer][aria-busy=false]');
  return {
    'importing and solving': async () => {
      await soonest.choose(path);
      await isInPage(page, 'dialog[open] .primary:enabled');
      await page.keyboard.press('Enter');
      await isInPage(page, '[data-testid=headline]');
      await planned();
    },
    scrolling: async () => {
      await soonest.cell(3, 3).hover();
      for (const k of range(60))
        await page.mouse.wheel(k % 2 ? 1500 : 0, 900).then(() => page.waitForTimeout(16));
    },
    typing: async () => {
      await page.keyboard.type('123\n4567\n89\n'.repeat(8), { delay: 60 });
      await planned();
    },
    'adding a consumer': () => soonest.press('Mod+K').then(planned),
    'undoing that': () => soonest.press('Mod+Z').then(planned),
    saving: () => soonest.saveAs('table.soonest'),
  };
}

test('longest tasks at 2000 × 2000', async ({ soonest }) => {
  const runs = [];
  for (const seed of SEEDS) {
    runs.push(await measureStalls(soonest, largeTableActivities(soonest, seed)));
    await soonest.kill();
    rmSync(soonest.path('profile'), { recursive: true });
    await soonest.launch();
  }
  printStalls(`Longest stall at 2000 × 2000, the median of ${SEEDS.length} seeds (ms)`, runs);
});

test('start to a usable window', async ({ soonest }) => {
  await soonest.kill();
  // Both apps are started the same way, and quit at the first frame that has a button in it.
  const watcher = `require('electron').app.on('web-contents-created', (_, contents) => contents.once('dom-ready', () => contents.executeJavaScript(
    'new Promise((done) => { const look = () => requestAnimationFrame(document.querySelector("button") ? done : look); look(); })'
  ).then(() => process.stdout.write('usable', () => require('electron').app.exit()))));`;
  const mains = {
    empty: `const { app, BrowserWindow } = require('electron');
      app.whenReady().then(() => new BrowserWindow({ width: 1360, height: 840 }).loadFile(__dirname + '/page.html'));`,
    soonest: `require(${JSON.stringify(`${ROOT}/out/main/desktop.js`)});`,
  };
  for (const [name, main] of Object.entries(mains)) {
    mkdirSync(soonest.path(name));
    soonest.file(
      `${name}/package.json`,
      JSON.stringify({ name, productName: name, version: '1.0.0', main: 'main.js' }),
    );
    soonest.file(`${name}/main.js`, watcher + main);
    soonest.file(`${name}/page.html`, '<button>Start</button>');
  }
  const times = { empty: [], soonest: [] };
  for (const name of range(11).flatMap(() => Object.keys(mains))) {
    const started = performance.now();
    const child = spawn(
      process.env.SOONEST_ELECTRON_PATH,
      [...soonest.flags.slice(0, -1), soonest.path(name)],
      { stdio: ['ignore', 'pipe', 'ignore'] },
    );
    await once(child.stdout, 'data');
    times[name].push(performance.now() - started);
    await once(child, 'exit');
  }
  printTable(
    'Start to a usable window (median ms)',
    ['Soonest', 'An empty window', 'Ratio'],
    [[median(times.soonest), median(times.empty), median(times.soonest) / median(times.empty)]],
  );
});

test('panning a map of 2,000 places', async ({ soonest }) => {
  const { page } = soonest;
  const [depots, shops] = [range(30), range(1970)];
  const problem = problemOf({
    suppliers: depots.map((k) => `Depot ${k + 1}`),
    consumers: shops.map((k) => `Shop ${k + 1}`),
    supply: depots.map(() => 900),
    demand: shops.map((k) => 1 + (k % 20)),
    settings: { timeFormat: 'clock' },
  });
  // Multiples of these two fill a rectangle evenly.
  const scattered = (place, k) => ({
    ...place,
    latitude: 48 + 3 * ((k * 0.754878) % 1),
    longitude: 24 + 7 * ((k * 0.56984) % 1),
  });
  problem.suppliers = problem.suppliers.map((place, k) => scattered(place, k + 5000));
  problem.consumers = problem.consumers.map(scattered);
  applyEdits(problem, [settingsEdit(problem, { times: { source: 'line', speed: 50, detour: 1.3 } })]);
  await soonest.choose(soonest.file('map.soonest', writeDocument(problem)));
  await expect(soonest.headline).toContainText('Finishes in');
  await soonest.tab('Map');
  // Unlike the clock, the window's processor time does not grow while other programs have the machine.
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const processorMs = async () =>
    1000 *
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ProcessTime').value;
  const before = await processorMs();
  const frames = await page.getByRole('application').evaluate(async (map) => {
    const times = [];
    for (let k = 0; k < 120; k++) {
      const start = performance.now();
      map.dispatchEvent(
        new KeyboardEvent('keydown', { key: k % 2 ? 'ArrowLeft' : 'ArrowRight', bubbles: true }),
      );
      await new Promise((resolve) => requestAnimationFrame(resolve));
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b);
  });
  printTable(
    'A frame while panning 2,000 places (ms)',
    ['Median', '95th percentile', 'Mean processor time', 'Load average'],
    [
      [
        median(frames),
        frames[Math.floor(0.95 * frames.length)],
        ((await processorMs()) - before) / frames.length,
        loadavg()[0],
      ],
    ],
  );
});

test('longest tasks on a map of a country', async ({ soonest }) => {
  const { page } = soonest;
  const { suppliers, consumers } = countryPlaces();
  const list = (heading, places, quantity) => [
    `${heading},latitude,longitude`,
    ...places.map(
      ({ latitude, longitude }, k) =>
        `${heading[0]}${k},${quantity},${latitude.toFixed(5)},${longitude.toFixed(5)}`,
    ),
  ];
  await soonest.import(
    soonest.file(
      'places.csv',
      [...list('supplier,supply', suppliers, 200), '', ...list('consumer,demand', consumers, 10)].join('\n'),
    ),
  );
  const planned = () => expect(soonest.headline).toContainText('Finishes in', { timeout: 120_000 });
  const path = resolve(countryFile(JUNCTIONS));
  const stalls = await measureStalls(soonest, {
    'reading and driving': () => soonest.choose(path).then(planned),
    'drawing and zooming': async () => {
      await soonest.tab('Map');
      await page.locator('#map').focus();
      for (const key of ['+', '+', '+', '+']) await page.waitForTimeout(1500).then(() => soonest.press(key));
      await page.waitForTimeout(1500);
    },
    'closing a road': async () => {
      await soonest.press('Enter');
      await page.getByRole('button', { name: 'Close this road' }).click();
      await expect(page.getByTestId('road-cost')).not.toBeEmpty({ timeout: 60_000 });
      await page.waitForTimeout(1500);
    },
  });
  printStalls('Longest stall on a country’s map, 30 × 500 (ms)', [stalls]);
});

/** From a key to the frame after the panel has said the cost, and to the one after the planner's answer. */
async function timeMove({ page }, key) {
  await page.keyboard.down('Alt');
  await page.evaluate(() => {
    const answer = document.querySelector('[data-testid=answer]');
    const frameAfter = (timeStamp, isDone) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          if (!isDone()) return;
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        });
        observer.observe(answer, { attributeFilter: ['aria-busy'] });
      });
    window.moved = new Promise((resolve) => {
      const onKey = ({ timeStamp }) =>
        resolve(
          Promise.all([
            frameAfter(timeStamp, () => true),
            frameAfter(timeStamp, () => answer.ariaBusy === 'false'),
          ]),
        );
      addEventListener('keydown', onKey, { once: true, capture: true });
    });
  });
  await page.keyboard.press(key);
  await page.keyboard.up('Alt');
  return page.evaluate(() => window.moved);
}

test('a move by hand at 500 stops', async ({ soonest }) => {
  const { page } = soonest;
  const random = seeded(500);
  const day = dayAt(
    range(503).map(() => [100 * random.next(), 100 * random.next()]),
    {
      supply: [500, 500, 500],
      demand: range(500).map(() => random.int(1, 3)),
      trucks: [12, 12, 12],
      truckSize: [12, 12, 12],
    },
  );
  await soonest.choose(soonest.file('day.soonest', writeDocument({ ...day, view: { tab: 'trucks' } })));
  await page.getByTestId('improving').getByRole('button', { name: 'Stop' }).click();
  await page.getByTestId('stop').nth(2).click();
  const moves = [];
  for (const k of range(21)) {
    moves.push(await timeMove(soonest, k % 2 ? 'ArrowUp' : 'ArrowDown'));
    await page.waitForTimeout(300);
  }
  await expect(page.getByTestId('last-change')).toContainText('is now stop');
  printTable(
    'A move to another vehicle at 500 stops (median ms)',
    ['On screen, with its cost', 'With faults and totals'],
    [[0, 1].map((column) => median(moves.map((times) => times[column])))],
  );
});
