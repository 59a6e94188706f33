import { previewOf } from '@main/import/preview';
import { kindOf } from '@main/import/sheets/cell-kind';
import { readText } from '@shared/values/cell-values';
import { decimalMarkOf } from '@shared/values/numbers';
import { describe, expect, test } from 'vitest';
import { contents, messages, read, workbookFile } from '../../support/importing';

const tabbed = (rows) => rows.map((row) => row.join('\t')).join('\n');
const grid = (times, { corner = 'Time', supply = 5, demand = 1, due } = {}) => [
  [corner, ...times.map((_, k) => `Place ${k}`), 'Supply'],
  ['Yard', ...times, supply],
  ['Demand', ...times.map(() => demand)],
  ...(due ? [['Due', ...due]] : []),
];
const text = (times, more) => tabbed(grid(times, more));
const costs = (cells, heading = 'cost') =>
  tabbed([
    ['from', 'to', 'time', heading, 'supply', 'demand'],
    ...cells.map((cost, k) => ['Yard', `Place ${k}`, 1, cost, 9, 1]),
  ]);

const outcomeOf = (problem, faults, notices) => ({
  ...(problem && { ...contents(problem), ...problem.settings }),
  faults: messages(faults),
  notices: messages(notices),
  offers: [...faults, ...notices].flatMap(({ offer }) => offer ?? []),
});
async function outcome(files, overrides) {
  const { problem, faults, notices } = await read(files, overrides);
  return outcomeOf(problem, faults, notices);
}
const reads = async (files, expected, overrides) =>
  expect(await outcome(files, overrides)).toMatchObject({ faults: '', ...expected });
const refuses = async (files, cause) => expect((await outcome(files)).faults).toMatch(cause);
const like = (pattern) => expect.stringMatching(pattern);

describe('a heading that says h.mm', () => {
  test.each(['Time (h.mm)', 'Time (hh,mm)', 'Час (год.хв)'])('%s', (corner) =>
    reads(text(['1.30', '2,15', '1.3', '2', '0.05 h', '1:10', '90 min'], { corner }), {
      time: [5400, 8100, 5400, 7200, 300, 4200, 5400],
      timeFormat: 'clock',
    }),
  );

  test('in numeric cells', () =>
    reads(workbookFile({ Week: grid([1.3, 0.45, 2], { corner: 'Time (h.mm)' }) }), {
      time: [5400, 2700, 7200],
    }));

  test.each(['1.75', '1.6', '1.125', '1.75 h'])('%s is a fault', (cell) =>
    refuses(text(['1.30', cell], { corner: 'Time (h.mm)' }), /C2: .* is not hours and minutes/),
  );

  test("its point has no say in the quantities' decimal mark", () =>
    reads(text(['1.30', '2.15'], { corner: 'Time (h.mm)', supply: '2,5' }), { supply: [2.5] }));

  test('due times follow it, with a notice', () =>
    reads(text(['1.30', '2'], { corner: 'Time (h.mm)', due: ['2.30', '3'] }), {
      due: [9000, 10800],
      notices: like(/due times were read as hours and minutes/),
    }));
});

describe('durations', () => {
  test.each([
    '1 hour and 30 minutes',
    '1 година і 30 хвилин',
    '1 год та 30 хв',
    '1 час и 30 минут',
    '1 godzina i 30 minut',
    '1 Stunde und 30 Minuten',
    '1 heure et 30 minutes',
    '1 hora y 30 minutos',
    '1 hour, 29 minutes, and 60 seconds',
    'PT1H30M',
    'PT1.5H',
    'P0DT1H30M0S',
    '0 days 01:30:00',
  ])('%s', (cell) => reads(text([cell, cell]), { time: [5400, 5400] }));

  test('with days', () =>
    reads(text(['P1DT2H', '1 days 02:00:00', '1 day, 2:00:00']), { time: [93600, 93600, 93600] }));

  test.each(['P1M', 'PT', 'P1H', '1 hour and', '2 h 01:30:00'])('%s is none', (cell) =>
    expect(readText(cell, 'time', '.').kind).toBe('bad'),
  );
});

test.each(['null', 'NULL', 'NaN', 'nil', '\\N', '<NA>', 'None', 'NaT'])('%s is no route', (cell) =>
  reads(text([1, cell]), { time: [1, null] }),
);

describe('currencies', () => {
  test.each([
    [['$4', '3 USD', 'US$2', '1'], 'cost'],
    [['4 €', 'EUR 3', '2 euro', '1'], 'Cost (€)'],
    [['4 zł', '3 PLN', '2', '1'], 'Cost (PLN, from EUR)'],
  ])('%j under %s agree', (cells, heading) => reads(costs(cells, heading), { cost: [4, 3, 2, 1] }));

  test.each([
    [['$4', '€3'], 'cost', /D3: "€3" is in €; expected \$, .* one currency/],
    [['$4', '3 USD', '2 CAD'], 'cost', /D4: .* in CAD; expected USD/],
    [['4', '£3'], 'Cost (EUR)', /D3: .* in £; expected EUR/],
  ])('%j under %s do not', (cells, heading, cause) => refuses(costs(cells, heading), cause));

  test('sums of money in place of times are planned as costs, unless the heading says time', async () => {
    await reads(text(['$4', '$3'], { corner: '' }), { time: [4, 3], notices: like(/"\$4" is a cost/) });
    await refuses(text(['$4', '$3']), /B2: "\$4" is a cost; expected a time/);
  });
});

test('a percentage is a fault that says so', () =>
  refuses(text([1, 2], { demand: '50 %' }), /B3: "50 %" is a percentage/));

describe('no limit', () => {
  test.each(['unlimited', '∞', 'Inf', 'No limit', 'необмежено', 'bez limitu', 'unbegrenzt', 'illimité'])(
    'a supply of %s',
    async (supply) => {
      expect(kindOf(supply)).toBe('value');
      await reads(text([1, 2, 3], { supply, demand: 0.1 }), {
        supply: [0.3],
        notices: like(/"Yard" has an unlimited supply. It was given 0.3,/),
      });
    },
  );

  test('repeated in a list, and as a max', () =>
    reads('from,to,time,max,supply,demand\nA,B,1,unlimited,∞,4\nA,C,1,3,unlimited,2', {
      supply: [6],
      max: [null, 3],
    }));

  test('the preview shows it as written', async () => {
    const { sheets } = previewOf(await read(text([1, 2], { supply: 'unlimited' })));
    expect(sheets[0].cells[1][3]).toEqual({ text: 'unlimited', role: 'supply' });
  });

  test('a demand must have one', () =>
    refuses(text([1, 2], { demand: 'unlimited' }), /B3: .* unlimited demand, which no plan can meet/));
});

describe('stand-ins for no route', () => {
  const offerWorks = async (file, time) => {
    const { offers } = await outcome(file);
    expect(new Set(offers).size).toBe(1);
    await reads(file, { time, offers: [] }, { absent: offers });
  };

  test.each([
    2147483647,
    32767,
    65535,
    4294967295,
    '1e9',
    9999.9,
    99999,
    7777777,
    '1e30',
    '9223372036854775807',
    0,
  ])('%s', async (cell) => {
    await offerWorks(text([4, cell, 7]), [4, null, 7]);
    await offerWorks(workbookFile({ Week: grid([4, Number(cell), 7]) }), [4, null, 7]);
  });

  test.each(['0:00', '0', '99:59', '9999 min', '999 h'])('%s among durations', (cell) =>
    offerWorks(text(['0:30', cell, '0 h 45 min']), [1800, null, 2700]),
  );

  test('one too large to hold is a fault, and is known in any spelling', async () => {
    await refuses(text([4, '1E+30']), /C2: .* too large/);
    await reads(text([4, '1E+30']), { time: [4, null] }, { absent: ['1e30'] });
  });

  test('zeros from a place to itself raise no doubt', () =>
    reads(',Ash,Elm,Supply\nAsh,0,2,5\nElm,3,0,5\nDemand,1,1,', { offers: [] }));

  test('nor do a few beside a mark for no route', async () => {
    await reads(text([0, '-', 1, 2, 3, 4, 5]), { offers: [] });
    await reads(text([0, '-', 0, 2]), { offers: ['0'] });
  });
});

describe('distances', () => {
  async function measured(measure, cells, overrides) {
    const { problem, faults, notices } = await read(text(cells, { corner: measure }), overrides);
    return outcomeOf(problem, faults, notices);
  }

  test.each([
    ['distance', ['1200 m', '800', '-'], {}, [1200, 800, null], 'plain'],
    ['distance', ['12 km', '8 км'], { timeUnit: 'minutes' }, [12, 8], 'minutes'],
    ['cost', ['$12', '8 USD'], {}, [12, 8], 'plain'],
  ])('a table of %s: %j', async (measure, cells, overrides, time, timeFormat) =>
    expect(await measured(measure, cells, overrides)).toMatchObject({ time, timeFormat, faults: '' }),
  );

  test.each([
    ['distance', ['1200 m', '2 km'], /C2: "2 km" is in km; expected m/],
    ['distance', ['12', '1:30'], /C2: "1:30" is a time; expected a distance/],
    ['cost', ['$12', '€8'], /C2: "€8" is in €; expected \$/],
  ])('a table of %s refuses %j', async (measure, cells, cause) =>
    expect((await measured(measure, cells)).faults).toMatch(cause),
  );

  test('are no times', () => refuses(text(['12 km', '8 km']), /B2: "12 km" is a distance/));

  test('"m" alone may be metres', async () => {
    const [near, far] = [
      ['45 m', '90 m'],
      ['1200 m', '3400 m'],
    ].map((cells) => text(cells, { corner: '' }));
    await reads(near, { time: [2700, 5400], notices: like(/"45 m" .* may be metres/) });
    await refuses(far, /B2: "1200 m" looks like a distance in metres/);
    await reads(far, { time: [72000, 204000], notices: '' }, { timeUnit: 'minutes' });
    await reads(text(['45 m', '90 m']), { notices: '' });
    await reads(text(['45 m', '1h 30m'], { corner: '' }), { notices: '' });
  });
});

describe('times of day', () => {
  test.each(['8:30 AM', '2pm', '8.30 a.m.', '14:00 Uhr'])('%s is no travel time', (cell) =>
    refuses(text([cell, '2:00']), /B2: .* time of day; expected/),
  );

  test('08:30 is hours after the start, with one notice', async () => {
    await reads(text(['01:00', '02:00'], { due: ['08:30', '09:00'] }), {
      due: [30600, 32400],
      notices: like(/^[^\n]*B4: "08:30" was read as hours after the start, not as a time of day[^\n]*$/),
    });
    await reads(text(['01:00', '02:00'], { due: ['8:30', '9:00'] }), { notices: '' });
  });
});

describe('long cells', () => {
  test.each(['1'.repeat(32767), `1${' '.repeat(32765)}x`, `0.${'0'.repeat(32764)}1`])(
    '%# is not searched',
    (cell) => {
      expect(readText(cell, 'supply', '.').why.code).toBe('tooLong');
      expect([decimalMarkOf(cell), kindOf(cell)]).toEqual([null, 'text']);
    },
  );
});

test.each(['MAD 4', 'USD1', 'P1', 'PT 1', '5th Avenue', '123456789012345678'])('%s may be a name', (cell) =>
  expect(kindOf(cell)).toBe('text'),
);
