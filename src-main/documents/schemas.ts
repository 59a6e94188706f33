/** Checks on values from outside: a saved file, or a message from the window. */
import { LIMITS } from '@shared/limits';
import { en } from '@shared/messages/en';
import type { BadValue, Entry } from '@shared/problem/entries';
import { DETAILS } from '@shared/problem/fields';
import type { LegNetwork } from '@shared/problem/network';
import {
  AIMS,
  MEASURES,
  PREFERENCES,
  SHORTAGE_RULES,
  TIME_FORMATS,
  TIME_SOURCES,
} from '@shared/problem/problem';
import { UNLISTED } from '@shared/problem/update-memory';
import { readNumber } from '@shared/values/cell-values';
import { isClockTime } from '@shared/values/clock-times';
import { isStart } from '@shared/values/local-time';
import { distanceUnitNamed } from '@shared/values/words';
import * as z from 'zod';
import { foundAtSchema, roadsSchema } from './roads-format';
import { viewSchema } from './view-schema';

export const amountSchema = z.number().min(0).max(Number.MAX_SAFE_INTEGER);

/** An object shape with the same schema under each of the keys. */
export const shapeOf = <Key extends string, Schema>(
  keys: readonly Key[],
  schema: Schema,
): Record<Key, Schema> => Object.fromEntries(keys.map((key) => [key, schema])) as Record<Key, Schema>;

export const sizeSchema = amountSchema.refine((value) => readNumber(value, 'truckSize').kind === 'number');
const size = sizeSchema.optional();

export const settingsSchema = z.strictObject({
  title: z.string(),
  distanceUnit: z.string().refine(distanceUnitNamed).optional(),
  measure: z.enum(MEASURES),
  timeFormat: z.enum(TIME_FORMATS),
  start: z
    .string()
    .refine(isStart, { params: { expected: 'start' } })
    .nullable(),
  prefer: z.enum(PREFERENCES),
  shortage: z.enum(SHORTAGE_RULES),
  within: amountSchema.nullable(),
  revise: z.boolean(),
  truckSize: size,
  loading: amountSchema.optional(),
  unloading: amountSchema.optional(),
  tours: z.boolean().optional(),
  aim: z.enum(AIMS).optional(),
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

const hasKnownCode = ({ code }: { code: string }): boolean => code === 'saved' || `cell.bad.${code}` in en;

export const badValueSchema = z.strictObject({
  text: z.string(),
  reason: z.looseObject({ code: z.string() }).refine(hasKnownCode),
}) as z.ZodType<BadValue>;

export const savedBadValue = (text: string, sentence: string): BadValue => ({
  text,
  reason: { code: 'saved', sentence },
});

/**
 * A saved document holds the reason as a sentence, which people can read and which stays valid if the reason
 * codes change.
 */
export const savedBadValueSchema: z.ZodType<BadValue> = z
  .strictObject({ text: z.string(), reason: z.string() })
  .transform(({ text, reason }) => savedBadValue(text, reason));

export const productShape = {
  name: z.string(),
  unit: z.string(),
  size,
  off: z.boolean(),
  aliases: z.array(z.string()).min(1).optional(),
};

const text = z.string().min(1).optional();

export const clockSchema = z.string().refine(isClockTime, { params: { expected: 'clock' } });

type Shape = Record<string, z.ZodType>;

function locatedShape(badValue: z.ZodType<BadValue>): Shape {
  const degrees = (most: number): z.ZodType<Entry> => z.union([z.number().min(-most).max(most), badValue]);
  return { latitude: degrees(90).optional(), longitude: degrees(180).optional() };
}

export function networkSchema(badValue: z.ZodType<BadValue>): z.ZodType<LegNetwork> {
  const entry = z.union([amountSchema, badValue]).optional();
  const hub = z.strictObject({
    name: z.string(),
    off: z.boolean(),
    handling: entry,
    ...locatedShape(badValue),
  });
  const leg = z.strictObject({
    from: z.string(),
    to: z.string(),
    time: entry,
    km: entry,
    cost: entry,
    mode: text,
  });
  return z.strictObject({ hubs: z.array(hub), legs: z.array(leg).max(LIMITS.legs) }) as z.ZodType<LegNetwork>;
}

/** A place's keys except its clock times, which a saved document holds in another form. */
export const placeShape = (badValue: z.ZodType<BadValue>): Shape => ({
  ...locatedShape(badValue),
  foundAt: foundAtSchema.optional(),
  chartLine: z.int().min(0).optional(),
  name: z.string(),
  off: z.boolean(),
  ...shapeOf(DETAILS, text),
  aliases: z.array(z.string()).min(1).optional(),
});

/** An unreadable view is dropped, so that the document or the unsaved work still opens. */
export const storedViewSchema = viewSchema.optional().catch(undefined);
