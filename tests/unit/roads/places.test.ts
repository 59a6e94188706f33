import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { needsSurvey } from '@shared/roads/faults';
import { townOf } from '@shared/roads/survey';
import { placedAt, withRoadChange, withRoads } from '@shared/roads/survey-edits';
import { guessedFerriesOn, roadDoubts, sayOverTracks, sayPlacedByName } from '@shared/roads/wording';
import { absenceOf } from '@shared/times/absence';
import { tripsOf } from '@shared/times/trips';
import { describe, expect, test } from 'vitest';
import { at, mapOf, problemOn, surveyed } from '../../support/maps';
import { RIVER } from '../../support/sketch';

const PRIMARY = { highway: 'primary' };
const FIRST = { from: 0, to: 0 };
const kmsOf = (problem) =>
  problem.consumers.map((_, to) => Number(tripsOf(problem)({ from: 0, to }).km?.toFixed(1)));
const messagesOf = (problem) => findFaults(problem).map(({ message }) => message);
const markAt = (map, problem, ...where) =>
  map.stretchAt(problem.settings.times.roads, at(...where), 100).mark;
const edited = (problem, side, index, change) => [
  { kind: 'place', side, index, place: { ...problem[side][index], ...change } },
];

describe('joining the roads', () => {
  test('a place joins part-way along a road, and its time is rounded up to the minute', async () => {
    const problem = problemOn(
      await mapOf(RIVER),
      [[1, 0.2]],
      [
        [3, -0.1],
        [7, 0],
        [1, 0.3],
      ],
    );
    expect(kmsOf(problem)).toEqual([2, 6, 0]);
    expect([...problem.values.time]).toEqual([120, 360, 0]);
    expect(problem.survey.starts[0].offRoadKm).toBe(0.2);
  });

  test('two places on a one-way road are joined round the block', async () => {
    const map = await mapOf({
      nodes: { A: [0, 0], B: [4, 0], C: [4, 2], D: [0, 2] },
      ways: [['A B C D A', { ...PRIMARY, oneway: 'yes' }]],
    });
    expect(
      kmsOf(
        problemOn(
          map,
          [[2, 0]],
          [
            [3, 0],
            [1, 0],
          ],
        ),
      ),
    ).toEqual([1, 11]);
  });

  test('a scrap, a road that the vehicle may not use, a tunnel and a ferry are passed over', async () => {
    const map = await mapOf({
      nodes: {
        A: [0, 0],
        B: [9, 0],
        S: [2, 0.4],
        T: [2.2, 0.4],
        F: [4, 1],
        N: [4, 0],
        U: [6, 0],
        V: [6, 5],
        X: [8, 0],
        Y: [8, 5],
      },
      ways: [
        ['A N U X B', PRIMARY],
        ['S T', PRIMARY],
        ['N F', { ...PRIMARY, access: 'no' }],
        ['U V', { ...PRIMARY, tunnel: 'yes' }],
        ['X Y', { route: 'ferry', motorcar: 'yes' }],
      ],
    });
    expect(
      kmsOf(
        problemOn(
          map,
          [[0, 0]],
          [
            [2.1, 0.4],
            [4, 0.4],
            [6, 0.1],
            [8, 0.4],
          ],
        ),
      ),
    ).toEqual([2.1, 4, 6, 8]);
  });

  test('past 2 km it is a fault, which tells of a swap', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(
      map,
      [[0, 0]],
      [
        [5, -3.5],
        [0, 0],
        [2, -1],
      ],
    );
    surveyed(problem, map, edited(problem, 'consumers', 1, { latitude: -30, longitude: 40 }));
    expect(messagesOf(problem)).toEqual([
      '"Consumer 1" is 3.5 km from the nearest usable road on this map, and may be at most 2 km.',
      expect.stringMatching(/^"Consumer 2" is 10\d\d\d km .* swapped, it is by a road\.$/),
    ]);
    expect(absenceOf(problem, FIRST)).toBe('off-road');
    expect(roadDoubts(problem)).toEqual([
      '1 place is far from a road, and its times end at that road: "Consumer 3" (1 km).',
    ]);
  });

  test('a place whose routes are all typed needs no road', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, [[0, 0]], [[3, 0], [50, 50], 'Atlantis']);
    applyEdits(problem, [
      cellsEdit('time', [
        [1, 600],
        [2, 900],
      ]),
    ]);
    expect(messagesOf(problem)).toEqual([]);
    expect([...problem.values.time]).toEqual([180, 600, 900]);
  });

  test('roads that leave the extract are used as far as they go', async () => {
    const map = await mapOf({
      nodes: { A: [0, 0], B: [3, 0], C: [9, 0], D: [12, 0] },
      ways: [
        ['Before A B Gap C D After', PRIMARY],
        ['Lost Gone', PRIMARY],
      ],
    });
    const problem = problemOn(
      map,
      [[0, 0]],
      [
        [3, 0],
        [12, 0],
      ],
    );
    expect(kmsOf(problem)).toEqual([3, NaN]);
    expect(absenceOf(problem, { from: 0, to: 1 })).toBe('not-connected');
  });
});

describe('places by name', () => {
  test('any name will do, whatever its case, accents or hyphens', async () => {
    const tags = {
      place: 'village',
      name: 'Ħaż-Żebbuġ',
      alt_name: 'Rohan;Città Rohan',
      'name:uk': 'Зеббудж',
      'name:etymology': 'Olives',
    };
    const map = await mapOf({ ...RIVER, nodes: { ...RIVER.nodes, Z: [1, 1, tags] } });
    const finds = (name) => map.lookUp(name).isExact;
    expect(['haz zebbug', 'ĦAŻ-ŻEBBUĠ', 'citta rohan', 'зеббудж', 'Olives', 'Haz Zebug'].map(finds)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test('they are placed, and said to be', async () => {
    const problem = problemOn(await mapOf(RIVER), ['weston'], ['Істон', [0, 8]]);
    expect(kmsOf(problem)).toEqual([10, 8]);
    expect(sayPlacedByName(problem)).toBe(
      '2 places were found on the map by their names: weston and Істон (at Easton).',
    );
    expect(needsSurvey(problem)).toBe(false);
  });

  test('a namesake or an unknown name is a fault with its candidates, until one is chosen', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston'], ['Newton', 'Upton clinic', 'Atlantis']);
    expect(messagesOf(problem)).toEqual([
      'The map has 2 places called "Newton": Newton near Easton (40.07195, -29.88260) and Newton near Weston (39.94604, -30.00000).',
      'The map has no town or village called "Upton clinic". Similar names: Upton near Weston (40.07195, -30.00000).',
      'The map has no town or village called "Atlantis".',
    ]);
    surveyed(
      problem,
      map,
      edited(problem, 'consumers', 0, placedAt(problem.consumers[0], findFaults(problem)[0].lookup.towns[1])),
    );
    expect(kmsOf(problem)).toEqual([6, NaN, NaN]);
  });

  test('a name that only one of two namesakes has is still asked about', async () => {
    const N = [10, 8, { place: 'village', name: 'Newton', 'name:uk': 'Ньютон' }];
    const map = await mapOf({ ...RIVER, nodes: { ...RIVER.nodes, N } });
    expect(map.lookUp('Ньютон').towns).toHaveLength(2);
  });

  test('a village beats a field of its name, and is one with its own outline', async () => {
    const nodes = {
      ...RIVER.nodes,
      F: [5, 5, { place: 'locality', name: 'Upton' }],
      a: [-0.5, 8],
      b: [0.5, 8.5],
      c: [3, 3],
      d: [3, 4],
    };
    const ways = [
      ...RIVER.ways,
      ['a b a', { place: 'village', name: 'Upton' }],
      ['c d', { place: 'hamlet', name: 'Outline' }],
    ];
    const map = await mapOf({ nodes, ways });
    expect(map.lookUp('Upton').towns).toEqual([{ name: 'Upton', near: '', ...at(0, 8) }]);
    expect(map.lookUp('Outline').towns[0].latitude).toBeCloseTo(at(3, 3.5).latitude, 6);
  });

  test('a renamed place follows its new name, and a moved one stays where it is put', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston'], ['Easton']);
    const after = (change) =>
      townOf(surveyed(problem, map, edited(problem, 'consumers', 0, change)).consumers[0]);
    expect(after({ name: 'Upton' })).toBe('Upton');
    expect(after({ name: 'Upton clinic' })).toBe('Upton');
    expect([after({ name: 'Eastn' }), after({ name: 'Upton' })]).toEqual([null, 'Upton']);
    expect(after({ name: 'Newton' })).toBeNull();
    expect(messagesOf(problem)).toEqual([expect.stringContaining('2 places called "Newton"')]);
    expect(after({ name: 'Easton' })).toBe('Easton');
    expect([after(at(2, 0)), after({ name: 'Upton' }), kmsOf(problem)]).toEqual([null, null, [2]]);
  });
});

describe('closures', () => {
  test('a closed bridge is gone round both ways, and undone without the map', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston', 'Easton'], ['Easton', 'Weston']);
    const { survey } = problem;
    const bridge = markAt(map, problem, 5, 0.05);
    expect(bridge).toMatchObject({ name: 'Mill Bridge', road: 'primary', bearing: 90 });
    const undo = applyEdits(problem, withRoadChange(problem, bridge));
    expect(findFaults(problem)).toMatchObject([{ lacks: 'map' }]);
    expect([...surveyed(problem, map).values.time]).toEqual([39 * 60, 0, 0, 39 * 60]);
    applyEdits(problem, [{ kind: 'survey', survey }, ...undo]);
    expect([[...problem.values.time], messagesOf(problem)]).toEqual([[600, 0, 0, 600], []]);
  });

  test('each missing route says whether a closure, a rule or the lack of any road is why', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston'], ['Holm', [2, 0], [4.9, 0]]);
    const reasons = () => [0, 1, 2].map((to) => absenceOf(problem, { from: 0, to }));
    surveyed(problem, map, withRoads(problem, { ferries: false, changes: [markAt(map, problem, 3, 0)] }));
    expect(reasons()).toEqual(['barred', 'road-closed', null]);
  });

  test('a slowed stretch is never made faster', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston'], ['Upton']);
    const minutesAt = (speed) =>
      surveyed(problem, map, withRoadChange(problem, { ...markAt(map, problem, 0, 4), speed })).values
        .time[0] / 60;
    expect([minutesAt(25), minutesAt(200)]).toEqual([20, 12]);
  });

  test('both sides of a divided road are closed, and not the road beneath', async () => {
    const oneWay = { highway: 'trunk', oneway: 'yes' };
    const map = await mapOf({
      nodes: {
        A: [0, 0],
        B: [6, 0],
        P: [1, 0.01],
        Q: [5, 0.01],
        R: [5, -0.01],
        S: [1, -0.01],
        N: [3, 3],
        T: [3, -3],
      },
      ways: [
        ['A P Q B', oneWay],
        ['B R S A', oneWay],
        ['N T', { highway: 'trunk' }],
      ],
    });
    const ends = [
      [0, 0],
      [6, 0],
      [3, 3],
      [3, -3],
    ];
    const problem = problemOn(map, ends, ends);
    surveyed(problem, map, withRoadChange(problem, { ...markAt(map, problem, 2, 0.01), ...at(3, 0.012) }));
    expect(
      [
        [0, 1],
        [1, 0],
        [2, 3],
      ].map(([from, to]) => absenceOf(problem, { from, to })),
    ).toEqual(['road-closed', 'road-closed', null]);
  });

  test('a closure is found again in a newer extract, or is said to be lost', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston'], ['Easton']);
    surveyed(problem, map, withRoadChange(problem, markAt(map, problem, 5, 0)));
    const redrawn = {
      nodes: { ...RIVER.nodes, W1: [4.8, 0.02], E1: [5.2, 0.02] },
      ways: [...RIVER.ways].reverse(),
    };
    expect(kmsOf(surveyed(problem, await mapOf(redrawn)))).toEqual([26]);
    expect(roadDoubts(problem)).toEqual([]);
    surveyed(problem, await mapOf({ ...RIVER, ways: RIVER.ways.filter(([nodes]) => nodes !== 'W1 E1') }));
    expect(roadDoubts(problem)).toEqual([expect.stringMatching(/no road where one was closed.*Mill Bridge/)]);
  });

  test('a ferry with no name goes by its towns, and its harbour’s approach is no second guess', async () => {
    const ferry = { route: 'ferry', motorcar: 'yes' };
    const ways = [...RIVER.ways.filter(([nodes]) => nodes !== 'E Q'), ['E X', ferry], ['X Q', ferry]];
    const problem = problemOn(
      await mapOf({ nodes: { ...RIVER.nodes, X: [10.3, 0] }, ways }),
      ['Easton'],
      ['Holm'],
    );
    expect(guessedFerriesOn(problem, [FIRST]).map(({ name }) => name)).toEqual(['Easton – Holm']);
  });

  test('a way round over tracks is pointed out', async () => {
    const map = await mapOf({
      ...RIVER,
      ways: [...RIVER.ways, ['W1 U1', { highway: 'track' }], ['S E', { highway: 'track' }]],
    });
    const problem = problemOn(map, ['Weston'], ['Easton'], { speeds: { track: 60 } });
    expect(sayOverTracks(problem, [FIRST])).toBe('');
    surveyed(problem, map, withRoadChange(problem, markAt(map, problem, 5, 0)));
    expect(sayOverTracks(problem, [FIRST])).toMatch(
      /^1 route runs over more than 2 km of tracks.*Weston to Easton/,
    );
  });

  test('a guessed ferry is pointed out on the routes that take it, until its time is set', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Easton'], ['Holm', 'Weston']);
    const [{ cells, ...ferry }] = guessedFerriesOn(problem, [FIRST]);
    expect([ferry.name, ferry.minutes, cells]).toEqual(['Holm ferry', 30, [0]]);
    expect(guessedFerriesOn(problem, [{ from: 0, to: 1 }])).toEqual([]);
    surveyed(problem, map, withRoadChange(problem, { ...ferry, minutes: 12 }));
    expect([problem.values.time[0] / 60, guessedFerriesOn(problem, [FIRST])]).toEqual([20, []]);
  });
});
