import { Refusal } from '@shared/errors';
import type { ImportFault, Remark } from '@shared/import/overrides';
import { grouped } from '@shared/limits';
import { listed } from '@shared/values/words';
import { cellLocation, sheetLocation, type Sheet } from '../sheets/sheet';
import type { Spot } from './places';

const LISTED_FAULTS = 500;
/** Past this it is not a table with some typos, and marking every cell would only use up the memory. */
const HOPELESS_FAULTS = 100_000;

/** Everything that the importer has to report. It never stops at the first fault. */
export class Findings {
  readonly faults: ImportFault[] = [];
  readonly notices: Remark[] = [];
  faultCount = 0;
  mendable = true;
  private readonly passedOver = new Map<Sheet, number[]>();

  constructor(private readonly sheets: readonly Sheet[]) {}

  add(fault: ImportFault): void {
    this.mendable &&= fault.mendable;
    if (++this.faultCount <= LISTED_FAULTS) this.faults.push(fault);
    if (this.faultCount > HOPELESS_FAULTS) {
      throw new Refusal(
        `Over ${grouped(HOPELESS_FAULTS)} cells cannot be read. The first: ${this.faults[0].message}`,
      );
    }
  }

  fault({ sheet, row, column }: Spot, cause: string, more: Partial<ImportFault> = {}): void {
    const at = { sheet: this.sheets.indexOf(sheet), row, column };
    this.add({ message: `${cellLocation(sheet, row, column)}: ${cause}`, at, mendable: true, ...more });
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
