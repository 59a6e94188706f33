/** The list of suppliers or consumers. Each row is represented by its place's index in the problem. */
import { sequence } from '@shared/arrays';
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import type { Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { PastedTexts, Placement, GridPosition, GrownSheet } from '../grid/sheet';
import { withPlacesAdded } from './growth';
import { ListSheet, type ListColumn } from './list';
import { isCopyOfList, listAsUpdate, placeInList } from './list-paste';
import type { ChosenPlaces, TabSheet } from './tab-sheet';

export class PlaceList extends ListSheet<number> {
  readonly sides: TabSheet['sides'];

  constructor(
    problem: Problem,
    private readonly side: Side,
    shown: readonly number[],
    columns: readonly ListColumn<number>[],
  ) {
    super(problem, side, shown, columns);
    this.sides = { rows: side };
  }

  placesAt(row: number, column: number): ChosenPlaces {
    return { [this.side]: this.items[row - 1], product: this.listColumns[column]?.product };
  }

  positionOf(cell: SheetCell): GridPosition | null {
    const row = this.items.indexOf(cell.index) + 1;
    const column = this.columnOf(cell);
    return row > 0 && column >= 0 ? { row, column } : null;
  }

  nearest(places: ChosenPlaces, cell: SheetCell | null): GridPosition | null {
    const row = this.items.indexOf(places[this.side] ?? -1) + 1;
    return row > 0 ? { row, column: Math.max(0, cell ? this.columnOf(cell) : 0) } : null;
  }

  private columnOf({ field, product, detail }: SheetCell): number {
    return this.listColumns.findIndex(
      ({ cell }) => cell?.(0).field === field && cell(0).detail === detail && cell(0).product === product,
    );
  }

  override isForImporter(block: PastedTexts, at: GridPosition): boolean {
    return !isCopyOfList(block, this.listColumns) && super.isForImporter(block, at);
  }

  place(block: PastedTexts, range: Range): Placement {
    return placeInList(block, range, this.listColumns);
  }

  asUpdate(block: PastedTexts): PastedTexts | null {
    return listAsUpdate(block, this.listColumns);
  }

  /**
   * Pasted rows past the end of the list become new places, and never overwrite places that the filter hides.
   */
  roomFor(block: PastedTexts, { left, right, bottom }: Range): GrownSheet {
    const { side, items, listColumns } = this;
    const isTyped = listColumns.slice(left, right + 1).map(({ cell }) => cell !== undefined);
    const count = isTyped[0] ? Math.max(0, bottom - items.length) : 0;
    const areNamed = left === 0 && block.slice(-count).every(([name]) => name.trim());
    if (count > 0 && !areNamed && items.length < this.problem[side].length)
      throw new Refusal(say('sheet.noRoomInFilter'));
    const { edits, problem, remark } = withPlacesAdded(this.problem, { [side]: count });
    const added = sequence(this.problem[side].length, problem[side].length - 1);
    return {
      edits,
      problem,
      layout: new PlaceList(problem, side, [...items, ...added], listColumns),
      remark: isTyped.includes(false) ? `${remark} ${say('sheet.plannedLeftOut')}` : remark,
    };
  }
}
