/**
 * Every change to a problem is an edit, and applying one returns the edits that take it back.
 * Undo, crash recovery and the worker's copy of the problem all rest on this.
 */
import { CLOSED, followSource } from '../times/estimates';
import type { Network } from './network';
import type { Survey } from './roads';
import { changeSource, typedTime } from './source-edits';
import { clockSideOf, timeAfterStart } from './by-clock';
import { moveOwnCells, setOwnCells, type Filled } from './goods-cells';
import { indicesOf, moveBad, moveValues } from './moving-cells';
import { emptyValues, fieldLength, FIELDS, isLayer, isOwnField, sideOf, SIDES, TIME_FIELD } from './problem';
import type { BadValue, Field, Goods, Place, Problem, Settings, Side } from './problem';

export interface CellsEdit {
  readonly kind: 'cells';
  readonly field: Field;
  /** Among several goods, whose own field it is. */
  readonly goods?: number;
  /** No index twice. */
  readonly indices: Int32Array;
  readonly values: Float64Array;
  /** Those of the cells that are to hold a bad value. */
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
  /** The new list of several goods, each an old position or new goods. `goodsEdits` makes these. */
  | { readonly kind: 'goods'; readonly order: readonly (number | Goods)[] }
  | { readonly kind: 'network'; readonly network?: Network }
  | { readonly kind: 'survey'; readonly survey?: Survey }
  | { readonly kind: 'settings'; readonly settings: Settings }
  | { readonly kind: 'replace'; readonly problem: Problem };

export function cellsEdit(field: Field, cells: Readonly<Filled>, goods?: number): CellsEdit {
  return {
    kind: 'cells',
    field,
    ...(goods !== undefined && isOwnField(field) && { goods }),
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
 * Changes the problem in place. A `replace` edit hands over its arrays, so apply it only once. Where nothing
 * else holds the problem's arrays, `ownsArrays` lets places come and go within them.
 */
export function applyEdits(problem: Problem, edits: readonly Edit[], { ownsArrays = false } = {}): Edit[] {
  return edits
    .map((edit) => {
      const followTimes = timesAfter(problem, edit);
      const inverse = applyEdit(problem, edit, ownsArrays);
      followTimes?.();
      if (edit.kind === 'place') followClocksOf(problem, edit.side, [edit.index]);
      else if (edit.kind !== 'cells' || clockSideOf(edit.field)) followClocks(problem);
      return inverse;
    })
    .reverse()
    .flat();
}

/** What brings the estimates up to date once the edit is made, if it can change any. */
function timesAfter(problem: Problem, edit: Edit): (() => void) | null {
  const all = (): void => followSource(problem);
  const { times, timeFormat } = problem.settings;
  if (edit.kind === 'settings')
    return JSON.stringify(edit.settings.times) !== JSON.stringify(times) ||
      edit.settings.timeFormat !== timeFormat
      ? all
      : null;
  if (!times || edit.kind === 'replace' || edit.kind === 'goods') return null;
  if (edit.kind === 'place' && times.source !== 'legs')
    return () => followSource(problem, { [edit.side]: [edit.index] });
  if (edit.kind === 'arrange' && times.source !== 'legs') {
    const added = edit.order.flatMap((entry, index) => (typeof entry === 'number' ? [] : [index]));
    return () => followSource(problem, { [edit.side]: added });
  }
  if (edit.kind !== 'cells') return all;
  if (edit.field !== 'time' && edit.field !== 'distance' && edit.field !== 'cost') return null;
  const width = problem.consumers.length;
  return () => followSource(problem, { suppliers: [...new Set(edit.indices.map((cell) => cell / width))] });
}

/** Gives each time by the clock its value. Edits do so by themselves: this is for a problem that was just read. */
export function followClocks(problem: Problem): void {
  for (const side of SIDES) followClocksOf(problem, side, [...problem[side].keys()]);
}

function followClocksOf(problem: Problem, side: Side, indices: readonly number[]): void {
  const cells = indices.flatMap((index): [number, number][] => {
    const { clock } = problem[side][index];
    return clock ? [[index, timeAfterStart(problem.settings, side, clock)]] : [];
  });
  if (cells.length > 0) setCells(problem, cellsEdit(TIME_FIELD[side], cells));
}

function applyEdit(problem: Problem, edit: Edit, ownsArrays: boolean): Edit[] {
  switch (edit.kind) {
    case 'cells':
      return [setCells(problem, edit)];
    case 'arrange':
      return arrange(problem, edit, ownsArrays);
    case 'place': {
      const place = problem[edit.side][edit.index];
      problem[edit.side][edit.index] = edit.place;
      const inverse = { ...edit, place };
      if (place.clock || !edit.place.clock) return [inverse];
      // The clock is about to take the place of what the cell holds.
      return [inverse, snapshot(problem, TIME_FIELD[edit.side], Int32Array.of(edit.index))];
    }
    case 'goods': {
      const before = problem.goods ?? [];
      const after = edit.order.map((entry) => (typeof entry === 'number' ? before[entry] : entry));
      problem.goods = after.length > 0 ? after : undefined;
      return [
        {
          kind: 'goods',
          order: before.map((goods) => (after.includes(goods) ? after.indexOf(goods) : goods)),
        },
      ];
    }
    case 'settings':
      return withSourceChanged(
        problem,
        { kind: 'settings', settings: problem.settings },
        () => (problem.settings = edit.settings),
      );
    case 'network':
      return withSourceChanged(
        problem,
        { kind: 'network', network: problem.network },
        () => (problem.network = edit.network),
      );
    case 'survey': {
      const { survey } = problem;
      problem.survey = edit.survey;
      return [{ kind: 'survey', survey }];
    }
    case 'replace': {
      const before = { ...problem };
      Object.assign(
        problem,
        { goods: undefined, typed: undefined, network: undefined, survey: undefined },
        edit.problem,
      );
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
function snapshot(problem: Problem, field: Field, indices: Int32Array): CellsEdit {
  const stored = problem.values[field];
  const values = emptyValues(indices.length);
  if (field === 'time' && problem.typed) indices.forEach((cell, k) => (values[k] = typedTime(problem, cell)));
  else if (stored) for (let k = 0; k < indices.length; k++) values[k] = stored[indices[k]];
  const marked = problem.bad[field];
  const bad: [number, BadValue][] = [];
  if (marked) {
    for (const index of indices) {
      const value = marked.get(index);
      if (value) bad.push([index, value]);
    }
  }
  return { kind: 'cells', field, indices, values, bad };
}

function setCells(problem: Problem, { field, goods, indices, values, bad }: CellsEdit): CellsEdit {
  if (goods !== undefined && isOwnField(field)) {
    const contents = new Map<number, number | BadValue>([
      ...Array.from(indices, (index, k) => [index, values[k]] as const),
      ...bad,
    ]);
    return cellsEdit(field, setOwnCells(problem, goods, field, [...contents]), goods);
  }
  const inverse = snapshot(problem, field, indices);
  const stored = problem.values[field] ?? emptyValues(fieldLength(problem, field));
  for (let k = 0; k < indices.length; k++) stored[indices[k]] = values[k] === CLOSED ? NaN : values[k];
  const typed = field === 'time' ? problem.typed : undefined;
  if (typed) {
    indices.forEach((cell, k) => (typed[cell] = Number(values[k] >= 0)));
    for (const [cell] of bad) typed[cell] = 1;
  }
  const marked = problem.bad[field] ?? new Map<number, BadValue>();
  for (const [index] of inverse.bad) marked.delete(index);
  for (const [index, value] of bad) marked.set(index, value);
  store(problem, field, stored, marked);
  return inverse;
}

export function hasValue(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (!Number.isNaN(values[k])) return true;
  return false;
}

function store(problem: Problem, field: Field, values?: Float64Array, bad?: Map<number, BadValue>): void {
  problem.values[field] = values && hasValue(values) ? values : undefined;
  problem.bad[field] = bad?.size ? bad : undefined;
}

function arrange(problem: Problem, { side, order }: ArrangeEdit, ownsArrays: boolean): Edit[] {
  const before = problem[side];
  const back: (number | Place)[] = [...before];
  order.forEach((entry, position) => {
    if (typeof entry === 'number') back[entry] = position;
  });
  const deleted = back.flatMap((entry, index) => (typeof entry === 'number' ? [] : [index]));
  const inverse: Edit[] = [{ kind: 'arrange', side, order: back }];

  for (const field of FIELDS) {
    if (!isLayer(field) && sideOf(field) !== side) continue;
    const { [field]: values } = problem.values;
    const { [field]: bad } = problem.bad;
    const typed = field === 'time' ? problem.typed : undefined;
    if (!values && !bad && !typed) continue;
    const outer = isLayer(field) && side === 'consumers' ? problem.suppliers.length : 1;
    const inner = isLayer(field) && side === 'suppliers' ? problem.consumers.length : 1;
    const nesting = { outer, places: before.length, inner };
    if (deleted.length > 0) inverse.push(snapshot(problem, field, indicesOf(deleted, nesting)));
    if (typed) problem.typed = moveValues(typed, order, nesting, ownsArrays);
    store(
      problem,
      field,
      values && moveValues(values, order, nesting, ownsArrays),
      bad && moveBad(bad, back, order.length, nesting),
    );
  }
  for (const lost of moveOwnCells(problem, side, back, order.length))
    inverse.push(cellsEdit(lost.field, lost.deleted, lost.goods));
  problem[side] = order.map((entry) => (typeof entry === 'number' ? before[entry] : entry));
  return inverse;
}
