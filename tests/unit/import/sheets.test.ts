import { run } from '@main/cli/program';
import { cellsIn } from '@main/import/sheets/rows';
import { LIMITS } from '@shared/limits';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { range, seeded } from '../../support/random';
import { book, cellsOf, changed, rowsOf, sheetOf } from '../../support/sheets';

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
