/** Accounts for every filled row and column: each is used, is harmless, or is reported as passed over. */
import { isRising } from '@shared/arrays';
import { rangeAddress } from '@shared/import/addresses';
import type { Remark } from '@shared/import/overrides';
import { isSide } from '@shared/problem/fields';
import { listed, quoted, say } from '@shared/messages/say';
import { CREDIT_CELL } from '@shared/roads/credit';
import { filledAlong, kindOf, tally } from '../sheets/cell-kind';
import { cellAt, columnLocation, rowLocation, sheetLocation, textOf } from '../sheets/sheet';
import { hasValues, rowCells } from './blocks/cells';
import type { Candidate } from './candidates';
import { givesOnlyQuantities, guessesIn } from './guesses';
import { headingOf, isHarmless, statesTotal } from './headings';
import { lookLikeIds, numberIn } from './numbers';
import { rangeOf, type Block, type Lines, type Table } from './table';

const LISTED_LINES = 8;

/** Rows or columns that were read apart from the tables: details, coordinates and hubs. */
export interface UsedLines {
  readonly block: Block;
  readonly inColumns: boolean;
  readonly lines: readonly { readonly position: number }[];
}

/** The notices about a layout: what it guessed, and which blocks, rows and columns it does not read. */
export function accountFor(
  tables: readonly Table[],
  details: readonly UsedLines[],
  candidates: readonly Pick<Candidate, 'block'>[],
): Remark[] {
  const tablesIn = (block: Block): Table[] => tables.filter((table) => table.block === block);
  const detailsIn = (block: Block): UsedLines[] => details.filter((each) => each.block === block);
  const unused = candidates
    .map(({ block }) => block)
    .filter((block) => tablesIn(block).length + detailsIn(block).length === 0 && !isNote(block));
  return [
    ...tables.flatMap((table) => guessesIn(table, tables[0])),
    ...candidates.flatMap(({ block }) => passedOverInside(block, tablesIn(block), detailsIn(block))),
    ...passedOver(unused, tables),
  ];
}

const isNote = (block: Block): boolean =>
  !hasValues(block) && (block.rows.length === 1 || block.columns.length === 1);

/** One notice for each file. A wholly unused sheet is reported by name, and any other block by its range. */
function passedOver(blocks: readonly Block[], tables: readonly Table[]): Remark[] {
  return [...new Set(blocks.map(({ sheet }) => sheet.file))].map((file) => {
    const own = blocks.filter(({ sheet }) => sheet.file === file);
    const isUsed = ({ sheet }: Block): boolean => tables.some((table) => table.sheet === sheet);
    const parts = own.map((block) => {
      const { name } = block.sheet;
      if (!isUsed(block))
        return name === null
          ? say('import.at.wholeFile')
          : say('import.at.namedSheet', { name: quoted(name) });
      return (name === null ? '' : `${name}!`) + rangeAddress(rangeOf(block));
    });
    return {
      message: say('import.passedOver', { where: file, parts: listed([...new Set(parts)], LISTED_LINES) }),
      override: own.every(isUsed) ? 'range' : own[0].sheet.name === null ? 'roles' : 'sheet',
    };
  });
}

function linesUsedBy(table: Table): Lines {
  const positions = (lines: object): number[] => Object.values(lines).flatMap((line) => line?.position ?? []);
  if (table.kind === 'list') return { rows: table.rows, columns: positions(table.columns) };
  return {
    rows: [...table.down.places, ...positions(table.across.about)],
    columns: [...table.across.places, ...positions(table.down.about)],
  };
}

function linesOfDetails({ inColumns, lines }: UsedLines): Lines {
  const positions = lines.map(({ position }) => position);
  return inColumns ? { rows: [], columns: positions } : { rows: positions, columns: [] };
}

/** A notice of the rows and columns that are not read, inside a block that is. */
function passedOverInside(block: Block, tables: readonly Table[], details: readonly UsedLines[]): Remark[] {
  const [table] = tables;
  if (!table || givesOnlyQuantities(table)) return [];
  const { sheet } = block;
  const accounted = [
    ...tables.flatMap((each) => [linesUsedBy(each), each.understood]),
    ...details.map(linesOfDetails),
  ];
  const { rows } = accounted[0];
  const heading = table.kind === 'list' ? table.understood.rows[0] : table.across.about.name?.position;

  const columns = without(
    block.columns,
    accounted.map((lines) => lines.columns),
  ).flatMap((column) => {
    const title = cellAt(sheet, heading ?? -1, column);
    const cells = filledAlong(rows, (row) => cellAt(sheet, row, column));
    const isNotesOrIndex = title === '' && (tally(cells).value === 0 || lookLikeIds(cells.map(numberIn)));
    const { label } = headingOf(title);
    const isEmptyOrCredit = cells.every((cell) => cell === CREDIT_CELL);
    return isEmptyOrCredit || isNotesOrIndex || isHarmless(label) || isSide(label ?? '')
      ? []
      : [columnLocation(column, textOf(title))];
  });
  const leftRows = without(
    block.rows,
    accounted.map((lines) => lines.rows),
  ).flatMap((row) => {
    const cells = rowCells(block, row);
    // A row of words alone is a title or a note, unless it lies among the places, where it could be a place.
    const isAmongPlaces =
      row > (heading ?? Infinity) &&
      row < rows[table.kind === 'list' ? rows.length - 1 : table.down.places.length - 1];
    const isTotal =
      statesTotal(cells) ||
      (cells.length === 1 && kindOf(cells[0]) === 'value' && !isAmongPlaces && row > rows[0]);
    if (isTotal || (tally(cells).value === 0 && !isAmongPlaces)) return [];
    return [rowLocation(row, kindOf(cells[0]) === 'text' ? textOf(cells[0]) : '')];
  });
  const left = [...leftRows, ...columns];
  return left.length > 0
    ? [
        {
          message: say('import.passedOver', {
            where: sheetLocation(sheet),
            parts: listed(left, LISTED_LINES),
          }),
          override: 'roles',
        },
      ]
    : [];
}

/**
 * The `lines`, which must be sorted, that are in none of the groups. A list may have millions of rows, so the
 * arrays are merged instead of being put in a set.
 */
function without(lines: readonly number[], groups: readonly (readonly number[])[]): readonly number[] {
  let left = lines;
  for (const group of groups) {
    const sorted = isRising(group) ? group : [...group].sort((a, b) => a - b);
    const kept: number[] = [];
    for (let at = 0, next = 0; at < left.length; at++) {
      while (next < sorted.length && sorted[next] < left[at]) next++;
      if (sorted[next] !== left[at]) kept.push(left[at]);
    }
    left = kept;
  }
  return left;
}
