import { run } from '@main/cli/program';
import { readSheets } from '@main/import/sheets/read-sheets';
import { cellsIn } from '@main/import/sheets/rows';
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { textFile, workbookFile } from '../../support/importing';
import { range, seeded } from '../../support/random';

async function sheetOf(file, overrides = {}) {
  const source = typeof file === 'string' ? textFile(file) : file;
  return (await readSheets([source], overrides, () => undefined)).sheets[0];
}

/** The filled rows, with bars between their cells. */
const shown = ({ rows }) => cellsOf(rows).map((cells) => cells.join('|'));
const cellsOf = (rows) => rows.present().map((row) => cellsIn(rows, row));
const rowsOf = async (file, overrides) => shown(await sheetOf(file, overrides));

describe('code pages', () => {
  const JAPANESE =
    '札幌 函館 仙台 宇都宮 さいたま 横浜 金沢 名古屋 彦根 姫路 鳥取 下関 高知 佐世保 那覇 苫小牧 諏訪 鎌倉 飛騨 淡路';
  const NAMES = [
    [
      'gb18030',
      '北京 上海 广州 深圳 成都 重庆 武汉 西安 杭州 南京 乌鲁木齐 哈尔滨 绥芬河 漯河 亳州 邢台 遂宁 攀枝花 玉溪 酒泉',
    ],
    [
      'big5',
      '臺北 新竹 桃園 苗栗 彰化 雲林 嘉義 高雄 屏東 宜蘭 花蓮 澎湖 瑞芳 礁溪 虎尾 麻豆 楠梓 霧峰 霄裡 恆春',
    ],
    ['shift_jis', JAPANESE],
    ['shift_jis', 'ｻｯﾎﾟﾛ ｾﾝﾀﾞｲ ﾄｳｷｮｳ ﾖｺﾊﾏ ﾅｺﾞﾔ ｷｮｳﾄ ｵｵｻｶ ｺｳﾍﾞ ﾋﾛｼﾏ ﾌｸｵｶ ﾅﾊ ｶﾅｻﾞﾜ'],
    ['euc-jp', JAPANESE],
    [
      'euc-kr',
      '서울 부산 대구 인천 광주 대전 울산 수원 춘천 강릉 목포 여수 포항 제주 횡성 곡성 칠곡 삼척 담양 괴산',
    ],
    ['windows-1251', 'Львів Стрий Їжів Київ Одеса Ізмаїл Євпаторія Суми Орёл Тверь Пермь Уфа Сочи Омск'],
    ['windows-1251', 'КИЇВ СУМИ ЛУБНИ ОДЕСА МОСКВА ТУЛА ОМСК СОЧИ САМАРА КАЗАНЬ ПЕРМЬ ХАРКІВ'],
    ['windows-1250', 'Łódź Gdańsk Toruń Płock Świdnica Łomża Żory Kęty Śrem Częstochowa Poznań Elbląg'],
    ['windows-1252', 'Köln München Gießen Fürth Tölz Ávila Évry Nîmes León Cádiz Überlingen L’Isle'],
  ];
  const listOf = (names) => `name,supply\n${names.map((name, k) => `${name},${k + 1}`).join('\n')}`;
  const fileOf = (names, encoding) => ({ name: 'a.csv', bytes: iconv.encode(listOf(names), encoding) });

  test.each(NAMES)('%s is guessed from any eight of %s', async (encoding, all) => {
    for (const seed of range(25)) {
      const names = seeded(seed).shuffled(all.split(' ')).slice(0, 8);
      expect(await rowsOf(fileOf(names, encoding))).toEqual(listOf(names).replaceAll(',', '|').split('\n'));
    }
  });

  test.each(NAMES.slice(6))('no single name in %s is taken for an East Asian one', async (encoding, all) => {
    for (const name of all.split(' '))
      expect([name, (await sheetOf(fileOf([name], encoding))).text.encoding]).toEqual([
        name,
        expect.stringMatching(/^windows/),
      ]);
  });

  test('a second byte that is a bar parts no cells', async () => {
    const bytes = iconv.encode('ポート|1|2\n竹芝|3|4', 'shift_jis');
    expect(await rowsOf({ name: 'a.txt', bytes }, { encoding: 'shift_jis' })).toEqual([
      'ポート|1|2',
      '竹芝|3|4',
    ]);
  });

  test.each([
    ['gb18030', '北京', 'GBK cp936 gb2312'],
    ['big5', '臺北', 'Big-5 cp950'],
    ['shift_jis', '札幌', 'Shift-JIS sjis cp932 windows-31j'],
    ['euc-jp', '札幌', 'EUC_JP'],
    ['euc-kr', '서울', 'cp949 uhc ks_c_5601-1987'],
    ['windows-1251', 'Київ', 'cp1251'],
  ])('--encoding takes the other names of %s', async (encoding, name, aliases) => {
    const file = scratchFolder()('a.csv', iconv.encode(`,A,Supply\n${name},1,5\nDemand,5`, encoding));
    for (const alias of aliases.split(' ')) {
      let printed = '';
      const print = (text) => (printed += text);
      await run(['plan', file, '--encoding', alias], { out: print, err: print });
      expect(printed).toContain(name);
    }
  });

  test('a broken character is refused with its line', async () => {
    const bytes = Buffer.concat([iconv.encode('서울,1\n부산,2\n', 'euc-kr'), Buffer.from([0xb0])]);
    await expect(sheetOf({ name: 'a.csv', bytes }, { encoding: 'euc-kr' })).rejects.toThrow(
      /EUC-KR on line 3/,
    );
  });
});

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
    for (const seed of range(600)) {
      const { text, rows, isClear } = printed(seed);
      const found = await rowsOf(text).catch((error) => error);
      if (found instanceof Refusal ? isClear : String(found) !== String(rows))
        wrong.push(`${text}\n=> ${found}`);
    }
    expect(wrong).toEqual([]);
  });
});

describe('delimited text', () => {
  test('quotes, spaces and line ends', async () => {
    const { rows } = await sheetOf('"a ""b""" , "c,d",e"f\r\n"g\r\nh",,007,"12"');
    expect(cellsOf(rows)).toEqual([
      ['a "b"', 'c,d', 'e"f'],
      ['g\nh', '', '007', 12],
    ]);
  });

  test.each(['\n', '\r\n', ',,,\n', ' \t\n', '"",""\n'])(
    'blank lines of %j are counted and not kept',
    async (blank) => {
      const { rows, width } = await sheetOf(
        `${blank.repeat(50_000)}a,1,,,\n${blank.repeat(50_000)}b,2\n${blank}`,
      );
      expect([rows.present().map((row) => [String(row), cellsIn(rows, row)]), rows.length, width]).toEqual([
        [
          ['50000', ['a', 1]],
          ['100001', ['b', 2]],
        ],
        100_002,
        2,
      ]);
    },
  );

  test('a table that is too wide is told its rows and columns', () =>
    expect(sheetOf(`${'1,'.repeat(30_000)}\n`.repeat(3))).rejects.toThrow(
      /3 rows and 30,000 columns.*20,000 places/,
    ));

  test('a stray cell in the last column of the last row', async () => {
    const { rows } = await sheetOf(`a,1${'\n'.repeat(1_048_575)}${','.repeat(16_383)}x`);
    expect([rows.present(), rows.at(1_048_575, 16_383)]).toEqual([[0, 1_048_575], 'x']);
  });

  test('rows of any lengths, with gaps, are found in any order', async () => {
    const random = seeded(1);
    const texts = [
      '',
      'Yard',
      'Ярд',
      '7',
      '07',
      '1.5',
      '0.050',
      '10.',
      '00.5',
      '67108.864',
      '1.2345678',
      '1234567890',
      'a""b',
    ];
    const written = range(300).map(() =>
      range(random.int(0, 3)).map(() => texts[random.int(0, texts.length - 1)]),
    );
    const { rows } = await sheetOf(written.map((cells) => cells.join(',')).join('\n'), {
      separator: 'comma',
    });
    for (let k = 0; k < 3000; k++) {
      const [row, column] = [random.int(-1, 301), random.int(-1, 4)];
      expect(String(rows.at(row, column))).toBe(written[row]?.[column] ?? '');
    }
  });

  test('the same bytes are read by their own quoting', async () => {
    expect(await rowsOf('a""b,"a""b",a""b', { separator: 'comma' })).toEqual(['a""b|a"b|a""b']);
  });
});

describe('the length of a cell', () => {
  const longest = 'n'.repeat(LIMITS.cellCharacters);
  test.each([',', '\t', '  '])('in text parted by %j', async (gap) => {
    const text = (note) => `a${gap}1${gap}2\n\nb${gap}2${gap}${note}`;
    expect((await sheetOf(text(longest))).rows.at(2, 2)).toBe(longest);
    await expect(sheetOf(text(`${longest}n`))).rejects.toThrow(/cell C3 is too long.*32,767/);
  });

  test.each([
    ['xlsx', 'xl/worksheets/sheet1.xml'],
    ['ods', 'content.xml'],
  ])('in %s', async (bookType, part) => {
    const withNote = (note) => changed(book(bookType), part, (xml) => xml.replace('Yard', note));
    expect((await sheetOf(withNote(longest))).rows.at(1, 0)).toBe(longest);
    for (const note of [`${longest}n`, '&amp;'.repeat(500_000)])
      await expect(sheetOf(withNote(note))).rejects.toThrow(/cell A2 of sheet "Week" is too long/);
  });
});

const WEEK = ['|Clinic|Supply', 'Yard|7|5', 'Demand|4'];
const book = (bookType, adjust) =>
  workbookFile(
    {
      Week: [
        [null, 'Clinic', 'Supply'],
        ['Yard', 7, 5],
        ['Demand', 4],
      ],
    },
    { bookType, adjust },
  );

function changed({ name, bytes }, part, change) {
  const parts = unzipSync(bytes);
  parts[part] = strToU8(change(strFromU8(parts[part])));
  return { name, bytes: zipSync(parts) };
}

describe('workbooks', () => {
  const withXml = (rows, after = '') =>
    changed(book('xlsx'), 'xl/worksheets/sheet1.xml', (xml) =>
      xml.replace('</sheetData>', `${rows}</sheetData>${after}`),
    );
  const withOdsRows = (rows) =>
    changed(book('ods'), 'content.xml', (xml) => xml.replace('</table:table>', `${rows}</table:table>`));
  const odsRows = (count, cells) =>
    `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
  const odsOnes = (count) =>
    `<table:table-cell table:number-columns-repeated="${count}" office:value-type="float" office:value="1"/>`;
  const FAR = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';

  test.each([ZipPassThrough, ZipDeflate])(
    'written as a stream, with a workbook inside it %#',
    async (Entry) => {
      const streamed = (parts, Kind) => {
        const chunks = [];
        const zip = new Zip((_, chunk) => chunks.push(chunk));
        for (const [name, bytes] of Object.entries(parts)) {
          const entry = new Kind(name, { level: 0 });
          zip.add(entry);
          entry.push(bytes, true);
        }
        zip.end();
        return Buffer.concat(chunks);
      };
      const inner = streamed(unzipSync(workbookFile({ Inner: [[1, 2]] }).bytes), ZipDeflate);
      const bytes = streamed(
        { 'xl/embeddings/inner.xlsx': inner, ...unzipSync(book('xlsx').bytes), 'other.zip': inner },
        Entry,
      );
      expect(await rowsOf({ name: 'a.xlsx', bytes })).toEqual(WEEK);
    },
  );

  test('a stray cell in the far corner costs nothing', async () => {
    const ods = withOdsRows(
      odsRows(1_048_572, '<table:table-cell/>') +
        odsRows(1, `<table:table-cell table:number-columns-repeated="16383"/>${odsOnes(1)}`),
    );
    const xls = workbookFile(
      { Week: [] },
      {
        bookType: 'xls',
        adjust: ({ Sheets }) =>
          (Sheets.Week = {
            '!ref': 'A1:IV65536',
            '!data': Object.assign([[{ t: 'n', v: 2 }]], {
              65535: Object.assign([], { 255: { t: 'n', v: 1 } }),
            }),
          }),
      },
    );
    for (const [file, row, column] of [
      [withXml(FAR), 1_048_575, 16_383],
      [ods, 1_048_575, 16_383],
      [xls, 65_535, 255],
    ]) {
      const { rows, width } = await sheetOf(file);
      expect([rows.at(row, column), width]).toEqual([1, column + 1]);
    }
  });

  test('a merge or a link over the whole sheet fills only the lines that hold anything', async () => {
    const after =
      '<mergeCells><mergeCell ref="B3:XFD1048576"/></mergeCells><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const { rows } = await sheetOf(withXml(FAR, after));
    expect([rows.present(), cellsIn(rows, 2).filter((cell) => cell !== '')]).toEqual([
      [0, 1, 2, 1_048_575],
      ['Demand', 4, 4, 4],
    ]);
  });

  test('repeats are counted before they are made', async () => {
    await expect(sheetOf(withOdsRows(odsRows(3997, odsOnes(4000))))).rejects.toThrow(
      /4,000 rows and 4,000 columns.*10,000,000 routes/,
    );
    await expect(sheetOf(withOdsRows(odsRows(1, odsOnes(9e8))))).rejects.toThrow(
      /900,000,000 columns.*12,000,000 filled cells/,
    );
  });

  test('one that unpacks to too much is told its rows and columns', async () => {
    const bytes = Buffer.from(book('xlsx').bytes);
    bytes.writeUInt32LE(2e9, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 46 + 24);
    await expect(sheetOf({ name: 'a.xlsx', bytes })).rejects.toThrow(
      /3 rows and 3 columns, and unpacks to over/,
    );
  });
});
