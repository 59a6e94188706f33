import { sampleOf } from '@shared/arrays';
import { nameKey, otherSide, QUANTITY_FIELD, SIDES } from '@shared/problem/problem';
import { SECONDS_IN } from '@shared/values/times';
import { sheetLocation, textOf, type Cell } from '../sheets/sheet';
import { numberIn } from './axis';
import { sideNamed } from './headings';
import { describe, type Column, type ListDraft } from './list-draft';
import type { List } from './table';

const SAMPLED_ROWS = 2000;

export function routeListByLabels(draft: ListDraft): List | null {
  const { columns } = draft;
  takeUnlabelledNames(draft);
  const { suppliers, consumers, time, cost, max, min, current, supply, demand } = columns;
  if (!suppliers || !consumers) return null;
  // With no value for the routes it is two lists side by side, or a matrix with a consumer called "Shop".
  const areNames = suppliers.holds === 'names' && consumers.holds === 'names';
  if (
    !(time ?? cost ?? max ?? min ?? current) &&
    !(areNames && (draft.unexplained().length > 0 || !(supply && demand)))
  )
    return null;

  if (!time && min?.heading.timeUnit && !cost && !max && (supply ?? demand))
    [columns.time, columns.min] = [min, undefined];
  if (!columns.time && !current && draft.unexplained().length === 1)
    draft.take('time', draft.unexplained()[0], true);
  const capacity = draft.all.find(({ heading }) => heading.label === 'capacity');
  if (capacity && !max && (supply !== capacity || !isFixedBy(draft, suppliers, capacity))) {
    if (supply === capacity) columns.supply = undefined;
    draft.take('max', capacity, true);
  }
  refuseSplitTimes(draft);
  return draft.finish(columns);
}

/** Two columns of names that come again and again, beside times or both quantities, are from and to in any language. */
function takeUnlabelledNames(draft: ListDraft): void {
  const { columns } = draft;
  const missing = SIDES.filter((side) => !columns[side]);
  const names = draft.free('names').filter(({ heading }) => heading.label !== 'aside');
  const isRoutes = columns.time ?? (columns.supply && columns.demand && draft.unexplained().length === 1);
  if (
    !isRoutes ||
    missing.length === 0 ||
    names.length !== missing.length ||
    !names.some((column) => repeats(draft, column))
  )
    return;
  const contradicts = (side: (typeof SIDES)[number], column: Column): boolean => {
    const quantity = columns[QUANTITY_FIELD[side]];
    return quantity !== undefined && !isFixedBy(draft, column, quantity);
  };
  const isSwapped =
    missing.length === 2 &&
    SIDES.some((side, k) => contradicts(side, names[k]) && !contradicts(otherSide(side), names[k]));
  missing.forEach((side, k) => draft.take(side, names[isSwapped ? 1 - k : k], true));
}

export function routeListByShape(draft: ListDraft): { list: List; sure: boolean } | null {
  const [names, values] = [draft.free('names'), draft.free('values')];
  if (draft.all.length !== 3 || names.length !== 2 || values[0] !== draft.all[2]) return null;
  const isSwapped = sideNamed(names[0].title) === 'consumers' || sideNamed(names[1].title) === 'suppliers';
  SIDES.forEach((side, k) => draft.take(side, names[isSwapped ? 1 - k : k], true));
  draft.take(values[0].heading.label === 'quantity' ? 'current' : 'time', values[0], true);
  return { list: draft.finish(draft.columns), sure: names.some((column) => repeats(draft, column)) };
}

function repeats(draft: ListDraft, { position }: Column): boolean {
  const rows = draft.rows.slice(0, 50_000);
  return new Set(rows.map((row) => draft.cell(row, position))).size < rows.length;
}

/** Whether each name has one value. An odd one out is more likely a typo, which must then be reported. */
function isFixedBy(draft: ListDraft, names: Column, values: Column): boolean {
  const seen = new Map<string, Cell>();
  const rows = draft.rows.slice(0, SAMPLED_ROWS).filter((row) => draft.cell(row, values.position) !== '');
  const differing = rows.filter((row) => {
    const name = nameKey(textOf(draft.cell(row, names.position)));
    if (!seen.has(name)) seen.set(name, draft.cell(row, values.position));
    return seen.get(name) !== draft.cell(row, values.position);
  });
  return differing.length * 3 <= rows.length;
}

/** "Hours" beside "Minutes" may be one time twice, or the two parts of one. */
function refuseSplitTimes(draft: ListDraft): void {
  const { time } = draft.columns;
  const second = draft
    .free('values')
    .find(
      ({ heading }) =>
        heading.timeUnit &&
        heading.timeUnit !== time?.heading.timeUnit &&
        ['time', 'min'].includes(heading.label ?? ''),
    );
  if (!time?.heading.timeUnit || !second) return;
  const seconds = (row: number, { position, heading }: Column): number =>
    numberIn(draft.cell(row, position)) * SECONDS_IN[heading.timeUnit ?? 'seconds'];
  if (
    !sampleOf(draft.rows).some(
      (row) => Math.abs(seconds(row, time) - seconds(row, second)) > 0.05 * seconds(row, time) + 60,
    )
  )
    return;
  const message = `${sheetLocation(draft.block.sheet)}: ${describe(time)} and ${describe(second)} both hold times. Put each time in one cell, such as 1:30, or skip one column.`;
  draft.faults.push({ message, override: 'roles', mendable: false });
}
