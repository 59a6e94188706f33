/** Tidies a report with a row for each product and a column for each place, as accounting programs print it. */
import type { Remark } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { SIDES } from '@shared/problem/fields';
import { describeColumn } from '../lists/list-draft';
import { headsUnits } from '../products/titles';
import { placeKey } from '../../sheets/place-key';
import { rowLocation, sheetLocation } from '../../sheets/sheet';
import { kindOf } from '../../sheets/cell-kind';
import type { KnownNames } from './known-names';
import { assign, bodyOf, columnFor, keysUnder, shareKnown, textAt, type SortedTable } from './sorted-table';
import { isSumOf } from '../products/line-for-each';

/** Leaves only the products and the places: no codes, total, second row of headings, or headings of groups. */
export function tidyReport(table: SortedTable, known: KnownNames): Remark[] {
  const { block, columns } = table;
  const isPlace = (title: string): boolean => SIDES.some((side) => known.places[side].has(placeKey(title)));
  const places = columns.filter(({ title }) => isPlace(title));
  const product =
    columns.find(
      (column) => column.holds === 'names' && shareKnown(keysUnder(table, column), known.products) >= 0.5,
    ) ?? columnFor(table, 'goods');
  if (!product || places.length === 0 || places[0].position < product.position || columnFor(table, ...SIDES))
    return [];
  if (table.kind === 'skip' || table.kind === 'vehicles') return [];
  table.kind = 'table';

  const body = bodyOf(table);
  const hasFigures = (row: number): boolean =>
    columns.some(
      (column) => column.position > product.position && kindOf(textAt(table, row, column)) === 'value',
    );
  const headings = body.filter(
    (row) => !hasFigures(row) && !known.products.has(placeKey(textAt(table, row, product))),
  );
  for (const row of headings) table.droppedRows.add(row);
  const others = columns.filter(
    (column) => column !== product && !places.includes(column) && !headsUnits(column.title),
  );
  // A column of figures under an unknown heading may be a new warehouse, so it stays unless it is the total.
  const spare = others.filter(
    (column) =>
      column.holds !== 'values' ||
      column.position < product.position ||
      column.heading.label !== undefined ||
      isSumOf(block, bodyOf(table), column, [
        ...places,
        ...others.filter((other) => other !== column && other.holds === 'values' && !other.heading.label),
      ]),
  );
  for (const column of columns) assign(column, spare.includes(column) ? 'skip' : undefined);
  assign(product, 'goods');
  const parts = [
    ...headings.map((row) => rowLocation(row, textAt(table, row, product))),
    ...spare.filter(({ heading }) => heading.label !== 'total').map(describeColumn),
  ];
  const where = sheetLocation(block.sheet);
  return parts.length > 0 ? [{ message: say('import.passedOver', { where, parts: listed(parts) }) }] : [];
}
