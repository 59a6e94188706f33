/** A sheet with a heading for each column and a row for each thing. The lists differ only in their columns. */
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import type { ListTab } from '@shared/problem/saved-view';
import type { SheetCell } from '../grid/cells';
import type { PastedTexts, CellLook, GridLines, GridPosition, Room } from '../grid/sheet';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';
import { filteredBy, sortedBy, type SortValue } from './row-order';
import type { SummedValue, ChosenPlaces, TabSheet } from './tab-sheet';
import { looksLikeUpdate } from './update-paste';
import { doc } from '../state/document.svelte';

export interface ListColumn<Row> {
  /** Saved with the sorting and the widths. */
  readonly key: string;
  readonly heading: string;
  /** Another heading that a pasted column may have. */
  readonly shortHeading?: string;
  /** The product whose numbers the column holds. */
  readonly product?: number;
  /** Words stand at the left, and the filter finds any part of them. */
  readonly holdsWords?: boolean;
  /** It comes from the plan, and so may be out of date. */
  readonly isPlanned?: boolean;
  /** What its values are summed as. */
  readonly sums?: SummedValue['kind'];
  width(): number;
  fullWidth?(): number;
  value(row: Row): SortValue;
  look(row: Row): CellLook;
  copied(row: Row): string;
  /** Left out where nothing can be typed. */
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
    protected readonly fields: readonly ListColumn<Row>[],
  ) {
    this.title = this.shortTitle = say(`tab.${list}`);
    this.rows = { count: items.length + 1, scrolling: items.length };
    this.columns = { count: fields.length, scrolling: fields.length - 1 };
  }

  abstract placesAt(row: number, column: number): ChosenPlaces;
  abstract positionOf(cell: SheetCell): GridPosition | null;
  abstract nearest(places: ChosenPlaces, cell: SheetCell | null): GridPosition | null;
  abstract roomFor(block: PastedTexts, target: Range): Room;

  isForImporter(block: PastedTexts, at: GridPosition): boolean {
    return looksLikeUpdate(doc.problem, block, at);
  }

  sortKey(column: number): string {
    return this.fields[column].key;
  }

  columnKey(column: number): string {
    return `${this.list}.${this.sortKey(column)}`;
  }

  fittedWidth(column: number): number {
    return (this.widths[column] ??= this.fields[column].width());
  }

  fullWidth(column: number): number {
    return (this.fullWidths[column] ??= this.fields[column].fullWidth?.() ?? 0);
  }

  cellAt(row: number, column: number): SheetCell | null {
    const item = this.items[row - 1];
    return (item !== undefined && this.fields[column]?.cell?.(item)) || null;
  }

  lookAt(row: number, column: number): CellLook {
    const field = this.fields[column];
    const { key, heading, holdsWords, isPlanned } = field;
    if (row > 0) return { ...field.look(this.items[row - 1]), holdsWords, isPlanned };
    const { sorting } = view;
    const sorted = sorting?.column !== key ? 'none' : sorting.descending ? 'descending' : 'ascending';
    return { kind: 'label', text: heading, holdsWords, sorted };
  }

  copiedAt(row: number, column: number): string {
    const field = this.fields[column];
    if (row === 0) return field.heading;
    if (field.isPlanned && !planning.isCurrent) throw new Refusal(say('sheet.planNotReady'));
    return field.copied(this.items[row - 1]);
  }

  amountsAt(row: number, column: number): SummedValue[] {
    const field = this.fields[column];
    if (row === 0 || !field.sums) return [];
    const product = field.sums === 'quantity' ? this.placesAt(row, column).product : undefined;
    return [{ kind: field.sums, value: Number(field.value(this.items[row - 1])), product }];
  }
}
