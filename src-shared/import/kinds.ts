/** The fields that each kind of list can have. The fields that hold values come from the table of fields. */
import { DETAILS, fieldsOfSide, LAYERS, VEHICLE_FIELDS, type Side } from '../problem/fields';
import type { Role, TableKind } from './overrides';

export const STATUS_ROLES = ['status', 'available', 'cancelled'] as const;

const OF_ANY_PLACE = ['id', 'latitude', 'longitude', ...DETAILS, ...STATUS_ROLES] as const;
const OF_SUPPLIERS = ['suppliers', ...fieldsOfSide('suppliers'), 'goods', ...OF_ANY_PLACE] as const;
const OF_CONSUMERS = ['consumers', ...fieldsOfSide('consumers'), 'hours', 'goods', ...OF_ANY_PLACE] as const;

interface KindSpec {
  readonly roles: readonly Role[];
  readonly needed: readonly Role[];
  /** The side whose places the rows name. A list of `places` is one of consumers, with some depots among them. */
  readonly side?: Side;
}

export const KIND_TABLE: Readonly<Record<TableKind, KindSpec>> = {
  suppliers: { side: 'suppliers', roles: OF_SUPPLIERS, needed: ['suppliers'] },
  stock: { side: 'suppliers', roles: OF_SUPPLIERS, needed: ['suppliers', 'supply'] },
  consumers: { side: 'consumers', roles: OF_CONSUMERS, needed: ['consumers', 'demand'] },
  orders: { side: 'consumers', roles: OF_CONSUMERS, needed: ['consumers', 'demand'] },
  places: { side: 'consumers', roles: [...OF_CONSUMERS, 'supply'], needed: ['consumers', 'demand'] },
  vehicles: {
    roles: ['vehicles', ...VEHICLE_FIELDS, 'count', 'hours', ...STATUS_ROLES],
    needed: ['vehicles'],
  },
  routes: {
    roles: ['suppliers', 'consumers', ...LAYERS, 'supply', 'demand', 'goods', ...STATUS_ROLES],
    needed: ['suppliers', 'consumers'],
  },
  legs: {
    roles: [
      'suppliers',
      'consumers',
      'time',
      'distance',
      'cost',
      'mode',
      'supply',
      'demand',
      ...STATUS_ROLES,
    ],
    needed: ['suppliers', 'consumers'],
  },
  hubs: { roles: ['hub', 'handling', ...STATUS_ROLES], needed: ['hub'] },
  goods: { roles: ['goods', 'unit', 'size'], needed: ['goods'] },
  table: { roles: [], needed: [] },
  skip: { roles: [], needed: [] },
};
