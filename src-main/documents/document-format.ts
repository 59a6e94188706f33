/** The .soonest file. docs/reference/file-format.md describes it; every version that was released must go on opening. */
import { messageOf, Refusal } from '@shared/errors';
import { LIMITS, refuseOversize } from '@shared/limits';
import { say } from '@shared/messages/say';
import { followClocks, hasValue } from '@shared/problem/edits';
import {
  cellName,
  emptyValues,
  FIELDS,
  isLayer,
  LAYERS,
  QUANTITY_FIELD,
  routeOf,
  sideOf,
  SIDES,
  TIME_FIELD,
  valueAt,
} from '@shared/problem/problem';
import type { Field, Problem, Side } from '@shared/problem/problem';
import { readNumber } from '@shared/values/cell-values';
import * as z from 'zod';
import type { FileBytes } from './files';
import { openGoods, savedGoods, savedGoodsSchema } from './goods-format';
import { FORMAT_VERSION, migrated, type Json } from './migrations';
import { savedSurveySchema, writeSurvey } from './roads-format';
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

/** A place or a row to a line, so that the file reads well and compares well. */
export function writeDocument(problem: Problem): string {
  const list = (items: readonly string[], indent = '  '): string =>
    items.length === 0 ? '[]' : `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
  const places = (side: Side): string[] =>
    problem[side].map(({ name, off, address, note, aliases, clock, latitude, longitude, foundAt }, index) => {
      const time = valueAt(problem, TIME_FIELD[side], index);
      const quantity = valueAt(problem, QUANTITY_FIELD[side], index);
      const ofFleet = (field: Field): number | undefined =>
        side === 'suppliers' && valueAt(problem, field, index) >= 0
          ? valueAt(problem, field, index)
          : undefined;
      return JSON.stringify({
        name,
        [QUANTITY_FIELD[side]]: problem.goods ? undefined : quantity,
        [TIME_FIELD[side]]: time >= 0 ? time : undefined,
        priority: (side === 'consumers' && valueAt(problem, 'priority', index)) || undefined,
        trucks: ofFleet('trucks'),
        truckSize: ofFleet('truckSize'),
        off: off || undefined,
        clock,
        latitude,
        longitude,
        foundAt,
        address,
        note,
        aliases,
      });
    });
  const width = problem.consumers.length;
  const layers = LAYERS.flatMap((layer) => {
    const values = problem.values[layer];
    if (!values) return [];
    const rows = problem.suppliers.map((_, row) =>
      JSON.stringify(Array.from(values.subarray(row * width, (row + 1) * width))),
    );
    return [{ layer, rows }];
  });
  const goods = problem.goods?.map((each) => JSON.stringify(savedGoods(problem, each))) ?? [];
  const survey = problem.survey ? writeSurvey(problem.survey) : '';
  if (
    [...layers.flatMap(({ rows }) => rows), ...goods, survey].reduce((size, row) => size + row.length, 0) >
    LIMITS.documentBytes * 0.95
  ) {
    throw new Refusal(say('save.tooLarge', { limit: LIMITS.documentBytes / 1e6 }));
  }
  const bad = FIELDS.flatMap((field) =>
    [...(problem.bad[field] ?? [])]
      .sort(([a], [b]) => a - b)
      .map(([index, value]) => JSON.stringify({ field, ...positionOf(problem, field, index), ...value })),
  );
  const { typed, network } = problem;
  const typedRows =
    typed?.includes(1) &&
    problem.suppliers.map((_, row) => `"${typed.subarray(row * width, (row + 1) * width).join('')}"`);
  const [hubs, legs] = [network?.hubs, network?.legs].map((items = []) =>
    list(
      items.map((item) => JSON.stringify(item)),
      '    ',
    ),
  );
  const ofSource = [
    typedRows && `\n  "typed": ${list(typedRows)},`,
    network && `\n  "network": {\n    "hubs": ${hubs},\n    "legs": ${legs}\n  },`,
    survey && `\n  "survey": ${survey},`,
  ];
  return `{
  "format": "soonest",
  "version": ${FORMAT_VERSION},
  "settings": ${JSON.stringify(problem.settings)},${problem.view ? `\n  "view": ${JSON.stringify(problem.view)},` : ''}
  "suppliers": ${list(places('suppliers'))},
  "consumers": ${list(places('consumers'))},${problem.goods ? `\n  "goods": ${list(goods)},` : ''}
  "routes": {${layers.map(({ layer, rows }) => `\n    "${layer}": ${list(rows, '    ')}`).join(',')}
  },${ofSource.filter(Boolean).join('')}
  "bad": ${list(bad)}
}
`;
}

function positionOf(problem: Problem, field: Field, index: number): { supplier?: number; consumer?: number } {
  if (!isLayer(field)) return sideOf(field) === 'suppliers' ? { supplier: index } : { consumer: index };
  const { from, to } = routeOf(problem, index);
  return { supplier: from, consumer: to };
}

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
  const [key, detail] = [issue.path.join('.'), issue.message];
  if (key === '') throw new Refusal(say('file.damagedAtTop', { name, detail }));
  const expected = issue.code === 'custom' ? issue.params?.expected : undefined;
  throw new Refusal(say('file.damagedAt', { name, key, detail, expected: String(expected) }));
}

function typedIn({ typed, suppliers, consumers }: Document, fileName: string): Uint8Array {
  const [rows, columns] = [suppliers.length, consumers.length];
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
    const [row, column] = [
      supplier < suppliers.length ? supplier : NaN,
      consumer < consumers.length ? consumer : NaN,
    ];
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
