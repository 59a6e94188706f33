/** The list of legs or of vehicles. Each row is represented by its record's index. */
import { sequence } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import { recordCount, type RecordTab } from '../grid/records';
import type { PastedTexts, Placement, GridPosition, GrownSheet } from '../grid/sheet';
import { ListSheet, type ListColumn } from './list';
import { isCopyOfList, placeInList } from './list-paste';
import type { ChosenPlaces } from './tab-sheet';

/** The indices of the records. With none yet, there is one row in which to type the first. */
export const recordRows = (problem: Problem, list: RecordTab): number[] =>
  sequence(0, Math.max(1, recordCount(problem, list)) - 1);

export class RecordList extends ListSheet<number> {
  readonly sides = {};

  constructor(
    problem: Problem,
    private readonly tab: RecordTab,
    shown: readonly number[],
    columns: readonly ListColumn<number>[],
    readonly offerRow?: () => void,
  ) {
    super(problem, tab, shown, columns);
  }

  placesAt(): ChosenPlaces {
    return {};
  }

  positionOf({ field, index, detail }: SheetCell): GridPosition | null {
    const row = field === this.tab ? this.items.indexOf(index) + 1 : 0;
    return row > 0 ? { row, column: this.listColumns.findIndex(({ key }) => key === detail) } : null;
  }

  nearest(_: ChosenPlaces, cell: SheetCell | null): GridPosition | null {
    return cell && this.positionOf(cell);
  }

  /**
   * Vehicles under headings of their own are for the importer. Their depots look like an update's names wherever
   * they land, so the block is judged as if pasted on the corner, where only its headings count.
   */
  override isForImporter(block: PastedTexts): boolean {
    return (
      this.tab === 'vehicles' &&
      !isCopyOfList(block, this.listColumns) &&
      super.isForImporter(block, { row: 0, column: 0 })
    );
  }

  place(block: PastedTexts, range: Range): Placement {
    return placeInList(block, range, this.listColumns);
  }

  /** Pasted rows past the end of the list become new records as they are written. */
  roomFor(_: PastedTexts, { left, bottom }: Range): GrownSheet {
    const { problem, tab, items, listColumns } = this;
    const count = listColumns[left].cell ? Math.max(0, bottom - items.length) : 0;
    const known = recordCount(problem, tab);
    const first = items.reduce((next, index) => Math.max(next, index + 1), known);
    return {
      edits: [],
      problem,
      layout: new RecordList(problem, tab, [...items, ...sequence(first, first + count - 1)], listColumns),
      remark: count > 0 ? say(`records.added.${tab}`, { count: count + first - known }) : '',
    };
  }
}
