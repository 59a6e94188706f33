/** Gives every row of a list its place's one name: fills in order lines, parts namesakes, and replaces ids. */
import { groupedBy } from '@shared/arrays';
import type { Remark } from '@shared/import/overrides';
import { LIMITS } from '@shared/limits';
import { listed, quoted, say } from '@shared/messages/say';
import { SIDES, type Side } from '@shared/problem/fields';
import { bySide } from '@shared/problem/problem';
import { DISTRICT_HEADINGS } from '@shared/values/list-words';
import { detailHeadedBy } from '../details/detail-headings';
import { headingOf } from '../headings';
import { placeKey } from '../../sheets/place-key';
import { cellAt, saidAt, sheetLocation } from '../../sheets/sheet';
import { isOwnId } from './column-roles';
import { rename, rewrite } from './edited-sheet';
import {
  bodyOf,
  columnFor,
  freeColumns,
  hasPhrase,
  keysUnder,
  phraseSet,
  sideOfTable,
  textAt,
  textsIn,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

const SAMPLED_CELLS = 50;
const districtHeadings = phraseSet(DISTRICT_HEADINGS);

/** For each side, the places' names by the keys of their ids. */
export type NamesById = Record<Side, Map<string, { readonly id: string; readonly name: string }>>;

export const orderNumbers = ({ columns }: SortedTable): SortedColumn | undefined =>
  columns.find(
    ({ role, heading }) =>
      role !== 'id' &&
      (heading.isId ?? false) &&
      heading.label === 'id' &&
      heading.mentions.includes('demand'),
  );

/** A web shop numbers its orders as #1001, under any heading. */
const isOfShop = (table: SortedTable): boolean =>
  freeColumns(table).some(
    (column) =>
      column.holds === 'names' && textsIn(table, column, SAMPLED_CELLS).every((text) => /^#\w*\d/.test(text)),
  );

/** A web shop or a pivot table writes what an order's lines share on its first line only. */
export function fillOrderLines(table: SortedTable): Remark[] {
  const { sheet } = table.block;
  const side = sideOfTable(table);
  const names = side && columnFor(table, side);
  const product = columnFor(table, 'goods');
  if (table.isChosen && table.kind === 'orders') table.addsEveryLine = true;
  if (!names || !product) return [];
  const [first] = table.columns;
  const order = orderNumbers(table) ?? (first.role && first.role !== 'id' ? undefined : first);
  // With the product in front, a row with no name is that product's total.
  if (product.position < names.position && !order) return [];
  const shared = table.columns.filter(
    (column) =>
      column === names ||
      column === order ||
      ['id', 'status', 'available', 'cancelled'].includes(column.role ?? ''),
  );
  let head: number | undefined;
  let isFilled = false;
  for (const row of bodyOf(table)) {
    const number = textAt(table, row, order);
    const isSameOrder =
      head !== undefined && (number === '' || number === textAt(table, head, order) || !order?.heading.label);
    if (textAt(table, row, names) !== '') head = row;
    else if (head !== undefined && isSameOrder && textAt(table, row, product) !== '') {
      for (const { position } of shared)
        if (cellAt(sheet, row, position) === '') rewrite(sheet, row, position, cellAt(sheet, head, position));
      isFilled = true;
    }
  }
  if (isFilled || isOfShop(table)) table.addsEveryLine = true;
  return isFilled ? [{ message: say('import.guess.nameAbove', { sheet: sheetLocation(sheet) }) }] : [];
}

/** Two places of one name become "Newtown (101)" and "Newtown (102)". `open` holds an open problem's names. */
export function partNamesakes(table: SortedTable, open?: ReadonlySet<string>): Remark[] {
  const side = sideOfTable(table);
  const names = side && columnFor(table, side);
  if (!names) return [];
  const { sheet } = table.block;
  const id = columnFor(table, 'id');
  const ownId = id && isOwnId(id, names) ? [[id]] : [];
  const districts = table.columns
    .filter(({ title }) => hasPhrase(title, districtHeadings) || detailHeadedBy(title)?.part === 'city')
    .flatMap((column) => (column === names || column.role === 'skip' ? [] : [[column]]));
  const position = table.columns.filter(({ role }) => role === 'latitude' || role === 'longitude');
  // One customer's orders may differ in anything but the customer's id.
  const proofs = (orderNumbers(table) ?? isOfShop(table)) ? ownId : [...ownId, ...districts, position];
  const labels = [...(id ? [[id]] : []), ...districts, position];
  const textOf = (row: number, columns: readonly SortedColumn[]): string =>
    columns
      .map((column) => textAt(table, row, column))
      .filter(Boolean)
      .join(', ');

  const parted: string[] = [];
  for (const rows of groupedBy(bodyOf(table), (row) => placeKey(textAt(table, row, names))).values()) {
    const name = textAt(table, rows[0], names);
    const count = (columns: readonly SortedColumn[]): number =>
      rows.every((row) => textOf(row, columns))
        ? new Set(rows.map((row) => placeKey(textOf(row, columns)))).size
        : 0;
    const named = (row: number, label: readonly SortedColumn[]): string => `${name} (${textOf(row, label)})`;
    const places = Math.max(0, ...proofs.map(count));
    const label =
      labels.find((each) => rows.some((row) => open?.has(placeKey(named(row, each))))) ??
      (places > 1 && name !== '' ? labels.find((each) => count(each) === places) : undefined);
    if (!label) continue;
    for (const row of rows) rewrite(sheet, row, names.position, named(row, label));
    if (!open) parted.push(...new Set(rows.map((row) => quoted(textAt(table, row, names)))));
  }
  const sentence = (): string => say('import.namesakes', { names: listed(parted) });
  return parted.length > 0 ? [{ message: saidAt(sheetLocation(sheet), sentence()) }] : [];
}

/** An id counts if it belongs to one name, that name has no other id, and no place is called by it. */
export function namesById(tables: readonly SortedTable[]): NamesById {
  const all = tables.flatMap((table) => {
    const side = sideOfTable(table);
    const id = columnFor(table, 'id');
    return (side && id ? bodyOf(table) : [])
      .map((row) => ({
        side: table.depotRows.has(row) ? 'suppliers' : side,
        id: textAt(table, row, id),
        name: textAt(table, row, side && columnFor(table, side)),
      }))
      .filter((pair) => pair.id && pair.name);
  });
  return bySide((side) => {
    const distinct = new Map(
      all
        .filter((pair) => pair.side === side)
        .map((pair) => [`${placeKey(pair.id)}\n${placeKey(pair.name)}`, pair]),
    );
    const byName = groupedBy([...distinct.values()], ({ name }) => placeKey(name));
    return new Map(
      [...groupedBy([...distinct.values()], ({ id }) => placeKey(id))]
        .filter(
          ([key, pairs]) =>
            pairs.length === 1 && !byName.has(key) && byName.get(placeKey(pairs[0].name))?.length === 1,
        )
        .map(([key, [{ id, name }]]) => [key, { id, name }]),
    );
  });
}

/** Replaces the ids by which a table refers to places. */
export function replaceIds(table: SortedTable, ids: NamesById): void {
  const { sheet, rows, columns } = table.block;
  const namesOn = (...sides: Side[]): Map<string, string> =>
    new Map(sides.flatMap((side) => [...ids[side]].map(([key, { name }]) => [key, name] as const)));
  const areDistinct = namesOn(...SIDES).size === ids.suppliers.size + ids.consumers.size;
  const bottom = rows[rows.length - 1];
  if (table.kind && table.kind !== 'table') {
    for (const column of table.columns) {
      const side = column.role === 'depot' ? 'suppliers' : SIDES.find((each) => each === column.role);
      // A leg may lead from any place to any other.
      const names = side && (table.kind === 'routes' && areDistinct ? namesOn(...SIDES) : namesOn(side));
      if (names && keysUnder(table, column).some((key) => names.has(key)))
        rename(sheet, column.position, [(table.header ?? rows[0] - 1) + 1, bottom], names);
    }
    return;
  }
  // A matrix has one side's ids along the top, and the other side's down the left.
  const top = rows.find((row) => cellAt(sheet, row, columns[1] ?? -1) !== '') ?? rows[0];
  const down = rows
    .slice(0, LIMITS.placesPerSide * 2)
    .filter((row) => row > top)
    .map((row) => [row, columns[0]]);
  const across = columns.slice(1).map((column) => [top, column]);
  const fit = (cells: readonly number[][], names: ReadonlyMap<string, string>): number => {
    const keys = cells
      .map(([row, column]) => cellAt(sheet, row, column))
      .filter((cell) => cell !== '' && !headingOf(cell).label)
      .map(placeKey);
    const count = keys.filter((key) => names.has(key)).length;
    return count * 2 > keys.length ? count / Math.max(keys.length, names.size) : 0;
  };
  const [straight, turned] = [SIDES, [...SIDES].reverse()].map((sides) =>
    sides.map((side) => (areDistinct ? namesOn(...SIDES) : namesOn(side))),
  );
  const total = ([first, second]: readonly Map<string, string>[]): number =>
    fit(down, first) + fit(across, second);
  const best = total(turned) > total(straight) ? turned : straight;
  [down, across].forEach((cells, k) => {
    for (const [row, column] of fit(cells, best[k]) > 0 ? cells : []) {
      const name = best[k].get(placeKey(cellAt(sheet, row, column)));
      if (name) rewrite(sheet, row, column, name);
    }
  });
}
