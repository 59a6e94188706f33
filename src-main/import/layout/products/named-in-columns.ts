/** Lists with a column that names each row's product, and the list of the products themselves. */
import { isProductField } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';

import { quantityUnitNamed } from '@shared/values/words';
import { cellAt, textOf, type Sheet } from '../../sheets/sheet';

import { fieldsIn, type ProductTitle, type Line, type List, type Table } from '../table';
import { headsUnits } from './titles';

const SEARCHED_ROWS = 100_000;

const textIn = ({ sheet }: List, row: number, line: Line | undefined): string =>
  textOf(cellAt(sheet, row, line?.position ?? -1));

export const keysIn = (list: List, line: Line): Set<string> =>
  new Set(
    list.rows
      .slice(0, SEARCHED_ROWS)
      .map((row) => writtenKey(textIn(list, row, line)))
      .filter(Boolean),
  );

export const labelledColumns = (list: List, label: 'product' | 'description'): Line[] =>
  list.others.filter((line) => line.heading.label === label && !list.lineIds.includes(line));

/** Whether some place or route has rows with different values in the column. */
function splitsRows(list: List, line: Line): boolean {
  const { suppliers, consumers } = list.columns;
  const byPlace = new Map<string, string>();
  return list.rows.slice(0, SEARCHED_ROWS).some((row) => {
    const place = writtenKey(`${textIn(list, row, suppliers)}|${textIn(list, row, consumers)}`);
    const key = writtenKey(textIn(list, row, line));
    const earlier = byPlace.get(place) ?? key;
    if (key) byPlace.set(place, key);
    return key !== '' && earlier !== key;
  });
}

/**
 * Gives each list its column of products and its column of units. `known` holds the keys of products that are
 * named elsewhere.
 */
export function withProductColumns(tables: readonly Table[], known: ReadonlySet<string>): Table[] {
  const lists = tables.filter(
    (table): table is List => table.kind === 'list' && fieldsIn(table).some(isProductField),
  );
  const columns = lists.flatMap((list) =>
    [list.columns.goods ?? [], labelledColumns(list, 'product'), labelledColumns(list, 'description')]
      .flat()
      .map((line) => ({ list, line, keys: keysIn(list, line) }))
      .filter(({ keys }) => keys.size > 0),
  );
  const scored = columns.map(({ list, line, keys }) => {
    const elsewhere = [
      known,
      ...columns.filter((other) => other.list.block !== list.block).map((other) => other.keys),
    ];
    const shared = [...keys].filter((key) => elsewhere.some((each) => each.has(key))).length;
    // A "Product code" that only one list has, with one value for each place, may be the place's own code.
    const isProduct =
      line === list.columns.goods ||
      shared > 0 ||
      (line.heading.label === 'product' &&
        (!line.heading.isId || elsewhere.some(({ size }) => size > 0) || splitsRows(list, line)));
    return {
      list,
      line,
      isProduct,
      rank: line.basis === 'chosen' ? Infinity : 2 * shared + Number(!line.heading.isId),
    };
  });
  return tables.map((table) => {
    if (table.kind === 'matrix' || table.productLines) return table;
    const [best] = scored
      .filter(({ list, isProduct }) => list === table && isProduct)
      .sort((a, b) => b.rank - a.rank);
    if (!best && !table.product) return table;
    const unit = table.others.find((line) => holdsUnits(table, line));
    return {
      ...table,
      columns: {
        ...table.columns,
        ...(best && { goods: { ...best.line, basis: 'label' } }),
        ...(unit && { unit: { ...unit, basis: 'label' } }),
      },
      others: table.others.filter((line) => line !== best?.line && line !== unit),
    };
  });
}

function holdsUnits(list: List, line: Line): boolean {
  const cells = [...keysIn(list, line)];
  const isHeaded = headsUnits(line.heading.text ?? '') && !cells.some((cell) => /^[\d.,]+$/.test(cell));
  return cells.length > 0 && (isHeaded || cells.every(quantityUnitNamed));
}

export interface ListedProduct extends ProductTitle {
  readonly off: boolean;
  /** The cell that holds the product's size, if any. */
  readonly sizeAt?: { readonly sheet: Sheet; readonly row: number; readonly column: number };
}
