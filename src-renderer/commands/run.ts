/** What each command of the shared table does in the window, and when the command is enabled or checked. */
import type { Theme } from '@shared/bridge/requests';
import { COMMAND_IDS, COMMANDS, type CommandId, type Need } from '@shared/commands';
import type { MenuEntry } from '@shared/menus';
import type { Edit } from '@shared/problem/edits';
import { hasSeveralProducts } from '@shared/problem/products';
import { isPicture } from '@shared/problem/saved-view';
import type { MarkChoice } from '@shared/values/locale';
import { say } from '@shared/messages/say';
import { widenSelected } from '../grid/column-widths';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { fill } from '../grid/range-edits';
import { isRecordTab } from '../grid/records';
import { selection } from '../sheets/selection.svelte';
import { app } from '../state/app.svelte';
import { desktop, planner } from '../state/bridge';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { openMap } from '../state/roads.svelte';
import { view, type Insight } from '../state/view.svelte';
import { chosenStop } from './by-hand';
import { isOff, switchChosenVehicle } from './during-day';
import { asSources, closeDocument, updateFromFiles, newDocument, open, save } from './files';
import { handOut } from './hand-out';
import { chooseMap } from './maps';
import {
  addPlace,
  canMove,
  deletePlaces,
  insertPlaces,
  isSwitchedOff,
  movePlaces,
  renamePlace,
  switchPlaces,
} from './place-edits';
import { canLock, forgetCurrent, isLocked, keepAsCurrent, toggleLock, typeCurrent } from './plan-actions';
import {
  addRecord,
  chosenRecords,
  deleteRecords,
  isVehicleOff,
  showChangedRecord,
  switchVehicles,
} from './record-edits';
import { SCHEDULE_ACTIONS, SCHEDULE_CHECKS, SCHEDULE_NEEDS } from './schedule-commands';
import { listVehicles } from './vehicle-list';
import {
  find,
  flip,
  isSorted,
  showsAddresses,
  showsCoordinates,
  toggleCoordinates,
  showTab,
  toggleAddresses,
  toggleFields,
  toggleGrouping,
  toggleHours,
  toggleProofOnly,
  toggleSorting,
  cycleProduct,
} from './view-actions';

const WIDTH_STEP = 16;

/** Does an undo or a redo and shows what changed, as the cell may be out of sight. */
function showChange(undoOrRedo: () => readonly Edit[]): void {
  const before = doc.problem;
  const edits = undoOrRedo();
  const [edit] = edits;
  if (isRecordTab(view.tab)) showChangedRecord(view.tab, before);
  else if (edits.length === 1 && edit.kind === 'vehicles' && !isPicture(view.tab))
    showChangedRecord('vehicles', before);
  // Places that come back belong where the sorting and the filter put them.
  if (view.list && edits.some(({ kind }) => kind === 'arrange')) view.arrange();
  const touched = edits.flatMap((each) => (each.kind === 'cells' ? (each.product ?? []) : []));
  if (!view.list && view.product !== null && touched.length > 0 && !touched.includes(view.product))
    view.product = touched[0];
  if (edits.length !== 1 || isPicture(view.tab)) return;
  if (edit.kind === 'place' && selection.places[edit.side] === edit.index && view.tab === edit.side)
    cursor.stepTo(cursor.active);
  else if (edit.kind === 'place') selection.showCell({ field: edit.side, index: edit.index });
  if (edit.kind === 'cells')
    selection.showCell({ field: edit.field, index: edit.indices[0], product: edit.product });
}

function nextPane(): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')];
  const isBefore = (pane: HTMLElement): boolean =>
    pane === document.activeElement ||
    Boolean(
      pane.compareDocumentPosition(document.activeElement ?? document.body) &
      Node.DOCUMENT_POSITION_FOLLOWING,
    );
  panes[panes.filter(isBefore).length % panes.length].focus();
}

const toggleInsight = (insight: Insight): void => view.showInsight(view.insight === insight ? null : insight);

function setTheme(theme: Theme): Promise<void> {
  app.theme = theme;
  return desktop.setTheme(theme);
}

function setMarkChoice(choice: MarkChoice): Promise<void> {
  app.markChoice = choice;
  planning.reword();
  return desktop.setMarkChoice(choice);
}

const ACTIONS: Record<CommandId, () => unknown> = {
  ...SCHEDULE_ACTIONS,
  new: newDocument,
  open: async () => open(asSources(await desktop.chooseFiles('open'))),
  import: async () => open(asSources(await desktop.chooseFiles('import')), true),
  update: async () => updateFromFiles(await desktop.chooseFiles('update'), 'update'),
  updateAgain: () => updateFromFiles(app.lastUpdate, 'update'),
  save: () => save(),
  saveAs: () => save(true),
  export: () => (app.dialog = 'export'),
  print: () => (app.dialog = 'print'),
  close: closeDocument,
  undo: () => showChange(doc.undo),
  redo: () => showChange(doc.redo),
  fillDown: () => fill('down'),
  fillRight: () => fill('right'),
  selectAll: () => cursor.selectAll(),
  find,
  addSupplier: () => addPlace('suppliers'),
  addConsumer: () => addPlace('consumers'),
  insertSupplier: () => insertPlaces('suppliers'),
  insertConsumer: () => insertPlaces('consumers'),
  renameSupplier: () => renamePlace('suppliers'),
  renameConsumer: () => renamePlace('consumers'),
  moveUp: () => movePlaces('rows', -1),
  moveDown: () => movePlaces('rows', 1),
  moveLeft: () => movePlaces('columns', -1),
  moveRight: () => movePlaces('columns', 1),
  switchSupplier: () => switchPlaces('suppliers'),
  switchConsumer: () => switchPlaces('consumers'),
  deleteSupplier: () => deletePlaces('suppliers'),
  deleteConsumer: () => deletePlaces('consumers'),
  addLeg: () => addRecord('legs'),
  deleteLeg: () => deleteRecords('legs'),
  listVehicles,
  addVehicle: () => addRecord('vehicles'),
  switchVehicle: () => (chosenStop() ? switchChosenVehicle() : switchVehicles()),
  deleteVehicle: () => deleteRecords('vehicles'),
  travelTimes: () => (app.dialog = 'times'),
  chooseMap,
  editProducts: () => (app.dialog = 'products'),
  editTrucks: () => (app.dialog = 'trucks'),
  showTrucks: () => showTab('trucks'),
  showFleet: () => toggleFields('trucks', 'truckSize'),
  widen: () => widenSelected(WIDTH_STEP),
  narrow: () => widenSelected(-WIDTH_STEP),
  showWindows: () => toggleFields('ready', 'due'),
  showHours: toggleHours,
  showCoordinates: toggleCoordinates,
  showDistances: () => toggleFields('distance'),
  showCosts: () => toggleFields('cost'),
  showLimits: () => toggleFields('max', 'min'),
  lock: toggleLock,
  copyPlan: () =>
    handOut(() => planner.copyPlan(app.decimalMark).then(() => app.say(say('document.planCopied')))),
  arrivals: () => toggleInsight('arrivals'),
  tradeoff: () => toggleInsight('tradeoff'),
  steps: () => (app.dialog = 'steps'),
  options: () => (app.dialog = 'options'),
  keepCurrent: keepAsCurrent,
  loadCurrent: async () => updateFromFiles(await desktop.chooseFiles('current'), 'current'),
  typeCurrent,
  forgetCurrent,
  showTable: () => showTab('table'),
  showSuppliers: () => showTab('suppliers'),
  showConsumers: () => showTab('consumers'),
  showShipments: () => showTab('shipments'),
  showLegs: () => showTab('legs'),
  showVehicles: () => showTab('vehicles'),
  showMap: () => showTab('map'),
  showPriorities: () => toggleFields('priority'),
  showAddresses: toggleAddresses,
  nextProduct: () => cycleProduct(1),
  previousProduct: () => cycleProduct(-1),
  flip,
  proofOnly: toggleProofOnly,
  sortRising: () => toggleSorting(false),
  sortFalling: () => toggleSorting(true),
  groupBySupplier: () => toggleGrouping('suppliers'),
  groupByConsumer: () => toggleGrouping('consumers'),
  nextPane,
  zoomIn: () => desktop.zoom(1),
  zoomOut: () => desktop.zoom(-1),
  zoomReset: () => desktop.zoom(0),
  systemTheme: () => setTheme('system'),
  lightTheme: () => setTheme('light'),
  darkTheme: () => setTheme('dark'),
  systemMark: () => setMarkChoice('system'),
  pointMark: () => setMarkChoice('.'),
  commaMark: () => setMarkChoice(','),
  help: () => (app.dialog = 'help'),
};

const CHECKS: Partial<Record<CommandId, () => boolean>> = {
  ...SCHEDULE_CHECKS,
  switchSupplier: () => isSwitchedOff('suppliers'),
  switchConsumer: () => isSwitchedOff('consumers'),
  switchVehicle: () => isOff(chosenStop()?.vehicle ?? {}) || isVehicleOff(),
  showWindows: () => view.shows('ready') && view.shows('due'),
  showHours: () => view.shows('opens') && view.shows('unloading'),
  showCoordinates: showsCoordinates,
  showDistances: () => view.shows('distance'),
  showCosts: () => view.shows('cost'),
  showLimits: () => view.shows('max') && view.shows('min'),
  lock: isLocked,
  showTable: () => view.tab === 'table',
  showSuppliers: () => view.tab === 'suppliers',
  showConsumers: () => view.tab === 'consumers',
  showShipments: () => view.tab === 'shipments',
  showLegs: () => view.tab === 'legs',
  showVehicles: () => view.tab === 'vehicles',
  showMap: () => view.tab === 'map',
  showTrucks: () => view.tab === 'trucks',
  showFleet: () => view.shows('trucks') && view.shows('truckSize'),
  showPriorities: () => view.shows('priority'),
  showAddresses: showsAddresses,
  flip: () => view.arrangement.flipped,
  proofOnly: () => view.arrangement.only !== null,
  sortRising: () => isSorted(false),
  sortFalling: () => isSorted(true),
  groupBySupplier: () => view.arrangement.grouping === 'suppliers',
  groupByConsumer: () => view.arrangement.grouping === 'consumers',
  arrivals: () => view.insight === 'arrivals',
  tradeoff: () => view.insight === 'tradeoff',
  systemTheme: () => app.theme === 'system',
  lightTheme: () => app.theme === 'light',
  darkTheme: () => app.theme === 'dark',
  systemMark: () => app.markChoice === 'system',
  pointMark: () => app.markChoice === '.',
  commaMark: () => app.markChoice === ',',
};

const NEEDS: Record<Need, () => boolean> = {
  ...SCHEDULE_NEEDS,
  nothing: () => true,
  document: () => true,
  // The buttons would blink at each keystroke if they waited for the new plan, so `run` does the waiting.
  plan: () =>
    (planning.answer?.result.shipments.length ?? 0) > 0 &&
    planning.stage === null &&
    !openMap.isLacking &&
    !planning.halted.includes('solve'),
  undo: () => doc.canUndo || editor.mode !== null,
  redo: () => doc.canRedo,
  suppliers: () => selection.chosen.suppliers.length > 0,
  consumers: () => selection.chosen.consumers.length > 0,
  movableRows: () => canMove('rows'),
  movableColumns: () => canMove('columns'),
  route: canLock,
  updated: () => app.lastUpdate.length > 0,
  products: () => hasSeveralProducts(doc.problem),
  grid: () => !isPicture(view.tab),
  fleet: () => view.tabs.includes('trucks'),
  legs: () => view.tabs.includes('legs'),
  chosenLegs: () => chosenRecords('legs').size > 0,
  vehicles: () => view.tabs.includes('vehicles'),
  chosenVehicles: () => chosenRecords('vehicles').size > 0,
  switchableVehicles: () => chosenRecords('vehicles').size > 0 || chosenStop() !== undefined,
  map: () => view.tabs.includes('map'),
  list: () => view.list !== null,
  proof: () => view.arrangement.only !== null || view.proofLines !== null,
  current: () => view.shows('current'),
};

/** Whether the document's state allows a command, regardless of any open dialog. */
export const isPossible = (id: CommandId): boolean =>
  (doc.isOpen || COMMANDS[id].needs === 'nothing') && NEEDS[COMMANDS[id].needs]();

const isEnabled = (id: CommandId): boolean => (app.isFree ? isPossible(id) : id.startsWith('zoom'));

export const isChecked = (id: CommandId): boolean => CHECKS[id]?.() ?? false;

export const menuState = (): { enabled: CommandId[]; checked: CommandId[] } => ({
  enabled: COMMAND_IDS.filter(isEnabled),
  checked: COMMAND_IDS.filter(isChecked),
});

export async function run(id: CommandId): Promise<void> {
  if (id === 'undo' && editor.mode) return editor.cancel();
  try {
    if (app.saving) await app.saving;
    if (!app.dialog) editor.commit();
    const awaitsSchedule = COMMANDS[id].paneKey && !planning.days;
    if (COMMANDS[id].needs === 'plan' || id === 'export' || awaitsSchedule) await planning.settled();
    if (isEnabled(id)) await ACTIONS[id]();
  } catch (error) {
    app.report(error);
  }
}

/** Opens a context menu after a timeout, so that the menu shows the present state and not the last frame's. */
export function popUpMenu(entries: readonly MenuEntry[], x: number, y: number): void {
  setTimeout(() => desktop.popUpMenu(entries, x, y).catch(app.report));
}
