/**
 * Reads the format that textbook programs take, where the matrix has a preamble: perhaps a line with its size,
 * and the supplies and the demands on two lines of their own.
 *
 *     2 3
 *     30 20
 *     10 25 15
 *     4 6 9
 *     5 3 7
 */
import { sideOf, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { kindOf } from '../../sheets/cell-kind';
import { cellAt } from '../../sheets/sheet';
import { trimmed } from '../blocks/cells';
import { headingOf, quantityIn } from '../headings';
import { numberIn } from '../numbers';
import { fieldsIn, rangeOf, type Block, type Forced, type Matrix, type Interpretation } from '../table';
import { matricesIn } from './matrix';

/** Besides a row for each place, the block has the two lines of quantities, and perhaps a title and a header. */
const OTHER_ROWS = { fewest: 2, most: 4 };

/** Only this many lines at the top can have been shifted to the right (see `startsAt`). */
const MOVED_LINES = 3;

/** A row of numbers with no gap, perhaps after a label. */
interface NumberLine {
  readonly row: number;
  readonly columns: readonly number[];
  readonly side?: Side;
}

export const interpretationsWithPreamble = (block: Block, forced: Forced): Interpretation[] =>
  withSizeLine(block, forced).map((interpretation) => interpretation.map((table) => ({ ...table, block })));

function withSizeLine(block: Block, forced: Forced): Matrix[][] {
  const [first, second] = block.rows.slice(0, 2).map((row) => numberLine(block, row, forced));
  // The height and the width stand on one line, or on a line each.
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

/**
 * Whether the line starts at the column. Space-separated text cannot show an empty corner, so the first stage
 * shifts a short first line one column to the right, which is allowed for here.
 */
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

/** Looks for two lines of quantities above or below the matrix, with a number for each of its rows and columns. */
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

/** Where no label marks the two lines, the matrix must have every cell filled, as a program would write it. */
const isFull = ({ sheet, down, across }: Matrix): boolean =>
  [down, across].every(({ places }) => places.length > 1) &&
  down.places.every((row) => across.places.every((column) => cellAt(sheet, row, column) !== ''));

/** The matrix, followed by each line of quantities as a table of its own. Empty if the lengths do not fit. */
function withLines(matrix: Matrix, lines: readonly NumberLine[], forced: Forced): Matrix[][] {
  const usual = forced.rowSide ?? matrix.rowSide ?? 'suppliers';
  // The first line is the supplies unless a label says otherwise, which matters when both lines fit the rows.
  const isReversed = lines[0].side === 'consumers' || lines[1].side === 'suppliers';
  const [first, second] = isReversed ? [...lines].reverse() : lines;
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
