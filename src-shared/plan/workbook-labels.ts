/** The names that the exporter writes into a workbook, and by which the importer recognises such a workbook. */

export const PLAN_SHEETS = ['Summary', 'Shipments', 'Plan table', 'Trips'] as const;

export const SUMMARY_MARK = 'Soonest plan';

export const SETTING_LABELS = {
  title: 'Title',
  quantityUnit: 'Quantity unit',
  productName: 'Name of the goods',
  distanceUnit: 'Distances in',
  measure: 'Table holds',
  timeFormat: 'Times written as',
  start: 'Start',
  prefer: 'Prefer',
  shortage: 'Shortage',
  within: 'Within',
  revise: 'Close to the current plan',
  productSize: 'Size of a unit',
  truckSize: 'Truck size',
  loading: 'Loading',
  unloading: 'Unloading',
  tours: 'Tours',
  aim: 'Aim',
} as const;

/** The exported tables' headings besides those in FIELD_TABLE. The importer reads them back, so no language changes them. */
export const TABLE_LABELS = {
  problem: 'Problem',
  /** The layer of costs, beside a table that itself holds costs. */
  secondCost: 'Second cost',
  byClock: 'time of day',
  suppliers: 'Supplier',
  consumers: 'Consumer',
  vehicles: 'Vehicles',
  vehicle: 'Vehicle',
  from: 'From',
  to: 'To',
  product: 'Goods',
  stock: 'Stock',
  orders: 'Orders',
  limits: 'Limits',
  off: 'Switched off',
  yes: 'yes',
  load: 'Load',
  total: 'Total',
} as const;

/** The labels for the source of times: four rows of the summary, four sheets, and those sheets' headings. */
export const SOURCE_LABELS = {
  source: 'Times from',
  speed: 'Speed (km/h)',
  detour: 'Detour',
  credit: 'Attribution',
  suppliers: 'Supplier coordinates',
  consumers: 'Consumer coordinates',
  legs: 'Legs',
  hubs: 'Hubs',
  distances: 'Distance (km)',
  latitude: 'Latitude',
  longitude: 'Longitude',
  mode: 'Mode',
  km: 'km',
  hub: 'Hub',
  handling: 'Handling',
} as const;
