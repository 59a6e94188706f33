/** How edits change the goods' own cells. Goods that change are replaced, so an untouched one stays the same object. */
import { isLayer, OWN_FIELDS, sideOf } from './problem';
import type { BadValue, Goods, OwnField, Problem, Side } from './problem';

export type Filled = (readonly [index: number, content: number | BadValue])[];

/** NaN empties a cell. Returns what the cells held. */
export function setOwnCells(problem: Problem, goods: number, field: OwnField, contents: Filled): Filled {
  const all = [...(problem.goods ?? [])];
  const cells = new Map(all[goods].cells[field]);
  const before: Filled = contents.map(([index]) => [index, cells.get(index) ?? NaN]);
  for (const [index, content] of contents)
    if (Number.isNaN(content)) cells.delete(index);
    else cells.set(index, content);
  all[goods] = { ...all[goods], cells: { ...all[goods].cells, [field]: cells.size > 0 ? cells : undefined } };
  problem.goods = all;
  return before;
}

/** Call it before the places move. `positions` has each one's new position, or anything else if it is deleted. */
export function moveOwnCells(
  problem: Problem,
  side: Side,
  positions: readonly unknown[],
  count: number,
): { goods: number; field: OwnField; deleted: Filled }[] {
  const width = problem.consumers.length;
  const moved = (field: OwnField, index: number): number => {
    const place = !isLayer(field) ? index : side === 'suppliers' ? Math.floor(index / width) : index % width;
    const position = positions[place];
    if (typeof position !== 'number') return NaN;
    if (!isLayer(field)) return position;
    return side === 'suppliers'
      ? position * width + (index % width)
      : Math.floor(index / width) * count + position;
  };
  const lost: ReturnType<typeof moveOwnCells> = [];
  problem.goods &&= problem.goods.map((before, goods): Goods => {
    const cells = { ...before.cells };
    for (const field of OWN_FIELDS.filter((each) => isLayer(each) || sideOf(each) === side)) {
      const [kept, deleted]: Filled[] = [[], []];
      for (const [index, content] of before.cells[field] ?? []) {
        const target = moved(field, index);
        if (target >= 0) kept.push([target, content]);
        else deleted.push([index, content]);
      }
      cells[field] = kept.length > 0 ? new Map(kept) : undefined;
      if (deleted.length > 0) lost.push({ goods, field, deleted });
    }
    return { ...before, cells };
  });
  return lost;
}
