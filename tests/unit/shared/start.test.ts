import { clockBy, clockFaults, scheduleClockFaults, timeAfterStart } from '@shared/problem/by-clock';
import { defaultStart } from '@shared/problem/default-start';
import { DEFAULT_SETTINGS, UNNAMED_PRODUCT } from '@shared/problem/problem';
import { clockAfter } from '@shared/values/local-time';
import { readStart } from '@shared/values/read-clock';
import { afterEach, expect, test, vi } from 'vitest';

const settingsAt = (start) => ({ ...DEFAULT_SETTINGS, timeFormat: 'hours', start });
const dayWith = ({ ready, shiftStart, ...clocks }, start = null) => ({
  settings: settingsAt(start),
  suppliers: [{ name: 'Yard', off: false, clocks: { ready } }],
  consumers: [{ name: 'Corve', off: false, clocks }],
  vehicles: [{ name: 'Van', off: false, clocks: { shiftStart } }],
  products: [UNNAMED_PRODUCT],
  values: {},
  bad: {},
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test('a start is typed with a date or without', () => {
  expect(['6:00', '6pm', '2026-03-30 06:00', '25:00', '06:00 +1', 'soon'].map(readStart)).toEqual([
    '06:00',
    '18:00',
    '2026-03-30T06:00',
    null,
    null,
    null,
  ]);
});

test.each(['2026-03-29', '2026-07-01'])('a start with no date gives the same times on %s', (today) => {
  vi.stubEnv('TZ', 'Europe/Kyiv');
  vi.setSystemTime(`${today}T00:30`);
  const settings = settingsAt('01:00');
  expect(timeAfterStart(settings, 'due', '08:30')).toBe(7.5);
  expect(timeAfterStart(settings, 'shiftEnd', '02:00+1')).toBe(25);
  expect([7.5, 25, 49].map((time) => clockBy(settings, time))).toEqual(['08:30', '02:00+1', undefined]);
  expect(clockAfter('01:00', 49 * 3600)).toBe('02:00 +2');
});

test('a time with a date needs a start with one', () => {
  expect(clockFaults(dayWith({ due: '2026-03-30T08:30' }, '06:00'))).toMatchObject([
    { remedy: 'start', message: expect.stringContaining('needs a date') },
  ]);
});

test('opening times and shifts hold up only a schedule', () => {
  expect(clockFaults(dayWith({ opens: '08:00', shiftStart: '06:00' }))).toEqual([]);
  expect(scheduleClockFaults(dayWith({ opens: '08:00' }))).toMatchObject([{ cell: { field: 'opens' } }]);
  expect(scheduleClockFaults(dayWith({ shiftStart: '06:00' }))).toMatchObject([
    { vehicle: { index: 0, column: 'shiftStart' }, message: expect.stringContaining('"Van" is 06:00') },
  ]);
});

test.each([
  [{ ready: '07:00', shiftStart: '06:30', opens: '05:00' }, '06:30', '06:30'],
  [{ opens: '08:00', due: '12:00' }, '08:00', '08:00'],
  [{ ready: '2026-03-30T07:00', due: '2026-03-30T12:00' }, '2026-03-30T07:00', '2026-03-30T07:00'],
  [{ opens: '08:00' }, undefined, '08:00'],
  [{ due: '12:00' }, undefined, undefined],
  [{ ready: '07:00', due: '2026-03-30T12:00' }, undefined, undefined],
])('with %j a plan starts at %s and a schedule at %s', (clocks, ...starts) => {
  expect([false, true].map((forSchedule) => defaultStart(dayWith(clocks), forSchedule)?.start)).toEqual(
    starts,
  );
  expect(defaultStart(dayWith(clocks, '05:00'), true)).toBeUndefined();
});
