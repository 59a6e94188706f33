/** The table: suppliers against consumers, with a layer of the routes' numbers between them. */
import { sampleOf } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import { isInUse, numberAt } from '@shared/problem/cells';
import { isLayer, isProductField, isSide, type Field } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { fixedName, productName, placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { copiedText } from '../grid/cells';
import { cursor } from '../grid/cursor.svelte';
import type { PastedTexts, CellLook, GridPosition, GrownSheet } from '../grid/sheet';
import { textWidth, within } from '../grid/text-width';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';
import { allProductsLook } from './all-loads';
import { lookOf } from './cell-look';
import { fittedNames, fittedNumbers, PADDING, widestValue, WIDEST_FITTED } from './fitting';
import { countsOf } from './growth';
import { clockHeading, cornerLabel } from './labels';
import { summedAs, type SummedValue, type TabSheet } from './tab-sheet';
import { TableLayout, type TableChoices } from './table-layout';
import { isWholeTable, looksLikeTable, roomInTable } from './table-paste';
import { looksLikeUpdate } from './update-paste';

/** The routes' numbers are not bold, and so are narrower than they are measured. */
const LIGHT_TYPE = 0.92;
const SIGN_WIDTH = 10;
const LOAD_GAP = 10;
/** The relative font size in a cell that has a line for each product. */
const SMALL_TYPE = 0.82;
/** The most room that such a cell gives a product's name, in pixels. */
const WIDEST_PRODUCT_NAME = 80;

export class TableSheet extends TableLayout implements TabSheet {
  readonly title = say('sheet.table');
  readonly shortTitle = say('tab.table');
  readonly headingHeight = 44;
  readonly rowHeight = this.choices.product === 'all' ? 48 : 34;
  private routeWidth?: number;

  constructor(
    private readonly problem: Problem,
    choices: TableChoices,
  ) {
    super(countsOf(problem), choices);
  }

  columnKey(column: number): string {
    const side = this.sides.columns;
    const place = this.placeOn('columns', column);
    return place === undefined
      ? `table.${this.fieldOn('columns', column) ?? this.sides.rows}`
      : `table.${side}.${fixedName(this.problem, side, place)}`;
  }

  fittedWidth(column: number): number {
    const { problem, sides } = this;
    const place = this.placeOn('columns', column);
    if (place !== undefined) {
      this.routeWidth ??= this.fitRoutes();
      return within(
        this.routeWidth,
        textWidth(placeName(problem, sides.columns, place)) + PADDING,
        WIDEST_FITTED,
      );
    }
    const field = this.fieldOn('columns', column);
    return field
      ? fittedNumbers(this.labelAt(0, column), this.widest(field))
      : fittedNames(problem, sides.rows, cornerLabel(problem, this.choices.layer));
  }

  private fitRoutes(): number {
    const { problem } = this;
    const load = Math.min(this.widest('supply'), this.widest('demand'));
    const signs = isInUse(problem, 'current') || isInUse(problem, 'min') ? SIGN_WIDTH : 0;
    const marks = signs + (this.choices.product === 'all' ? LOAD_GAP : textWidth('◆ '));
    const value = widestValue(problem, this.choices.layer, this.product);
    return fittedNumbers('', marks + (problem.typed ? SIGN_WIDTH : 0) + load + LOAD_GAP + value * LIGHT_TYPE);
  }

  private widest(field: Field): number {
    const { problem } = this;
    if (this.choices.product !== 'all' || !isProductField(field))
      return widestValue(problem, field, this.product);
    const sampled = sampleOf([...problem.products.keys()]);
    const most = (widthOf: (product: number) => number): number => Math.max(...sampled.map(widthOf));
    const name = Math.min(
      WIDEST_PRODUCT_NAME,
      most((product) => textWidth(productName(problem, product))),
    );
    return (most((product) => widestValue(problem, field, product)) + name) * SMALL_TYPE + LOAD_GAP;
  }

  private labelAt(row: number, column: number): string {
    const field = row === 0 ? this.fieldOn('columns', column) : column === 0 && this.fieldOn('rows', row);
    return field ? (clockHeading(this.problem, field) ?? say(`sheet.heading.${field}`)) : '';
  }

  lookAt(row: number, column: number): CellLook {
    const cell = this.cellAt(row, column) ?? this.shownAt(row, column);
    if (!cell) {
      const isCorner = row + column === 0;
      return {
        kind: 'label',
        text: isCorner ? cornerLabel(this.problem, this.choices.layer) : this.labelAt(row, column),
      };
    }
    const { field, index } = cell;
    const look =
      this.choices.product === 'all' && (isLayer(field) || isProductField(field))
        ? allProductsLook(this.problem, field, index)
        : lookOf(this.problem, cell, this.product);
    const { suppliers: from, consumers: to } = this.placesAt(row, column);
    const { pointed } = view;
    const isPointed =
      pointed !== null &&
      pointed.to === to &&
      (look.kind === 'name' ||
        (look.kind === 'route' &&
          (look.plan !== undefined || look.isLoaded === true) &&
          (pointed.from ?? from) === from));
    return { ...look, isPointed, isInProof: view.showsProof && isInProof(from, to, this.product) };
  }

  copiedAt(row: number, column: number): string {
    const cell = this.cellAt(row, column);
    return cell ? copiedText(this.problem, cell) : this.labelAt(row, column);
  }

  amountsAt(row: number, column: number): SummedValue[] {
    const cell = this.cellAt(row, column);
    if (!cell || isSide(cell.field)) return [];
    const { field, index, product } = cell;
    const kind = summedAs(field);
    const loads = isLayer(field) ? planning.answer?.shipmentsByCell.get(index) : undefined;
    return [
      ...(kind ? [{ kind, value: numberAt(this.problem, field, index, product), product }] : []),
      ...(loads ?? [])
        .filter((load) => this.choices.product === 'all' || load.product === this.product)
        .map((load): SummedValue => ({ kind: 'load', value: load.quantity, product: load.product })),
    ];
  }

  roomFor(block: PastedTexts, target: Range): GrownSheet {
    return roomInTable(this.problem, this, block, target);
  }

  /**
   * Whole rows or columns of times get the table's names as their headings. A shorter line is left to the
   * importer to understand.
   */
  asUpdate(block: PastedTexts, { top, left }: Range): PastedTexts | null {
    if (top + left === 0) return block.length > 1 && block[0].length > 1 ? this.ifTimesAreShown(block) : null;
    const [length, across] = left === 0 ? [block[0].length, this.columns] : [block.length, this.rows];
    if (length === 1 || length > across.count) return null;
    if (length <= across.scrolling) return block;
    return this.ifTimesAreShown(
      left === 0
        ? [block[0].map((_, column) => this.copiedAt(0, column)), ...block]
        : block.map((texts, row) => [this.copiedAt(row, 0), ...texts]),
    );
  }

  /**
   * The block, or null unless the times are shown: the importer would take another layer's numbers for times.
   */
  private ifTimesAreShown(block: PastedTexts): PastedTexts | null {
    return this.choices.layer === 'time' ? block : null;
  }

  /** Whether the block has the table's own rows and columns, as when it was copied from the table. */
  private isCopy(block: PastedTexts, at: GridPosition): boolean {
    return (
      at.row + at.column === 0 &&
      block.length === this.rows.count &&
      block[0].length === this.columns.count &&
      block[0].every((text, column) => column === 0 || text === this.copiedAt(0, column)) &&
      block.every(([text], row) => row === 0 || text === this.copiedAt(row, 0))
    );
  }

  /**
   * Whether the block only repeats what the cells hold. The importer would turn its estimates into typed
   * times.
   */
  private repeats(block: PastedTexts, { row, column }: GridPosition): boolean {
    return (
      row + block.length <= this.rows.count &&
      block.every(
        (texts, r) =>
          column + texts.length <= this.columns.count &&
          texts.every((text, c) => text === this.copiedAt(row + r, column + c)),
      )
    );
  }

  isForImporter(block: PastedTexts, at: GridPosition): boolean {
    // A paste lands at the selection's corner, which is not the active cell after Select all.
    const corner = { row: cursor.range.top, column: cursor.range.left };
    if (this.problem.typed && this.repeats(block, corner)) return false;
    // An import would take the place of the other products too, and of the source of times.
    if ((hasSeveralProducts(this.problem) || this.problem.typed) && this.isCopy(block, corner)) return false;
    return doc.isBlank
      ? looksLikeTable(block, at)
      : isWholeTable(block) || looksLikeUpdate(doc.problem, block, at);
  }

  turnPage(by: number): void {
    const { layers, layer } = view;
    view.layer = layers[(layers.indexOf(layer) + by + layers.length) % layers.length];
  }

  point(find: (() => GridPosition) | null): void {
    const position = view.insight === 'arrivals' ? find?.() : undefined;
    const { suppliers: from, consumers: to } = position ? this.placesAt(position.row, position.column) : {};
    if (to === undefined) view.pointed = null;
    else if (view.pointed?.to !== to || view.pointed.from !== from) view.pointed = { from, to };
  }
}

/** A proof that names no place on one side covers all the routes of the places that it names on the other. */
function isInProof(from: number | undefined, to: number | undefined, product?: number): boolean {
  const places = planning.answer?.proofPlaces;
  if (!places || (product !== undefined && product !== planning.answer?.result.slowestProduct)) return false;
  const hasFrom = places.suppliers.has(from ?? -1);
  const hasTo = places.consumers.has(to ?? -1);
  return from === undefined || to === undefined
    ? hasFrom || hasTo
    : (hasFrom || places.suppliers.size === 0) && (hasTo || places.consumers.size === 0);
}
