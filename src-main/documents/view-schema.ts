import { SIDES } from '@shared/problem/problem';
import { LISTS, TABS, type SavedView } from '@shared/problem/saved-view';
import * as z from 'zod';

const sorting = z.strictObject({ column: z.string(), descending: z.boolean() });

export const viewSchema: z.ZodType<SavedView> = z.strictObject({
  tab: z.enum(TABS).optional(),
  flipped: z.boolean().optional(),
  goods: z.int().nonnegative().optional(),
  sorting: z.partialRecord(z.enum(LISTS), sorting.optional()).optional(),
  grouping: z.enum(SIDES).optional(),
  widths: z.record(z.string(), z.number().positive()).optional(),
});
