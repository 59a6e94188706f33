import { delimitedText } from '@main/export/csv';
import { problemTables } from '@main/export/tables';
import { previewOf } from '@main/import/preview';
import { describe, expect, test } from 'vitest';
import { contents, expectRead, lines, messages, read, rows, workbookFile } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { randomProblem } from '../../support/problems';
import { seeded } from '../../support/random';

const TIMES = lines(',Clinic,School,Supply / Yard,2,9,30 / Port,6,4,45');
const BARE = lines(',Clinic,School / Yard,2,9 / Port,6,4');
const STOCK = lines('Supplier,Supply / Yard,30 / Port,45');
const ORDERS = lines('Consumer,Demand / Clinic,40 / School,35');
const PLAN = {
  suppliers: ['Yard', 'Port'],
  consumers: ['Clinic', 'School'],
  supply: [30, 45],
  demand: [40, 35],
  time: [2, 9, 6, 4],
};

/** By name, each as "address|note". */
const detailsOf = ({ suppliers, consumers }) =>
  Object.fromEntries(
    [...suppliers, ...consumers]
      .filter(({ address, note }) => address ?? note)
      .map(({ name, address = '', note = '' }) => [name, `${address}|${note}`]),
  );

async function expectDetails(files, details, overrides, plan = PLAN) {
  const imported = await expectRead(
    [files].flat().map((file) => (typeof file === 'string' ? lines(file) : file)),
    plan,
    overrides,
  );
  expect(detailsOf(imported.problem)).toEqual(details);
  return imported;
}

describe('in a list of places', () => {
  test.each([
    'Address,Notes',
    'Адреса,Примітка',
    'Адрес,Комментарий',
    'Adres,Uwagi',
    'Anschrift,Bemerkung',
    'Adresse,Remarques',
    'Dirección,Observaciones',
    'Delivery address,Driver notes',
    'Адреса доставки,Коментарі',
    'Lieferadresse,Lieferhinweis',
    'Adresse du client,Consignes de livraison',
    'customerAddress,order_note',
  ])('under %s', async (headings) => {
    const { notices } = await expectDetails(
      [BARE, STOCK, `Consumer,Demand,${headings} / Clinic,40,1 High St,Ring twice / School,35,2 Low Rd,`],
      { Clinic: '1 High St|Ring twice', School: '2 Low Rd|' },
    );
    expect(messages(notices)).not.toMatch(/passed over/);
  });

  test.each([
    'Street,House no,Postcode,City',
    'Вулиця,Будинок,Індекс,Місто',
    'Улица,Дом,Индекс,Город',
    'Ulica,Nr domu,Kod pocztowy,Miasto',
    'Straße,Hausnummer,PLZ,Ort',
    'Rue,N° de rue,Code postal,Ville',
    'Calle,Número exterior,Código postal,Ciudad',
  ])('%s join into the address', async (headings) => {
    const { notices } = await expectDetails(
      [
        BARE,
        STOCK,
        `Consumer,${headings},Demand / Clinic,Ring,5,01067,Dresden,40 / School,Markt,,10115,Berlin,35`,
      ],
      { Clinic: 'Ring 5, 01067 Dresden|', School: 'Markt, 10115 Berlin|' },
    );
    expect(messages(notices)).not.toMatch(/passed over/);
  });

  test.each(['Email address', 'Billing address', 'Phone', 'Supplier address'])(
    '%s is no address of a consumer',
    (heading) => expectDetails([BARE, STOCK, `Consumer,Demand,${heading} / Clinic,40,ab / School,35,cd`], {}),
  );

  test.each(['Address', 'City'])('%s stays the names where it serves as them', (heading) =>
    expectDetails([BARE, STOCK, `${heading},Demand,Note / Clinic,40,Gate B / School,35,`], {
      Clinic: '|Gate B',
    }),
  );

  test('the notes of order lines are joined, and two addresses are pointed out', async () => {
    const orders =
      'Order no,Consumer,Demand,Address,Note / 1,Clinic,10,High St,Cold / 2,Clinic,20,High St,Fragile / 3,Clinic,10,,Cold / 4,School,30,Low Rd, / 5,School,5,Mill Ln,';
    const { notices } = await expectDetails([BARE, STOCK, orders], {
      Clinic: 'High St|Cold; Fragile',
      School: 'Low Rd; Mill Ln|',
    });
    expect(messages(notices)).toContain('"School" has more than one address.');
  });

  test('the numbers in a note do not make spaces the separator', () => {
    const note = 'Call 020 7946 0958 or 020 7946 0959 by 9 30';
    return expectDetails([TIMES, `Consumer,Demand,Note / Clinic,40,${note} / School,35,${note}`], {
      Clinic: `|${note}`,
      School: `|${note}`,
    });
  });

  test('nor does a word in a title make commas the separator', () =>
    expectDetails(['Week 12, City, north / ;Clinic;School;Supply / Yard;2;9;30 / Port;6;4;45', ORDERS], {}));

  test('lists side by side each have their own', () =>
    expectDetails(
      [
        BARE,
        'Supplier,Supply,Address,Consumer,Demand,Address / Yard,30,Quay,Clinic,40,High St / Port,45,,School,35,Low Rd',
      ],
      { Yard: 'Quay|', Clinic: 'High St|', School: 'Low Rd|' },
    ));

  test("a workbook's cells are taken as they are shown", () => {
    const orders = [
      ['Consumer', 'Demand', 'Zip', 'Note'],
      ['Clinic', 40, { t: 'n', v: 2134, z: '00000' }, { t: 'n', v: 0.07, z: '0%' }],
      ['School', 35, 10001, { t: 'n', v: 3, z: '0 "kg"' }],
    ];
    return expectDetails(workbookFile({ Times: rows(TIMES), Orders: orders }), {
      Clinic: '02134|7%',
      School: '10001|3 kg',
    });
  });
});

describe('in a list of their own', () => {
  test('they go to the places of those names', async () => {
    const { notices } = await expectDetails(
      [TIMES, ORDERS, 'Name,Address / School,Low Rd / Yard,Quay / Mill,Mill Ln'],
      { Yard: 'Quay|', School: 'Low Rd|' },
    );
    expect(messages(notices)).not.toMatch(/passed over/);
  });

  test('orders that are not read give no notes', () => {
    const book = workbookFile({
      Times: rows(`${TIMES} / Demand,40,35,`),
      Old: rows('Consumer,Demand,Note / Clinic,7,Closed today / School,8,'),
    });
    return expectDetails(book, {});
  });
});

describe('round a matrix', () => {
  test('on either side, before the times or after them', () =>
    expectDetails(
      'Week 12 / ,City,PLZ,Clinic,School,Supply,Comment / Yard,Kiel,24103,2,9,30,Early / Port,Ulm,89073,6,4,45, / Demand,,,40,35,, / Postcode,,,10115,80331,,',
      { Yard: 'Kiel 24103|Early', Port: 'Ulm 89073|', Clinic: '10115|', School: '80331|' },
    ));

  test('a place may be called City or Note', () =>
    expectDetails(
      ',City,Note,Supply / Yard,2,9,30 / Port,6,4,45 / Demand,40,35,',
      {},
      {},
      { ...PLAN, consumers: ['City', 'Note'] },
    ));

  test('a chart of all places has one column for both sides', () =>
    expectDetails(
      [
        ',Yard,Port,Clinic,School,Address / Yard,0,1,2,9,Quay / Port,1,0,6,4, / Clinic,2,6,0,3,High St / School,9,4,3,0,',
        STOCK,
        ORDERS,
      ],
      { Yard: 'Quay|', Clinic: 'High St|' },
    ));
});

describe('in a list of routes', () => {
  const routes = (headings) =>
    `From,To,Time,${headings} / Yard,Clinic,2,Quay,High St,Toll / ,School,9,,Low Rd, / Port,Clinic,6,,High St, / ,School,4,Pier,Low Rd,`;

  test('the heading must say whose they are', () =>
    expectDetails([routes('Depot address,Customer address,Note'), STOCK, ORDERS], {
      Yard: 'Quay|',
      Port: 'Pier|',
      Clinic: 'High St|',
      School: 'Low Rd|',
    }));

  test('or else a role gives them to the names before them', () =>
    expectDetails(
      [routes('Where,Address,Note'), STOCK, ORDERS],
      { Clinic: 'High St|', School: 'Low Rd|' },
      { roles: [{ line: 'E', role: 'address' }] },
    ));
});

describe('as roles', () => {
  const table =
    ',Clinic,School,Supply,Wo,Note / Yard,2,9,30,7,Early / Port,6,4,45,8, / Demand,40,35,,, / Tor,1,2,,,';
  const roles = [
    { line: 'E', role: 'address' },
    { line: '5', role: 'note' },
  ];

  test('they take any line, and the preview and the summary show it', async () => {
    const imported = await expectDetails(
      table,
      { Yard: '7|Early', Port: '8|', Clinic: '|1', School: '|2' },
      { roles },
    );
    const [sheet] = previewOf(imported).sheets;
    expect([sheet.columns[4].role, sheet.columns[5].role, sheet.rows[4].role]).toEqual([
      'address',
      'note',
      'note',
    ]);
    expect(imported.summary).toMatch(/, addresses from E2:E3, notes from F2:F3 and B5:C5$/);
  });

  test('a line that is skipped gives none', () =>
    expectDetails(
      ',Clinic,School,Supply,Address,Note / Yard,2,9,30,Quay,Early / Port,6,4,45,, / Demand,40,35,,,',
      { Yard: 'Quay|' },
      { roles: [{ line: 'F', role: 'skip' }] },
    ));
});

describe('in a table that Soonest exported', () => {
  const TEXTS = [
    '10115',
    '007',
    '-',
    '=1+1',
    '<=',
    'x',
    '1:30',
    '2,5',
    'Demand',
    'Total',
    'Store',
    'cancelled',
    '12 High St, Flat 4; rear',
    'Ring\ntwice',
    'вул. Зелена, 5',
    '"B" gate | 2',
    '3 t',
    'Call 020 7946 0958 or 020 7946 0959',
  ];

  function exported(seed) {
    const random = seeded(seed);
    const problem = randomProblem(seed, { constraints: true });
    const isNumbered = random.chance(0.3);
    const detail = (key) => random.chance(0.7) && { [key]: random.pick(TEXTS) };
    for (const [k, side] of ['suppliers', 'consumers'].entries())
      problem[side] = problem[side].map((place, at) => ({
        ...place,
        ...(isNumbered && { name: String(100 + k * 100 + at) }),
      }));
    const plain = problemTables(problem);
    const [first, ...rest] = problemTables(problem);
    const [suppliers, consumers] = [problem.suppliers, problem.consumers].map((places) =>
      places.map((place) => ({ ...place, ...detail('address'), ...detail('note') })),
    );
    const table = first.rows.map((row, at) =>
      at === 0
        ? [...row, 'Address', 'Note']
        : [...row, suppliers[at - 1]?.address ?? null, suppliers[at - 1]?.note ?? null],
    );
    table.push(
      ['Address', ...consumers.map(({ address }) => address ?? null)],
      ['Note', ...consumers.map(({ note }) => note ?? null)],
    );
    return { plain, detailed: [{ ...first, rows: table }, ...rest], places: { suppliers, consumers } };
  }

  const asCsv = (options) => (tables) => delimitedText(tables, 'plain', options);
  const asWorkbook = (tables) =>
    workbookFile(
      Object.fromEntries(
        tables.map(({ name, rows }) => [
          name,
          rows.map((row) => row.map((cell) => cell?.time ?? cell?.mark ?? cell)),
        ]),
      ),
    );

  test.each([
    ['CSV', asCsv({ separator: 'comma', decimal: '.' })],
    ['CSV with semicolons', asCsv({ separator: 'semicolon', decimal: ',' })],
    ['XLSX', asWorkbook],
  ])('any text comes back whole from %s, and changes nothing else', async (_, write) => {
    for (const seed of seedsUpTo(40)) {
      const { plain, detailed, places } = exported(seed);
      const [before, after] = [await read(write(plain)), await read(write(detailed))];
      expect([messages(after.faults), after.question], `seed ${seed}`).toEqual(['', null]);
      expect(contents(after.problem), `seed ${seed}`).toEqual(contents(before.problem));
      expect(after.problem, `seed ${seed}`).toMatchObject(places);
    }
  });
});

test.each(['Ring first; use gate', '0113 496 0000'])('the note %s does not sway the separator', (note) =>
  expectDetails(
    [TIMES, ORDERS, lines(`Consumer,Address,Note / Clinic,12 High St,${note} / School,5 Low Rd,Back door`)],
    {
      Clinic: `12 High St|${note}`,
      School: '5 Low Rd|Back door',
    },
  ),
);

test('the preview of a table with one supplier takes its row for no line of supplies', async () => {
  const [sheet] = previewOf(await read(lines(',Clinic,School,Supply / Yard,2,9,30 / Demand,10,20'))).sheets;
  expect(sheet.rows.map(({ role }) => role)).toEqual(['consumers', null, 'demand']);
  expect(sheet.columns.map(({ role }) => role)).toEqual(['suppliers', 'time', 'time', 'supply']);
});
