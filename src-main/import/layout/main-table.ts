/** Picks the table that holds the times, or the loads of a current plan. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { QUANTITY_FIELD, SIDES } from '@shared/problem/problem';
import { rangeLocation } from '../sheets/sheet';
import type { Candidate } from './candidates';
import { readMatrix } from './matrix';
import { sideByNames } from './names';
import { fieldsIn, hasNames, isRouteList, type Matrix, type Table } from './table';

export type MainLayer = 'time' | 'current';

export interface MainTable {
  readonly candidate: Candidate;
  readonly table: Table;
  readonly notices: readonly Remark[];
}

export function pickMainTable(
  eligible: readonly Candidate[],
  all: readonly Candidate[],
  overrides: Overrides,
  layer: MainLayer,
): MainTable | null {
  const [best] = eligible
    .flatMap((candidate) =>
      [...candidate.lists.filter(isRouteList), ...(candidate.matrix ? [candidate.matrix] : [])].map(
        (table) => ({ candidate, table }),
      ),
    )
    .map((reading) => ({ ...reading, rank: (layer === 'time' ? rankAsTimes : rankAsPlan)(reading.table) }))
    .filter(({ rank }) => rank !== null)
    // The sort is stable, so earlier tables win ties.
    .sort(
      (a, b) =>
        Number(a.table.sheet.hidden?.sheet ?? 0) - Number(b.table.sheet.hidden?.sheet ?? 0) ||
        (a.rank ?? 0) - (b.rank ?? 0),
    );
  if (!best) return null;
  const { candidate, table } = best;
  if (table.kind === 'matrix') return settleMatrix(table, candidate, all, overrides, layer);
  // A lone column called "min" is minutes.
  const columns = table.columns[layer]
    ? table.columns
    : { ...table.columns, time: table.columns.min, min: undefined };
  return { candidate, table: { ...table, columns }, notices: [] };
}

/** The best first. */
const RANKS = [
  'whole and labelled',
  'labelled',
  'whole',
  'named',
  // It may well be a list of suppliers with further numbers.
  'named, with one quantity',
  'a plan with times',
  'whole, but labelled otherwise',
  'anything',
] as const;

function rankAsTimes(table: Table): number | null {
  const fields = fieldsIn(table);
  const quantities = fields.filter((field) => field === 'supply' || field === 'demand').length;
  const rank = (name: (typeof RANKS)[number]): number => RANKS.indexOf(name);
  if (table.kind === 'list') {
    if (!fields.includes('time')) return table.columns.min?.heading.timeUnit ? rank('anything') : null;
    return rank(
      quantities === 2 ? 'whole and labelled' : fields.includes('current') ? 'a plan with times' : 'labelled',
    );
  }
  if (table.down.places.length === 0 || table.across.places.length === 0) return null;
  if (table.layer !== 'time') return rank(quantities === 2 ? 'whole, but labelled otherwise' : 'anything');
  if (quantities === 2)
    return rank(table.labelled ? 'whole and labelled' : 'whole') + (hasNames(table) ? 0 : 0.5);
  if (table.labelled && hasNames(table) && table.across.places.length > 1) return rank('labelled') + 0.5;
  if (!hasNames(table) || table.across.places.length === 1 || table.down.places.length === 1)
    return rank('anything') - (hasNames(table) ? 0.5 : 0);
  return rank(quantities === 0 ? 'named' : 'named, with one quantity');
}

function rankAsPlan(table: Table): number | null {
  if (table.kind === 'list') return table.columns.current ? 0 : null;
  return table.layer === 'current' ? 1 : table.labelled ? null : 2;
}

function settleMatrix(
  found: Matrix,
  candidate: Candidate,
  all: readonly Candidate[],
  overrides: Overrides,
  layer: MainLayer,
): MainTable {
  const others = all.filter((other) => other !== candidate);
  const lists = others
    .flatMap((other) => other.lists)
    .filter((list) => !list.sideUnknown && !isRouteList(list));
  // With lists to give the quantities, the numbers along a matrix's edges may be its names.
  const bothListed = SIDES.every((side) => lists.some((list) => list.columns[QUANTITY_FIELD[side]]));
  const reread =
    bothListed && (!hasNames(found) || found.notices.length > 0)
      ? readMatrix(candidate.block, candidate.forced, true)
      : null;
  const matrix = reread && sideByNames(reread, lists) ? reread : found;

  const sided = others.flatMap(({ matrix: other }) => (other?.rowSide ? [other] : []));
  const rowSide =
    overrides.rows ?? matrix.rowSide ?? sideByNames(matrix, lists) ?? sideByNames(matrix, sided);
  const notices: Remark[] = [];
  if (layer === 'time' && matrix.layer !== 'time' && !(matrix.layer === 'min' && matrix.heading.timeUnit)) {
    notices.push({
      message: `No table is labelled as times, so ${rangeLocation(matrix.sheet, matrix.range)} was read as times.`,
      override: 'sheet',
    });
  }
  if (layer === 'time' && !rowSide)
    notices.push({
      message: 'The rows were taken for suppliers, and the columns for consumers.',
      override: 'rows',
    });
  const faults = matrix.faults.filter(({ override }) => !(overrides.rows && override === 'rows'));
  return { candidate, table: { ...matrix, layer, rowSide: rowSide ?? 'suppliers', faults }, notices };
}
