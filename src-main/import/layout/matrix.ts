/** Recognises a matrix: places down and across, with a value for each route where they meet. */
import type { ImportFault, Remark } from '@shared/import/overrides';
import { isLayer, otherSide, type Side } from '@shared/problem/problem';
import type { Label } from '@shared/values/vocabulary';
import { listed, quoted } from '@shared/values/words';
import { kindOf, tally } from '../sheets/cell-kind';
import { cellAt, cellLocation, rangeLocation, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import { Axis } from './axis';
import { captionsAbove, rowCells, trimmed } from './blocks';
import { headingOf, quantityIn, type Heading } from './headings';
import { sideNamed } from './lists';
import { rangeOf, type Block, type Forced, type Matrix } from './table';
import { takeByCorner, takeEvident } from './unlabelled-quantities';

/** With `quantitiesElsewhere`, numbers along the top and left are names, not the paper's layout. */
export function readMatrix(whole: Block, forced: Forced, quantitiesElsewhere = false): Matrix | null {
  const block = withoutTitles(whole, forced);
  if (block.rows.length === 0) return null;
  const { sheet } = block;
  const rows = new Axis('row', sheet, block.rows, forced.rows);
  const columns = new Axis('column', sheet, block.columns, forced.columns);

  columns.findNames(block.rows.length > 1 ? block.rows.slice(1) : block.rows, 4);
  const pastNames = block.columns.filter(
    (column) => column > (columns.about.name?.position ?? block.columns[0]),
  );
  rows.findNames(pastNames, Math.min(12, block.rows.length - 1));
  findNumericNames(rows, columns, quantitiesElsewhere);
  const corner = cellAt(
    sheet,
    rows.about.name?.position ?? block.rows[0],
    columns.about.name?.position ?? block.columns[0],
  );
  giveTitles(rows, columns, block.rows, whole.columns);
  giveTitles(columns, rows, block.columns, whole.rows);

  const both = [
    [rows, columns],
    [columns, rows],
  ] as const;
  for (const [axis] of both) axis.takeQuantity();
  for (const [axis, other] of both) axis.takeOptional(other);
  for (const [axis, other] of both) axis.takeAsides(other);
  for (const [axis, other] of quantitiesElsewhere ? [] : both) takeEvident(axis, other);
  const decided =
    quantitiesElsewhere || (rows.about.quantity && columns.about.quantity) || takeByCorner(rows, columns);
  if (rows.places.length === 0 || columns.places.length === 0) return null;
  const hasValues = rows.places.some((row) => tally(rows.along(row, columns.places)).value > 0);
  if (!hasValues && !(rows.about.quantity && columns.about.quantity)) return null;

  const captions = captionsAbove(whole, rows.about.name?.position ?? block.rows[0]);
  const cornerText =
    kindOf(corner) === 'text' && (rows.about.name ? columns.about.name : !columns.about.name)
      ? textOf(corner)
      : '';
  const labelledSide = columns.describes ?? (rows.describes && otherSide(rows.describes));
  const rowSide = labelledSide ?? sideByHeadings(cornerText, captions) ?? null;
  const range = rangeOf(block);
  const faults: ImportFault[] = [...overflow(block, rows, columns)];
  const refuse = (cause: string, override: ImportFault['override']): void => {
    faults.push({ message: `${rangeLocation(sheet, range)}: ${cause}`, override, mendable: false });
  };
  if (!decided) refuse('nothing shows which edges hold the supply and the demand. Label them.', 'roles');
  if (rows.describes && rows.describes === columns.describes)
    refuse(`both the rows and the columns are labelled as ${rows.describes}.`, 'rows');
  return {
    kind: 'matrix',
    sheet,
    range,
    captions,
    ...layerOf([cornerText, ...captions, sheet.name ?? '', sheet.file.replace(/\.\w+$/, '')], forced),
    rowSide,
    down: { places: rows.places, about: columns.about },
    across: { places: columns.places, about: rows.about },
    notices: remarksOn(block, rows, columns),
    faults,
  };
}

/** Titles and footnotes are rows with a single cell, or with a word and a value such as "Week, 12". */
function withoutTitles(block: Block, forced: Forced): Block {
  const { sheet, rows, columns } = block;
  const isSparse = (row: number): boolean => {
    const cells = rowCells(block, row);
    if (forced.rows.has(row) || cells.length > 2 || columns.length < 2) return false;
    const startsLeft = cellAt(sheet, row, columns[0]) !== '';
    if (cells.length === 1)
      return kindOf(cells[0]) === 'text'
        ? startsLeft || (columns.length > 3 && cellAt(sheet, row, columns[columns.length - 1]) === '')
        : startsLeft;
    return (
      columns.length > 3 &&
      startsLeft &&
      cellAt(sheet, row, columns[columns.length - 1]) === '' &&
      kindOf(cells[0]) === 'text' &&
      !quantityIn(headingOf(cells[0]).label)
    );
  };
  const first = rows.findIndex((row) => !isSparse(row));
  if (first < 0) return { ...block, rows: [] };
  let end = rows.length;
  while (
    end > first + 1 &&
    rowCells(block, rows[end - 1]).length === 1 &&
    isSparse(rows[end - 1]) &&
    !quantityIn(headingOf(rowCells(block, rows[end - 1])[0]).label)
  )
    end--;
  return first === 0 && end === rows.length ? block : trimmed({ ...block, rows: rows.slice(first, end) });
}

/** Names such as 101 look like values. They are names if they stand in line with a quantity's label. */
function findNumericNames(rows: Axis, columns: Axis, quantitiesElsewhere: boolean): void {
  const corner = rows.at(rows.places[0], columns.places[0]);
  const cornerLabel = headingOf(corner).label;
  const namesAnyway =
    kindOf(corner) !== 'value' &&
    (quantitiesElsewhere || cornerLabel === 'suppliers' || cornerLabel === 'consumers');
  const found = (
    [
      [rows, columns],
      [columns, rows],
    ] as const
  ).map(([axis, other]) => {
    if (axis.about.name) return undefined;
    const crossing = other.about.name ? other.places : other.places.slice(1);
    const ends = [...crossing.slice(0, 3), ...crossing.slice(-4)];
    const labelled = axis.places
      .slice(0, 3)
      .find((line) => ends.some((cross) => quantityIn(headingOf(axis.at(line, cross)).label)));
    const first = axis.places[0];
    const isHeading =
      namesAnyway ||
      (other.about.name &&
        kindOf(axis.at(first, other.about.name.position)) === 'empty' &&
        looksLikeCodes(axis.along(first, crossing)));
    const line = labelled ?? (isHeading ? first : undefined);
    return line !== undefined && !axis.forced.has(line) && tally(axis.along(line, crossing)).value > 0
      ? line
      : undefined;
  });
  [rows, columns].forEach((axis, k) => found[k] !== undefined && axis.assign('name', found[k]));
}

/** No quantity is written with a leading zero. */
const looksLikeCodes = (cells: readonly Cell[]): boolean => cells.some((cell) => /^0\d/.test(textOf(cell)));

/** A line's title is its name, or failing that a label further out, as a merged heading leaves one. */
function giveTitles(axis: Axis, other: Axis, lines: readonly number[], crossing: readonly number[]): void {
  const names = other.about.name?.position;
  const outer = crossing
    .filter((cross) => cross <= (names ?? other.places[0]))
    .slice(-3)
    .reverse();
  const nearEdge = new Set([...lines.slice(0, 3), ...lines.slice(-3)]);
  axis.title = (line) => {
    const name = names === undefined ? '' : axis.at(line, names);
    if (name !== '' || !nearEdge.has(line)) return name;
    // In the corner of a table with no names, a label could belong to either direction.
    const isCorner = names === undefined && !axis.about.name && line === lines[0];
    const cells = outer.map((cross) => axis.at(line, cross));
    return (
      (!isCorner &&
        cells.find((cell) => typeof cell === 'string' && cell.length > 2 && headingOf(cell).label)) ||
      ''
    );
  };
}

/** A corner such as "From \ To" names the rows first. A heading across the top names the columns. */
function sideByHeadings(corner: string, captions: readonly string[]): Side | undefined {
  const [first] = corner.split(/[\\/]/).map((part) => part.trim());
  const byCorner = first.length > 1 && headingOf(first).label ? sideNamed(first) : undefined;
  const label = headingOf(captions[0] ?? '').label;
  return byCorner ?? (label === 'suppliers' || label === 'consumers' ? otherSide(label) : undefined);
}

const LAYER_LABELS: readonly Label[] = ['time', 'cost', 'distance', 'max', 'min', 'quantity'];

function layerOf(texts: readonly string[], forced: Forced): Pick<Matrix, 'layer' | 'labelled' | 'heading'> {
  const headings = texts.map(headingOf);
  // "Day 3" in a title is no unit; "(min)", "Minutes" and "Travel time in hours" are.
  const statesUnit = (heading: Heading, k: number): boolean =>
    Boolean(heading.timeUnit || heading.minutesAndSeconds) &&
    (k === 0 ||
      heading.label === 'time' ||
      heading.mentions.includes('time') ||
      /[([]\s*\p{L}+\.?\s*[)\]]|\b(?:in|en|w) \p{L}+$/u.test(texts[k]));
  const heading = headings.find(statesUnit) ?? { mentions: [] };
  const chosen = [...forced.columns.values(), ...forced.rows.values()].find(isLayer);
  if (chosen) return { layer: chosen, labelled: true, heading };
  for (const [k, { label, mentions }] of headings.entries()) {
    const said = label ? [label] : statesUnit(headings[k], k) ? ['time'] : mentions;
    const found = LAYER_LABELS.find((layer) => said.includes(layer));
    if (found)
      return {
        layer: found === 'quantity' ? 'current' : (found as Matrix['layer']),
        labelled: true,
        heading,
      };
  }
  return { layer: 'time', labelled: false, heading };
}

/** A text file's cell past the last heading means that a separator has split a number, shifting the row. */
function* overflow({ sheet }: Block, rows: Axis, columns: Axis): Generator<ImportFault> {
  if (!sheet.text || !rows.about.name) return;
  const last = Math.max(
    ...Object.values(columns.about).map(({ position }) => position),
    columns.places.at(-1) ?? 0,
  );
  if (
    columns.title(last + 1) !== '' ||
    !columns.passedOver
      .concat(columns.totals)
      .every((line) => line !== last + 1 || columns.title(line) === '')
  )
    return;
  if (columns.forced.has(last + 1) || columns.title(last) === '') return;
  for (const row of rows.places.filter((line) => kindOf(rows.at(line, last + 1)) === 'value').slice(0, 20)) {
    const message = `${cellLocation(sheet, row, last + 1)}: this row has more cells than the heading; a separator may have split a number.`;
    yield { message, override: 'roles', mendable: false };
  }
}

function remarksOn({ sheet }: Block, rows: Axis, columns: Axis): Remark[] {
  const titled = (axis: Axis, line: number): string =>
    `${axis.nameOf(line)}${axis.title(line) === '' ? '' : ` (${quoted(textOf(axis.title(line)))})`}`;
  const remark = (text: string): Remark => ({
    message: `${sheetLocation(sheet)}: ${text}`,
    override: 'roles',
  });
  const guessed = [columns, rows].flatMap((axis) =>
    axis.guessed && axis.about.quantity ? [titled(axis, axis.about.quantity.position)] : [],
  );
  const passed = [rows, columns].flatMap((axis) => axis.passedOver.map((line) => titled(axis, line)));
  return [
    ...(guessed.length > 0
      ? [remark(`with no label to go by, the quantities were taken from ${listed(guessed)}.`)]
      : []),
    ...(passed.length > 0 ? [remark(`passed over ${listed(passed)}.`)] : []),
  ];
}
