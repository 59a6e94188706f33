import { headingOf } from '@main/import/layout/headings';
import { readVehicleCell } from '@main/import/reading/read-vehicle-cell';
import { parsePosition } from '@shared/values/coordinates';
import { describe, expect, test } from 'vitest';
import { expectRead, lines, messages, read, rows, workbookFile } from '../../support/importing';

const DEPOTS = lines('depot,stock,latitude,longitude / Ash yard,60,48.1,24.1');
const TIMES = lines('hours,Corve,Dunlow / Ash yard,1,2 / Birch yard,4,3');
const STOCK = lines('depot,stock / Ash yard,60 / Birch yard,40');
const SPEED = { speed: 50 };
const positions = ({ consumers }) => consumers.flatMap(({ latitude, longitude }) => [latitude, longitude]);

describe('positions', () => {
  test.each([
    '48.20 24.30 310.0 4.5',
    '48.2 24.3 -12',
    '48,2 24,3 310,0 4,5',
    '48.2, 24.3, 310 m',
    '48.2;24.3;0;0',
    'POINT Z (24.3 48.2 310)',
    'SRID=4326;POINTZM(24.3 48.2 310 1)',
    'geo:48.2,24.3,310;u=5',
    'geo:0,0?q=48.2,24.3(Corve)',
  ])('%s is a position', (text) => expect(parsePosition(text)).toEqual({ latitude: 48.2, longitude: 24.3 }));

  test.each([
    '48 12 30',
    '24.3,48.2,0',
    '48.2 24.3 0 0;48.3 24.4 0 0',
    'SRID=3857;POINT(24.3 48.2)',
    'geo:0,0?q=Corve',
  ])('%s is none', (text) => expect(parsePosition(text)).toBeNull());

  test.each([
    'customer,demand,gps / Corve,12,48.2 24.3 310.0 4.5 / Dunlow,20,48.45 24.5 295.2 5.0',
    'customer,demand,_gps_latitude,_gps_longitude,_gps_altitude,_gps_precision / Corve,12,48.2,24.3,310,4.5 / Dunlow,20,48.45,24.5,295,5',
    'customer,gps-Latitude,gps-Longitude,gps-Altitude,gps-Accuracy,demand / Corve,48.2,24.3,310,4.5,12 / Dunlow,48.45,24.5,295,5,20',
    'X,Y,customer,demand / 24.3,48.2,Corve,12 / 24.5,48.45,Dunlow,20',
    'customer,demand,POINT_X,POINT_Y,POINT_Z / Corve,12,24.3,48.2,310 / Dunlow,20,24.5,48.45,295',
    'клієнт;потреба;Координата Х;Координата У / Corve;12;24,3;48,2 / Dunlow;20;24,5;48,45',
  ])('%s', async (text) => {
    const { problem } = await expectRead([lines(text), DEPOTS], { demand: [12, 20] }, SPEED);
    expect(positions(problem)).toEqual([48.2, 24.3, 48.45, 24.5]);
  });

  test('X and Y that are taken for degrees are pointed out', async () => {
    const files = ['customer,demand,x,y / Corve,12,-3.71,40.42', 'depot,stock,x,y / Yard,60,-3.6,40.5'];
    const { problem, notices } = await expectRead(files.map(lines), { demand: [12] }, SPEED);
    expect(positions(problem)).toEqual([40.42, -3.71]);
    expect(messages(notices)).toContain('"x" was read as the longitude');
  });

  describe.each([
    ['projected', '512300.25,5338100.75', '514800.5,5340900.25'],
    ['whole', '40,50', '45,48'],
    ['spread over a drawing', '17.25,12.61', '64.33,82.27'],
    ['in a unit square', '0.61234,0.71234', '0.65432,0.75432'],
  ])('X and Y that are %s', (_, first, second) => {
    const customers = lines(`customer,demand,x,y / Corve,12,${first} / Dunlow,20,${second}`);

    test('are no degrees', async () => {
      const { faults, question } = await read([customers, DEPOTS], SPEED);
      expect(faults.length > 0 || question !== null).toBe(true);
    });

    test('are no times beside a table of times', async () => {
      const expected = { time: [1, 2, 4, 3], demand: [12, 20] };
      const { problem } = await expectRead([customers, STOCK, TIMES], expected);
      expect(positions(problem).filter(Boolean)).toEqual([]);
    });
  });

  test('plain X and Y of both sides are no times beside a table of times', () => {
    const customers = 'hamlet,demand,x,y / Corve,12,37.5,92.6 / Dunlow,20,64.3,82.2';
    const depots = 'warehouse_id,capacity,x,y / Ash yard,60,71.9,45.1 / Birch yard,40,18.6,65.7';
    return expectRead([customers, depots, TIMES].map(lines), { time: [1, 2, 4, 3], demand: [12, 20] });
  });

  test.each([
    [['plant,X,Y,supply / Ash yard,24.35,28.25,60 / demand,12,20,']],
    [['plant,X,Y,supply / Ash yard,24.35,28.25,60', 'customer,demand / X,12 / Y,20']],
  ])('places may be called X and Y: %j', async (files) => {
    const { problem } = await expectRead(files.map(lines), { consumers: ['X', 'Y'], time: [24.35, 28.25] });
    expect(problem.suppliers[0].latitude).toBeUndefined();
  });
});

describe('long fractions', () => {
  test.each([
    [lines('customer,demand / Corve,12.3456789 / Dunlow,20.100000000000001')],
    [lines('customer;demand / Corve;12,3456789 kg / Dunlow;20,1 kg')],
    [workbookFile({ Orders: rows('customer,demand / Corve,12.3456789 / Dunlow,20.1') })],
  ])('are rounded in a quantity, with a notice (%#)', async (orders) => {
    const { notices } = await expectRead([TIMES, STOCK, orders], { demand: [12.345679, 20.1] });
    expect(messages(notices)).toMatch(/B2: "12.3456789( kg)?" was rounded to 12.345679/);
  });

  test('do not make a stated total wrong', async () => {
    const orders = 'customer,demand / Corve,0.3333334 / Dunlow,0.3333334 / Total,0.6666668';
    const { notices } = await expectRead([TIMES, STOCK, lines(orders)], { demand: [0.333333, 0.333333] });
    expect(messages(notices)).not.toContain('add up');
  });
});

test.each([
  ['high,critical', [2, 1]],
  ['low,high', [3, 1]],
  ['normal,urgent', [2, 1]],
  ['low,normal,medium,high,urgent,critical', [5, 4, 4, 3, 2, 1]],
  ['високий,критичний,низький,звичайний', [2, 1, 4, 3]],
  ['alta,muy alta,baja,muy baja', [2, 1, 3, 4]],
  ['hoch,high,2 - Very high', [1, 1, 2]],
])('the priorities %s keep their order', (words, priority) => {
  const each = (cell) => priority.map((_, k) => cell(k)).join();
  const table = `hours,${each((k) => `Town ${k}`)},supply / Yard,${each(() => 1)},9 / demand,${each(() => 2)}, / priority,${words},`;
  return expectRead(lines(table), { priority });
});

test.each([
  'Yards,Corve,Dunlow,,Yard capacity,,,12,8 / Ash yard,1,2,,20,,,0,12 / Birch yard,4,3,,40 / , / Demands,12,25',
  'Yards,Corve,Dunlow,,Supply,,12,8 / Ash yard,1,2,,20,,0,12 / Birch yard,4,3,,40 / Demand,12,25',
  ',Corve,Dunlow,,,Supply / Ash yard,1,2,,,20 / Birch yard,4,3,,,40 / , / , / Demand,12,25',
  ',Corve,Dunlow,,Vorrat im Werk / Ash yard,1,2,,20 / Birch yard,4,3,,40 / , / Bedarf,12,25',
  ',Corve,Dunlow,,Készlet / Ash yard,1,2,,20 / Birch yard,4,3,,40 / , / Igény,12,25',
  ',Corve,Dunlow,,Készlet / Ash yard,1,2,,20 / Birch yard,4,3,,40 / Demand,12,25',
  ',Corve,Dunlow,, / Ash yard,1,2,,20 / Birch yard,4,3,,40 / , / Demand,12,25',
  'Supply,,,Corve,Dunlow / 20,,Ash yard,1,2 / 40,,Birch yard,4,3 / , / ,,Demand,12,25',
  'Demand,12,25 / , / ,Corve,Dunlow,,Supply / Ash yard,1,2,,20 / Birch yard,4,3,,40',
])('quantities may stand after an empty line: %s', (text) =>
  expectRead(lines(text), { time: [1, 2, 4, 3], supply: [20, 40], demand: [12, 25] }),
);

test.each([
  ['capacity', 'Capacity', '7.5 t', 7.5],
  ['capacity', 'Capacity', '0', { code: 'unreadable', expected: 'truckSize' }],
  ['shiftStart', 'Shift', '22:00-06:00', '22:00'],
  ['shiftEnd', 'Shift', '22:00-06:00', '06:00+1'],
  ['shiftStart', 'Shift start', '6am', '06:00'],
  ['shiftStart', 'Shift start (min)', '90', 5400],
  ['shiftStart', 'Shift start', '90', { code: 'lacksUnit' }],
  ['shiftEnd', 'Shift end', '-', NaN],
])('the %s under "%s" reads %s', (field, title, cell, expected) => {
  const column = { mark: '.', timeFormat: 'clock', heading: headingOf(title), overrides: {} };
  expect(readVehicleCell(cell, field, column)).toEqual(expected);
});
