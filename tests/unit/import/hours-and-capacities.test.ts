import { describe, expect, test } from 'vitest';
import { expectRead, lines, messages, read } from '../../support/importing';
import { update } from '../../support/updating';

const TIMES = lines('time (min),Quay,Mill / Ash,20,30');
const STOCK = lines('depot,stock / Ash,60');
const ORDERS = 'customer,demand / Quay,1 / Mill,2';
const TONNES = 'customer,demand (t) / Quay,1 / Mill,2';
const MIXED = 'customer,product,demand / Quay,Flour,3 / Mill,Blankets,200';
const sized = (flour, heading = 'size') => `product,unit,${heading} / Flour,${flour} / Blankets,pcs,0.01`;
const day = (...files) => expectRead([TIMES, ...files.map(lines)], {});
const capacities = ({ vehicles }) => vehicles.map(({ capacity }) => capacity.reason?.code ?? capacity);

describe('a capacity is set against the loads', () => {
  test.each([
    [[TONNES], 'kg', 5, 'from kg to t'],
    [[TONNES], 'lb', 2.267962, 'from lb to t'],
    [['customer,demand (m3) / Quay,1 / Mill,2'], 'l', 5, 'from l to m3'],
    [[MIXED, sized('t,1')], 'kg', 5, 'from kg to t'],
    [[MIXED, sized('bags,0.05', 'size (t)')], 'kg', 5, 'from kg to t'],
    [[MIXED, sized('t,1000')], 'kg', 5000, /^(?!.*capacit)/s],
    [[MIXED, sized('bags,50')], 'kg', 5000, 'taken to be in kg too'],
    [[MIXED, sized('t,1.3')], 'kg', 'unlikeLoads', 'cell B2'],
    [[TONNES], 'm3', 'unlikeLoads', 'cell B2'],
    [['customer,pallets / Quay,1 / Mill,2'], 'kg', 'unlikeLoads', 'loads in pallets'],
  ])('%j, with a capacity in %s', async (files, unit, capacity, notice) => {
    const { problem, notices } = await day(...files, `Vehicle,Capacity (${unit}) / Big,5000`);
    expect(capacities(problem)).toEqual([capacity]);
    expect(messages(notices)).toMatch(notice);
  });

  test.each([TONNES, ORDERS])('units in the cells are brought to one', async (orders) => {
    const { problem } = await day(orders, 'Vehicle,Capacity / Big,3.5 t / Small,800 kg');
    expect(capacities(problem)).toEqual([3.5, 0.8]);
  });

  test('in an update too', async () => {
    const { problem } = await day(MIXED, sized('t,1'), 'Vehicle,Capacity / Big,5');
    await update(problem, 'Vehicle,Capacity (kg) / Big,3500');
    expect(capacities(problem)).toEqual([3.5]);
    const { outcome } = await update((await day(TONNES)).problem, 'Vehicle,Capacity (m3) / Big,12');
    expect(outcome.conflicts.join()).toContain('cannot be set against loads in t');
  });

  test('and so is a truck size', async () => {
    const { problem } = await day(MIXED, sized('t,1'), 'depot,trucks,truck size (kg) / Ash,2,5000');
    expect([...problem.values.truckSize]).toEqual([5]);
  });
});

describe('an odd cell among opening hours', () => {
  const withHours = (text) =>
    read([TIMES, STOCK, lines(`customer,demand,Opening hours / Quay,1,06:00-09:00 / Mill,2,"${text}"`)]);

  test.each([
    ['24h'],
    ['цілодобово'],
    ['-'],
    ['until 12:00', undefined, '12:00'],
    ['do 12:00', undefined, '12:00'],
    ['ab 14 Uhr', '14:00'],
    ['Mo-Fr 08:00-17:00', '08:00', '17:00', /cell C3: .* names days/],
    ['de lunes a viernes de 8 a 14', '08:00', '14:00', /names days/],
    ['08:00-09:00 14:00-17:00', '08:00', '09:00', /cell C3: .* only the first/],
    ['1-5 pm and 7-9 pm', '13:00', '17:00', /only the first/],
    ['Пн-Пт 8-17; Сб 9-12', '08:00', '17:00', /only the first/],
  ])('%s is read', async (text, opens?, due?, notice = /^/) => {
    const { problem, faults, notices } = await withHours(text);
    expect(faults).toEqual([]);
    expect(problem.consumers.map(({ clocks = {} }) => clocks)).toEqual([
      { opens: '06:00', due: '09:00' },
      { opens, due },
    ]);
    expect(messages(notices)).toMatch(notice);
  });

  test.each(['ring first', '9', 'until 5', '8-12 or ring'])('%s is a fault', async (text) => {
    const { faults } = await withHours(text);
    expect(messages(faults)).toMatch(/^[^\n]*cell C3: .* cannot be read as hours[^\n]*$/);
  });
});

describe('shifts', () => {
  const withShift = (shift) => day(ORDERS, `Vehicle,Capacity,Shift start,Shift end / Big,5,${shift}`);

  test('a late one is by the clock', async () => {
    const { problem } = await withShift('14:00,22:00');
    expect(problem.vehicles[0].clocks).toEqual({ shiftStart: '14:00', shiftEnd: '22:00' });
  });

  test('bare numbers count from the start, with a notice if they look like hours of the clock', async () => {
    const { problem, notices } = await withShift('7,15');
    expect(problem.vehicles[0]).toMatchObject({ shiftStart: 7, shiftEnd: 15 });
    expect(messages(notices)).toContain('cell D2: the shift from 7 to 15');
    expect(messages((await withShift('0,480')).notices)).not.toContain('the shift from');
  });
});

describe('a short update', () => {
  const fleet = async () =>
    (await day(ORDERS, 'Vehicle,Capacity,Shift / Van 1,5,07:00-15:00 / Van 2,5,07:00-15:00')).problem;

  test('may give only the end of a shift, which is by the clock where the shifts are', async () => {
    const problem = await fleet();
    await update(problem, 'Vehicle,Shift end / Van 1,10:00', { unlisted: 'keep' });
    expect(problem.vehicles.map(({ clocks }) => clocks.shiftEnd)).toEqual(['10:00', '15:00']);
  });

  test.each(['Available / Van 2,no', 'Status / Van 2,in repair'])(
    'Vehicle,%s leaves the others',
    async (text) => {
      const problem = await fleet();
      await update(problem, `Vehicle,${text}`);
      expect(problem.vehicles.map(({ off }) => off)).toEqual([false, true]);
    },
  );

  test.each([
    ['Customer,Status / Mill,cancelled', 'is switched off'],
    ['Customer,Demand,Status / Mill,2,cancelled', 'its quantity counts as 0'],
    ['From,To,Status / Ash,Mill,closed', 'that route is closed'],
  ])('%s says what it did', async (text, said) => {
    const { imported } = await update(await fleet(), text);
    expect(messages(imported.notices)).toContain(said);
  });
});
