/** Says which tables are legs and hubs: routes that lead through hubs, or that join two places by several modes. */
import { SIDES, type Side } from '@shared/problem/fields';
import { placeKey } from '../../sheets/place-key';
import { cellAt } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { isChart } from '../chart';
import { namesIn } from '../choice/names';
import { guessesQuantities } from '../matrix/matrix';
import { networkOf, withQuantity, type FoundNetwork, type HubList } from '../sources/network';
import { fieldsIn, hasNames, isRouteList, lineOf, modeOf, type Matrix, type Table } from '../table';
import { hubColumns, type HubColumns } from './hub-columns';
import { assign, bodyOf, isTableOf, textAt, withoutTotal, type SortedTable } from './sorted-table';
import { isStatusRole } from './states';

const SEARCHED_ROWS = 100_000;

/** Marks the tables of legs and hubs. Undefined if the routes are all direct, with no hub and no choice of modes. */
export function sortLegs(
  tables: readonly SortedTable[],
  candidates: readonly Candidate[],
): FoundNetwork | undefined {
  const names = namesAmong(candidates);
  const mayBeHubs = tables.flatMap((table) => {
    const columns = hubColumns(table);
    return columns ? [{ table, columns }] : [];
  });
  const outside = (lists: typeof mayBeHubs): Candidate[] =>
    candidates.filter(({ block }) => !lists.some(({ table }) => isTableOf(table, block)));
  const routes = new Map(
    outside(mayBeHubs).flatMap((candidate) => {
      const table = routesIn(candidate, names);
      return table ? [[candidate, table] as const] : [];
    }),
  );
  // Lists that the user calls `routes` are direct, whatever their names suggest.
  const isDirect = ({ block }: Candidate): boolean =>
    tables.some(
      (table) => isTableOf(table, block) && table.isChosen && table.kind === 'routes' && !table.isOfLegs,
    );
  if ([...routes.keys()].every(isDirect)) return undefined;
  const quantities = outside(mayBeHubs).flatMap(
    (candidate) => routes.get(candidate) ?? candidate.interpretations[0] ?? [],
  );
  const namesWithQuantity = (among: readonly Table[], side: Side): Set<string> =>
    new Set(among.flatMap((table) => withQuantity(table, side).map(([name]) => name)));
  const suppliers = namesWithQuantity(quantities, 'suppliers');
  const consumers = namesWithQuantity(quantities, 'consumers');
  const hasCapacity = (table: Table): boolean =>
    lineOf(table, 'suppliers', 'quantity')?.heading.label === 'capacity';
  const stocked = namesWithQuantity(
    quantities.filter((table) => !hasCapacity(table)),
    'suppliers',
  );
  const senders = stocked.size > 0 ? stocked : suppliers;
  const legs = [...routes.values()].map((table) => upright(table, { suppliers: senders, consumers }));
  const namesInLegs = (side: Side): Set<string> =>
    new Set(legs.flatMap((table) => [...namesIn(table, side).keys()]));
  const starts = namesInLegs('suppliers');
  const ends = namesInLegs('consumers');
  const isBetween = (name: string): boolean => starts.has(name) && ends.has(name);
  const hubs = mayBeHubs.filter(
    ({ table, columns }) =>
      table.isChosen || hubRows(table).some((row) => isBetween(placeKey(textAt(table, row, columns.names)))),
  );
  // "Capacity" beside places that legs both reach and leave is a limit on hubs, and not a supply.
  const limited = quantities.find(
    (table) =>
      !isChart(table) &&
      hasCapacity(table) &&
      withQuantity(table, 'suppliers').every(([name]) => isBetween(name) && !consumers.has(name)),
  );
  // A chart of all places has direct times, so its places without a quantity are not hubs.
  const hasHubs =
    !legs.some(isChart) &&
    [...starts].some((name) => isBetween(name) && !suppliers.has(name) && !consumers.has(name));
  const isChosen = tables.some(({ isOfLegs }) => isOfLegs);
  if (!isChosen && !hasHubs && hubs.length === 0 && !limited && !legs.some(hasSeveralModes)) return undefined;

  for (const leg of legs)
    sortAsLegs(
      tables.find((table) => isTableOf(table, leg.block)),
      leg,
    );
  return networkOf({
    legs,
    hubs: hubs.map(({ table, columns }) => sortAsHubs(table, columns, candidates)),
    others: outside(hubs).filter((candidate) => !routes.has(candidate)),
    limited,
    names: {
      suppliers: [...new Set([...suppliers, ...[...starts].filter((name) => !ends.has(name))])],
      consumers: [...new Set([...consumers, ...[...ends].filter((name) => !starts.has(name))])],
    },
  });
}

function sortAsLegs(table: SortedTable | undefined, read: Table): void {
  if (!table || (table.isChosen && !table.isOfLegs)) return;
  table.kind = read.kind === 'list' ? 'routes' : 'table';
  table.isOfLegs = read.kind === 'list';
  assign(
    table.columns.find(({ position }) => position === modeOf(read)?.position),
    'mode',
  );
}

/** A closed hub stays in the list, switched off. Left out, it would still serve as a hub with no handling time. */
const hubRows = (table: SortedTable): number[] =>
  [...new Set([...bodyOf(table), ...(table.struckRows ?? [])])].sort((a, b) => a - b);

function sortAsHubs(table: SortedTable, columns: HubColumns, candidates: readonly Candidate[]): HubList {
  table.kind = 'hubs';
  for (const column of table.columns) if (!isStatusRole(column.role)) assign(column, undefined);
  assign(columns.names, 'hub');
  assign(columns.handling, 'handling');
  return {
    ...columns,
    block: (candidates.find(({ block }) => isTableOf(table, block)) ?? table).block,
    rows: withoutTotal(table, hubRows(table), columns.names),
    off: table.columns.find(({ heading }) => heading.label === 'off'),
    offRows: table.struckRows ?? new Set(),
  };
}

/**
 * The block as a table of times, distances or costs between named places. Undefined unless that reading is
 * certain.
 */
function routesIn({ interpretations }: Candidate, names: Names): Table | undefined {
  const tables = interpretations.flat();
  const mayBePlaces = tables.some((table) => table.kind === 'list' && !isRouteList(table));
  // A matrix's columns must be shown to be places. Otherwise the block may be a list with unknown headings.
  const headsPlaces = (matrix: Matrix): boolean => {
    const headings = [...namesIn({ ...matrix, rowSide: 'suppliers' }, 'consumers').keys()];
    const isLabelled = Boolean(matrix.across.about.quantity ?? (matrix.subject && !mayBePlaces));
    // Two lists of places may well have the same further columns.
    const isPlace = (name: string): boolean =>
      names.inRows.has(name) || (!(mayBePlaces && !matrix.subject) && names.inSeveral.has(name));
    return isLabelled || 2 * headings.filter(isPlace).length > headings.length;
  };
  return tables.find(
    (table) =>
      !table.assumesNames &&
      hasNames(table) &&
      fieldsIn(table).some((field) => field === 'time' || field === 'distance' || field === 'cost') &&
      (table.kind === 'list' || (!guessesQuantities(table) && headsPlaces(table))),
  );
}

interface Names {
  /** The names that head a row in some block. */
  readonly inRows: Set<string>;
  /** The names that occur in two blocks or more. */
  readonly inSeveral: Set<string>;
}

function namesAmong(candidates: readonly Candidate[]): Names {
  const inRows = new Set<string>();
  const inSeveral = new Set<string>();
  const seen = new Set<string>();
  for (const { interpretations } of candidates) {
    const tables = interpretations
      .flat()
      .map((table) => (table.kind === 'matrix' ? { ...table, rowSide: 'suppliers' as const } : table));
    const own = new Set<string>();
    for (const table of tables)
      for (const side of SIDES)
        for (const name of namesIn(table, side).keys()) {
          own.add(name);
          if (table.kind === 'list' || side === 'suppliers' || table.down.places.length === 0)
            inRows.add(name);
        }
    for (const name of own) (seen.has(name) ? inSeveral : seen).add(name);
  }
  return { inRows, inSeveral };
}

function hasSeveralModes(table: Table): boolean {
  const mode = modeOf(table);
  if (table.kind === 'matrix' || !mode) return false;
  const rows = table.rows.slice(0, SEARCHED_ROWS);
  const pairs = rows.map((row) =>
    SIDES.map((side) => placeKey(cellAt(table.sheet, row, table.columns[side]?.position ?? -1))).join('\n'),
  );
  return (
    new Set(pairs.map((pair, k) => `${pair}\n${placeKey(cellAt(table.sheet, rows[k], mode.position))}`))
      .size > new Set(pairs).size
  );
}

/**
 * Orients a matrix of legs. Legs go from the rows to the columns, unless the names show that the consumers are in
 * the rows or the suppliers in the columns.
 */
function upright(table: Table, places: Record<Side, ReadonlySet<string>>): Table {
  if (table.kind === 'list' || (table.rowSide && SIDES.some((side) => lineOf(table, side, 'quantity'))))
    return table;
  const straight = { ...table, rowSide: 'suppliers' as const };
  const count = (own: Side, as: Side): number =>
    [...namesIn(straight, own).keys()].filter((name) => places[as].has(name)).length;
  const kept = count('suppliers', 'suppliers') + count('consumers', 'consumers');
  const turned = count('suppliers', 'consumers') + count('consumers', 'suppliers');
  return turned > kept ? { ...table, rowSide: 'consumers' } : straight;
}
