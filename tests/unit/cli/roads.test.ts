import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cacheFolder } from '@main/cli/cache-folder';
import { extractText } from 'unpdf';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { alderValley } from '../../support/alder-valley';
import { scratchFolder } from '../../support/folder';
import { extractOf } from '../../support/osm-pbf';
import { at, elementsOf, RIVER } from '../../support/sketch';
import { soonest } from '../../support/terminal';

const point = (east, north) => Object.values(at(east, north)).join();
const BRIDGE = point(5, 0.02);
const PLACES = 'supplier,supply\nWeston,10\n\nconsumer,demand\nEaston,4\nUpton,3\n';
let path, map;

beforeEach(() => {
  path = scratchFolder();
  map = path('river.osm.pbf', extractOf(elementsOf(RIVER)));
  vi.stubEnv('SOONEST_CACHE', path('cache'));
  return () => vi.unstubAllEnvs();
});

async function json(...args) {
  const { code, out, err } = await soonest(...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

const minutesOf = ({ shipments }) => shipments.map(({ to, time }) => `${to} ${Math.round(time * 60)}`);

describe('lists of places', () => {
  test.each([
    ['names alone', [PLACES]],
    ['two files', ['supplier,supply\nWeston,10\n', 'consumer,demand\nEaston,4\nUpton,3\n']],
    [
      'one list of both sides',
      ['name,type,quantity\nWeston,supplier,10\nEaston,consumer,4\nUpton,consumer,3\n'],
    ],
    [
      'a further number',
      ['supplier,supply\nWeston,10\n', 'consumer,demand,priority\nEaston,4,1\nUpton,3,2\n'],
    ],
    [
      'some with coordinates',
      [
        `supplier,supply\nWeston,10\n\nconsumer,demand,latitude,longitude\nEaston,4,,\nUpton,3,${point(0, 8)}\n`,
      ],
    ],
    [
      'a column for each product',
      ['supplier,water,flour\nWeston,10,5\n\nconsumer,water,flour\nEaston,4,\nUpton,,3\n'],
    ],
    [
      'a row for each product',
      [
        'supplier,goods,supply\nWeston,water,10\nWeston,flour,5\n\nconsumer,goods,demand\nEaston,water,4\nUpton,flour,3\n',
      ],
    ],
  ])('%s', async (_, texts) => {
    const plan = await json('plan', ...texts.map((text, k) => path(`${k}.csv`, text)), map);
    expect(minutesOf(plan)).toEqual(['Easton 10', 'Upton 12']);
    expect(plan.timesBasis).toContain('© OpenStreetMap contributors');
    expect(plan.notices).toEqual([expect.stringMatching(/found on the map by their names: Weston/)]);
  });

  test.each([
    'supplier\nWeston\n\nconsumer\nEaston\nUpton\n',
    'name,type\nWeston,supplier\nEaston,consumer\nUpton,consumer\n',
    `supplier,latitude,longitude\nA,${point(0, 0)}\n\nconsumer,latitude,longitude\nB,${point(10, 0)}\nC,${point(0, 8)}\n`,
  ])('times needs no quantities: %j', async (text) => {
    expect((await json('times', path('a.csv', text), map)).routes.map(({ km }) => Math.round(km))).toEqual([
      10, 8,
    ]);
  });

  test('a town beside the name places it, and one that disagrees with the name is asked about', async () => {
    const list = (name) =>
      path(
        'a.csv',
        `supplier,town,supply\nDepot,Weston,9\n\nconsumer,street,postcode,town,demand\n${name},4 Mill Lane,9494,Easton,1\n`,
      );
    expect(minutesOf(await json('plan', list('Clinic'), map))).toEqual(['Clinic 10']);
    expect((await soonest('plan', list('Upton'), map)).err).toMatch(
      /2 places.*: Upton near.*and Easton near/,
    );
  });

  test('the wrong region is said once, and a list of names with no map asks for one', async () => {
    const far = Array.from({ length: 30 }, (_, k) => `P${k},1,50,${k}`).join('\n');
    const { err } = await soonest(
      'plan',
      path(
        'a.csv',
        `supplier,supply,latitude,longitude\nS,9,50,1\n\nconsumer,demand,latitude,longitude\n${far}`,
      ),
      map,
    );
    expect(err).toMatch(/may be of another region.*22 more places are too far/s);
    expect((await soonest('plan', path('b.csv', PLACES))).err).toContain('Add --map FILE');
  });

  test('a typed time holds, a dash closes, and an empty cell is driven', async () => {
    const table = path('a.csv', ',Easton,Upton,Holm,Supply\nWeston,0:45,-,,10\nDemand,1,1,1,\n');
    const { routes, places } = await json('times', table, '--map', map);
    expect(
      routes.map(({ time, source, reason, km }) => [
        time && Math.round(time * 60),
        source,
        reason,
        km && Math.round(km),
      ]),
    ).toEqual([
      [45, 'typed', null, null],
      [null, 'typed', 'closed', null],
      [47, 'road', null, 23],
    ]);
    expect(places[0]).toEqual({ name: 'Weston', ...at(0, 0), offRoadKm: 0, town: 'Weston' });
  });

  test.each(['plan', 'times'])(
    '%s refuses names that are not of one town, and lists the candidates',
    async (command) => {
      const { code, err } = await soonest(
        command,
        path('a.csv', `${PLACES}Newton,1\nUptn,1\n`),
        '--map',
        map,
      );
      expect(code).toBe(1);
      expect(err).toMatch(
        /2 places called "Newton": Newton near Easton \(40.07195, -29.88260\) and Newton near Weston.*\n.*"Uptn". Similar names: Upton.*\nGive each/,
      );
    },
  );

  test('an update changes the orders, and keeps the roads', async () => {
    const update = path('orders.csv', 'consumer,demand\nEaston,1\n');
    expect(minutesOf(await json('plan', path('a.csv', PLACES), map, '--update', update))).toEqual([
      'Easton 10',
    ]);
  });
});

describe('flags', () => {
  test('--close says which road it shut and what that cost', async () => {
    const plan = await json('plan', path('a.csv', PLACES), '--map', map, '--close', BRIDGE);
    expect(minutesOf(plan)).toEqual(['Easton 39', 'Upton 12']);
    expect(plan.roadChanges).toEqual([
      { name: 'Mill Bridge', road: 'primary', ...at(5, 0), closed: true, speed: null, minutes: null },
    ]);
    expect(plan.notices.slice(0, 2)).toEqual([
      'Closed: Mill Bridge (40.00000, -29.94130), 20 m from the point given.',
      '1 route is slower. The plan finishes 0:27 later. It took 0:12 before.',
    ]);
  });

  test('speeds, slowings and a ferry’s time', async () => {
    const file = path('a.csv', `${PLACES}Holm,1\n`);
    expect((await json('plan', file, map)).notices.at(-1)).toMatch(
      /30 min is a guess: Holm ferry.*--ferry 40.00000,-29.82390=TIME/,
    );
    const plan = await json(
      'plan',
      file,
      map,
      '--road-speed',
      'tertiary=80',
      '--slow',
      `${BRIDGE}=6`,
      '--ferry',
      `${point(10, 0.1)}=10min`,
    );
    expect(minutesOf(plan)).toEqual(['Easton 12', 'Upton 6', 'Holm 29']);
    expect(plan.notices.join()).not.toContain('guess');
    expect((await json('plan', file, map, '--no-ferries')).unmet).toMatchObject([
      { consumer: 'Holm', reason: 'no-route' },
    ]);
  });

  test.each([
    [['--close', '-29.94,40'], 1, /no road for this vehicle within 2 km.*swapped/],
    [['--weight', '7500'], 2, /tonnes up to 200/],
    [['--close', '40'], 2, /a latitude and a longitude/],
    [['--ferry', '40,-30=25'], 2, /with its unit/],
    [['--slow', '40,-30=1'], 2, /from 5 to 200/],
    [['--road-speed', 'lane=30'], 2, /motorway/],
    [['other.osm.pbf'], 2, /one map at a time/],
  ])('%j is refused', async (args, exit, message) => {
    const { code, err } = await soonest('plan', path('a.csv', PLACES), '--map', map, ...args);
    expect([code, err]).toEqual([exit, expect.stringMatching(message)]);
  });

  test('they need a map, and a map needs places', async () => {
    expect((await soonest('plan', 'examples/paper.tsv', '--vehicle', 'van')).code).toBe(2);
    expect((await soonest('plan', map)).code).toBe(2);
    expect((await soonest('plan', path('a.csv', PLACES))).code).toBe(1);
  });
});

test('a document plans without its map, finds it beside itself, and asks for it only when it must', async () => {
  const document = path('day.soonest');
  await json('plan', path('a.csv', PLACES), map, '--vehicle', 'van', '--out', document);
  expect(minutesOf(await json('plan', document, '--close', BRIDGE))).toContain('Easton 39');
  const elsewhere = scratchFolder()(
    'newer.osm.pbf',
    extractOf(elementsOf({ ...RIVER, ways: RIVER.ways.slice(1) })),
  );
  rmSync(map);
  expect(minutesOf(await json('plan', document, '--out', path('a.pdf')))).toContain('Easton 10');
  expect(await soonest('plan', document, '--vehicle', 'car')).toMatchObject({
    code: 1,
    err: expect.stringMatching(/"river.osm.pbf" is needed.*--map/),
  });
  const renewed = await json('plan', document, '--map', elsewhere);
  expect([minutesOf(renewed)[0], renewed.notices[0]]).toEqual([
    'Easton 39',
    expect.stringContaining('The map has changed'),
  ]);
});

describe('exports', () => {
  const written = async (name, ...more) => {
    await json('plan', path('a.csv', PLACES), map, '--close', BRIDGE, '--out', path(name), ...more);
    return readFileSync(path(name));
  };

  test.each(['plan', 'suppliers', 'consumers'])(
    'the %s report credits the map and lists the closure',
    async (report) => {
      const { text } = await extractText(new Uint8Array(await written('a.pdf', '--report', report)), {
        mergePages: true,
      });
      expect(text).toMatch(/OpenStreetMap\s+contributors/);
      expect(text).toContain('Closed: Mill Bridge');
      // Only the roads' drawing has it.
      expect(text.includes('Newton')).toBe(report === 'plan');
    },
  );

  test('GeoJSON follows the way round', async () => {
    const { attribution, features } = JSON.parse(await written('a.geojson'));
    expect(attribution).toBe('© OpenStreetMap contributors');
    expect(features.find(({ properties }) => properties.to === 'Easton').geometry.coordinates).toContainEqual(
      [at(10, 8).longitude, at(10, 8).latitude],
    );
  });

  test('a workbook reads back to the same plan with no map', async () => {
    await written('a.xlsx');
    const plan = await json('plan', path('a.xlsx'));
    expect([minutesOf(plan), plan.notices]).toEqual([
      ['Easton 39', 'Upton 12'],
      [expect.stringContaining('now count as typed')],
    ]);
  });

  test('never replace the map', async () => {
    copyFileSync(map, path('map.csv'));
    expect(
      (await soonest('plan', path('a.csv', PLACES), '--map', path('map.csv'), '--out', path('map.csv'))).code,
    ).toBe(1);
  });
});

test('the example is what its sketch makes, and its bridge matters', async () => {
  // Not compressed, so that the bytes do not depend on the version of zlib.
  const bytes = extractOf(elementsOf(alderValley()), { field: 1 });
  if (process.env.UPDATE_EXAMPLE) writeFileSync('examples/alder-valley.osm.pbf', bytes);
  expect(readFileSync('examples/alder-valley.osm.pbf').equals(bytes)).toBe(true);
  const example = ['plan', 'examples/alder-valley.csv', 'examples/alder-valley.osm.pbf'];
  const [open, closed] = [await json(...example), await json(...example, '--close', '40.0018,-30')];
  expect(closed.roadChanges[0].name).toBe('Mill Bridge');
  expect(closed.completionTime).toBeGreaterThan(1.3 * open.completionTime);
});

test('the cache is in the system’s folder for such things', () => {
  expect(cacheFolder({ platform: 'linux', env: { XDG_CACHE_HOME: 'x' } })).toMatch(/^x.soonest$/);
  expect(cacheFolder({ platform: 'win32', env: { LOCALAPPDATA: 'x' } })).toMatch(/^x.Soonest.map-cache$/);
  expect(cacheFolder({ platform: 'darwin', env: {} })).toMatch(/Library.Caches.Soonest$/);
});
