import { absenceOf } from '@shared/times/absence';
import { describe, expect, test } from 'vitest';
import { mapOf, problemOn } from '../../support/maps';

const PRIMARY = { highway: 'primary' };
const [DIRECT, DETOUR] = [6, 24];

/** From A to B: 6 km by way of the road under test, whose middle is M, or 24 km round. */
async function drive(tags, roads = {}, middleTags?) {
  const map = await mapOf({
    nodes: { A: [0, 0], P: [1, 0], M: [3, 0, middleTags], Q: [5, 0], B: [6, 0], C: [0, -9], D: [6, -9] },
    ways: [
      ['A P', PRIMARY],
      ['P M Q', tags],
      ['Q B', PRIMARY],
      ['A C D B', { highway: 'service' }],
    ],
  });
  const ends = [
    [0, 0],
    [6, 0],
  ];
  const { metres, tenths } = problemOn(map, ends, ends, roads).roadMatrix;
  const onPrimary = (2 / 65) * 3600;
  const speed = (cell) => Math.round(4 / ((tenths[cell] / 10 - onPrimary) / 3600));
  return {
    km: [1, 2].map((cell) => Math.round(metres[cell] / 1000)),
    speeds: [1, 2].map(speed),
    seconds: tenths[1] / 10,
  };
}

const truck = { vehicle: 'truck' };

describe('speeds', () => {
  test.each([
    [{ highway: 'trunk' }, {}, 85],
    [{ highway: 'secondary' }, {}, 55],
    [{ highway: 'tertiary' }, {}, 40],
    [{ highway: 'road' }, {}, 25],
    [{ highway: 'living_street' }, {}, 10],
    [{ highway: 'track' }, {}, 15],
    [{ highway: 'tertiary_link' }, {}, 20],
    [{ highway: 'tertiary', maxspeed: '100' }, {}, 80],
    [{ highway: 'primary', maxspeed: '30 mph' }, {}, 39],
    [{ highway: 'primary', maxspeed: 'UA:urban' }, {}, 40],
    [{ highway: 'primary', maxspeed: '70;50' }, {}, 40],
    [{ highway: 'primary', maxspeed: 'none' }, {}, 65],
    [{ highway: 'primary', maxspeed: '0' }, {}, 65],
    [{ highway: 'primary', maxspeed: 'constructor' }, {}, 65],
    [{ highway: 'primary', surface: 'gravel' }, {}, 40],
    [{ highway: 'primary', surface: 'sand' }, {}, 20],
    [{ highway: 'primary', surface: 'mud', maxspeed: '90' }, {}, 10],
    [{ highway: 'trunk', maxspeed: '140' }, {}, 112],
    [{ highway: 'trunk', maxspeed: '140' }, { vehicle: 'van' }, 100],
    [{ highway: 'trunk', maxspeed: '140' }, truck, 80],
    [{ highway: 'trunk', 'maxspeed:hgv': '50' }, truck, 40],
    [{ highway: 'trunk', 'maxspeed:hgv': '50' }, {}, 85],
    [{ highway: 'tertiary' }, { speeds: { tertiary: 70 } }, 70],
    [{ highway: 'tertiary', maxspeed: '90' }, { speeds: { tertiary: 30 } }, 30],
    [{ highway: 'tertiary', maxspeed: '50' }, { speeds: { tertiary: 70 } }, 50],
  ])('%j with %j is driven at %d km/h', async (tags, roads, speed) => {
    expect((await drive(tags, roads)).speeds).toEqual([speed, speed]);
  });

  test('a limit may hold in one direction', async () => {
    expect((await drive({ ...PRIMARY, 'maxspeed:backward': '30' })).speeds).toEqual([65, 24]);
  });
});

test.each([
  [{ oneway: 'yes' }, DIRECT, DETOUR],
  [{ oneway: '1' }, DIRECT, DETOUR],
  [{ oneway: 'true' }, DIRECT, DETOUR],
  [{ oneway: '-1' }, DETOUR, DIRECT],
  [{ junction: 'roundabout' }, DIRECT, DETOUR],
  [{ highway: 'motorway' }, DIRECT, DETOUR],
  [{ highway: 'motorway', oneway: 'no' }, DIRECT, DIRECT],
  [{ oneway: 'alternating' }, DIRECT, DIRECT],
  [{ oneway: 'reversible' }, DETOUR, DETOUR],
])('one way: %j gives %d km there and %d back', async (tags, there, back) => {
  expect((await drive({ ...PRIMARY, ...tags })).km).toEqual([there, back]);
});

test.each([
  [{ access: 'no' }, {}, DETOUR],
  [{ access: 'no', motor_vehicle: 'yes' }, {}, DIRECT],
  [{ vehicle: 'agricultural' }, {}, DETOUR],
  [{ vehicle: 'forestry;yes' }, {}, DIRECT],
  [{ access: 'unknown' }, {}, DIRECT],
  [{ hgv: 'no' }, {}, DIRECT],
  [{ hgv: 'no' }, truck, DETOUR],
  [{ motorcar: 'no' }, truck, DETOUR],
  [{ motorcar: 'no', hgv: 'designated' }, truck, DIRECT],
  [{ goods: 'no' }, { vehicle: 'van' }, DETOUR],
  [{ access: 'private' }, {}, DETOUR],
  [{ motor_vehicle: 'destination' }, {}, DETOUR],
  [{ smoothness: 'impassable' }, {}, DETOUR],
  [{ area: 'yes' }, {}, DETOUR],
  [{ highway: 'construction' }, {}, DETOUR],
  [{ highway: 'footway', access: 'yes' }, {}, DETOUR],
  [{ highway: 'pedestrian', motor_vehicle: 'yes' }, {}, DIRECT],
  [{ highway: 'track' }, { tracks: false }, DETOUR],
  [{ maxweight: '7.5' }, { vehicle: 'van' }, DIRECT],
  [{ maxweight: '7,5 t' }, truck, DETOUR],
  [{ maxweight: '7500 kg' }, { ...truck, weight: 7.5 }, DIRECT],
  [{ maxweightrating: '3' }, { vehicle: 'van' }, DETOUR],
  [{ maxweight: '30000 lbs' }, truck, DETOUR],
  [{ maxheight: '3.8' }, truck, DETOUR],
  [{ maxheight: '3.8 m' }, { ...truck, height: 3.5 }, DIRECT],
  [{ maxheight: `12'6"` }, truck, DETOUR],
  [{ maxheight: `14'` }, truck, DIRECT],
  [{ maxheight: 'default' }, truck, DIRECT],
])('access: %j with %j gives %d km', async (tags, roads, km) => {
  expect((await drive({ ...PRIMARY, ...tags }, roads)).km).toEqual([km, km]);
});

describe('barriers', () => {
  test.each([
    [{ barrier: 'bollard' }, {}, DETOUR],
    [{ barrier: 'block', access: 'yes' }, {}, DETOUR],
    [{ barrier: 'bollard', motor_vehicle: 'yes' }, {}, DIRECT],
    [{ barrier: 'toll_booth' }, {}, DIRECT],
    [{ barrier: 'cattle_grid' }, {}, DIRECT],
    [{ barrier: 'border_control' }, {}, DIRECT],
    [{ barrier: 'gate', access: 'no' }, {}, DETOUR],
    [{ barrier: 'gate', access: 'private' }, {}, DETOUR],
    [{ barrier: 'height_restrictor', maxheight: '2.2' }, {}, DIRECT],
    [{ barrier: 'height_restrictor', maxheight: '2.2' }, { vehicle: 'van' }, DETOUR],
    [{ maxweight: '5' }, truck, DETOUR],
  ])('%j with %j gives %d km', async (tags, roads, km) => {
    expect((await drive(PRIMARY, roads, tags)).km).toEqual([km, km]);
  });

  test('a gate takes a minute', async () => {
    const [free, gated] = [await drive(PRIMARY), await drive(PRIMARY, {}, { barrier: 'gate' })];
    expect(gated.seconds - free.seconds).toBeCloseTo(60, 0);
  });
});

describe('ferries', () => {
  const ferry = { route: 'ferry', motor_vehicle: 'yes' };

  test.each([
    [{ route: 'ferry' }, {}, DETOUR],
    [{ route: 'ferry', foot: 'yes', access: 'yes' }, {}, DETOUR],
    [{ route: 'ferry', ferry: 'primary' }, {}, DIRECT],
    [{ route: 'shuttle_train', motorcar: 'yes' }, {}, DIRECT],
    [{ ...ferry, hgv: 'no' }, truck, DETOUR],
    [ferry, { ferries: false }, DETOUR],
  ])('%j with %j gives %d km', async (tags, roads, km) => {
    expect((await drive(tags, roads)).km).toEqual([km, km]);
  });

  test.each([
    ['00:30', 8],
    ['30', 8],
    ['0:20:00', 12],
    ['PT1H', 4],
    ['about an hour', 20],
  ])('a duration of %s makes %d km/h', async (duration, speed) => {
    expect((await drive({ ...ferry, duration })).speeds).toEqual([speed, speed]);
  });
});

test('a private road reaches the places on it, and they can leave by it', async () => {
  const map = await mapOf({
    nodes: {
      A: [0, 0],
      B: [4, 0],
      G: [4, 1, { barrier: 'gate', access: 'private' }],
      C: [4, 2],
      D: [4, 4],
      E: [8, 0],
    },
    ways: [
      ['A B', PRIMARY],
      ['B E', PRIMARY],
      ['B G C', { highway: 'service', access: 'private' }],
      ['C D', { highway: 'service' }],
    ],
  });
  const ends = [
    [0, 0],
    [4, 3],
  ];
  expect([...problemOn(map, ends, ends).roadMatrix.metres].map((metres) => Math.round(metres / 100))).toEqual(
    [0, 70, 70, 0],
  );
});

test('a private road is passed through only where there is no other way', async () => {
  const map = await mapOf({
    nodes: { A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0] },
    ways: [
      ['A B', PRIMARY],
      ['B C', { ...PRIMARY, access: 'destination' }],
      ['C D', PRIMARY],
    ],
  });
  const problem = problemOn(map, [[0, 0]], [[6, 0]]);
  expect(absenceOf(problem, { from: 0, to: 0 })).toBeNull();
  expect(problem.values.time[0]).toBe(6 * 60);
});
