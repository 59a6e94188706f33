/** The table of commands, from which the menus, the toolbar, the shortcuts and the help are all built. */
import { say } from './messages/say';

/** What must hold for a command to be enabled. */
export type Need =
  | 'nothing'
  | 'document'
  | 'plan'
  | 'undo'
  | 'redo'
  | 'suppliers'
  | 'consumers'
  | 'movableRows'
  | 'movableColumns'
  | 'route'
  | 'current'
  | 'updated'
  | 'products'
  | 'list'
  | 'grid'
  | 'legs'
  | 'chosenLegs'
  | 'vehicles'
  | 'chosenVehicles'
  | 'switchableVehicles'
  | 'map'
  | 'fleet'
  | 'schedule'
  | 'ownSchedule'
  | 'stop'
  | 'pins'
  | 'theirTours'
  | 'proof';

export interface Command {
  readonly label: string;
  /** The shortcuts, in Electron's notation. Only the first is shown. */
  readonly keys?: readonly string[];
  /** A key that works only in the Schedule tab and on the map, where nothing is typed. */
  readonly paneKey?: string;
  readonly needs: Need;
  /** The command is a switch, and is shown with a tick while on. */
  readonly toggles?: boolean;
}

const TABLE = {
  new: { keys: ['CmdOrCtrl+N'], needs: 'nothing' },
  open: { keys: ['CmdOrCtrl+O'], needs: 'nothing' },
  import: { keys: ['CmdOrCtrl+I'], needs: 'document' },
  update: { keys: ['CmdOrCtrl+U'], needs: 'document' },
  updateAgain: { keys: ['F5'], needs: 'updated' },
  save: { keys: ['CmdOrCtrl+S'], needs: 'document' },
  saveAs: { keys: ['CmdOrCtrl+Shift+S'], needs: 'document' },
  export: { keys: ['CmdOrCtrl+E'], needs: 'nothing' },
  print: { keys: ['CmdOrCtrl+P'], needs: 'plan' },
  close: { keys: ['CmdOrCtrl+W'], needs: 'document' },

  undo: { keys: ['CmdOrCtrl+Z'], needs: 'undo' },
  redo: { keys: ['CmdOrCtrl+Shift+Z', 'Ctrl+Y'], needs: 'redo' },
  fillDown: { keys: ['CmdOrCtrl+D'], needs: 'grid' },
  fillRight: { keys: ['CmdOrCtrl+R'], needs: 'grid' },
  selectAll: { keys: ['CmdOrCtrl+A'], needs: 'grid' },
  find: { keys: ['CmdOrCtrl+F'], needs: 'grid' },

  addSupplier: { keys: ['CmdOrCtrl+L'], needs: 'document' },
  addConsumer: { keys: ['CmdOrCtrl+K'], needs: 'document' },
  insertSupplier: { keys: ['CmdOrCtrl+Shift+L'], needs: 'suppliers' },
  insertConsumer: { keys: ['CmdOrCtrl+Shift+K'], needs: 'consumers' },
  renameSupplier: { needs: 'suppliers' },
  renameConsumer: { needs: 'consumers' },
  moveUp: { keys: ['Alt+Up'], needs: 'movableRows' },
  moveDown: { keys: ['Alt+Down'], needs: 'movableRows' },
  moveLeft: { keys: ['Alt+Left'], needs: 'movableColumns' },
  moveRight: { keys: ['Alt+Right'], needs: 'movableColumns' },
  switchSupplier: { needs: 'suppliers', toggles: true },
  switchConsumer: { needs: 'consumers', toggles: true },
  deleteSupplier: { needs: 'suppliers' },
  deleteConsumer: { needs: 'consumers' },
  addLeg: { keys: ['CmdOrCtrl+Shift+A'], needs: 'legs' },
  deleteLeg: { needs: 'chosenLegs' },
  travelTimes: { needs: 'document' },
  chooseMap: { needs: 'nothing' },
  editProducts: { needs: 'document' },
  editTrucks: { needs: 'document' },
  listVehicles: { needs: 'document' },
  addVehicle: { keys: ['CmdOrCtrl+Shift+H'], needs: 'vehicles' },
  switchVehicle: { needs: 'switchableVehicles', toggles: true },
  deleteVehicle: { needs: 'chosenVehicles' },
  widen: { keys: ['Alt+Shift+Right'], needs: 'grid' },
  narrow: { keys: ['Alt+Shift+Left'], needs: 'grid' },
  showWindows: { needs: 'document', toggles: true },
  showPriorities: { needs: 'document', toggles: true },
  showHours: { needs: 'document', toggles: true },
  showFleet: { needs: 'document', toggles: true },
  showAddresses: { needs: 'document', toggles: true },
  showCoordinates: { needs: 'document', toggles: true },
  showDistances: { needs: 'document', toggles: true },
  showCosts: { needs: 'document', toggles: true },
  showLimits: { needs: 'document', toggles: true },

  lock: { needs: 'route', toggles: true },
  copyPlan: { keys: ['CmdOrCtrl+Shift+C'], needs: 'plan' },
  arrivals: { keys: ['CmdOrCtrl+1'], needs: 'document', toggles: true },
  tradeoff: { keys: ['CmdOrCtrl+2'], needs: 'document', toggles: true },
  steps: { keys: ['CmdOrCtrl+3'], needs: 'plan' },
  options: { keys: ['CmdOrCtrl+,'], needs: 'document' },
  keepCurrent: { keys: ['CmdOrCtrl+B'], needs: 'plan' },
  loadCurrent: { needs: 'document' },
  typeCurrent: { needs: 'document' },
  forgetCurrent: { needs: 'current' },

  stopEarlier: { paneKey: 'Alt+Left', needs: 'stop' },
  stopLater: { paneKey: 'Alt+Right', needs: 'stop' },
  stopUp: { paneKey: 'Alt+Up', needs: 'stop' },
  stopDown: { paneKey: 'Alt+Down', needs: 'stop' },
  tripEarlier: { paneKey: 'Alt+Shift+Left', needs: 'stop' },
  tripLater: { paneKey: 'Alt+Shift+Right', needs: 'stop' },
  tripUp: { paneKey: 'Alt+Shift+Up', needs: 'stop' },
  tripDown: { paneKey: 'Alt+Shift+Down', needs: 'stop' },
  moveTo: { paneKey: 'M', needs: 'stop' },
  pinStop: { paneKey: 'Space', needs: 'stop', toggles: true },
  pinTrip: { paneKey: 'Shift+Space', needs: 'stop', toggles: true },
  pinAll: { needs: 'schedule' },
  unpinAll: { needs: 'pins' },
  improveRest: { paneKey: 'I', needs: 'schedule' },
  startAfresh: { needs: 'ownSchedule' },
  setNow: { paneKey: 'T', needs: 'schedule' },
  breakDown: { paneKey: 'B', needs: 'stop' },
  printRevised: { needs: 'plan' },
  loadTours: { needs: 'schedule' },
  forgetTours: { needs: 'theirTours' },

  showTable: { keys: ['CmdOrCtrl+T'], needs: 'document', toggles: true },
  // The tabs skip the digits 4 to 6, because on a French keyboard the 6 key is also the minus that zooms out.
  showSuppliers: { keys: ['CmdOrCtrl+7'], needs: 'document', toggles: true },
  showConsumers: { keys: ['CmdOrCtrl+8'], needs: 'document', toggles: true },
  showShipments: { keys: ['CmdOrCtrl+9'], needs: 'document', toggles: true },
  showLegs: { needs: 'legs', toggles: true },
  showVehicles: { needs: 'vehicles', toggles: true },
  showMap: { keys: ['CmdOrCtrl+Shift+M'], needs: 'map', toggles: true },
  showTrucks: { keys: ['CmdOrCtrl+Shift+U'], needs: 'fleet', toggles: true },
  flip: { keys: ['CmdOrCtrl+Shift+T'], needs: 'document', toggles: true },
  nextProduct: { keys: ['CmdOrCtrl+G'], needs: 'products' },
  previousProduct: { keys: ['CmdOrCtrl+Shift+G'], needs: 'products' },
  proofOnly: { needs: 'proof', toggles: true },
  sortRising: { keys: ['CmdOrCtrl+J'], needs: 'list', toggles: true },
  sortFalling: { keys: ['CmdOrCtrl+Shift+J'], needs: 'list', toggles: true },
  groupBySupplier: { needs: 'document', toggles: true },
  groupByConsumer: { needs: 'document', toggles: true },

  nextPane: { keys: ['F6'], needs: 'document' },
  zoomIn: { keys: ['CmdOrCtrl+=', 'CmdOrCtrl+Plus'], needs: 'nothing' },
  zoomOut: { keys: ['CmdOrCtrl+-'], needs: 'nothing' },
  zoomReset: { keys: ['CmdOrCtrl+0'], needs: 'nothing' },
  systemTheme: { needs: 'nothing', toggles: true },
  lightTheme: { needs: 'nothing', toggles: true },
  darkTheme: { needs: 'nothing', toggles: true },
  systemMark: { needs: 'nothing', toggles: true },
  pointMark: { needs: 'nothing', toggles: true },
  commaMark: { needs: 'nothing', toggles: true },
  help: { keys: ['F1'], needs: 'nothing' },
} satisfies Record<string, Omit<Command, 'label'>>;

export type CommandId = keyof typeof TABLE;

export const COMMAND_IDS = Object.keys(TABLE) as CommandId[];

const labelled = (id: CommandId): Command => ({
  ...TABLE[id],
  get label(): string {
    return say(`command.${id}`);
  },
});

export const COMMANDS = Object.fromEntries(COMMAND_IDS.map((id) => [id, labelled(id)])) as Record<
  CommandId,
  Command
>;
