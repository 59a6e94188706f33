/**
 * The styles and building blocks that all PDFs share. They are black and grey, because most yards have no
 * colour printer.
 */
import type { PageOptions } from '@shared/export-options';
import type { Content, ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { roughWidth } from './rough-width';

export const MARGIN = 42;
export const GREY = '#555555';
export const RULE = '#b5b5b5';
export const SHADE = '#e6e6e6';
export const CELL_PADDING = 4;
export const SLOWEST_MARK = '◆';

const PAPER_POINTS = { a4: [595.28, 841.89], letter: [612, 792] };

export const contentWidth = ({ paper, orientation }: PageOptions): number =>
  PAPER_POINTS[paper][orientation === 'portrait' ? 0 : 1] - 2 * MARGIN;

/**
 * Whether a text surely fits on one line. Such a text is typeset as one piece, which is several times quicker
 * than word by word. Hardly any letter is wider than the font size.
 */
export const fitsLine = (text: string, fontSize: number, width: number): boolean =>
  text.length * fontSize <= width && !/[^\S ]/.test(text);

/** The largest font size that any table uses. */
const TABLE_FONT_SIZE = 10.5;
/** The content width of the narrowest page, which is portrait A4. */
export const LEAST_WIDTH = PAPER_POINTS.a4[0] - 2 * MARGIN;

export interface PdfColumn {
  readonly title: string;
  /** Columns without a width share the remaining space. A fixed width also makes an overlong word break. */
  readonly width?: number;
  readonly right?: boolean;
}

const alignmentOf = ({ right }: PdfColumn): 'left' | 'right' => (right ? 'right' : 'left');

export function ruledLayout(padding: number): CustomTableLayout {
  return {
    hLineWidth: (line, { table }) => (line === 0 ? 0 : line === table.headerRows ? 0.9 : 0.4),
    hLineColor: (line, { table }) => (line === table.headerRows ? 'black' : RULE),
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
    paddingTop: () => padding,
    paddingBottom: () => padding,
  };
}

export type Row = readonly (string | Content)[];

interface TableStyle {
  /** Content above the column titles, which is repeated with them on every page. */
  readonly caption?: Content;
  readonly padding?: number;
  readonly boldLastRow?: boolean;
  /** Keeps all the rows on one page. Only for a table that surely fits the shortest page. */
  readonly isWhole?: boolean;
}

/** Empty content that costs nothing. An empty text would be measured and drawn like any other text. */
export const nothing = (): Content => ({ stack: [] });

const TITLE_SIZE = 8;
/** A cache of each title's widest word, because the same few titles head thousands of tables. */
const widestWords = new Map<string, number>();

function widestWordOf(title: string): number {
  const width =
    widestWords.get(title) ?? Math.max(...title.split(/\s/).map((word) => roughWidth(word, TITLE_SIZE)));
  widestWords.set(title, width);
  return width;
}

export function table(
  width: number,
  columns: readonly PdfColumn[],
  rows: readonly Row[],
  style: TableStyle = {},
): ContentTable {
  const setWidths = columns.map(
    (column) => column.width && Math.max(column.width, widestWordOf(column.title)),
  );
  const flexible = setWidths.filter((each) => each === undefined).length;
  const spare = setWidths.reduce<number>((left, each = 0) => left - each - 2 * CELL_PADDING, width);
  const widths = setWidths.map((each) => each ?? spare / flexible);
  const cells = (row: Row, bold: boolean): TableCell[] =>
    row.map((cell, k) => {
      if (typeof cell !== 'string') return cell;
      if (cell === '') return nothing();
      return {
        text: cell,
        alignment: alignmentOf(columns[k]),
        noWrap: fitsLine(cell, TABLE_FONT_SIZE, widths[k]),
        bold,
      };
    });
  const caption: TableCell[][] = style.caption
    ? [
        [
          { stack: [style.caption], colSpan: columns.length, border: [false, false, false, false] },
          ...columns.slice(1).map(() => ({})),
        ],
      ]
    : [];
  const titles = columns.map((column, k): TableCell => ({
    text: column.title,
    alignment: alignmentOf(column),
    noWrap: fitsLine(column.title, TITLE_SIZE, widths[k]),
    color: GREY,
    fontSize: TITLE_SIZE,
    border: [false, false, false, true],
  }));
  return {
    layout: ruledLayout(style.padding ?? 2.5),
    table: {
      headerRows: caption.length + 1,
      keepWithHeaderRows: style.isWhole ? rows.length : 1,
      dontBreakRows: true,
      widths,
      body: [
        ...caption,
        titles,
        ...rows.map((row, k) => cells(row, Boolean(style.boldLastRow) && k === rows.length - 1)),
      ],
    },
  };
}

/** A section's heading. Use it as a table's caption, so that it is never left alone at the foot of a page. */
export const sectionTitle = (text: string, size = 12): Content => ({
  text,
  bold: true,
  fontSize: size,
  margin: [-CELL_PADDING, size, 0, 0],
});

/**
 * Longer texts are cut short, because a cell taller than a page cannot be kept whole. No real name or address
 * is this long.
 */
export const LONGEST_TEXT = 400;

export const printable = (name: string): string =>
  name.length > LONGEST_TEXT ? `${name.slice(0, LONGEST_TEXT)}…` : name;

/** A small grey line under a name. Empty if there is no text. */
export const aside = (text: string): Content[] =>
  text ? [{ text: printable(text), color: GREY, fontSize: 8.5, margin: [0, 1.5, 0, 0] }] : [];

export const tickBox = (): Content => ({
  canvas: [{ type: 'rect', x: 14, y: 0, w: 12, h: 12, lineWidth: 0.8, lineColor: 'black' }],
});

export const lineToSign = (width: number): Content => ({
  canvas: [{ type: 'line', x1: 4, x2: width, y1: 22, y2: 22, lineWidth: 0.6 }],
});

/** The longest note that is printed in bold. A longer bold note would draw the eye from the answer. */
const LONGEST_BOLD = 95;

/** Prints the report's note, which says that the values are not times, or how the times were estimated. */
export const noteLine = (note: string | null): Content[] =>
  note
    ? [
        {
          text: printable(note),
          bold: note.length <= LONGEST_BOLD,
          fontSize: note.length <= LONGEST_BOLD ? 10.5 : 9,
          margin: [0, 2, 0, 4],
        },
      ]
    : [];

export function masthead(title: string, corner: string, width: number): Content {
  return {
    columns: [
      { text: printable(title), bold: true, fontSize: 15, width: width - 150 },
      { text: corner, color: GREY, alignment: 'right', margin: [0, 5, 0, 0] },
    ],
    margin: [0, 0, 0, 10],
  };
}

export const smallPrint = (lines: readonly string[]): Content[] =>
  lines.map((line) => ({ text: printable(line), fontSize: 8.5, margin: [0, 0, 0, 2] }));
