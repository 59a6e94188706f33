/** Which commands each menu holds. */
import type { CommandId } from './commands';
import { say } from './messages/say';
import type { Tab } from './problem/saved-view';

/** The menu entries that are not commands: a separator, and the items that the system provides. */
export const NATIVE_ITEMS = [
  '-',
  'cut',
  'copy',
  'paste',
  'recent',
  'language',
  'fullScreen',
  'quit',
] as const;

export type MenuEntry = CommandId | (typeof NATIVE_ITEMS)[number];

export const TAB_COMMANDS = {
  table: 'showTable',
  suppliers: 'showSuppliers',
  consumers: 'showConsumers',
  shipments: 'showShipments',
  legs: 'showLegs',
  vehicles: 'showVehicles',
  map: 'showMap',
  trucks: 'showTrucks',
} as const satisfies Record<Tab, CommandId>;

export const PLACE_MENUS = {
  suppliers: ['insertSupplier', 'renameSupplier', 'switchSupplier', 'deleteSupplier'],
  consumers: ['insertConsumer', 'renameConsumer', 'switchConsumer', 'deleteConsumer'],
} as const;

export const MOVE_MENUS = { rows: ['moveUp', 'moveDown'], columns: ['moveLeft', 'moveRight'] } as const;
export const LEG_MENU: readonly MenuEntry[] = ['addLeg', 'deleteLeg'];
export const VEHICLE_MENU: readonly MenuEntry[] = ['addVehicle', 'switchVehicle', 'deleteVehicle'];
export const SORT_MENU: readonly MenuEntry[] = ['sortRising', 'sortFalling'];
export const COLUMN_MENU: readonly MenuEntry[] = [
  'showWindows',
  'showHours',
  'showPriorities',
  'showFleet',
  'showCoordinates',
  'showAddresses',
];
export const DETAIL_MENU: readonly MenuEntry[] = ['showWindows', 'showDistances', 'showCosts', 'showLimits'];
export const CURRENT_PLAN_MENU: readonly MenuEntry[] = [
  'keepCurrent',
  'loadCurrent',
  'typeCurrent',
  'forgetCurrent',
];

/** The schedule's commands are in its own tab, so that the menu bar has nothing new for a plan without a fleet. */
export const STOP_MENU: readonly MenuEntry[] = [
  'moveTo',
  '-',
  'stopEarlier',
  'stopLater',
  'stopUp',
  'stopDown',
  '-',
  'tripEarlier',
  'tripLater',
  'tripUp',
  'tripDown',
  '-',
  'pinStop',
  'pinTrip',
  '-',
  'breakDown',
  'switchVehicle',
];
export const DAY_MENU: readonly MenuEntry[] = [
  'improveRest',
  'startAfresh',
  '-',
  'pinAll',
  'unpinAll',
  '-',
  'loadTours',
  'forgetTours',
];

const MENUS = {
  file: [
    'new',
    'open',
    'recent',
    '-',
    'save',
    'saveAs',
    '-',
    'update',
    'updateAgain',
    'import',
    'export',
    'print',
    '-',
    'close',
    'quit',
  ],
  edit: ['undo', 'redo', '-', 'cut', 'copy', 'paste', 'selectAll', '-', 'fillDown', 'fillRight', '-', 'find'],
  table: [
    'addSupplier',
    ...PLACE_MENUS.suppliers,
    '-',
    'addConsumer',
    ...PLACE_MENUS.consumers,
    '-',
    ...LEG_MENU,
    '-',
    'travelTimes',
    'chooseMap',
    'editProducts',
    'editTrucks',
    'listVehicles',
    '-',
    ...MOVE_MENUS.rows,
    ...MOVE_MENUS.columns,
    '-',
    ...DETAIL_MENU,
    'showPriorities',
    'showFleet',
    'showCoordinates',
    'showAddresses',
  ],
  plan: ['arrivals', 'tradeoff', 'steps', '-', 'lock', 'copyPlan', '-', ...CURRENT_PLAN_MENU, '-', 'options'],
  view: [
    ...Object.values(TAB_COMMANDS),
    '-',
    'nextProduct',
    'previousProduct',
    'flip',
    'proofOnly',
    ...SORT_MENU,
    'groupBySupplier',
    'groupByConsumer',
    '-',
    'zoomIn',
    'zoomOut',
    'zoomReset',
    'fullScreen',
    '-',
    'widen',
    'narrow',
    'nextPane',
    '-',
    'systemTheme',
    'lightTheme',
    'darkTheme',
    '-',
    'language',
    'systemMark',
    'pointMark',
    'commaMark',
  ],
  help: ['help'],
} satisfies Record<string, readonly MenuEntry[]>;

/** The menus, by their titles. */
export const menuBar = (): Record<string, readonly MenuEntry[]> =>
  Object.fromEntries(
    (Object.keys(MENUS) as (keyof typeof MENUS)[]).map((menu) => [say(`menu.${menu}`), MENUS[menu]]),
  );
