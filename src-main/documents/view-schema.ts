/** How the window's view (its tab, sorting and column widths) is checked and saved. */
import { SIDES } from '@shared/problem/fields';
import { LISTS, TABS, type SavedView } from '@shared/problem/saved-view';
import * as z from 'zod';

const sorting = z.strictObject({ column: z.string(), descending: z.boolean() });

const viewShape = {
  tab: z.enum(TABS).optional(),
  flipped: z.boolean().optional(),
  sorting: z.partialRecord(z.enum(LISTS), sorting.optional()).optional(),
  grouping: z.enum(SIDES).optional(),
  widths: z.record(z.string(), z.number().positive()).optional(),
};
const position = z.int().nonnegative().optional();

export const viewSchema: z.ZodType<SavedView> = z.strictObject({ ...viewShape, product: position });

/** A saved document stores the product that is shown under the key `goods`. */
export const savedViewSchema: z.ZodType<SavedView> = z
  .strictObject({ ...viewShape, goods: position })
  .transform(({ goods, ...view }) => (goods === undefined ? view : { ...view, product: goods }));

/** Format 2 knows no Vehicles tab, and its readers would drop a whole view that named one. */
const withoutVehicles = ({ tab, sorting: sortings, ...view }: SavedView): SavedView => ({
  tab: tab === 'vehicles' ? undefined : tab,
  sorting: sortings && { ...sortings, vehicles: undefined },
  ...view,
});

export function savedView(view: SavedView, version: number): object {
  const namesVehicles = view.tab === 'vehicles' || view.sorting?.vehicles;
  const entries = Object.entries(version === 2 && namesVehicles ? withoutVehicles(view) : view);
  return Object.fromEntries(entries.map(([key, value]) => [key === 'product' ? 'goods' : key, value]));
}
