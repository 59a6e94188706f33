import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { needsRoadMatrix } from '@shared/roads/faults';
import { townOf } from '@shared/roads/matrix';
import { placedAt } from '@shared/roads/matrix-edits';
import { roadDoubts, sayPlacedByName } from '@shared/roads/wording';
import { absenceOf } from '@shared/times/absence';
import { describe, expect, test } from 'vitest';
import { at, FIRST, kmsOf, mapOf, messagesOf, problemOn, surveyed } from '../../support/maps';
import { RIVER } from '../../support/sketch';

const PRIMARY = { highway: 'primary' };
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
    expect(problem.roadMatrix.starts[0].offRoadKm).toBe(0.2);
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
    expect(needsRoadMatrix(problem)).toBe(false);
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
