/** Recognises a matrix: places down and across, with a value for each route where they meet. */
import type { ImportFault, Remark } from '@shared/import/overrides';
import { otherSide } from '@shared/problem/problem';
import { listed, quoted } from '@shared/values/words';
import { tally } from '../sheets/cell-kind';
import { rangeLocation, sheetLocation, textOf } from '../sheets/sheet';
import { takeAsides } from './asides';
import type { Axis } from './axis';
import { captionsAbove } from './blocks';
import { frameOf } from './matrix-frame';
import { meaningOf, sideByHeadings, takeUnits } from './matrix-meaning';
import { overflowsIn, rangeOf, type Block, type Forced, type Matrix } from './table';
import { takeByCorner, takeEvident } from './unlabelled-quantities';

/** With `quantitiesElsewhere`, none is guessed at, and numbers along the top and left are names. */
export function readMatrix(whole: Block, forced: Forced, quantitiesElsewhere = false): Matrix | null {
  const frame = frameOf(whole, forced, quantitiesElsewhere);
  if (!frame) return null;
  const { block, rows, columns, corner } = frame;
  const both = [
    [rows, columns],
    [columns, rows],
  ] as const;
  for (const [axis, other] of both) axis.takeQuantity(other);
  for (const [axis, other] of both) axis.takeOptional(other);
  const units = takeUnits(rows, columns);
  for (const [axis, other] of both) takeAsides(axis, other);
  for (const [axis, other] of quantitiesElsewhere ? [] : both) takeEvident(axis, other);
  const hasBoth = (): boolean => Boolean(rows.about.quantity && columns.about.quantity);
  const isDecided = quantitiesElsewhere || hasBoth() || takeByCorner(rows, columns);

  // Names and quantities laid out across make a matrix with no routes.
  const isListAcross = rows.places.length === 0 && rows.about.name && rows.about.quantity && !rows.guessed;
  const hasValues = rows.places.some((row) => tally(rows.along(row, columns.places)).value > 0);
  if (columns.places.length === 0 || !(isListAcross || hasValues || (hasBoth() && rows.places.length > 0)))
    return null;

  const { sheet } = block;
  const range = rangeOf(block);
  const faults = overflowFaults(block, rows, columns);
  const refuse = (cause: string, override: ImportFault['override']): void =>
    void faults.push({ message: `${rangeLocation(sheet, range)}: ${cause}`, override, mendable: false });
  if (!isDecided) refuse('nothing shows which edges hold the supply and the demand. Label them.', 'roles');
  if (rows.describes && rows.describes === columns.describes)
    refuse(`both the rows and the columns are labelled as ${rows.describes}.`, 'rows');
  if (units.length > 1)
    refuse(
      `its columns are in different units: ${listed(units)}. Use one, or write the unit in each cell.`,
      undefined,
    );

  const captions = captionsAbove(whole, rows.about.name?.position ?? block.rows[0]);
  const meaning = meaningOf(sheet, corner, captions, forced, units.at(0));
  return {
    kind: 'matrix',
    sheet,
    range,
    captions,
    ...meaning,
    layer: isListAcross ? null : meaning.layer,
    rowSide:
      columns.describes ??
      (rows.describes && otherSide(rows.describes)) ??
      sideByHeadings(corner, captions) ??
      null,
    down: { places: rows.places, about: columns.about },
    across: { places: columns.places, about: rows.about },
    notices: remarksOn(block, rows, columns),
    faults,
  };
}

function overflowFaults({ sheet }: Block, rows: Axis, columns: Axis): ImportFault[] {
  const last = Math.max(
    ...Object.values(columns.about).map(({ position }) => position),
    columns.places.at(-1) ?? 0,
  );
  const isUntitledNext =
    rows.about.name &&
    columns.title(last) !== '' &&
    columns.title(last + 1) === '' &&
    !columns.forced.has(last + 1);
  return isUntitledNext ? overflowsIn(sheet, rows.places, last + 1) : [];
}

function remarksOn({ sheet }: Block, rows: Axis, columns: Axis): Remark[] {
  const titled = (axis: Axis, line: number): string =>
    axis.nameOf(line) + (axis.title(line) === '' ? '' : ` (${quoted(textOf(axis.title(line)))})`);
  const remark = (lines: string[], before: string): Remark[] =>
    lines.length === 0
      ? []
      : [{ message: `${sheetLocation(sheet)}: ${before} ${listed(lines)}.`, override: 'roles' }];
  const guessed = [columns, rows].flatMap((axis) =>
    axis.guessed && axis.about.quantity ? [titled(axis, axis.about.quantity.position)] : [],
  );
  const passedOver = [rows, columns].flatMap((axis) => axis.passedOver.map((line) => titled(axis, line)));
  return [
    ...remark(guessed, 'with no label to go by, the quantities were taken from'),
    ...remark(passedOver, 'passed over'),
  ];
}
