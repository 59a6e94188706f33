/** Receives every request from the window, and checks its sender and arguments before any handler runs. */
import { SLICE_BYTES, THREADS } from '@shared/bridge/parcels';
import { CHANNELS, THEMES, type Reply, type RequestName, type Requests } from '@shared/bridge/requests';
import { COMMAND_IDS } from '@shared/commands';
import { NATIVE_ITEMS } from '@shared/menus';
import { CSV_SEPARATORS, FORMATS, ORIENTATIONS, PAPERS, REPORTS } from '@shared/export-options';
import { overridesSchema } from '@shared/import/overrides-schema';
import { LIMITS } from '@shared/limits';
import { ROAD_KINDS } from '@shared/problem/roads';
import { MARK_CHOICES } from '@shared/values/locale';
import { LANGUAGE_CHOICES, LANGUAGES } from '@shared/messages/languages';
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron';
import * as z from 'zod/mini';
import { array, nullable, optional, strictObject as object } from 'zod/mini';
import { failureOf, type Served } from '../worker/protocol';
import { PAGE_URL } from './security';

const text = z.string();
const flag = z.boolean();
const count = (most: number): z.ZodMiniType => z.int().check(z.gte(0), z.lte(most));
const mark = z.enum(['.', ',']);
const commands = array(z.enum(COMMAND_IDS));
/** The thread checks problems and edits, once their large arrays have arrived. */
const checkedInThread = z.unknown();

const ticket = {
  parcel: z.int(),
  type: z.enum(['Float64Array', 'Int32Array', 'Uint8Array']),
  size: count(LIMITS.documentBytes),
};
const sliceAddress = { ...ticket, offset: count(LIMITS.documentBytes) };
const bytes = z.instanceof(Uint8Array).check(z.refine(({ length }) => length <= SLICE_BYTES));
const source = z.union([
  object({ path: text }),
  object({ name: text, bytes: z.union([bytes, object(ticket)]) }),
]);

const openTable = object({
  purpose: z.enum(['update', 'current']),
  names: object({ suppliers: array(text), consumers: array(text) }),
  ownNames: object({ suppliers: array(text), consumers: array(text) }),
  // The reader uses the settings without storing them, and itself checks the overrides that they remember.
  settings: z.looseObject({}),
  products: array(text),
  hasSeveralProducts: flag,
  quantityUnit: text,
  fieldsByClock: array(text),
});

const FARTHEST_STRETCH_METRES = 50_000;
const degrees = { latitude: z.number(), longitude: z.number() };
const position = z.looseObject(degrees);
// Loose schemas suffice here, as the router stores nothing. The planner checks the road settings and the road
// matrix before they enter the document.
const roads = z.looseObject({ changes: array(position) });
const roadPicture = object({
  ways: z.looseObject({}),
  drawing: z.looseObject({}),
  changed: array(z.looseObject({})),
});
const places = array(z.looseObject({ name: text }));
const positions = array(count(LIMITS.placesPerSide));
const onward = z.union([z.literal('back'), object({ suppliers: positions, consumers: positions })]);

const exportOptions = object({
  format: z.enum(FORMATS),
  content: z.enum([...REPORTS, 'steps', 'problem', 'template', 'placesTemplate']),
  paper: z.enum(PAPERS),
  orientation: z.enum(ORIENTATIONS),
  separator: z.enum(CSV_SEPARATORS),
  decimal: mark,
  language: optional(z.enum(LANGUAGES)),
  reportMark: optional(mark),
  supplier: optional(count(LIMITS.placesPerSide)),
  onlyRevised: optional(flag),
  fromCurrent: optional(flag),
  product: optional(count(LIMITS.products)),
});

const ARGUMENTS: Record<RequestName, readonly z.ZodMiniType[]> = {
  begin: [object({ problem: checkedInThread, path: nullable(text), unsaved: flag })],
  edit: [array(checkedInThread), flag],
  keepSchedule: [z.looseObject({ kind: z.literal('schedule') }), flag],
  draft: [array(checkedInThread)],
  keepView: [checkedInThread],
  resume: [],
  recover: [],
  declineRecovery: [],
  end: [],
  solve: [],
  improve: [],
  stopImproving: [],
  suggest: [],
  offer: [nullable(array(checkedInThread))],
  tradeoff: [],
  explain: [flag, optional(count(LIMITS.products))],
  interrupt: [],
  open: [array(source)],
  preview: [overridesSchema, nullable(mark)],
  accept: [],
  isUpdate: [openTable],
  previewUpdate: [openTable, nullable(overridesSchema), nullable(mark)],
  readTours: [checkedInThread, mark],
  noteUpdate: [],
  lastUpdate: [],
  greet: [],
  chooseFiles: [z.enum(['open', 'import', 'update', 'current', 'tours', 'map'])],
  stopReading: [],
  findMap: [text],
  openMap: [text],
  roadMatrix: [
    roads,
    object({
      suppliers: places,
      consumers: places,
      roadMatrix: optional(checkedInThread),
      onward: optional(onward),
    }),
  ],
  stretchAt: [
    roads,
    position,
    z.number().check(z.gte(0), z.lte(FARTHEST_STRETCH_METRES)),
    optional(array(z.enum(ROAD_KINDS))),
  ],
  linesAt: [array(z.looseObject({ ...degrees, bearing: z.number(), road: z.enum(ROAD_KINDS) }))],
  ways: [roads, array(object({ from: position, to: position }))],
  drawRoads: [
    object({
      box: object({ west: z.number(), south: z.number(), east: z.number(), north: z.number() }),
      metres: z.number(),
    }),
  ],
  stopRouter: [],
  exampleMap: [],
  askToSave: [text],
  askAboutFaults: [array(text)],
  save: [text, flag],
  export: [text, exportOptions, optional(roadPicture)],
  exportEach: [array(text), exportOptions, optional(roadPicture)],
  print: [exportOptions, optional(roadPicture)],
  copyPlan: [mark],
  show: [object({ title: text, unsaved: flag, enabled: commands, checked: commands })],
  popUpMenu: [array(z.enum([...COMMAND_IDS, ...NATIVE_ITEMS])), z.number(), z.number()],
  zoom: [z.literal([-1, 0, 1])],
  setTheme: [z.enum(THEMES)],
  setLanguage: [z.enum(LANGUAGE_CHOICES)],
  setMarkChoice: [z.enum(MARK_CHOICES)],
  closeWindow: [],
  putSlice: [z.enum(THREADS), object({ ...sliceAddress, bytes })],
  takeSlice: [z.enum(THREADS), object(sliceAddress)],
};

function isWellFormed(name: unknown, args: unknown): name is RequestName {
  if (typeof name !== 'string' || !Object.hasOwn(ARGUMENTS, name) || !Array.isArray(args)) return false;
  const schemas = ARGUMENTS[name as RequestName];
  const fits = (schema: z.ZodMiniType, k: number): boolean =>
    k < args.length ? schema.safeParse(args[k]).success : schema instanceof z.ZodMiniOptional;
  return args.length <= schemas.length && schemas.every(fits);
}

export function serveWindow(
  contents: WebContents,
  handlers: Served<Requests>,
  onDrop: (paths: string[]) => void,
): void {
  const isOurPage = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && senderFrame.url === PAGE_URL;

  ipcMain.handle(CHANNELS.request, async (event, name: unknown, args: unknown): Promise<Reply> => {
    try {
      if (!isOurPage(event) || !isWellFormed(name, args)) throw new Error('The request was not accepted.');
      return { value: await Reflect.apply(handlers[name], handlers, args as unknown[]) };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  });
  ipcMain.on(CHANNELS.drop, (event, paths: unknown) => {
    const { data } = array(text).safeParse(paths);
    if (data && isOurPage(event)) onDrop(data);
  });
}
