import { readText } from '@shared/values/cell-values';
import { readClock } from '@shared/values/read-clock';
import { splitTimeWindow } from '@shared/values/time-window';
import { expect, test } from 'vitest';

test.each([
  ['08:00-12:00', '08:00', '12:00'],
  ['8–12', '08:00', '12:00'],
  ['0800 - 1230', '08:00', '12:30'],
  ['8am to 1pm', '08:00', '13:00'],
  ['8 A.M. - noon', '08:00', '12:00'],
  ['8h-12h30', '08:00', '12:30'],
  ['de 8 h à 12 h 30', '08:00', '12:30'],
  ['з 8 до 12', '08:00', '12:00'],
  ['с 8.30 до 17.00', '08:30', '17:00'],
  ['de 8 a 14', '08:00', '14:00'],
  ['von 7 bis 16 Uhr', '07:00', '16:00'],
  ['od 6:00 do 14:00', '06:00', '14:00'],
  ['9-5', '09:00', '17:00'],
  ['9-5pm', '09:00', '17:00'],
  ['1-5pm', '13:00', '17:00'],
  ['22:00-06:00', '22:00', '06:00+1'],
  ['22-6', '22:00', '06:00+1'],
  ['10pm-6am', '22:00', '06:00+1'],
  ['09:00-05:00', '09:00', '05:00+1'],
  ['06:00-06:00 +1', '06:00', '06:00+1'],
  ['00:00-24:00', '00:00', '00:00+1'],
])('%s is a window from %s to %s under any heading', (text, ...ends) => {
  expect(splitTimeWindow(text).map((end) => readClock(end, false))).toEqual(ends);
});

test.each(['', '08:00', '8-8', '8-25', '8:61-12', '2026-03-30', '10-20 min', '-5', '1.5-2.5', 'Mon-Fri'])(
  '"%s" is no window',
  (text) => expect(splitTimeWindow(text)).toBeNull(),
);

test.each([
  '08:00-12:00, 14:00-18:00',
  '8-12 14-18',
  '8-12/14-18/19-20',
  'de 8 a 14 y de 16 a 20',
  '8-12\n14-18',
])('%s is a fault, and not its first half', (text) => {
  expect(splitTimeWindow(text)).toBeNull();
  for (const field of ['opens', 'due', 'shiftEnd'])
    expect(readText(text, field, '.')).toEqual({ kind: 'bad', why: { code: 'severalWindows' } });
});
