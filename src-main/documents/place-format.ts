/** A place in a saved document: one object with its name, its texts and its numbers. */
import { numberAt } from '@shared/problem/cells';
import {
  clockFieldsOf,
  DETAILS,
  fieldsOfSide,
  isProductField,
  sideOf,
  TIME_FIELD,
} from '@shared/problem/fields';
import type { ClockField, PlaceField, Side } from '@shared/problem/fields';
import type { Place, Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import * as z from 'zod';
import { amountSchema, clockSchema, placeShape, savedBadValueSchema, shapeOf } from './schemas';

/**
 * The saved key of a clock time. Ready and due times both use the key `clock`, because format 2 had only one
 * such time for each side.
 */
const clockKey = (field: ClockField): string =>
  field === TIME_FIELD[sideOf(field)] ? 'clock' : `${field}Clock`;

export function savedPlace(problem: Problem, side: Side, index: number): object {
  const place = problem[side][index];
  const savedNumber = (field: PlaceField): number | null | undefined => {
    // Several products keep their quantities in their own lists. A single product's quantity is saved here,
    // as null if it is missing.
    if (isProductField(field) && hasSeveralProducts(problem)) return undefined;
    const value = numberAt(problem, field, index, 0);
    if (value >= 0) return value;
    return isProductField(field) ? null : undefined;
  };
  return {
    name: place.name,
    ...Object.fromEntries(fieldsOfSide(side).map((field) => [field, savedNumber(field)])),
    off: place.off || undefined,
    ...Object.fromEntries(clockFieldsOf(side).map((field) => [clockKey(field), place.clocks?.[field]])),
    latitude: place.latitude,
    longitude: place.longitude,
    foundAt: place.foundAt,
    chartLine: place.chartLine,
    ...Object.fromEntries(DETAILS.map((detail) => [detail, place[detail]])),
    aliases: place.aliases,
  };
}

export interface OpenedPlace {
  readonly place: Place;
  readonly numbers: Readonly<Partial<Record<PlaceField, number | null>>>;
}

export function savedPlaceSchema(side: Side): z.ZodType<OpenedPlace> {
  const numberKeys: readonly string[] = fieldsOfSide(side);
  const clockKeys = clockFieldsOf(side).map(clockKey);
  return z
    .strictObject({
      ...placeShape(savedBadValueSchema),
      off: z.boolean().default(false),
      ...shapeOf(numberKeys, amountSchema.nullable().optional()),
      ...shapeOf(clockKeys, clockSchema.optional()),
    })
    .transform((saved: Record<string, unknown>): OpenedPlace => {
      const entries = Object.entries(saved);
      const own = entries.filter(([key]) => !numberKeys.includes(key) && !clockKeys.includes(key));
      const clocks = clockFieldsOf(side)
        .map((field) => [field, saved[clockKey(field)]])
        .filter(([, clock]) => clock);
      if (clocks.length > 0) own.push(['clocks', Object.fromEntries(clocks)]);
      return {
        place: Object.fromEntries(own) as unknown as Place,
        numbers: Object.fromEntries(entries.filter(([key]) => numberKeys.includes(key))),
      };
    });
}
