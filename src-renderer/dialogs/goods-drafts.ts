/** The list of goods while it is being edited. Applying it is one step to undo. */
import { listed, quoted, say } from '@shared/messages/say';
import { newGoods, soleGoods } from '@shared/problem/goods';
import { goodsEdits } from '@shared/problem/goods-edits';
import { goodsName, nameKey, type Goods, type Problem } from '@shared/problem/problem';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

export interface Draft {
  /** Its position in the problem. Null for new goods. */
  readonly from: number | null;
  name: string;
  unit: string;
  isPlanned: boolean;
}

export const newDraft = (): Draft => ({ from: null, name: '', unit: '', isPlanned: true });

/** A line that was added and left empty. */
export const isSpare = ({ from, name, unit }: Draft): boolean => from === null && (name + unit).trim() === '';

/** A plain table comes with a line for its second goods. */
export function draftsOf(problem: Problem): Draft[] {
  const { goods, settings } = problem;
  if (!goods)
    return [
      { from: 0, name: settings.goodsName ?? '', unit: settings.quantityUnit, isPlanned: true },
      newDraft(),
    ];
  return goods.map(({ unit, off }, from) => ({
    from,
    name: goodsName(problem, from),
    unit,
    isPlanned: !off,
  }));
}

/** What keeps the list from being applied, and on which line. */
export function flawIn(drafts: readonly Draft[]): { position: number; message: string } | null {
  const used = [...drafts.entries()].filter(([, draft]) => !isSpare(draft));
  const keys = new Set<string>();
  for (const [position, { name }] of used.length > 1 ? used : []) {
    const key = nameKey(name);
    if (key === '') return { position, message: say('goodsDialog.unnamed') };
    if (keys.has(key))
      return { position, message: say('fault.duplicateGoods', { name: quoted(name.trim()) }) };
    keys.add(key);
  }
  if (used.length === 0) return { position: 0, message: say('goodsDialog.unnamed') };
  return used.some(([, { isPlanned }]) => isPlanned)
    ? null
    : { position: 0, message: say('fault.allGoodsOff') };
}

export function applyDrafts(drafts: readonly Draft[]): void {
  const { problem } = doc;
  const before = problem.goods ?? [soleGoods(problem)];
  const used = drafts.filter((draft) => !isSpare(draft));
  const order = used.map(({ from, name, unit, isPlanned }): number | Goods => {
    const old = from === null ? newGoods('') : before[from];
    const goods = { ...old, name: name.trim(), unit: unit.trim(), off: !isPlanned };
    const isSame = goods.name === old.name && goods.unit === old.unit && goods.off === old.off;
    return from !== null && isSame ? from : goods;
  });
  if (order.length === before.length && order.every((entry, position) => entry === position)) return;

  const kept = new Set(used.map(({ from }) => from));
  const deleted = [...before.keys()]
    .filter((goods) => !kept.has(goods))
    .map((goods) => goodsName(problem, goods));
  doc.change(goodsEdits(problem, order));
  // New goods have no numbers yet, and those are what is typed next.
  if (kept.has(null)) view.goods = used.findIndex(({ from }) => from === null);
  if (deleted.length > 0)
    app.say(say('goodsDialog.deleted', { names: listed(deleted), count: deleted.length }));
}
