/** The list of products while it is being edited. Applying it is one step to undo. */
import { listed, quoted, say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { productName, nameKey } from '@shared/problem/names';
import { productListEdits, type WantedProduct } from '@shared/problem/product-edits';
import { hasSeveralProducts } from '@shared/problem/products';
import { formatNumber } from '@shared/values/numbers';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import { typedValue } from './typed-value';

export interface Draft {
  /** The product's position in the problem. Null for a new product. */
  readonly from: number | null;
  name: string;
  unit: string;
  size: string;
  isPlanned: boolean;
}

export const newDraft = (): Draft => ({ from: null, name: '', unit: '', size: '', isPlanned: true });

/** Whether the row was added and left empty. */
export const isBlank = ({ from, name, unit }: Draft): boolean => from === null && (name + unit).trim() === '';

const sizeText = (size?: number): string => (size ? formatNumber(size) : '');

/** A draft for each product. A sole product may stay unnamed, and is followed by a blank row for a second product. */
export function draftsOf(problem: Problem): Draft[] {
  const hasOneProduct = !hasSeveralProducts(problem);
  const drafts = problem.products.map(({ name, unit, size, off }, from) => ({
    from,
    name: hasOneProduct ? name : productName(problem, from),
    unit,
    size: sizeText(size),
    isPlanned: !off,
  }));
  return hasOneProduct ? [...drafts, newDraft()] : drafts;
}

/** The first error that keeps the list from being applied, and the position of its row. */
export function firstErrorIn(drafts: readonly Draft[]): { position: number; message: string } | null {
  const used = [...drafts.entries()].filter(([, draft]) => !isBlank(draft));
  const keys = new Set<string>();
  for (const [position, { name }] of used.length > 1 ? used : []) {
    const key = nameKey(name);
    if (key === '') return { position, message: say('productsDialog.unnamed') };
    if (keys.has(key))
      return { position, message: say('fault.duplicateProduct', { name: quoted(name.trim()) }) };
    keys.add(key);
  }
  for (const [position, draft] of used) {
    const size = typedValue(draft.size, 'truckSize');
    if (typeof size === 'string') return { position, message: size };
  }
  if (used.length === 0) return { position: 0, message: say('productsDialog.unnamed') };
  return used.some(([, { isPlanned }]) => isPlanned)
    ? null
    : { position: 0, message: say('fault.allProductsOff') };
}

export function applyDrafts(drafts: readonly Draft[]): void {
  const { problem } = doc;
  const used = drafts.filter((draft) => !isBlank(draft));
  const wanted = used.map(({ from, name, unit, size, isPlanned }): WantedProduct => ({
    ...(from !== null && { position: from, aliases: problem.products[from].aliases }),
    name: name.trim(),
    unit: unit.trim(),
    size: Number(typedValue(size, 'truckSize')) || undefined,
    off: !isPlanned,
  }));

  const kept = new Set(used.map(({ from }) => from));
  const deleted = [...problem.products.keys()]
    .filter((product) => !kept.has(product))
    .map((product) => productName(problem, product));
  doc.change(productListEdits(problem, wanted));
  // The first new product is shown, because the user will type its numbers next.
  if (kept.has(null)) view.product = used.findIndex(({ from }) => from === null);
  if (deleted.length > 0)
    app.say(say('productsDialog.deleted', { names: listed(deleted), count: deleted.length }));
}
