/** Every command, once. The menus, the toolbar, the context menu, the shortcuts and the help are drawn from this. */

/** What must hold for a command to be enabled. */
export type Need =
  'nothing' | 'document' | 'plan' | 'undo' | 'redo' | 'suppliers' | 'consumers' | 'route' | 'current';

export interface Command {
  readonly label: string;
  /** In Electron's notation. The first is the one shown. */
  readonly keys?: readonly string[];
  readonly needs: Need;
  /** It is shown with a tick when it is on. */
  readonly toggles?: boolean;
}

const TABLE = {
  new: { label: 'New table', keys: ['CmdOrCtrl+N'], needs: 'nothing' },
  open: { label: 'Open…', keys: ['CmdOrCtrl+O'], needs: 'nothing' },
  import: { label: 'Import into this table…', keys: ['CmdOrCtrl+I'], needs: 'document' },
  save: { label: 'Save', keys: ['CmdOrCtrl+S'], needs: 'document' },
  saveAs: { label: 'Save as…', keys: ['CmdOrCtrl+Shift+S'], needs: 'document' },
  export: { label: 'Export…', keys: ['CmdOrCtrl+E'], needs: 'nothing' },
  print: { label: 'Print…', keys: ['CmdOrCtrl+P'], needs: 'plan' },
  close: { label: 'Close table', keys: ['CmdOrCtrl+W'], needs: 'document' },

  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'], needs: 'undo' },
  redo: { label: 'Redo', keys: ['CmdOrCtrl+Shift+Z', 'Ctrl+Y'], needs: 'redo' },
  fillDown: { label: 'Fill down', keys: ['CmdOrCtrl+D'], needs: 'document' },
  fillRight: { label: 'Fill right', keys: ['CmdOrCtrl+R'], needs: 'document' },
  selectAll: { label: 'Select all', keys: ['CmdOrCtrl+A'], needs: 'document' },
  find: { label: 'Find a place…', keys: ['CmdOrCtrl+F'], needs: 'document' },

  addSupplier: { label: 'Add supplier', keys: ['CmdOrCtrl+L'], needs: 'document' },
  addConsumer: { label: 'Add consumer', keys: ['CmdOrCtrl+K'], needs: 'document' },
  insertSupplier: { label: 'Insert supplier above', keys: ['CmdOrCtrl+Shift+L'], needs: 'suppliers' },
  insertConsumer: { label: 'Insert consumer before', keys: ['CmdOrCtrl+Shift+K'], needs: 'consumers' },
  renameSupplier: { label: 'Rename supplier', needs: 'suppliers' },
  renameConsumer: { label: 'Rename consumer', needs: 'consumers' },
  moveUp: { label: 'Move supplier up', keys: ['Alt+Up'], needs: 'suppliers' },
  moveDown: { label: 'Move supplier down', keys: ['Alt+Down'], needs: 'suppliers' },
  moveLeft: { label: 'Move consumer left', keys: ['Alt+Left'], needs: 'consumers' },
  moveRight: { label: 'Move consumer right', keys: ['Alt+Right'], needs: 'consumers' },
  switchSupplier: { label: 'Switch supplier off', needs: 'suppliers', toggles: true },
  switchConsumer: { label: 'Switch consumer off', needs: 'consumers', toggles: true },
  deleteSupplier: { label: 'Delete supplier', needs: 'suppliers' },
  deleteConsumer: { label: 'Delete consumer', needs: 'consumers' },
  widen: { label: 'Widen column', keys: ['Alt+Shift+Right'], needs: 'document' },
  narrow: { label: 'Narrow column', keys: ['Alt+Shift+Left'], needs: 'document' },
  showWindows: { label: 'Ready and due times', needs: 'document', toggles: true },
  showCosts: { label: 'Costs', needs: 'document', toggles: true },
  showLimits: { label: 'Max and min loads', needs: 'document', toggles: true },

  lock: { label: 'Lock this shipment', needs: 'route', toggles: true },
  copyPlan: { label: 'Copy the plan', keys: ['CmdOrCtrl+Shift+C'], needs: 'plan' },
  arrivals: { label: 'Arrivals', keys: ['CmdOrCtrl+1'], needs: 'document', toggles: true },
  tradeoff: { label: 'Time against cost', keys: ['CmdOrCtrl+2'], needs: 'document', toggles: true },
  steps: { label: 'Show the steps', keys: ['CmdOrCtrl+3'], needs: 'plan' },
  options: { label: 'Plan options…', keys: ['CmdOrCtrl+,'], needs: 'document' },
  keepCurrent: { label: 'Keep this as the current plan', keys: ['CmdOrCtrl+B'], needs: 'plan' },
  loadCurrent: { label: 'Load a current plan…', needs: 'document' },
  typeCurrent: { label: 'Type a current plan', needs: 'document' },
  forgetCurrent: { label: 'Forget the current plan', needs: 'current' },

  nextPane: { label: 'Go to the next pane', keys: ['F6'], needs: 'document' },
  zoomIn: { label: 'Zoom in', keys: ['CmdOrCtrl+=', 'CmdOrCtrl+Plus'], needs: 'nothing' },
  zoomOut: { label: 'Zoom out', keys: ['CmdOrCtrl+-'], needs: 'nothing' },
  zoomReset: { label: 'Actual size', keys: ['CmdOrCtrl+0'], needs: 'nothing' },
  systemTheme: { label: 'Follow the system', needs: 'nothing', toggles: true },
  lightTheme: { label: 'Light', needs: 'nothing', toggles: true },
  darkTheme: { label: 'Dark', needs: 'nothing', toggles: true },
  systemMark: { label: "The system's decimal mark", needs: 'nothing', toggles: true },
  pointMark: { label: 'Decimal point (2.5)', needs: 'nothing', toggles: true },
  commaMark: { label: 'Decimal comma (2,5)', needs: 'nothing', toggles: true },
  help: { label: 'Help and shortcuts', keys: ['F1'], needs: 'nothing' },
} satisfies Record<string, Command>;

export type CommandId = keyof typeof TABLE;

export const COMMANDS: Record<CommandId, Command> = TABLE;
export const COMMAND_IDS = Object.keys(TABLE) as CommandId[];

/** Besides commands: a rule, and the items that the system provides. */
export const NATIVE_ITEMS = ['-', 'cut', 'copy', 'paste', 'recent', 'fullScreen', 'quit'] as const;

export type MenuEntry = CommandId | (typeof NATIVE_ITEMS)[number];

export const PLACE_MENUS = {
  suppliers: ['insertSupplier', 'renameSupplier', 'moveUp', 'moveDown', 'switchSupplier', 'deleteSupplier'],
  consumers: [
    'insertConsumer',
    'renameConsumer',
    'moveLeft',
    'moveRight',
    'switchConsumer',
    'deleteConsumer',
  ],
} as const satisfies Record<string, readonly MenuEntry[]>;

export const DETAIL_MENU: readonly MenuEntry[] = ['showWindows', 'showCosts', 'showLimits'];
export const CURRENT_PLAN_MENU: readonly MenuEntry[] = [
  'keepCurrent',
  'loadCurrent',
  'typeCurrent',
  'forgetCurrent',
];

export const MENU_BAR: Record<string, readonly MenuEntry[]> = {
  '&File': [
    'new',
    'open',
    'recent',
    '-',
    'save',
    'saveAs',
    '-',
    'import',
    'export',
    'print',
    '-',
    'close',
    'quit',
  ],
  '&Edit': [
    'undo',
    'redo',
    '-',
    'cut',
    'copy',
    'paste',
    'selectAll',
    '-',
    'fillDown',
    'fillRight',
    '-',
    'find',
  ],
  '&Table': [
    'addSupplier',
    ...PLACE_MENUS.suppliers,
    '-',
    'addConsumer',
    ...PLACE_MENUS.consumers,
    '-',
    ...DETAIL_MENU,
  ],
  '&Plan': [
    'arrivals',
    'tradeoff',
    'steps',
    '-',
    'lock',
    'copyPlan',
    '-',
    ...CURRENT_PLAN_MENU,
    '-',
    'options',
  ],
  '&View': [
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
    'systemMark',
    'pointMark',
    'commaMark',
  ],
  '&Help': ['help'],
};
