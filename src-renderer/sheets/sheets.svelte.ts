/**
 * The sheet of the tab that is shown. A list's rows are put in order only when the view asks, and never by an
 * edit: a row must stay where it is while it is being worked on.
 */
import { sequence } from '@shared/arrays';
import type { Edit } from '@shared/problem/edits';
import { isSide, QUANTITY_FIELD, type Side } from '@shared/problem/fields';
import { bySide } from '@shared/problem/problem';
import { isPicture } from '@shared/problem/saved-view';
import { isRecordTab, recordCount, type RecordTab } from '../grid/records';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';
import { legColumns } from './leg-columns';
import { inViewOrder, type ListColumn } from './list';
import { optionalColumns, placeColumns, type OptionalColumn } from './place-columns';
import { PlaceList } from './place-list';
import { RecordList, recordRows } from './record-list';
import { afterArranging } from './row-order';
import { ShipmentList, shipmentRows, type ShipmentRow } from './shipment-list';
import { routeBetween, type TabSheet } from './tab-sheet';
import { TableSheet } from './table';
import { edgeFieldsOf } from './table-layout';
import { vehicleColumns } from './vehicle-columns';

const RECORD_COLUMNS = { legs: legColumns, vehicles: vehicleColumns };

class Sheets {
  /**
   * The indices of the list's rows, in the order shown. Null while the list shows every row in the document's
   * order.
   */
  private order = $state.raw<readonly number[] | null>(null);
  /** A column stays while its list is shown, even when its last value is deleted. */
  private keptColumns = $state.raw<readonly OptionalColumn[]>([]);
  private shipments = $state.raw<readonly ShipmentRow[]>([]);
  /** How many legs or vehicles the list had before the latest edit. */
  private knownRecords = 0;
  /** The index of an empty row below the last leg or vehicle. The row is no part of the document until it is typed in. */
  private offeredRow = $state<number | null>(null);
  /** Whether the places were edited after they were sorted or filtered. */
  isHeld = $state(false);

  readonly current: TabSheet = $derived.by(() => {
    const { problem } = doc;
    const { tab, flipped, only } = view.arrangement;
    if (tab === 'shipments') return new ShipmentList(problem, this.shipments, planning.answer);
    if (isRecordTab(tab)) return this.recordList(tab);
    if (isSide(tab))
      return new PlaceList(problem, tab, this.order ?? [...problem[tab].keys()], this.columnsOf(tab));
    return new TableSheet(problem, {
      layer: view.layer,
      product: view.productInTable,
      edges: bySide((side) =>
        edgeFieldsOf(side).filter((field) => field === QUANTITY_FIELD[side] || view.shows(field)),
      ),
      flipped,
      // A picture, such as the map, has no cells. Its selection is kept in the whole table, which is not
      // drawn.
      only: isPicture(tab) ? null : only,
    });
  });

  constructor() {
    doc.watch((scope, edits) => {
      if (scope === 'all') return this.putInOrder();
      if (scope === 'places') this.shipments = [];
      this.holdOrderThrough(edits);
    });
  }

  /** How many places or shipments the list shows. */
  get shownCount(): number {
    if (view.tab === 'shipments') return this.shipments.filter(routeBetween).length;
    return this.order?.length ?? this.current.rows.scrolling;
  }

  /** Whether neighbouring lines are neighbours in the document. */
  get isInDocumentOrder(): boolean {
    return view.tab === 'table' ? view.arrangement.only === null : this.order === null;
  }

  /** Whether a new plan may put the rows in another order. */
  get followsPlan(): boolean {
    return view.tab === 'shipments' || (this.order !== null && !this.isHeld);
  }

  putInOrder(): void {
    const { problem } = doc;
    const { tab, sorting, filter } = view;
    this.isHeld = false;
    this.offeredRow = null;
    this.shipments = tab === 'shipments' ? shipmentRows(problem, planning.answer) : [];
    this.keptColumns = isSide(tab) ? optionalColumns(problem, tab) : [];
    this.knownRecords = isRecordTab(tab) ? recordCount(problem, tab) : 0;
    this.order = null;
    if (!sorting && !filter) return;
    if (isSide(tab)) this.order = inViewOrder([...problem[tab].keys()], this.columnsOf(tab));
    if (isRecordTab(tab)) this.order = inViewOrder(recordRows(problem, tab), this.columnsOf(tab));
  }

  private holdOrderThrough(edits: readonly Edit[]): void {
    const { tab } = view;
    if (isRecordTab(tab) && this.order) {
      const before = this.knownRecords;
      this.knownRecords = recordCount(doc.problem, tab);
      if (this.knownRecords < before) return this.putInOrder();
      this.order = [...new Set([...this.order, ...sequence(before, this.knownRecords - 1)])];
    }
    // An undo may have taken away the tab that the order was for.
    if (!view.list) this.order = null;
    this.isHeld = this.order !== null;
    for (const edit of edits)
      if (this.order && edit.kind === 'arrange' && edit.side === view.tab)
        this.order = afterArranging(this.order, edit.order);
  }

  private recordList(tab: RecordTab): RecordList {
    const { problem } = doc;
    const count = recordCount(problem, tab);
    const rows = this.order ?? recordRows(problem, tab);
    const shown = this.offeredRow === count && !rows.includes(count) ? [...rows, count] : rows;
    return new RecordList(problem, tab, shown, this.columnsOf(tab), () => (this.offeredRow = count));
  }

  private columnsOf(list: Side | RecordTab): ListColumn<number>[] {
    if (isRecordTab(list)) return RECORD_COLUMNS[list](doc.problem, planning.answer);
    const optional = [...this.keptColumns, ...optionalColumns(doc.problem, list)];
    return placeColumns(doc.problem, list, optional, planning.answer);
  }
}

export const sheets = new Sheets();
