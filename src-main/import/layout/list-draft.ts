import { columnName } from '@shared/import/addresses';
import type { ImportFault, Remark } from '@shared/import/overrides';
import { isSide } from '@shared/problem/problem';
import { listed, quoted } from '@shared/values/words';
import { filledAlong, tally } from '../sheets/cell-kind';
import { cellAt, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import { captionsAbove } from './blocks';
import { headingOf } from './headings';
import { overflowsIn, rangeOf, type Block, type Line, type List, type ListColumn } from './table';

export interface Column extends Line {
  readonly title: string;
  readonly holds: 'names' | 'values' | 'nothing';
}

export const describe = ({ position, title }: Column): string =>
  `column ${columnName(position)}${title && ` (${quoted(title)})`}`;

/** One reading of a block as a list, with one row taken for its header and its columns given roles one by one. */
export class ListDraft {
  readonly rows: readonly number[];
  readonly all: readonly Column[];
  readonly columns: Partial<Record<ListColumn, Column>> = {};
  readonly faults: ImportFault[] = [];
  private readonly notices: Remark[] = [];

  constructor(
    readonly block: Block,
    readonly header: number | null,
  ) {
    this.rows = header === null ? block.rows : block.rows.slice(block.rows.indexOf(header) + 1);
    this.all = block.columns.map((position) => {
      const title = header === null ? '' : this.cell(header, position);
      const { text, value, gap } = tally(filledAlong(this.rows, (row) => this.cell(row, position)));
      const heading = headingOf(title);
      // Under "Consumer", X is a name and not the mark for no route.
      const isOfNames = textOf(title).length > 1 && isSide(heading.label ?? '');
      const holds =
        text > value || (isOfNames && value === 0 && gap > 0) ? 'names' : value > 0 ? 'values' : 'nothing';
      return { position, title: textOf(title), heading, holds };
    });
  }

  cell(row: number, column: number): Cell {
    return cellAt(this.block.sheet, row, column);
  }

  free(holds?: Column['holds']): Column[] {
    const taken = Object.values(this.columns);
    return this.all.filter((column) => !taken.includes(column) && (!holds || column.holds === holds));
  }

  /** Free columns of values that no label explains. */
  unexplained(): Column[] {
    return this.free('values').filter(({ heading }) => !heading.label);
  }

  take(role: ListColumn | undefined, column: Column | undefined, guessed = false): void {
    if (!role || !column || this.columns[role]) return;
    this.columns[role] = column;
    if (guessed)
      this.remark(
        `${describe(column)} was read as the ${role === 'current' ? 'quantity' : role}${isSide(role) ? "' names" : ''}.`,
      );
  }

  finish(columns: List['columns'], rows = this.rows, sideUnknown = false): List {
    const { block, header } = this;
    const ignored = this.free('values').filter(({ title }) => title !== '');
    if (ignored.length > 0) this.remark(`passed over ${listed(ignored.map(describe))}.`);
    return {
      kind: 'list',
      sheet: block.sheet,
      range: rangeOf(block),
      captions: captionsAbove(block, header ?? block.rows[0]),
      rows,
      columns,
      sideUnknown,
      notices: this.notices,
      faults: [...this.faults, ...this.overflowFaults()],
    };
  }

  private remark(text: string): void {
    this.notices.push({ message: `${sheetLocation(this.block.sheet)}: ${text}`, override: 'roles' });
  }

  private overflowFaults(): ImportFault[] {
    const lastTitled = this.all.filter(({ title }) => title !== '').at(-1);
    const stray = this.free().find(({ position }) => position === (lastTitled?.position ?? NaN) + 1);
    return stray ? overflowsIn(this.block.sheet, this.rows, stray.position) : [];
  }
}
