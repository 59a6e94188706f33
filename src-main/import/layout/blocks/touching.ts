/** Parts tables that touch. With no gap to go by, a second table shows itself by naming the same places again. */
import { isSide } from '@shared/problem/fields';
import { nameKey } from '@shared/problem/names';
import { kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, textOf, type Cell } from '../../sheets/sheet';
import { headingOf, isHarmless, quantityIn } from '../headings';
import type { Block } from '../table';
import { columnCells, rowCells, trimmed } from './cells';

/** A table's names are among its first few lines. */
const SEARCHED_LINES = 6;
/** So many cells of a line show whether it repeats another. */
const COMPARED_CELLS = 40;
/** One name twice is a slip, to be reported. */
const FEWEST_NAMES = 2;
const MOST_TITLES = 2;

type Direction = 'rows' | 'columns';

/** The block seen as lines in one direction, so that one rule serves both. */
class Turned {
  readonly lines: readonly number[];
  readonly crossing: readonly number[];

  constructor(
    private readonly block: Block,
    private readonly direction: Direction,
  ) {
    [this.lines, this.crossing] =
      direction === 'rows' ? [block.rows, block.columns] : [block.columns, block.rows];
  }

  at(line: number, cross: number): Cell {
    const { sheet } = this.block;
    return this.direction === 'rows' ? cellAt(sheet, line, cross) : cellAt(sheet, cross, line);
  }

  /** Quicker than looking, where nearly all cells are numbers. It may be true for nothing. */
  mayHoldText(line: number, cross: number): boolean {
    const { rows } = this.block.sheet;
    return this.direction === 'rows' ? rows.mayHoldText(cross, line) : rows.mayHoldText(line, cross);
  }

  /** '' for a number or a label. */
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

/** Matrices of the same places, one under or beside the other. A block of one table comes back whole. */
export function partMatrices(block: Block): Block[] {
  for (const direction of ['rows', 'columns'] as const) {
    const turned = new Turned(block, direction);
    const parts = atRepeatedHeading(turned) ?? atRepeatedNames(turned);
    if (parts) return parts.flatMap(partMatrices);
  }
  return [block];
}

const startsAsWord = (cell: Cell): boolean =>
  typeof cell === 'number' ? cell < 0 : /^\D/.test(textOf(cell));

/** The line of names comes again, perhaps under a title. */
function atRepeatedHeading(turned: Turned): Block[] | null {
  const { lines } = turned;
  const crossing = turned.crossing.slice(0, COMPARED_CELLS);
  const namesIn = (line: number): string[] =>
    crossing.map((cross) => turned.name(line, cross)).filter(Boolean);
  const heading = lines.slice(0, SEARCHED_LINES).findIndex((line) => {
    const { text, value } = tally(turned.cells(line));
    return text > value && new Set(namesIn(line)).size >= FEWEST_NAMES;
  });
  if (heading < 0) return null;
  const names = new Set(namesIn(lines[heading]));
  const holdsValues = (line: number): boolean => tally(turned.cells(line)).value > 0;
  const firstValues = lines.findIndex((line, at) => at > heading && holdsValues(line));
  const isHeading = (line: number): boolean => {
    const texts = crossing.filter(
      (cross) => turned.mayHoldText(line, cross) && startsAsWord(turned.at(line, cross)),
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
      turned.cells(lines[cut - 1]).length <= MOST_TITLES
    )
      cut--;
    return [cut];
  });
  // A heading may also be repeated at the far edge, with nothing beyond it.
  const starts = [0, ...cuts.filter((cut) => lines.slice(cut).some(holdsValues))];
  return starts.length > 1 ? starts.map((start, k) => turned.part(lines.slice(start, starts[k + 1]))) : null;
}

/** All the places come again, in order, with no heading between. The second table then shares the first one's. */
function atRepeatedNames(turned: Turned): Block[] | null {
  const { lines } = turned;
  for (const cross of turned.crossing.slice(0, SEARCHED_LINES)) {
    const isPlace = (line: number): boolean =>
      turned.name(line, cross) !== '' && tally(turned.cells(line)).value > 1;
    const first = lines.slice(0, SEARCHED_LINES).findIndex(isPlace);
    if (first < 0) continue;
    const firstName = turned.at(lines[first], cross);
    const again = lines.findIndex((line, at) => at > first && turned.at(line, cross) === firstName);
    if (again < 0) continue;
    let run = 0;
    while (
      first + run < again &&
      turned.at(lines[first + run], cross) === turned.at(lines[again + run] ?? -1, cross)
    )
      run++;
    // What stands between is quantities and totals, and perhaps the second table's title.
    const between = lines.slice(first + run, again);
    const cells = (start: number): Cell[] =>
      lines.slice(start, start + run).map((line) => turned.at(line, cross));
    if (run < FEWEST_NAMES || new Set(cells(first)).size < run || between.some(isPlace)) continue;
    return [
      turned.part(lines.slice(0, again)),
      turned.part([...lines.slice(0, first), ...lines.slice(again)]),
    ];
  }
  return null;
}

const WIDEST_LISTS = 40;

/** Lists side by side: a side's names are headed a second time, after a column of numbers, and have a quantity. */
export function partLists(block: Block): Block[] {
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
    partLists(trimmed({ sheet, rows, columns: part })),
  );
}
