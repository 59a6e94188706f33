/** The user's overrides on where things are (the sheet, the range and the roles), resolved against the sheets. */
import { Refusal } from '@shared/errors';
import { columnNumber, overlap, parseRange, type Range } from '@shared/import/addresses';
import type { Overrides, LineRole } from '@shared/import/overrides';
import { isDetail, isLayer, type Detail, type Layer } from '@shared/problem/fields';
import { nameKey } from '@shared/problem/names';
import { listed, quoted, say } from '@shared/messages/say';
import type { Coordinate } from '@shared/values/coordinates';
import { sheetTitle, type Sheet } from '../sheets/sheet';
import { exportedDetails } from './details/exported-details';
import { rangeOf, type Block, type Forced, type LayoutRole, type Settled } from './table';
import { addTo } from '@shared/arrays';

const LISTED_SHEETS = 12;

const isCoordinate = (role: LineRole): role is Coordinate => role === 'latitude' || role === 'longitude';

/** The shortest name that means this sheet and no other. */
export function titleAmong(sheets: readonly Sheet[], sheet: Sheet): string {
  const title = sheetTitle(sheet);
  const isShared = sheets.some((other) => other !== sheet && nameKey(sheetTitle(other)) === nameKey(title));
  return isShared && sheet.name !== null ? `${sheet.file}!${title}` : title;
}

/**
 * Finds a sheet by its name, its number, its file's name, or `file!sheet`. A file's name stands for all its
 * sheets.
 */
export function sheetsNamed(sheets: readonly Sheet[], wanted: string): Sheet[] {
  const isNamed = (sheet: Sheet, name: string): boolean => nameKey(sheetTitle(sheet)) === nameKey(name);
  const inFile = (name: string): Sheet[] =>
    [
      ({ file }: Sheet) => nameKey(file) === nameKey(name),
      ({ file }: Sheet) => nameKey(lastPart(file)) === nameKey(lastPart(name)),
      ({ file }: Sheet) => nameKey(lastPart(file).replace(/\.\w+$/, '')) === nameKey(name),
    ]
      .map((matches) => sheets.filter(matches))
      .find((found) => found.length > 0) ?? [];
  const qualified = [...wanted.matchAll(/!/g)].flatMap(({ index }) =>
    inFile(wanted.slice(0, index)).filter((sheet) => isNamed(sheet, wanted.slice(index + 1))),
  );
  const found = [
    sheets.filter((sheet) => isNamed(sheet, wanted)).slice(0, 1),
    /^[1-9]\d*$/.test(wanted) ? sheets.slice(Number(wanted) - 1, Number(wanted)) : [],
    qualified,
    inFile(wanted),
  ].find((each) => each.length > 0);
  if (found) return found;
  const titles = sheets.map((each) => quoted(titleAmong(sheets, each)));
  throw new Refusal(
    say('import.noSuchSheet', { name: quoted(wanted), sheets: listed(titles, LISTED_SHEETS) }),
  );
}

const lastPart = (path: string): string => path.replace(/^.*[\\/]/, '');

/** A role that the user has given to some cells. */
interface Mark {
  readonly sheets: readonly Sheet[];
  readonly range: Range;
  readonly role: LineRole;
}

/** Rows or columns that are known to hold a detail, whatever heads them. */
export interface DetailMark {
  readonly range: Range;
  readonly role: Detail;
}

export class Scope {
  readonly range: Range | undefined;
  private readonly marks: Mark[];
  private readonly settled = new Map<Sheet, { range: Range; settled: Settled }[]>();
  private readonly exported: ReadonlyMap<Sheet, readonly DetailMark[]>;

  constructor(
    sheets: readonly Sheet[],
    /** The sheets that may hold the times, where the user has said or implied which. */
    readonly home: readonly Sheet[] | undefined,
    readonly overrides: Overrides,
  ) {
    this.range = overrides.range ? rangeNamed(overrides.range) : undefined;
    this.marks = (overrides.roles ?? []).map(({ sheet, line, role }) => ({
      sheets: sheet === undefined ? (home ?? []) : sheetsNamed(sheets, sheet),
      range: cellsOfLine(line),
      role,
    }));
    this.exported = new Map(
      sheets.map((sheet) => [
        sheet,
        exportedDetails(sheet).filter(({ range }) => !this.hasRole(sheet, range)),
      ]),
    );
  }

  /** Adds a role that the user has given to a column by its heading. */
  mark(sheet: Sheet, range: Range, role: LineRole): void {
    this.marks.push({ sheets: [sheet], range, role });
  }

  settle(block: Block, settled: Settled): void {
    addTo(this.settled, block.sheet, { range: rangeOf(block), settled });
  }

  /** Whether the user has given the row or column a role. A mark that merely crosses the line does not count. */
  private hasRole(sheet: Sheet, line: Range): boolean {
    const crosses = ({ top, bottom, left, right }: Range): boolean =>
      line.left === line.right ? top === bottom : left === right;
    return this.marks.some(
      ({ sheets, range }) => sheets.includes(sheet) && overlap(range, line) && !crosses(range),
    );
  }

  detailsOn(sheet: Sheet): DetailMark[] {
    const chosen = this.marks.flatMap(({ sheets, range, role }) =>
      isDetail(role) && sheets.includes(sheet) ? [{ range, role }] : [],
    );
    return [...chosen, ...(this.exported.get(sheet) ?? [])];
  }

  /** The block's columns that the user has said are coordinates. */
  coordinatesOn(block: Block): [column: number, role: Coordinate][] {
    return this.marks.flatMap(({ sheets, range, role }): [number, Coordinate][] =>
      isCoordinate(role) &&
      sheets.includes(block.sheet) &&
      range.top <= (block.rows.at(-1) ?? 0) &&
      range.bottom >= block.rows[0]
        ? [[range.left, role]]
        : [],
    );
  }

  withoutExportedDetails(block: Block): Block {
    const lines = (this.exported.get(block.sheet) ?? []).map(({ range }) => range);
    if (lines.length === 0) return block;
    return {
      sheet: block.sheet,
      rows: block.rows.filter((row) => !lines.some(({ top, bottom }) => top === row && bottom === row)),
      columns: block.columns.filter(
        (column) => !lines.some(({ left, right }) => left === column && right === column),
      ),
    };
  }

  /** Whether the block lies outside the sheet or range that the user has chosen, but in the same file. */
  excludes(block: Block): boolean {
    const { home = [], range, overrides } = this;
    if ((overrides.sheet ?? range) === undefined || !home.some(({ file }) => file === block.sheet.file))
      return false;
    return !this.mayHoldTimes(block);
  }

  mayHoldTimes(block: Block): boolean {
    const { home, range } = this;
    return (home?.includes(block.sheet) ?? true) && (!range || overlap(rangeOf(block), range));
  }

  /** The roles that the user has given to the block's rows and columns. */
  forcedOn(block: Block): Forced {
    const whole = rangeOf(block);
    const rows = new Map<number, LayoutRole>();
    const columns = new Map<number, LayoutRole>();
    let layer: Layer | undefined;
    for (const { sheets, range, role: given } of this.marks) {
      if (!sheets.includes(block.sheet) || !overlap(range, whole)) continue;
      const role = isDetail(given) || isCoordinate(given) ? 'skip' : given;
      const isOfRows = range.left <= whole.left && range.right >= whole.right;
      if (range.left === range.right) columns.set(range.left, role);
      else if (range.top === range.bottom) rows.set(range.top, role);
      else if (isLayer(role)) layer = role;
      else if (isOfRows) for (const row of within(block.rows, range.top, range.bottom)) rows.set(row, role);
      else for (const column of within(block.columns, range.left, range.right)) columns.set(column, role);
    }
    const settled = this.settled.get(block.sheet)?.find(({ range }) => overlap(range, whole))?.settled;
    return { rows, columns, layer, rowSide: this.overrides.rows, settled };
  }
}

const within = (lines: readonly number[], first: number, last: number): number[] =>
  lines.filter((line) => line >= first && line <= last);

function rangeNamed(text: string): Range {
  const range = parseRange(text);
  if (!range) throw new Refusal(say('import.notARange', { text: quoted(text) }));
  return range;
}

function cellsOfLine(line: string): Range {
  if (line.includes(':')) return rangeNamed(line);
  if (/^\d+$/.test(line))
    return { top: Number(line) - 1, bottom: Number(line) - 1, left: 0, right: Infinity };
  return { top: 0, bottom: Infinity, left: columnNumber(line), right: columnNumber(line) };
}
