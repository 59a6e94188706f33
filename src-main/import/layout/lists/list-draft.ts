/** A list in the making, on which the other files of this folder try out roles for the columns. */
import { sampleOf } from '@shared/arrays';
import type { ImportFault } from '@shared/import/overrides';
import { isSide } from '@shared/problem/fields';
import { filledAlong, tally } from '../../sheets/cell-kind';
import { cellAt, columnLocation, textOf, type Cell } from '../../sheets/sheet';
import { captionsAbove } from '../blocks/cells';
import { headingOf, isHarmless, type Heading } from '../headings';
import { lookLikeIds, numberIn } from '../numbers';
import {
  overflowsIn,
  rangeOf,
  type Basis,
  type Block,
  type Line,
  type List,
  type ListColumnRole,
} from '../table';

export interface DraftColumn extends Line {
  readonly title: string;
  readonly holds: 'names' | 'values' | 'nothing';
}

/** Enough rows to show what a column is like. */
export const SAMPLED_ROWS = 2000;

/** Names a column for a message, by its letter and its heading. */
export const describeColumn = ({ position, heading }: Line): string => columnLocation(position, heading.text);

/** A block tried as a list, with one row taken for its header and its columns given roles one by one. */
export class ListDraft {
  columns: Partial<Record<ListColumnRole, DraftColumn>> = {};
  faults: ImportFault[] = [];

  private constructor(
    readonly block: Block,
    private readonly header: number | null,
    readonly rows: readonly number[],
    readonly all: readonly DraftColumn[],
  ) {}

  static under(header: number | null, block: Block): ListDraft {
    const rows = header === null ? block.rows : block.rows.slice(block.rows.indexOf(header) + 1);
    const all = block.columns.map((position): DraftColumn => {
      const title = header === null ? '' : cellAt(block.sheet, header, position);
      const { text, value, gap } = tally(filledAlong(rows, (row) => cellAt(block.sheet, row, position)));
      const heading: Heading = headingOf(title);
      // Under "Consumer", X is a name and not the mark for no route.
      const isOfNames = textOf(title).length > 1 && isSide(heading.label ?? '');
      const holds =
        text > value || (isOfNames && value === 0 && gap > 0) ? 'names' : value > 0 ? 'values' : 'nothing';
      return { position, title: textOf(title), heading, holds, basis: 'position' };
    });
    return new ListDraft(block, header, rows, all);
  }

  /** An independent copy, on which to try one of several choices. */
  copy(): ListDraft {
    const { block, header, rows, all, columns, faults } = this;
    return Object.assign(new ListDraft(block, header, rows, all), {
      columns: { ...columns },
      faults: [...faults],
    });
  }

  cell(row: number, { position }: Line): Cell {
    return cellAt(this.block.sheet, row, position);
  }

  /** The column's first cells. */
  top(column: Line): Cell[] {
    return this.rows.slice(0, SAMPLED_ROWS).map((row) => this.cell(row, column));
  }

  /** The columns that have no role yet, optionally only with the given kind of content. */
  free(holds?: DraftColumn['holds']): DraftColumn[] {
    const taken = Object.values(this.columns).map((column) => column?.position);
    return this.all.filter(
      (column) => !taken.includes(column.position) && (!holds || column.holds === holds),
    );
  }

  /** Free columns of values that neither a label nor their numbering explains. */
  unexplained(): DraftColumn[] {
    return this.free('values').filter((column) => !column.heading.label && !this.numbersRows(column));
  }

  /** The unexplained columns whose headings do not suggest a distance, a cost or some other kind of time. */
  mayBeTimes(): DraftColumn[] {
    return this.unexplained().filter(
      ({ heading }) =>
        !heading.isNoTravelTime &&
        !heading.mentions.includes('distance') &&
        !heading.mentions.includes('cost'),
    );
  }

  /**
   * Whether the column is an order number or an index. Either its heading says so, as "Order no" and "Order" do,
   * or it stands before the names and its numbers look like identifiers.
   */
  numbersRows(column: DraftColumn): boolean {
    const { label, isId, mayBeId } = column.heading;
    if (isId) return label === 'id' || label === undefined;
    const isFirst = column.position < (this.all.find(({ holds }) => holds === 'names')?.position ?? 0);
    if (mayBeId) return true;
    const numbers = (): number[] =>
      this.top(column)
        .filter((cell) => cell !== '')
        .map(numberIn);
    return (!label || label === 'product') && isFirst && lookLikeIds(numbers());
  }

  /** Gives the role to the column, unless the role is already taken. */
  take(role: ListColumnRole | undefined, column: DraftColumn | undefined, basis: Basis): void {
    if (role && column && !this.columns[role]) this.columns[role] = { ...column, basis };
  }

  finish(columns: List['columns'], rows = this.rows): List {
    const { block, header } = this;
    const used = Object.values(columns).map((line) => line?.position);
    const others = this.free().filter(({ position }) => !used.includes(position));
    const lineIds = others.filter((column) => column.holds !== 'nothing' && this.numbersRows(column));
    const harmless = others.filter(({ heading: { label } }) => isHarmless(label) || isSide(label ?? ''));
    return {
      kind: 'list',
      block,
      sheet: block.sheet,
      range: rangeOf(block),
      captions: captionsAbove(block, header ?? block.rows[0]),
      rows,
      columns,
      others,
      lineIds,
      understood: {
        rows: header === null ? [] : [header],
        columns: [...lineIds, ...harmless].map(({ position }) => position),
      },
      notices: [],
      faults: [...this.faults, ...this.overflowFaults()],
    };
  }

  /** Whether some value occurs twice in the column. */
  repeats(column: DraftColumn): boolean {
    const rows = sampleOf(this.rows, SAMPLED_ROWS);
    return [this.top(column), rows.map((row) => this.cell(row, column))].some(
      (cells) => new Set(cells).size < cells.length,
    );
  }

  private overflowFaults(): ImportFault[] {
    const lastTitled = this.all.filter(({ title }) => title !== '').at(-1);
    const stray = this.free().find(({ position }) => position === (lastTitled?.position ?? NaN) + 1);
    return stray ? overflowsIn(this.block.sheet, this.rows, stray.position) : [];
  }
}
