/** Sorts the tables' cells by the goods that they are about, and reads each goods by itself. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { listed, quoted, say } from '@shared/messages/say';
import { soleGoods } from '@shared/problem/goods';
import {
  emptyValues,
  fieldLength,
  isLayer,
  isOwnField,
  OWN_FIELDS,
  SIDES,
  valueAt,
} from '@shared/problem/problem';
import type { BadValue, Goods, OwnField, Problem } from '@shared/problem/problem';
import type { ListedGoods } from '../layout/goods/named-in-columns';
import { keyOf } from '../layout/goods/titles';
import type { GoodsTitle, Table } from '../layout/table';
import { cellAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Findings } from './findings';
import type { Notation } from './notation';
import { patchesOf, type Patch } from './patches';
import { NO_PLACE, type Positions } from './places';
import { settleUnlimitedSupplies } from './unlimited';
import { Values } from './values';

const LISTED_GOODS = 4;

interface Placed {
  readonly patch: Patch;
  readonly positions: Positions;
}

interface Group {
  readonly goods: GoodsTitle & Partial<ListedGoods>;
  readonly members: Placed[];
}

/** Goods as read. Their cells may still hold Infinity, and NaN where the file clears one. */
export type GoodsPart = Goods;

/** Where no goods are named, there are no groups. Where one is, all that names none is of it. */
export function sortByGoods(
  tables: readonly Table[],
  positions: readonly Positions[],
  listedGoods: readonly ListedGoods[],
  findings: Findings,
): { common: Placed[]; groups: Group[] } {
  const all = tables.flatMap((table, k) =>
    patchesOf(table).flatMap((patch) => splitByRows({ patch, positions: positions[k] })),
  );
  const byKey = new Map<string, Group>(listedGoods.map((goods) => [keyOf(goods), { goods, members: [] }]));
  for (const placed of all) {
    const { goods } = placed.patch;
    if (goods && !byKey.get(keyOf(goods))?.members.push(placed))
      byKey.set(keyOf(goods), { goods, members: [placed] });
  }
  const groups = [...byKey.values()];
  if (groups.length === 0) return { common: all, groups };
  if (groups.length > LIMITS.goods)
    throw new Refusal(say('import.fault.tooManyGoods', { count: groups.length, limit: LIMITS.goods }));
  const unnamed = all.filter(({ patch }) => isOwnField(patch.field) && !patch.goods);
  const [{ goods, members }] = groups;
  if (groups.length === 1)
    members.push(...unnamed.map((placed) => ({ ...placed, patch: { ...placed.patch, goods } })));
  else for (const { patch } of unnamed) refuseUnnamed(patch, groups, findings);
  return { common: all.filter(({ patch }) => !isOwnField(patch.field)), groups };
}

function splitByRows({ patch, positions }: Placed): Placed[] {
  const { table, field, rows } = patch;
  const column = table.kind === 'list' && isOwnField(field) ? table.columns.goods : undefined;
  if (!column) return [{ patch, positions }];
  const byKey = new Map<string, { name: string; lines: number[] }>();
  rows.forEach((row, at) => {
    if (SIDES.some((side) => positions[side]?.[at] === NO_PLACE)) return;
    const name = textOf(cellAt(table.sheet, row, column.position)).replace(/\s+/g, ' ');
    if (!byKey.get(keyOf({ name }))?.lines.push(at)) byKey.set(keyOf({ name }), { name, lines: [at] });
  });
  return [...byKey.values()].map(({ name, lines }) => ({
    patch: { ...patch, rows: lines.map((at) => rows[at]), goods: name ? { name } : patch.goods },
    positions: Object.fromEntries(
      Object.entries(positions).map(([side, all]) => [side, Int32Array.from(lines, (at) => all[at])]),
    ),
  }));
}

function refuseUnnamed(
  { table, field, rows, columns }: Patch,
  groups: readonly Group[],
  findings: Findings,
): void {
  const { sheet } = table;
  const names = groups.map(({ goods }) => quoted(goods.name));
  const filled = rows.filter((row) => columns.some((column) => cellAt(sheet, row, column) !== ''));
  const column = table.kind === 'list' ? table.columns.goods?.position : undefined;
  if (column !== undefined)
    for (const row of filled)
      findings.fault({ sheet, row, column }, say('import.fault.noGoods', { example: names[0] }), 'no goods', {
        mendable: false,
      });
  else if (filled.length > 0)
    findings.add({
      message: say('import.fault.ofNoGoods', {
        field,
        sheet: sheetLocation(sheet),
        names: listed(names, LISTED_GOODS),
      }),
      override: 'roles',
      mendable: false,
      isCause: true,
    });
}

export function readGroup(
  { goods, members }: Group,
  values: Values,
  notation: Notation,
  findings: Findings,
): void {
  const unit = notation.unitOfGoods(goods);
  unit.conflictWith(goods.unit);
  for (const { patch, positions } of members) {
    const { table, rows } = patch;
    const column = table.kind === 'list' ? table.columns.unit?.position : undefined;
    for (const row of column === undefined ? [] : rows) {
      const spot = { sheet: table.sheet, row, column: column ?? 0 };
      const conflict = unit.conflictWith(textOf(cellAt(spot.sheet, row, spot.column)) || undefined);
      if (conflict) findings.badCell(spot, conflict, { mendable: false });
    }
    values.read(patch, positions);
  }
}

/** Its cells are read into whole arrays, which are let go before the next goods are read. */
export function readPart(group: Group, problem: Problem, notation: Notation, findings: Findings): GoodsPart {
  const own: Problem = { ...problem, values: {}, bad: {} };
  const values = new Values(own, notation, findings);
  readGroup(group, values, notation, findings);
  values.finish();
  const cells: Partial<Record<OwnField, Map<number, number | BadValue>>> = {};
  for (const field of OWN_FIELDS)
    for (const index of values.cellsGiven(field))
      if (!isLayer(field) || !values.isEmpty(field, index))
        (cells[field] ??= new Map()).set(index, own.bad[field]?.get(index) ?? valueAt(own, field, index));
  const { name, off = false } = group.goods;
  return { name, unit: notation.unitOfGoods(group.goods).name, off, cells };
}

/** As a problem holds them. */
export function settledGoods(part: GoodsPart, problem: Problem, findings: Findings): Goods {
  const own: Problem = { ...problem, values: {}, bad: {} };
  for (const field of OWN_FIELDS)
    for (const [index, content] of part.cells[field] ?? [])
      if (typeof content === 'number')
        (own.values[field] ??= emptyValues(fieldLength(own, field)))[index] = content;
      else (own.bad[field] ??= new Map()).set(index, content);
  findings.notices.push(...settleUnlimitedSupplies(own));
  return { ...part, cells: soleGoods(own).cells };
}
