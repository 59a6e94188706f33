/** Recognises tables of legs: routes that lead through hubs, or that join the same two places by several modes. */
import { fieldsOfSide, SIDES, type Side } from '@shared/problem/fields';
import { placeKey } from '../../sheets/place-key';
import { cellAt, textOf } from '../../sheets/sheet';
import type { UsedLines } from '../account';
import type { Candidate } from '../candidates';
import { isChart } from '../chart';
import { asTimes } from '../choice/main-table';
import { namesIn } from '../choice/names';
import { guessesQuantities, isGuessed } from '../matrix/matrix';
import {
  columnsOf,
  cellOfPlace,
  fieldsIn,
  hasEnough,
  hasNames,
  isRouteList,
  lineOf,
  matrixSide,
  type Block,
  type Line,
  type Matrix,
  type Table,
} from '../table';
import { hubListIn, type HubList } from './hub-list';

const SEARCHED_ROWS = 100_000;

export interface FoundNetwork {
  /** The tables of legs, with each leg's start as the supplier and its end as the consumer. */
  readonly legs: readonly Table[];
  readonly hubs: readonly HubList[];
  /** The candidates that may hold the quantities: the other blocks, and any quantities within the tables of legs. */
  readonly rest: readonly Candidate[];
  /** The keys of the places. */
  readonly names: Record<Side, readonly string[]>;
  /** The column that gives the hubs a capacity, if any. */
  readonly limit?: { readonly block: Block; readonly line: Line };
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
  if (table.kind === 'matrix' || !table.others.some(({ heading }) => heading.label === 'mode')) return false;
  const rows = table.rows.slice(0, SEARCHED_ROWS);
  const pairs = rows.map((row) =>
    SIDES.map((side) => placeKey(cellAt(table.sheet, row, table.columns[side]?.position ?? -1))).join('\n'),
  );
  const [mode] = table.others.filter(({ heading }) => heading.label === 'mode');
  return (
    new Set(pairs.map((pair, k) => `${pair}\n${placeKey(cellAt(table.sheet, rows[k], mode.position))}`))
      .size > new Set(pairs).size
  );
}

/** The side's names that have a quantity in the table. In a table of legs, a hub's quantity is empty, a dash or 0. */
function withQuantity(table: Table, side: Side): [name: string, place: number][] {
  if (hasEnough(table)) return [...namesIn(table, side)];
  const line = lineOf(table, side, 'quantity');
  if (!line || (table.kind === 'list' && table.sideUnknown) || (table.kind === 'matrix' && isGuessed(line)))
    return [];
  const isOfRoutes = table.kind === 'list' ? isRouteList(table) : table.down.places.length > 0;
  const isGiven = (place: number): boolean =>
    !isOfRoutes || !['', '-', '0'].includes(textOf(cellOfPlace(table, side, place, line)));
  return [...namesIn(table, side)].filter(([, place]) => isGiven(place));
}

/** The quantities within a table of legs, as a table of that side's places alone. */
function placesWithin(table: Table, side: Side): Table[] {
  const places = withQuantity(table, side).map(([, place]) => place);
  if (places.length === 0) return [];
  const bare = { notices: [], faults: [] };
  if (table.kind === 'list') {
    return [
      {
        ...table,
        ...bare,
        rows: places,
        others: [],
        columns: {
          [side]: table.columns[side],
          ...columnsOf(table.columns, fieldsOfSide(side)),
        },
      },
    ];
  }
  const own = { ...matrixSide(table, side), places };
  const none = { places: [], about: {} };
  return [
    {
      ...table,
      ...bare,
      layer: null,
      ...(matrixSide(table, side) === table.down ? { down: own, across: none } : { down: none, across: own }),
    },
  ];
}

/** Null if the routes are all direct, with no hub and no choice of modes. */
export function findNetwork(candidates: readonly Candidate[]): FoundNetwork | null {
  const names = namesAmong(candidates);
  const asHubs = new Map(candidates.map((candidate) => [candidate, hubListIn(candidate.block)]));
  const routes = new Map(
    candidates.flatMap((candidate) => {
      const table = asHubs.get(candidate) ? undefined : routesIn(candidate, names);
      return table ? [[candidate, table] as const] : [];
    }),
  );
  if (routes.size === 0) return null;
  const quantities = candidates
    .filter((candidate) => !asHubs.get(candidate))
    .flatMap((candidate) => routes.get(candidate) ?? candidate.interpretations[0] ?? []);
  const namesWithQuantity = (side: Side): Set<string> =>
    new Set(quantities.flatMap((table) => withQuantity(table, side).map(([name]) => name)));
  const suppliers = namesWithQuantity('suppliers');
  const consumers = namesWithQuantity('consumers');
  const hasCapacity = (table: Table): boolean =>
    lineOf(table, 'suppliers', 'quantity')?.heading.label === 'capacity';
  const stocked = quantities
    .filter((table) => !hasCapacity(table))
    .flatMap((table) => withQuantity(table, 'suppliers').map(([name]) => name));
  const senders = stocked.length > 0 ? new Set(stocked) : suppliers;
  const legs = [...routes.values()].map((table) => upright(table, { suppliers: senders, consumers }));
  const namesInLegs = (side: Side): Set<string> =>
    new Set(legs.flatMap((table) => [...namesIn(table, side).keys()]));
  const starts = namesInLegs('suppliers');
  const ends = namesInLegs('consumers');
  const isBetween = (name: string): boolean => starts.has(name) && ends.has(name);
  const keysOf = ({ block, rows, names: column }: HubList): string[] =>
    rows.map((row) => placeKey(cellAt(block.sheet, row, column)));
  const hubs = [...asHubs.values()].flatMap((list) => (list && keysOf(list).some(isBetween) ? [list] : []));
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
  if (!hasHubs && hubs.length === 0 && !limited && !legs.some(hasSeveralModes)) return null;

  const others = candidates.filter(
    (candidate) => !routes.has(candidate) && !hubs.some(({ block }) => block === candidate.block),
  );
  const within = legs.flatMap((table) =>
    SIDES.flatMap((side) =>
      placesWithin(table, side).map((each) => ({ block: table.block, interpretations: [[each]] })),
    ),
  );
  const [listed] = hubs.filter(({ limit }) => limit);
  const line = listed?.limit ?? (limited && lineOf(limited, 'suppliers', 'quantity'));
  const block = listed?.block ?? limited?.block;
  // With nothing but costs, the costs stand in for times, as they do in a plain table.
  const areCosts = legs.flatMap(fieldsIn).every((field) => field !== 'time' && field !== 'distance');
  return {
    legs: areCosts ? legs.map((table) => asTimes(table, {}) ?? table) : legs,
    hubs,
    rest: [...within, ...others].filter((candidate) => candidate.block !== limited?.block),
    names: {
      suppliers: [...new Set([...suppliers, ...[...starts].filter((name) => !ends.has(name))])],
      consumers: [...new Set([...consumers, ...[...ends].filter((name) => !starts.has(name))])],
    },
    limit: line && block && { block, line },
  };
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

/** The cells that are read besides the legs' own columns: the modes, and the lists of hubs. */
export const usedByNetwork = ({ legs, hubs }: FoundNetwork): UsedLines[] => [
  ...legs.flatMap((table) =>
    table.kind === 'list'
      ? {
          block: table.block,
          inColumns: true,
          lines: table.others.filter(({ heading }) => heading.label === 'mode'),
        }
      : [],
  ),
  ...hubs.map(({ block }) => ({ block, inColumns: true, lines: [] })),
];
