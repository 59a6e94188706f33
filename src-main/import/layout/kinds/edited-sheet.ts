/**
 * A sheet as it would be if it were plainly written: the customer on every line, and names in place of ids. Every
 * later stage then reads the same cells, at the addresses that they have in the file.
 */
import type { DecimalMark } from '@shared/values/numbers';
import { placeKey } from '../../sheets/place-key';
import type { Rows } from '../../sheets/rows';
import type { Cell, Sheet } from '../../sheets/sheet';

interface Renaming {
  readonly top: number;
  readonly bottom: number;
  readonly nameOf: (cell: Cell) => Cell;
}

class EditedRows implements Rows {
  readonly length: number;
  readonly edits = new Map<number, Map<number, Cell>>();
  /** By column. A list of routes may have millions of rows, so its ids are replaced as they are read. */
  readonly renamings: Renaming[][] = [];

  constructor(readonly written: Rows) {
    this.length = written.length;
  }

  at(row: number, column: number): Cell {
    const cell = this.edits.get(row)?.get(column) ?? this.written.at(row, column);
    return (
      this.renamings[column]?.find(({ top, bottom }) => row >= top && row <= bottom)?.nameOf(cell) ?? cell
    );
  }

  lengthOf(row: number): number {
    const edited = this.edits.get(row);
    const length = this.written.lengthOf(row);
    return edited ? Math.max(length, Math.max(...edited.keys()) + 1) : length;
  }

  present(): readonly number[] {
    return this.written.present();
  }

  mayHoldText(): boolean {
    return true;
  }

  mayHoldDecimals(column: number, row: number): boolean {
    return this.written.mayHoldDecimals(column, row);
  }

  plainValues(row: number, columns: Int32Array, mark: DecimalMark | null, into: Float64Array): void {
    this.written.plainValues(row, columns, mark, into);
    for (const column of this.edits.get(row)?.keys() ?? []) {
      const at = columns.indexOf(column);
      if (at >= 0) into[at] = NaN;
    }
  }
}

const rowsAsWritten = ({ rows }: Sheet): Rows => (rows instanceof EditedRows ? rows.written : rows);

/** A copy to edit, as the same files are read again whenever an override changes. */
export const workingCopy = (sheet: Sheet): Sheet => ({ ...sheet, rows: rowsAsWritten(sheet) });

export const cellAsWritten = (sheet: Sheet, row: number, column: number): Cell =>
  rowsAsWritten(sheet).at(row, column);

/** A sheet that needs no edit keeps its own rows, and is read at full speed. */
function editedRows(copy: Sheet): EditedRows {
  const rows = copy.rows instanceof EditedRows ? copy.rows : new EditedRows(copy.rows);
  Object.assign(copy, { rows });
  return rows;
}

export function rewrite(copy: Sheet, row: number, column: number, cell: Cell): void {
  const { edits } = editedRows(copy);
  edits.set(row, (edits.get(row) ?? new Map<number, Cell>()).set(column, cell));
}

/** Replaces each id in a part of a column by its name. `names` is keyed by `placeKey`. */
export function rename(
  copy: Sheet,
  column: number,
  [top, bottom]: readonly [number, number],
  names: ReadonlyMap<string, string>,
): void {
  const met = new Map<Cell, Cell>();
  const nameOf = (cell: Cell): Cell => {
    if (!met.has(cell)) met.set(cell, names.get(placeKey(cell)) ?? cell);
    return met.get(cell) ?? cell;
  };
  const { renamings } = editedRows(copy);
  renamings[column] = [...(renamings[column] ?? []), { top, bottom, nameOf }];
}
