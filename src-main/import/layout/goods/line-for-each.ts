/** Tables with a column or a row for each goods: beside a list of places, or along the edges of the times. */
import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import { otherSide, QUANTITY_FIELD, sideOf, type Side } from '@shared/problem/problem';
import { fleetFieldNamed } from '@shared/values/fleet-words';
import { kindOf, tally } from '../../sheets/cell-kind';
import { placeKey } from '../../sheets/place-key';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { captionsAbove, rowCells } from '../blocks/cells';
import { headingOf, quantityIn, sideNamed } from '../headings';
import { fleetColumns } from '../lists/fleet-columns';
import { takeLabelled } from '../lists/labelled-columns';
import { ListDraft, type Column } from '../lists/list-draft';
import { matricesIn } from '../matrix/matrix';
import { nearlyEqual, numberIn } from '../numbers';
import {
  hasNames,
  rangeOf,
  type Block,
  type Forced,
  type GoodsLine,
  type GoodsTitle,
  type Line,
  type List,
  type Matrix,
  type MatrixSide,
} from '../table';
import { goodsTitled, headsUnits, keyOf, mayBeGoods } from './titles';

const HEADER_SEARCH = 15;
/** Besides its goods, a list may have this many columns. */
const OTHER_COLUMNS = 40;

export const headerOf = (block: Block): number | undefined =>
  block.rows.slice(0, Math.min(HEADER_SEARCH, block.rows.length - 1)).find((row) => {
    const { text, value } = tally(rowCells(block, row));
    return text > 1 && value === 0;
  });

/** Those of the lines whose titles may name goods. */
function goodsLinesAmong(
  lines: readonly number[],
  titleOf: (line: number) => Cell,
  known: ReadonlySet<string>,
): GoodsLine[] {
  return lines.flatMap((position): GoodsLine[] => {
    const goods = goodsTitled(titleOf(position), known);
    const isGoods =
      goods && !fleetFieldNamed(textOf(titleOf(position))) && (known.has(keyOf(goods)) || mayBeGoods(goods));
    return isGoods ? [{ position, heading: headingOf(titleOf(position)), basis: 'label', goods }] : [];
  });
}

const sideOfQuantity = (quantity: GoodsTitle['quantity']): Side | undefined => quantity && sideOf(quantity);

const sideTitled = (titles: readonly string[]): Side | undefined =>
  sideOfQuantity(titles.flatMap((title) => headingOf(title).mentions.map(quantityIn)).find(Boolean));

/** "Total stock" after a column for each goods. */
export function isSumOf(
  { sheet }: Block,
  rows: readonly number[],
  total: Line | undefined,
  parts: readonly { position: number }[],
): boolean {
  const at = (row: number, { position }: { position: number }): number =>
    numberIn(cellAt(sheet, row, position)) || 0;
  return (
    total !== undefined &&
    parts.length > 1 &&
    sampleOf(rows).every((row) =>
      nearlyEqual(
        at(row, total),
        parts.reduce((sum, part) => sum + at(row, part), 0),
      ),
    )
  );
}

/** A row for each place, and a column for each goods. */
export function withColumnForEach(
  block: Block,
  header: number,
  forced: Forced,
  known: ReadonlySet<string>,
  isPlace: (key: string) => boolean,
): List | null {
  if (block.columns.length > LIMITS.goods + OTHER_COLUMNS) return null;
  const draft = ListDraft.under(header, block);
  const lines = goodsLinesAmong(
    draft.all
      .filter(
        (column) => column.holds !== 'names' && !forced.columns.has(column.position) && !column.heading.isId,
      )
      .map(({ position }) => position),
    (column) => cellAt(block.sheet, header, column),
    known,
  );
  if (lines.length === 0 || lines.some(({ goods }) => isPlace(keyOf(goods)))) return null;
  const isOfGoods = ({ position }: Column): boolean => lines.some((line) => line.position === position);
  takeLabelled(draft, forced, isOfGoods);
  const { suppliers, consumers, supply, demand, time, ready, due, priority, off } = draft.columns;
  const names =
    suppliers ?? consumers ?? draft.free('names').find(({ heading }) => (heading.label ?? 'name') === 'name');
  const isPlainList = [supply, demand].some(
    (column) => column && !column.heading.mayBeId && !isSumOf(block, draft.rows, column, lines),
  );
  const quantities = new Set(lines.flatMap(({ goods }) => goods.quantity ?? []));
  if (!names || isPlainList || (suppliers && consumers) || time || quantities.size > 1) return null;
  const total = isSumOf(block, draft.rows, supply, lines)
    ? 'supply'
    : isSumOf(block, draft.rows, demand, lines)
      ? 'demand'
      : undefined;
  const said = sideOfQuantity([...quantities][0] ?? total) ?? sideNamed(names.title);
  const side = said ?? 'suppliers';
  // Under "Order" stands the order's number.
  draft.columns = { ...draft.columns, supply: undefined, demand: undefined };
  const list = draft.finish({
    [side]: { ...names, basis: 'label' },
    [QUANTITY_FIELD[side]]: lines[0],
    ...(side === 'suppliers' && said ? { ready, ...fleetColumns(draft) } : { due, priority }),
    off,
  });
  const positions = lines.map(({ position }) => position);
  return {
    ...list,
    goodsLines: lines,
    sideUnknown: !said,
    others: list.others.filter(({ position }) => !positions.includes(position)),
    lineIds: list.lineIds.filter(({ position }) => !positions.includes(position)),
    understood: { ...list.understood, columns: [...list.understood.columns, ...positions] },
  };
}

const described = (side: MatrixSide, goodsLines: readonly GoodsLine[]): MatrixSide =>
  goodsLines.length > 0 ? { ...side, about: { ...side.about, quantity: goodsLines[0] }, goodsLines } : side;

/** A row for each goods, under a corner that says so, and a column for each place. */
export function withRowForEach(block: Block, header: number): Matrix | null {
  const { sheet, columns } = block;
  const titleOf = (column: number): Cell => cellAt(sheet, header, column);
  const heading = headingOf(titleOf(columns[0]));
  const rows = block.rows.filter((row) => row > header);
  const units = columns.find((column) => headsUnits(textOf(titleOf(column))));
  const places = columns
    .slice(1)
    .filter((column) => column !== units && headingOf(titleOf(column)).label !== 'total');
  const isPlace = (column: number): boolean =>
    titleOf(column) !== '' &&
    !headingOf(titleOf(column)).label &&
    tally(rows.map((row) => cellAt(sheet, row, column))).text * 2 < rows.length;
  if (heading.label !== 'goods' || places.length === 0 || !places.every(isPlace)) return null;
  const lines = rows.flatMap((position): GoodsLine[] => {
    const title = cellAt(sheet, position, columns[0]);
    if (title === '' || headingOf(title).label === 'total') return [];
    const goods = goodsTitled(title, new Set()) ?? { name: textOf(title) };
    const unit = goods.unit ?? (textOf(cellAt(sheet, position, units ?? -1)) || undefined);
    return [{ position, heading: { mentions: [] }, basis: 'label', goods: { ...goods, unit } }];
  });
  if (lines.length === 0) return null;
  const captions = captionsAbove(block, header);
  const side = sideTitled([...captions, sheet.name ?? '']);
  return {
    kind: 'matrix',
    block,
    sheet,
    range: rangeOf(block),
    captions,
    heading,
    layer: null,
    subject: null,
    isChosen: false,
    rowSide: side ? otherSide(side) : null,
    down: { places: [], about: {} },
    across: described({ places, about: { name: { position: header, heading, basis: 'label' } } }, lines),
    understood: {
      rows: lines.map(({ position }) => position),
      columns: [columns[0], ...(units === undefined ? [] : [units])],
    },
    notices: [],
    faults: [],
  };
}

/** The times, with each goods' supply beside them and its demand below. Where those lines cross there are no values. */
export function withEdgeForEach(
  block: Block,
  header: number,
  forced: Forced,
  known: ReadonlySet<string>,
  isPlace: (key: string) => boolean,
): Matrix | null {
  const { sheet } = block;
  const last = (lines: readonly number[]): number[] => lines.slice(1).slice(-LIMITS.goods);
  const across = goodsLinesAmong(last(block.columns), (column) => cellAt(sheet, header, column), known);
  const down = goodsLinesAmong(
    last(block.rows.filter((row) => row >= header)),
    (row) => cellAt(sheet, row, block.columns[0]),
    known,
  );
  const [inAcross, inDown] = [across, down].map((lines) => new Set(lines.map(({ goods }) => keyOf(goods))));
  const [columns, rows] = [across, down].map((lines) => {
    const isShared = ({ goods }: GoodsLine): boolean =>
      known.has(keyOf(goods)) || (inAcross.has(keyOf(goods)) && inDown.has(keyOf(goods)));
    const quantity = lines.find(isShared)?.goods.quantity;
    return lines.filter((line) => isShared(line) || (quantity && line.goods.quantity === quantity));
  });
  const isCornerEmpty = rows.every((row) =>
    columns.every((column) => kindOf(cellAt(sheet, row.position, column.position)) !== 'value'),
  );
  if (Math.max(columns.length, rows.length) < 2 || !isCornerEmpty) return null;

  const [rowPositions, columnPositions] = [rows, columns].map((lines) =>
    lines.map(({ position }) => position),
  );
  const times = {
    sheet,
    rows: block.rows.filter((row) => !rowPositions.includes(row)),
    columns: block.columns.filter((column) => !columnPositions.includes(column)),
  };
  const matrix = matricesIn(times, forced).find(
    (each) =>
      hasNames(each) &&
      each.down.places.length > 0 &&
      !each.down.about.quantity &&
      !each.across.about.quantity,
  );
  // With no rows of goods it may be a list of stock, one of whose goods nobody has ordered.
  const isRoute = (column: number): boolean => isPlace(placeKey(cellAt(sheet, header, column)));
  if (!matrix || (rows.length === 0 && !matrix.across.places.some(isRoute))) return null;
  const inColumns = sideOfQuantity(rows[0]?.goods.quantity);
  return {
    ...matrix,
    block,
    range: rangeOf(block),
    rowSide:
      sideOfQuantity(columns[0]?.goods.quantity) ?? (inColumns ? otherSide(inColumns) : matrix.rowSide),
    down: described(matrix.down, columns),
    across: described(matrix.across, rows),
    understood: {
      rows: [...matrix.understood.rows, ...rowPositions],
      columns: [...matrix.understood.columns, ...columnPositions],
    },
    faults: [],
  };
}
