import { applyEdits } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { withRoadChange, withRoads } from '@shared/roads/matrix-edits';
import { guessedFerriesOn, roadDoubts, sayOverTracks } from '@shared/roads/wording';
import { absenceOf } from '@shared/times/absence';
import { describe, expect, test } from 'vitest';
import { at, FIRST, kmsOf, mapOf, messagesOf, problemOn, surveyed } from '../../support/maps';
import { RIVER } from '../../support/sketch';

const markAt = (map, problem, ...where) =>
  map.stretchAt(problem.settings.times.roads, at(...where), 100).mark;

describe('closures', () => {
  test('a closed bridge is gone round both ways, and undone without the map', async () => {
    const map = await mapOf(RIVER);
    const problem = problemOn(map, ['Weston', 'Easton'], ['Easton', 'Weston']);
    const { roadMatrix } = problem;
    const bridge = markAt(map, problem, 5, 0.05);
    expect(bridge).toMatchObject({ name: 'Mill Bridge', road: 'primary', bearing: 90 });
    const undo = applyEdits(problem, withRoadChange(problem, bridge));
    expect(findFaults(problem)).toMatchObject([{ lacks: 'map' }]);
    expect([...surveyed(problem, map).values.time]).toEqual([39 * 60, 0, 0, 39 * 60]);
    applyEdits(problem, [{ kind: 'roadMatrix', roadMatrix }, ...undo]);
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
