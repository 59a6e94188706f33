/**
 * Every change to a problem is an edit, and applying one returns the edits that take it back.
 * Undo, crash recovery and the worker's copy of the problem all rest on this.
 */
import { followPlaces, followProducts, followVehicles } from '../own-schedule/following';
import type { ScheduleFollower } from '../own-schedule/following';
import { followDueTimes, followSettings } from '../own-schedule/following-times';
import { CLOSED, updateEstimates } from '../times/estimates';
import { sourceOf } from '../times/sources';
import { timeAfterStart } from './by-clock';
import { cellsOf, everyFieldAndProduct, storeCells } from './cells';
import type { BadValue, Entry } from './entries';
import { clockFieldsOf, CLOCK_FIELDS, isClockField, isLayer, isProductField, sideOf } from './fields';
import type { ClockField, Field, Side } from './fields';
import { indicesOf, moveListed, moveValues, type Nesting } from './moving-cells';
import type { LegNetwork } from './network';
import type { OwnSchedule } from './own-schedule';
import { emptyValues, fieldLength } from './problem';
import type { Chart, Place, Problem, Product, ProductDescription, Settings } from './problem';
import { descriptionOf, hasSeveralProducts, listedForm, storedForms } from './products';
import type { RoadMatrix } from './roads';
import { changeSource, typedTime } from './source-edits';
import type { Vehicle } from './vehicles';

export interface CellsEdit {
  readonly kind: 'cells';
  readonly field: Field;
  /** The product's position, for a field that each product has for itself. */
  readonly product?: number;
  /** The cells to set. No index may appear twice. */
  readonly indices: Int32Array;
  readonly values: Float64Array;
  /** The cells among `indices` that are to hold a bad value. */
  readonly bad: readonly (readonly [index: number, value: BadValue])[];
}

/** Inserts, deletes and reorders: the new list of places, each an old position or a new place. */
export interface ArrangeEdit {
  readonly kind: 'arrange';
  readonly side: Side;
  readonly order: readonly (number | Place)[];
}

export type Edit =
  | CellsEdit
  | ArrangeEdit
  | { readonly kind: 'place'; readonly side: Side; readonly index: number; readonly place: Place }
  /** The new list of products, each an old position or a new product. `productListEdits` makes such edits. */
  | { readonly kind: 'products'; readonly order: readonly (number | Product)[] }
  | { readonly kind: 'product'; readonly index: number; readonly description: ProductDescription }
  | { readonly kind: 'vehicles'; readonly vehicles?: readonly Vehicle[] }
  | { readonly kind: 'schedule'; readonly schedule?: OwnSchedule }
  | { readonly kind: 'network'; readonly network?: LegNetwork }
  | { readonly kind: 'chart'; readonly chart?: Chart }
  | { readonly kind: 'roadMatrix'; readonly roadMatrix?: RoadMatrix }
  | { readonly kind: 'mapData'; readonly hasMapData?: true }
  | { readonly kind: 'settings'; readonly settings: Settings }
  | { readonly kind: 'replace'; readonly problem: Problem };

/** NaN empties a cell. `product` is dropped for a field that all products share. */
export function cellsEdit(
  field: Field,
  cells: readonly (readonly [index: number, entry: Entry])[],
  product?: number,
): CellsEdit {
  return {
    kind: 'cells',
    field,
    ...(isProductField(field) && { product }),
    indices: Int32Array.from(cells, ([index]) => index),
    values: Float64Array.from(cells, ([, value]) => (typeof value === 'number' ? value : NaN)),
    bad: cells.filter((cell): cell is [number, BadValue] => typeof cell[1] !== 'number'),
  };
}

export const settingsEdit = (problem: Problem, change: Partial<Settings>): Edit => ({
  kind: 'settings',
  settings: { ...problem.settings, ...change },
});

/**
 * Changes the problem in place. A `replace` edit hands over its arrays, so apply such an edit only once. Set
 * `ownsArrays` if nothing else holds the problem's arrays: inserting and deleting places then reuses their memory.
 */
export function applyEdits(problem: Problem, edits: readonly Edit[], { ownsArrays = false } = {}): Edit[] {
  return edits
    .map((edit) => {
      const refreshEstimates = estimateRefresher(problem, edit);
      const followSchedule = scheduleFollower(problem, edit);
      const inverse = applyEdit(problem, edit, ownsArrays);
      refreshEstimates?.();
      if (edit.kind === 'place') followClocksOf(problem, clockFieldsOf(edit.side), [edit.index]);
      else if (edit.kind !== 'cells' || isClockField(edit.field)) followClocks(problem);
      if (!followSchedule) return inverse;
      // Undoing an edit moves the schedule too, but cannot bring back a deleted stop, so the old one is put back whole.
      return [
        ...inverse,
        ...applyEdit(problem, { kind: 'schedule', schedule: followSchedule() }, ownsArrays),
      ];
    })
    .reverse()
    .flat();
}

/** Null if there is no schedule, or the edit leaves all its positions and times as they are. */
function scheduleFollower(problem: Problem, edit: Edit): ScheduleFollower | null {
  const { schedule } = problem;
  if (!schedule) return null;
  switch (edit.kind) {
    case 'arrange':
      return followPlaces(problem, schedule, edit.side, edit.order);
    case 'products':
      return followProducts(problem, schedule, edit.order);
    case 'vehicles':
      return followVehicles(problem, schedule, edit.vehicles);
    case 'settings':
      return followSettings(problem.settings, schedule, edit.settings);
    case 'cells':
      return edit.field === 'due' ? followDueTimes(problem, schedule) : null;
    case 'place':
      return edit.place.clocks?.due === problem[edit.side][edit.index].clocks?.due
        ? null
        : followDueTimes(problem, schedule);
    default:
      return null;
  }
}

const LEAVING_ESTIMATES = new Set<Edit['kind']>([
  'replace',
  'products',
  'product',
  'vehicles',
  'schedule',
  'chart',
  'mapData',
]);

/** Returns a function that refreshes the estimates after the edit, or null if the edit cannot change any estimate. */
function estimateRefresher(problem: Problem, edit: Edit): (() => void) | null {
  const all = (): void => updateEstimates(problem);
  const { times, timeFormat } = problem.settings;
  if (edit.kind === 'settings')
    return JSON.stringify(edit.settings.times) !== JSON.stringify(times) ||
      edit.settings.timeFormat !== timeFormat
      ? all
      : null;
  const source = sourceOf(problem);
  if (!source || LEAVING_ESTIMATES.has(edit.kind)) return null;
  // Legs go by name, so one place's new name can change the way between two others.
  if (edit.kind === 'place' && !source.usesLegs)
    return () => updateEstimates(problem, { [edit.side]: [edit.index] });
  if (edit.kind === 'arrange' && !source.usesLegs) {
    const added = edit.order.flatMap((entry, index) => (typeof entry === 'number' ? [] : [index]));
    return () => updateEstimates(problem, { [edit.side]: added });
  }
  if (edit.kind !== 'cells') return all;
  if (!isLayer(edit.field) || isProductField(edit.field)) return null;
  const width = problem.consumers.length;
  return () =>
    updateEstimates(problem, { suppliers: [...new Set(edit.indices.map((cell) => cell / width))] });
}

/**
 * Works out the value of every clock time in a problem that was just read. Edits keep the values current
 * afterwards.
 */
export const followClocks = (problem: Problem): void => followClocksOf(problem, CLOCK_FIELDS);

function followClocksOf(problem: Problem, fields: readonly ClockField[], only?: readonly number[]): void {
  for (const field of fields) {
    const places = problem[sideOf(field)];
    const cells = (only ?? [...places.keys()]).flatMap((index): [number, number][] => {
      const clock = places[index].clocks?.[field];
      return clock ? [[index, timeAfterStart(problem.settings, field, clock)]] : [];
    });
    if (cells.length > 0) setCells(problem, cellsEdit(field, cells));
  }
}

const NO_OPTIONAL_PARTS: Partial<Problem> = {
  vehicles: undefined,
  schedule: undefined,
  typed: undefined,
  network: undefined,
  chart: undefined,
  roadMatrix: undefined,
  hasMapData: undefined,
};

function applyEdit(problem: Problem, edit: Edit, ownsArrays: boolean): Edit[] {
  switch (edit.kind) {
    case 'cells':
      return [setCells(problem, edit)];
    case 'arrange':
      return arrange(problem, edit, ownsArrays);
    case 'place': {
      const place = problem[edit.side][edit.index];
      problem[edit.side][edit.index] = edit.place;
      // A new clock is about to replace the value in its cell.
      const overwritten = clockFieldsOf(edit.side)
        .filter((field) => edit.place.clocks?.[field] && !place.clocks?.[field])
        .map((field) => snapshot(problem, field, undefined, Int32Array.of(edit.index)));
      return [{ ...edit, place }, ...overwritten];
    }
    case 'products': {
      const before = problem.products;
      const after = edit.order.map((entry) => (typeof entry === 'number' ? before[entry] : entry));
      problem.products = storedForms(problem, after);
      const order = before.map((product, index) =>
        edit.order.includes(index) ? edit.order.indexOf(index) : listedForm(product),
      );
      return [{ kind: 'products', order }];
    }
    case 'product': {
      const before = problem.products[edit.index];
      const after = { ...edit.description, values: before.values, listed: before.listed };
      problem.products = problem.products.map((product, index) => (index === edit.index ? after : product));
      return [{ ...edit, description: descriptionOf(before) }];
    }
    case 'settings':
      return withSourceChanged(problem, { kind: 'settings', settings: problem.settings }, () => {
        problem.settings = edit.settings;
      });
    case 'network':
      return withSourceChanged(problem, { kind: 'network', network: problem.network }, () => {
        problem.network = edit.network;
      });
    case 'vehicles': {
      const { vehicles } = problem;
      problem.vehicles = edit.vehicles;
      return [{ kind: 'vehicles', vehicles }];
    }
    case 'schedule': {
      const { schedule } = problem;
      problem.schedule = edit.schedule;
      return [{ kind: 'schedule', schedule }];
    }
    case 'chart': {
      const { chart } = problem;
      problem.chart = edit.chart;
      return [{ kind: 'chart', chart }];
    }
    case 'roadMatrix': {
      const { roadMatrix } = problem;
      problem.roadMatrix = edit.roadMatrix;
      return [{ kind: 'roadMatrix', roadMatrix }];
    }
    case 'mapData': {
      const { hasMapData } = problem;
      problem.hasMapData = edit.hasMapData;
      return [{ kind: 'mapData', hasMapData }];
    }
    case 'replace': {
      const before = { ...problem };
      Object.assign(problem, NO_OPTIONAL_PARTS, edit.problem);
      return [{ kind: 'replace', problem: before }];
    }
  }
}

function withSourceChanged(problem: Problem, inverse: Edit, change: () => void): Edit[] {
  const { closed, costs } = changeSource(problem, change);
  return [
    inverse,
    ...(closed.length > 0
      ? [
          cellsEdit(
            'time',
            closed.map((cell) => [cell, CLOSED]),
          ),
        ]
      : []),
    ...(costs.length > 0 ? [cellsEdit('cost', costs)] : []),
  ];
}

/** The edit that would put the cells back as they are now. */
function snapshot(
  problem: Problem,
  field: Field,
  product: number | undefined,
  indices: Int32Array,
): CellsEdit {
  const { dense, listed } = cellsOf(problem, field, product);
  const values = emptyValues(indices.length);
  if (field === 'time' && problem.typed)
    for (let k = 0; k < indices.length; k++) values[k] = typedTime(problem, indices[k]);
  else if (dense) for (let k = 0; k < indices.length; k++) values[k] = dense[indices[k]];
  const bad: [number, BadValue][] = [];
  for (let k = 0; listed && k < indices.length; k++) {
    const entry = listed.get(indices[k]);
    if (typeof entry === 'number') values[k] = entry;
    else if (entry) bad.push([indices[k], entry]);
  }
  return { ...cellsEdit(field, [], product), indices, values, bad };
}

function setCells(problem: Problem, { field, product, indices, values, bad }: CellsEdit): CellsEdit {
  const inverse = snapshot(problem, field, product, indices);
  const before = cellsOf(problem, field, product);
  const listed = new Map(before.listed);
  for (let k = 0; listed.size > 0 && k < indices.length; k++) listed.delete(indices[k]);
  let dense: Float64Array | undefined;
  if (isProductField(field) && hasSeveralProducts(problem)) {
    for (let k = 0; k < indices.length; k++) if (!Number.isNaN(values[k])) listed.set(indices[k], values[k]);
  } else {
    dense = before.dense ?? emptyValues(fieldLength(problem, field));
    for (let k = 0; k < indices.length; k++) dense[indices[k]] = values[k] === CLOSED ? NaN : values[k];
  }
  for (const [index, value] of bad) listed.set(index, value);
  const typed = field === 'time' ? problem.typed : undefined;
  if (typed) {
    for (let k = 0; k < indices.length; k++) typed[indices[k]] = Number(values[k] >= 0);
    for (const [cell] of bad) typed[cell] = 1;
  }
  storeCells(problem, field, product, { dense, listed });
  return inverse;
}

function nestingOf(problem: Problem, field: Field, side: Side): Nesting {
  return {
    outer: isLayer(field) && side === 'consumers' ? problem.suppliers.length : 1,
    places: problem[side].length,
    inner: isLayer(field) && side === 'suppliers' ? problem.consumers.length : 1,
  };
}

function arrange(problem: Problem, { side, order }: ArrangeEdit, ownsArrays: boolean): Edit[] {
  const before = problem[side];
  const back: (number | Place)[] = [...before];
  order.forEach((entry, position) => {
    if (typeof entry === 'number') back[entry] = position;
  });
  const isDeleted = (index: number): boolean => typeof back[index] !== 'number';
  const deleted = [...back.keys()].filter(isDeleted);
  const inverse: Edit[] = [{ kind: 'arrange', side, order: back }];

  for (const { field, product } of everyFieldAndProduct(problem)) {
    if (!isLayer(field) && sideOf(field) !== side) continue;
    const { dense, listed } = cellsOf(problem, field, product);
    const typed = field === 'time' ? problem.typed : undefined;
    if (!dense && !listed && !typed) continue;
    const nesting = nestingOf(problem, field, side);
    const isLost = (index: number): boolean => isDeleted(Math.floor(index / nesting.inner) % nesting.places);
    const lost =
      dense || typed ? indicesOf(deleted, nesting) : Int32Array.from(listed?.keys() ?? []).filter(isLost);
    if (lost.length > 0) inverse.push(snapshot(problem, field, product, lost));
    if (typed) problem.typed = moveValues(typed, order, nesting, ownsArrays);
    storeCells(problem, field, product, {
      dense: dense && moveValues(dense, order, nesting, ownsArrays),
      listed: listed && moveListed(listed, back, order.length, nesting),
    });
  }
  problem[side] = order.map((entry) => (typeof entry === 'number' ? before[entry] : entry));
  return inverse;
}
