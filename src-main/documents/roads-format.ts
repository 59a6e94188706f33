/** How the road settings and the road matrix are checked and saved. */
import {
  LONGEST_CROSSING_MINUTES,
  NO_WAY,
  ROAD_KINDS,
  SPEED_RANGE,
  VEHICLE_CLASSES,
} from '@shared/problem/roads';
import type { PathTable, RoadMatrix } from '@shared/problem/roads';
import * as z from 'zod';

const MATRICES = ['tenths', 'metres', 'exits'] as const;
const AS_ROW = { params: { expected: 'row' } };

const position = { latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) };
const mark = { ...position, bearing: z.number().min(0).max(180), name: z.string(), road: z.enum(ROAD_KINDS) };
const speed = z.number().min(SPEED_RANGE.least).max(SPEED_RANGE.most);
/** Tours over a ferry list millions of cells, which is too many for Zod. */
const positions = z.custom<number[]>(
  (values) => Array.isArray(values) && values.every((value) => Number.isInteger(value) && value >= 0),
  AS_ROW,
);
const spots = z.array(
  z.strictObject({ ...position, offRoadKm: z.number().min(0).nullable(), isSwapped: z.boolean() }),
);

export const foundAtSchema = z.strictObject({ ...position, asked: z.string(), town: z.string() });

export const roadsSchema = z.strictObject({
  map: z.string().min(1),
  vehicle: z.enum(VEHICLE_CLASSES),
  weight: z.number().positive(),
  height: z.number().positive(),
  speeds: z.partialRecord(z.enum(ROAD_KINDS), speed.optional()),
  tracks: z.boolean(),
  ferries: z.boolean(),
  changes: z.array(
    z.strictObject({
      ...mark,
      speed: speed.optional(),
      minutes: z.number().positive().max(LONGEST_CROSSING_MINUTES).optional(),
    }),
  ),
});

const isFull = (table: PathTable): boolean =>
  MATRICES.every((name) => table[name].length === table.starts.length * table.ends.length);

function roadMatrixOf(matrix: z.ZodType<Int32Array>): z.ZodType<RoadMatrix> {
  const pathTable = {
    starts: spots,
    ends: spots,
    tenths: matrix,
    metres: matrix,
    exits: matrix,
    ferries: z.array(z.strictObject({ ...mark, minutes: z.number().min(0), cells: positions })),
    overTracks: positions,
  };
  return z
    .strictObject({
      mapId: z.string(),
      roads: roadsSchema,
      ...pathTable,
      lost: positions,
      onward: z.strictObject(pathTable).refine(isFull, AS_ROW).optional(),
      lookups: z.array(
        z.strictObject({
          asked: z.string(),
          isExact: z.boolean(),
          towns: z.array(z.strictObject({ ...position, name: z.string(), near: z.string() })),
        }),
      ),
    })
    .refine(
      (roadMatrix) =>
        isFull(roadMatrix) && roadMatrix.lost.every((at) => at < roadMatrix.roads.changes.length),
      AS_ROW,
    );
}

export const roadMatrixSchema = roadMatrixOf(z.instanceof(Int32Array));

const LEAST = Math.min(...Object.values(NO_WAY));

/** A matrix may have ten million cells, which is too many for Zod, so a plain loop checks them. */
const isWholeNumbers = (values: unknown): boolean =>
  Array.isArray(values) && values.every((value) => (value | 0) === value && value >= LEAST);

export const savedRoadMatrixSchema = roadMatrixOf(
  z.custom<number[]>(isWholeNumbers, AS_ROW).transform((values) => new Int32Array(values)),
);

/** The road matrix as JSON, with each key on its own line. */
export function writeRoadMatrix(table: PathTable, indent = '  '): string {
  const written = (key: string, value: unknown): string => {
    if (key === 'onward') return writeRoadMatrix(value as PathTable, `${indent}  `);
    return value instanceof Int32Array ? `[${value.join()}]` : JSON.stringify(value);
  };
  const lines = Object.entries(table)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${indent}  "${key}": ${written(key, value)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}
