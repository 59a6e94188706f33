/** Reads the layouts that programs take: a line with the table's size, and the quantities on two lines of their own. */
import { sideOf, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { kindOf } from '../../sheets/cell-kind';
import { cellAt } from '../../sheets/sheet';
import { trimmed } from '../blocks/cells';
import { headingOf, quantityIn } from '../headings';
import { numberIn } from '../numbers';
import { fieldsIn, rangeOf, type Block, type Forced, type Matrix, type Way } from '../table';
import { matricesIn } from './matrix';

/** Besides its places' rows, such a block has its two lines, and perhaps a title and a heading. */
const OTHER_ROWS = { fewest: 2, most: 4 };

/** The first line of more than one number is among so many. */
const MOVED_LINES = 3;

/** A row of numbers with no gap, perhaps after a label. */
interface NumberLine {
  readonly row: number;
  readonly columns: readonly number[];
  readonly side?: Side;
}

export const waysWithPreamble = (block: Block, forced: Forced): Way[] =>
  withSizeLine(block, forced).map((way) => way.map((table) => ({ ...table, block })));

function withSizeLine(block: Block, forced: Forced): Matrix[][] {
  const [first, second] = block.rows.slice(0, 2).map((row) => numberLine(block, row, forced));
  // The two numbers stand on one line, or on a line each.
  const size = (first?.columns.length === 1 ? [first, second] : [first]).flatMap((line) =>
    line && startsAt(block, line, block.columns[0]) ? [line] : [],
  );
  const stated = size.flatMap(({ row, columns }) =>
    columns.map((column) => numberIn(cellAt(block.sheet, row, column))),
  );
  if (stated.length !== 2) return withQuantityLines(block, forced);
  const rest = trimmed({ ...block, rows: block.rows.slice(size.length) });
  const sized = [...withQuantityLines(rest, forced), ...matricesIn(rest, forced).map((matrix) => [matrix])]
    .filter(
      ([{ down, across }]) =>
        String([down.places.length, across.places.length].sort()) === String([...stated].sort()),
    )
    .map(([main, ...lines]) => [
      {
        ...main,
        understood: { ...main.understood, rows: [...main.understood.rows, ...size.map(({ row }) => row)] },
      },
      ...lines,
    ]);
  return [...sized, ...withQuantityLines(block, forced)];
}

/** Text with spaces cannot show an empty corner, so a short first line has been moved over to make one. */
const startsAt = ({ sheet, rows }: Block, { row, columns: [first] }: NumberLine, column: number): boolean =>
  first === column ||
  (sheet.text?.separator === 'spaces' && rows.indexOf(row) < MOVED_LINES && first === column + 1);

function numberLine({ sheet, columns }: Block, row: number, forced: Forced): NumberLine | null {
  const filled = columns.filter((column) => cellAt(sheet, row, column) !== '');
  const label = quantityIn(headingOf(cellAt(sheet, row, filled[0])).label);
  const numbers = label ? filled.slice(1) : filled;
  const isUnbroken = numbers.every(
    (column, at) => column === numbers[0] + at && kindOf(cellAt(sheet, row, column)) === 'value',
  );
  const field = forced.rows.get(row) ?? label;
  if (numbers.length === 0 || !isUnbroken || (field && field !== 'supply' && field !== 'demand')) return null;
  return { row, columns: numbers, side: field && sideOf(field) };
}

/** The two lines stand above the table or below it, and are as long as its sides. */
function withQuantityLines(block: Block, forced: Forced): Matrix[][] {
  const { rows } = block;
  if (rows.length <= OTHER_ROWS.fewest) return [];
  return [rows.slice(0, 2), rows.slice(-2)].flatMap((pair) => {
    const lines = pair.flatMap((row) => numberLine(block, row, forced) ?? []);
    const fitsHeight = ({ columns }: NumberLine): boolean =>
      rows.length - columns.length >= OTHER_ROWS.fewest && rows.length - columns.length <= OTHER_ROWS.most;
    if (lines.length < 2 || !startsAt(block, lines[0], lines[1].columns[0]) || !lines.some(fitsHeight))
      return [];
    const body = trimmed({ ...block, rows: rows.filter((row) => !pair.includes(row)) });
    return matricesIn(body, forced)
      .filter((matrix) => !fieldsIn(matrix).some((field) => field === 'supply' || field === 'demand'))
      .filter((matrix) => lines.some(({ side }) => side) || isFull(matrix))
      .flatMap((matrix) => withLines(matrix, lines, forced));
  });
}

/** With no label to go by, only a table as a program writes it will do. */
const isFull = ({ sheet, down, across }: Matrix): boolean =>
  [down, across].every(({ places }) => places.length > 1) &&
  down.places.every((row) => across.places.every((column) => cellAt(sheet, row, column) !== ''));

function withLines(matrix: Matrix, lines: readonly NumberLine[], forced: Forced): Matrix[][] {
  const usual = forced.rowSide ?? matrix.rowSide ?? 'suppliers';
  // Where either line fits the rows, the supplies are the first unless a label says otherwise.
  const [first, second] =
    lines[0].side === 'consumers' || lines[1].side === 'suppliers' ? [lines[1], lines[0]] : lines;
  const orders =
    usual === 'suppliers'
      ? [
          [first, second],
          [second, first],
        ]
      : [
          [second, first],
          [first, second],
        ];
  const order = orders.find(
    ([down, across]) =>
      down.columns.length === matrix.down.places.length &&
      across.columns.length === matrix.across.places.length,
  );
  if (!order) return [];
  const [down, across] = order;
  const labelled = down.side ?? (across.side && otherSide(across.side));
  const rowSide = labelled ?? usual;
  const asTable = ({ row, columns, side }: NumberLine, of: Side): Matrix => {
    const basis = forced.rows.has(row) ? 'chosen' : side ? 'label' : 'position';
    const heading = headingOf(cellAt(matrix.sheet, row, columns[0] - 1));
    return {
      ...matrix,
      range: rangeOf({ rows: [row], columns }),
      layer: null,
      rowSide: otherSide(of),
      down: { places: [], about: {} },
      across: { places: columns, about: { quantity: { position: row, heading, basis } } },
      faults: [],
    };
  };
  return [
    [
      { ...matrix, rowSide: labelled ?? matrix.rowSide },
      asTable(down, rowSide),
      asTable(across, otherSide(rowSide)),
    ],
  ];
}
