/** Which of several tables holds the times, and what stands at its edges. */
import { describe, expect, test } from 'vitest';
import {
  answers,
  contents,
  expectRead,
  lines,
  messages,
  read,
  rows,
  workbookFile,
} from '../../support/importing';
import {
  beside,
  BODY,
  CONSUMERS,
  DEMAND,
  each,
  faultsOf,
  HEAD,
  LOADS,
  NAMED,
  noticesOf,
  NUMBERS,
  orders,
  PLAN,
  ROUTES,
  supplied,
  SUPPLIERS,
  table,
  TIMES,
  WHOLE,
} from '../../support/small-problem';

describe('a plan is not the times', () => {
  const signed = (heads) =>
    table(
      `Crates,${HEAD},${heads}`,
      each(LOADS, (supply) => `${supply},<=,${supply}`),
      'In,35,50,25,60',
      ',=,=,=,=,,,Total cost',
      `${heads.endsWith('Supply') ? 'Demand' : 'Wanted'},35,50,25,60,,,675`,
    );
  const ones = BODY.map((row) => row.replace(/\d+/g, '1'));
  test.each(
    Object.entries({
      'below the times, with the quantities': `${TIMES}\n\n${PLAN}`,
      'above them': `${PLAN}\n\n${TIMES}`,
      'both whole': `${PLAN}\n\n${WHOLE}`,
      'in a file of its own': [PLAN, WHOLE],
      'with decimal commas': `${PLAN}\n\n${TIMES}`
        .replaceAll(',', ';')
        .replace('Ash;0;40;0;5', 'Ash;0;40,000;0;5,0'),
      'with blanks for zeros': `${PLAN.replace(/,0\b/g, ',')}\n\n${TIMES}`,
      'not yet solved': `${table(`,${HEAD},Supply`, supplied(ones), DEMAND)}\n\n${TIMES}`,
      'with signs': `${TIMES}\n\n${signed('Out,,Supply')}`,
      'with signs and no labels': `${TIMES}\n\n${signed('Out,,Most')}`,
      'touching below': `${TIMES}\n${PLAN}`,
      'touching, under a title': `${TIMES}\nAnswer\n${PLAN}`,
      'touching, with no heading': table(`,${HEAD},Supply`, supplied(BODY), DEMAND, ...LOADS),
      'touching at the side': beside(PLAN, WHOLE),
      'at the side, sharing the names': beside(
        WHOLE,
        table(
          HEAD,
          LOADS.map((row) => row.slice(4)),
        ),
      ),
      'at the side, under one heading': beside(`Time\n${PLAN}`, `Time\n${WHOLE}`, ','),
      'as a list': [
        lines(
          'from,to,crates / Ash,Mill,40 / Ash,Dock,5 / Elm,Quay,35 / Elm,Mill,10 / Elm,Farm,25 / Oak,Dock,55',
        ),
        WHOLE,
      ],
      "with the solver's report": workbookFile({
        'Answer Report 1': rows(
          'Cell,Name,Original Value,Final Value / $B$9,Ash Quay,0,0 / $C$9,Ash Mill,0,40',
        ),
        Model: rows(WHOLE),
      }),
      'and a working copy': workbookFile({
        Working: rows(WHOLE.replace('Ash,7,3', 'Ash,4,0')),
        Data: rows(WHOLE),
      }),
    }),
  )('%s', async (_, files) => {
    const { problem } = await expectRead(files, NAMED);
    expect(Object.keys(contents(problem)).sort()).toEqual(Object.keys(NAMED).sort());
  });

  test('alone, it is asked about, and can be read all the same', async () => {
    expect((await read(PLAN)).question.message).toMatch(/A1:F5 .* looks like a plan of shipments/);
    expect((await answers(PLAN))[0].time.slice(0, 4)).toEqual([0, 40, 0, 5]);
  });

  test('small times that add up by chance are read', () =>
    expectRead(lines(',A,B,Supply / C,1,2,9 / D,3,1,9 / Demand,4,3'), { time: [1, 2, 3, 1] }));

  test('lists of results are no problem', async () => {
    const used = lines(
      'from,to,quantity,time / Ash,Mill,40,3 / Ash,Dock,5,9 / Elm,Quay,35,4 / Elm,Mill,10,11 / Elm,Farm,25,6 / Oak,Dock,55,2',
    );
    expect((await read([used, SUPPLIERS, CONSUMERS])).question.message).toMatch(
      /only the routes that a plan uses/,
    );
    expect(
      await faultsOf(
        lines('Lane,Per unit,Crates,Spend / Ash-Mill,3,40,120 / Elm-Quay,4,35,140 / TOTAL,,75,260'),
      ),
    ).toMatch(/no supply was found/);
  });
});

describe('unlabelled edges', () => {
  const bare = BODY.map((row) => row.slice(4));
  test.each(
    Object.entries({
      'a size line': table('3,4', supplied(bare), '35,50,25,60'),
      'lines of quantities above': table('45,70,55\n35,50,25,60', bare),
      'the same, with spaces': table('45,70,55\n35,50,25,60', bare).replaceAll(',', ' '),
      'a size on two lines': table('3\n4\n45 70 55\n35 50 25 60', bare).replaceAll(',', ' '),
      'labelled lines': table('supply: 45 70 55\ndemand: 35 50 25 60', bare).replaceAll(',', ' '),
      'a nought in the corner': table(
        '0,35,50,25,60',
        bare.map((row, k) => `${NUMBERS.supply[k]},${row}`),
      ),
      'demands first': table('35,50,25,60\n45,70,55', bare),
      'both, with gaps': table(
        '3 4\n\n45 70 55\n\n35 50 25 60\n',
        bare.map((row) => row.replaceAll(',', ' ')),
      ),
      'lines of quantities below': table(bare[0], bare.slice(1), '45,70,55', '35,50,25,60'),
      'labelled lines above names': table(`Supply,45,70,55\n${DEMAND}\n,${HEAD}`, BODY),
    }),
  )('%s', (_, text) => expectRead(text, NUMBERS));

  test('that do not balance are asked about', async () => {
    expect(await answers(table('45,70,99\n35,50,25,60', bare))).toContainEqual(
      expect.objectContaining({ supply: [45, 70, 99], time: NUMBERS.time }),
    );
  });

  test('that could be either pair are asked about', async () => {
    expect((await answers(lines(',1,2 / 3,4,5 / 6,7,'))).map(({ supply }) => supply).sort()).toEqual(
      [
        [3, 6],
        [2, 5],
      ].sort(),
    );
  });

  test('ragged numbers are no table', async () => {
    expect(
      await faultsOf(lines('2 3 / 45 900 / 70 800 / 35 / 245 140 9 / 50 / 150 550 4 / 25 / 300 150 7')),
    ).toMatch(/^No table/);
  });
});

describe('close readings are asked about', () => {
  const slower = WHOLE.replace('Ash,7', 'Ash,17');
  const firstTimes = async (files) => (await answers(files)).map(({ time }) => time[0]);
  const firstDemands = async (files) => (await answers(files)).map(({ demand }) => demand[0]);
  const later = CONSUMERS.replace('35', '36');

  test('two sheets', async () =>
    expect(await firstTimes(workbookFile({ May: rows(WHOLE), June: rows(slower) }))).toEqual([7, 17]));
  test('two tables on a sheet', async () =>
    expect(await firstTimes(`${slower}\n\n${WHOLE}`)).toEqual([17, 7]));
  test('two lists of orders', async () =>
    expect(await firstDemands([TIMES, SUPPLIERS, CONSUMERS, later].join('\n\n'))).toEqual([35, 36]));
  test('two columns of demands', async () =>
    expect(
      await firstDemands([
        TIMES,
        SUPPLIERS,
        orders('Customer,Demand Monday,Demand Friday', (name, demand) => [name, demand, demand + 2]),
      ]),
    ).toEqual([35, 37]));
  test('but not a copy, in whatever order', () =>
    expectRead(`${WHOLE}\n\n${table(`,${HEAD},Supply`, supplied(BODY).reverse(), DEMAND)}`, NAMED));

  test('a typo does not let the other sheet win', async () => {
    const { question } = await read(
      workbookFile({ May: rows(slower), June: rows(WHOLE.replace('Elm,4', 'Elm,4x')) }),
    );
    expect(question.readings.map(({ overrides }) => overrides)).toEqual([
      { sheet: 'May' },
      { sheet: 'June' },
    ]);
  });
});

describe('costs and distances are said to be what they are', () => {
  test.each([
    ['Distance (m)', 'distance'],
    ['Відстань, м', 'distance'],
    ['metres', 'distance'],
    ['Freight per crate', 'cost'],
    ['Distance (min)', 'time'],
  ])('%s', async (corner, measure) => {
    const { problem, notices } = await expectRead(`"${corner}"${WHOLE}`, NAMED);
    expect(problem.settings).toMatchObject({ measure, timeFormat: measure === 'time' ? 'minutes' : 'plain' });
    expect(messages(notices)).toMatch(measure === 'time' ? /^$/ : `holds ${measure}s`);
  });

  test('a list whose only number is a cost', async () => {
    const { problem } = await expectRead([ROUTES.replace('time', 'cost'), SUPPLIERS, CONSUMERS], NAMED);
    expect([problem.settings.measure, problem.values.cost]).toEqual(['cost', undefined]);
  });

  test.each(['Time (h.mm)', 'Час (год.хв)'])('a title that says %s', (title) =>
    expectRead(lines(`${title} / ,A,B,Supply / C,1.30,0.45,5 / Demand,1,1`), { time: [5400, 2700] }),
  );
});

describe('stated totals', () => {
  test.each([
    [
      [TIMES, `${SUPPLIERS}\nTotal,175`, CONSUMERS],
      /B5: the total is 175, but the supplies that were read add up to 170/,
    ],
    [[TIMES, SUPPLIERS, `${CONSUMERS}\nTotal demand,175`], /B6: the total is 175, but the demands/],
    [`${WHOLE},175`, /F5: the total is 175/],
    [`${WHOLE}\n\nTotal supply,175`, /B7: the total is 175, but the supplies/],
    [`${WHOLE}\n\nTotal demand: 175`, /A7: the total is 175, but the demands/],
  ])('that do not add up are pointed out: %#', async (files, expected) =>
    expect(await noticesOf(files)).toMatch(expected),
  );

  test('that add up are not', async () => {
    expect(await noticesOf(`${WHOLE},170\nTotal supply,170`)).toBe('');
    expect(
      await noticesOf([
        TIMES,
        lines('supplier,supply / Ash,45 / Elm,70 / Subtotal,115 / Oak,55 / Subtotal,55 / Total,170'),
        CONSUMERS,
      ]),
    ).toBe('');
  });
});

describe('a chart of all places', () => {
  const places = ',Yard,Clinic,Port,School,Hall';
  const chart = (...body) => lines([places, ...body].join(' / '));
  const FULL = chart(
    'Yard,0,2,1,5,9',
    'Clinic,2,0,6,1,9',
    'Port,1,6,0,3,9',
    'School,5,1,3,0,9',
    'Hall,9,9,9,9,0',
  );
  const lists = [
    lines('supplier,supply / Yard,10 / Port,10'),
    lines('consumer,demand / Clinic,8 / School,9'),
  ];
  const DIRECT = { suppliers: ['Yard', 'Port'], consumers: ['Clinic', 'School'], time: [2, 5, 6, 3] };

  test('gives the direct trips, and names the places left out', async () => {
    expect(await noticesOf([FULL, ...lists], DIRECT)).toMatch(/chart of all places.*"Hall" was left out/);
  });

  test('with its quantities on its edges', () =>
    expectRead(
      lines(',Yard,Port,Clinic,Supply / Yard,0,1,2,10 / Port,1,0,6,7 / Clinic,2,6,0,- / Demand,,,8'),
      { suppliers: ['Yard', 'Port'], time: [2, 6] },
    ));

  test('as a list of all pairs', () => {
    const [head, ...body] = FULL.split('\n').map((line) => line.split(','));
    const pairs = body.flatMap(([from, ...times]) =>
      times.map((time, k) => `${from},${head[k + 1]},${time}`),
    );
    return expectRead([table('from,to,time', pairs), ...lists], DIRECT);
  });

  test('half of one is read both ways', async () => {
    const lower = chart('Yard,0', 'Clinic,2,0', 'Port,1,6,0', 'School,5,1,3,0', 'Hall,9,9,9,9,0');
    expect(await noticesOf([lower, ...lists], DIRECT)).toMatch(/half a chart/);
    const zeros = chart(
      'Yard,0,0,0,0,0',
      'Clinic,2,0,0,0,0',
      'Port,1,6,0,0,0',
      'School,5,1,3,0,0',
      'Hall,9,9,9,9,0',
    );
    expect(await faultsOf([zeros, ...lists])).toMatch(/half a chart.*zeros/);
  });

  test('months that can only serve later months are not mirrored', async () => {
    const months = lines(',May,June,July,Supply / May,1,2,3,5 / June,,1,2,5 / July,,,1,5 / Demand,4,4,4');
    expect(await noticesOf(months, { time: [1, 2, 3, null, 1, 2, null, null, 1] })).toMatch(
      /other direction was read as no route/,
    );
  });
});
