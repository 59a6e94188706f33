import { Refusal } from '@shared/errors';
import { address } from '@shared/import/addresses';
import type { ImportFault, Remark } from '@shared/import/overrides';
import { grouped } from '@shared/limits';
import { listed } from '@shared/messages/say';
import { cellLocation, sheetLocation, type Sheet } from '../sheets/sheet';

export interface Spot {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

/** Past this it is not a table with some typos, and marking every cell would only use up the memory. */
const HOPELESS_FAULTS = 100_000;

/** Everything that the importer has to report. It never stops at the first fault. */
export class Findings {
  readonly faults: ImportFault[] = [];
  readonly notices: Remark[] = [];
  private readonly passedOver = new Map<Sheet, number[]>();

  constructor(private readonly sheets: readonly Sheet[]) {}

  add(fault: ImportFault): void {
    if (this.faults.push(fault) > HOPELESS_FAULTS) {
      throw new Refusal(
        `Over ${grouped(HOPELESS_FAULTS)} cells cannot be read. The first: ${this.faults[0].message}`,
      );
    }
  }

  /** Faults are of one kind if they differ only in what they quote, unless `kind` says otherwise. */
  fault(
    { sheet, row, column }: Spot,
    cause: string,
    { kind = cause.replace(/".*"|\d+/gs, ''), ...more }: Partial<ImportFault> & { kind?: string } = {},
  ): void {
    const at = { sheet: this.sheets.indexOf(sheet), row, column };
    const like = { kind: `${at.sheet} ${kind}`, cell: address(row, column) };
    this.add({ message: `${cellLocation(sheet, row, column)}: ${cause}`, at, like, mendable: true, ...more });
  }

  passedOverRow(sheet: Sheet, row: number): void {
    const rows = this.passedOver.get(sheet) ?? [];
    rows.push(row + 1);
    this.passedOver.set(sheet, rows);
  }

  allNotices(): Remark[] {
    const rows = [...this.passedOver].map(([sheet, numbers]) => ({
      message: `${sheetLocation(sheet)}: passed over ${numbers.length > 1 ? 'rows' : 'row'} ${listed(numbers.map(String))}, taken for ${numbers.length > 1 ? 'notes or totals' : 'a note or a total'}.`,
    }));
    return [...new Map([...this.notices, ...rows].map((notice) => [notice.message, notice])).values()];
  }
}
