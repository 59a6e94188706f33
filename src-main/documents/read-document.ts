/** Reads a .soonest file. docs/reference/file-format.md describes it; every version that was released must go on opening. */
import { messageOf, Refusal } from '@shared/errors';
import { refuseOversize } from '@shared/limits';
import { say } from '@shared/messages/say';
import { followClocks, hasValue } from '@shared/problem/edits';
import {
  emptyValues,
  FIELDS,
  isLayer,
  LAYERS,
  sideOf,
  SIDES,
  valueAt,
  type Field,
  type Problem,
} from '@shared/problem/problem';
import { cellName } from '@shared/problem/names';
import { readNumber } from '@shared/values/cell-values';
import * as z from 'zod';
import type { FileBytes } from './files';
import { openGoods, savedGoodsSchema } from './goods-format';
import { FORMAT_VERSION, migrated, type Json } from './migrations';
import { savedSurveySchema } from './roads-format';
import { amountSchema, networkSchema, placeShape, settingsSchema, storedViewSchema } from './schemas';

const optional = amountSchema.nullable().optional();
const place = { ...placeShape, off: z.boolean().optional() };
const position = z.int().min(0).optional();

const documentSchema = z.strictObject({
  format: z.literal('soonest'),
  version: z.literal(FORMAT_VERSION),
  settings: settingsSchema,
  view: storedViewSchema,
  suppliers: z
    .array(
      z.strictObject({ ...place, supply: optional, ready: optional, trucks: optional, truckSize: optional }),
    )
    .min(1),
  consumers: z
    .array(z.strictObject({ ...place, demand: optional, due: optional, priority: optional }))
    .min(1),
  goods: savedGoodsSchema.optional(),
  // Ten million cells are checked by a plain loop below.
  routes: z.partialRecord(
    z.enum(LAYERS),
    z.array(z.custom<unknown[]>(Array.isArray, { params: { expected: 'row' } })),
  ),
  typed: z.array(z.string().regex(/^[01]*$/)).optional(),
  network: networkSchema.optional(),
  survey: savedSurveySchema.optional(),
  bad: z.array(
    z.strictObject({
      field: z.enum(FIELDS),
      supplier: position,
      consumer: position,
      text: z.string(),
      reason: z.string(),
    }),
  ),
});

type Document = z.infer<typeof documentSchema>;

export function readDocument(file: FileBytes): Problem {
  const document = validated(file);
  try {
    refuseOversize(document.suppliers.length, document.consumers.length);
  } catch (error) {
    throw new Refusal(say('file.notOpened', { name: file.name, reason: messageOf(error) }));
  }
  const problem = toProblem(document, file.name);
  return document.goods ? { ...problem, goods: openGoods(problem, document.goods, file.name) } : problem;
}

function validated({ name, bytes }: FileBytes): Document {
  let json: Json;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal(say('file.cutShort', { name }));
  }
  if (json.format !== 'soonest') throw new Refusal(say('file.otherJson', { name }));
  if (typeof json.version === 'number' && json.version > FORMAT_VERSION)
    throw new Refusal(say('file.newer', { name, version: json.version, known: FORMAT_VERSION }));
  const { data, error } = documentSchema.safeParse(migrated(json));
  if (data) return data;
  const [issue] = error.issues;
  const key = issue.path.join('.');
  const detail = issue.message;
  if (key === '') throw new Refusal(say('file.damagedAtTop', { name, detail }));
  const expected = issue.code === 'custom' ? issue.params?.expected : undefined;
  throw new Refusal(say('file.damagedAt', { name, key, detail, expected: String(expected) }));
}

function typedIn({ typed, suppliers, consumers }: Document, fileName: string): Uint8Array {
  const rows = suppliers.length;
  const columns = consumers.length;
  if (typed && (typed.length !== rows || typed.some((row) => row.length !== columns)))
    throw new Refusal(say('file.damagedLayer', { name: fileName, key: 'typed', rows, columns }));
  return new Uint8Array(rows * columns).map((_, cell) =>
    Number(typed?.[Math.floor(cell / columns)][cell % columns] === '1'),
  );
}

function toProblem(document: Document, fileName: string): Problem {
  const { settings, suppliers, consumers, routes } = document;
  const [suppliersNamed, consumersNamed] = SIDES.map((side) =>
    document[side].map(
      ({ name, off = false, address, note, aliases, clock, latitude, longitude, foundAt }) => ({
        name,
        off,
        ...(address && { address }),
        ...(note && { note }),
        ...(aliases && { aliases }),
        ...(clock && { clock }),
        ...(latitude !== undefined && { latitude }),
        ...(longitude !== undefined && { longitude }),
        ...(foundAt && { foundAt }),
      }),
    ),
  );
  const problem: Problem = {
    settings,
    suppliers: suppliersNamed,
    consumers: consumersNamed,
    values: {},
    bad: {},
    ...(settings.times && { typed: typedIn(document, fileName) }),
    ...(document.network && { network: document.network }),
    ...(document.survey && { survey: document.survey }),
    ...(document.view && { view: document.view }),
  };
  const fill = (field: Field, rows: readonly (readonly unknown[])[]): void => {
    const values = emptyValues(rows.length * rows[0].length);
    let index = 0;
    for (const row of rows) {
      for (const value of row) {
        if (
          typeof value === 'number' &&
          ((value >>> 0 === value && isLayer(field)) || readNumber(value, field).kind === 'number')
        )
          values[index] = value;
        else if ((value ?? null) !== null)
          throw new Refusal(
            say('file.damagedCell', {
              name: fileName,
              cell: cellName(problem, { field, index }),
              value: JSON.stringify(value),
            }),
          );
        index++;
      }
    }
    if (hasValue(values)) problem.values[field] = values;
  };
  for (const field of ['supply', 'ready', 'trucks', 'truckSize'] as const)
    fill(field, [suppliers.map((supplier) => supplier[field])]);
  for (const field of ['demand', 'due', 'priority'] as const)
    fill(field, [consumers.map((consumer) => consumer[field])]);
  for (const layer of LAYERS) {
    const rows = routes[layer];
    if (!rows) continue;
    if (rows.length !== suppliers.length || rows.some((row) => row.length !== consumers.length)) {
      throw new Refusal(
        say('file.damagedLayer', {
          name: fileName,
          key: `routes.${layer}`,
          rows: suppliers.length,
          columns: consumers.length,
        }),
      );
    }
    fill(layer, rows);
  }
  for (const { field, supplier = NaN, consumer = NaN, text, reason } of document.bad) {
    const row = supplier < suppliers.length ? supplier : NaN;
    const column = consumer < consumers.length ? consumer : NaN;
    const index = isLayer(field)
      ? row * consumers.length + column
      : sideOf(field) === 'suppliers'
        ? row
        : column;
    if (Number.isNaN(index) || valueAt(problem, field, index) >= 0)
      throw new Refusal(say('file.damagedBad', { name: fileName }));
    (problem.bad[field] ??= new Map()).set(index, { text, reason });
  }
  // The file may come from another time zone.
  followClocks(problem);
  return problem;
}
