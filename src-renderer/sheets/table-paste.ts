/** Recognises a block that is pasted into the table, and works out how many places it needs. */
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { quoted, say } from '@shared/messages/say';
import { QUANTITY_FIELD } from '@shared/problem/fields';
import { otherSide, type Problem } from '@shared/problem/problem';
import { markOfTyped } from '@shared/values/arithmetic';
import { readText } from '@shared/values/cell-values';
import { LABELS } from '@shared/values/vocabulary';
import { fold } from '@shared/values/words';
import {
  forEachPosition,
  spanOf,
  type PastedTexts,
  type Direction,
  type GridPosition,
  type GrownSheet,
} from '../grid/sheet';
import { countsOf, withPlacesAdded } from './growth';
import { TableLayout } from './table-layout';

/**
 * Whether a block is a table for the importer, with names or quantities round it. Bare times go where the
 * cursor is.
 */
export function looksLikeTable(block: PastedTexts, at: GridPosition): boolean {
  const isValue = (text: string): boolean => readText(text, 'time', markOfTyped(text, '.')).kind !== 'bad';
  if (block.length < 2) return false;
  if (block.every((row) => row.length === 1))
    return (
      block.filter(([line]) => /[,;|].*[,;|]|\S {2,}\S/.test(line)).length > 1 &&
      block.some(([line]) => /\d/.test(line))
    );
  const edges = [...block[0].slice(0, 50), ...block.slice(0, 50).map(([first]) => first)];
  return !edges.every(isValue) || at.column === 0 || at.row === 0;
}

const labelsOf = (field: 'supply' | 'demand'): Set<string> => new Set(LABELS[field].flat().map(fold));
const QUANTITY_LABELS = { supply: labelsOf('supply'), demand: labelsOf('demand') };

const labelAmong = (titles: readonly string[], field: 'supply' | 'demand'): number =>
  titles.findIndex((title, k) => k > 0 && QUANTITY_LABELS[field].has(fold(title.replace(/\(.*/, ''))));

/**
 * Whether a block has its own supply and demand, and so replaces the table. Pasted cell by cell, the block
 * would only fit a table of the same size.
 */
export function isWholeTable(block: PastedTexts): boolean {
  const edges = [block[0], block.map(([first]) => first)];
  return (['supply', 'demand'] as const).every((field) =>
    edges.some((titles) => labelAmong(titles, field) > 0),
  );
}

export function roomInTable(
  problem: Problem,
  layout: TableLayout,
  block: PastedTexts,
  target: Range,
): GrownSheet {
  const { rows, columns } = layout.sides;
  const growth = withPlacesAdded(problem, {
    [rows]: placesToAdd(layout, 'rows', target, target.left === 0 ? block.map(([first]) => first) : []),
    [columns]: placesToAdd(layout, 'columns', target, target.top === 0 ? block[0] : []),
  });
  if (layout.choices.only && growth.edits.length > 0) throw new Refusal(say('sheet.noRoomInProof'));
  const larger = new TableLayout(countsOf(growth.problem), layout.choices);
  if (layout.choices.product === 'all') refuseProductFields(larger, block, target);
  return { ...growth, layout: larger };
}

/**
 * Refuses to paste a product's value while all products are shown together, as nothing says which product is
 * meant.
 */
function refuseProductFields(layout: TableLayout, block: PastedTexts, target: Range): void {
  forEachPosition(target, (row, column) => {
    if (!layout.shownAt(row, column) || layout.cellAt(row, column)) return;
    const texts = block[(row - target.top) % block.length];
    if (texts[(column - target.left) % texts.length]?.trim()) throw new Refusal(say('sheet.chooseProduct'));
  });
}

/**
 * How many places a pasted block adds in one direction. A block that fits adds none. A larger block needs a
 * place for each line before the line labelled as the quantity. `titles` are the block's names, if it has any.
 */
function placesToAdd(
  layout: TableLayout,
  direction: Direction,
  target: Range,
  titles: readonly string[],
): number {
  const side = layout.sides[direction];
  const [first, last] = spanOf(target, direction);
  const { scrolling: places, count: lines } = layout[direction];
  const labelled = labelAmong(titles, QUANTITY_FIELD[otherSide(side)]);
  if (first > places) return 0;
  const crossed = labelAmong(titles, QUANTITY_FIELD[side]);
  if (layout.choices.flipped && labelled < 0 && crossed > 0)
    throw new Refusal(say('sheet.otherWayRound', { label: quoted(titles[crossed]) }));
  if (labelled > 0 && first + labelled <= places)
    throw new Refusal(say(`sheet.wouldLand.${side}`, { label: quoted(titles[labelled]) }));
  if (labelled > 0) return first + labelled - 1 - places;
  const namesOneMore = last > places && Boolean(titles[places + 1 - first]);
  return last >= lines || namesOneMore ? last - places : 0;
}
