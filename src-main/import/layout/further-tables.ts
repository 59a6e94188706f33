/** Decides what another block adds to the tables chosen so far. Each file is a part; within a file, only what is still lacking. */
import type { Remark } from '@shared/import/overrides';
import { isLayer, QUANTITY_FIELD, SIDES } from '@shared/problem/problem';
import { rangeLocation } from '../sheets/sheet';
import type { Candidate } from './candidates';
import { readMatrix } from './matrix';
import { sharedNames, sideByNames } from './names';
import { fieldsIn, hasNames, type List, type Matrix, type Table } from './table';

/** The main table is the first of `chosen`. */
export function partsIn(candidate: Candidate, chosen: readonly Table[]): Table[] {
  const sameFile = chosen.filter(({ sheet }) => sheet.file === candidate.block.sheet.file);
  const matrix = relatedMatrix(candidate, chosen, sameFile);
  if (matrix && adds(matrix, sameFile)) return [matrix];
  // A model for a spreadsheet's solver keeps its quantities round the table of shipments.
  const quantities = matrix && { ...matrix, layer: null };
  if (quantities && adds(quantities, chosen))
    return [{ ...quantities, notices: [usedFor(quantities, 'the quantities alone')] }];
  return candidate.lists
    .flatMap((list) => (list.sideUnknown ? adopted(list, chosen) : [list]))
    .filter((list) => adds(list, sameFile));
}

const usedFor = ({ sheet, range }: Table, what: string): Remark => ({
  message: `${rangeLocation(sheet, range)} was read for ${what}.`,
  override: 'roles',
});

/** The block as a matrix the right way round, if it is about the same places. */
function relatedMatrix(
  { block, forced, lists, matrix }: Candidate,
  chosen: readonly Table[],
  sameFile: readonly Table[],
): Matrix | null {
  const [main] = chosen;
  const isNameless = main.kind === 'matrix' && !main.down.about.name;
  // A further table has no unlabelled quantities to guess at, and its names may be numbers as the main one's are.
  const reading = matrix && !isNameless ? readMatrix(block, forced, true) : matrix;
  if (!reading) return null;
  const turned = {
    ...reading,
    rowSide:
      reading.rowSide ?? sideByNames(reading, chosen) ?? (main.kind === 'matrix' ? main.rowSide : null),
  };
  if (isNameless)
    return reading.labelled && reading.down.places.length === main.down.places.length ? turned : null;
  const [suppliers, consumers] = SIDES.map((side) => sharedNames(turned, chosen, side) > 0);
  // If it could be a list of places as well, its headings must be consumers' names.
  if (lists.length > 0) return suppliers && consumers ? turned : null;
  return suppliers || consumers || (sameFile.length === 0 && hasNames(turned)) ? turned : null;
}

function adds(table: Table, others: readonly Table[]): boolean {
  const fields = fieldsIn(table);
  const had = new Set(others.flatMap(fieldsIn));
  // Loads beside the problem are an earlier plan, which is read only when asked for.
  if (fields.includes('current')) return false;
  const layers = fields.filter(isLayer);
  if (layers.length === 0) return fields.some((field) => !had.has(field));
  const rivals = others.filter((other) =>
    fieldsIn(other).some((field) => isLayer(field) && layers.includes(field)),
  );
  return rivals.every((rival) => continues(rival, table));
}

/** One table in several pieces: a block for each depot, say, or a list whose heading comes again on each page. */
function continues(first: Table, next: Table): boolean {
  if (SIDES.filter((side) => sharedNames(next, [first], side) === 0).length === 1) return true;
  const isSameList =
    first.kind === 'list' && next.kind === 'list' && String(fieldsIn(first)) === String(fieldsIn(next));
  return isSameList && first.sheet === next.sheet && next.captions.length === 0;
}

/** Unlabelled names and numbers are the quantities of the side that has those names, if it lacks any. */
function adopted(list: List, chosen: readonly Table[]): List[] {
  const side = sideByNames(list, chosen);
  if (!side || chosen.some((table) => fieldsIn(table).includes(QUANTITY_FIELD[side]))) return [];
  const columns = { [side]: list.columns.suppliers, [QUANTITY_FIELD[side]]: list.columns.supply };
  return [{ ...list, columns, notices: [usedFor(list, `the ${side}' ${QUANTITY_FIELD[side]}`)] }];
}
