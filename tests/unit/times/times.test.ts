/** Times from distances, straight lines and legs. */
import { checkEdit, checkProblem } from '@main/documents/check-edits';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { SIDES } from '@shared/problem/fields';
import { coordinateDoubts } from '@shared/times/doubts';
import { CLOSED, updateEstimates } from '@shared/times/estimates';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { itinerariesOf } from '@shared/times/itineraries';
import { timesBasis } from '@shared/times/wording';
import { parsePosition, readCoordinate } from '@shared/values/coordinates';
import { spokenTime } from '@shared/values/times';
import { describe, expect, test } from 'vitest';
import { contents, messages, textFile } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { hubProblem, mappedProblem, problemOf } from '../../support/problems';
import { range, seeded } from '../../support/random';

const km = (a, b) => kmBetween(...[a, b].map(([latitude, longitude]) => pointOf({ latitude, longitude })));

// Airports, with the distances that airlines publish. Those are on the ellipsoid.
test.each([
  ['Heathrow to JFK', [51.47, -0.454], [40.64, -73.779], 5555],
  ['Los Angeles to Sydney', [33.942, -118.408], [-33.946, 151.177], 12051],
  ['Auckland to Honolulu', [-37.008, 174.792], [21.319, -157.922], 7063],
  ['a degree across the 180th meridian', [0, 179.5], [0, -179.5], 111.3],
  ['pole to pole', [90, 0], [-90, 0], 20004],
])('%s', (_, a, b, published) => expect(Math.abs(km(a, b) / published - 1)).toBeLessThan(0.005));

test('a time is rounded up to the minute, and no further', () => {
  const problem = problemOf({
    supply: [1],
    demand: [1, 1, 1, 1, 1],
    distance: [50, 50.1, 0, null, 8.5],
    settings: { timeFormat: 'minutes' },
  });
  applyEdits(problem, [settingsEdit(problem, { times: { source: 'distance', speed: 30, detour: 1.3 } })]);
  expect(contents(problem).time).toEqual([100, 101, 0, null, 17]);
  expect(timesBasis(problem)).toBe('Times rest on distances at 30 km/h.');
});

test('whole minutes that are endless in hours are said in words', () => {
  expect([488 / 60, 1.25, 0.1234567].map((time) => spokenTime(time, 'hours'))).toEqual([
    '8 h 8 min',
    '1.25 h',
    '0.1234567 h',
  ]);
});

test('a typed time overrides an estimate, a dash closes the route, and emptying brings it back', () => {
  const problem = mappedProblem();
  const { time } = contents(problem);
  expect(time[2]).toBe(60 * Math.ceil((km([49.84, 24.03], [50.06, 23.97]) * 1.3 * 60) / 50));
  applyEdits(problem, [
    cellsEdit('time', [
      [0, 600],
      [1, CLOSED],
    ]),
    settingsEdit(problem, { times: { ...problem.settings.times, speed: 49 } }),
  ]);
  expect(contents(problem).time.slice(0, 2)).toEqual([600, null]);
  expect(timesBasis(problem)).toBe('Times rest on straight lines × 1.3 at 49 km/h. 2 routes are typed.');
  applyEdits(problem, [
    cellsEdit('time', [
      [0, NaN],
      [1, NaN],
    ]),
    settingsEdit(problem, { times: { ...problem.settings.times, speed: 50 } }),
  ]);
  expect(contents(problem).time).toEqual(time);
});

test('a trip names its hubs, modes and km, and a hub can be switched off', () => {
  const problem = hubProblem();
  expect(contents(problem).time).toEqual([3.5, 6.5, null, 1.5]);
  expect(itinerariesOf(problem)({ from: 0, to: 1 })).toMatchObject({
    source: 'legs',
    km: 370,
    via: ['Cross'],
    legs: [
      { mode: 'rail', end: 2 },
      { start: 2.5, end: 6.5 },
    ],
  });
  expect(contents(hubProblem({ hubs: [{ name: 'Cross', off: true }] })).time).toEqual([9, null, null, 1.5]);
});

test('legs agree with a search of every chain', () => {
  for (const seed of seedsUpTo(300)) {
    const random = seeded(seed);
    const names = ['Works', 'Mill', 'Quay', 'Farm', 'A', 'B', 'C'];
    const hubs = names
      .filter((name) => name.length === 1 || random.chance(0.2))
      .map((name) => ({ name, off: random.chance(0.15), handling: random.int(0, 2) }));
    const legs = range(random.int(1, 22)).map(() => ({
      from: random.pick(names),
      to: random.pick(names),
      time: random.int(0, 6),
      cost: random.int(0, 9),
    }));
    const chains = (at, goal, seen) =>
      legs
        .filter(({ from }) => from === at)
        .flatMap(({ to, time, cost }) => {
          const hub = hubs.find(({ name, off }) => name === to && !off && !seen.includes(name));
          const onward = hub
            ? chains(to, goal, [...seen, to]).map(([t, c]) => [time + hub.handling + t, cost + c])
            : [];
          return to === goal ? [[time, cost]] : onward;
        });
    const best = names
      .slice(0, 2)
      .flatMap((from) =>
        names
          .slice(2, 4)
          .map(
            (to) => chains(from, to, [from]).sort((a, b) => a[0] - b[0] || a[1] - b[1])[0] ?? [null, null],
          ),
      );
    const { time, cost } = contents(hubProblem({ hubs, legs }));
    expect(
      range(4).map((cell) => [time?.[cell] ?? null, cost?.[cell] ?? null]),
      `seed ${seed}`,
    ).toEqual(best);
  }
});

test('random edits keep the estimates true, are saved, and are undone', () => {
  const asSaved = (problem) => JSON.parse(writeDocument(problem));
  for (const seed of seedsUpTo(150)) {
    const random = seeded(seed);
    const problem = seed % 2 ? mappedProblem() : hubProblem();
    const history = range(10).map(() => {
      const side = random.pick(SIDES);
      const place = {
        name: random.pick(['Works', 'Farm', 'Cross', 'New']),
        off: false,
        latitude: random.int(48, 51),
        longitude: random.int(22, 25),
      };
      const cell = random.int(0, problem.suppliers.length * problem.consumers.length - 1);
      const cost = random.pick([undefined, 4]);
      const edit = random.pick([
        cellsEdit('time', [
          [cell, random.pick([NaN, CLOSED, 60, { text: '9O', reason: { code: 'saved', sentence: 'No.' } }])],
        ]),
        cellsEdit(random.pick(['distance', 'cost']), [[cell, random.pick([NaN, 12])]]),
        { kind: 'place', side, index: 0, place },
        { kind: 'arrange', side, order: [place, ...random.shuffled([...problem[side].keys()]).slice(1)] },
        settingsEdit(problem, {
          times: random.chance(0.3)
            ? undefined
            : {
                source: random.pick(['distance', 'line', 'legs']),
                speed: random.pick([null, 40]),
                detour: 1.2,
              },
        }),
        {
          kind: 'network',
          network: {
            hubs: [],
            legs: hubProblem()
              .network.legs.filter(() => random.chance(0.8))
              .map((leg) => ({ ...leg, cost })),
          },
        },
      ]);
      const before = asSaved(problem);
      checkEdit(problem, edit);
      const undo = applyEdits(problem, [edit]);
      checkProblem(problem);
      const afresh = readDocument(textFile(writeDocument(problem)));
      updateEstimates(afresh);
      expect(asSaved(afresh), `seed ${seed}`).toEqual(asSaved(problem));
      return { before, undo };
    });
    for (const { before, undo } of history.reverse()) {
      applyEdits(problem, undo);
      expect(asSaved(problem), `seed ${seed}`).toEqual(before);
    }
  }
});

test('what keeps a source from its times is a fault', () => {
  expect(messages(findFaults(mappedProblem({ speed: null })))).toMatch(/coordinates and no speed/);
  const problem = mappedProblem();
  applyEdits(problem, [
    { kind: 'place', side: 'consumers', index: 0, place: { name: 'Sambir', off: false, latitude: 49 } },
  ]);
  expect(messages(findFaults(problem))).toMatch(/^Sambir has no longitude/);
  const legs = [...hubProblem().network.legs, { from: 'Works', to: 'Crss', time: 1 }];
  expect(findFaults(hubProblem({ legs }))).toMatchObject([{ leg: { index: 6, column: 'to' } }]);
});

describe('coordinates', () => {
  test.each([
    ['50.45', 50.45],
    ['50,45', 50.45],
    ['−33.5', -33.5],
    ['33.5 S', -33.5],
    ['N 50.45°', 50.45],
    ["50°27'N", 50.45],
    ['50° 27′ 36″ пн. ш.', 50.46],
    ['50 27.6', 50.46],
    ['-0°30′', -0.5],
  ])('%s is latitude %d', (text, degrees) => expect(readCoordinate(text, 'latitude')).toBe(degrees));

  test.each(['91', "50°61'", '30.5 E', '-5 S', '50.5°10′', 'near Lviv', '50.450.123'])(
    '%s is no latitude',
    (text) => expect(readCoordinate(text, 'latitude')).toMatchObject({ text }),
  );

  test.each([
    '50.45, -30.5',
    '50.45,-30.5',
    '50,45; -30,5',
    '50,45, -30,5',
    '50,45 -30,5',
    '(50.45 -30.5)',
    '50°27\'00.0"N 30°30\'00.0"W',
    '30.5°W, 50.45°N',
    'N 50° 27.000 W 030° 30.000',
    'POINT(-30.5 50.45)',
    'https://maps.example/place/A/@50.1,-30.1,17z/data=!3d50.45!4d-30.5',
    'https://maps.example/#map=17/50.45/-30.5',
    'geo:50.45,-30.5?z=17',
  ])('%s is a position', (text) =>
    expect(parsePosition(text)).toEqual({ latitude: 50.45, longitude: -30.5 }),
  );

  test.each(['50,45', '50.45', '50 27', '12 High St'])('%s is none', (text) =>
    expect(parsePosition(text)).toBeNull(),
  );

  test.each([
    ['zero', 0, 0],
    ['swapped', 23.2, 49.52],
    ['far', 4.952, 23.2],
  ])('a place that is %s is pointed out', (kind, latitude, longitude) => {
    const problem = mappedProblem();
    expect(coordinateDoubts(problem)).toEqual([]);
    problem.consumers[0] = { ...problem.consumers[0], latitude, longitude };
    expect(coordinateDoubts(problem)).toMatchObject([{ side: 'consumers', index: 0, kind }]);
  });
});
