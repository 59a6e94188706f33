/** Checks overrides that come from the window, or from a document's memory. */
import * as z from 'zod/mini';
import { SIDES } from '../problem/fields';
import { TIME_UNITS } from '../problem/problem';
import { ENCODINGS, LINE_ROLES, ROLES, SEPARATORS, TABLE_KINDS } from './overrides';

export const overridesSchema = z.partial(
  z.strictObject({
    sheet: z.string(),
    range: z.string(),
    rows: z.enum(SIDES),
    roles: z.array(
      z.strictObject({ sheet: z.optional(z.string()), line: z.string(), role: z.enum(LINE_ROLES) }),
    ),
    kinds: z.array(z.strictObject({ sheet: z.string(), kind: z.enum(TABLE_KINDS) })),
    columns: z.array(
      z.strictObject({ sheet: z.optional(z.string()), heading: z.string(), role: z.enum(ROLES) }),
    ),
    encoding: z.enum(ENCODINGS),
    separator: z.enum(SEPARATORS),
    decimal: z.enum(['.', ',']),
    timeUnit: z.enum(TIME_UNITS),
    timesOfDay: z.boolean(),
    ofProduct: z.string(),
    absent: z.array(z.string()),
    speed: z.number(),
    detour: z.number(),
    timesOnly: z.boolean(),
    byMap: z.enum(['given', 'later']),
  }),
);
