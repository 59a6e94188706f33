/**
 * What the log's records hold, field by field, so that a change to the objects in memory cannot change the
 * log unnoticed. Nothing is taken from a record unchecked.
 */
import { applyEdits, followClocks, type Edit } from '@shared/problem/edits';
import {
  FIELDS,
  OWN_FIELDS,
  type BadValue,
  type Goods,
  type Place,
  type Problem,
} from '@shared/problem/problem';
import type { SavedView } from '@shared/problem/saved-view';
import * as z from 'zod';
import { checkEdit, checkProblem } from '../check-edits';
import { storedViewSchema } from '../schemas';

export interface Origin {
  /** The file's stamp when it was opened or saved. */
  readonly stamp: string | null;
  /** The files that the problem was read from, which an export must not overwrite. */
  readonly inputs: readonly string[];
}

export interface Work extends Origin {
  readonly problem: Problem;
  readonly path: string | null;
}

/** A draft counts only until the next entry. */
export type Entry = { readonly edits: readonly Edit[]; readonly isDraft: boolean };

const placeRecord = ({
  name,
  off,
  address,
  note,
  aliases,
  clock,
  latitude,
  longitude,
  foundAt,
}: Place): object => ({
  foundAt,
  latitude,
  longitude,
  name,
  off,
  address,
  note,
  aliases,
  clock,
});

const badRecords = (cells: Iterable<readonly [number, BadValue]>): object =>
  Array.from(cells, ([index, { text, reason }]) => [index, { text, reason }]);

const goodsRecord = ({ name, unit, size, off, aliases, cells }: Goods): object => ({
  name,
  unit,
  size,
  off,
  aliases,
  cells: Object.fromEntries(OWN_FIELDS.map((field) => [field, cells[field] && [...cells[field]]])),
});

const problemRecord = ({
  settings,
  suppliers,
  consumers,
  goods,
  values,
  bad,
  typed,
  network,
  survey,
  view,
}: Problem): object => ({
  typed: typed && new Int32Array(typed),
  network,
  survey,
  settings,
  view,
  suppliers: suppliers.map(placeRecord),
  consumers: consumers.map(placeRecord),
  goods: goods?.map(goodsRecord),
  values: Object.fromEntries(FIELDS.map((field) => [field, values[field]])),
  bad: Object.fromEntries(FIELDS.map((field) => [field, bad[field] && badRecords(bad[field])])),
});

function editRecord(edit: Edit): object {
  const { kind } = edit;
  switch (kind) {
    case 'cells':
      return {
        kind,
        field: edit.field,
        goods: edit.goods,
        indices: edit.indices,
        values: edit.values,
        bad: badRecords(edit.bad),
      };
    case 'arrange': {
      const order = edit.order.map((entry) => (typeof entry === 'number' ? entry : placeRecord(entry)));
      return { kind, side: edit.side, order };
    }
    case 'place':
      return { kind, side: edit.side, index: edit.index, place: placeRecord(edit.place) };
    case 'goods':
      return {
        kind,
        order: edit.order.map((entry) => (typeof entry === 'number' ? entry : goodsRecord(entry))),
      };
    case 'network':
      return { kind, network: edit.network };
    case 'survey':
      return { kind, survey: edit.survey };
    case 'settings':
      return { kind, settings: edit.settings };
    case 'replace':
      return { kind, problem: problemRecord(edit.problem) };
  }
}

export const workRecord = ({ problem, path, stamp, inputs }: Work): object => ({
  problem: problemRecord(problem),
  path,
  stamp,
  inputs,
});

export const entryRecord = ({ edits, isDraft }: Entry): object => ({ edits: edits.map(editRecord), isDraft });

export const viewRecord = (view: SavedView): object => ({ view });

// These only unpack. What is inside is checked as a problem or an edit from the window would be.
const cellsByField = z.record(
  z.string(),
  z.array(z.tuple([z.number(), z.unknown()])).transform((cells) => new Map(cells)),
);
const goodsSchema = z.looseObject({ cells: cellsByField });
const problemSchema = z.looseObject({
  bad: cellsByField,
  goods: z.array(goodsSchema).optional(),
  typed: z
    .instanceof(Int32Array)
    .transform((marks) => new Uint8Array(marks))
    .optional(),
  view: storedViewSchema,
});
const editSchema = z.looseObject({
  problem: problemSchema.optional(),
  order: z.array(z.union([goodsSchema, z.unknown()])).optional(),
});
const entrySchema = z.strictObject({ edits: z.array(editSchema), isDraft: z.boolean() });
const isViewRecord = (record: unknown): record is { view: unknown } =>
  typeof record === 'object' && record !== null && 'view' in record;
const workSchema = z.strictObject({
  problem: problemSchema,
  path: z.string().nullable(),
  stamp: z.string().nullable(),
  inputs: z.array(z.string()),
});

export interface Replayed {
  /** Null if not even the first record can be read. */
  readonly work: Work | null;
  readonly isWhole: boolean;
}

/** What was read up to any damage still stands. */
export function replay(records: Iterable<unknown>): Replayed {
  let work: Work | null = null;
  let undoDraft: readonly Edit[] = [];
  try {
    for (const record of records) {
      if (!work) {
        work = workIn(record);
        continue;
      }
      if (isViewRecord(record)) {
        work.problem.view = storedViewSchema.parse(record.view) ?? work.problem.view;
        continue;
      }
      const { edits, isDraft } = entrySchema.parse(record) as unknown as Entry;
      applyEdits(work.problem, undoDraft);
      const undo = applyAllOrNone(work.problem, edits);
      undoDraft = isDraft ? undo : [];
    }
  } catch {
    return { work, isWhole: false };
  }
  return { work, isWhole: true };
}

function workIn(record: unknown): Work {
  const work = workSchema.parse(record) as unknown as Work;
  checkProblem(work.problem);
  followClocks(work.problem);
  return work;
}

/** Returns the edits that take them back. */
function applyAllOrNone(problem: Problem, edits: readonly Edit[]): Edit[] {
  const undo: Edit[] = [];
  try {
    for (const edit of edits) {
      checkEdit(problem, edit);
      undo.unshift(...applyEdits(problem, [edit]));
    }
  } catch (error) {
    applyEdits(problem, undo);
    throw error;
  }
  return undo;
}
