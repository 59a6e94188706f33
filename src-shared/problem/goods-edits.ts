/** The edits that add, change, reorder and delete goods, across the step between one goods and several. */
import { cellsEdit, settingsEdit, type Edit } from './edits';
import { soleGoods } from './goods';
import { OWN_FIELDS, QUANTITY_FIELD, SIDES, type Goods, type Problem } from './problem';

/** `order` is the new list: each an old position, or new or changed goods. A plain problem's goods is number 0. */
export function goodsEdits(problem: Problem, order: readonly (number | Goods)[]): Edit[] {
  if (problem.goods && order.length > 1) return [{ kind: 'goods', order }];
  const before = problem.goods ?? [soleGoods(problem)];
  const after = order.map((entry) => (typeof entry === 'number' ? before[entry] : entry));
  const emptied: Edit[] = problem.goods
    ? [{ kind: 'goods', order: [] }]
    : OWN_FIELDS.flatMap((field) => {
        const filled = [...(before[0].cells[field]?.keys() ?? [])];
        return filled.length > 0
          ? [
              cellsEdit(
                field,
                filled.map((index) => [index, NaN]),
              ),
            ]
          : [];
      });
  if (after.length > 1)
    return [
      ...emptied,
      settingsEdit(problem, { goodsName: undefined, quantityUnit: '', goodsSize: undefined }),
      { kind: 'goods', order: after },
    ];

  const [{ name, unit, size, cells }] = after;
  const filled = OWN_FIELDS.flatMap((field) => {
    // Among several goods an empty quantity was none. Alone, it would be missing.
    const side = problem.goods && SIDES.find((each) => QUANTITY_FIELD[each] === field);
    const zeros = side
      ? problem[side].flatMap((place, index) => (place.name ? [[index, 0] as const] : []))
      : [];
    const all = [...new Map([...zeros, ...(cells[field] ?? [])])];
    return all.length > 0 ? [cellsEdit(field, all)] : [];
  });
  return [
    ...emptied,
    ...filled,
    settingsEdit(problem, { goodsName: name || undefined, quantityUnit: unit, goodsSize: size }),
  ];
}
