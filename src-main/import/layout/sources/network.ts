/** Puts the tables of legs and hubs together, and sets apart the quantities that stand within them. */
import { fieldsOfSide, SIDES, type Side } from '@shared/problem/fields';
import { textOf } from '../../sheets/sheet';
import type { UsedLines } from '../account';
import type { Candidate } from '../candidates';
import { asTimes } from '../choice/main-table';
import { namesIn } from '../choice/names';
import { isGuessed } from '../matrix/matrix';
import {
  columnsOf,
  cellOfPlace,
  fieldsIn,
  hasEnough,
  isRouteList,
  lineOf,
  matrixSide,
  modeOf,
  type Block,
  type Line,
  type Table,
} from '../table';

export interface HubList {
  readonly block: Block;
  readonly rows: readonly number[];
  readonly names: Line;
  readonly handling?: Line;
  readonly off?: Line;
  /** The rows whose status switches their hub off. */
  readonly offRows: ReadonlySet<number>;
  readonly limit?: Line;
  /** The columns that are not read, and not harmless. */
  readonly others: readonly Line[];
}

interface LegTables extends Pick<FoundNetwork, 'legs' | 'hubs' | 'names'> {
  readonly others: readonly Candidate[];
  /** A list that gives the hubs a capacity, although it is not headed as one of hubs. */
  readonly limited?: Table;
}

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

/** The side's names that have a quantity in the table. In a table of legs, a hub's quantity is empty, a dash or 0. */
export function withQuantity(table: Table, side: Side): [name: string, place: number][] {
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

/** The network that the tables of legs and hubs make (see kinds/legs.ts). */
export function networkOf({ legs, hubs, others, limited, names }: LegTables): FoundNetwork {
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
    names,
    limit: line && block && { block, line },
  };
}

/** The cells that are read besides the legs' own columns: the modes, and the lists of hubs. */
export const usedByNetwork = ({ legs, hubs }: FoundNetwork): UsedLines[] => [
  ...legs.flatMap((table) => {
    const mode = modeOf(table);
    return mode ? { block: table.block, inColumns: true, lines: [mode] } : [];
  }),
  ...hubs.map(({ block }) => ({ block, inColumns: true, lines: [] })),
];
