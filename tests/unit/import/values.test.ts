import { CFB } from '@e965/xlsx';
import { zipSync, unzipSync, strFromU8, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { contents, fixture, messages, read, workbookFile } from '../../support/importing';

const table = (times, supply = '5', corner = '') =>
  `${corner}\t${times.map((_, k) => `Place ${k}`).join('\t')}\tSupply\nYard\t${times.join('\t')}\t${supply}\nDemand\t${times.map(() => 1).join('\t')}`;
const sheet = (time, supply = 5) => ({
  Week: [
    [null, 'Clinic', 'School', 'Supply'],
    ['Yard', time, null, supply],
    ['Demand', 1, 1],
  ],
});

function rezipped({ name, bytes }, part, change) {
  const parts = unzipSync(bytes);
  parts[part] = strToU8(change(strFromU8(parts[part])));
  return { name, bytes: zipSync(parts) };
}

describe('numbers and times', () => {
  test.each([
    [['1,5', '1.200', '1\u00a0200,25', "1'000"], [1.5, 1200, 1200.25, 1000], 'plain'],
    [['1.5', '1,200', '1\u202f200.25', '.5', '1e3'], [1.5, 1200, 1200.25, 0.5, 1000], 'plain'],
    [['1:30', '26:15', '1:30:05', '0', '2:00 h'], [5400, 94500, 5405, 0, 7200], 'clock'],
    [
      ['1h 30m', '90 min', '1,5 год', '1h30', '2 d', '45s', '1 Std. 5 Min.'],
      [5400, 5400, 5400, 5400, 172800, 45, 3900],
      'words',
    ],
    [
      ['1', '', '-', '—', 'x', 'Х', 'M', 'N/A', '∞'],
      [1, null, null, null, null, null, null, null, null],
      'plain',
    ],
  ])('%j', async (cells, time, timeFormat) => {
    const { problem, faults } = await read(table(cells));
    expect([messages(faults), contents(problem).time, problem.settings.timeFormat]).toEqual([
      '',
      time,
      timeFormat,
    ]);
  });

  test.each([
    ['Minutes', ['90', '30'], [90, 30], 'minutes'],
    ['min', ['90', '30'], [90, 30], 'minutes'],
    ['Czas [h]', ['2', '3'], [2, 3], 'hours'],
    ['Time (min)', ['90', '1:00'], [5400, 3600], 'clock'],
    ['Time (mm:ss)', ['1:30', '12:00'], [90, 720], 'clock'],
  ])('the heading %s', async (corner, cells, time, timeFormat) => {
    const { problem } = await read(table(cells, '5', corner));
    expect([contents(problem).time, problem.settings.timeFormat]).toEqual([time, timeFormat]);
  });

  test('times in different units are brought to one', async () => {
    const { problem } = await read([
      'from,to,hours\nA,B,2',
      'supplier,supply,ready (min)\nA,9,30',
      'consumer,demand,due\nB,4,8:00',
    ]);
    expect(contents(problem)).toMatchObject({ time: [7200], ready: [1800], due: [28800] });
  });

  test('a unit after a quantity', async () => {
    const { problem } = await read(table(['1'], '1 500 kg'));
    expect([contents(problem).supply, problem.products[0].unit]).toEqual([[1500], 'kg']);
  });

  test('says how 1,200 was read, and takes the other reading', async () => {
    const { notices } = await read(table(['1'], '1,200'));
    expect(notices).toContainEqual({
      message: expect.stringMatching(/"1,200" was read as 1200/),
      override: 'decimal',
    });
    expect(contents((await read(table(['1'], '1,200'), { decimal: ',' })).problem).supply).toEqual([1.2]);
  });

  test('counts absent routes, and offers to treat a stand-in as one', async () => {
    const text = table(['4', '9999', '-', '9999']);
    const { notices } = await read(text);
    expect(messages(notices)).toMatch(/1 pair of places has no route/);
    expect(notices).toContainEqual(expect.objectContaining({ override: 'absent', offer: '9999' }));
    expect(contents((await read(text, { absent: ['9999'] })).problem).time).toEqual([4, null, null, null]);
  });

  test('points out a misspelt name that has become a place of its own', async () => {
    const { notices } = await read('from,to,time,supply,demand\nLeeds,Depot A,1,9,4\nLeds,Depot B,2,9,4');
    expect(messages(notices)).toMatch(
      /^2 pairs.*\n"Leeds" and "Leds" were read as two suppliers, but look like one, misspelt.$/,
    );
  });

  test('a bare number among durations takes the given unit', async () => {
    expect(contents((await read(table(['1:30', '45']), { timeUnit: 'minutes' })).problem).time).toEqual([
      5400, 2700,
    ]);
  });
});

describe('faults name the cell and the cause', () => {
  const routes = (rows) => [`from,to,time\n${rows}`, 'supplier,supply\nYard,5', 'consumer,demand\nClinic,5'];
  test.each([
    [table(['1', '2', '1:75']), /D2: "1:75" cannot be read/],
    [table(['1', '2', '12/03/2026']), /D2: "12\/03\/2026" cannot be read/],
    [table(['1', '2', '1.2.3']), /D2/],
    [table(['1:30', '45']), /C2: "45" has no unit/],
    [table(['1.5', '2.5', '3,5']), /D2: "3,5" does not fit the table's decimal mark/],
    [table(['1', '−2']), /C2: "−2" is negative/],
    [table(['1'], ''), /C2: the supply of "Yard" is empty/],
    [table(['1'], '-'), /C2: "-" cannot be read/],
    [table(['1'], '2k'), /C2: "2k" cannot be read/],
    [table(['1'], '1234567890.1234567'), /C2: .* too many decimal places/],
    [table(['1'], '9007199254740993'), /C2: .* too large/],
    [',A1,Supply\nYard,1,5 t\nPort,1,500 kg\nDemand,5,', /C3: "500 kg" is in kg; expected t/],
    [',Clinic,clinic ,Supply\nYard,1,2,5\nDemand,1,1,', /C1: "clinic" is a duplicate of the name in B1/],
    [',Clinic,School,Supply\nYard,1,2,5\n,1,2,5\nPort,1,2,5\nDemand,1,1,', /A3: the cell is empty/],
    [',Clinic,School,Supply\nYard,2,5,9,30\nPort,1,2,5\nDemand,1,1,', /E2: this row has more cells/],
    [',Clinic,School,Supply\nYard,2,9,30\nPort,1,2\nDemand,1,1,', /D3: the supply of "Port" is empty/],
    [',Clinic,School,Supply\nYard,2,9,30\nPort,1,2,5\nDemand,1', /C4: the demand of "School" is empty/],
    [',Clinic,School\nYard,2,9\nPort,1,', /no supply was found/],
    [routes('Yard,Clinic,2\nYard,Clinc,3'), /B3: "Clinc" is an unknown consumer/],
    [routes('Yard,Clinic,2\nyard,Clinic,3'), /C3: Time from Yard to Clinic is 3 here .* but 2 in C2/],
    [routes('Yard,Clinic,2\nYard,Clinic,-'), /C3: Time from Yard to Clinic is - here/],
    [routes('Yard,Clinic,2,5'), /D2: this row has more cells/],
    [routes('Yard,Clinic,2\nYard,,3'), /B3: the cell is empty/],
    [
      ['from,to,time\nYard,Clinic,2', 'supplier,supply\nYard,5\nYard,5', 'consumer,demand\nClinic,5'],
      /A3: "Yard" is a duplicate/,
    ],
    ['from,to,time,cost,supply,demand\nA,B,1,2,5,5\nA,C,1,,5,5', /D3: A to C has no cost/],
    ['from,to,time,min,supply,demand\nA,B,1,9,5,9', /E2: A has 9 committed \(min\), but its supply is 5/],
    [',Clinic,School,Supply\nYard,2,9,30\nPort,#N/A,#N/A,#N/A\nDemand,1,1,', /B3: "#N\/A" cannot be read/],
    [
      ',Clinic,School,Supply\nYard,2,9,30\nPort,,,\nMill,1,1,1\nDemand,1,1,',
      /D3: the supply of "Port" is empty/,
    ],
    [',Clinic,School,Supply\nYard,2,,30\nDemand,1,,', /C3: the demand of "School" is empty/],
    [',Clinic (min),School (h),Supply\nYard,2,9,30\nDemand,1,1,', /different units: minutes and hours/],
    [',1,2,3,4\n1,5,6,7,8\n2,5,6,7,8\n3,5,6,7,8', /no supply was found/],
    [table(['1'], '12l'), /C2: "12l" cannot be read/],
    ['from,to,hours,minutes,supply,demand\nA,B,1,30,5,5', /both hold times/],
    [routes('Yard,Clinic,2\nYard,School,2\n,Pier,3'), /A4: the cell is empty/],
    [
      ['from,to,time\nYard,Clinic,2', 'supplier,supply\nYard,5\nPort,', 'consumer,demand\nClinic,5'],
      /B3: the supply of "Port" is empty/,
    ],
    ['Dear all,\nno table today.', /No table of travel times.*For a road map, give two lists/],
  ])('%j', async (files, expected) => expect(messages((await read(files)).faults)).toMatch(expected));
});

describe.each(['xlsx', 'xls', 'ods'])('%s', (bookType) => {
  const book = (time, adjust) => workbookFile(sheet(time), { bookType, adjust });

  test.each(['[h]:mm', 'h:mm:ss'])('a duration past 24 hours as %s, to the second', async (z) => {
    expect(contents((await read(book({ t: 'n', v: 1.0937500001, z }))).problem).time).toEqual([94500, null]);
  });

  test('a date is no time', async () => {
    expect(messages((await read(book({ t: 'n', v: 46000, z: 'yyyy-mm-dd' }))).faults)).toMatch(
      /"Week", cell B2: .* is a date/,
    );
  });

  test('a file cut short is refused', async () => {
    const { name, bytes } = fixture(`import/read/durations.${bookType}`);
    await expect(read({ name, bytes: bytes.subarray(0, bytes.length >> 1) })).rejects.toThrow(/cut short/);
  });
});

describe('workbooks', () => {
  test('the 1904 date system changes no duration', async () => {
    const adjust = (workbook) => (workbook.Workbook = { WBProps: { date1904: true } });
    expect(
      contents((await read(workbookFile(sheet({ t: 'n', v: 0.0625, z: 'h:mm' }), { adjust }))).problem).time,
    ).toEqual([5400, null]);
  });

  test("a formula's noise is dropped, and its error is reported", async () => {
    expect(contents((await read(workbookFile(sheet(1, 0.1 + 0.2)))).problem).supply).toEqual([0.3]);
    expect(messages((await read(workbookFile(sheet({ t: 'e', v: 42 })))).faults)).toMatch(
      /B2: "#N\/A" is a formula error/,
    );
  });

  test.each([
    '<c r="B2"><f>1+1</f></c>',
    '<c r="B2"><f>1+1</f><v></v></c>',
    '<c r="B2" t="n"><f>1+1</f><v/></c>',
    '<c r="B2" t="str"><f>1+1</f></c>',
  ])('an uncalculated formula is neither 0 nor empty: %s', async (xml) => {
    const file = rezipped(workbookFile(sheet(7)), 'xl/worksheets/sheet1.xml', (text) =>
      text.replace(/<c r="B2".*?<\/c>/, xml),
    );
    expect(messages((await read(file)).faults)).toMatch(/B2: .* no stored value/);
  });

  const odsWith = (xml) =>
    rezipped(workbookFile(sheet(7), { bookType: 'ods' }), 'content.xml', (text) =>
      text.replace(/<table:table-cell[^>]*office:value="7".*?<\/table:table-cell>/, xml),
    );

  test('ODS cells with no text', async () => {
    expect(
      contents(
        (await read(odsWith('<table:table-cell office:value-type="float" office:value="8"/>'))).problem,
      ).time,
    ).toEqual([8, null]);
    expect(messages((await read(odsWith('<table:table-cell table:formula="of:=1+1"/>'))).faults)).toMatch(
      /B2: .* no stored value/,
    );
  });

  test('hidden rows are read, with notice', async () => {
    const xlsx = workbookFile(sheet(7), {
      adjust: ({ Sheets }) => (Sheets.Week['!rows'] = [{}, { hidden: true }]),
    });
    let row = 0;
    const ods = rezipped(workbookFile(sheet(7), { bookType: 'ods' }), 'content.xml', (text) =>
      text.replace(/<table:table-row/g, (tag) => (row++ === 1 ? `${tag} table:visibility="collapse"` : tag)),
    );
    for (const file of [xlsx, ods]) expect(messages((await read(file)).notices)).toMatch(/row 2 is hidden/);
  });

  test('a time merged over two cells is the time of both', async () => {
    const adjust = ({ Sheets }) => (Sheets.Week['!merges'] = [{ s: { r: 1, c: 1 }, e: { r: 1, c: 2 } }]);
    expect(contents((await read(workbookFile(sheet(7), { adjust }))).problem).time).toEqual([7, 7]);
  });

  test('a name keeps the zeros that its format shows', async () => {
    const rows = sheet(7);
    rows.Week[1][0] = { t: 'n', v: 7, z: '000' };
    expect(contents((await read(workbookFile(rows))).problem).suppliers).toEqual(['007']);
  });

  test('a workbook with a password is refused', async () => {
    const container = CFB.utils.cfb_new();
    for (const stream of ['EncryptionInfo', 'EncryptedPackage'])
      CFB.utils.cfb_add(container, stream, Buffer.alloc(64));
    const ods = rezipped(
      workbookFile(sheet(7), { bookType: 'ods' }),
      'META-INF/manifest.xml',
      (text) => `${text}<manifest:encryption-data/>`,
    );
    for (const file of [{ name: 'a.xlsx', bytes: CFB.write(container, { type: 'buffer' }) }, ods])
      await expect(read(file)).rejects.toThrow(/protected by a password/);
  });

  test('a workbook that says it unpacks to too much is refused', async () => {
    const bytes = Buffer.from(workbookFile(sheet(7)).bytes);
    bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02') + 24);
    await expect(read({ name: 'big.xlsx', bytes })).rejects.toThrow(/unpacks to over 400 MB/);
  });
});

test.each([
  ['', /empty/],
  [' \n,,\n', /empty/],
  ['\x00\x01\x02\x03\x07', /binary/],
  ['%PDF-1.7', /PDF/],
  [',"Clinic,Supply\nYard,1,2', /quoted cell in row 1 is never closed/],
  [`from,to,time\n${Array.from({ length: 20_001 }, (_, k) => `A,P${k},1`).join('\n')}`, /limit is 20,000/],
  [
    `from,to,time\n${Array.from({ length: 4000 }, (_, k) => `A${k},P${k},1`).join('\n')}`,
    /limit is 10,000,000/,
  ],
])('refusal %#', (text, expected) => expect(read(text)).rejects.toThrow(expected));
