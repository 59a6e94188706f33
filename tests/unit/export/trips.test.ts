import { cutAtMeridian } from '@main/export/geojson';
import { makePlan } from '@main/planner/make-plan';
import { totalKm } from '@shared/plan/itinerary-wording';
import { expect, test } from 'vitest';
import { exported, pageTexts } from '../../support/exporting';
import { harbourProblem, hubProblem, mappedProblem } from '../../support/problems';
import { openWorkbook, sheetRows } from '../../support/reading-back';

function hubProducts() {
  const problem = hubProblem();
  const listed = {
    supply: new Map([[0, 9]]),
    demand: new Map([
      [0, 4],
      [1, 5],
    ]),
  };
  problem.products = [
    { name: 'Flour', unit: 't', off: false, values: {}, listed },
    { name: 'Oil', unit: 'l', off: false, values: {}, listed },
  ];
  return problem;
}

const pages = async (problem, content) => pageTexts(await exported(problem, 'pdf', { content }));

test('loading sheets follow the legs, and the hub has its own', async () => {
  const problem = hubProblem();
  problem.values.ready = Float64Array.of(1, NaN);
  const [works, mill, cross] = await pages(problem, 'suppliers');
  expect(works).toMatch(/Cross by rail 3 h.*Farm.*Quay.*Subtotal/);
  expect(mill).toContain('70 km');
  expect(cross).toMatch(/Hub sheet.*Works by rail 3 h.*Goes on to.*Quay 3.5 h/);
  expect((await pages(problem, 'consumers'))[0]).toContain('Comes from Cross');
});

test('products keep their units on a leg, and share their km', async () => {
  const problem = hubProducts();
  expect((await pages(problem, 'suppliers'))[0]).toMatch(/9 t of Flour.*9 l of Oil/);
  expect(totalKm(problem, makePlan(problem))).toBe(200 + 370);
});

test('every report says what the times rest on', async () => {
  const basis = 'Times rest on straight lines × 1.3 at 50 km/h.';
  for (const content of ['plan', 'suppliers', 'consumers'])
    // The reader parts a word after a slash.
    expect((await pages(mappedProblem(), content))[0].replace('/ ', '/')).toContain(basis);
  const { bytes } = await exported(mappedProblem(), 'xlsx');
  expect(sheetRows(openWorkbook(bytes), 'Summary').flat()).toContain(basis);
});

test('GeoJSON has longitude first, and lines through hubs', async () => {
  const problem = hubProblem({ hubs: [{ name: 'Cross', off: false, latitude: 2, longitude: 20 }] });
  problem.suppliers[0] = { ...problem.suppliers[0], latitude: 1, longitude: 10 };
  problem.consumers[0] = { ...problem.consumers[0], latitude: 3, longitude: 30 };
  const { bytes, warnings } = await exported(problem, 'geojson');
  const shipments = JSON.parse(bytes).features.filter(({ properties }) => properties.kind === 'shipment');
  expect(shipments.map(({ geometry }) => geometry)).toEqual([
    {
      type: 'LineString',
      coordinates: [
        [10, 1],
        [20, 2],
        [30, 3],
      ],
    },
    null,
    null,
  ]);
  expect(warnings).toEqual([expect.stringMatching(/Mill.*Farm/)]);
  await expect(exported(harbourProblem(), 'geojson')).rejects.toThrow('no place has coordinates');
});

test.each([1, -1])('a line is cut at the 180th meridian (%i)', (sign) => {
  expect(
    cutAtMeridian([
      [170 * sign, 10],
      [-150 * sign, 50],
    ]),
  ).toEqual([
    [
      [170 * sign, 10],
      [180 * sign, 20],
    ],
    [
      [-180 * sign, 20],
      [-150 * sign, 50],
    ],
  ]);
});
