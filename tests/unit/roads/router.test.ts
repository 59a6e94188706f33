import { openMap } from '@main/times/roads';
import { withRoads } from '@shared/roads/matrix-edits';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { at, mapFile, mapOf, problemOn, surveyed } from '../../support/maps';
import { range, seeded } from '../../support/random';

const SPEEDS = { trunk: 85, secondary: 55, tertiary: 40, residential: 25, track: 15 };

/** A grid with gaps, whose every road bends at a node of its own. Far apart, so that each place joins its own node. */
function randomSketch(random, moreTags = () => ({})) {
  const [side, spacing] = [random.int(3, 7), random.pick([2, 2, 40])];
  const [nodes, ways] = [{}, []];
  const near = (line) => (line + random.next() / 10) * spacing;
  for (const cell of range(side * side))
    nodes[`J${cell}`] = [near(cell % side), near(Math.floor(cell / side))];
  for (const cell of range(side * side))
    for (const [step, east, north] of [
      [1, 0.5, 0],
      [side, 0, 0.5],
    ]) {
      if ((step === 1 ? cell % side : Math.floor(cell / side)) === side - 1 || random.chance(0.15)) continue;
      const bend = `B${ways.length}`;
      nodes[bend] = [near((cell % side) + east), near(Math.floor(cell / side) + north)];
      const tags = {
        highway: random.pick(Object.keys(SPEEDS)),
        oneway: random.pick(['no', 'no', 'no', 'yes', '-1']),
      };
      ways.push([`J${cell} ${bend} J${cell + step}`, { ...tags, name: bend, ...moreTags() }]);
    }
  return { nodes, ways };
}

const onRoads = (random, { ways }, count) =>
  range(count).map(() => random.pick(random.pick(ways)[0].split(' ')));

/** The oracle: Dijkstra's algorithm at its plainest, on the sketch itself. */
function secondsFrom({ nodes, ways }, start, closed) {
  const steps = ways.flatMap(([names, { highway, oneway, name }]) => {
    const [a, b, c] = names.split(' ');
    const along = [
      [a, b],
      [b, c],
    ];
    const pairs = [
      ...(oneway === '-1' ? [] : along),
      ...(oneway === 'yes' ? [] : along.map(([from, to]) => [to, from])),
    ];
    const km = (from, to) => kmBetween(pointOf(at(...nodes[from])), pointOf(at(...nodes[to])));
    return closed.includes(name)
      ? []
      : pairs.map(([from, to]) => ({ from, to, seconds: (km(from, to) / SPEEDS[highway]) * 3600 }));
  });
  const [best, done] = [{ [start]: 0 }, new Set()];
  for (;;) {
    const [next] = Object.keys(best)
      .filter((node) => !done.has(node))
      .sort((a, b) => best[a] - best[b]);
    if (!next) return best;
    done.add(next);
    for (const { from, to, seconds } of steps)
      if (from === next) best[to] = Math.min(best[to] ?? Infinity, best[next] + seconds);
  }
}

const markAt = (map, problem, sketch, bend) =>
  map.stretchAt(problem.settings.times.roads, at(...sketch.nodes[bend]), 50)?.mark;

test.each(seedsUpTo(60))(
  'times are those of a plain Dijkstra, with and without closures: seed %d',
  async (seed) => {
    const random = seeded(seed);
    const sketch = randomSketch(random);
    const map = await mapOf(sketch);
    const [starts, ends] = [random.int(1, 8), random.int(1, 8)].map((count) => [
      ...new Set(onRoads(random, sketch, count)),
    ]);
    const problem = problemOn(map, ...[starts, ends].map((side) => side.map((node) => sketch.nodes[node])));
    const closed = [];
    for (const round of range(4)) {
      for (const [row, start] of starts.entries()) {
        const [expected, unhindered] = [secondsFrom(sketch, start, closed), secondsFrom(sketch, start, [])];
        for (const [column, end] of ends.entries()) {
          const tenths = problem.roadMatrix.tenths[row * ends.length + column];
          if (end in expected)
            expect(Math.abs(tenths / 10 - expected[end]), `round ${round}`).toBeLessThan(
              1 + expected[end] / 2000,
            );
          else expect(end in unhindered ? [-4] : [-2, -3]).toContain(tenths);
        }
      }
      closed.push(random.pick(sketch.ways)[1].name);
      surveyed(
        problem,
        map,
        withRoads(problem, { changes: closed.map((bend) => markAt(map, problem, sketch, bend)) }),
      );
    }
  },
);

const awkward = (random) => () =>
  random.pick([
    {},
    {},
    {},
    {},
    { access: 'private' },
    { maxweight: '5' },
    { highway: 'track' },
    { route: 'ferry', motorcar: 'yes', hgv: 'yes' },
  ]);

const anywhere = (random, sketch, count) =>
  onRoads(random, sketch, count).map((node) =>
    sketch.nodes[node].map((km) => km + random.pick([0, random.next() - 0.5])),
  );

test.each(seedsUpTo(30))('a survey that is kept up to date is the one made afresh: seed %d', async (seed) => {
  const random = seeded(1000 + seed);
  const sketch = randomSketch(random, awkward(random));
  const path = mapFile(sketch);
  const map = await openMap(path, null);
  const problem = problemOn(
    map,
    anywhere(random, sketch, random.int(1, 9)),
    anywhere(random, sketch, random.int(1, 9)),
  );
  for (const round of range(8)) {
    const [{ changes }, earlier] = [problem.settings.times.roads, problem.roadMatrix];
    const mark = markAt(map, problem, sketch, random.pick(sketch.ways)[1].name);
    const effect = random.pick([
      {},
      {},
      mark?.road === 'ferry' ? { minutes: random.pick([1, 500]) } : { speed: 10 },
    ]);
    const [side, [east, north]] = [random.pick(['suppliers', 'consumers']), anywhere(random, sketch, 1)[0]];
    const edits = random.pick([
      withRoads(problem, { changes: mark ? [...changes, { ...mark, ...effect }] : changes }),
      withRoads(problem, { changes: mark ? [...changes.slice(1), { ...mark, ...effect }] : changes }),
      withRoads(problem, { changes: changes.slice(1) }),
      random.chance(0.3) ? withRoads(problem, { vehicle: 'truck' }) : [],
    ]);
    const order = [
      ...random.shuffled(range(problem[side].length)),
      { name: '', off: false, ...at(east, north) },
    ];
    surveyed(problem, map, [...edits, ...(random.chance(0.4) ? [{ kind: 'arrange', side, order }] : [])]);
    const { roads } = problem.settings.times;
    // A map that has just been opened has no trees to mend.
    for (const roadMatrix of [undefined, earlier])
      expect(problem.roadMatrix, `round ${round}`).toEqual(
        (await openMap(path, null)).roadMatrix(roads, { ...problem, roadMatrix }),
      );
  }
});

test.each(seedsUpTo(30))(
  'a route does not depend on the other places, and is drawn as long as it is: seed %d',
  async (seed) => {
    const random = seeded(2000 + seed);
    const sketch = randomSketch(random, awkward(random));
    const map = await mapOf(sketch);
    // More starts than ends, so that the table is searched backward and each route alone forward.
    const [starts, ends] = [anywhere(random, sketch, 6), anywhere(random, sketch, 3)];
    const { roadMatrix } = problemOn(map, starts, ends);
    for (const [row, from] of roadMatrix.starts.entries())
      for (const [column, to] of roadMatrix.ends.entries()) {
        const cell = row * roadMatrix.ends.length + column;
        const alone = map.roadMatrix(roadMatrix.roads, {
          suppliers: [{ name: '', ...from }],
          consumers: [{ name: '', ...to }],
        });
        expect([alone.tenths[0], alone.metres[0]]).toEqual([
          roadMatrix.tenths[cell],
          roadMatrix.metres[cell],
        ]);
        const line = map.ways(roadMatrix.roads, [{ from, to }]).points;
        expect(line.length === 0).toBe(roadMatrix.tenths[cell] < 0);
        const point = (k) => pointOf({ longitude: line[2 * k], latitude: line[2 * k + 1] });
        const km = range(line.length / 2 - 1).reduce((sum, k) => sum + kmBetween(point(k), point(k + 1)), 0);
        expect(Math.abs(km - roadMatrix.metres[cell] / 1000)).toBeLessThan(0.01 + km / 1000);
      }
  },
);

test('on a map that has just been opened, a closure searches again only from the places whose ways may pass it', async () => {
  const spokes = range(8).map((k) => [5 * Math.cos(k * 0.7), 5 * Math.sin(k * 0.7)]);
  const sketch = {
    nodes: { O: [0, 0], ...Object.fromEntries(spokes.map((end, k) => [`S${k}`, end])) },
    ways: spokes.map((_, k) => [`S${k} O`, { highway: 'primary' }]),
  };
  const map = await mapOf(sketch);
  const problem = problemOn(await mapOf(sketch), spokes.slice(0, 4), spokes.slice(4));
  const { roads } = problem.settings.times;
  // A wrong figure that survives was not worked out again.
  const earlier = { ...problem.roadMatrix, metres: problem.roadMatrix.metres.map((metres) => metres + 1) };
  const slowed = { ...map.stretchAt(roads, at(3, 0), 50).mark, speed: 10 };
  const { metres, tenths } = map.roadMatrix(
    { ...roads, changes: [slowed] },
    { ...problem, roadMatrix: earlier },
  );
  expect([...metres].map((each, cell) => each === earlier.metres[cell])).toEqual(
    range(16).map((cell) => cell >= 4),
  );
  expect(tenths[0]).toBeGreaterThan(3 * tenths[4]);
});
