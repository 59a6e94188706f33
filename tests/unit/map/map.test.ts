import { makePlan } from '@main/planner/make-plan';
import { overlaps, placeLabels } from '@shared/map/labels';
import { legendOf, notesOn } from '@shared/map/legend';
import { labelsOf, layOut } from '@shared/map/picture';
import { linkAt, markAt } from '@shared/map/pointing';
import { fitted, isInView, movedPosition, scaleBar, toScreen, zoomed } from '@shared/map/projection';
import { sceneOf } from '@shared/map/scene';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { expect, test } from 'vitest';
import { exported, pageTexts } from '../../support/exporting';
import { harbourProblem, hubProblem, mappedProblem, reliefProblem, valuesOf } from '../../support/problems';
import { range } from '../../support/random';

const SIZE = { width: 800, height: 500 };
const planned = (problem, product) => sceneOf(problem, makePlan(problem), { product });
const seen = (scene) =>
  layOut(
    scene,
    fitted(
      scene.marks.map(({ point }) => point),
      SIZE,
      40,
    ),
  );
const names = (marks) => marks.map(({ name }) => name);
const spot = ({ spots }, name) => spots.find(({ mark }) => mark.name === name);

/** Suppliers first. Places past the last position get no coordinates. */
function located(problem, positions) {
  const left = [...positions];
  for (const side of ['suppliers', 'consumers'])
    problem[side] = problem[side].map((place) => {
      const [latitude, longitude] = left.shift() ?? [];
      return { ...place, latitude, longitude };
    });
  return problem;
}

test('places on both sides of the 180th meridian are neighbours, and one can be moved across it', () => {
  const layout = seen(
    sceneOf(
      located(mappedProblem(), [
        [-17, 179.5],
        [-17, -179.5],
      ]),
      null,
    ),
  );
  const [west, east] = [spot(layout, 'Lviv'), spot(layout, 'Stryi')];
  expect([west.x, east.x]).toEqual([40, 760]);
  expect(movedPosition(layout.camera, west.mark.point, { x: 540, y: 0 })).toEqual({
    latitude: -17,
    longitude: -179.75,
  });
});

test.each([[[50, 24]], [[90, 0]], [[0, -180]]])(
  'a lone place at %j is in the middle, and the rest are counted',
  (position) => {
    const scene = sceneOf(located(mappedProblem(), [position]), null);
    expect(seen(scene).spots).toMatchObject([{ x: 400, y: 250 }]);
    expect(notesOn(scene)).toContain('4 places have no coordinates and are not shown.');
  },
);

test('places that coincide can each be seen and picked', () => {
  const layout = seen(
    sceneOf(
      located(
        mappedProblem(),
        range(5).map(() => [50, 24]),
      ),
      null,
    ),
  );
  expect(layout.spots).toHaveLength(5);
  for (const each of layout.spots) expect(markAt(layout, each)).toBe(each.mark);
});

test('the scale bar agrees with the great circle', () => {
  const layout = seen(planned(mappedProblem()));
  const [a, b] = [spot(layout, 'Lviv'), spot(layout, 'Sambir')];
  const { km, length } = scaleBar(layout.camera, 100);
  const measured = (Math.hypot(a.x - b.x, a.y - b.y) / length) * km;
  expect(measured / kmBetween(pointOf(a.mark.position), pointOf(b.mark.position))).toBeCloseTo(1, 2);
});

test('zooming keeps what is under the pointer', () => {
  const {
    camera,
    spots: [first],
  } = seen(planned(mappedProblem()));
  const after = toScreen(zoomed(camera, 3, first), first.mark.point);
  expect(Math.hypot(after.x - first.x, after.y - first.y)).toBeLessThan(1e-6);
});

test('the last arrival, a shortage and the proof are marked, and the legend has only what is there', () => {
  const problem = mappedProblem();
  expect(legendOf(planned(problem), 'time').map(({ text }) => text)).toEqual([
    'Supplier',
    'Consumer',
    'Load',
    'Last arrival',
    'In the proof',
  ]);
  expect(names(planned(problem).marks.filter(({ isLast }) => isLast))).toEqual(['Drohobych']);
  valuesOf(problem).supply.set([15, 30]);
  expect(names(planned(problem).marks.filter(({ isShort }) => isShort))).toContain('Sambir');
});

test('a load goes through its hub if that has coordinates', () => {
  const stops = (hub) => {
    const problem = hubProblem({ hubs: [{ name: 'Cross', off: false, ...hub }] });
    const layout = seen(
      planned(
        located(problem, [
          [50, 20],
          [52, 24],
          [49, 23],
          [51, 25],
        ]),
      ),
    );
    const {
      link,
      points: [a, b],
    } = layout.lines.find(({ link }) => link.from === 0 && link.to === 0);
    expect(linkAt(layout, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }).from).toBe(0);
    return names(link.stops);
  };
  expect(stops({ latitude: 50, longitude: 22 })).toEqual(['Works', 'Cross', 'Quay']);
  expect(stops({})).toEqual(['Works', 'Quay']);
});

test('sizes do not depend on the unit in which one of several products is counted', () => {
  const problem = located(
    reliefProblem(),
    range(20).map((k) => [k, k]),
  );
  const weights = (product) =>
    sceneOf(problem, null, { product }).marks.map(({ weight }) => weight.toFixed(9));
  const before = weights(null);
  for (const cells of [problem.products[0].listed.supply, problem.products[0].listed.demand])
    for (const [index, quantity] of cells) cells.set(index, 1000 * quantity);
  expect(weights(null)).toEqual(before);
  expect(weights(1)).not.toEqual(before);
  const loads = planned(problem, 1).links.flatMap(({ shipments }) => shipments);
  expect(new Set(loads.map(({ product }) => product))).toEqual(new Set([1]));
});

test('labels stay in the frame, and clear of each other and of the marks', () => {
  const marks = range(300).map((k) => ({
    x: (k * 7919) % 800,
    y: (k * k * 31) % 500,
    radius: 4,
    name: `Shop ${k}`,
    insists: false,
  }));
  const labels = placeLabels(marks, SIZE, { height: 12, widthOf: (text) => 6 * text.length });
  const boxes = marks.map(({ x, y }) => ({ x: x - 4, y: y - 4, width: 8, height: 8 }));
  expect(labels.length).toBeGreaterThan(50);
  for (const label of labels) {
    expect([...labels, ...boxes].filter((other) => overlaps(label, other))).toEqual([label]);
    expect(isInView(SIZE, label) && isInView(SIZE, { x: label.x + label.width, y: label.y + 12 })).toBe(true);
  }
});

test('the plan report has a map only with coordinates, with names as text', async () => {
  const text = async (problem) => (await pageTexts(await exported(problem, 'pdf'))).join(' ');
  const problem = mappedProblem();
  problem.consumers[0] = { ...problem.consumers[0], name: '<b>Самбір & Co' };
  expect(await text(problem)).toMatch(/Map .*<b>Самбір & Co.*In the proof.*\d+ km/);
  expect(await text(harbourProblem())).not.toContain('Size shows');
});

test("a name keeps off a closure's sign", () => {
  const scene = planned(
    located(harbourProblem(), [
      [50, 30],
      [50, 31],
    ]),
  );
  const layout = seen({ ...scene, changes: [{ latitude: 50, longitude: 30.05 }] });
  const { x, y } = layout.signs[0];
  const labels = labelsOf(layout, { height: 14, widthOf: () => 60 });
  expect(labels).toHaveLength(2);
  expect(labels.filter((label) => overlaps(label, { x: x - 5, y: y - 5, width: 10, height: 10 }))).toEqual(
    [],
  );
});
