/** Checks on the problems and edits that come from the window or from the recovery log. */
import { LIMITS, refuseOversize } from '@shared/limits';
import type { Edit } from '@shared/problem/edits';
import {
  CLOCK_FIELDS,
  FIELDS,
  isProductField,
  PRODUCT_FIELDS,
  SHARED_FIELDS,
  SIDES,
} from '@shared/problem/fields';
import { fieldLength, type Problem, type Product } from '@shared/problem/problem';
import * as z from 'zod';
import {
  amountSchema,
  badValueSchema as badValue,
  clockSchema,
  productShape,
  networkSchema,
  placeShape,
  settingsSchema,
} from './schemas';
import { chartSchema } from './chart-format';
import { roadMatrixSchema } from './roads-format';
import { misfitIn, scheduleSchema } from './schedule-format';
import { vehiclesSchema } from './vehicles-format';
import { viewSchema } from './view-schema';

const index = z.int().min(0);
const place = z.strictObject({
  ...placeShape(badValue),
  clocks: z.partialRecord(z.enum(CLOCK_FIELDS), clockSchema).optional(),
});
const numbers = z.instanceof(Float64Array).optional();
const product = z.strictObject({
  ...productShape,
  values: z.partialRecord(z.enum(PRODUCT_FIELDS), numbers),
  listed: z.partialRecord(z.enum(PRODUCT_FIELDS), z.map(index, z.union([amountSchema, badValue])).optional()),
});
const field = z.enum(FIELDS);
const side = z.enum(SIDES);
const vehicles = vehiclesSchema.optional();
const schedule = scheduleSchema.optional();
const hasMapData = z.literal(true).optional();
const network = networkSchema(badValue).optional();

const problemSchema = z.strictObject({
  settings: settingsSchema,
  suppliers: z.array(place).min(1),
  consumers: z.array(place).min(1),
  products: z.array(product).min(1).max(LIMITS.products),
  values: z.partialRecord(z.enum(SHARED_FIELDS), numbers),
  bad: z.partialRecord(z.enum(SHARED_FIELDS), z.map(index, badValue).optional()),
  typed: z.instanceof(Uint8Array).optional(),
  vehicles,
  schedule,
  network,
  chart: chartSchema.optional(),
  roadMatrix: roadMatrixSchema.optional(),
  hasMapData,
  view: viewSchema.optional(),
});

const editSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('cells'),
    field,
    product: index.optional(),
    indices: z.instanceof(Int32Array),
    values: z.instanceof(Float64Array),
    bad: z.array(z.tuple([index, badValue])),
  }),
  z.object({ kind: z.literal('arrange'), side, order: z.array(z.union([index, place])).min(1) }),
  z.object({ kind: z.literal('place'), side, index, place }),
  z.object({
    kind: z.literal('products'),
    order: z
      .array(z.union([index, product]))
      .min(1)
      .max(LIMITS.products),
  }),
  z.object({ kind: z.literal('product'), index, description: z.strictObject(productShape) }),
  z.object({ kind: z.literal('vehicles'), vehicles }),
  z.object({ kind: z.literal('schedule'), schedule }),
  z.object({ kind: z.literal('mapData'), hasMapData }),
  z.object({ kind: z.literal('network'), network }),
  z.object({ kind: z.literal('chart'), chart: chartSchema.optional() }),
  z.object({ kind: z.literal('roadMatrix'), roadMatrix: roadMatrixSchema.optional() }),
  z.object({ kind: z.literal('settings'), settings: settingsSchema }),
  z.object({ kind: z.literal('replace'), problem: z.unknown() }),
]);

function ensureFits(fits: boolean): void {
  if (!fits) throw new Error('A change does not fit the table.');
}

const productFits = (problem: Problem, { values, listed }: Product): boolean =>
  PRODUCT_FIELDS.every((name) => {
    const length = fieldLength(problem, name);
    return (
      (values[name]?.length ?? length) === length &&
      [...(listed[name]?.keys() ?? [])].every((at) => at < length)
    );
  });

export function checkProblem(problem: Problem): void {
  problemSchema.parse(problem);
  refuseOversize(problem.suppliers.length, problem.consumers.length);
  ensureFits(problem.typed?.length === (problem.settings.times && fieldLength(problem, 'time')));
  ensureFits(!problem.schedule || !misfitIn(problem, problem.schedule));
  ensureFits(problem.products.every((each) => productFits(problem, each)));
  ensureFits(
    SHARED_FIELDS.every(
      (name) => !problem.values[name] || problem.values[name].length === fieldLength(problem, name),
    ),
  );
}

export function checkEdit(problem: Problem, edit: Edit): void {
  editSchema.parse(edit);
  if (edit.kind === 'replace') checkProblem(edit.problem);
  if (edit.kind === 'schedule') ensureFits(!edit.schedule || !misfitIn(problem, edit.schedule));
  if (edit.kind === 'place') ensureFits(edit.index < problem[edit.side].length);
  if (edit.kind === 'arrange')
    ensureFits(edit.order.every((entry) => typeof entry !== 'number' || entry < problem[edit.side].length));
  const productCount = problem.products.length;
  if (edit.kind === 'product') ensureFits(edit.index < productCount);
  if (edit.kind === 'products')
    ensureFits(
      edit.order.every((entry) =>
        typeof entry === 'number' ? entry < productCount : productFits(problem, entry),
      ),
    );
  if (edit.kind !== 'cells') return;
  ensureFits(
    isProductField(edit.field) ? (edit.product ?? productCount) < productCount : edit.product === undefined,
  );
  const length = fieldLength(problem, edit.field);
  ensureFits(
    edit.indices.length === edit.values.length &&
      edit.indices.every((at, k) => at >= 0 && at < length && !(edit.values[k] < 0)),
  );
}
