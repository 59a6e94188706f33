/** Groups the tables' cells by product, and reads each product separately. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { listed, quoted, say } from '@shared/messages/say';
import { entryAt } from '@shared/problem/cells';
import { listedForm, newProduct, storedForms } from '@shared/problem/products';
import { isLayer, isProductField, PRODUCT_FIELDS, SIDES, type ProductField } from '@shared/problem/fields';
import type { Entry } from '@shared/problem/entries';
import { UNNAMED_PRODUCT, type Problem, type Product } from '@shared/problem/problem';
import type { ListedProduct } from '../layout/products/named-in-columns';
import { productKeyOf } from '../layout/products/titles';
import type { ProductTitle, Table } from '../layout/table';
import { cellAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Findings } from './findings';
import type { Notation } from './notation';
import { patchesOf, type Patch } from './patches';
import { NO_PLACE, type Positions } from './places';
import { settleUnlimitedSupplies } from './unlimited';
import { ValueReader } from './values';

const LISTED_PRODUCTS = 4;

/** A patch, with the places that its rows and columns are about. */
interface PlacedPatch {
  readonly patch: Patch;
  readonly positions: Positions;
}

interface Group {
  readonly product: ProductTitle & Partial<ListedProduct>;
  readonly members: PlacedPatch[];
}

/** A product as read, with all its cells listed. A cell may still hold Infinity, or NaN where the file clears it. */
export type ProductPart = Product;

/**
 * If the files name no product, there are no groups. If they name just one, all the quantities belong to that
 * product.
 */
export function groupByProduct(
  tables: readonly Table[],
  positions: readonly Positions[],
  listedProducts: readonly ListedProduct[],
  findings: Findings,
): { common: PlacedPatch[]; groups: Group[] } {
  const all = tables.flatMap((table, k) =>
    patchesOf(table).flatMap((patch) => splitByRows({ patch, positions: positions[k] })),
  );
  const byKey = new Map<string, Group>(
    listedProducts.map((product) => [productKeyOf(product), { product, members: [] }]),
  );
  for (const placed of all) {
    const { product } = placed.patch;
    if (!product) continue;
    const group = byKey.get(productKeyOf(product));
    if (group) group.members.push(placed);
    else byKey.set(productKeyOf(product), { product, members: [placed] });
  }
  const groups = [...byKey.values()];
  if (groups.length === 0) return { common: all, groups };
  if (groups.length > LIMITS.products)
    throw new Refusal(say('import.fault.tooManyProducts', { count: groups.length, limit: LIMITS.products }));
  const unnamed = all.filter(({ patch }) => isProductField(patch.field) && !patch.product);
  const [{ product, members }] = groups;
  if (groups.length === 1)
    members.push(...unnamed.map((placed) => ({ ...placed, patch: { ...placed.patch, product } })));
  else for (const { patch } of unnamed) refuseUnnamed(patch, groups, findings);
  return { common: all.filter(({ patch }) => !isProductField(patch.field)), groups };
}

/** Splits a list that has a column of products into one patch for each product. */
function splitByRows({ patch, positions }: PlacedPatch): PlacedPatch[] {
  const { table, field, rows } = patch;
  const column = table.kind === 'list' && isProductField(field) ? table.columns.goods : undefined;
  if (!column) return [{ patch, positions }];
  const byKey = new Map<string, { name: string; lines: number[] }>();
  rows.forEach((row, at) => {
    if (SIDES.some((side) => positions[side]?.[at] === NO_PLACE)) return;
    const name = textOf(cellAt(table.sheet, row, column.position)).replace(/\s+/g, ' ');
    const key = productKeyOf({ name });
    const known = byKey.get(key);
    if (known) known.lines.push(at);
    else byKey.set(key, { name, lines: [at] });
  });
  return [...byKey.values()].map(({ name, lines }) => ({
    patch: { ...patch, rows: lines.map((at) => rows[at]), product: name ? { name } : patch.product },
    positions: Object.fromEntries(
      Object.entries(positions).map(([side, all]) => [side, Int32Array.from(lines, (at) => all[at])]),
    ),
  }));
}

function refuseUnnamed(
  { table, field, rows, columns }: Patch,
  groups: readonly Group[],
  findings: Findings,
): void {
  const { sheet } = table;
  const names = groups.map(({ product }) => quoted(product.name));
  const filled = rows.filter((row) => columns.some((column) => cellAt(sheet, row, column) !== ''));
  const column = table.kind === 'list' ? table.columns.goods?.position : undefined;
  if (column !== undefined)
    for (const row of filled)
      findings.fault(
        { sheet, row, column },
        say('import.fault.noProduct', { example: names[0] }),
        'no product',
        {
          mendable: false,
        },
      );
  else if (filled.length > 0)
    findings.add({
      message: say('import.fault.ofNoProduct', {
        field,
        sheet: sheetLocation(sheet),
        names: listed(names, LISTED_PRODUCTS),
      }),
      override: 'roles',
      mendable: false,
      isCause: true,
    });
}

export function readGroup(
  { product, members }: Group,
  values: ValueReader,
  notation: Notation,
  findings: Findings,
): void {
  const unit = notation.unitOfProduct(product);
  unit.conflictWith(product.unit);
  for (const { patch, positions } of members) {
    const { table, rows } = patch;
    const column = table.kind === 'list' ? table.columns.unit?.position : undefined;
    for (const row of column === undefined ? [] : rows) {
      const sheetCell = { sheet: table.sheet, row, column: column ?? 0 };
      const conflict = unit.conflictWith(textOf(cellAt(sheetCell.sheet, row, sheetCell.column)) || undefined);
      if (conflict) findings.badCell(sheetCell, conflict, { mendable: false });
    }
    values.read(patch, positions);
  }
}

/** The product's cells are read into whole arrays, which are let go before the next product is read. */
export function readPart(
  group: Group,
  problem: Problem,
  notation: Notation,
  findings: Findings,
): ProductPart {
  const own: Problem = { ...problem, products: [UNNAMED_PRODUCT], values: {}, bad: {} };
  const values = new ValueReader(own, notation, findings);
  readGroup(group, values, notation, findings);
  values.finish();
  const cells: Partial<Record<ProductField, Map<number, Entry>>> = {};
  for (const field of PRODUCT_FIELDS) {
    const given = values
      .cellsGiven(field)
      .filter((index) => !isLayer(field) || !values.isEmpty(field, index));
    if (given.length > 0)
      cells[field] = new Map(given.map((index) => [index, entryAt(own, field, index, 0)]));
  }
  const { name, off = false } = group.product;
  return { ...newProduct(name, notation.unitOfProduct(group.product).name), off, listed: cells };
}

/** Converts a product as read to the form in which a problem holds each of several products. */
export function toStoredProduct(part: ProductPart, problem: Problem, findings: Findings): Product {
  const own: Problem = { ...problem, products: storedForms(problem, [part]) };
  findings.notices.push(...settleUnlimitedSupplies(own));
  return listedForm(own.products[0]);
}
