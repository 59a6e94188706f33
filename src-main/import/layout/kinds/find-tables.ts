/** Cuts the sheets into tables, finds each table's headings, and applies what the user has said of them. */
import { Refusal } from '@shared/errors';
import { columnName, overlap, rangeAddress, splitTableName } from '@shared/import/addresses';
import type { ColumnOverride, Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { nameKey } from '@shared/problem/names';
import { headsSizes } from '@shared/values/field-words';
import { blocksOn } from '../candidates';
import { headingOf } from '../headings';
import { ListDraft, SAMPLED_ROWS } from '../lists/list-draft';
import { headsUnits } from '../products/titles';
import { sheetsNamed, titleAmong, type Scope } from '../scope';
import { rangeOf, type Block } from '../table';
import { tally } from '../../sheets/cell-kind';
import { cellAt, textOf, type Cell, type Sheet } from '../../sheets/sheet';
import { isHubHeading } from './hub-columns';
import type { SortedColumn, SortedTable } from './sorted-table';

/** A web shop's export has some 80 columns. */
const WIDEST_LIST = 200;
const HEADER_SEARCH = 15;
const LISTED_HEADINGS = 12;
/** The Humanitarian Exchange Language puts a row of tags such as #geo+lat under the headings. */
const HXL_TAG = /^#[a-z]\w*(?:\s*\+\s*\w+)*$/i;
/** A table that was copied from a chat may still stand between Markdown's fences. */
const FENCE = /^```\w*$/;

export function findTables(sheets: readonly Sheet[], scope: Scope): SortedTable[] {
  const tables = sheets.flatMap((sheet) => {
    const blocks = blocksOn(sheet, scope);
    const title = titleAmong(sheets, sheet);
    return blocks.map((block) =>
      tableIn(block, blocks.length > 1 ? `${title}!${rangeAddress(rangeOf(block))}` : title, scope),
    );
  });
  applyOverrides(tables, sheets, scope.overrides);
  return tables;
}

function tableIn(block: Block, name: string, scope: Scope): SortedTable {
  const { sheet, columns } = block;
  const skipped = new Set(
    [...scope.forcedOn(block).rows].flatMap(([row, role]) => (role === 'skip' ? row : [])),
  );
  for (const row of [block.rows[0], block.rows[block.rows.length - 1]])
    if (block.rows.length > 1 && FENCE.test(textOf(cellAt(sheet, row, columns[0])))) skipped.add(row);
  const rows = block.rows.slice(0, SAMPLED_ROWS).filter((row) => !skipped.has(row));
  const cellsOf = (row: number): Cell[] => columns.map((column) => cellAt(sheet, row, column));
  const top = columns.length > WIDEST_LIST ? [] : rows.slice(0, Math.min(HEADER_SEARCH, rows.length - 1));
  const tags = top.filter((row, at) => {
    const texts = cellsOf(row).map(textOf).filter(Boolean);
    return at > 0 && texts.length > 1 && texts.every((text) => HXL_TAG.test(text));
  });
  const header = headerAmong(
    top.filter((row) => !tags.includes(row)),
    cellsOf,
  );
  const sample = { sheet, columns, rows: rows.filter((row) => !tags.includes(row)) };
  return {
    block,
    name,
    header,
    columns: top.length > 0 ? ListDraft.under(header, sample).all.map((column) => ({ ...column })) : [],
    isChosen: false,
    droppedRows: new Set([...tags, ...skipped]),
    offRows: new Set(),
    depotRows: new Set(),
  };
}

const isHeading = (text: string): boolean =>
  headingOf(text).label !== undefined || headsUnits(text) || headsSizes(text) || isHubHeading(text);

/** The first row of words that is about as wide as the table. A title is narrower, or has no label. */
function headerAmong(rows: readonly number[], cellsOf: (row: number) => Cell[]): number | null {
  const ofWords = rows.filter((row) => {
    const cells = cellsOf(row);
    const { text, value } = tally(cells);
    return value === 0 && text >= Math.min(2, cells.length);
  });
  const isWide = (row: number): boolean => tally(cellsOf(row)).empty * 2 < cellsOf(row).length;
  const hasLabels = (row: number): boolean => cellsOf(row).filter((cell) => headingOf(cell).label).length > 1;
  const isAtTop = (row: number): boolean =>
    rows.every((above) => above >= row || tally(cellsOf(above)).empty > 0);
  const first = ofWords.find((row) => hasLabels(row) || (isWide(row) && isAtTop(row)));
  if (first === undefined) return null;
  // Headings of groups, such as "Details" and "Values", may stand over the headings of the columns.
  const below = cellsOf(first + 1).map(textOf);
  const isOverHeadings =
    ofWords.includes(first + 1) &&
    new Set(below).size === below.length &&
    below.every(isHeading) &&
    !cellsOf(first).map(textOf).every(isHeading);
  return isOverHeadings ? first + 1 : first;
}

/** The tables that a name stands for: a file, a sheet or `file!sheet`, perhaps with `!range` after it. */
export function tablesNamed(
  tables: readonly SortedTable[],
  sheets: readonly Sheet[],
  name: string,
): SortedTable[] {
  const { sheet, range } = splitTableName(name);
  const named = sheetsNamed(sheets, sheet);
  return tables.filter(
    ({ block }) => named.includes(block.sheet) && (!range || overlap(range, rangeOf(block))),
  );
}

/** The columns that an override's heading stands for. Letters count only where no column is headed by them. */
function columnsCalled(tables: readonly SortedTable[], { heading, sheet }: ColumnOverride): SortedColumn[] {
  const all = tables.flatMap(({ columns }) => columns);
  const headed = all.filter(({ title }) => nameKey(title) === nameKey(heading));
  if (headed.length > 0 || (sheet === undefined && tables.length > 1)) return headed;
  return all.filter(({ position }) => columnName(position) === heading.toUpperCase());
}

function applyOverrides(
  tables: readonly SortedTable[],
  sheets: readonly Sheet[],
  { kinds = [], columns = [] }: Overrides,
): void {
  for (const { sheet, kind } of kinds)
    for (const table of tablesNamed(tables, sheets, sheet)) {
      // A title or a footnote on the same sheet is no list.
      const isNote = table.block.rows.length === 1 && kind !== 'skip';
      const isOfLegs = kind === 'legs';
      if (!isNote) Object.assign(table, { kind: isOfLegs ? 'routes' : kind, isOfLegs, isChosen: true });
    }
  for (const override of columns) {
    const { sheet, heading, role } = override;
    const among = sheet === undefined ? tables : tablesNamed(tables, sheets, sheet);
    const found = columnsCalled(among, override);
    for (const column of found) Object.assign(column, { role, by: 'user' });
    const titles = among.flatMap((table) => table.columns.map(({ title }) => title)).filter(Boolean);
    // A heading such as "Status:Parked" is about one value, and is read with the rows' states.
    const isOfValue =
      /^[A-Z]{1,2}:/.test(heading) ||
      titles.some((title) => nameKey(heading).startsWith(`${nameKey(title)}:`));
    // The same flags serve a problem and its updates, so a heading with no file may belong to another file.
    if (found.length === 0 && !isOfValue && sheet !== undefined)
      throw new Refusal(
        say('import.noSuchColumn', {
          sheet,
          heading: quoted(heading),
          headings: listed(titles.map(quoted), LISTED_HEADINGS),
        }),
      );
  }
}
