/** Number formats that the workbook reader would drop, leaving a time to be read as a fraction of a day. */
import { SSF } from '@e965/xlsx';
import { sequence } from '@shared/arrays';

/**
 * The East Asian and Thai formats that a file names by number alone (ECMA-376, part 1, 18.8.30), each listed under
 * a Western format of the same meaning.
 */
const BUILT_IN = Object.entries({
  'yyyy-mm-dd': [...sequence(27, 31), 36, ...sequence(50, 54), 57, 58, ...sequence(71, 74), 77, 81],
  'h:mm': [32, 75],
  'h:mm:ss': [33, 76],
  // In Japanese and Korean files these ids are dates, which are recognised by their large values.
  'h:mm AM/PM': [34, 35, 55, 56],
  '0%': [67, 68],
  'mm:ss': [78, 80],
  '[h]:mm:ss': [79],
}).flatMap(([code, ids]) => ids.map((id) => ({ id, code })));

/** Adds the formats to the library's own table, which its XLS reader starts from. */
export function loadBuiltInFormats(): void {
  for (const { id, code } of BUILT_IN) SSF.load(code, id);
}

/** Rewrites an XML part of an XLSX or ODS file so that the reader keeps its formats. */
export function withLostFormats(part: string, xml: string): string {
  if (part === 'content.xml') return withPositiveSections(withColumnStyles(xml));
  return part === 'styles.xml' ? withPositiveSections(xml) : withBuiltInFormats(xml);
}

export const mayLoseFormats = (part: string): boolean => /^content\.xml$|(?:^|\/)styles\.xml$/i.test(part);

/** The built-in formats go first, so that a file's own format with the same number replaces the built-in one. */
function withBuiltInFormats(xml: string): string {
  const formats = BUILT_IN.map(({ id, code }) => `<numFmt numFmtId="${id}" formatCode="${code}"/>`).join('');
  const list = /<(?:\w+:)?numFmts(?:\s[^<>/]*)?>/;
  return list.test(xml)
    ? xml.replace(list, `$&${formats}`)
    : xml.replace(/<(?:\w+:)?styleSheet\b[^<>]*>/, `$&<numFmts>${formats}</numFmts>`);
}

/** The ODS reader follows a style's link for "zero or more", but not the one for "more than zero". */
const withPositiveSections = (xml: string): string =>
  xml.replace(/condition="value\(\)(?:&gt;|>)0"/g, 'condition="value()&gt;=0"');

/** An ODS cell with no style of its own has its column's, which the reader does not look up. */
function withColumnStyles(xml: string): string {
  if (!/default-cell-style-name="(?!Default")/.test(xml)) return xml;
  let columns: { end: number; style?: string }[] = [];
  let column = 0;
  let columnGroup = 0;
  return xml.replace(
    /<table:(table|table-column|table-row|table-cell|covered-table-cell)(\s[^<>]*)?>/g,
    (tag, name: string, attributes: string = '') => {
      const repeats = Number(/columns-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
      if (name === 'table') columns = [];
      else if (name === 'table-row') {
        column = 0;
        columnGroup = 0;
      } else if (name === 'table-column') {
        const style = /default-cell-style-name="([^"]+)"/.exec(attributes)?.[1];
        columns.push({ end: (columns.at(-1)?.end ?? 0) + repeats, style });
      } else {
        while (columnGroup < columns.length && columns[columnGroup].end <= column) columnGroup++;
        column += repeats;
        const style = columns.at(columnGroup)?.style;
        if (style && attributes.includes('office:value-type=') && !attributes.includes('table:style-name='))
          return `<table:${name} table:style-name="${style}"${attributes}>`;
      }
      return tag;
    },
  );
}
