/** Reads a block as a matrix: places down and across, with a value for each route where they meet. */
import { sampleOf } from '@shared/arrays';
import type { ImportFault } from '@shared/import/overrides';
import { isLayer, sideOf, type Side } from '@shared/problem/fields';
import { otherSide, type TimeUnit } from '@shared/problem/problem';
import { listed, say } from '@shared/messages/say';
import { tally } from '../../sheets/cell-kind';
import { rangeLocation } from '../../sheets/sheet';
import { captionsAbove } from '../blocks/cells';
import { quantityHintedBy } from '../headings';
import {
  hasNames,
  overflowsIn,
  rangeOf,
  type MatrixSide,
  type Block,
  type Forced,
  type Line,
  type Matrix,
} from '../table';
import { takeAsides } from './asides';
import type { MatrixAxis } from './axis';
import { possibleEdges, type Edges } from './edges';
import { frameOf, type MatrixFrame } from './frame';
import { meaningOf, sideByHeadings, takeUnits } from './meaning';

const SAMPLED_ROWS = 4;

/** A frame whose labelled lines have been given their roles. */
interface Sorted extends MatrixFrame {
  readonly whole: Block;
  readonly forced: Forced;
  readonly units: readonly TimeUnit[];
}

export const isGuessed = (line: Line | undefined): boolean =>
  line?.basis === 'position' || line?.basis === 'hint';

export const guessesQuantities = ({ down, across }: Matrix): boolean =>
  isGuessed(down.about.quantity) || isGuessed(across.about.quantity);

/** One matrix if the labels settle everything, and otherwise one for each possible meaning of the edges. */
export function matricesIn(block: Block, forced: Forced): Matrix[] {
  const sorted = sortLines(block, forced, false);
  if (!sorted) return [];
  const matrices = possibleEdges(sorted.rows, sorted.columns).flatMap(
    (edges) => toMatrix(sorted, edges) ?? [],
  );
  if (sorted.rows.about.name && sorted.columns.about.name) return matrices;
  const numbered = sortLines(block, forced, true);
  const named =
    numbered &&
    toMatrix(numbered, { row: numbered.rows.about.quantity, column: numbered.columns.about.quantity });
  return named && hasNames(named) ? [...matrices, { ...named, assumesNames: true }] : matrices;
}

function sortLines(whole: Block, forced: Forced, numbersAreNames: boolean): Sorted | null {
  const frame = frameOf(whole, forced, numbersAreNames);
  if (!frame) return null;
  const { rows, columns } = frame;
  const both = [
    [rows, columns],
    [columns, rows],
  ] as const;
  for (const [axis, other] of both) axis.takeQuantity(other);
  for (const [axis, other] of both) axis.takeOptional(other);
  const units = takeUnits(rows, columns);
  for (const [axis, other] of both) takeAsides(axis, other);
  for (const [axis, other] of both)
    axis.understood.push(
      ...axis.totals.filter(
        (total) => axis.addsUp(total, other) || tally(axis.along(total, other.places)).value === 0,
      ),
    );
  return { ...frame, whole, forced, units };
}

function toMatrix(sorted: Sorted, { row, column }: Edges): Matrix | null {
  const { whole, block, forced, rows, columns, corner, units } = sorted;
  const sideAlong = (
    axis: MatrixAxis,
    own: Line | undefined,
    other: MatrixAxis,
    quantity: Line | undefined,
  ): MatrixSide => ({
    places: axis.places.filter((line) => line > axis.namesEnd && line !== own?.position),
    about: { ...other.about, ...(quantity && { quantity }) },
  });
  const down = sideAlong(rows, row, columns, column);
  const across = sideAlong(columns, column, rows, row);

  // A row of names over a row of quantities is a list on its side, and is kept as a matrix with no routes.
  const isListAcross = down.places.length === 0 && rows.about.name && rows.about.quantity;
  const hasRoutes = down.places.some(
    (line) => (row && column) || tally(rows.along(line, across.places)).value > 0,
  );
  if (across.places.length === 0 || !(isListAcross || hasRoutes)) return null;

  const { sheet } = block;
  const captions = captionsAbove(whole, rows.about.name?.position ?? block.rows[0]);
  const cells = sampleOf(down.places, SAMPLED_ROWS).flatMap((line) => rows.along(line, across.places));
  const { subject, heading } = meaningOf({ sheet, corner, captions, timeUnit: units.at(0), cells });
  const chosen = forced.layer ?? [...forced.columns.values(), ...forced.rows.values()].find(isLayer);
  const inRows = sideDescribed(columns, column);
  const inColumns = sideDescribed(rows, row);
  return {
    kind: 'matrix',
    block: whole,
    sheet,
    range: rangeOf(block),
    captions,
    heading,
    subject: chosen ?? subject,
    isChosen: chosen !== undefined,
    layer: isListAcross ? null : (chosen ?? subject ?? 'time'),
    rowSide: inRows ?? (inColumns && otherSide(inColumns)) ?? sideByHeadings(corner, captions) ?? null,
    down,
    across,
    understood: { rows: rows.understood, columns: columns.understood },
    notices: [],
    faults: [...overflowFaults(sorted, down, across), ...contradictions(sorted)],
  };
}

function sideDescribed(axis: MatrixAxis, quantity: Line | undefined): Side | undefined {
  const hinted = quantity && quantityHintedBy(quantity.heading);
  return axis.describes ?? (hinted && sideOf(hinted));
}

function contradictions({ block, rows, columns, units }: Sorted): ImportFault[] {
  const range = (): string => rangeLocation(block.sheet, rangeOf(block));
  const fault = (message: string, override?: ImportFault['override']): ImportFault => ({
    message,
    override,
    mendable: false,
  });
  return [
    ...(rows.describes && rows.describes === columns.describes
      ? [fault(say('import.oneSideTwice', { range: range(), side: rows.describes }), 'rows')]
      : []),
    ...(units.length > 1
      ? [
          fault(
            say('import.columnUnits', {
              range: range(),
              units: listed(units.map((unit) => say(`import.unit.${unit}`))),
            }),
          ),
        ]
      : []),
  ];
}

/** Faults for values just past the last titled column, where a separator may have split a number. */
function overflowFaults(
  { block, rows, columns }: Sorted,
  down: MatrixSide,
  across: MatrixSide,
): ImportFault[] {
  const last = Math.max(
    ...Object.values(down.about).map(({ position }) => position),
    across.places.at(-1) ?? 0,
  );
  const isUntitledNext =
    rows.about.name &&
    columns.title(last) !== '' &&
    columns.title(last + 1) === '' &&
    !columns.forced.has(last + 1) &&
    block.columns.includes(last + 1);
  return isUntitledNext ? overflowsIn(block.sheet, down.places, last + 1) : [];
}
