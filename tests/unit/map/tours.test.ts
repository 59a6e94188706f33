import { numberedStops } from '@shared/fleet/numbered-stops';
import { legendOf } from '@shared/map/legend';
import { figuresOf, layOut } from '@shared/map/picture';
import { markAt, stopAt } from '@shared/map/pointing';
import { fitted } from '@shared/map/projection';
import { pointsOf, sceneOf } from '@shared/map/scene';
import { tripPathFinder } from '@shared/map/tours';
import { VEHICLE_COLOURS, vehicleColours } from '@shared/map/vehicle-colours';
import { expect, test } from 'vitest';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';
import { range } from '../../support/random';

const seen = (scene) => layOut(scene, fitted(pointsOf(scene), { width: 800, height: 500 }, 40));
const nameOf = (problem, { side, index }) => problem[side][index].name;

test('a tour is drawn from stop to stop and back, in place of the routes, with its stops numbered through the day', () => {
  const problem = tourDay();
  const scene = sceneOf(problem, handMadeTours());
  const layout = seen(scene);
  expect(layout.lines).toEqual([]);
  expect(layout.tours.drives.map(({ drive }) => nameOf(problem, drive.to))).toEqual([
    'Clinic',
    'School',
    'Harbour',
    'Market',
    'Harbour',
  ]);
  expect(layout.tours.badges.map((badge) => [badge.stop.number, markAt(layout, badge).name])).toEqual([
    [1, 'Clinic'],
    [2, 'School'],
    [3, 'Market'],
  ]);
  expect(figuresOf(layout).filter(({ isDashed }) => isDashed)).toHaveLength(2);
  expect(layout.tours.diamonds).toHaveLength(1);
  expect(legendOf(scene, 'time').map(({ text }) => text)).toEqual([
    'Supplier',
    'Consumer',
    'Way back',
    'Last arrival',
  ]);
});

test('an arrow points the way that is driven, and its line leads to the stop', () => {
  const layout = seen(sceneOf(tourDay(), handMadeTours()));
  const [
    ,
    {
      points: [clinic, school],
    },
  ] = layout.tours.drives;
  const arrows = figuresOf(layout).filter(({ fill, points }) => fill === 'blue' && points?.length === 3);
  // Every stop lies east of the place before it.
  expect(arrows.length).toBeGreaterThanOrEqual(3);
  for (const {
    points: [tip, left, right],
  } of arrows)
    expect(tip.x).toBeGreaterThan((left.x + right.x) / 2);
  expect(stopAt(layout, { x: (clinic.x + school.x) / 2, y: (clinic.y + school.y) / 2 }).number).toBe(2);
});

test('two stops at one consumer both show their numbers', () => {
  const schedule = handMadeTours();
  schedule.vehicles[0].trips[1].stops[0].to = 0;
  const layout = seen(sceneOf(tourDay(), schedule));
  const [first, , again] = layout.tours.badges;
  expect([stopAt(layout, first).number, stopAt(layout, again).number]).toEqual([1, 3]);
  expect(markAt(layout, again).name).toBe('Clinic');
});

test('a trip shown alone keeps its numbers, and the map fits its places only', () => {
  const schedule = handMadeTours();
  const [vehicle] = schedule.vehicles;
  const scene = sceneOf(tourDay(), schedule, { alone: { vehicle, trip: vehicle.trips[1] } });
  expect(scene.tours[0].stops).toEqual([numberedStops(vehicle)[2]]);
  expect(scene.marks.flatMap(({ name, isAside }) => (isAside ? [] : name)).sort()).toEqual([
    'Harbour',
    'Market',
  ]);
  expect(pointsOf(scene)).toHaveLength(2);
});

test('a tour follows the roads where they are known, and is straight elsewhere', () => {
  const problem = tourDay();
  const schedule = handMadeTours();
  const [from, to] = problem.consumers;
  const ways = {
    journeys: [{ from, to }],
    lines: { points: Float64Array.of(10.25, 40.2), starts: Int32Array.of(0, 2) },
  };
  const { drives } = seen(sceneOf(problem, schedule, { ways })).tours;
  expect(drives.map(({ points }) => points.length)).toEqual([2, 3, 2, 2, 2]);
  const path = tripPathFinder(problem, ways)(0, schedule.vehicles[0].trips[0]);
  expect(path.map(({ longitude }) => longitude)).toEqual([10, 10.2, 10.25, 10.3, 10]);
});

test('of 40 vehicles in a ring, the first ten have their own colours, and no neighbours share one', () => {
  const turn = (k) => (2 * Math.PI * ((k * 4) % 41)) / 41;
  const consumers = range(40).map((k) => ({ latitude: Math.sin(turn(k)), longitude: Math.cos(turn(k)) }));
  const vehicles = range(40).map((to) => ({ depot: 0, trips: [{ stops: [{ to }] }] }));
  const colours = vehicleColours({ consumers }, { vehicles });
  expect(new Set(colours.slice(0, 10)).size).toBe(10);
  const inRing = range(40)
    .sort((a, b) => turn(a) - turn(b))
    .map((k) => colours[k]);
  expect(inRing.filter((colour, k) => colour === inRing.at(k - 1) || colour === inRing.at(k - 2))).toEqual(
    [],
  );
});

test("a stop's number can be read on every colour, in both themes", () => {
  const luminance = (colour) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, k) => {
      const value = parseInt(colour.slice(1 + 2 * k, 3 + 2 * k), 16) / 255;
      return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const { light, dark } of Object.values(VEHICLE_COLOURS)) {
    expect(luminance('#ffffff') / luminance(light)).toBeGreaterThanOrEqual(4.5);
    expect(luminance(dark) / luminance('#1b1d21')).toBeGreaterThanOrEqual(4.5);
  }
});
