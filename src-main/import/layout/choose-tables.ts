/** The second stage: finds every table on every sheet, and picks those that make up the problem. */
import { Refusal } from '@shared/errors';
import { columnNumber, overlap, parseRange } from '@shared/import/addresses';
import type { Overrides, Remark, Role } from '@shared/import/overrides';
import {
  FIELDS,
  isLayer,
  nameKey,
  otherSide,
  QUANTITY_FIELD,
  SIDES,
  TIME_FIELD,
  type Field,
  type Side,
} from '@shared/problem/problem';
import { listed, quoted } from '@shared/values/words';
import { sampleOf } from '../sheets/cell-kind';
import { cellAt, rangeLocation, sheetTitle, textOf, type Sheet } from '../sheets/sheet';
import { blockOf, findBlocks, hasValues, trimmed } from './blocks';
import { readLists } from './lists';
import { readMatrix } from './matrix';
import {
  bandOf,
  crossing,
  isRouteList,
  rangeOf,
  type Block,
  type Forced,
  type List,
  type Matrix,
  type Table,
} from './table';

export interface Layout {
  /** The table with the times comes first. Empty if there is none. */
  readonly tables: readonly Table[];
  readonly notices: readonly Remark[];
}

/** A block's readings. It is used as a matrix or as lists, never both. */
interface Candidate {
  readonly block: Block;
  readonly forced: Forced;
  readonly lists: readonly List[];
  readonly matrix: Matrix | null;
}

const WHOLE = { top: 0, left: 0, bottom: Infinity, right: Infinity };

export function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const named = sheets.find((sheet) => nameKey(sheetTitle(sheet)) === nameKey(wanted));
  const sheet = named ?? (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined);
  if (sheet) return sheet;
  throw new Refusal(
    `There is no sheet ${quoted(wanted)}. The sheets are ${listed(
      sheets.map((each) => quoted(sheetTitle(each))),
      12,
    )}.`,
  );
}

/** `layer` is what the main table must hold: times, or the loads of a current plan. */
export function chooseTables(
  sheets: readonly Sheet[],
  overrides: Overrides,
  layer: 'time' | 'current' = 'time',
): Layout {
  const aimed = overrides.range !== undefined || overrides.roles?.length;
  const home =
    overrides.sheet !== undefined
      ? findSheet(sheets, overrides.sheet)
      : aimed
        ? (chooseTables(sheets, {}, layer).tables[0]?.sheet ?? sheets[0])
        : undefined;
  const candidates = sheets.flatMap((sheet) => candidatesOn(sheet, sheets, home, overrides));
  const eligible = overrides.range
    ? candidates.filter(({ block }) => block.sheet === home).slice(0, 1)
    : candidates.filter(({ block }) => !home || block.sheet === home);
  const [best] = eligible
    .flatMap((candidate) =>
      readingsOf(candidate).map((table) => ({ candidate, table, score: fitness(table, layer) })),
    )
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  if (!best) return { tables: [], notices: [] };

  const others = candidates.filter((candidate) => candidate !== best.candidate);
  const notices: Remark[] = [];
  let main = best.table;
  if (main.kind === 'matrix') main = settleMatrix(main, best.candidate, others, overrides, layer, notices);
  else if (!main.columns[layer])
    main = { ...main, columns: { ...main.columns, time: main.columns.min, min: undefined } };
  const tables = [main];
  if (layer === 'current') return { tables, notices };

  // Tables beside the main one go first, as a workbook may hold a full set for each week.
  const passedOver: Block[] = [];
  const nearness = ({ block }: Candidate): number =>
    Number(block.sheet !== main.sheet) + Number(block.sheet.hidden?.sheet ?? false);
  for (const candidate of others.sort((a, b) => nearness(a) - nearness(b))) {
    const parts = partsIn(candidate, tables);
    tables.push(...parts);
    if (parts.length === 0 && hasValues(candidate.block)) passedOver.push(candidate.block);
  }
  if (passedOver.length > 0) {
    const message = `Read ${rangeLocation(main.sheet, main.range)}, and passed over ${listed(passedOver.map((block) => rangeLocation(block.sheet, rangeOf(block))))}.`;
    notices.push({
      message,
      override: passedOver.every(({ sheet }) => sheet === main.sheet) ? 'range' : 'sheet',
    });
  }
  return { tables, notices };
}

function candidatesOn(
  sheet: Sheet,
  sheets: readonly Sheet[],
  home: Sheet | undefined,
  overrides: Overrides,
): Candidate[] {
  const forced = { rows: new Map<number, Role>(), columns: new Map<number, Role>() };
  for (const { sheet: name, line, role } of overrides.roles ?? []) {
    if ((name === undefined ? home : findSheet(sheets, name)) !== sheet) continue;
    if (/^\d+$/.test(line)) forced.rows.set(Number(line) - 1, role);
    else forced.columns.set(columnNumber(line), role);
  }
  let blocks = findBlocks(blockOf(sheet, WHOLE));
  if (sheet === home && overrides.range) {
    const range = parseRange(overrides.range);
    if (!range) throw new Refusal(`${quoted(overrides.range)} is not a range such as B3:G12.`);
    blocks = [blockOf(sheet, range), ...blocks.filter((block) => !overlap(rangeOf(block), range))];
  }
  return blocks.map((found) => {
    const rows = found.rows.filter((row) => forced.rows.get(row) !== 'skip');
    const columns = found.columns.filter((column) => forced.columns.get(column) !== 'skip');
    const block =
      rows.length + columns.length < found.rows.length + found.columns.length
        ? trimmed({ sheet, rows, columns })
        : found;
    if (block.rows.length === 0) return { block, forced, lists: [], matrix: null };
    const { lists, sure } = readLists(block, forced);
    const matrix = sure && lists.some(isRouteList) ? null : readMatrix(block, forced);
    const isWhole = matrix?.down.about.quantity && matrix.across.about.quantity;
    if (isWhole && (!sure || matrix.notices.length === 0)) return { block, forced, lists: [], matrix };
    return { block, forced, lists, matrix: sure ? null : matrix };
  });
}

const readingsOf = ({ lists, matrix }: Candidate): Table[] => [
  ...lists.filter(isRouteList),
  ...(matrix ? [matrix] : []),
];

function fieldsIn(table: Table): Field[] {
  if (table.kind === 'list') return FIELDS.filter((field) => table.columns[field]);
  const ofPlaces = SIDES.flatMap((side) => {
    const { quantity, time } = bandOf(table, side).about;
    return [...(quantity ? [QUANTITY_FIELD[side]] : []), ...(time ? [TIME_FIELD[side]] : [])];
  });
  return table.layer === 'distance' ? ofPlaces : [table.layer, ...ofPlaces];
}

/** How well the table would do as the main one. Earlier tables win ties. */
function fitness(table: Table, layer: 'time' | 'current'): number {
  const fields = fieldsIn(table);
  const visible = table.sheet.hidden?.sheet ? 0 : 100;
  if (layer === 'current') {
    if (table.kind === 'list') return fields.includes('current') ? visible + 3 : 0;
    return table.layer === 'current' ? visible + 2 : table.labelled ? 0 : visible + 1;
  }
  const quantities = fields.filter((field) => field === 'supply' || field === 'demand').length;
  if (table.kind === 'list') {
    if (!fields.includes('time')) return table.columns.min?.heading.timeUnit ? visible + 1 : 0;
    // With loads beside the times it is a plan, unless there is nothing better.
    return visible + (fields.includes('current') && quantities < 2 ? 20 : 46 + 4 * quantities);
  }
  const named = Number(Boolean(table.down.about.name)) + Number(Boolean(table.across.about.name));
  const isSliver = table.across.places.length === 1 || table.down.places.length === 1;
  if (table.layer !== 'time') return visible + 2 + 4 * quantities;
  if (quantities < 2 && (named < 2 || isSliver) && !table.labelled) return visible + 1 + named;
  // A list of suppliers with further numbers has one quantity too, so one counts for less than none.
  return visible + 30 + [10, 8, 20][quantities] + named + 2 * Number(table.labelled) + Number(!isSliver) / 2;
}

function settleMatrix(
  found: Matrix,
  { block, forced }: Candidate,
  others: readonly Candidate[],
  overrides: Overrides,
  layer: 'time' | 'current',
  notices: Remark[],
): Matrix {
  const lists = others
    .flatMap((other) => other.lists)
    .filter((list) => !list.sideUnknown && !isRouteList(list));
  const bothListed = SIDES.every((side) => lists.some((list) => list.columns[QUANTITY_FIELD[side]]));
  const unlabelled = !found.down.about.name || !found.across.about.name || found.notices.length > 0;
  const reread = bothListed && unlabelled ? readMatrix(block, forced, true) : null;
  const matrix = reread && sideByNames(reread, lists) ? reread : found;
  if (matrix.layer !== layer && !(matrix.layer === 'min' && matrix.heading.timeUnit) && layer === 'time') {
    notices.push({
      message: `No table is labelled as times, so ${rangeLocation(matrix.sheet, matrix.range)} was read as times.`,
      override: 'sheet',
    });
  }
  const rowSide = overrides.rows ?? matrix.rowSide ?? sideByNames(matrix, lists);
  if (!rowSide && layer === 'time')
    notices.push({
      message: 'The rows were taken for suppliers, and the columns for consumers.',
      override: 'rows',
    });
  const faults = overrides.rows ? matrix.faults.filter(({ override }) => override !== 'rows') : matrix.faults;
  return { ...matrix, layer, rowSide: rowSide ?? 'suppliers', faults };
}

function namesIn(table: Table, side: Side): string[] {
  const key = (row: number, column: number): string => nameKey(textOf(cellAt(table.sheet, row, column)));
  if (table.kind === 'list') {
    const column = table.columns[side];
    return column ? sampleOf(table.rows, 50_000).map((row) => key(row, column.position)) : [];
  }
  const { places, about } = bandOf(table, side);
  const { name } = about;
  return name ? places.map((place) => key(...crossing(table, side, place, name.position))) : [];
}

/** The side that the table's first names (a matrix's rows) are on, going by the names in other tables. */
function sideByNames(table: Table, known: readonly Table[]): Side | null {
  const upright = table.kind === 'matrix' ? { ...table, rowSide: 'suppliers' as const } : table;
  const shared = (mine: Side, theirs: Side): number => {
    const names = new Set(known.flatMap((other) => namesIn(other, theirs)));
    return namesIn(upright, mine).filter((name) => names.has(name)).length;
  };
  const [straight, turned] = SIDES.map(
    (side) => shared('suppliers', side) + shared('consumers', otherSide(side)),
  );
  if (straight + turned === 0) return null;
  return turned > straight ? 'consumers' : 'suppliers';
}

/** What the block adds to the tables chosen so far. */
function partsIn({ block, forced, lists, matrix }: Candidate, chosen: readonly Table[]): Table[] {
  const [main] = chosen;
  const sameFile = chosen.filter(({ sheet }) => sheet.file === block.sheet.file);
  const had = new Set(sameFile.flatMap(fieldsIn));
  const adds = (table: Table): boolean => {
    const fields = fieldsIn(table);
    // Loads in the problem's own file are an earlier plan, which is read only when asked for.
    if (fields.includes('current')) return false;
    const continuesList =
      table.kind === 'list' &&
      sameFile.some(
        (other) =>
          other.kind === 'list' &&
          other.sheet === table.sheet &&
          isRouteList(other) &&
          isRouteList(table) &&
          String(fieldsIn(other)) === String(fields) &&
          table.captions.length === 0,
      );
    const routeFields = fields.filter(isLayer);
    if (routeFields.length > 0) return continuesList || routeFields.every((field) => !had.has(field));
    return fields.some((field) => !had.has(field));
  };

  // A further table has no unlabelled quantities to guess at, and its names may be numbers as the main one's are.
  const mainHasNames = main.kind === 'list' || main.down.about.name;
  const reading = matrix && mainHasNames ? readMatrix(block, forced, true) : matrix;
  if (reading && reading.layer !== 'distance') {
    const side = sideByNames(reading, chosen);
    const turned = {
      ...reading,
      rowSide: reading.rowSide ?? side ?? (main.kind === 'matrix' ? main.rowSide : null),
    };
    const consumers = new Set(chosen.flatMap((table) => namesIn(table, 'consumers')));
    const suppliers = new Set(chosen.flatMap((table) => namesIn(table, 'suppliers')));
    const meets =
      namesIn(turned, 'consumers').some((name) => consumers.has(name)) &&
      (lists.length === 0 || namesIn(turned, 'suppliers').some((name) => suppliers.has(name)));
    const isOwnFile =
      sameFile.length === 0 && lists.length === 0 && reading.down.about.name && reading.across.about.name;
    const sameShape =
      main.kind === 'matrix' &&
      !main.down.about.name &&
      reading.labelled &&
      reading.down.places.length === main.down.places.length;
    if ((meets || isOwnFile || sameShape) && adds(turned)) return [turned];
  }
  return lists.flatMap((list) => (list.sideUnknown ? adopted(list, chosen) : [list])).filter(adds);
}

/** Unlabelled names and numbers are the quantities of the side that has those names, if it lacks any. */
function adopted(list: List, chosen: readonly Table[]): List[] {
  const side = sideByNames(list, chosen);
  if (!side || chosen.some((table) => fieldsIn(table).includes(QUANTITY_FIELD[side]))) return [];
  const notice: Remark = {
    message: `${rangeLocation(list.sheet, list.range)} was read as the ${side}' ${QUANTITY_FIELD[side]}.`,
    override: 'roles',
  };
  return [
    {
      ...list,
      columns: { [side]: list.columns.suppliers, [QUANTITY_FIELD[side]]: list.columns.supply },
      notices: [notice],
    },
  ];
}
