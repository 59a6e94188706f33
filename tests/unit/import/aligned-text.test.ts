import { Refusal } from '@shared/errors';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { seeded } from '../../support/random';
import { rowsOf, sheetOf } from '../../support/sheets';

describe('aligned text', () => {
  const TABLE = ['|Clinic|School|Supply', 'North yard|2|9|30', 'Port|6|3|45', 'Demand|10|20'];
  test.each([
    [
      'wide numbers that leave one space',
      ['site  Qa  Mi  Fa  supply', 'Al    170 130 120  45', 'Bi    140 110 160 170', 'demand 35  50  25'],
      ['site|Qa|Mi|Fa|supply', 'Al|170|130|120|45', 'Bi|140|110|160|170', 'demand|35|50|25'],
    ],
    [
      'an empty cell among wide numbers',
      ['    Qa  Mi  Fa supply', 'Al 170 130 120 145', 'Bi 140     160 170', 'Ce 150 110 100 120'],
      ['|Qa|Mi|Fa|supply', 'Al|170|130|120|145', 'Bi|140||160|170', 'Ce|150|110|100|120'],
    ],
    [
      'thousands set apart by a space',
      ['         A    B  Supply', 'Yard     2    9   1 200', 'Port     6        3 450', 'Demand  10   20'],
      ['|A|B|Supply', 'Yard|2|9|1 200', 'Port|6||3 450', 'Demand|10|20'],
    ],
    [
      'single spaces and a name of two words',
      ['Clinic School Supply', 'North yard 2 9 30', 'Port 6 3 45', 'Demand 10 20'],
      TABLE,
    ],
    [
      'rows that do not line up',
      ['Clinic  School  Supply', 'North yard  2  9  30', 'Port  6  3  45', 'Demand  10  20'],
      TABLE,
    ],
    [
      'tabs of eight',
      ['\t\tClinic\tSchool\tSupply', 'North yard\t2\t9\t30', 'Port\t\t6\t3\t45', 'Demand\t\t10\t20'],
      TABLE,
    ],
    [
      'tabs of four',
      [
        '\t\t\tClinic\tSchool\tSupply',
        'North yard\t2\t\t9\t\t30',
        'Port\t\t6\t\t3\t\t45',
        'Demand\t\t10\t\t20',
      ],
      TABLE,
    ],
    [
      'an empty cell among padding tabs',
      ['\t\tA\tB\tSupply', 'North yard\t2\t9\t30', 'Port\t\t\t3\t45'],
      ['|A|B|Supply', 'North yard|2|9|30', 'Port||3|45'],
    ],
    [
      'tabs that are empty cells',
      ['\tA\tB\tSupply', 'North yard\t2\t9\t30', 'Port\t\t3\t45'],
      ['|A|B|Supply', 'North yard|2|9|30', 'Port||3|45'],
    ],
    [
      'an empty cell in every row of tabs',
      ['\tSupply\tA\tB', 'Yard\t1 200\t2', 'Port\t45\t\t3', 'Demand\t\t10\t20'],
      ['|Supply|A|B', 'Yard|1 200|2', 'Port|45||3', 'Demand||10|20'],
    ],
    [
      'a short last row, with the supplies first',
      ['Site  Supply  A  B', 'North yard  30  2  9', 'Port  45  6  3', 'Demand  10  20'],
      ['Site|Supply|A|B', 'North yard|30|2|9', 'Port|45|6|3', 'Demand||10|20'],
    ],
    [
      'characters that are two places wide',
      [
        '            A   B   Supply',
        '乌鲁木齐    2   9   30',
        '北京            3   45',
        'Port        1   4   10',
      ],
      ['|A|B|Supply', '乌鲁木齐|2|9|30', '北京||3|45', 'Port|1|4|10'],
    ],
    [
      'a title, a note and two tables',
      [
        'Week 12',
        '',
        'from  to  time',
        'North yard  Clinic  2',
        'Port  Clinic  6',
        '',
        'supplier  supply',
        'North yard  30',
        'Port  45',
        '',
        'Drawn up in May',
      ],
      [
        'Week 12',
        'from|to|time',
        'North yard|Clinic|2',
        'Port|Clinic|6',
        'supplier|supply',
        'North yard|30',
        'Port|45',
        'Drawn up in May',
      ],
    ],
  ])('%s', async (_, lines, rows) => expect(await rowsOf(lines.join('\n'))).toEqual(rows));

  test.each([
    [
      [
        'site       Mi  Clinic  supply',
        'Al        947    356    925',
        'North yard    362           954',
        'demand    716    250',
      ],
      /line 3/,
    ],
    [
      ['Site  Clinic  School  Supply', 'North yard  2  9  30', 'Port  6  45', 'Mill  1  2  3'],
      /line 3, "Port 6 45"/,
    ],
    [['Site  A  B  Supply', 'Depot 1  2  9  30', 'Long depot 2  6  45', 'Old depot 3  1  2  3'], /line 3/],
    [['Site  A  B  Supply', 'North yard  2  9  30', '', 'Port  6  4  5  45', 'Mill  1  2  3'], /line 4/],
  ])('a row that cannot be placed is refused: %j', (lines, expected) =>
    expect(sheetOf(lines.join('\n'))).rejects.toThrow(expected),
  );

  function printed(seed) {
    const random = seeded(seed);
    const consumers = random.shuffled(['Qa', 'Clinic', 'Mi', 'School', 'Pier']).slice(0, random.int(2, 5));
    const names = random.pick([
      ['Al', 'North yard', 'Port', 'Harbour'],
      ['Depot 1', 'Depot 2', 'Depot 10', 'Depot 11'],
    ]);
    const largest = random.pick([9, 200, 999, 20_000]);
    const [nameWidth, width, pad] = [
      random.int(5, 12),
      random.int(3, 8),
      random.pick(['padStart', 'padEnd']),
    ];
    // Once a wide number has pushed the columns out, an empty cell is lost to the eye too.
    const hasHoles = String(largest).length <= width && random.chance(0.4);
    const number = () => String(random.int(1, largest));
    const time = (row) => (hasHoles && row > 0 && random.chance(0.2) ? '' : number());
    const table = [
      [random.pick(['', 'site']), ...consumers, 'supply'],
      ...names
        .slice(0, random.int(2, 4))
        .map((name, row) => [name, ...consumers.map(() => time(row)), number()]),
      ['demand', ...consumers.map(number)],
    ];
    const gap = random.pick([' ', '  ']);
    const isEven = table.every(
      ([name, ...cells]) => name.length <= nameWidth && cells.every((cell) => cell.length <= width),
    );
    const lines = table.map(([name, ...cells]) =>
      [name.padEnd(nameWidth), ...cells.map((cell) => cell[pad](width))].join(gap),
    );
    return { text: lines.join('\n'), rows: table.map((row) => row.join('|')), isClear: isEven || !hasHoles };
  }

  test('a table printed with too narrow columns is read rightly, or refused if it has empty cells', async () => {
    const wrong = [];
    for (const seed of seedsUpTo(600)) {
      const { text, rows, isClear } = printed(seed);
      const found = await rowsOf(text).catch((error) => error);
      if (found instanceof Refusal ? isClear : String(found) !== String(rows))
        wrong.push(`${text}\n=> ${found}`);
    }
    expect(wrong).toEqual([]);
  });
});
