/** Recognises lists: a row for each route, or for each place. */
import { columnName } from '@shared/import/addresses';
import type { ImportFault, Remark } from '@shared/import/overrides';
import { nameKey, QUANTITY_FIELD, SIDES, TIME_FIELD, type Side } from '@shared/problem/problem';
import type { Label } from '@shared/values/vocabulary';
import { listed, quoted } from '@shared/values/words';
import { kindOf, sampleOf, tally } from '../sheets/cell-kind';
import { cellAt, cellLocation, sheetLocation, textOf, type Cell } from '../sheets/sheet';
import { captionsAbove } from './blocks';
import { headingOf, quantityIn } from './headings';
import { rangeOf, type Block, type Forced, type Line, type List, type ListColumn } from './table';

const WIDEST_LIST = 40;
const HEADER_SEARCH = 15;
/** For a heading that only mentions labels, the one that says most: "Supplier capacity" is a supply. */
const BY_WEIGHT: readonly Label[] = [
  'ready',
  'due',
  'cost',
  'supply',
  'capacity',
  'demand',
  'time',
  'max',
  'suppliers',
  'consumers',
];
const AS_COLUMN: Partial<Record<Label, ListColumn>> = {
  suppliers: 'suppliers',
  consumers: 'consumers',
  supply: 'supply',
  capacity: 'supply',
  demand: 'demand',
  ready: 'ready',
  due: 'due',
  time: 'time',
  cost: 'cost',
  max: 'max',
  min: 'min',
  quantity: 'current',
  off: 'off',
};

interface Column extends Line {
  readonly title: string;
  readonly holds: 'names' | 'values' | 'nothing';
}

/** One reading of the block, with one row taken for its header. */
class Draft {
  readonly rows: readonly number[];
  readonly all: Column[];
  readonly columns: Partial<Record<ListColumn, Column>> = {};
  readonly notices: Remark[] = [];

  constructor(
    readonly block: Block,
    readonly header: number | null,
  ) {
    const body = header === null ? block.rows : block.rows.slice(block.rows.indexOf(header) + 1);
    this.rows = body;
    this.all = block.columns.map((position) => {
      const title = header === null ? '' : this.cell(header, position);
      const { text, value } = tally(sampleOf(body).map((row) => this.cell(row, position)));
      const holds = text > value ? 'names' : value > 0 ? 'values' : 'nothing';
      return { position, title: textOf(title), heading: headingOf(title), holds };
    });
  }

  cell(row: number, column: number): Cell {
    return cellAt(this.block.sheet, row, column);
  }

  free(holds?: Column['holds']): Column[] {
    const taken = Object.values(this.columns);
    return this.all.filter((column) => !taken.includes(column) && (!holds || column.holds === holds));
  }

  take(role: ListColumn | undefined, column: Column | undefined, guessed = false): void {
    if (!role || !column || this.columns[role]) return;
    this.columns[role] = column;
    if (!guessed) return;
    const what =
      role === 'suppliers' || role === 'consumers'
        ? `the ${role}`
        : `the ${role === 'current' ? 'quantity' : role}`;
    this.notices.push({
      message: `${sheetLocation(this.block.sheet)}: ${describe(column)} was read as ${what}.`,
      override: 'roles',
    });
  }

  finish(columns: List['columns'], rows: readonly number[] = this.rows, sideUnknown = false): List {
    const { block, header } = this;
    const { sheet } = block;
    const ignored = this.free().filter(({ title, holds }) => title !== '' && holds === 'values');
    const notices = [...this.notices];
    if (ignored.length > 0)
      notices.push({
        message: `${sheetLocation(sheet)}: passed over ${listed(ignored.map(describe))}.`,
        override: 'roles',
      });
    const captions = captionsAbove(block, header ?? block.rows[0]);
    return {
      kind: 'list',
      sheet,
      range: rangeOf(block),
      captions,
      header,
      rows,
      columns,
      sideUnknown,
      notices,
      faults: this.overflow(),
    };
  }

  /** Values past the last heading mean that a separator has split a cell, as in an unquoted 2,5. */
  private overflow(): ImportFault[] {
    const { sheet } = this.block;
    const lastTitled = this.all.filter(({ title }) => title !== '').at(-1);
    const stray =
      this.free('values').find(({ position }) => lastTitled && position === lastTitled.position + 1) ??
      this.free('nothing').find(({ position }) => lastTitled && position === lastTitled.position + 1);
    const rows =
      stray && sheet.text
        ? this.rows.filter((row) => kindOf(this.cell(row, stray.position)) === 'value')
        : [];
    return rows.slice(0, 20).map((row) => ({
      message: `${cellLocation(sheet, row, stray?.position ?? 0)}: this row has more cells than the heading; a separator may have split a number.`,
      override: 'roles',
      mendable: false,
    }));
  }
}

const describe = ({ position, title }: Column): string =>
  `column ${columnName(position)}${title && ` (${quoted(title)})`}`;

/** `sure` lists are told by their labels; the others only by their shape, or they could be a matrix too. */
export function readLists(block: Block, forced: Forced): { lists: List[]; sure: boolean } {
  if (block.columns.length > WIDEST_LIST) return { lists: [], sure: false };
  const headers = block.rows.slice(0, HEADER_SEARCH).filter((row) => {
    const { text, value } = tally(block.columns.map((column) => cellAt(block.sheet, row, column)));
    return text > 1 && value === 0 && row !== block.rows.at(-1);
  });
  for (const header of [...headers, null]) {
    const draft = new Draft(block, header);
    takeLabelled(draft, forced);
    if (isRoutes(draft)) return { lists: [routeList(draft)], sure: true };
    const lists = placeLists(draft);
    const unexplained = draft.free('values').filter(({ heading }) => !heading.label);
    if (lists.length > 0) return { lists, sure: unexplained.length === 0 };
  }
  return byShape(new Draft(block, headers.find((row) => block.rows.indexOf(row) < 3) ?? null));
}

function takeLabelled(draft: Draft, forced: Forced): void {
  for (const column of draft.all) {
    const role = forced.columns.get(column.position);
    if (role !== 'skip') draft.take(role, column);
  }
  // "Supplier name" goes before "Supplier ID", and "Supply" before "Capacity".
  const rank = ({ heading, holds }: Column): number =>
    Number(heading.mentions.includes('aside')) +
    Number(heading.label === 'capacity') +
    Number(holds !== 'names') / 2;
  for (const column of draft.free().sort((a, b) => rank(a) - rank(b))) {
    const role = column.heading.label && AS_COLUMN[column.heading.label];
    if (fits(role, column) && (column.title.length > 1 || column.holds === 'names')) draft.take(role, column);
  }
  for (const column of draft.free()) {
    const label = column.heading.label
      ? undefined
      : BY_WEIGHT.find((word) => column.heading.mentions.includes(word));
    const role = label && AS_COLUMN[label];
    const isName = role === 'suppliers' || role === 'consumers';
    if (column.holds === (isName ? 'names' : 'values') && !/\d/.test(column.title))
      draft.take(role, column, true);
  }
}

const fits = (role: ListColumn | undefined, { holds }: Column): boolean =>
  role === 'suppliers' || role === 'consumers' ? holds !== 'nothing' : true;

function isRoutes(draft: Draft): boolean {
  const { suppliers, consumers, time, cost, max, min, current, supply, demand } = draft.columns;
  if (!suppliers || !consumers) return false;
  if (time || cost || max || min || current) return true;
  // Either two lists side by side, or a matrix with a consumer called "Shop".
  const spare = draft.free('values').filter(({ heading }) => !heading.label);
  return (
    consumers.holds === 'names' && suppliers.holds === 'names' && (spare.length > 0 || !(supply && demand))
  );
}

function routeList(draft: Draft): List {
  const { columns } = draft;
  if (
    !columns.time &&
    columns.min?.heading.timeUnit &&
    !columns.cost &&
    !columns.max &&
    (columns.supply || columns.demand)
  ) {
    [columns.time, columns.min] = [columns.min, undefined];
  }
  const spare = draft.free('values').filter(({ heading }) => !heading.label);
  if (!columns.time && !columns.current && spare.length === 1) draft.take('time', spare[0], true);

  const capacity = draft.all.find(({ heading }) => heading.label === 'capacity');
  if (capacity && !columns.max && (columns.supply !== capacity || variesBySupplier(draft, capacity))) {
    if (columns.supply === capacity) columns.supply = undefined;
    draft.take('max', capacity, true);
  }
  return draft.finish(columns);
}

function variesBySupplier(draft: Draft, { position }: Column): boolean {
  const seen = new Map<string, Cell>();
  let differing = 0;
  const rows = draft.rows.slice(0, 2000).filter((row) => draft.cell(row, position) !== '');
  for (const row of rows) {
    const supplier = nameKey(textOf(draft.cell(row, draft.columns.suppliers?.position ?? 0)));
    if (!seen.has(supplier)) seen.set(supplier, draft.cell(row, position));
    if (seen.get(supplier) !== draft.cell(row, position)) differing++;
  }
  // One or two odd ones out are more likely typos in a supply, which must be reported.
  return differing * 3 > rows.length;
}

function placeLists(draft: Draft): List[] {
  const { columns } = draft;
  const kind = draft
    .free('names')
    .find(({ position }) => sampleOf(draft.rows).every((row) => sideNamed(draft.cell(row, position))));
  const unlabelled =
    draft.free().find((column) => column.heading.label === 'name') ??
    draft.free('names').find((column) => column !== kind);
  const sides = SIDES.filter(
    (side) =>
      columns[QUANTITY_FIELD[side]] ||
      (columns[side] && columns[TIME_FIELD[side]]) ||
      (columns.current && (kind || columns[side])),
  );
  return sides.flatMap((side) => {
    const other = side === 'suppliers' ? 'consumers' : 'suppliers';
    // "Warehouse, Demand" lists consumers all the same.
    const name =
      columns[side] ??
      unlabelled ??
      columns[other] ??
      draft.all.find(({ heading }) => heading.label === 'aside');
    const quantity = columns[QUANTITY_FIELD[side]] ?? columns.current;
    if (!name) return [];
    const mine = (row: number): boolean => {
      if (kind) return sideNamed(draft.cell(row, kind.position)) === side;
      if (sides.length === 1) return true;
      if (columns.suppliers && columns.consumers)
        return draft.cell(row, name.position) !== '' || draft.cell(row, quantity?.position ?? -1) !== '';
      const isBlank = (line?: Line): boolean =>
        ['', 0].includes(draft.cell(row, line?.position ?? -1) as string) ||
        kindOf(draft.cell(row, line?.position ?? -1)) === 'gap';
      return !isBlank(quantity) || (side === 'consumers' && isBlank(columns.supply));
    };
    const own = {
      [side]: name,
      [QUANTITY_FIELD[side]]: quantity,
      [TIME_FIELD[side]]: columns[TIME_FIELD[side]],
      off: columns.off,
    };
    return [draft.finish(own, draft.rows.filter(mine))];
  });
}

export function sideNamed(cell: Cell): Side | undefined {
  const { label } = headingOf(cell);
  if (label === 'suppliers' || quantityIn(label) === 'supply') return 'suppliers';
  return label === 'consumers' || label === 'demand' ? 'consumers' : undefined;
}

function byShape(draft: Draft): { lists: List[]; sure: boolean } {
  const [names, values] = [draft.free('names'), draft.free('values')];
  if (names.length === 2 && values.length === 1 && draft.all.length === 3 && values[0] === draft.all[2]) {
    const repeats = names.some(
      ({ position }) =>
        new Set(draft.rows.slice(0, 50_000).map((row) => draft.cell(row, position))).size < draft.rows.length,
    );
    const swapped = sideNamed(names[0].title) === 'consumers' || sideNamed(names[1].title) === 'suppliers';
    draft.take('suppliers', names[Number(swapped)], true);
    draft.take('consumers', names[Number(!swapped)], true);
    draft.take(values[0].heading.label === 'quantity' ? 'current' : 'time', values[0], true);
    return { lists: [draft.finish(draft.columns)], sure: repeats };
  }
  if (names.length !== 1 || values.length !== 1) return { lists: [], sure: false };
  draft.take('suppliers', names[0]);
  draft.take('supply', values[0]);
  return { lists: [draft.finish(draft.columns, draft.rows, true)], sure: false };
}
