/** Reads a .soonest file. docs/reference/file-format.md describes it; every version that was released must go on opening. */
import { groupedBy } from '@shared/arrays';
import { messageOf, Refusal } from '@shared/errors';
import { refuseOversize } from '@shared/limits';
import { say } from '@shared/messages/say';
import { numberAt, cellsOf, storeCells } from '@shared/problem/cells';
import { followClocks } from '@shared/problem/edits';
import type { BadValue } from '@shared/problem/entries';
import { FIELDS, isLayer, LAYERS, PLACE_FIELDS, sideOf, type Field } from '@shared/problem/fields';
import { cellName } from '@shared/problem/names';
import { emptyValues, type Problem } from '@shared/problem/problem';
import { readNumber } from '@shared/values/cell-values';
import * as z from 'zod';
import { savedChartSchema } from './chart-format';
import type { FileBytes } from './files';
import { FORMAT_VERSION, migrated, type Json } from './migrations';
import { savedPlaceSchema } from './place-format';
import { openProducts, openSettings, savedProductsSchema, savedSettingsSchema } from './products-format';
import { savedRoadMatrixSchema } from './roads-format';
import { misfitIn, savedScheduleSchema } from './schedule-format';
import { networkSchema, savedBadValue, savedBadValueSchema } from './schemas';
import { savedVehiclesSchema } from './vehicles-format';
import { savedViewSchema } from './view-schema';

const position = z.int().min(0).optional();

const documentSchema = z.strictObject({
  format: z.literal('soonest'),
  version: z.literal(FORMAT_VERSION),
  settings: savedSettingsSchema,
  // An unreadable view is dropped, so that the document still opens.
  view: savedViewSchema.optional().catch(undefined),
  suppliers: z.array(savedPlaceSchema('suppliers')).min(1),
  consumers: z.array(savedPlaceSchema('consumers')).min(1),
  goods: savedProductsSchema.optional(),
  vehicles: savedVehiclesSchema.optional(),
  // There may be ten million cells, which is too many for Zod, so `toProblem` checks them in a plain loop.
  routes: z.partialRecord(
    z.enum(LAYERS),
    z.array(z.custom<unknown[]>(Array.isArray, { params: { expected: 'row' } })),
  ),
  typed: z.array(z.string().regex(/^[01]*$/)).optional(),
  network: networkSchema(savedBadValueSchema).optional(),
  chart: savedChartSchema.optional(),
  survey: savedRoadMatrixSchema.optional(),
  mapCredit: z.literal(true).optional(),
  schedule: savedScheduleSchema.optional(),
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
  if (document.goods) problem.products = openProducts(problem, document.goods, file.name);
  const key = problem.schedule && misfitIn(problem, problem.schedule);
  if (key) throw new Refusal(say('file.damagedSchedule', { name: file.name, key }));
  return problem;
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
  const { suppliers, consumers, routes } = document;
  const { settings, onlyProduct } = openSettings(document.settings);
  const problem: Problem = {
    settings,
    suppliers: suppliers.map(({ place }) => place),
    consumers: consumers.map(({ place }) => place),
    products: [{ ...onlyProduct, values: {}, listed: {} }],
    values: {},
    bad: {},
    ...(settings.times && { typed: typedIn(document, fileName) }),
    ...(document.vehicles?.length && { vehicles: document.vehicles }),
    ...(document.schedule && { schedule: document.schedule }),
    ...(document.mapCredit && { hasMapData: true }),
    ...(document.network && { network: document.network }),
    ...(document.chart && { chart: document.chart }),
    ...(document.survey && { roadMatrix: document.survey }),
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
    storeCells(problem, field, 0, { dense: values });
  };
  for (const field of PLACE_FIELDS)
    fill(field, [document[sideOf(field)].map(({ numbers }) => numbers[field])]);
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
  fillBadValues(problem, document.bad, fileName);
  // Clock times are converted again, because the file may come from another time zone.
  followClocks(problem);
  return problem;
}

function fillBadValues(problem: Problem, saved: Document['bad'], fileName: string): void {
  const { suppliers, consumers } = problem;
  for (const [field, cells] of groupedBy(saved, (cell) => cell.field)) {
    const listed = new Map<number, BadValue>();
    for (const { supplier = NaN, consumer = NaN, text, reason } of cells) {
      const at = {
        suppliers: supplier < suppliers.length ? supplier : NaN,
        consumers: consumer < consumers.length ? consumer : NaN,
      };
      const index = isLayer(field) ? at.suppliers * consumers.length + at.consumers : at[sideOf(field)];
      if (Number.isNaN(index) || numberAt(problem, field, index, 0) >= 0)
        throw new Refusal(say('file.damagedBad', { name: fileName }));
      listed.set(index, savedBadValue(text, reason));
    }
    storeCells(problem, field, 0, { dense: cellsOf(problem, field, 0).dense, listed });
  }
}
