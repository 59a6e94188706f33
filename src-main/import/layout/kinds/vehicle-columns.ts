/** Recognises a list of vehicles, whose headings mean other things elsewhere: "Capacity" is no stock here. */
import type { Role } from '@shared/import/overrides';
import { FIELD_TABLE, VEHICLE_FIELDS } from '@shared/problem/fields';
import { fieldHeadedBy } from '@shared/values/field-words';
import { FLEET_TITLES, VEHICLE_WORDS } from '@shared/values/list-words';
import { quantityUnitNamed } from '@shared/values/words';
import { headingOf } from '../headings';
import { holdsHours } from './column-roles';
import {
  bodyOf,
  columnFor,
  hasPhrase,
  phraseOf,
  phraseSet,
  textAt,
  textsIn,
  titlesOf,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';
import { headsAvailability, statusRoleOf } from './states';

const fleetTitles = phraseSet(FLEET_TITLES);
const rolesByPhrase = new Map<string, Role>([
  ...VEHICLE_FIELDS.map((field) => [phraseOf(FIELD_TABLE[field].heading), field] as const),
  ...Object.entries(VEHICLE_WORDS).flatMap(([role, headings]) =>
    headings.map((heading) => [phraseOf(heading), role as Role] as const),
  ),
]);

function roleOf(table: SortedTable, column: SortedColumn): Role | undefined {
  const { title, heading, holds } = column;
  if (column.by === 'user') return column.role === 'suppliers' ? 'depot' : column.role;
  if (holdsHours(table, column)) return 'hours';
  if (headsAvailability(title)) return 'available';
  if (heading.label === 'off') return 'cancelled';
  const field = fieldHeadedBy(title);
  if (field === 'truckSize') return 'capacity';
  const phrase = phraseOf(title.replace(/[([].*/s, ''));
  const isBeside = (word: string): boolean =>
    ['id', 'name', 'description'].includes(headingOf(word).label ?? '') && !rolesByPhrase.has(word);
  const bare = phrase.split(' ').filter((word) => !isBeside(word) && word !== 'number');
  const worded = rolesByPhrase.get(phrase) ?? rolesByPhrase.get(bare.join(' '));
  // "LKW" heads a number of trucks as well as their names, and "Start" a depot as well as a time.
  if (field === 'trucks') return holds === 'names' ? 'vehicles' : 'count';
  const isTime = worded === 'shiftStart' || worded === 'shiftEnd';
  if (isTime && holds === 'names' && !/\d/.test(textsIn(table, column).join()))
    return worded === 'shiftStart' ? 'depot' : undefined;
  if (worded) return worded;
  if (heading.label === 'suppliers') return 'depot';
  if (heading.mentions.includes('capacity')) return 'capacity';
  return statusRoleOf(table, column);
}

/** The role of each column, were the table a list of vehicles. Only states may fill several columns. */
function vehicleRoles(table: SortedTable): Map<SortedColumn, Role> {
  const roles = new Map<SortedColumn, Role>();
  const has = (role: Role): boolean => [...roles.values()].includes(role);
  // "Vehicle" goes before "Vehicle type", which several vehicles may share.
  const rank = ({ by, heading }: SortedColumn): number =>
    by === 'user' ? 0 : heading.mentions.includes('description') ? 2 : 1;
  for (const column of [...table.columns].sort((a, b) => rank(a) - rank(b))) {
    const role = roleOf(table, column);
    if (role && (!has(role) || ['status', 'cancelled', 'skip'].includes(role))) roles.set(column, role);
  }
  const takeFree = (role: Role, fits: (column: SortedColumn) => unknown): void => {
    const column = table.columns.find((each) => !roles.has(each) && fits(each));
    if (column && !has(role)) roles.set(column, role);
  };
  takeFree('capacity', ({ title, holds }) => holds === 'values' && quantityUnitNamed(title));
  if (isTitledFleet(table) || has('driver') || has('shiftStart') || table.kind === 'vehicles') {
    takeFree('vehicles', ({ heading }) => ['name', 'id', 'description'].includes(heading.label ?? ''));
    takeFree('vehicles', ({ holds, heading }) => holds === 'names' && !heading.label);
  }
  return roles;
}

const isTitledFleet = (table: SortedTable): boolean =>
  titlesOf(table).some((title) => hasPhrase(title, fleetTitles));

/** "Depot, Capacity" could be the stock. With drivers, shifts or several rows for a depot, it lists vehicles. */
function isUnnamedFleet(table: SortedTable, roles: ReadonlyMap<SortedColumn, Role>): boolean {
  const columnOf = (role: Role): SortedColumn | undefined =>
    [...roles].find(([, each]) => each === role)?.[0];
  const depots = columnOf('depot');
  if (!columnOf('capacity') || columnFor(table, 'trucks', 'truckSize', 'goods', 'time', 'distance'))
    return false;
  const repeatsDepots =
    depots !== undefined &&
    textsIn(table, depots).length < bodyOf(table).filter((row) => textAt(table, row, depots)).length;
  return Boolean(
    columnOf('driver') ??
    (columnOf('shiftStart') && columnOf('shiftEnd')) ??
    (isTitledFleet(table) || (repeatsDepots && columnOf('capacity')?.heading.label === 'capacity')),
  );
}

/** Makes the table a list of vehicles if it is one, or if the user says so. */
export function sortAsVehicles(table: SortedTable, hasDepotsElsewhere: () => boolean): boolean {
  if (table.kind ? table.kind !== 'vehicles' : table.header === null) return false;
  const roles = vehicleRoles(table);
  const has = (...wanted: Role[]): boolean => [...roles.values()].some((role) => wanted.includes(role));
  // A leg may name its vehicle, and so may a line of a schedule or a depot's row of stock.
  const isOfOthers = table.columns.some(
    (column) =>
      !roles.has(column) &&
      (column.role === 'consumers' ||
        ['supply', 'demand'].includes(column.heading.label ?? '') ||
        (column.role === 'goods' && has('count'))),
  );
  const isFleet = has('vehicles')
    ? has(
        'capacity',
        'driver',
        'shiftStart',
        'shiftEnd',
        'hours',
        'depot',
        'available',
        'status',
        'cancelled',
      )
    : isUnnamedFleet(table, roles) && hasDepotsElsewhere();
  if (!table.kind && (!isFleet || isOfOthers)) return false;
  table.kind = 'vehicles';
  for (const column of table.columns) {
    column.role = roles.get(column);
    if (column.by !== 'user') column.by = column.role && 'sorting';
  }
  return true;
}
