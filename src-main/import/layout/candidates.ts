/** Every block of every sheet, with the ways in which it could be read. */
import { overlap, rangeAddress, type Range } from '@shared/import/addresses';
import type { Sheet } from '../sheets/sheet';
import { findBlocks } from './blocks/blocks';
import { blockOf, trimmed } from './blocks/cells';
import { partLists, partMatrices } from './blocks/touching';
import { listsIn } from './lists/lists';
import { guessesQuantities, matricesIn } from './matrix/matrix';
import { waysWithPreamble } from './matrix/preamble';
import type { Scope } from './scope';
import { hasNames, isRouteList, rangeOf, type Block, type Forced, type Matrix, type Way } from './table';

/** A block is read in one of its ways, or not at all. */
export interface Candidate {
  readonly block: Block;
  readonly ways: readonly Way[];
}

export function findCandidates(sheets: readonly Sheet[], scope: Scope): Candidate[] {
  return sheets.flatMap((sheet) => {
    const cellsIn = (range?: Range): Block => scope.withoutExportedDetails(blockOf(sheet, range));
    const found = candidatesOn(cellsIn(), scope);
    const range = scope.home?.includes(sheet) ? scope.range : undefined;
    if (!range) return found;
    const others = found.filter(({ block }) => !overlap(rangeOf(block), range));
    // The range may be that of the times alone, as the line on what was read gives it.
    const isBody = ([table]: Way): boolean =>
      table.kind === 'matrix' &&
      hasNames(table) &&
      table.down.places.length > 0 &&
      rangeAddress(rangeOf({ rows: table.down.places, columns: table.across.places })) ===
        rangeAddress(range);
    const around = found
      .filter(({ ways }) => ways.some(isBody))
      .map(({ block, ways }) => ({ block, ways: ways.filter(isBody) }));
    return [...(around.length > 0 ? around : read(cellsIn(range), scope, false)), ...others];
  });
}

function candidatesOn(whole: Block, scope: Scope): Candidate[] {
  if (whole.rows.length === 0) return [];
  const blocks = findBlocks(whole);
  // A size line and lines of quantities may be set off by gaps.
  const isOneTable = blocks.length > 1 && waysWithPreamble(whole, scope.forcedOn(whole)).length > 0;
  return (isOneTable ? [whole] : blocks).flatMap(partLists).flatMap((block) => read(block, scope, true));
}

function read(given: Block, scope: Scope, mayBeSeveral: boolean): Candidate[] {
  if (given.rows.length === 0) return [];
  const forced = scope.forcedOn(given);
  const block = withoutSkipped(given, forced);
  if (block.rows.length === 0) return [];
  const lists = listsIn(block, forced);
  const mayBeRoutes = lists.ways.flat().some(isRouteList);
  // Products come again for each place, as the places do in a second table.
  const namesProduct = lists.ways
    .flat()
    .some(({ others }) =>
      others.some(({ heading }) => heading.label === 'product' || heading.label === 'description'),
    );
  const parts =
    mayBeSeveral && !lists.areSure && !mayBeRoutes && !namesProduct ? partMatrices(block) : [block];
  if (parts.length > 1) return parts.flatMap((part) => read(part, scope, false));
  if (lists.areSure && mayBeRoutes) return [{ block, ways: lists.ways }];

  const withPreamble = waysWithPreamble(block, forced);
  const labelled = withPreamble.filter(
    (way) => way.length > 1 && !way.some((table) => table.kind === 'matrix' && guessesQuantities(table)),
  );
  if (labelled.length > 0) return [{ block, ways: labelled }];
  const matrices = matricesIn(block, forced);
  const isLabelledWhole = (matrix: Matrix): boolean =>
    Boolean(matrix.down.about.quantity && matrix.across.about.quantity) && !guessesQuantities(matrix);
  const whole = matrices.filter(isLabelledWhole);
  if (whole.length > 0) return [{ block, ways: whole.map((matrix) => [matrix]) }];
  if (lists.areSure) return [{ block, ways: lists.ways }];
  const mayBeList = lists.ways.flat().some((list) => !list.assumesNames);
  const asMatrices = matrices.map((matrix) => [{ ...matrix, mayBeList }]);
  return [{ block, ways: [...withPreamble, ...asMatrices, ...lists.ways] }];
}

function withoutSkipped(block: Block, forced: Forced): Block {
  if (forced.rows.size + forced.columns.size === 0) return block;
  return trimmed({
    sheet: block.sheet,
    rows: block.rows.filter((row) => forced.rows.get(row) !== 'skip'),
    columns: block.columns.filter((column) => forced.columns.get(column) !== 'skip'),
  });
}
