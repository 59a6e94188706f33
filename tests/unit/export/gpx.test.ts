import { exportPlan } from '@main/export/export-file';
import { expect, test } from 'vitest';
import { exported, OPTIONS } from '../../support/exporting';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';

async function gpx(problem, options, schedule = handMadeTours({ faults: [] })) {
  const { bytes } = await exportPlan(problem, schedule, { ...OPTIONS, format: 'gpx', ...options });
  return Buffer.from(bytes).toString();
}

const tagsIn = (text) => [...text.matchAll(/<(\w+)/g)].map(([, tag]) => tag).join(' ');
const namesIn = (text) => [...text.matchAll(/<name>([^<]*)/g)].map(([, name]) => name);

test('each trip is a route from the depot to the depot, in the order of the schema', async () => {
  const text = await gpx({ ...tourDay(), hasMapData: true });
  const route = (points) => `rte name number${' rtept name desc'.repeat(points)}`;
  expect(tagsIn(text)).toBe(`gpx metadata name desc copyright license link text ${route(4)} ${route(3)}`);
  expect(text).toContain('<gpx version="1.1" creator="Soonest" xmlns="http://www.topografix.com/GPX/1/1">');
  expect(text).toContain('<copyright author="© OpenStreetMap contributors">');
  expect(text).toContain('<license>https://opendatacommons.org/licenses/odbl/1-0/</license>');
  expect(namesIn(text).slice(1, 6)).toEqual([
    'Van 1 (Maria) · trip 1 of 2',
    'Harbour',
    'Clinic',
    'School',
    'Harbour',
  ]);
  expect(text).toMatch(
    /<rtept lat="40" lon="10.2">\s*<name>Clinic<\/name>\s*<desc>Stop 1 · 06:30 · .*3.*\n4 Mill Lane/,
  );
});

test('names stay text, and coordinates are plain decimals within the limits of the schema', async () => {
  const problem = tourDay();
  Object.assign(problem.consumers[0], {
    name: '</name>&amp; "]]>\u0007\ud800🚚',
    latitude: 1e-7,
    longitude: 180,
  });
  const text = await gpx(problem);
  expect(namesIn(text)[3]).toBe('&lt;/name&gt;&amp;amp; &quot;]]&gt;\ufffd\ufffd🚚');
  expect(text).toContain('<rtept lat="0.0000001" lon="-180">');
  expect(text).not.toContain('OpenStreetMap');
});

test("a vehicle's file has its trips alone", async () => {
  const [first, second] = handMadeTours().vehicles[0].trips;
  const vehicles = [first, second].map((trip, k) => ({ depot: 0, number: k + 1, trips: [trip] }));
  const text = await gpx(tourDay(), { vehicle: 1, language: 'es' }, handMadeTours({ vehicles }));
  expect(namesIn(text).slice(1)).toEqual([
    'Harbour, camión 2 · viaje 1 de 1',
    'Harbour',
    'Market',
    'Harbour',
  ]);
});

test('a stop without coordinates is refused by name, and so is a plan', async () => {
  const problem = tourDay();
  await expect(exported(problem, 'gpx')).rejects.toThrow('needs a schedule');
  problem.consumers[1] = { name: 'School', off: false };
  await expect(gpx(problem)).rejects.toThrow(/a latitude and a longitude for .School/);
});
