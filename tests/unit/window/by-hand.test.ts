import { distinctFileNames } from '@main/desktop/distinct-names';
import { daysFromText, daysToText } from '@shared/bridge/days-as-text';
import { COMMAND_IDS, COMMANDS } from '@shared/commands';
import { numberedStops } from '@shared/fleet/numbered-stops';
import { retimed } from '@shared/own-schedule/retime';
import { expect, test } from 'vitest';
import { matchPaneKey } from '../../../src-renderer/commands/key-matching';
import { afterMove, moved, targetsAlong } from '../../../src-renderer/trucks/moving';
import { steadyEnd } from '../../../src-renderer/trucks/rows';
import { clockText, nowText, typedNow } from '../../../src-renderer/trucks/typed-now';
import { dayAt } from '../../support/tour-days';

const problem = dayAt(
  [
    [0, 0],
    [10, 0],
    [0, 10],
    [10, 10],
  ],
  { supply: [9], demand: [3, 3, 3], trucks: [1], truckSize: [9] },
);

/** Moves a stop of a day such as "01 2", where each digit is a consumer. The stop that ends up selected is starred. */
function stepped(day, number, step, { part = 'stop', sharesTrip = part === 'stop' } = {}) {
  const trips = day.split(' ').map((trip) => ({
    stops: [...trip].map((to) => ({ to: Number(to), loads: [{ product: 0, quantity: 1 }] })),
  }));
  const days = retimed(problem, [{ depot: 0, number: 1, trips }], undefined);
  const stop = numberedStops(days[0])[number - 1];
  for (const to of targetsAlong(stop, step, sharesTrip)) {
    const after = moved(problem, days, stop, part, to);
    if (!after) continue;
    const chosen = afterMove(days, after, stop, to);
    return after[0].trips
      .map((trip) =>
        trip.stops.map(({ to }) => (trip === chosen.trip && to === chosen.to ? `${to}*` : to)).join(''),
      )
      .join(' ');
  }
  return null;
}

test.each([
  ['01 2', 1, 1, {}, '10* 2'],
  ['01 2', 2, 1, {}, '0 1*2'],
  ['01 2', 3, -1, {}, '012*'],
  ['01 2', 1, -1, {}, '0* 1 2'],
  ['01 2', 3, 1, {}, null],
  ['01 2', 2, 1, { part: 'trip' }, '2 01*'],
  ['0 1 0', 1, 1, { sharesTrip: false }, '1 0* 0'],
  ['0 1 0', 3, -1, { sharesTrip: false }, '0 0* 1'],
])('in the day %s, stop %i moves by %i with %o', (day, number, step, options, wanted) => {
  expect(stepped(day, number, step, options)).toBe(wanted);
});

test('the axis stays as it is while the day fits it', () => {
  expect([90, 200, 50].map((needed) => Math.round(steadyEnd(100, needed)))).toEqual([100, 220, 50]);
});

test('a schedule crosses the bridge as text, and comes out the same', () => {
  const trips = [{ stops: [{ to: 2, loads: [{ product: 0, quantity: 0.1 }] }] }];
  const edits = [
    { kind: 'schedule', schedule: { vehicles: retimed(problem, [{ depot: 0, number: 1, trips }]) } },
  ];
  expect(daysToText(edits)[0].schedule.vehicles.daysAsText).toBeTypeOf('string');
  expect(daysFromText(daysToText(edits))).toEqual(edits);
});

const BY_CLOCK = { start: '06:00', timeFormat: 'minutes' };

test.each([
  [BY_CLOCK, '10:30', 270],
  [BY_CLOCK, '+1:30', 90],
  [BY_CLOCK, '', NaN],
  [BY_CLOCK, '05:00', '"05:00" is before the start, 06:00.'],
  [{ timeFormat: 'minutes' }, '1:30', 90],
  [{ timeFormat: 'minutes' }, '10:30 AM', expect.stringContaining('needs a start')],
])('with %o, the time now is typed as "%s"', (settings, text, wanted) => {
  expect(typedNow(settings, text, '.')).toEqual(wanted);
});

test('the time now is shown as it is typed, and the clock names a day that is not the start’s', () => {
  const date = new Date(2026, 2, 3, 9, 5);
  expect(nowText(BY_CLOCK, 270, '.')).toBe('10:30');
  expect(
    ['06:00', '2026-03-03T06:00', '2026-03-02T06:00'].map((start) => clockText({ start }, date)),
  ).toEqual(['09:05', '09:05', '2026-03-03 09:05']);
});

test('each key of the Schedule tab runs its own command, also on a Ukrainian layout', () => {
  for (const id of COMMAND_IDS.filter((each) => COMMANDS[each].paneKey)) {
    const held = COMMANDS[id].paneKey.split('+');
    const name = held.pop();
    const key = name === 'Space' ? ' ' : name.length > 1 ? `Arrow${name}` : name.toLowerCase();
    expect(
      matchPaneKey({ key, code: '', altKey: held.includes('Alt'), shiftKey: held.includes('Shift') }),
    ).toBe(id);
  }
  expect(matchPaneKey({ key: 'ь', code: 'KeyM' })).toBe('moveTo');
  expect(matchPaneKey({ key: 'm', code: 'KeyM', ctrlKey: true })).toBeUndefined();
});

test('vehicles whose names make the same file name get a file each', () => {
  expect(distinctFileNames(['Van', 'van', 'Van (2)', 'A/B', 'A:B', 'con'])).toEqual([
    'Van',
    'van (2)',
    'Van (2) (2)',
    'A B',
    'A B (2)',
    '_con',
  ]);
});
