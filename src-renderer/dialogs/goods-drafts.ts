/** The list of goods while it is being edited. Applying it is one step to undo. */
import { listed, quoted, say } from '@shared/messages/say';
import { newGoods, soleGoods } from '@shared/problem/goods';
import { goodsEdits } from '@shared/problem/goods-edits';
import type { Goods, Problem } from '@shared/problem/problem';
import { goodsName, nameKey } from '@shared/problem/names';
import { formatNumber } from '@shared/values/numbers';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import { typedValue } from './typed-value';

export interface Draft {
  /** Its position in the problem. Null for new goods. */
  readonly from: number | null;
  name: string;
  unit: string;
  size: string;
  isPlanned: boolean;
}

export const newDraft = (): Draft => ({ from: null, name: '', unit: '', size: '', isPlanned: true });

/** A line that was added and left empty. */
export const isSpare = ({ from, name, unit }: Draft): boolean => from === null && (name + unit).trim() === '';

const sizeText = (size?: number): string => (size ? formatNumber(size) : '');

/** A plain table comes with a line for its second goods. */
export function draftsOf(problem: Problem): Draft[] {
  const { goods, settings } = problem;
  if (!goods)
    return [
      {
        from: 0,
        name: settings.goodsName ?? '',
        unit: settings.quantityUnit,
        size: sizeText(settings.goodsSize),
        isPlanned: true,
      },
      newDraft(),
    ];
  return goods.map(({ unit, size, off }, from) => ({
    from,
    name: goodsName(problem, from),
    unit,
    size: sizeText(size),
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
  for (const [position, draft] of used) {
    const size = typedValue(draft.size, 'truckSize');
    if (typeof size === 'string') return { position, message: size };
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
  const order = used.map(({ from, name, unit, size, isPlanned }): number | Goods => {
    const old = from === null ? newGoods('') : before[from];
    const goods = {
      ...old,
      name: name.trim(),
      unit: unit.trim(),
      size: Number(typedValue(size, 'truckSize')) || undefined,
      off: !isPlanned,
    };
    const isSame = (['name', 'unit', 'size', 'off'] as const).every((key) => goods[key] === old[key]);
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
