/** Reads the lists of products, with their units and sizes. */
import type { ListedProduct } from '../products/named-in-columns';
import { bodyOf, columnFor, textAt, withoutTotal, type SortedTable } from './sorted-table';

export function listedProductsIn(table: SortedTable): ListedProduct[] {
  const [name, unit, size] = (['goods', 'unit', 'size'] as const).map((role) => columnFor(table, role));
  const off = table.columns.find(({ heading }) => heading.label === 'off');
  return (table.kind === 'goods' ? withoutTotal(table, bodyOf(table), name) : [])
    .filter((row) => textAt(table, row, name) !== '')
    .map((row) => ({
      name: textAt(table, row, name),
      unit: textAt(table, row, unit) || undefined,
      off: textAt(table, row, off) === 'yes' || table.offRows.has(row),
      ...(size &&
        textAt(table, row, size) !== '' && {
          sizeAt: { sheet: table.block.sheet, row, column: size.position },
        }),
    }));
}
