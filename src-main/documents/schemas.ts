/** Checks on values from outside: a saved file, or a message from the window. */
import { MEASURES, PREFERENCES, SHORTAGES, TIME_FORMATS } from '@shared/problem/problem';
import { UNLISTED } from '@shared/problem/update-memory';
import { isClockTime } from '@shared/values/clock-times';
import { isLocalTime } from '@shared/values/local-time';
import * as z from 'zod';
import { viewSchema } from './view-schema';

export const amountSchema = z.number().min(0).max(Number.MAX_SAFE_INTEGER);

export const settingsSchema = z.strictObject({
  title: z.string(),
  quantityUnit: z.string(),
  goodsName: z.string().min(1).optional(),
  measure: z.enum(MEASURES),
  timeFormat: z.enum(TIME_FORMATS),
  start: z
    .string()
    .refine(isLocalTime, { params: { expected: 'start' } })
    .nullable(),
  prefer: z.enum(PREFERENCES),
  shortage: z.enum(SHORTAGES),
  within: amountSchema.nullable(),
  revise: z.boolean(),
  updates: z
    .strictObject({
      forms: z.array(
        z.strictObject({
          headings: z.array(z.string()),
          overrides: z.looseObject({}),
          unlisted: z.enum(UNLISTED),
        }),
      ),
      leftOut: z.array(z.string()),
    })
    .optional(),
});

export const badValueSchema = z.strictObject({ text: z.string(), reason: z.string() });

export const goodsShape = {
  name: z.string(),
  unit: z.string(),
  off: z.boolean(),
  aliases: z.array(z.string()).min(1).optional(),
};

const detail = z.string().min(1).optional();

export const placeShape = {
  name: z.string(),
  off: z.boolean(),
  address: detail,
  note: detail,
  aliases: z.array(z.string()).min(1).optional(),
  clock: z
    .string()
    .refine(isClockTime, { params: { expected: 'clock' } })
    .optional(),
};

/** A view that cannot be read is dropped, as it is not worth the document or the unsaved work. */
export const storedViewSchema = viewSchema.optional().catch(undefined);
