import type { SavedView } from '@shared/problem/saved-view';
import * as z from 'zod';

export const viewSchema: z.ZodType<SavedView> = z.strictObject({
  widths: z.record(z.string(), z.number().positive()).optional(),
});
