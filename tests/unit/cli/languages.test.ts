import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { columns } from '@main/cli/terminal';
import { writeDocument } from '@main/documents/write-document';
import { exportProblem } from '@main/export/export-file';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { inLanguage, say, setLanguageInUse } from '@shared/messages/say';
import { applyEdits } from '@shared/problem/edits';
import { newProduct } from '@shared/problem/products';
import { productListEdits, wantedProducts } from '@shared/problem/product-edits';
import { OPTIONS, pageTexts } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { problemOf } from '../../support/problems';
import { pdfPages } from '../../support/reading-back';
import { soonest } from '../../support/terminal';

afterEach(() => setLanguageInUse(() => 'en'));

const FIXTURES = join(__dirname, '../../fixtures/documents');
let file;
beforeEach(() => void (file = scratchFolder()));
const table = () =>
  file('day.csv', 'Hours,Clinic,School,Supply\nYard,2.5,1.25,30.5\nHarbour,4,3.5,10\nDemand,20,10.5,\n');

/** Without the sentences, and the solve's duration. */
const forScripts = (json) =>
  JSON.parse(json, (key, value) =>
    ['explanation', 'timesBasis', 'notices', 'solveMs'].includes(key) ? undefined : value,
  );

test('the terminal stays English unless asked', async () => {
  expect((await soonest('plan', table(), '--language', 'uk')).out).toMatch(/^Виконання за 2,5 год\n/);
  expect((await soonest('--language=es', 'plan', table())).out).toMatch(/^Termina en 2,5 h\n/);
  expect((await soonest('plan', table())).out).toMatch(/^Finishes in 2\.5 h\n/);
});

test("notices and faults have the language's decimal mark, and names that are numbers keep theirs", async () => {
  const text = 'Hours,Clinic,1.5,Supply\nYard,2.5,1.25,unlimited\nDemand,20,10.5,\n';
  const { out, err } = await soonest('plan', file('day.csv', text), '--language', 'uk', '--json');
  expect(err).toContain('30,5');
  expect(err).not.toContain('30.5');
  expect(JSON.parse(out).shipments.map(({ to }) => to)).toEqual(['Clinic', '1.5']);
});

describe('places and products with no name', () => {
  const unnamed = () => {
    const problem = problemOf({ suppliers: [''], consumers: [''], supply: [5], demand: [3], time: [[2]] });
    applyEdits(problem, productListEdits(problem, [...wantedProducts(problem), newProduct('Food')]));
    return file('unnamed.soonest', writeDocument(problem));
  };

  test('are told of in the language', async () =>
    expect((await soonest('plan', unnamed(), '--language', 'uk')).out).toMatch(/Товар 1[^]*Постачальник 1/));

  test.each(['plan', 'times', 'explain'])('are the same to a script in any language: %s', async (command) => {
    const asked = async (language) => {
      const { out, err, code } = await soonest(
        command,
        unnamed(),
        '--goods',
        'Goods 1',
        '--json',
        '--language',
        language,
      );
      expect(code, err).toBe(0);
      return forScripts(out);
    };
    expect(await asked('uk')).toEqual(await asked('en'));
  });
});

test('help, wrong usage and faults are in the language', async () => {
  expect((await soonest('plan', '--help', '--language', 'uk')).out).toMatch(
    /^Використання:[^]*Параметри:[^]*Приклади:/,
  );
  expect(await soonest('plan', table(), '--jsno', '--language', 'es')).toMatchObject({
    code: 2,
    err: expect.stringContaining("opción desconocida '--jsno'\n(¿Quiso decir --json?)"),
  });
  const faulty = await soonest(
    'plan',
    file('bad.csv', ',A,B,Supply\nYard,1,-2,5\nDemand,2,3,\n'),
    '--language',
    'uk',
  );
  expect([faulty.code, faulty.err]).toEqual([
    1,
    expect.stringContaining('клітина C2: «-2» — від’ємне число'),
  ]);
  expect((await soonest('plan', table(), '--language', 'fr')).code).toBe(2);
});

describe.each(['uk', 'es'])('in %s', (language) => {
  test.each([
    ['plan', 'version-2-trucks'],
    ['plan', 'version-2-legs'],
    ['times', 'version-2-roads'],
    ['schedule', 'version-2-trucks'],
  ])(
    '%s on %s gives the same JSON and CSV, and a workbook that reads back the same',
    async (command, name) => {
      const results = [];
      for (const each of ['en', language]) {
        const [csv, xlsx] = ['csv', 'xlsx'].map((format) => file(`${each}.${format}`));
        const ran = await soonest(
          command,
          join(FIXTURES, `${name}.soonest`),
          '--json',
          '--out',
          csv,
          '--out',
          xlsx,
          '--language',
          each,
        );
        const again = await soonest(command, xlsx, '--json');
        results.push([
          ran.code,
          forScripts(ran.out),
          readFileSync(csv, 'utf8'),
          again.code,
          forScripts(again.out),
        ]);
      }
      expect(results[1]).toEqual(results[0]);
      expect(results[1]).toMatchObject({ 0: 0, 3: 0 });
    },
  );

  test("the templates' headings are ones that the importer knows", async () => {
    const blank = async (content) =>
      Buffer.from(
        (await exportProblem(null, { ...OPTIONS, format: 'csv', content, language })).bytes,
      ).toString();
    const [suppliers, consumers] = (await blank('placesTemplate')).match(/^.*,.*$/gm);
    const lists = file(
      'places.csv',
      `${suppliers}\nYard,9,50,30\n\n${consumers}\nClinic,5,50.1,30\nSchool,4,50,30.2\n`,
    );
    const grid = file(
      'grid.csv',
      (await blank('template')).replace(/,(?=,|\r?$)/gm, ',3').replace(/3\s*$/, ''),
    );
    for (const [args, delivered] of [
      [[lists, '--speed', '50'], 9],
      [[grid], 9],
    ])
      expect(JSON.parse((await soonest('plan', ...args, '--json')).out)).toMatchObject({
        delivered,
        notices: [],
      });
  });
});

test.each([
  [
    'uk',
    'звідки,куди,час',
    'постачальник,запас,вантажівки,місткість вантажівки',
    'споживач,потреба,пріоритет',
    'високий',
  ],
  [
    'es',
    'origen,destino,tiempo',
    'proveedor,existencias,camiones,tamaño del camión',
    'destinatario,demanda,prioridad',
    'alta',
  ],
])(
  'the headings that the messages in %s suggest are read',
  async (_, routes, suppliers, consumers, priority) => {
    const text = `${routes}\nYard,Clinic,2\nYard,School,1\n\n${suppliers}\nYard,8,1,4\n\n${consumers}\nClinic,4,${priority}\nSchool,4,2\n`;
    const schedule = JSON.parse((await soonest('schedule', file('lists.csv', text), '--json')).out);
    expect(schedule).toMatchObject({ completionTime: 4, delivered: 8 });
    expect(schedule.notices.join()).not.toContain('passed over');
  },
);

test("drivers' sheets are whole in Ukrainian", async () => {
  const path = file('drivers.pdf');
  await soonest(
    'schedule',
    join(FIXTURES, 'version-2-trucks.soonest'),
    '--report',
    'drivers',
    '--out',
    path,
    '--language',
    'uk',
  );
  const [page] = await pageTexts({ bytes: readFileSync(path) });
  expect(page).toMatch(/^Лист водія.*Виїзд.*Підпис.*сторінка 1 із \d+$/);
});

test('columns line up after wide characters', () =>
  expect(
    columns(
      [
        ['北京', '1'],
        ['Yard', '2'],
      ],
      1,
    ),
  ).toEqual(['北京  1', 'Yard  2']));

describe.each(['uk', 'es'])("the window's own headings in %s read as the English ones do", (language) => {
  const PLACES = 'supplier,supply\nYard,9\n\nconsumer,demand\nClinic,5\nSchool,4';
  const ROUTES = 'from,to,hours\nYard,Clinic,2\nYard,School,3';
  const LISTS = {
    suppliers: (h) =>
      `${['suppliers', 'supply', 'ready', 'trucks', 'truckSize', 'latitude', 'longitude', 'address', 'note'].map((key) => h(`sheet.heading.${key}`))}\nYard,9,1,2,3,50,30,Dock 1,Gate B\n\nconsumer,demand\nClinic,5\nSchool,4\n\n${ROUTES}`,
    consumers: (h) =>
      `${['consumers', 'demand', 'due', 'priority'].map((key) => h(`sheet.heading.${key}`))}\nClinic,5,6,1\nSchool,4,7,2\n\nsupplier,supply\nYard,9\n\n${ROUTES}`,
    'times of day': (h) =>
      `supplier,supply,${h('clock.heading.ready')}\nYard,9,08:30\n\nconsumer,demand,${h('clock.heading.due')}\nClinic,5,14:00\nSchool,4,15:00\n\n${ROUTES}`,
    legs: (h) =>
      `${['from', 'to', 'mode', 'time', 'km', 'cost'].map((key) => h(`legs.heading.${key}`))}\nYard,Cross,rail,2,80,3\nCross,Clinic,van,1,20,1\nCross,School,van,2,40,2\n\n${PLACES}`,
    table: (h) =>
      `${h('sheet.corner.time')},Clinic,School,${h('sheet.heading.supply')}\nYard,2,3,9\n${h('sheet.heading.demand')},5,4,\n\n${h('sheet.corner.max')},Clinic,School\nYard,7,8\n\n${h('sheet.corner.min')},Clinic,School\nYard,1,2`,
  };

  test.each(Object.keys(LISTS))('%s', async (name) => {
    const documents = [];
    for (const each of ['en', language]) {
      const text = LISTS[name]((key) => `"${inLanguage(each, () => say(key, { measure: 'time' }))}"`);
      const flags = ['--time-unit', 'hours', '--start', '2026-03-02T07:00', '--out', file(`${each}.soonest`)];
      const { code, err } = await soonest('plan', file('day.csv', text), ...flags);
      expect(code, err).toBe(0);
      expect(err).not.toContain('passed over');
      documents.push(JSON.parse(readFileSync(file(`${each}.soonest`), 'utf8')));
    }
    expect(documents[1]).toEqual(documents[0]);
  });
});

test.each(['en', 'uk', 'es'])(
  "lists copied in %s have no products made of the plan's columns",
  async (language) => {
    const h = (key) => inLanguage(language, () => say(key, { measure: 'time' }));
    const last = h('sheet.heading.last');
    const text = [
      `${h('sheet.heading.suppliers')},Water,Food,${h('fleet.trips')},${last}\nYard,30,12,6,1:13`,
      `${h('sheet.heading.consumers')},Water,Food,${last}\nClinic,10,4,1:13\nSchool,5,2,0:40`,
      'from,to,hours\nYard,Clinic,2\nYard,School,3',
    ].join('\n\n');
    const { out, err } = await soonest('plan', file('copied.csv', text), '--json');
    expect(JSON.parse(out || '{}').goods, err).toMatchObject([
      { name: 'Water', delivered: 15 },
      { name: 'Food', delivered: 6 },
    ]);
  },
);

test('narrow columns break no Ukrainian word, and part no figure from its unit', async () => {
  const short = file(
    'short.csv',
    ',A,B,Supply,Trucks,Truck size\nYard,1 h 40 min,2 h 25 min,5,1,5\nDemand,4,4,,,\nPriority,1,2,,,',
  );
  const linesOf = async (...flags) => {
    await soonest('schedule', short, '--language', 'uk', '--out', file('a.pdf'), ...flags);
    return (await pdfPages(readFileSync(file('a.pdf')))).flatMap(({ lines }) => lines).join('\n');
  };
  expect(await linesOf()).toContain('Пріоритет');
  expect(await linesOf('--report', 'drivers')).not.toMatch(/^хв/m);
});

test.each([
  ['uk', 'жівки', 'Вантажівки'],
  ['es', 'Camion', 'Camiones'],
])('no heading of a report in %s is broken', async (language, piece, whole) => {
  const sized = file('sized.csv', ',A,B,Supply,Truck size\nYard,1,2,8,5\nDemand,4,4,,');
  await soonest('plan', sized, '--language', language, '--out', file('a.pdf'));
  const lines = (await pdfPages(readFileSync(file('a.pdf')))).flatMap((page) => page.lines);
  expect(
    lines.filter((line) => line.includes(piece) && !line.toLowerCase().includes(whole.toLowerCase())),
  ).toEqual([]);
  expect(lines.join()).toContain(whole);
});
