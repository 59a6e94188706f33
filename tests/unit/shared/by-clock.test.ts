import { clockBy, clockFaults } from '@shared/problem/by-clock';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { suggestedChange } from '@shared/plan/change-wording';
import { findFaults } from '@shared/problem/faults';
import { blankProblem } from '@shared/problem/problem';
import { TIME_FIELD } from '@shared/problem/fields';
import { isClockTime, secondsAfter, writeClock, writeWithHalfOfDay } from '@shared/values/clock-times';
import { readClock } from '@shared/values/read-clock';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { problemOf } from '../../support/problems';

afterEach(() => vi.unstubAllEnvs());

describe('reading', () => {
  test.each([
    ['8:30 AM', '08:30'],
    ['12 a.m.', '00:00'],
    ['12:15pm', '12:15'],
    ['14:00 Uhr', '14:00'],
    ['2:00 tomorrow', '02:00+1'],
    ['2026-03-30T08:30:15', '2026-03-30T08:30:15'],
    ['3.4.2026 8:30', '2026-04-03T08:30'],
    ['3/30/2026 2:30 PM', '2026-03-30T14:30'],
    ['2026-12-31 24:00', '2027-01-01T00:00'],
    ['3/4/2026 8:30', { code: 'unclearDate' }],
    ['2026-02-30 08:30', { code: 'noTimeOfDay' }],
    ['13:00 PM', { code: 'noTimeOfDay' }],
    ['08:30', null],
    ['0830', null],
  ])('%s anywhere', (text, read) => expect(readClock(text, false)).toEqual(read));

  test.each([
    ['0830', '08:30'],
    ['830', '08:30'],
    ['8.30', '08:30'],
    ['9', '09:00'],
    ['24:00', '00:00+1'],
    ['26:00', { code: 'noTimeOfDay' }],
    ['2.5', { code: 'noTimeOfDay' }],
    ['90 min', null],
    ['+1:30', null],
  ])('%s among times of day', (text, read) => expect(readClock(text, true)).toEqual(read));

  test.each(['00:05', '12:00', '23:59:30', '08:30+1', '2026-03-30T08:30'])('%s reads back', (clock) => {
    expect(isClockTime(clock)).toBe(true);
    expect(readClock(writeClock(clock), true)).toBe(clock);
    expect(readClock(writeWithHalfOfDay(clock), false)).toBe(clock);
  });

  test.each(['', '8:30', '24:00', '08:30+2', '2026-02-30T08:30', '2026-03-30T08:30+1'])(
    '"%s" is no stored form',
    (text) => expect(isClockTime(text)).toBe(false),
  );
});

test.each([
  ['Europe/Berlin', '2026-03-28T22:00', '06:00+1', 7],
  ['Europe/Berlin', '2026-03-29T01:00', '02:30', 1],
  ['Europe/Berlin', '2026-03-29T01:00', '03:00', 1],
  ['Europe/Berlin', '2026-10-24T22:00', '06:00+1', 9],
  ['Europe/Berlin', '2026-10-25T01:00', '02:30', 1.5],
  ['Europe/Berlin', '2026-10-25T01:00', '03:00', 3],
  ['America/New_York', '2026-03-07T12:00', '2026-03-08T12:00', 23],
  ['America/New_York', '2026-10-31T12:00', '12:00+1', 25],
])('in %s from %s to %s is %d hours', (zone, start, clock, hours) => {
  vi.stubEnv('TZ', zone);
  expect(secondsAfter(start, clock) / 3600).toBe(hours);
});

describe('edits', () => {
  const timed = (side, clock) => ({
    kind: 'place',
    side,
    index: 0,
    place: { name: 'A', off: false, clocks: clock && { [TIME_FIELD[side]]: clock } },
  });
  function morning() {
    const problem = blankProblem(1, 1);
    applyEdits(problem, [
      settingsEdit(problem, { start: '2026-06-01T06:00', timeFormat: 'hours' }),
      cellsEdit('demand', [[0, 5]], 0),
      timed('suppliers', '08:30'),
      timed('consumers', '12:00'),
    ]);
    return problem;
  }
  const times = ({ values }) => [values.ready?.[0], values.due?.[0]];

  test.each([
    [{ start: '2026-06-01T07:00' }, [1.5, 5], []],
    [{ start: '2026-06-01T09:00' }, [0, 3], []],
    [{ start: '2026-06-01T13:00' }, [0, undefined], ['nextDay']],
    [{ timeFormat: 'minutes' }, [150, 360], []],
    [{ start: null, timeFormat: 'plain' }, [undefined, undefined], ['start', 'unit']],
    [{ measure: 'distance' }, [undefined, undefined], ['measure']],
  ])('the values follow %o, and back', (change, expected, remedies) => {
    const problem = morning();
    const undo = applyEdits(problem, [settingsEdit(problem, change)]);
    expect(times(problem)).toEqual(expected);
    expect(clockFaults(problem).map(({ remedy }) => remedy)).toEqual(remedies);
    applyEdits(problem, undo);
    expect(times(problem)).toEqual([2.5, 6]);
  });

  test('undo and redo go through clocks, plain times, bad cells and deletions', () => {
    const problem = morning();
    const steps = [
      [timed('suppliers', undefined), cellsEdit('ready', [[0, 1]])],
      [timed('suppliers', '10:00')],
      [timed('suppliers', undefined), cellsEdit('ready', [[0, { text: 'x', reason: { code: 'negative' } }]])],
      [timed('suppliers', '07:00')],
      [
        {
          kind: 'arrange',
          side: 'consumers',
          order: [{ name: 'B', off: false, clocks: { due: '01:00+1' } }],
        },
      ],
    ];
    const state = () => [...times(problem), problem.bad.ready?.size];
    const seen = [state()];
    const undos = steps.map((edits) => [applyEdits(problem, edits), seen.push(state())][0]);
    expect(seen.slice(1)).toEqual([
      [1, 6, undefined],
      [4, 6, undefined],
      [undefined, 6, 1],
      [1, 6, undefined],
      [1, 19, undefined],
    ]);
    const redos = [];
    for (let k = steps.length - 1; k >= 0; k--) {
      redos[k] = applyEdits(problem, undos[k]);
      expect(state()).toEqual(seen[k]);
    }
    redos.forEach((edits, k) => expect([applyEdits(problem, edits), state()][1]).toEqual(seen[k + 1]));
  });

  test('a replacement gets its values', () => {
    const problem = blankProblem(1, 1);
    applyEdits(problem, [{ kind: 'replace', problem: { ...morning(), values: {} } }]);
    expect(times(problem)).toEqual([2.5, 6]);
  });

  test('a past due time holds nothing up where nothing is ordered', () => {
    const problem = morning();
    applyEdits(problem, [timed('consumers', '2026-05-31T12:00')]);
    expect(clockFaults(problem).map(({ remedy }) => remedy)).toEqual(['start']);
    applyEdits(problem, [cellsEdit('demand', [[0, 0]], 0)]);
    expect(clockFaults(problem)).toEqual([]);
  });

  test('a time after the start goes back to the clock, never later', () =>
    expect([1.51, 20].map((time) => clockBy(morning().settings, time))).toEqual([
      '07:30',
      '2026-06-02T02:00',
    ]));
});

test('a suggestion and a fault speak by the clock of what is held so', () => {
  const problem = problemOf({
    supply: [5],
    demand: [5],
    time: [2.5],
    min: [1],
    settings: { timeFormat: 'hours', start: '2026-06-01T08:00' },
  });
  applyEdits(problem, [
    {
      kind: 'place',
      side: 'suppliers',
      index: 0,
      place: { name: 'Yard', off: false, clocks: { ready: '09:00' } },
    },
    {
      kind: 'place',
      side: 'consumers',
      index: 0,
      place: { name: 'Shop', off: false, clocks: { due: '10:00' } },
    },
  ]);
  expect(suggestedChange(problem, { field: 'ready', index: 0, value: 0.25 })).toBe('Yard ready at 08:15');
  expect(findFaults(problem)[0].message).toContain('arrives at 11:30, after the due time of 10:00');
});
