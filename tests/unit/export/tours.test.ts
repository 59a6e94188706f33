import { answerJson } from '@main/cli/json';
import { scheduleText } from '@main/cli/schedule-text';
import { exportPlan } from '@main/export/export-file';
import { describe, expect, test } from 'vitest';
import { OPTIONS, pageTexts } from '../../support/exporting';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';

const exported = (format, content = 'plan', problem = tourDay(), schedule = handMadeTours()) =>
  exportPlan(problem, schedule, { ...OPTIONS, format, content });

const printed = async (...args) => (await pageTexts(await exported('pdf', ...args))).join(' ');

test("in JSON a trip has its last stop's place and arrival, and the sums of its loads", () => {
  const json = answerJson(tourDay(), handMadeTours());
  expect(json).toMatchObject({
    tours: true,
    aim: 'soonest',
    totalDriving: 182,
    totalKm: 115.9,
    lowerBound: 70,
  });
  expect(json.trips[0]).toEqual({
    from: 'Harbour',
    truck: 1,
    vehicle: 'Van 1',
    to: 'School',
    quantity: 9,
    loads: [
      { goods: 'Flour', quantity: 7 },
      { goods: 'Oil', quantity: 2 },
    ],
    start: 0,
    departure: 10,
    arrival: 60,
    back: 95,
    driving: 62,
    km: 35.9,
    stops: [
      { to: 'Clinic', arrival: 30, leaves: 35, wait: 0, late: 0, loads: [{ goods: 'Flour', quantity: 3 }] },
      expect.objectContaining({ to: 'School', arrival: 60, leaves: 65, wait: 13, late: 0 }),
    ],
  });
  expect(json.trips[1].stops[0].late).toBe(15);
  expect(json.late).toMatchObject([{ to: 'Market', quantity: 2, arrival: 165, due: 150 }]);
  expect(json.shipments.map(({ trucks }) => trucks)).toEqual([1, 1, 1, 1]);
});

test('a late stop in the middle of a tour is reported with its own load', () => {
  const problem = tourDay();
  const schedule = handMadeTours();
  problem.values.due[0] = 25;
  schedule.vehicles[0].trips[0].stops[0].isLate = true;
  const { late, lateQuantity } = answerJson(problem, schedule);
  expect(late[0]).toMatchObject({ to: 'Clinic', quantity: 3, arrival: 30, back: 95, due: 25 });
  expect(lateQuantity).toBe(5);
});

test('the terminal lists the loading, the stops and the way back', () => {
  const lines = scheduleText(tourDay(), handMadeTours()).map((line) => line.trim().replace(/ +/g, ' '));
  expect(lines).toContain('Trips 2');
  expect(lines.slice(-9)).toEqual([
    'Van 1 (Maria) · 2 trips, 3 stops, 115.9 km of driving',
    'Load Km Arrives Leaves',
    'Trip 1: loads at Harbour 7 t of Flour and 2 l of Oil 06:00 06:10',
    '1 Clinic 3 t of Flour 12.5 06:30 06:35',
    '2 School 4 t of Flour and 2 l of Oil 6.1 07:00 07:05 after a wait of 13 min',
    'Back at Harbour 17.3 07:35',
    'Trip 2: loads at Harbour 2 t of Flour 07:35 07:45',
    '3 Market 2 t of Flour 40.0 08:45 08:50 15 min late',
    'Back at Harbour 40.0 09:50',
  ]);
});

test('the CSV and the workbook have a row for each stop and product, with the new columns last', async () => {
  const [header, ...rows] = csvRows((await exported('csv')).bytes);
  expect(header.slice(15).join()).toBe('vehicle,driver,stop,wait,leaves,late by,driving,km,leaves clock');
  expect(rows.map((row) => [...row.slice(2, 11), ...row.slice(17, 23)].join())).toEqual([
    '1,Clinic,Flour,3,0,10,30,95,,1,0,35,0,20,12.5',
    '1,School,Flour,4,0,10,60,95,,2,13,65,0,12,6.1',
    '1,School,Oil,2,0,10,60,95,,2,13,65,0,12,6.1',
    '2,Market,Flour,2,95,105,165,230,yes,3,0,170,15,60,40',
  ]);
  const workbook = openWorkbook((await exported('xlsx')).bytes);
  expect(sheetRows(workbook, 'Trips')[0]).toEqual(header);
  expect(sheetRows(workbook, 'Summary').map((row) => row.slice(0, 3).join())).toContain('Trips,Harbour,2');
});

describe('GeoJSON', () => {
  async function featuresOf(kind, problem) {
    const { features } = JSON.parse((await exported('geojson', 'plan', problem)).bytes);
    return features.filter(({ properties }) => properties.kind === kind);
  }

  test('has a line for each tour, and numbered stops', async () => {
    const [trip] = await featuresOf('trip');
    expect(trip.geometry.coordinates.map(([longitude]) => longitude)).toEqual([10, 10.2, 10.3, 10]);
    expect(trip.properties).toMatchObject({ vehicle: 'Van 1', driver: 'Maria', trip: 1, stops: 2, km: 35.9 });
    expect((await featuresOf('stop')).map(({ properties }) => properties)).toMatchObject([
      { stop: 1, to: 'Clinic', trip: 1 },
      { stop: 2, to: 'School', wait: 13, quantity: 6 },
      { stop: 3, to: 'Market', trip: 2, late: 15 },
    ]);
    expect((await featuresOf('shipment')).map(({ geometry }) => geometry)).toEqual([null, null, null, null]);
  });

  test('draws no tour past a stop that has no position', async () => {
    const problem = tourDay();
    delete problem.consumers[1].latitude;
    expect((await featuresOf('trip', problem)).map(({ geometry }) => geometry?.type)).toEqual([
      undefined,
      'LineString',
    ]);
  });
});

describe('on paper', () => {
  test('the report opens with a line for each vehicle', async () => {
    expect(await printed('plan')).toMatch(
      /Vehicles .*Van 1 Maria 2 3 9 t of Flour and .*115\.9 06:00 09:50.* Late/,
    );
  });

  test("a driver's sheet has all that each stop needs, in order", async () => {
    const inOrder = [
      'Driver Signature',
      'trip 1 of 2 Load: 7 t of Flour and 2 l of Oil. Loading starts at 06:00, and the truck leaves at 06:10',
      'Received by 1 Clinic 3 t of Flour 12.5 06:30 06:35',
      '4 Mill Lane',
      '2123 4567',
      '2 School 4 t of Flour 6.1 07:00 07:05 2 l of Oil Open from 07:00 to 12:00 You are 13 min early',
      'Back at Harbour 17.3 07:35',
      'trip 2 of 2',
      '3 Market 2 t of Flour 40',
      '08:45 08:50 15 min late',
    ];
    const text = await printed('drivers');
    expect(text).toMatch(new RegExp(inOrder.join('.*')));
    expect(text).toContain('Ring twice');
  });

  test('a loading sheet has the last stop first', async () => {
    expect(await printed('suppliers')).toMatch(
      /2 departures.*trip 1 of 2.*2 School 4 t of Flour 2 School 2 l of Oil 1 Clinic 3 t of Flour Note: Ring twice.*trip 2 of 2.*3 Market/,
    );
  });

  test("a receiving sheet has only its own stop's load and time", async () => {
    const [clinic] = await pageTexts(await exported('pdf', 'consumers'));
    expect(clinic).toMatch(/Van 1 \(Maria\) 3 t of Flour 06:30 Harbour/);
    expect(clinic).not.toContain('Oil');
  });

  test.each(['plan', 'drivers'])('an overlong day is pointed out on the pages for %s', async (content) => {
    const schedule = handMadeTours();
    schedule.vehicles[0].trips[1].back = 14 * 60;
    expect(await printed(content, tourDay(), schedule)).toContain('Van 1 (Maria) works for 14 h');
  });
});

test.each(['drivers', 'suppliers', 'plan'])(
  'no stop of a long tour with long texts is lost on the pages for %s',
  async (content) => {
    const problem = tourDay();
    const long = 'Far lane '.repeat(44);
    Object.assign(problem.consumers[0], { address: long, note: long, phone: long });
    const schedule = handMadeTours();
    const [trip] = schedule.vehicles[0].trips;
    trip.stops = Array.from({ length: 6 }, (_, k) => ({
      ...trip.stops[0],
      loads: [{ product: 0, quantity: 101 + k }],
    }));
    const options = { ...OPTIONS, format: 'pdf', content, orientation: 'landscape' };
    const text = (await pageTexts(await exportPlan(problem, schedule, options))).join(' ');
    expect(text.match(/10\d t of Flour/g)).toHaveLength(6);
  },
);
