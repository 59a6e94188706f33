import { Refusal } from '@shared/errors';
import { address } from '@shared/import/addresses';
import type { ImportFault, Remark } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import type { BadValue } from '@shared/problem/entries';
import { badValue, sayBadValue, type Reason } from '@shared/values/reasons';
import { cellAt, cellLocation, saidAt, sheetLocation, textOf, type Sheet } from '../sheets/sheet';

export interface SheetCellRef {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

/**
 * A file with more faults than this is not a table with some typos, and marking every cell would only use up
 * memory.
 */
const HOPELESS_FAULTS = 100_000;

/** Collects the importer's faults and notices, so that reading need not stop at the first fault. */
export class Findings {
  readonly faults: ImportFault[] = [];
  readonly notices: Remark[] = [];
  private readonly passedOver = new Map<Sheet, number[]>();

  constructor(private readonly sheets: readonly Sheet[]) {}

  add(fault: ImportFault): void {
    this.faults.push(fault);
    if (this.faults.length > HOPELESS_FAULTS) {
      throw new Refusal(say('import.hopeless', { count: HOPELESS_FAULTS, first: this.faults[0].message }));
    }
  }

  /** Reports a fault in a cell. A sheet's faults of the same `kind` are shown as one message. */
  fault(
    { sheet, row, column }: SheetCellRef,
    sentence: string,
    kind: string,
    more: Partial<ImportFault> = {},
  ): void {
    const at = { sheet: this.sheets.indexOf(sheet), row, column };
    const like = { kind: `${at.sheet} ${kind}`, cell: address(row, column) };
    this.add({
      message: saidAt(cellLocation(sheet, row, column), sentence),
      at,
      like,
      mendable: true,
      ...more,
    });
  }

  /** Bad cells are of one kind if their reasons have the same code and values. */
  badCell(sheetCell: SheetCellRef, reason: Reason, more?: Partial<ImportFault>): BadValue {
    const bad = badValue(textOf(cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column)), reason);
    this.fault(sheetCell, sayBadValue(bad), JSON.stringify(reason), more);
    return bad;
  }

  passedOverRow(sheet: Sheet, row: number): void {
    const rows = this.passedOver.get(sheet) ?? [];
    rows.push(row + 1);
    this.passedOver.set(sheet, rows);
  }

  allNotices(): Remark[] {
    const rows = [...this.passedOver].map(([sheet, numbers]) => ({
      message: say('import.passedOverRows', {
        sheet: sheetLocation(sheet),
        count: numbers.length,
        rows: listed(numbers.map(String)),
      }),
    }));
    return [...new Map([...this.notices, ...rows].map((notice) => [notice.message, notice])).values()];
  }
}
