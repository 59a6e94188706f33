import { exportPlan, exportProblem } from '@main/export/export-file';
import { followClocks } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { OPTIONS, pageTexts } from '../../support/exporting';
import { messages, read } from '../../support/importing';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';
import { scheduled, van, vehicleDay } from '../../support/vehicles';

function day() {
  const problem = vehicleDay(
    [
      van('Van 1', { driver: 'Maria', clocks: { shiftStart: '07:00', shiftEnd: '15:00' } }),
      van('Van 2', { off: true, capacity: 7.5, shiftEnd: 480 }),
    ],
    { demand: [10, 0, 0], unloading: [15, null, null] },
  );
  Object.assign(problem.consumers[0], { phone: '2123 4567', clocks: { opens: '08:00', due: '12:00' } });
  followClocks(problem);
  return problem;
}

const exported = async (format, content = 'plan', problem = day()) =>
  exportPlan(problem, await scheduled(problem), { ...OPTIONS, format, content });

const HEADINGS = [
  'Vehicle',
  'Depot',
  'Capacity',
  'Shift start (time of day)',
  'Shift end',
  'Driver',
  'Switched off',
];

test("the problem's CSV has a block of vehicles", async () => {
  const { bytes } = await exportProblem(day(), { ...OPTIONS, format: 'csv' });
  expect(csvRows(bytes).slice(-3)).toEqual([
    HEADINGS,
    ['Van 1', 'Harbour', '10', '07:00', '3:00 PM', 'Maria', ''],
    ['Van 2', 'Harbour', '7.5', '', '480', '', 'yes'],
  ]);
});

test.each(['csv', 'xlsx'])('vehicles and hours are read back from the %s', async (format) => {
  const { bytes } = await exportProblem(day(), { ...OPTIONS, format });
  const { problem, faults } = await read({ name: `day.${format}`, bytes });
  expect(messages(faults)).toBe('');
  expect(problem.vehicles).toEqual(day().vehicles);
  expect(problem.consumers).toEqual(day().consumers);
  expect(problem.values.unloading[0]).toBe(15);
});

test.each(['csv', 'xlsx'])(
  'a shift that starts ten hours into the day is not read back from the %s by the clock',
  async (format) => {
    const vehicles = [van('Van', { shiftStart: 10.5 * 3600, shiftEnd: 18 * 3600 })];
    const given = vehicleDay(vehicles, { settings: { timeFormat: 'clock' } });
    const { bytes } = await exportProblem(given, { ...OPTIONS, format });
    expect((await read({ name: `day.${format}`, bytes })).problem.vehicles).toEqual(vehicles);
  },
);

test('a workbook has a sheet of vehicles', async () => {
  const workbook = openWorkbook((await exported('xlsx')).bytes);
  expect(sheetRows(workbook, 'Vehicles')[0]).toEqual(HEADINGS);
});

test('the trips name the vehicle and its driver, only where there is a list', async () => {
  expect(csvRows((await exported('csv')).bytes).map((row) => row.slice(14, 17))).toEqual([
    ['back clock', 'vehicle', 'driver'],
    ['2026-03-30 08:35', 'Van 1', 'Maria'],
  ]);
  const like = vehicleDay(undefined, { trucks: [1, 1], truckSize: [10, 10] });
  expect(csvRows((await exported('csv', 'plan', like)).bytes)[0].at(-1)).toBe('back clock');
});

test.each([
  [
    'drivers',
    ['Van 1 (Maria)', 'Loads at Harbour.', 'Shift: 07:00 to 15:00.', '2123 4567', 'Open from 08:00 to 12:00'],
  ],
  ['consumers', ['Van 1 (Maria)', 'Harbour', '2123 4567', 'Open from 08:00 to 12:00']],
  ['suppliers', ['Van 1', 'Maria']],
  ['plan', ['Van 1 Maria 1 1 10', '08:35']],
])('the pages for %s give names and hours', async (content, texts) => {
  const [page] = await pageTexts(await exported('pdf', content));
  for (const text of texts) expect(page).toContain(text);
});
