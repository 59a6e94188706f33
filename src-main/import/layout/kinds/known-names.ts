/** The places and products that the tables name, by which other tables are recognised. */
import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import { SIDES, type Side } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import { bySide } from '@shared/problem/problem';
import type { OpenTable } from '@shared/update/update';
import { kindOf } from '../../sheets/cell-kind';
import { placeKey } from '../../sheets/place-key';
import { cellAt } from '../../sheets/sheet';
import { columnFor, keysUnder, shareKnown, sideOfTable, textsIn, type SortedTable } from './sorted-table';
import { headingOf } from '../headings';

export class KnownNames {
  readonly places: Record<Side, Set<string>>;
  readonly products: Set<string>;
  /** The names that head the rows or columns of a table whose kind is not known. */
  readonly unsorted = new Set<string>();
  readonly isOfUpdate: boolean;

  constructor(tables: readonly SortedTable[], open?: OpenTable) {
    this.places = bySide((side) => new Set(open?.names[side].map(writtenKey)));
    this.products = new Set(open?.products.map(writtenKey));
    this.isOfUpdate = open !== undefined;
    for (const table of tables) this.add(table);
    for (const table of open ? [] : tables.filter(isPlainMatrix)) this.addMatrix(table);
  }

  hasPlace(key: string): boolean {
    return SIDES.some((side) => this.places[side].has(key)) || this.unsorted.has(key);
  }

  /** A matrix has the suppliers in its rows, unless the lists say otherwise. */
  private addMatrix(table: SortedTable): void {
    const keysOf = (texts: readonly string[]): string[] =>
      texts.filter((text) => text && !headingOf(text).label).map(placeKey);
    const down = keysOf(textsIn(table, table.columns[0]));
    const across = keysOf(table.columns.slice(1).map(({ title }) => title));
    const { suppliers, consumers } = this.places;
    const isTurned =
      shareKnown(down, consumers) + shareKnown(across, suppliers) >
      shareKnown(down, suppliers) + shareKnown(across, consumers);
    for (const key of down) (isTurned ? consumers : suppliers).add(key);
    for (const key of across) (isTurned ? suppliers : consumers).add(key);
  }

  private add(table: SortedTable): void {
    const addAll = (set: Set<string>, keys: readonly string[]): void => keys.forEach((key) => set.add(key));
    if (table.kind === 'skip' || table.kind === 'vehicles') return;
    if (!table.kind || table.kind === 'table') return addAll(this.unsorted, edgeKeys(table));
    for (const side of SIDES) addAll(this.places[side], keysUnder(table, columnFor(table, side)));
    const side = sideOfTable(table);
    if (side) addAll(this.places[side], keysUnder(table, columnFor(table, 'id')));
    addAll(this.products, keysUnder(table, columnFor(table, 'goods')));
  }
}

/** Whether the table's corner is empty or says "Hours" or "km", with only figures beside the names. */
const isPlainMatrix = ({ kind, header, columns: [corner, ...rest] }: SortedTable): boolean =>
  (kind ?? 'table') === 'table' &&
  header !== null &&
  corner?.holds === 'names' &&
  (corner.title === '' || corner.heading.label === 'time' || corner.heading.label === 'distance') &&
  rest.every(({ holds }) => holds !== 'names');

/** How many rows and columns from its corner a matrix may have its names. */
const EDGE = 3;

/** The texts along the top and the left of a table, where a matrix has its names. */
export function edgeKeys({ block: { sheet, rows, columns } }: SortedTable): string[] {
  const keysAt = (someRows: readonly number[], someColumns: readonly number[]): string[] =>
    someRows.flatMap((row) =>
      someColumns.flatMap((column) => {
        const cell = cellAt(sheet, row, column);
        const isOutermost = row === rows[0] || column === columns[0];
        return cell !== '' && (isOutermost || kindOf(cell) === 'text') ? placeKey(cell) : [];
      }),
    );
  return [
    ...keysAt(rows.slice(0, EDGE), columns),
    ...keysAt(sampleOf(rows, LIMITS.placesPerSide), columns.slice(0, EDGE)),
  ];
}
