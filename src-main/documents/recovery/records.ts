/**
 * Writes and replays the records of the recovery log. Records are built field by field, so that a change to
 * the objects in memory cannot change the log's format unnoticed. Everything that is read from a record is
 * checked.
 */
import { applyEdits, followClocks, type Edit } from '@shared/problem/edits';
import type { Entry } from '@shared/problem/entries';
import { DETAILS } from '@shared/problem/fields';
import type { Place, Problem, Product } from '@shared/problem/problem';
import { descriptionOf } from '@shared/problem/products';
import type { SavedView } from '@shared/problem/saved-view';
import * as z from 'zod';
import { checkEdit, checkProblem } from '../check-edits';
import { savedSchedule, savedScheduleSchema } from '../schedule-format';
import { storedViewSchema } from '../schemas';
import { vehicleRecord } from '../vehicles-format';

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

/** A group of edits in the log. A draft is undone when the next entry is replayed. */
export type LogEntry = { readonly edits: readonly Edit[]; readonly isDraft: boolean };

function placeRecord(place: Place): object {
  const { name, off, aliases, clocks, latitude, longitude, foundAt, chartLine } = place;
  const details = Object.fromEntries(DETAILS.map((detail) => [detail, place[detail]]));
  return { name, off, aliases, clocks, latitude, longitude, foundAt, chartLine, ...details };
}

const listedRecords = (byField: Partial<Record<string, ReadonlyMap<number, Entry>>>): object =>
  Object.fromEntries(Object.entries(byField).map(([field, cells]) => [field, cells && [...cells]]));

const productRecord = (product: Product): object => ({
  ...descriptionOf(product),
  values: product.values,
  listed: listedRecords(product.listed),
});

const problemRecord = (problem: Problem): object => ({
  settings: problem.settings,
  suppliers: problem.suppliers.map(placeRecord),
  consumers: problem.consumers.map(placeRecord),
  products: problem.products.map(productRecord),
  values: problem.values,
  bad: listedRecords(problem.bad),
  typed: problem.typed && new Int32Array(problem.typed),
  vehicles: problem.vehicles?.map(vehicleRecord),
  schedule: problem.schedule && savedSchedule(problem.schedule),
  network: problem.network,
  chart: problem.chart,
  roadMatrix: problem.roadMatrix,
  hasMapData: problem.hasMapData,
  view: problem.view,
});

function editRecord(edit: Edit): object {
  const { kind } = edit;
  switch (kind) {
    case 'cells':
      return {
        kind,
        field: edit.field,
        product: edit.product,
        indices: edit.indices,
        values: edit.values,
        bad: edit.bad,
      };
    case 'arrange': {
      const order = edit.order.map((entry) => (typeof entry === 'number' ? entry : placeRecord(entry)));
      return { kind, side: edit.side, order };
    }
    case 'place':
      return { kind, side: edit.side, index: edit.index, place: placeRecord(edit.place) };
    case 'products':
      return {
        kind,
        order: edit.order.map((entry) => (typeof entry === 'number' ? entry : productRecord(entry))),
      };
    case 'product':
      return { kind, index: edit.index, description: descriptionOf(edit.description) };
    case 'vehicles':
      return { kind, vehicles: edit.vehicles?.map(vehicleRecord) };
    case 'schedule':
      return { kind, schedule: edit.schedule && savedSchedule(edit.schedule) };
    case 'mapData':
      return { kind, hasMapData: edit.hasMapData };
    case 'network':
      return { kind, network: edit.network };
    case 'chart':
      return { kind, chart: edit.chart };
    case 'roadMatrix':
      return { kind, roadMatrix: edit.roadMatrix };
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

export const entryRecord = ({ edits, isDraft }: LogEntry): object => ({
  edits: edits.map(editRecord),
  isDraft,
});

export const viewRecord = (view: SavedView): object => ({ view });

// The schemas below only unpack a record. Its contents are then checked like a problem or an edit from the
// window.
const cellsByField = z.record(
  z.string(),
  z.array(z.tuple([z.number(), z.unknown()])).transform((cells) => new Map(cells)),
);
const productSchema = z.looseObject({ listed: cellsByField });
const problemSchema = z.looseObject({
  bad: cellsByField,
  products: z.array(productSchema),
  typed: z
    .instanceof(Int32Array)
    .transform((marks) => new Uint8Array(marks))
    .optional(),
  schedule: savedScheduleSchema.optional(),
  view: storedViewSchema,
});
const editSchema = z.looseObject({
  problem: problemSchema.optional(),
  schedule: savedScheduleSchema.optional(),
  order: z.array(z.union([productSchema, z.unknown()])).optional(),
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

/** Rebuilds the work from the records. If a record is damaged, the work up to that record is returned. */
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
      const { edits, isDraft } = entrySchema.parse(record) as unknown as LogEntry;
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

/** Applies all the edits, or none if any is invalid. Returns the edits that undo them. */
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
