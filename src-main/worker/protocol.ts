/** What passes between the main process and its threads. */
import type { Slice, SliceAddress, ThreadName } from '@shared/bridge/parcels';
import {
  RequestFailed,
  type Failure,
  type Notification,
  type PlannerRequests,
  type ReaderRequests,
  type Reply,
  type RouterRequests,
  type WorkingCopy,
} from '@shared/bridge/requests';
import { messageOf, Refusal } from '@shared/errors';
import type { ExportOptions } from '@shared/export-options';
import type { RoadPicture } from '@shared/roads/picture';
import type { DecimalMark } from '@shared/values/numbers';
import type { Language } from '@shared/messages/languages';
import type { Origin } from '../documents/recovery/records';
import type { Recovered } from '../documents/recovery/recovery-log';

export interface ThreadSetup {
  readonly thread: ThreadName;
  readonly recoveryPath: string;
  readonly cacheFolder: string;
  /** One Int32: the number of the newest call. A newer call cancels long work. */
  readonly newestCall: SharedArrayBuffer;
}

export interface SliceCalls {
  putSlice(slice: Slice): void;
  takeSlice(address: SliceAddress): Uint8Array;
}

export interface Saved {
  readonly stamp: string | null;
  /** Where the old file was kept, if it was in another format. */
  readonly copy: string | null;
}

/**
 * The planner's calls. Only the main process names files, so the window cannot make the calls that are added
 * here.
 */
export interface PlannerCalls extends Omit<PlannerRequests, 'begin' | 'recover'> {
  begin(copy: WorkingCopy, origin: Origin): void;
  recover(): Recovered;
  saveTo(path: string): Saved;
  exportTo(path: string, options: ExportOptions, roads?: RoadPicture): readonly string[];
  /** `paths` has a path for each of the schedule's vehicles. */
  exportEachTo(paths: readonly string[], options: ExportOptions, roads?: RoadPicture): readonly string[];
  render(options: ExportOptions, roads?: RoadPicture): { base64: string; warnings: readonly string[] };
  planText(decimal: DecimalMark): string;
}

export type ReaderCalls = ReaderRequests;

export type RouterCalls = RouterRequests;

/** The calls as a service implements them: each may return its result or a promise of it. */
export type Served<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | Promise<Result>
    : never;
};

export interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: unknown;
  /** The language and the decimal mark in which the reply's messages are written. */
  readonly language: Language;
  readonly mark: DecimalMark;
}

export type FromThread =
  { readonly id: number; readonly reply: Reply } | { readonly notification: Notification };

export function failureOf(error: unknown): Failure {
  if (error instanceof RequestFailed) return error.failure;
  return { kind: error instanceof Refusal ? 'refused' : 'fault', message: messageOf(error) };
}
