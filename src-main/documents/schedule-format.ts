/** How the document's own schedule is checked and saved. A document and the recovery log hold it in one form. */
import { vehicleKey } from '@shared/own-schedule/addresses';
import type { HandedOutDay, OwnSchedule, Stop, Trip } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import * as z from 'zod';
import { amountSchema } from './schemas';

const DAY_LISTS = ['vehicles', 'handedOut', 'theirs'] as const;

const position = z.int().min(0);
/** A sum of times may be larger than any one time that can be typed. */
const time = z.number().min(0);
const flag = z.literal(true).optional();
const drivenShape = { driving: time, km: z.number().min(0).nullable() };

/** Only a load has another form in a file than in memory. */
function scheduleOf(load: z.ZodType<Stop['loads'][number]>): z.ZodType<OwnSchedule> {
  const stop = z.strictObject({
    to: position,
    ...drivenShape,
    wait: time,
    arrival: time,
    leaves: time,
    isLate: z.boolean(),
    loads: z.array(load),
    isPinned: flag,
  });
  const trip = z.strictObject({
    start: time,
    departure: time,
    stops: z.array(stop).min(1),
    ...drivenShape,
    back: time,
    isPinned: flag,
  });
  const day = z.strictObject({
    depot: position,
    number: z.int().min(1),
    position: position.optional(),
    trips: z.array(trip).min(1),
  });
  return z.strictObject({
    madeFor: z.string(),
    isKept: flag,
    isToImprove: flag,
    now: time.optional(),
    claims: z
      .strictObject({ lowerBound: time.nullable(), planAsItIs: time.nullable(), isProven: z.boolean() })
      .optional(),
    vehicles: z.array(day),
    handedOut: z
      .array(day.extend({ trips: z.array(trip), deleted: z.array(z.string()).optional() }))
      .optional(),
    theirs: z.array(day).optional(),
  });
}

export const scheduleSchema = scheduleOf(z.strictObject({ product: position, quantity: amountSchema }));

/** A saved load is `[product, quantity]`. */
export const savedScheduleSchema = scheduleOf(
  z.tuple([position, amountSchema]).transform(([product, quantity]) => ({ product, quantity })),
);

const savedStop = ({ to, loads, driving, km, wait, arrival, leaves, isLate, isPinned }: Stop): object => ({
  to,
  loads: loads.map(({ product, quantity }) => [product, quantity]),
  driving,
  km,
  wait,
  arrival,
  leaves,
  isLate,
  isPinned,
});

const savedTrip = ({ start, departure, back, driving, km, isPinned, stops }: Trip): object => ({
  start,
  departure,
  back,
  driving,
  km,
  isPinned,
  stops: stops.map(savedStop),
});

const savedDay = ({ depot, number, position: listed, deleted, trips }: HandedOutDay): object => ({
  depot,
  number,
  position: listed,
  deleted,
  trips: trips.map(savedTrip),
});

export function savedSchedule(schedule: OwnSchedule): Record<string, unknown> {
  const { madeFor, isKept, isToImprove, now, claims } = schedule;
  return {
    madeFor,
    isKept,
    isToImprove,
    now,
    claims: claims && {
      lowerBound: claims.lowerBound,
      planAsItIs: claims.planAsItIs,
      isProven: claims.isProven,
    },
    ...Object.fromEntries(DAY_LISTS.map((name) => [name, schedule[name]?.map(savedDay)])),
  };
}

/** The indent of the line that each of these keys begins. The quote of a key cannot occur bare inside a JSON text. */
const LINE_STARTS = { depot: 6, start: 8, to: 10 };

/** The schedule as JSON, with each vehicle, trip and stop on its own line. */
export function writeSchedule(schedule: OwnSchedule): string {
  const parts = Object.entries(savedSchedule(schedule)).flatMap(([key, part]) =>
    part === undefined ? [] : `\n    "${key}": ${JSON.stringify(part)}`,
  );
  return `{${parts.join(',')}\n  }`.replace(
    /\{"(depot|start|to)":/g,
    (opening, key: keyof typeof LINE_STARTS) => `\n${' '.repeat(LINE_STARTS[key])}${opening}`,
  );
}

/** The key of the first part that points at no place, product or vehicle of the problem. Undefined if all fit. */
export function misfitIn(problem: Problem, schedule: OwnSchedule): string | undefined {
  const { suppliers, consumers, products, vehicles = [] } = problem;
  for (const name of DAY_LISTS) {
    const seen = new Set<string>();
    for (const [at, day] of (schedule[name] ?? []).entries()) {
      const key = `schedule.${name}.${at}`;
      if (day.depot >= suppliers.length) return `${key}.depot`;
      if ((day.position ?? -1) >= vehicles.length) return `${key}.position`;
      const identity = `${day.depot} ${vehicleKey(day)}`;
      if (seen.has(identity)) return key;
      seen.add(identity);
      for (const [trip, { stops }] of day.trips.entries())
        for (const [stop, { to, loads }] of stops.entries()) {
          if (to >= consumers.length) return `${key}.trips.${trip}.stops.${stop}.to`;
          if (loads.some(({ product }) => product >= products.length))
            return `${key}.trips.${trip}.stops.${stop}.loads`;
        }
    }
  }
  return undefined;
}
