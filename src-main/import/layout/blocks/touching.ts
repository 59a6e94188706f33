/**
 * Splits tables that touch. With no gap to go by, a second table is recognised because it names the same places
 * again.
 */
import { isSide } from '@shared/problem/fields';
import { nameKey } from '@shared/problem/names';
import { kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { headingOf, isHarmless, quantityIn } from '../headings';
import type { Block } from '../table';
import { columnCells, rowCells, trimmed } from './cells';

/** A table's names are among its first few lines. */
const SEARCHED_LINES = 6;
/** How many cells of a line are compared, to see whether it repeats another line. */
const COMPARED_CELLS = 40;
/** A second table must repeat this many names. A single repeated name is a mistake, which is reported later. */
const FEWEST_NAMES = 2;
const MOST_TITLES = 2;

type Direction = 'rows' | 'columns';

/** The block seen as lines in one direction, so that one rule serves both. */
class OrientedBlock {
  readonly lines: readonly number[];
  readonly crossing: readonly number[];

  constructor(
    private readonly block: Block,
    private readonly direction: Direction,
  ) {
    this.lines = direction === 'rows' ? block.rows : block.columns;
    this.crossing = direction === 'rows' ? block.columns : block.rows;
  }

  at(line: number, cross: number): Cell {
    const { sheet } = this.block;
    return this.direction === 'rows' ? cellAt(sheet, line, cross) : cellAt(sheet, cross, line);
  }

  /**
   * A quick test, for sheets that are nearly all numbers. False means that the cell is no text; true proves
   * nothing.
   */
  mayHoldText(line: number, cross: number): boolean {
    const { rows } = this.block.sheet;
    return this.direction === 'rows' ? rows.mayHoldText(cross, line) : rows.mayHoldText(line, cross);
  }

  /** The key of the name in the cell, or '' if the cell holds a number or a label. */
  name(line: number, cross: number): string {
    const cell = this.at(line, cross);
    const isName = typeof cell === 'string' && /\p{L}/u.test(cell) && kindOf(cell) === 'text';
    return isName && !(cell.length > 2 && headingOf(cell).label) ? nameKey(cell) : '';
  }

  cells(line: number): Cell[] {
    return (this.direction === 'rows' ? rowCells : columnCells)(this.block, line);
  }

  part(lines: readonly number[]): Block {
    return trimmed({ ...this.block, [this.direction]: lines });
  }
}

/** Splits matrices of the same places that lie one under or beside the other. A single table is returned whole. */
export function splitMatrices(block: Block): Block[] {
  for (const direction of ['rows', 'columns'] as const) {
    const oriented = new OrientedBlock(block, direction);
    const parts = atRepeatedHeading(oriented) ?? atRepeatedNames(oriented);
    if (parts) return parts.flatMap(splitMatrices);
  }
  return [block];
}

const startsAsWord = (cell: Cell): boolean =>
  typeof cell === 'number' ? cell < 0 : /^\D/.test(textOf(cell));

/** Splits wherever the line of names is repeated, perhaps under a title. Null if the line is never repeated. */
function atRepeatedHeading(oriented: OrientedBlock): Block[] | null {
  const { lines } = oriented;
  const crossing = oriented.crossing.slice(0, COMPARED_CELLS);
  const namesIn = (line: number): string[] =>
    crossing.map((cross) => oriented.name(line, cross)).filter(Boolean);
  const heading = lines.slice(0, SEARCHED_LINES).findIndex((line) => {
    const { text, value } = tally(oriented.cells(line));
    return text > value && new Set(namesIn(line)).size >= FEWEST_NAMES;
  });
  if (heading < 0) return null;
  const names = new Set(namesIn(lines[heading]));
  const holdsValues = (line: number): boolean => tally(oriented.cells(line)).value > 0;
  const firstValues = lines.findIndex((line, at) => at > heading && holdsValues(line));
  const isHeading = (line: number): boolean => {
    const texts = crossing.filter(
      (cross) => oriented.mayHoldText(line, cross) && startsAsWord(oriented.at(line, cross)),
    ).length;
    if (texts < FEWEST_NAMES) return false;
    const shared = new Set(namesIn(line).filter((name) => names.has(name))).size;
    return shared >= FEWEST_NAMES && shared * 2 > names.size;
  };
  const cuts = lines.flatMap((line, at) => {
    if (firstValues < 0 || at <= firstValues || !isHeading(line)) return [];
    let cut = at;
    while (
      at - cut < MOST_TITLES &&
      cut - 1 > firstValues &&
      !holdsValues(lines[cut - 1]) &&
      oriented.cells(lines[cut - 1]).length <= MOST_TITLES
    )
      cut--;
    return [cut];
  });
  // A heading may also be repeated at the far edge, with nothing beyond it.
  const starts = [0, ...cuts.filter((cut) => lines.slice(cut).some(holdsValues))];
  return starts.length > 1
    ? starts.map((start, k) => oriented.part(lines.slice(start, starts[k + 1])))
    : null;
}

/**
 * Splits where all the places are listed again, in order, with no header between. The second table is given the
 * first table's header. Null if the places are not repeated.
 */
function atRepeatedNames(oriented: OrientedBlock): Block[] | null {
  const { lines } = oriented;
  for (const cross of oriented.crossing.slice(0, SEARCHED_LINES)) {
    const isPlace = (line: number): boolean =>
      oriented.name(line, cross) !== '' && tally(oriented.cells(line)).value > 1;
    const first = lines.slice(0, SEARCHED_LINES).findIndex(isPlace);
    if (first < 0) continue;
    const firstName = oriented.at(lines[first], cross);
    const again = lines.findIndex((line, at) => at > first && oriented.at(line, cross) === firstName);
    if (again < 0) continue;
    let repeated = 0;
    while (
      first + repeated < again &&
      oriented.at(lines[first + repeated], cross) === oriented.at(lines[again + repeated] ?? -1, cross)
    )
      repeated++;
    // Only quantities, totals and the second table's title may stand between the two sets of places.
    const between = lines.slice(first + repeated, again);
    const cells = (start: number): Cell[] =>
      lines.slice(start, start + repeated).map((line) => oriented.at(line, cross));
    if (repeated < FEWEST_NAMES || new Set(cells(first)).size < repeated || between.some(isPlace)) continue;
    return [
      oriented.part(lines.slice(0, again)),
      oriented.part([...lines.slice(0, first), ...lines.slice(again)]),
    ];
  }
  return null;
}

const WIDEST_LISTS = 40;

/**
 * Splits lists that stand side by side, as in "Store, Demand, Store, Demand". The second list starts where a
 * side's label is repeated after a column of numbers, over different names.
 */
export function splitLists(block: Block): Block[] {
  const { sheet, rows, columns } = block;
  const header = rows.slice(0, SEARCHED_LINES).find((row) => {
    const { text, value } = tally(rowCells(block, row));
    return text > MOST_TITLES && value === 0;
  });
  if (header === undefined || columns.length > WIDEST_LISTS) return [block];
  const labels = columns.map((column) => headingOf(cellAt(sheet, header, column)).label);
  const below = rows.slice(rows.indexOf(header) + 1, rows.indexOf(header) + 1 + COMPARED_CELLS);
  const cut = labels.findIndex((label, at) => {
    const first = labels.indexOf(label);
    if (!label || !isSide(label) || first === at) return false;
    const isEnded = labels
      .slice(first, at)
      .some((each) => each && !isSide(each) && !isHarmless(each) && each !== 'name');
    const names = below.map((row) => cellAt(sheet, row, columns[at])).filter((cell) => cell !== '');
    const isOtherNames = below.some(
      (row) => cellAt(sheet, row, columns[at]) !== cellAt(sheet, row, columns[first]),
    );
    const isList =
      new Set(names).size === names.length ? labels.slice(at).some(quantityIn) : isSide(labels[at + 1] ?? '');
    return isEnded && isList && isOtherNames && tally(names).text > 0;
  });
  if (cut < 0) return [block];
  return [columns.slice(0, cut), columns.slice(cut)].flatMap((part) =>
    splitLists(trimmed({ sheet, rows, columns: part })),
  );
}
