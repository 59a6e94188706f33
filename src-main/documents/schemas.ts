/** Checks on values from outside: a saved file, or a message from the window. */
import { LIMITS } from '@shared/limits';
import type { Entry } from '@shared/problem/entries';
import { MEASURES, PREFERENCES, SHORTAGES, TIME_FORMATS, TIME_SOURCES } from '@shared/problem/problem';
import { UNLISTED } from '@shared/problem/update-memory';
import { readNumber } from '@shared/values/cell-values';
import { isClockTime } from '@shared/values/clock-times';
import { isLocalTime } from '@shared/values/local-time';
import { distanceUnitNamed } from '@shared/values/words';
import * as z from 'zod';
import { foundAtSchema, roadsSchema } from './roads-format';
import { viewSchema } from './view-schema';

export const amountSchema = z.number().min(0).max(Number.MAX_SAFE_INTEGER);

const size = amountSchema.refine((value) => readNumber(value, 'truckSize').kind === 'number').optional();

export const settingsSchema = z.strictObject({
  title: z.string(),
  quantityUnit: z.string(),
  goodsName: z.string().min(1).optional(),
  distanceUnit: z.string().refine(distanceUnitNamed).optional(),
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
  goodsSize: size,
  truckSize: size,
  loading: amountSchema.optional(),
  unloading: amountSchema.optional(),
  times: z
    .strictObject({
      source: z.enum(TIME_SOURCES),
      speed: z.number().positive().nullable(),
      detour: z.number().min(1),
      roads: roadsSchema.optional(),
    })
    .refine(({ source, roads }) => source !== 'road' || roads !== undefined)
    .optional(),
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
  size,
  off: z.boolean(),
  aliases: z.array(z.string()).min(1).optional(),
};

const detail = z.string().min(1).optional();

const degrees = (most: number): z.ZodType<Entry> =>
  z.union([z.number().min(-most).max(most), badValueSchema]);
const located = { latitude: degrees(90).optional(), longitude: degrees(180).optional() };
const entry = z.union([amountSchema, badValueSchema]).optional();

export const networkSchema = z.strictObject({
  hubs: z.array(z.strictObject({ name: z.string(), off: z.boolean(), handling: entry, ...located })),
  legs: z
    .array(
      z.strictObject({ from: z.string(), to: z.string(), time: entry, km: entry, cost: entry, mode: detail }),
    )
    .max(LIMITS.legs),
});

export const placeShape = {
  ...located,
  foundAt: foundAtSchema.optional(),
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
