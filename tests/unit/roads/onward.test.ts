import { MapFile, withTours } from '@main/cli/roads';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { openMap } from '@main/times/roads';
import { Search } from '@main/times/roads/routing/search';
import { fleetFaults } from '@shared/fleet/faults';
import { storeCells } from '@shared/problem/cells';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { needsRoadMatrix } from '@shared/roads/faults';
import { roadsOf } from '@shared/roads/matrix';
import { withRoadChange, withRoadMatrix, withRoads } from '@shared/roads/matrix-edits';
import { needsOnwardPaths, roadRequest } from '@shared/roads/onward';
import { journeysOf } from '@shared/roads/picture';
import { guessedFerriesOn, sayNoWayBack, sayOverTracks } from '@shared/roads/wording';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { fixture, lines, textFile } from '../../support/importing';
import { at, mapFile, mapOf, problemOn } from '../../support/maps';
import { RIVER } from '../../support/sketch';
import { soonest } from '../../support/terminal';
import { allWays } from '../../support/ways';

/** A square with sides of 1 km, which can be driven round in one direction only. */
const RING = {
  nodes: { A: [0, 0], B: [1, 0], C: [1, 1], D: [0, 1] },
  ways: ['A B', 'B C', 'C D', 'D A'].map((ends) => [ends, { highway: 'primary', oneway: 'yes' }]),
};
const CORNERS = [
  [1, 0],
  [1, 1],
  [0, 1],
];
const ROUND = '0 1 2 3 / 3 0 1 2 / 2 3 0 1 / 1 2 3 0';

afterEach(() => vi.restoreAllMocks());

function renewed(problem, map, edits = []) {
  applyEdits(problem, edits);
  applyEdits(problem, withRoadMatrix(problem, map.roadMatrix(roadsOf(problem), roadRequest(problem))));
  return problem;
}

function fleetOn(map, consumers, settings) {
  const problem = problemOn(map, [[0, 0]], consumers);
  return renewed(problem, map, [
    cellsEdit('trucks', [[0, 1]]),
    settingsEdit(problem, { truckSize: 5, ...settings }),
  ]);
}

const tripTo = (...stops) => ({
  shipments: stops.map((to) => ({ from: 0, to })),
  vehicles: [{ depot: 0, trips: [{ stops: stops.map((to) => ({ to })) }] }],
});
const faultsOf = (problem) => fleetFaults(problem).map(({ message }) => message);

test('a plan gets its routes, a fleet the ways back too, and tours all ways', async () => {
  const map = await mapOf(RING);
  expect(problemOn(map, [[0, 0]], CORNERS).roadMatrix.onward).toBeUndefined();
  expect(allWays(fleetOn(map, CORNERS), 'km')).toBe('0 1 2 3 / 3 0 NaN NaN / 2 NaN 0 NaN / 1 NaN NaN 0');
  expect(allWays(fleetOn(map, CORNERS, { tours: true }), 'km')).toBe(ROUND);
});

test('a typed time holds both ways', async () => {
  const problem = fleetOn(await mapOf(RING), [[1, 0]]);
  expect(allWays(problem)).toBe('0 60 / 180 0');
  applyEdits(problem, [cellsEdit('time', [[0, 900]])]);
  expect([allWays(problem), allWays(problem, 'km')]).toEqual(['0 900 / 900 0', '0 1 / 1 0']);
});

test('the ways are saved, and tours wait for the map only while some are lacking', async () => {
  const map = await mapOf(RING);
  const problem = fleetOn(map, CORNERS);
  applyEdits(problem, [settingsEdit(problem, { tours: true })]);
  expect(fleetFaults(problem)).toMatchObject([{ lacks: 'map' }]);
  expect(needsRoadMatrix(problem)).toBe(false);
  const opened = readDocument(textFile(writeDocument(renewed(problem, map))));
  expect([allWays(opened, 'km'), faultsOf(opened)]).toEqual([ROUND, []]);
  applyEdits(opened, [{ kind: 'arrange', side: 'consumers', order: [2, 0] }]);
  expect([allWays(opened, 'km'), faultsOf(opened)]).toEqual(['0 3 1 / 1 0 2 / 3 2 0', []]);
});

test('an older document has no ways back, and needs no map for them', () => {
  const problem = readDocument(fixture('documents/version-2-roads.soonest'));
  applyEdits(problem, [cellsEdit('trucks', [[0, 1]]), settingsEdit(problem, { truckSize: 5 })]);
  expect([needsOnwardPaths(problem), faultsOf(problem)]).toEqual([false, []]);
  expect(allWays(problem)).toBe('0 5520 NaN 120 / 5520 0 NaN NaN / NaN NaN 0 NaN / 120 NaN NaN 0');
});

test.each([true, false])('a new or moved place costs two searches, with tours %s', async (tours) => {
  const map = await mapOf(RIVER);
  const problem = fleetOn(
    map,
    [
      [10, 0],
      [0, 8],
      [10, 8],
      [0, -6],
      [3, 0],
    ],
    { tours },
  );
  const runs = [vi.spyOn(Search.prototype, 'run'), vi.spyOn(Search.prototype, 'repair')];
  const searchesFor = (edits) => {
    runs.forEach((spy) => spy.mockClear());
    renewed(problem, map, edits);
    return runs[0].mock.calls.length + runs[1].mock.calls.length;
  };
  const place = { name: '', off: false, ...at(7, 0) };
  expect([
    searchesFor([
      { kind: 'arrange', side: 'consumers', order: [0, 1, 2, 3, 4, place] },
      cellsEdit('demand', [[5, 1]], 0),
    ]),
    searchesFor([{ kind: 'place', side: 'consumers', index: 1, place: { ...place, ...at(2, 8) } }]),
    searchesFor([]),
  ]).toEqual([2, 2, 0]);
  expect(problem.roadMatrix).toEqual(renewed({ ...problem, roadMatrix: undefined }, map).roadMatrix);
});

test.each([true, false])(
  'closing and reopening give what a fresh map gives, with tours %s',
  async (tours) => {
    const problem = fleetOn(
      await mapOf(RIVER),
      [
        [10, 0],
        [0, 8],
        [10, 8],
        [23, 0],
        [3, 0],
      ],
      { tours },
    );
    const open = problem.roadMatrix;
    const map = await mapOf(RIVER);
    renewed(problem, map, withRoadChange(problem, map.stretchAt(roadsOf(problem), at(5, 0), 50).mark));
    expect(problem.roadMatrix.onward.tenths).not.toEqual(open.onward.tenths);
    expect(problem.roadMatrix).toEqual(
      renewed({ ...problem, roadMatrix: undefined }, await mapOf(RIVER)).roadMatrix,
    );
    expect(renewed(problem, map, withRoads(problem, { changes: [] })).roadMatrix).toEqual(open);
  },
);

test('a way back that a closure cuts is pointed out', async () => {
  const map = await mapOf(RING);
  const problem = fleetOn(map, [[1, 0]]);
  renewed(problem, map, withRoadChange(problem, map.stretchAt(roadsOf(problem), at(0.5, 1), 50).mark));
  expect([allWays(problem), sayNoWayBack(problem, tripTo(0))]).toEqual([
    '0 60 / 60 0',
    expect.stringContaining('no way back for Consumer 1 to Supplier 1'),
  ]);
});

test('notices and lines cover the ways that a tour drives', async () => {
  const nodes = { A: [0, 0], B: [20, 0], C: [20, 3] };
  const sketchWith = (tags) => ({
    nodes,
    ways: [
      ['A B', { highway: 'tertiary' }],
      ['A C', { highway: 'tertiary' }],
      ['B C', tags],
    ],
  });
  const ends = [nodes.B, nodes.C];
  const byTrack = fleetOn(await mapOf(sketchWith({ highway: 'track' })), ends, { tours: true });
  const byFerry = fleetOn(await mapOf(sketchWith({ route: 'ferry', motor_vehicle: 'yes' })), ends, {
    tours: true,
  });
  const tour = tripTo(0, 1);
  expect([sayOverTracks(byTrack, tour.shipments), guessedFerriesOn(byFerry, tour.shipments)]).toEqual([
    '',
    [],
  ]);
  expect(sayOverTracks(byTrack, tour)).toContain('Consumer 1 to Consumer 2');
  expect(guessedFerriesOn(byFerry, tour)).toHaveLength(1);
  expect(journeysOf(byTrack, tour).map(({ to }) => to)).toEqual([at(20, 0), at(20, 3), at(0, 0)]);
});

test('only places with orders count for the limit, and are searched from in a long list', async () => {
  const problem = fleetOn(await mapOf(RING), CORNERS, { tours: true });
  const added = new Array(2600).fill({ name: '', off: false, ...at(0.5, 0) });
  applyEdits(problem, [{ kind: 'arrange', side: 'consumers', order: [0, 1, 2, ...added] }]);
  expect([faultsOf(problem), roadRequest(problem).onward]).toEqual([
    [],
    { suppliers: [0], consumers: [0, 1, 2] },
  ]);
  storeCells(problem, 'demand', 0, { dense: new Float64Array(2603).fill(1) });
  expect([faultsOf(problem), roadRequest(problem).onward]).toEqual([
    [expect.stringContaining('at most 2,500 consumers with orders, and there are 2,603')],
    'back',
  ]);
});

test('the command line refuses too many consumers before it opens the map', async () => {
  const file = scratchFolder();
  const shops = Array.from({ length: 2501 }, (_, k) => `Shop ${k},1,40,${10 + k / 1e5}`);
  const { code, err } = await soonest(
    'schedule',
    file('depots.csv', lines('supplier,supply,latitude,longitude / Depot,9999,40,10')),
    file('shops.csv', ['consumer,demand,latitude,longitude', ...shops].join('\n')),
    ...['--map', file('unread.osm.pbf', 'no map'), '--tours', '--truck-size', '9'],
  );
  expect([code, err]).toEqual([1, expect.stringContaining('at most 2,500 consumers')]);
});

test('the command line schedules with the real way back', async () => {
  const file = scratchFolder();
  const position = (...point) => Object.values(at(...point)).join();
  const { out } = await soonest(
    'schedule',
    file('depots.csv', lines(`supplier,supply,latitude,longitude / Depot,1,${position(0, 0)}`)),
    file('shops.csv', lines(`consumer,demand,latitude,longitude / Shop,1,${position(1, 0)}`)),
    ...['--map', mapFile(RING), '--truck-size', '9', '--json'],
  );
  expect(JSON.parse(out).totalKm).toBeCloseTo(4, 1);
});

test('an older document is given the ways for tours as a copy, if its map is at hand', async () => {
  const path = mapFile(RING);
  const problem = problemOn(await openMap(path, null), [[0, 0]], CORNERS);
  const before = structuredClone(problem);
  const touring = await withTours(problem, new MapFile(path, null, () => undefined));
  expect([touring.settings.tours, allWays(touring, 'km'), problem]).toEqual([true, ROUND, before]);
  expect(await withTours(problem, new MapFile(undefined, null, () => undefined))).toBeNull();
});
