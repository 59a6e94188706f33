/** Tables with a column or a row for each product: beside a list of places, or along the edges of the times. */
import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import { QUANTITY_FIELD, sideOf, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { fieldHeadedBy } from '@shared/values/field-words';
import { kindOf, tally } from '../../sheets/cell-kind';
import { placeKey } from '../../sheets/place-key';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { captionsAbove, rowCells } from '../blocks/cells';
import { headingOf, quantityIn, sideNamed } from '../headings';
import { takeLabelled } from '../lists/labelled-columns';
import { ListDraft, type DraftColumn } from '../lists/list-draft';
import { optionalColumns } from '../lists/optional-columns';
import { matricesIn } from '../matrix/matrix';
import { nearlyEqual, numberIn } from '../numbers';
import {
  hasNames,
  rangeOf,
  type Block,
  type Forced,
  type ProductLine,
  type ProductTitle,
  type Line,
  type List,
  type Matrix,
  type MatrixSide,
} from '../table';
import { productTitled, headsUnits, productKeyOf, mayBeProduct } from './titles';
import { KIND_TABLE } from '@shared/import/kinds';

const HEADER_SEARCH = 15;
/** Besides its products, a list may have this many columns. */
const OTHER_COLUMNS = 40;

export const headerOf = (block: Block): number | undefined =>
  block.rows.slice(0, Math.min(HEADER_SEARCH, block.rows.length - 1)).find((row) => {
    const { text, value } = tally(rowCells(block, row));
    return text > 1 && value === 0;
  });

/** The lines whose titles may name products. */
function productLinesAmong(
  lines: readonly number[],
  titleOf: (line: number) => Cell,
  known: ReadonlySet<string>,
): ProductLine[] {
  return lines.flatMap((position): ProductLine[] => {
    const product = productTitled(titleOf(position), known);
    const isProduct =
      product &&
      !fieldHeadedBy(textOf(titleOf(position))) &&
      (known.has(productKeyOf(product)) || mayBeProduct(product));
    return isProduct ? [{ position, heading: headingOf(titleOf(position)), basis: 'label', product }] : [];
  });
}

const sideOfQuantity = (quantity: ProductTitle['quantity']): Side | undefined => quantity && sideOf(quantity);

const sideTitled = (titles: readonly string[]): Side | undefined =>
  sideOfQuantity(titles.flatMap((title) => headingOf(title).mentions.map(quantityIn)).find(Boolean));

/** Whether `total` is the sum of `parts` on every row, as "Total stock" is after a column for each product. */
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

/** Where the user gives several columns the role of the quantity, each holds one product. */
export function chosenProductColumns({ columns, settled }: Forced): number[] {
  const found = [...columns, ...(settled?.columns ?? [])];
  const lines = Object.values(QUANTITY_FIELD)
    .map((field) => [...new Set(found.filter(([, role]) => role === field).map(([position]) => position))])
    .filter(({ length }) => length > 0);
  return lines.length === 1 && lines[0].length > 1 ? lines[0].sort((a, b) => a - b) : [];
}

/** Reads a list with a row for each place and a column for each product, such as "Store, Flour, Sugar". */
export function withColumnForEach(
  block: Block,
  header: number,
  forced: Forced,
  known: ReadonlySet<string>,
  isPlace: (key: string) => boolean,
): List | null {
  if (block.columns.length > LIMITS.products + OTHER_COLUMNS) return null;
  const draft = ListDraft.under(header, block);
  const chosen = draft.all.filter(({ position }) => chosenProductColumns(forced).includes(position));
  const lines =
    chosen.length > 0
      ? chosen.map(({ position, heading, title }): ProductLine => ({
          position,
          heading,
          basis: 'label',
          product: productTitled(title, known) ?? { name: title },
        }))
      : productLinesAmong(
          draft.all
            .filter(
              (column) =>
                column.holds !== 'names' && !forced.columns.has(column.position) && !column.heading.isId,
            )
            .map(({ position }) => position),
          (column) => cellAt(block.sheet, header, column),
          known,
        );
  if (lines.length === 0 || lines.some(({ product }) => isPlace(productKeyOf(product)))) return null;
  const isOfProduct = ({ position }: DraftColumn): boolean =>
    lines.some((line) => line.position === position);
  takeLabelled(draft, forced, isOfProduct);
  const { suppliers, consumers, supply, demand, time, off } = draft.columns;
  const names =
    suppliers ?? consumers ?? draft.free('names').find(({ heading }) => (heading.label ?? 'name') === 'name');
  const isPlainList = [supply, demand].some(
    (column) =>
      column && !isOfProduct(column) && !column.heading.mayBeId && !isSumOf(block, draft.rows, column, lines),
  );
  const quantities = new Set(lines.flatMap(({ product }) => product.quantity ?? []));
  if (!names || isPlainList || (suppliers && consumers) || time || quantities.size > 1) return null;
  const total = (['supply', 'demand'] as const).find((field) =>
    isSumOf(block, draft.rows, draft.columns[field], lines),
  );
  const said =
    sideOfQuantity([...quantities][0] ?? total) ??
    (forced.settled?.isChosen && forced.settled.kind ? KIND_TABLE[forced.settled.kind].side : undefined) ??
    sideNamed(names.title);
  const side = said ?? 'suppliers';
  // The products' columns are the quantities, so a column headed "Order" can only be the order's number.
  draft.columns = { ...draft.columns, supply: undefined, demand: undefined };
  const list = draft.finish({
    [side]: { ...names, basis: 'label' },
    [QUANTITY_FIELD[side]]: lines[0],
    // A list whose side is unknown keeps the consumers' fields, in case its places turn out to be consumers.
    ...optionalColumns(draft, said ?? 'consumers'),
    off,
  });
  const positions = lines.map(({ position }) => position);
  return {
    ...list,
    productLines: lines,
    offRows: forced.settled?.offRows,
    sideUnknown: !said,
    others: list.others.filter(({ position }) => !positions.includes(position)),
    lineIds: list.lineIds.filter(({ position }) => !positions.includes(position)),
    understood: { ...list.understood, columns: [...list.understood.columns, ...positions] },
  };
}

const described = (side: MatrixSide, productLines: readonly ProductLine[]): MatrixSide =>
  productLines.length > 0
    ? { ...side, about: { ...side.about, quantity: productLines[0] }, productLines }
    : side;

/** Reads a table with a row for each product and a column for each place, such as "Product, Kyiv, Lviv". */
export function withRowForEach(block: Block, header: number, { settled }: Forced): Matrix | null {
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
  const namesProducts =
    heading.label === 'product' ||
    settled?.columns.some(([column, role]) => column === columns[0] && role === 'goods');
  if (!namesProducts || places.length === 0 || !places.every(isPlace)) return null;
  const lines = rows.flatMap((position): ProductLine[] => {
    const title = cellAt(sheet, position, columns[0]);
    if (title === '' || headingOf(title).label === 'total') return [];
    const product = productTitled(title, new Set()) ?? { name: textOf(title) };
    const unit = product.unit ?? (textOf(cellAt(sheet, position, units ?? -1)) || undefined);
    return [{ position, heading: { mentions: [] }, basis: 'label', product: { ...product, unit } }];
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

/**
 * Reads a matrix of times with a column of supply and a row of demand for each product. The cells where those
 * lines cross must hold no values.
 */
export function withEdgeForEach(
  block: Block,
  header: number,
  forced: Forced,
  known: ReadonlySet<string>,
  isPlace: (key: string) => boolean,
): Matrix | null {
  const { sheet } = block;
  const last = (lines: readonly number[]): number[] => lines.slice(1).slice(-LIMITS.products);
  const across = productLinesAmong(last(block.columns), (column) => cellAt(sheet, header, column), known);
  const down = productLinesAmong(
    last(block.rows.filter((row) => row >= header)),
    (row) => cellAt(sheet, row, block.columns[0]),
    known,
  );
  const keysOf = (lines: readonly ProductLine[]): Set<string> =>
    new Set(lines.map(({ product }) => productKeyOf(product)));
  const inAcross = keysOf(across);
  const inDown = keysOf(down);
  const isShared = ({ product }: ProductLine): boolean =>
    known.has(productKeyOf(product)) ||
    (inAcross.has(productKeyOf(product)) && inDown.has(productKeyOf(product)));
  // A product that is on both edges, such as "Flour stock", vouches for others titled alike, such as "Salt stock".
  const confirmed = (lines: readonly ProductLine[]): ProductLine[] => {
    const quantity = lines.find(isShared)?.product.quantity;
    return lines.filter((line) => isShared(line) || (quantity && line.product.quantity === quantity));
  };
  const columns = confirmed(across);
  const rows = confirmed(down);
  const isCornerEmpty = rows.every((row) =>
    columns.every((column) => kindOf(cellAt(sheet, row.position, column.position)) !== 'value'),
  );
  if (Math.max(columns.length, rows.length) < 2 || !isCornerEmpty) return null;

  const rowPositions = rows.map(({ position }) => position);
  const columnPositions = columns.map(({ position }) => position);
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
  // With no rows of products, some other column must name a place. Otherwise the block may be a list of stock with a
  // product that nobody has ordered.
  const isRoute = (column: number): boolean => isPlace(placeKey(cellAt(sheet, header, column)));
  if (!matrix || (rows.length === 0 && !matrix.across.places.some(isRoute))) return null;
  const inColumns = sideOfQuantity(rows[0]?.product.quantity);
  return {
    ...matrix,
    block,
    range: rangeOf(block),
    rowSide:
      sideOfQuantity(columns[0]?.product.quantity) ?? (inColumns ? otherSide(inColumns) : matrix.rowSide),
    down: described(matrix.down, columns),
    across: described(matrix.across, rows),
    understood: {
      rows: [...matrix.understood.rows, ...rowPositions],
      columns: [...matrix.understood.columns, ...columnPositions],
    },
    faults: [],
  };
}
