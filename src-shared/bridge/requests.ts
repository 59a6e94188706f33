/** The requests that the window may make of the main process, and the notifications that the window receives. */
import type { CommandId } from '../commands';
import type { MenuEntry } from '../menus';
import type { ExportOptions } from '../export-options';
import type { FleetOffers } from '../fleet/offers';
import type { CurrentSchedule } from '../import/current-schedule';
import type { Overrides } from '../import/overrides';
import type { Preview } from '../import/preview';
import type { Comparison, Explanation, Suggestions, Tradeoff } from '../plan/plan';
import type { Answer, Schedule } from '../plan/schedule';
import type { Edit } from '../problem/edits';
import type { Fault } from '../problem/faults';
import type { Problem } from '../problem/problem';
import type { Position, RoadKind, Roads, StretchMark, RoadMatrix } from '../problem/roads';
import type { Journey, Polylines, MapFacts, RoadDrawing, Sight, Stretch } from '../roads/drawing';
import type { RoadPicture } from '../roads/picture';
import type { PlacesAndMatrix } from '../roads/matrix';
import type { MarkChoice } from '../values/locale';
import type { SavedView } from '../problem/saved-view';
import type { OpenTable, UpdatePreview } from '../update/update';
import type { DecimalMark } from '../values/numbers';
import type { Slice, SliceAddress, ThreadName } from './parcels';
import type { Language, LanguageChoice } from '../messages/languages';

export const THEMES = ['system', 'light', 'dark'] as const;

export type Theme = (typeof THEMES)[number];

/** A path that the user chose, or the bytes of a paste or a drop that has no path. */
export type ChosenFile = { readonly path: string } | { readonly name: string; readonly bytes: Uint8Array };

export interface WorkingCopy {
  readonly problem: Problem;
  readonly path: string | null;
  readonly unsaved: boolean;
}

export interface Greeting {
  readonly version: string;
  readonly locale: string;
  readonly markChoice: MarkChoice;
  readonly language: Language;
  /** Electron's major version, if it is older than the one that the app is built for. */
  readonly outdatedElectron: number | null;
  readonly isMac: boolean;
  readonly theme: Theme;
  readonly recent: readonly string[];
  /** Unsaved work that is waiting: `resume` after the window crashed, and `recover` after the whole app did. */
  readonly waiting: 'resume' | 'recover' | null;
  readonly paths: readonly string[];
}

export type Solved =
  | { readonly kind: 'answer'; readonly answer: Answer; readonly comparison: Comparison | null }
  | { readonly kind: 'faults'; readonly faults: readonly Fault[]; readonly count: number };

export interface Improved {
  readonly schedule: Schedule;
  /** The share of the search that is done, from 0 to 1. */
  readonly share: number;
}

export type Opened =
  { readonly kind: 'document'; readonly problem: Problem } | { readonly kind: 'spreadsheet' };

export interface WindowState {
  readonly title: string;
  readonly unsaved: boolean;
  readonly enabled: readonly CommandId[];
  readonly checked: readonly CommandId[];
}

/** Served by the thread that holds a copy of the problem. */
export interface PlannerRequests {
  begin(copy: WorkingCopy): void;
  /** Returns a warning if the edit could not be kept for recovery. */
  edit(edits: readonly Edit[], unsaved: boolean): string | null;
  /** Stores the schedule that the planner itself gave, so its search goes on. Warns as `edit` does. */
  keepSchedule(edit: Edit, unsaved: boolean): string | null;
  /** The edits for text that is typed but not yet entered. They go only into the recovery log. */
  draft(edits: readonly Edit[]): void;
  /** The view goes into the next save and the recovery log, but does not mark the document as unsaved. */
  keepView(view: SavedView): void;
  resume(): WorkingCopy | null;
  /** `recover` and `declineRecovery` warn if part of the log is unreadable, and refuse if the whole log is. */
  recover(): { copy: WorkingCopy; warning: string | null };
  declineRecovery(): string | null;
  end(): void;
  solve(): Solved;
  /** Improves the schedule for a moment. Call again until the schedule is final. */
  improve(): Improved;
  /** Ends the search, and keeps the best schedule so far for export. */
  stopImproving(): Schedule;
  suggest(): Suggestions;
  /**
   * Tries changes to the schedule until one helps. Call again until the offers are done. `waysForTours` are the edits
   * that add the ways between consumers, or null if those cannot be had.
   */
  offer(waysForTours: readonly Edit[] | null): FleetOffers;
  tradeoff(): Tradeoff;
  /** Works through the step-by-step method for one product, given by its position. */
  explain(fromCurrent: boolean, product?: number): Explanation;
  /** An empty request, sent because any request cancels a running solve. */
  interrupt(): void;
}

/** Served by a separate thread, so that reading a huge file can be cancelled without harm to the document. */
export interface ReaderRequests {
  open(sources: readonly ChosenFile[]): Opened;
  preview(overrides: Overrides, usualMark: DecimalMark | null): Preview;
  accept(): Problem;
  /** Whether the files refer to the open table's places, and are not a whole problem by themselves. */
  isUpdate(open: OpenTable): boolean;
  /** If `overrides` is null, the overrides that the document remembers for such files are used. */
  previewUpdate(open: OpenTable, overrides: Overrides | null, usualMark: DecimalMark | null): UpdatePreview;
  /** Reads the open files as the dispatcher's own tours. The problem needs none of its matrices. */
  readTours(problem: Problem, usualMark: DecimalMark): CurrentSchedule;
}

/** Served by a thread that holds the open map. `RoadMap` describes each request. */
export interface RouterRequests {
  openMap(path: string): MapFacts;
  roadMatrix(roads: Roads, problem: PlacesAndMatrix): RoadMatrix;
  stretchAt(roads: Roads, position: Position, metres: number, kinds?: readonly RoadKind[]): Stretch | null;
  linesAt(marks: readonly StretchMark[]): Polylines[];
  ways(roads: Roads, journeys: readonly Journey[]): Polylines;
  drawRoads(sight: Sight): RoadDrawing;
}

export interface DesktopRequests {
  greet(): Greeting;
  chooseFiles(purpose: 'open' | 'import' | 'update' | 'current' | 'tours' | 'map'): readonly string[];
  /** Records that the files read last have updated the document. Like `lastUpdate`, returns their paths. */
  noteUpdate(): readonly string[];
  lastUpdate(): readonly string[];
  stopReading(): void;
  /** The path of the named map, if the user has chosen that map before or it lies beside the document. */
  findMap(name: string): string | null;
  stopRouter(): void;
  /** Puts the example's extract on the disk, and returns its path. */
  exampleMap(): string;
  askToSave(name: string): 'save' | 'discard' | 'cancel';
  /** Whether the user wants to hand out a schedule with these faults all the same. */
  askAboutFaults(faults: readonly string[]): boolean;
  /** `save` and the exports return null when the user cancels. */
  save(suggestedName: string, askWhere: boolean): string | null;
  export(
    suggestedName: string,
    options: ExportOptions,
    roads?: RoadPicture,
  ): { path: string; warnings: readonly string[] } | null;
  /** Writes a file for each of the schedule's vehicles, under these names, into a folder that the user chooses. */
  exportEach(
    names: readonly string[],
    options: ExportOptions,
    roads?: RoadPicture,
  ): { path: string; warnings: readonly string[] } | null;
  print(options: ExportOptions, roads?: RoadPicture): readonly string[];
  copyPlan(decimal: DecimalMark): void;
  show(state: WindowState): void;
  popUpMenu(entries: readonly MenuEntry[], x: number, y: number): void;
  zoom(steps: number): void;
  setTheme(theme: Theme): void;
  setLanguage(choice: LanguageChoice): Language;
  setMarkChoice(choice: MarkChoice): void;
  closeWindow(): void;
  putSlice(thread: ThreadName, slice: Slice): void;
  takeSlice(thread: ThreadName, address: SliceAddress): Uint8Array;
}

export interface Requests extends PlannerRequests, ReaderRequests, RouterRequests, DesktopRequests {}

export type RequestName = keyof Requests;

export interface Failure {
  /** `lost` means that the thread died and has been replaced by an empty one. */
  readonly kind: 'refused' | 'interrupted' | 'lost' | 'fault';
  readonly message: string;
}

export type Reply<T = unknown> = { readonly value: T } | { readonly failure: Failure };

export class RequestFailed extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export type Notification =
  | { readonly kind: 'command'; readonly id: CommandId }
  | { readonly kind: 'open'; readonly paths: readonly string[] }
  | { readonly kind: 'recent'; readonly paths: readonly string[] }
  | { readonly kind: 'language'; readonly choice: LanguageChoice }
  | { readonly kind: 'closing' }
  | {
      readonly kind: 'progress';
      readonly thread: ThreadName;
      readonly stage: string;
      readonly share?: number;
    }
  | { readonly kind: 'tradeoff'; readonly soFar: Tradeoff }
  | { readonly kind: 'plannerLost' }
  | { readonly kind: 'routerLost' };

export const CHANNELS = {
  request: 'soonest:request',
  notification: 'soonest:notification',
  drop: 'soonest:drop',
} as const;

/** What the preload script gives the page. */
export interface Bridge {
  request(name: RequestName, args: readonly unknown[]): Promise<Reply>;
  listen(listener: (notification: Notification) => void): void;
}
