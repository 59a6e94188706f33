/** Finds every block of every sheet, and the possible interpretations of each. */
import { overlap, rangeAddress, type Range } from '@shared/import/addresses';
import type { Sheet } from '../sheets/sheet';
import { findBlocks } from './blocks/blocks';
import { blockOf, trimmed } from './blocks/cells';
import { splitLists, splitMatrices } from './blocks/touching';
import { listsIn } from './lists/lists';
import { guessesQuantities, matricesIn } from './matrix/matrix';
import { interpretationsWithPreamble } from './matrix/preamble';
import type { Scope } from './scope';
import {
  hasNames,
  isRouteList,
  rangeOf,
  type Block,
  type Forced,
  type Matrix,
  type Interpretation,
} from './table';
import { sortedLists } from './lists/sorted-lists';

/** A block with its possible interpretations. A layout uses one interpretation, or leaves the block out. */
export interface Candidate {
  readonly block: Block;
  readonly interpretations: readonly Interpretation[];
}

/** `blocks` are those that `blocksOn` gave for the sheets. */
export function findCandidates(
  sheets: readonly Sheet[],
  blocks: readonly Block[],
  scope: Scope,
): Candidate[] {
  return sheets.flatMap((sheet) => {
    const cellsIn = (range: Range): Block => scope.withoutExportedDetails(blockOf(sheet, range));
    const found = blocks
      .filter((block) => block.sheet === sheet)
      .flatMap((block) => read(block, scope, true));
    const range = scope.home?.includes(sheet) ? scope.range : undefined;
    if (!range) return found;
    const others = found.filter(({ block }) => !overlap(rangeOf(block), range));
    // The user's range may cover only a matrix's times, without its names, as the import summary gives it.
    const isBody = ([table]: Interpretation): boolean =>
      table.kind === 'matrix' &&
      hasNames(table) &&
      table.down.places.length > 0 &&
      rangeAddress(rangeOf({ rows: table.down.places, columns: table.across.places })) ===
        rangeAddress(range);
    const around = found
      .filter(({ interpretations }) => interpretations.some(isBody))
      .map(({ block, interpretations }) => ({ block, interpretations: interpretations.filter(isBody) }));
    return [...(around.length > 0 ? around : read(cellsIn(range), scope, false)), ...others];
  });
}

export function blocksOn(sheet: Sheet, scope: Scope): Block[] {
  const whole = scope.withoutExportedDetails(blockOf(sheet));
  if (whole.rows.length === 0) return [];
  const blocks = findBlocks(whole);
  // Gaps may separate a size line and lines of quantities from their matrix (see matrix/preamble.ts).
  const isOneTable =
    blocks.length > 1 && interpretationsWithPreamble(whole, scope.forcedOn(whole)).length > 0;
  return (isOneTable ? [whole] : blocks).flatMap(splitLists);
}

/** Interprets a block as lists and as matrices. Where the labels settle the matter, the alternatives are dropped. */
function read(given: Block, scope: Scope, mayBeSeveral: boolean): Candidate[] {
  if (given.rows.length === 0) return [];
  const forced = scope.forcedOn(given);
  const block = withoutSkipped(given, forced);
  if (block.rows.length === 0) return [];
  const { settled } = forced;
  const { kind, isChosen } = settled ?? {};
  if (kind === 'skip' || kind === 'vehicles' || kind === 'goods' || kind === 'hubs') return [];
  // A row of two sides' names may also be the top of a matrix, so the readings of routes compete unless chosen.
  if (settled && kind && kind !== 'table' && (kind !== 'routes' || isChosen))
    return [{ block, interpretations: sortedLists(block, forced, settled) }];
  const lists = kind === 'table' ? { interpretations: [], areSure: false } : listsIn(block, forced);
  const mayBeRoutes = lists.interpretations.flat().some(isRouteList);
  // A list repeats its products for each place, which must not be mistaken for a second table that repeats its
  // places.
  const namesProduct = lists.interpretations
    .flat()
    .some(({ others }) =>
      others.some(({ heading }) => heading.label === 'product' || heading.label === 'description'),
    );
  const parts =
    mayBeSeveral && !lists.areSure && !mayBeRoutes && !namesProduct ? splitMatrices(block) : [block];
  if (parts.length > 1) return parts.flatMap((part) => read(part, scope, false));
  if (lists.areSure && mayBeRoutes) return [{ block, interpretations: lists.interpretations }];

  const withPreamble = interpretationsWithPreamble(block, forced);
  const labelled = withPreamble.filter(
    (interpretation) =>
      interpretation.length > 1 &&
      !interpretation.some((table) => table.kind === 'matrix' && guessesQuantities(table)),
  );
  if (labelled.length > 0) return [{ block, interpretations: labelled }];
  const matrices = matricesIn(block, forced);
  const isLabelledWhole = (matrix: Matrix): boolean =>
    Boolean(matrix.down.about.quantity && matrix.across.about.quantity) && !guessesQuantities(matrix);
  const whole = matrices.filter(isLabelledWhole);
  if (whole.length > 0) return [{ block, interpretations: whole.map((matrix) => [matrix]) }];
  if (lists.areSure) return [{ block, interpretations: lists.interpretations }];
  const mayBeList = lists.interpretations.flat().some((list) => !list.assumesNames);
  const asMatrices = matrices.map((matrix) => [{ ...matrix, mayBeList }]);
  return [{ block, interpretations: [...withPreamble, ...asMatrices, ...lists.interpretations] }];
}

function withoutSkipped(block: Block, { rows, columns, settled }: Forced): Block {
  const { droppedRows = new Set(), skippedColumns = [] } = settled ?? {};
  const dropsRows = rows.size + droppedRows.size > 0;
  if (!dropsRows && columns.size + skippedColumns.length === 0) return block;
  return trimmed({
    sheet: block.sheet,
    rows: dropsRows
      ? block.rows.filter((row) => rows.get(row) !== 'skip' && !droppedRows.has(row))
      : block.rows,
    columns: block.columns.filter(
      (column) => columns.get(column) !== 'skip' && !skippedColumns.includes(column),
    ),
  });
}
