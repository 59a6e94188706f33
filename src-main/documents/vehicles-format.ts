/** How a list of vehicles is checked and saved. */
import type { BadValue } from '@shared/problem/entries';
import { SHIFT_FIELDS, VEHICLE_FIELDS } from '@shared/problem/fields';
import { withShift, type Vehicle } from '@shared/problem/vehicles';
import * as z from 'zod';
import {
  amountSchema,
  badValueSchema,
  clockSchema,
  savedBadValueSchema,
  shapeOf,
  sizeSchema,
} from './schemas';

const vehicleShape = (badValue: z.ZodType<BadValue>): Record<string, z.ZodType> => ({
  name: z.string(),
  off: z.boolean(),
  depot: z.string().min(1).optional(),
  capacity: z.union([sizeSchema, badValue]).optional(),
  ...shapeOf(SHIFT_FIELDS, z.union([amountSchema, badValue]).optional()),
  driver: z.string().min(1).optional(),
});

export const vehiclesSchema = z.array(
  z.strictObject({
    ...vehicleShape(badValueSchema),
    clocks: z.partialRecord(z.enum(SHIFT_FIELDS), clockSchema).optional(),
  }),
);

const fieldsOf = (vehicle: Vehicle): object =>
  Object.fromEntries(VEHICLE_FIELDS.map((field) => [field, vehicle[field]]));

/** A vehicle in the recovery log. */
export const vehicleRecord = (vehicle: Vehicle): object => ({
  name: vehicle.name,
  off: vehicle.off,
  ...fieldsOf(vehicle),
  clocks: vehicle.clocks,
});

/** A vehicle in a document, where a time by the clock stands under its field's own key, as a text. */
export const savedVehicle = (vehicle: Vehicle): object => ({
  name: vehicle.name,
  ...fieldsOf(vehicle),
  ...vehicle.clocks,
  off: vehicle.off || undefined,
});

export const savedVehiclesSchema: z.ZodType<Vehicle[]> = z.array(
  z
    .strictObject({
      ...vehicleShape(savedBadValueSchema),
      ...shapeOf(SHIFT_FIELDS, z.union([amountSchema, clockSchema, savedBadValueSchema]).optional()),
      off: z.boolean().default(false),
    })
    .transform((saved) =>
      SHIFT_FIELDS.reduce((vehicle, field) => withShift(vehicle, field, saved[field]), saved as Vehicle),
    ),
);
