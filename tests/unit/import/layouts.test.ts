import { describe, expect, test } from 'vitest';
import { expectRead, lines, messages, read, rows, textFile, workbookFile } from '../../support/importing';

const NUMBERS = { supply: [30, 45], demand: [10, 20, 35], time: [2, 9, 4, 6, null, 3] };
const NAMED = { suppliers: ['Yard', 'Port'], consumers: ['Clinic', 'School', 'Island'], ...NUMBERS };
const PLAIN = ',Clinic,School,Island,Supply\nYard,2,9,4,30\nPort,6,,3,45\nDemand,10,20,35,';
const TIMES = ',Clinic,School,Island\nYard,2,9,4\nPort,6,-,3';
const ROUTES = 'from,to,time\nYard,Clinic,2\nYard,School,9\nYard,Island,4\nPort,Clinic,6\nPort,Island,3';
const SUPPLIERS = 'supplier,supply\nYard,30\nPort,45';
const CONSUMERS = 'consumer,demand\nClinic,10\nSchool,20\nIsland,35';

describe('a matrix', () => {
  test.each(
    Object.entries({
      'supply left of the names':
        'Supply,,Clinic,School,Island / 30,Yard,2,9,4 / 45,Port,6,,3 / ,Demand,10,20,35',
      'quantities after the names':
        ',Supply,Clinic,School,Island / Demand,,10,20,35 / Yard,30,2,9,4 / Port,45,6,,3',
      'demand above the names':
        'Demand,10,20,35 / ,Clinic,School,Island,Supply / Yard,2,9,4,30 / Port,6,,3,45',
      'both labels in the corner':
        ',Demand,10,20,35 / Supply,,Clinic,School,Island / 30,Yard,2,9,4 / 45,Port,6,,3',
      'no labels': ',Clinic,School,Island, / Yard,2,9,4,30 / Port,6,,3,45 / ,10,20,35,',
      'labels with units and more words':
        'From / To,Clinic,School,Island,Available stock (t) / Yard,2,9,4,30 / Port,6,,3,45 / "Total demand, t",10,20,35,'.replace(
          'From / To',
          'From\\To',
        ),
      'totals for labels': ',Clinic,School,Island,Total / Yard,2,9,4,30 / Port,6,,3,45 / Total,10,20,35,',
      'total rows and columns':
        ',Clinic,School,Island,Total,Supply / Yard,2,9,4,15,30 / Port,6,,3,9,45 / Total,8,9,7,24,75 / Demand,10,20,35,65,',
      'a total below the demand': `${PLAIN} / Total,,,,75`,
      'a total in the corner': `${PLAIN}75`,
      'an index and notes':
        'No,Depot,Clinic,School,Island,Supply,Driver / 1,Yard,2,9,4,30,Ann / 2,Port,6,,3,45,Bo / ,Demand,10,20,35,,',
      'titles and footnotes that touch it': `Week 12 / Printed,2026-03-01 / ${PLAIN} / Ask before changing`,
      'figures above and below': `Week,12 / Trucks,4 /  / ${PLAIN} /  / Drivers,3`,
      'empty rows between all rows': PLAIN.replaceAll('\n', '\n\n'),
      'spacer rows and columns':
        ',,Clinic,School,Island,,Supply /  / Yard,,2,9,4,,30 / Port,,6,,3,,45 /  / Demand,,10,20,35',
      'a heading between rows':
        ',Clinic,School,Island,Supply / Inland / Yard,2,9,4,30 /  / Coast / Port,6,,3,45 / Demand,10,20,35,',
      'a table beside it':
        ',Clinic,School,Island,Supply,,Truck,Size / Yard,2,9,4,30,,Red,8 / Port,6,,3,45,,Blue,9 / Demand,10,20,35,,,Green,7 / ,,,,,,Grey,7',
      'a table of distances above it': `Distance (km),Clinic,School,Island / Yard,20,90,40 / Port,60,1,30 /  / ${PLAIN}`,
      'a two-row heading':
        ',Customers,,,Supply / Depot,Clinic,School,Island, / Yard,2,9,4,30 / Port,6,,3,45 / Demand,10,20,35,',
      'columns after the supply':
        ',Clinic,School,Island,Supply,Shipped / Yard,2,9,4,30,0 / Port,6,,3,45,0 / Demand,10,20,35,, / Received,0,0,0',
      'consumers in rows':
        ',Yard,Port,Bedarf / Clinic,2,6,10 / School,9,,20 / Island,4,3,35 / Angebot,30,45,',
      'sums right under it': `${PLAIN} / Total supply,75 / Total demand,65 / Difference,10`,
      'a sum with no name': `${PLAIN} / ,,,,75`,
      'a further column with its own sum':
        ',Clinic,School,Island,Supply,Trucks / Yard,2,9,4,30,4 / Port,6,,3,45,5 / Demand,10,20,35,,9',
      'a postcode after the names':
        ',Postcode,Clinic,School,Island,Supply / Yard,79000,2,9,4,30 / Port,65000,6,,3,45 / Demand,,10,20,35,',
      'names at the far edge':
        'Clinic,School,Island,Supply, / 2,9,4,30,Yard / 6,,3,45,Port / 10,20,35,,Demand',
      'a row of units':
        ',Clinic,School,Island,Supply / ,h,h,h,t / Yard,2,9,4,30 / Port,6,,3,45 / Demand,10,20,35,',
      'both called quantity':
        ',Suppliers / Consumers,Yard,Port,Quantity / Clinic,2,6,10 / School,9,,20 / Island,4,3,35 / Quantity,30,45,',
      "a textbook's letters, turned":
        ',Yard,Port,b_j / Clinic,2,6,10 / School,9,,20 / Island,4,3,35 / a_i,30,45,',
      'in two pieces':
        ',Clinic,Supply / Yard,2,30 / Port,6,45 / Demand,10 /  / ,School,Island,Supply / Yard,9,4,30 / Port,,3,45 / Demand,20,35',
      "a model for a spreadsheet's solver": `Travel time / ${TIMES} /  / Shipments / ,Clinic,School,Island,Shipped,,Supply / Yard,0,0,0,0,<=,30 / Port,0,0,0,0,<=,45 / Received,0,0,0 / ,=,=,= / Demand,10,20,35`,
      'headings one space apart':
        '       Clinic School Island Supply / Yard        2      9      4     30 / Port        6             3     45 / Demand     10     20     35',
      Markdown:
        '| | Clinic | School | Island | Supply | / |---|--:|---|---|---| / | Yard | 2 | 9 | 4 | 30 | / | Port | 6 | | 3 | 45 | / | Demand | 10 | 20 | 35 | |',
      'bars and rules':
        '| | Clinic | School | Island | Supply | / | Yard | 2 | 9 | 4 | 30 | / | Port | 6 | | 3 | 45 | / | Demand | 10 | 20 | 35 | |',
      'aligned with spaces':
        'Monday run /         Clinic  School  Island  Supply / Yard         2       9       4      30 / Port         6               3      45 / Demand      10      20      35',
      'single spaces': 'Clinic School Island Supply / Yard 2 9 4 30 / Port 6 - 3 45 / Demand 10 20 35',
      'a space after each comma':
        ', "Clinic", School, Island, Supply / Yard, 2, 9, 4, 30 / Port, 6, , 3, 45 / Demand, 10, 20, 35,',
    }),
  )('%s', (_, text) => expectRead(lines(text), NAMED));

  test.each(
    Object.entries({
      "the paper's way": ',10,20,35 / 30,2,9,4 / 45,6,,3',
      'with a total at the top left': '75,10,20,35 / 30,2,9,4 / 45,6,,3',
      'labels in the corner': 'Supply\\Demand,10,20,35 / 30,2,9,4 / 45,6,,3',
      'quantities last': '2,9,4,30 / 6,,3,45 / 10,20,35',
      'supply left, demand below': '30,2,9,4 / 45,6,,3 / ,10,20,35',
      'labels alone': ',,,,Supply / ,2,9,4,30 / ,6,,3,45 / Demand,10,20,35,',
      'names on one side': 'Yard,2,9,4,30 / Port,6,,3,45 / Demand,10,20,35,',
      'names across only': 'Clinic,School,Island,Supply / 2,9,4,30 / 6,,3,45 / 10,20,35,',
      'with a title': 'Table 1 / a b,10,20,35 / 30,2,9,4 / 45,6,,3',
    }),
  )('without names: %s', (_, text) => expectRead(lines(text), NUMBERS));

  test.each([
    [
      ['007', '8'],
      ['060750479.01', '060750602.00', '1e3'],
    ],
    [
      ['1', '2'],
      ['101', '102', '103'],
    ],
    [
      ['A', 'Z'],
      ['D', 'H', 'M'],
    ],
    [
      ['Supply Depot', 'Stockholm'],
      ['Demand Street', 'Shop', 'Store 2'],
    ],
    [
      ['Warehouse', 'Total'],
      ['Customer', 'X', 'Store D'],
    ],
  ])('names stay text: %j', (suppliers, consumers) => {
    const text = `,${consumers},Supply\n${suppliers[0]},2,9,4,30\n${suppliers[1]},6,,3,45\nDemand,10,20,35,`;
    return expectRead(text, { suppliers, consumers, ...NUMBERS });
  });

  test('one by one', () =>
    expectRead(',B,Supply\nA,3,5\nDemand,4,', {
      suppliers: ['A'],
      consumers: ['B'],
      time: [3],
      supply: [5],
      demand: [4],
    }));
  test('with no routes at all', () =>
    expectRead(',Clinic,Supply\nYard,-,5\nDemand,4,', { supply: [5], demand: [4] }));
  test('unknown labels, where the totals balance', () =>
    expectRead(lines(',Clinic,School,Offerta / Yard,2,9,30 / Port,6,1,45 / Domanda,40,35,'), {
      supply: [30, 45],
      demand: [40, 35],
    }));

  test('a large layer with a single value in its last row', async () => {
    const names = (prefix) => Array.from({ length: 300 }, (_, k) => `${prefix}${k}`);
    const table = (corner, cell) =>
      [
        [corner, ...names('C')],
        ...names('S').map((name, row) => [name, ...names('').map((_, column) => cell(row, column))]),
      ].join('\n');
    const lists = [
      `supplier,supply\n${names('S').join(',1\n')},1`,
      `consumer,demand\n${names('C').join(',1\n')},1`,
    ];
    const { problem } = await read([
      table('Time', () => 1),
      table('Max', (row, column) => (row === 299 && column === 151 ? 0 : '')),
      ...lists,
    ]);
    expect(problem.products[0].values.max[299 * 300 + 151]).toBe(0);
  });

  test('ready and due times, and more layers below', async () => {
    const text =
      ',Clinic,Supply,Ready / Yard,2,30,1 / Port,6,45, / Demand,10,, / Due,8,, /  / Cost,Clinic / Yard,5 / Port,7 /  / Max,Clinic / Yard, / Port,4 /  / Min,Clinic / Yard,2 / Port,';
    await expectRead(lines(text), {
      time: [2, 6],
      ready: [1, null],
      due: [8],
      cost: [5, 7],
      max: [null, 4],
      min: [2, null],
    });
  });
});

describe('lists', () => {
  test.each(
    Object.entries({
      'three files in any order': [CONSUMERS, ROUTES, SUPPLIERS],
      'one file with gaps': `${SUPPLIERS}\n\n${CONSUMERS}\n\n${ROUTES}`,
      'one file without gaps': `${ROUTES}\n${SUPPLIERS}\n${CONSUMERS}`,
      'a matrix and two lists': [TIMES, SUPPLIERS, CONSUMERS],
      'a turned matrix and two lists': [
        lines(',Yard,Port / Clinic,2,6 / School,9,x / Island,4,3'),
        SUPPLIERS,
        CONSUMERS,
      ],
      'names in another case, with stray spaces': [ROUTES, 'supplier,supply\n YARD ,30\nport,45', CONSUMERS],
      'more columns, and a total': [
        ROUTES,
        lines('Name,Floor area,Stock / Yard,100,30 / Port,200,45 / Total,300,75'),
        CONSUMERS,
      ],
      'no headings': [ROUTES.replace(/.*\n/, ''), 'Yard,30\nPort,45', CONSUMERS.replace(/.*\n/, '')],
      'both sides in one list': [
        ROUTES,
        lines('name,supply,demand / Yard,30, / Port,45, / Clinic,,10 / School,,20 / Island,,35'),
      ],
      'a column for the side': [
        ROUTES,
        lines(
          'name,type,quantity / Yard,supplier,30 / Port,supplier,45 / Clinic,customer,10 / School,customer,20 / Island,customer,35',
        ),
      ],
      'lists side by side': [
        ROUTES,
        lines('supplier,supply,consumer,demand / Yard,30,Clinic,10 / Port,45,School,20 / ,,Island,35'),
      ],
      'columns in any order, quantities once': lines(
        'Потреба;Куди;Час, хв;Звідки;Запас;км / 10;Clinic;2;Yard;30;7 / 20;School;9;Yard;;7 / 35;Island;4;Yard;;7 / ;Clinic;6;Port;45;7 / ;Island;3;Port;;7',
      ),
      'totals by other names': [ROUTES, `${SUPPLIERS}\nAll depots,75`, `${CONSUMERS}\nВсего заявок,65`],
      'lists laid out across': [
        TIMES,
        lines('Supplier,Yard,Port / Supply,30,45'),
        lines('Consumer,Clinic,School,Island / Demand,10,20,35'),
      ],
      'unknown words for from and to': lines(
        'Kam,Odkud,Time,Demand,Supply / Clinic,Yard,2,10,30 / School,Yard,9,20,30 / Island,Yard,4,35,30 / Clinic,Port,6,10,45 / Island,Port,3,35,45',
      ),
      'a sheet for each depot': workbookFile({
        Yard: rows(ROUTES.replace(/\nPort.*/g, '')),
        Port: rows(ROUTES.replace(/\nYard.*/g, '')),
        Stock: rows(SUPPLIERS),
        Orders: rows(CONSUMERS),
      }),
      'an outline': [
        lines('from,to,time / Yard,Clinic,2 / ,School,9 / ,Island,4 / Port,Clinic,6 / ,Island,3'),
        SUPPLIERS,
        CONSUMERS,
      ],
      'a repeated heading': [
        ROUTES.replace('Port,Clinic', 'from,to,time\nPort,Clinic'),
        SUPPLIERS,
        CONSUMERS,
      ],
      'sheets of a workbook': workbookFile({
        Notes: [['Hello']],
        Stock: rows(SUPPLIERS),
        Routes: rows(ROUTES),
        Orders: rows(CONSUMERS),
      }),
    }),
  )('%s', (_, files) => expectRead(files, NAMED));

  test('numbers for names', () =>
    expectRead(
      [
        lines(',7,8 / 1,2,9 / 2,6,3'),
        lines('supplier,supply / 1,30 / 2,45'),
        lines('consumer,demand / 7,10 / 8,20'),
      ],
      { suppliers: ['1', '2'], consumers: ['7', '8'], time: [2, 9, 6, 3] },
    ));

  test('every optional column', () =>
    expectRead(
      [
        'from,to,time,cost,max,min\nA,B,2,3,4,1\nA,C,5,6,,',
        'supplier,supply,ready\nA,9,1',
        'consumer,demand,due\nB,4,7\nC,5,',
      ],
      { cost: [3, 6], max: [4, null], min: [1, null], ready: [1], due: [7, null] },
    ));

  test('a layer in a file of its own', () =>
    expectRead([textFile(TIMES.replace('Yard,2', 'Yard,20'), 'costs.csv'), PLAIN], {
      ...NAMED,
      cost: [20, 9, 4, 6, null, 3],
    }));
});

describe('choices', () => {
  const weeks = workbookFile({ 'Week 11': rows(PLAIN.replace('Yard,2', 'Yard,7')), 'Week 12': rows(PLAIN) });

  test('of two tables, the one chosen is read, with notice of the other', async () => {
    const { notices } = await expectRead(weeks, { time: [7, 9, 4, 6, null, 3] }, { sheet: 'Week 11' });
    expect(messages(notices)).toMatch(/book.xlsx: passed over the sheet "Week 12"/);
  });

  test.each(['week 12', '2'])('sheet %s', (sheet) => expectRead(weeks, NAMED, { sheet }));
  test('a missing sheet', () =>
    expect(read(weeks, { sheet: 'May' })).rejects.toThrow(/no sheet "May".*"Week 11" and "Week 12"/));
  test('range', () =>
    expectRead(`${PLAIN.replace('Yard,2', 'Yard,7')}\n\n${PLAIN}`, NAMED, { range: 'A6:E9' }));
  test('orientation', () =>
    expectRead(lines('2,6,10 / 9,,20 / 4,3,35 / 30,45'), NUMBERS, { rows: 'consumers' }));

  test('roles in a matrix', () => {
    const roles = [
      { line: 'F', role: 'supply' },
      { line: '4', role: 'demand' },
      { line: 'B', role: 'skip' },
    ];
    return expectRead(
      lines(',Zone,Clinic,School,Island,Har / Yard,1,2,9,4,30 / Port,1,6,,3,45 / Vill,,10,20,35,'),
      NAMED,
      { roles },
    );
  });

  test('roles in a list', () => {
    const roles = [
      { line: 'A', role: 'consumers' },
      { line: 'B', role: 'suppliers' },
      { line: 'D', role: 'time' },
    ];
    return expectRead(
      [lines('till,frå,mil,tid / Clinic,Yard,1,2'), SUPPLIERS, CONSUMERS],
      { time: [2, null, null, null, null, null] },
      { roles },
    );
  });
});

test('a last place that equals the sum above it is kept, though no route reaches it', async () => {
  const files = [
    lines('from,to,time / Yard,Clinic,2 / Yard,School,3'),
    lines('supplier,supply / Yard,30'),
    lines('consumer,demand / Clinic,5 / School,5 / Island,10'),
  ].map((text, k) => textFile(text, `${k}.csv`));
  const { notices } = await expectRead(files, { consumers: NAMED.consumers, demand: [5, 5, 10] });
  expect(messages(notices)).toMatch(/A4.*Island.*If it is a total/);
});

test('a place may be called X, which elsewhere means no route', async () => {
  const files = [lines('from,to,time / Yard,X,2 / Port,X,3'), SUPPLIERS, lines('consumer,demand / X,10')].map(
    (text, k) => textFile(text, `${k}.csv`),
  );
  await expectRead(files, { consumers: ['X'], demand: [10], time: [2, 3] });
});
