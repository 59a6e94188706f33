import { exportPlan } from '@main/export/export-file';
import { readCurrentSchedule } from '@main/import/current/read-current';
import { readSheets } from '@main/import/sheets/read-sheets';
import { truckName } from '@shared/fleet/wording';
import { timedCurrent } from '@shared/import/current-schedule';
import { describe, expect, test } from 'vitest';
import { OPTIONS } from '../../support/exporting';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';
import { lines, messages, rows, textFile, workbookFile } from '../../support/importing';
import { withChart } from '../../support/tour-days';
import { van, vehicleDay } from '../../support/vehicles';

const VANS = [
  van('Van 1', { driver: 'Maria' }),
  van('Van 2', { off: true }),
  van('Lorry', { depot: 'Airfield' }),
];

const toured = (problem) =>
  withChart(
    problem,
    [0, 1, 2, 3, 4].map((from) => [0, 1, 2, 3, 4].map((to) => (from === to ? 0 : 10))),
  );
const day = (more) => toured(vehicleDay(VANS, { demand: [3, 4, 5], ...more }));

async function read(file, problem = day(), overrides = {}) {
  const source = typeof file === 'string' ? textFile(lines(file), 'tours.csv') : file;
  const current = readCurrentSchedule(await readSheets([source], {}, () => undefined), problem, overrides);
  const stop = ({ to, loads }) =>
    `${problem.consumers[to].name} ${loads.map(({ quantity }) => quantity).join('+')}`;
  const days = current.vehicles.map(
    (vehicle) =>
      `${truckName(problem, vehicle)}: ${vehicle.trips.map(({ stops }) => stops.map(stop).join(', ')).join(' | ')}`,
  );
  return { ...current, days: days.join('; '), said: messages(current.notices) };
}

const TWO_TRIPS = 'Van 1 (Maria): Clinic 3, School 4 | Market 5';

describe('the same tours', () => {
  test.each([
    'vehicle,trip,to / Van 1,1,Clinic / Van 1,1,School / Van 1,2,Market',
    'Vehicle,Trip no,Customer,Qty / van 1,2,MARKET,5 / van 1,1,Clinic,3 / van 1,1,School,4',
    'Машина;Рейс;Куди;Кількість / Van 1;1;Clinic;3,0 / Van 1;1;School;4 / Van 1;2;Market;5',
    'Автомобиль;№ рейса;Клиент / Van 1;1;Clinic / Van 1;1;School / Van 1;2;Market',
    'Pojazd;Nr kursu;Odbiorca / Van 1;1;Clinic / Van 1;1;School / Van 1;2;Market',
    'Tour-Nr.;Fahrzeug;Kunde;Menge / A;Van 1;Clinic;3 / A;Van 1;School;4 / B;Van 1;Market;5',
    'Véhicule;Tournée;Arrêt / Van 1;1;Clinic / Van 1;1;School / Van 1;2;Market',
    'Conductor,Nº de viaje,Parada / Maria,1,Clinic / Maria,1,School / Maria,2,Market',
    'vehicle,to / Van 1,Harbour / Van 1,Clinic / Van 1,School / Van 1,Harbour / Van 1,Market / Van 1,Harbour',
    'vehicle,stop,to / Van 1,1,Clinic / Van 1,2,School / Van 1,1,Market',
    'vehicle,from,to / Van 1,Harbour,Clinic / Van 1,Clinic,School / Van 1,School,Harbour / Van 1,Harbour,Market',
    'Monday tours,, / ,, / vehicle,trip,to / Van 1,1,Clinic / Van 1,1,School / vehicle,trip,to / Van 1,2,Market',
  ])('are read without a word from %s', async (text) =>
    expect(await read(text)).toMatchObject({ days: TWO_TRIPS, said: '', hasTours: true, isExported: false }),
  );

  test.each([
    ['vehicle,to / Van 1,Clinic / Van 1,School / Van 1,Market', 'a new one begins at row 4'],
    [
      'Van 1\t1\tClinic\t3 / Van 1\t1\tSchool\t4 / Van 1\t2\tMarket\t5',
      'column D was taken for the quantities',
    ],
    ['Voertuig,Klant / Van 1,Clinic / Van 1,School / Van 1,Market', 'was taken for the stops'],
    ['vehicle,trip,to / Van 1,1,Clinic / ,,School / ,2,Market', 'rows 3 and 4 name no vehicle'],
    ['vehicle,to / Van 1, / ,Clinic / ,School / ,Market / Lorry,', 'name no vehicle'],
    [
      'vehicle,trip,seq,to / Van 1,1,2,School / Van 1,1,1,Clinic / Van 1,2,1,Market',
      'order of their numbers',
    ],
    ['vehicle,to,qty / Van 1,Clinic,3 / Van 1,School,4 / Van 1,Market,5 / Total,,12', 'passed over row 5'],
    ['vehicle,to,price / Van 1,Clinic,9 / Van 1,School,9 / Van 1,Market,9', 'passed over column C'],
    [
      'vehicle,to,status / Van 1,Clinic,delivered / Van 1,School, / Lorry,School,Cancelled / Van 1,Market,open',
      'row 4 is marked as called off',
    ],
  ])('are read with a notice from %s', async (text, notice) =>
    expect(await read(text)).toMatchObject({ days: TWO_TRIPS, said: expect.stringContaining(notice) }),
  );

  test('are found among the sheets of a workbook', async () => {
    const Orders = rows('customer,demand / Clinic,3');
    const Tours = rows('vehicle,trip,to / Van 1,1,Clinic / Van 1,1,School / Van 1,2,Market');
    expect(
      (await read(workbookFile({ Orders, Fleet: rows('vehicle,location / Van 1,Harbour'), Tours }))).days,
    ).toBe(TWO_TRIPS);
    await expect(read(workbookFile({ Monday: Tours, Tuesday: Tours }))).rejects.toThrow('on several sheets');
  });
});

test.each([
  ['vehicle,to / Van 1,Clinic / Lory,School', /cell A3: .Lory. is an unknown vehicle. The nearest: .Lorry/],
  ['vehicle,to / Van 1,Clinik', /cell B2: .Clinik. is an unknown place. The nearest: .Clinic/],
  ['Vann 1,Clinik / Van 1,School', /cell A1: .Vann 1. is an unknown vehicle/],
  ['vehicle,to / Van 1,Clinic / Van 1,School / ,Market', /cell A4: the stop has no vehicle/],
  ['vehicle,to / Van 1,Airfield', /cell B2: Van 1 \(Maria\) loads only at .Harbour/],
  ['vehicle,depot,to / Van 1,Airfield,Clinic', /cell B2: Van 1 \(Maria\) loads only at .Harbour/],
  ['vehicle,to,quantity / Van 1,Clinic,3O', /cell C2/],
  ['vehicle,to,quantity / Van 1,Clinic,-3', /cell C2/],
  ['vehicle,to,quantity / Van 1,School,4 / Van 1,Clinic,n/a', /cell C3/],
  ['vehicle,to,quantity / Van 1,,3 / Van 1,Clinic,3', /cell B2: the row has a load, and no place/],
  ['vehicle,to,qty,weight / Van 1,Clinic,3,700', /could each be the quantity/],
  ['vehicle,stop 1,stop 2 / Van 1,Clinic,School', /Give each stop a row of its own/],
  ['date,vehicle,to / 2026-03-30,Van 1,Clinic / 2026-03-31,Van 1,Clinic', /holds several days/],
  ['customer,demand / Clinic,3', /holds no current schedule/],
])('%s is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

test('a round that is driven twice is two trips', async () => {
  const text = 'vehicle,stop,to / Van 1,1,Clinic / Van 1,2,School / Van 1,1,Clinic / Van 1,2,School';
  expect((await read(text)).days).toBe('Van 1 (Maria): Clinic 2, School 2 | Clinic 1, School 2');
});

test('consumers that go by numbers need headings', async () => {
  const problem = day({ consumers: ['1', '2', '3'] });
  await expect(read('Van 1,1,2 / Van 1,1,3', problem)).rejects.toThrow('Add the headings');
  expect((await read('vehicle,stop,customer / Van 1,1,2 / Van 1,2,1', problem)).days).toBe(
    'Van 1 (Maria): 2 4, 1 3',
  );
});

test('a vehicle that is switched off is known', async () =>
  expect((await read('vehicle,to / Van 2,Clinic')).days).toBe('Van 2: Clinic 3'));

test('a column can be chosen, or left out', async () => {
  const columns = [{ heading: 'Kolli', role: 'quantity' }];
  expect((await read('vehicle,to,Kolli,qty / Van 1,Clinic,2,9', day(), { columns })).days).toContain(
    'Clinic 2',
  );
});

test('with no times between consumers, each stop is a trip', async () =>
  expect(
    await read('vehicle,to / Van 1,Clinic / Van 1,School / Van 1,School', vehicleDay(VANS)),
  ).toMatchObject({
    days: 'Van 1 (Maria): Clinic 10 | School 10 | School 10',
    hasTours: false,
  }));

test('a town may be both the depot and a consumer', async () => {
  const problem = day({ consumers: ['Clinic', 'Harbour', 'Market'] });
  const text = 'vehicle,to,qty / Van 1,Clinic,3 / Van 1,Harbour, / Van 1,Harbour,4';
  expect((await read(text, problem)).days).toBe('Van 1 (Maria): Clinic 3 | Harbour 4');
  await expect(read('vehicle,to / Van 1,Harbour / Van 1,Clinic / Van 1,Harbour', problem)).rejects.toThrow(
    'is both',
  );
});

describe("a depot's like trucks", () => {
  const trucks = (counts) => toured(vehicleDay(undefined, { demand: [3, 4, 5], trucks: counts }));

  test.each([
    ['from,truck,to / Harbour,2,Clinic / Airfield,1,Market', [2, 1]],
    ['vehicle,to / "Harbour, truck 2",Clinic / Airfield 1,Market', [2, 1]],
  ])('are read from %s', async (text, counts) =>
    expect((await read(text, trucks(counts))).days).toBe(
      'Harbour, truck 2: Clinic 3; Airfield, truck 1: Market 5',
    ),
  );

  test('go by their numbers alone where one depot has any', async () => {
    expect((await read('truck,to / Truck 2,Clinic', trucks([2, 0]))).days).toBe('Harbour, truck 2: Clinic 3');
    await expect(read('truck,to / 2,Clinic', trucks([2, 1]))).rejects.toThrow('unknown vehicle');
    await expect(read('truck,to / 3,Clinic', trucks([2, 0]))).rejects.toThrow('unknown vehicle');
    await expect(read('truck,to / Van 1,Clinic / Truck 1,School', trucks([2, 0]))).rejects.toThrow(
      'would both be',
    );
  });
});

describe('an order that is named several times', () => {
  test.each([
    ['equally', [0, 8, 0], 'Van 1,1,School, / Van 1,2,School,', 'School 4 | School 4'],
    ['after what is stated', [0, 8, 0], 'Van 1,1,School,1 / Van 1,2,School,', 'School 1 | School 7'],
    [
      'by room',
      [8, 12, 0],
      'Van 1,1,School, / Van 1,1,Clinic, / Van 1,2,School,',
      'School 2, Clinic 8 | School 10',
    ],
    [
      'so that others fit too',
      [15, 15, 0],
      'Van 1,1,Clinic, / Van 1,2,Clinic, / Van 1,2,School, / Van 1,3,School,',
      'Clinic 10 | Clinic 5, School 5 | School 10',
    ],
    [
      'whole, even if it does not fit',
      [0, 24, 0],
      'Van 1,1,School, / Van 1,2,School,',
      'School 12 | School 12',
    ],
  ])('is shared %s', async (_, demand, text, trips) =>
    expect((await read(`vehicle,trip,to,qty / ${text}`, day({ demand }))).days).toBe(
      `Van 1 (Maria): ${trips}`,
    ),
  );

  test('is shared by stock', async () =>
    expect((await read('vehicle,to / Van 1,School / Lorry,School', day({ supply: [1, 20] }))).days).toBe(
      'Van 1 (Maria): School 1; Lorry: School 3',
    ));
});

describe('products', () => {
  test.each([
    'vehicle,trip,to / Van 1,1,Clinic / Van 1,1,School',
    'vehicle,trip,to,goods,quantity / Van 1,1,Clinic,,3 t / Van 1,1,School,oil,2 / Van 1,1,,Flour,4',
    'vehicle,trip,to,Oil (l),Flour / Van 1,1,Clinic,-,3 / Van 1,1,School,2,4',
  ])('are read from %s', async (text) =>
    expect((await read(text, tourDay())).days).toBe('Van 1 (Maria): Clinic 3, School 4+2'),
  );

  test.each([
    [
      'vehicle,to,goods / Van 1,Clinic,Flower',
      /cell C2: .Flower. is an unknown product. The nearest: .Flour/,
    ],
    ['vehicle,to,quantity / Van 1,School,4', /cell C2: the quantity could be of any product/],
    ['vehicle,to,quantity (kg) / Van 1,Clinic,3000', /cell C2: the quantity is in .kg/],
  ])('are not guessed in %s', (text, message) => expect(read(text, tourDay())).rejects.toThrow(message));
});

describe('an exported schedule', () => {
  const schedule = handMadeTours({ faults: [] });
  const [{ trips }] = schedule.vehicles;
  const fileOf = async (options) => ({
    name: 'export',
    bytes: (await exportPlan(tourDay(), schedule, { ...OPTIONS, ...options })).bytes,
  });
  const timesOf = ([vehicle]) =>
    vehicle.trips.map(({ start, stops, back }) => [start, ...stops.map(({ arrival }) => arrival), back]);

  test.each([{ format: 'csv' }, { format: 'csv', separator: 'semicolon', decimal: ',' }, { format: 'xlsx' }])(
    'keeps the times of the trips that have left, in %o',
    async (options) => {
      const problem = toured(tourDay());
      const current = await read(await fileOf(options), problem);
      expect(current).toMatchObject({
        days: 'Van 1 (Maria): Clinic 3, School 4+2 | Market 2',
        said: '',
        isExported: true,
      });
      expect(timesOf(timedCurrent(problem, current, 95))[0]).toEqual([0, 30, 60, 95]);
      expect(timesOf(timedCurrent(problem, current, 96))[1]).toEqual([95, 165, 230]);
    },
  );

  test.each([
    ['from,truck,trip,to,quantity,start / Harbour,1,1,Clinic,"2,500",0', 2500],
    ['from;truck;trip;to;quantity;start / Harbour;1;1;Clinic;1.125;0', 1.125],
    ['from;truck;trip;to;quantity;start / Harbour;1;1;Clinic;1,125;0', 1.125],
  ])('has its decimal mark found in %s', async (text, quantity) =>
    expect((await read(text, vehicleDay(undefined))).days).toBe(`Harbour, truck 1: Clinic ${quantity}`),
  );

  test('goes by the clock if the start has moved', async () => {
    const problem = toured(tourDay());
    problem.settings = { ...problem.settings, start: '05:30' };
    const { vehicles } = await read(await fileOf({ format: 'csv' }), problem);
    expect(vehicles[0].trips[1].stated).toEqual({ start: 125, departure: 135, arrivals: [195], back: 260 });
  });

  test("is matched by name from a document, whatever the problem's order", () => {
    const saved = { ...tourDay(), schedule: { vehicles: schedule.vehicles, madeFor: '' } };
    const problem = tourDay();
    problem.consumers.reverse();
    const [vehicle] = readCurrentSchedule({ file: 'day.soonest', saved }, problem).vehicles;
    expect(vehicle.trips.map(({ stops }) => stops.map(({ to }) => to))).toEqual([[2, 1], [0]]);
    expect(vehicle.trips[1].stated.start).toBe(trips[1].start);
    problem.consumers[0] = { name: 'Markets', off: false };
    expect(() => readCurrentSchedule({ file: 'day.soonest', saved }, problem)).toThrow(
      /unknown place.*Markets/,
    );
  });
});
