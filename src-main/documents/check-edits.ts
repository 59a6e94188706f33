/** Checks on the problems and edits that come from the window or from the recovery log. */
import { LIMITS, refuseOversize } from '@shared/limits';
import type { Edit } from '@shared/problem/edits';
import {
  fieldLength,
  FIELDS,
  isOwnField,
  OWN_FIELDS,
  SIDES,
  type Goods,
  type Problem,
} from '@shared/problem/problem';
import * as z from 'zod';
import {
  amountSchema,
  badValueSchema as badValue,
  goodsShape,
  networkSchema,
  placeShape,
  settingsSchema,
} from './schemas';
import { surveySchema } from './roads-format';
import { viewSchema } from './view-schema';

const index = z.int().min(0);
const place = z.strictObject(placeShape);
const goods = z.strictObject({
  ...goodsShape,
  cells: z.partialRecord(z.enum(OWN_FIELDS), z.map(index, z.union([amountSchema, badValue])).optional()),
});
const field = z.enum(FIELDS);
const side = z.enum(SIDES);

const problemSchema = z.strictObject({
  settings: settingsSchema,
  suppliers: z.array(place).min(1),
  consumers: z.array(place).min(1),
  values: z.partialRecord(field, z.instanceof(Float64Array).optional()),
  bad: z.partialRecord(field, z.map(index, badValue).optional()),
  goods: z.array(goods).min(2).max(LIMITS.goods).optional(),
  typed: z.instanceof(Uint8Array).optional(),
  network: networkSchema.optional(),
  survey: surveySchema.optional(),
  view: viewSchema.optional(),
});

const editSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('cells'),
    field,
    goods: index.optional(),
    indices: z.instanceof(Int32Array),
    values: z.instanceof(Float64Array),
    bad: z.array(z.tuple([index, badValue])),
  }),
  z.object({ kind: z.literal('arrange'), side, order: z.array(z.union([index, place])).min(1) }),
  z.object({ kind: z.literal('place'), side, index, place }),
  z.object({ kind: z.literal('goods'), order: z.array(z.union([index, goods])).max(LIMITS.goods) }),
  z.object({ kind: z.literal('network'), network: networkSchema.optional() }),
  z.object({ kind: z.literal('survey'), survey: surveySchema.optional() }),
  z.object({ kind: z.literal('settings'), settings: settingsSchema }),
  z.object({ kind: z.literal('replace'), problem: z.unknown() }),
]);

function ensureFits(fits: boolean): void {
  if (!fits) throw new Error('A change does not fit the table.');
}

const goodsFit = (problem: Problem, { cells }: Goods): boolean =>
  OWN_FIELDS.every((name) => [...(cells[name]?.keys() ?? [])].every((at) => at < fieldLength(problem, name)));

export function checkProblem(problem: Problem): void {
  problemSchema.parse(problem);
  refuseOversize(problem.suppliers.length, problem.consumers.length);
  ensureFits(problem.typed?.length === (problem.settings.times && fieldLength(problem, 'time')));
  ensureFits(problem.goods?.every((each) => goodsFit(problem, each)) ?? true);
  ensureFits(
    FIELDS.every(
      (name) => !problem.values[name] || problem.values[name].length === fieldLength(problem, name),
    ),
  );
}

export function checkEdit(problem: Problem, edit: Edit): void {
  editSchema.parse(edit);
  if (edit.kind === 'replace') checkProblem(edit.problem);
  if (edit.kind === 'place') ensureFits(edit.index < problem[edit.side].length);
  if (edit.kind === 'arrange')
    ensureFits(edit.order.every((entry) => typeof entry !== 'number' || entry < problem[edit.side].length));
  const goodsCount = problem.goods?.length ?? 0;
  if (edit.kind === 'goods')
    ensureFits(
      edit.order.length !== 1 &&
        edit.order.every((entry) =>
          typeof entry === 'number' ? entry < goodsCount : goodsFit(problem, entry),
        ),
    );
  if (edit.kind !== 'cells') return;
  ensureFits(
    goodsCount > 0 && isOwnField(edit.field)
      ? (edit.goods ?? goodsCount) < goodsCount
      : edit.goods === undefined,
  );
  const length = fieldLength(problem, edit.field);
  ensureFits(
    edit.indices.length === edit.values.length &&
      edit.indices.every((at, k) => at >= 0 && at < length && !(edit.values[k] < 0)),
  );
}
