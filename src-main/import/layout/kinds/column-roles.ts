/** Maps a table's columns to fields by their headings. What the headings leave open is settled in decide-kinds.ts. */
import type { Role } from '@shared/import/overrides';
import { isSide } from '@shared/problem/fields';
import { fieldHeadedBy } from '@shared/values/field-words';
import { CODE_WORDS, HOURS_HEADINGS, SHOP_HEADINGS } from '@shared/values/list-words';
import { readOpeningHours } from '@shared/values/opening-hours';
import { looksLikeTimeOfDay } from '@shared/values/read-clock';
import { quantityUnitNamed } from '@shared/values/words';
import { detailHeadedBy } from '../details/detail-headings';
import { detailOf } from '../details/detail-lines';
import { headingOf, wordsOf } from '../headings';
import { takeLabelled } from '../lists/labelled-columns';
import { ListDraft, SAMPLED_ROWS } from '../lists/list-draft';
import type { Scope } from '../scope';
import { positionColumns, type CoordinateColumns } from '../sources/coordinates';
import {
  assign,
  columnFor,
  freeColumns,
  hasPhrase,
  phraseOf,
  phraseSet,
  textsIn,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';
import { isStruckOut, statusRoleOf } from './states';
import type { AxisColumns } from '../sources/axes';

const SAMPLED_CELLS = 50;
const hoursHeadings = phraseSet(HOURS_HEADINGS);
const codeWords = phraseSet(CODE_WORDS);
const shopHeadings = new Map(
  (['consumers', 'goods', 'demand'] as const).flatMap((role) =>
    SHOP_HEADINGS[role].map((heading) => [phraseOf(heading), role] as const),
  ),
);

export function mapByHeadings(
  table: SortedTable,
  scope: Scope,
  coordinates: readonly CoordinateColumns[],
  axes: readonly AxisColumns[],
): void {
  const { block, header, columns } = table;
  if (columns.length === 0) return;
  for (const [position, role] of scope.forcedOn(block).columns) {
    const column = columns.find((each) => each.position === position && !each.role);
    if (column) Object.assign(column, { role, by: 'user' });
  }
  if (header === null) return;
  const worded = (): SortedColumn[] => freeColumns(table).filter(({ isProduct }) => !isProduct);
  const label = (position: number, role: Role): void => {
    const column = worded().find((each) => each.position === position);
    if (column) Object.assign(column, { role, by: 'label' });
  };
  for (const found of coordinates.filter((each) => each.block === block)) {
    label(found.latitude, 'latitude');
    for (const position of positionColumns(found))
      label(position, position === found.longitude ? 'longitude' : 'skip');
  }
  for (const { x, y } of axes.filter((each) => each.block === block))
    [x, y].forEach((position) => label(position, 'skip'));
  for (const column of worded()) {
    const role = holdsHours(table, column) ? 'hours' : (statusRoleOf(table, column) ?? exportedRole(column));
    if (role !== 'goods' || !columnFor(table, role)) assign(column, role);
  }

  const draft = ListDraft.under(header, { ...block, rows: block.rows.slice(0, SAMPLED_ROWS) });
  const isTaken = ({ position }: { position: number }): boolean =>
    columns.some((each) => each.position === position && each.role);
  takeLabelled(draft, { rows: new Map(), columns: new Map() }, isTaken);
  for (const [role, { position }] of Object.entries(draft.columns))
    if (role !== 'off' && !columnFor(table, role as Role))
      label(position, role === 'current' ? 'quantity' : (role as Role));
  for (const { position, title, heading, holds } of freeColumns(table)) {
    const detail = detailHeadedBy(title);
    const role =
      fieldHeadedBy(title) ?? (detail && !isPlaceName(title) ? detailOf({ ...detail, position }) : undefined);
    if (role) label(position, role);
    else if (heading.label === 'product' && holds !== 'values' && !heading.isId && !columnFor(table, 'goods'))
      label(position, 'goods');
  }
}

const isPlaceName = (title: string): boolean => headingOf(title).label === 'name';

export function holdsHours(table: SortedTable, column: SortedColumn): boolean {
  const texts = textsIn(table, column, SAMPLED_CELLS).filter((text) => !isStruckOut(text));
  const read = texts.flatMap((text) => readOpeningHours(text) ?? []);
  const ends = read.map((hours) => hours.ends.filter(Boolean).length);
  if (hoursHeadings.has(phraseOf(column.title))) return ends.some((count) => count > 0);
  if (!ends.includes(2)) return false;
  if (column.holds === 'names' && column.heading.label === 'time') return true;
  // Without a heading that says so, "8-12" may be a range of anything.
  return read.length * 2 > texts.length && texts.some((text) => text.includes(':') && readOpeningHours(text));
}

/**
 * Nobody opens "08:00" after the start: a leading zero shows the clock, and a duration is exported without one. Nor
 * does a whole fleet wait ten hours or more, so shifts that all start as late as "14:00" are by the clock too.
 */
export function showsClock(table: SortedTable): boolean {
  const start = columnFor(table, 'opens', 'shiftStart');
  const end = columnFor(table, 'shiftEnd');
  // An export marks each column that is by the clock, so its other columns are not.
  if (start?.heading.isTimeOfDay) return false;
  const starts = textsIn(table, start);
  const areLate = starts.length > 0 && starts.every((text) => text.includes(':') && looksLikeTimeOfDay(text));
  return (
    (start?.role === 'shiftStart' && areLate) ||
    [...starts, ...textsIn(table, end)].some((text) => /^0\d:[\d:]+$/.test(text))
  );
}

/** The columns of a web shop's export, and those that an ERP heads by a path, such as "Order Lines/Quantity". */
function exportedRole({ title, holds }: SortedColumn): Role | undefined {
  const [, path, last] = /^(.+)\/([^/]+)$/.exec(title) ?? [];
  if (!path || !headingOf(path).mentions.includes('demand')) return shopHeadings.get(phraseOf(title));
  const { label } = headingOf(last);
  if (label === 'quantity' && holds === 'values') return 'demand';
  return label === 'product' ? 'goods' : undefined;
}

/** The columns that are headed by a unit alone, such as "Pallets" or "kg". */
export const unitColumns = (table: SortedTable): SortedColumn[] =>
  freeColumns(table).filter(
    ({ title, holds, isProduct }) => holds === 'values' && !isProduct && quantityUnitNamed(title),
  );

/** What an identifier or a name is of: "facility" for both "Facility_ID" and "Facility name". */
const subjectOf = ({ title }: SortedColumn): string =>
  wordsOf(phraseOf(title))
    .filter((word) => !['id', 'name'].includes(headingOf(word).label ?? ''))
    .join(' ');

/** The free column that is headed "Name", or else one such as "Facility name" that stands beside "Facility ID". */
export function nameColumn(table: SortedTable): SortedColumn | undefined {
  const ofWords = freeColumns(table).filter(({ holds, heading }) => holds === 'names' && !heading.isId);
  const subjects = table.columns.filter(({ heading }) => heading.isId).map(subjectOf);
  return (
    ofWords.find(({ heading }) => heading.label === 'name') ??
    ofWords.find(
      (column) =>
        !column.heading.label &&
        column.heading.mentions.includes('name') &&
        subjects.includes(subjectOf(column)),
    )
  );
}

/** Whether the id's heading says that it is the place's own, where a bare "ID" may be an order's. */
export const isOwnId = (id: SortedColumn, names: SortedColumn): boolean =>
  id.by === 'user' ||
  isSide(id.heading.label ?? '') ||
  (subjectOf(id) !== '' && subjectOf(id) === subjectOf(names));

/** In a list of places with an id and a name, the name is what the user sees. */
export function mapIdAndName(table: SortedTable, side: 'suppliers' | 'consumers'): void {
  const first = columnFor(table, side);
  const name = nameColumn(table);
  if (first?.heading.isId && first.by !== 'user' && name) {
    assign(first, 'id');
    assign(name, side);
  }
  const names = columnFor(table, side);
  if (!names || columnFor(table, 'id')) return;
  const isCode = (column: SortedColumn): boolean =>
    hasPhrase(column.title, codeWords) && subjectOf(column) === '' && !columnFor(table, 'goods');
  const ids = freeColumns(table).filter(({ heading, holds }) => heading.isId && holds !== 'nothing');
  const isOfOtherSide = ({ heading: { label } }: SortedColumn): boolean =>
    isSide(label ?? '') && isSide(names.heading.label ?? '') && label !== names.heading.label;
  assign(ids.find((id) => isOwnId(id, names) && !isOfOtherSide(id)) ?? ids.find(isCode), 'id');
}
