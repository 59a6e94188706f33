import { CFB } from '@e965/xlsx';
import { formattedNumber } from '@main/import/sheets/workbook/number-format';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { contents, messages, read, workbookFile } from '../../support/importing';

const as = (v, z) => ({ t: 'n', v, z });
const week = ({ corner = 'Time', name = 'Yard', time = 2, supply = 5, demand = 1, ready }) => ({
  Week: [
    [corner, 'Clinic', 'School', 'Supply', ...(ready ? ['Ready'] : [])],
    [name, time, time, supply, ready],
    ['Demand', demand, demand],
  ],
});

async function outcome(file) {
  const { problem, faults, notices } = await read(file);
  return {
    ...contents(problem),
    ...problem.settings,
    quantityUnit: problem.products[0].unit,
    faults: messages(faults),
    notices: messages(notices),
  };
}

function withPart({ name, bytes }, part, change) {
  const parts = unzipSync(bytes);
  return { name, bytes: zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) }) };
}

test.each([
  ['0.0" h"_)', 2, 'h'],
  ['0\\ \\k\\g', 2, 'kg'],
  ['0 kg', 2, 'kg'],
  ['General" min"', 2, 'min'],
  ['[Blue]#,##0.0\\ "t";[Red]\\-0;"-";@', 2, 't'],
  ['#,##0.00\\ [$€-407]', 2, '€'],
  ['[$USD]\\ 0.00', 2, 'USD'],
  ['_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', 2, '$'],
  ['0.00" zł/km"', 2, 'zł'],
  ['0.0%', 2, '%'],
  ['[<10]0" h";0" min"', 2, 'h'],
  ['[<10]0" h";0" min"', 10, 'min'],
  ['[>=1000]0.0,"t";0" kg"', 2000, 'kg'],
  ['0" a;b"', 2, undefined],
  ['"D"0', 2, undefined],
  ['0.0,,"M"', 2, undefined],
  ['0_m', 2, undefined],
  ['0.00E+00', 2, undefined],
  ['[$-409]0.0', 2, undefined],
])('%s gives %d the unit %s', (format, value, unit) =>
  expect(formattedNumber(value, format)).toEqual(unit ? { kind: 'formatted', value, unit } : value),
);

test.each([
  ['h"h" mm"m"', 0.0625],
  ['h.mm', 0.0625],
  ['h:mm:00', 0.0625],
  ['[mm]" min"', 0.0625],
  ['[Red][h]:mm:ss.0;@', 0.0625],
  ['[<0.04]m" min";h:mm', 0.0625],
  ['0\\:00', 130],
])('%s shows %d as an hour and a half', (format, value) =>
  expect({ ...formattedNumber(value, format), face: undefined }).toEqual({ kind: 'duration', seconds: 5400 }),
);

describe.each(['xlsx', 'xls', 'ods'])('%s', (bookType) => {
  const of = (cells) => outcome(workbookFile(week(cells), { bookType }));

  test('a time unit', async () =>
    expect(await of({ time: as(1.5, '0.0" h"') })).toMatchObject({ time: [5400, 5400], faults: '' }));

  test('a quantity unit', async () => {
    expect(await of({ supply: as(5, '0" t"') })).toMatchObject({ supply: [5], quantityUnit: 't' });
    expect((await of({ supply: as(5, '0" t"'), demand: as(900, '0" кг"') })).faults).toMatch(
      /in кг; expected t/,
    );
  });

  test('an unknown word is a unit too, and a label is none', async () => {
    expect((await of({ supply: as(5, '0" t"'), demand: as(9, '0" oz"') })).faults).toMatch(
      /in oz; expected t/,
    );
    expect((await of({ supply: as(5, '0" t"'), demand: as(1, '0" needed"') })).faults).toBe('');
  });

  test('a percentage', async () =>
    expect((await of({ demand: as(0.5, '0%') })).faults).toMatch(/B3: .* is a percentage/));

  test('"m" may be metres', async () =>
    expect((await of({ corner: null, time: as(90, '0" m"') })).notices).toMatch(/"90 m" .* may be metres/));

  test('a name stays its number', async () =>
    expect(await of({ name: as(7, '0" h"') })).toMatchObject({ suppliers: ['7'], faults: '' }));

  test('a ready time on a clock face', async () => {
    const time = as(0.0625, 'h:mm AM/PM');
    const { ready, faults } = await of({ time, ready: time });
    expect([ready, faults]).toEqual([undefined, '']);
    // A spreadsheet gives h:mm to a typed 08:30.
    for (const format of ['hh:mm', 'h:mm'])
      expect((await of({ time, ready: as(0.25, format) })).notices).toMatch(/E2: .* after the start/);
    expect(await of({ time, ready: as(0.25, '[h]:mm') })).toMatchObject({ ready: [21600], notices: '' });
  });
});

describe('formats that a file names by number alone', () => {
  const SCIENTIFIC = 48;
  const book = (value, bookType) => workbookFile(week({ time: as(value, '##0.0E+0') }), { bookType });
  const xlsx = (id, value) =>
    withPart(book(value, 'xlsx'), 'xl/styles.xml', (xml) =>
      xml.replace(/<numFmts.*<\/numFmts>/s, '').replace(`numFmtId="${SCIENTIFIC}"`, `numFmtId="${id}"`),
    );
  function xls(id, value) {
    const container = CFB.read(book(value, 'xls').bytes, { type: 'buffer' });
    const stream = CFB.find(container, 'Workbook');
    stream.content = Buffer.from(stream.content);
    const styleRecord = Buffer.from([0xe0, 0, 20, 0, 0, 0, SCIENTIFIC, 0]);
    stream.content[stream.content.indexOf(styleRecord) + 6] = id;
    return { name: 'book.xls', bytes: CFB.write(container, { type: 'buffer' }) };
  }

  test.each([xlsx, xls])('%o', async (file) => {
    for (const id of [32, 33, 34]) expect((await outcome(file(id, 0.0625))).time).toEqual([5400, 5400]);
    for (const id of [31, 34]) expect((await outcome(file(id, 46000))).faults).toMatch(/is a date/);
  });
});

describe('ODS styles', () => {
  const changed = (change) =>
    outcome(
      withPart(workbookFile(week({ supply: as(5, '0" t"') }), { bookType: 'ods' }), 'content.xml', change),
    );

  test("a cell with no style has its column's", async () => {
    const { quantityUnit, faults } = await changed((xml) => {
      const [attribute, style] =
        / table:style-name="(ce\d+)"(?=[^<>]*value="5")|(?<=value="5"[^<>]*) table:style-name="(ce\d+)"/
          .exec(xml)
          .filter(Boolean);
      const columns = `<table:table-column table:number-columns-repeated="3"/><table:table-column table:default-cell-style-name="${style}"/>`;
      return xml.replace(attribute, '').replace('<table:table-row', `${columns}$&`);
    });
    expect([quantityUnit, faults]).toEqual(['t', '']);
  });

  test('the section for positive numbers is a style of its own', async () => {
    const { quantityUnit } = await changed((xml) =>
      xml.replace(
        /<number:number-style style:name="(\w+)"(?:(?!<number:number-style).)*?> t<.*?<\/number:number-style>/s,
        (style, name) =>
          `${style.replace(name, 'Positive')}<number:number-style style:name="${name}"><number:text>-</number:text>` +
          '<style:map style:condition="value()&gt;0" style:apply-style-name="Positive"/></number:number-style>',
      ),
    );
    expect(quantityUnit).toBe('t');
  });
});
