import { cellsIn } from '@main/import/sheets/rows';
import { unzipSync, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { describe, expect, test } from 'vitest';
import { workbookFile } from '../../support/importing';
import { book, changed, rowsOf, sheetOf, WEEK } from '../../support/sheets';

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
