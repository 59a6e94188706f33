/** The base of the lists: a sheet with a heading for each column and a row for each place, leg, vehicle or shipment. */
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import type { ListTab } from '@shared/problem/saved-view';
import type { SheetCell } from '../grid/cells';
import type { PastedTexts, CellLook, GridLines, GridPosition, GrownSheet } from '../grid/sheet';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';
import { filteredBy, sortedBy, type SortValue } from './row-order';
import type { SummedValue, ChosenPlaces, TabSheet } from './tab-sheet';
import { looksLikeUpdate } from './update-paste';
import { doc } from '../state/document.svelte';

export interface ListColumn<Row> {
  /** Identifies the column in the saved sorting and widths. */
  readonly key: string;
  readonly heading: string;
  /** Another heading that a pasted column may have. */
  readonly shortHeading?: string;
  /** The product whose numbers the column holds. */
  readonly product?: number;
  /** The column holds words, which are aligned left. The filter matches any part of them. */
  readonly holdsWords?: boolean;
  /** The column comes from the plan, and so may be out of date. */
  readonly isPlanned?: boolean;
  /** The kind of sum to which the status bar adds the column's values. */
  readonly sums?: SummedValue['kind'];
  width(): number;
  fullWidth?(): number;
  value(row: Row): SortValue;
  look(row: Row): CellLook;
  copied(row: Row): string;
  /** The cell that a row has in this column. A column that cannot be typed in has no such method. */
  cell?(row: Row): SheetCell;
}

/** The rows that the view's filter lets through, in the order of its sorting. */
export function inViewOrder<Row>(rows: readonly Row[], columns: readonly ListColumn<Row>[]): readonly Row[] {
  const { sorting, filter } = view;
  const searched = columns.filter(({ holdsWords }) => holdsWords);
  const figures = columns.filter(({ holdsWords }) => !holdsWords);
  const kept = filteredBy(
    rows,
    (row) => searched.map((column) => column.copied(row)).join(' '),
    filter,
    (row) => figures.map((column) => column.copied(row)),
  );
  const column = columns.find(({ key }) => key === sorting?.column);
  return sorting && column ? sortedBy(kept, column.value, sorting.descending) : kept;
}

export abstract class ListSheet<Row> implements TabSheet {
  readonly title: string;
  readonly shortTitle: string;
  readonly headingHeight = 34;
  readonly rowHeight = 30;
  readonly rows: GridLines;
  readonly columns: GridLines;
  abstract readonly sides: TabSheet['sides'];
  private readonly widths: number[] = [];
  private readonly fullWidths: number[] = [];

  constructor(
    protected readonly problem: Problem,
    private readonly list: ListTab,
    protected readonly items: readonly Row[],
    protected readonly listColumns: readonly ListColumn<Row>[],
  ) {
    this.title = say(`tab.${list}`);
    this.shortTitle = this.title;
    this.rows = { count: items.length + 1, scrolling: items.length };
    this.columns = { count: listColumns.length, scrolling: listColumns.length - 1 };
  }

  abstract placesAt(row: number, column: number): ChosenPlaces;
  abstract positionOf(cell: SheetCell): GridPosition | null;
  abstract nearest(places: ChosenPlaces, cell: SheetCell | null): GridPosition | null;
  abstract roomFor(block: PastedTexts, target: Range): GrownSheet;

  isForImporter(block: PastedTexts, at: GridPosition): boolean {
    return looksLikeUpdate(doc.problem, block, at);
  }

  sortKey(column: number): string {
    return this.listColumns[column].key;
  }

  columnKey(column: number): string {
    return `${this.list}.${this.sortKey(column)}`;
  }

  fittedWidth(column: number): number {
    this.widths[column] ??= this.listColumns[column].width();
    return this.widths[column];
  }

  fullWidth(column: number): number {
    this.fullWidths[column] ??= this.listColumns[column].fullWidth?.() ?? 0;
    return this.fullWidths[column];
  }

  cellAt(row: number, column: number): SheetCell | null {
    const item = this.items[row - 1];
    return (item !== undefined && this.listColumns[column]?.cell?.(item)) || null;
  }

  lookAt(row: number, column: number): CellLook {
    const listColumn = this.listColumns[column];
    const { key, heading, holdsWords, isPlanned } = listColumn;
    if (row > 0) return { ...listColumn.look(this.items[row - 1]), holdsWords, isPlanned };
    const { sorting } = view;
    const sorted = sorting?.column !== key ? 'none' : sorting.descending ? 'descending' : 'ascending';
    return { kind: 'label', text: heading, holdsWords, sorted };
  }

  copiedAt(row: number, column: number): string {
    const listColumn = this.listColumns[column];
    if (row === 0) return listColumn.heading;
    if (listColumn.isPlanned && !planning.isCurrent) throw new Refusal(say('sheet.planNotReady'));
    return listColumn.copied(this.items[row - 1]);
  }

  amountsAt(row: number, column: number): SummedValue[] {
    const listColumn = this.listColumns[column];
    if (row === 0 || !listColumn.sums) return [];
    const product = listColumn.sums === 'quantity' ? this.placesAt(row, column).product : undefined;
    return [{ kind: listColumn.sums, value: Number(listColumn.value(this.items[row - 1])), product }];
  }
}
