/** A thread's entry: it serves calls one after another, as the planner, the reader or the router. */
import { parentPort, workerData } from 'node:worker_threads';
import { daysFromText, daysToText } from '@shared/bridge/days-as-text';
import { flattenLists } from '@shared/bridge/flat-lists';
import { pack, roomFor, SLICE_BYTES, unpack, type ThreadName, type Ticket } from '@shared/bridge/parcels';
import { RequestFailed } from '@shared/bridge/requests';
import { say, setLanguageInUse } from '@shared/messages/say';
import { markSentencesWith } from '@shared/values/shown-numbers';
import type { CallContext } from './context';
import { failureOf, type Call, type FromThread, type SliceCalls, type ThreadSetup } from './protocol';

const REPORT_MS = 100;

const setup = workerData as ThreadSetup;
const newestCall = new Int32Array(setup.newestCall);
const post = (message: FromThread): void => parentPort?.postMessage(message);
let current = { id: 0, reportedAt: 0 };

const context: CallContext = {
  notify(make) {
    if (performance.now() - current.reportedAt < REPORT_MS) return;
    current.reportedAt = performance.now();
    post({ notification: make() });
  },
  progress: (stage, share) =>
    context.notify(() => ({ kind: 'progress', thread: setup.thread, stage, share })),
  announce: (stage) => post({ notification: { kind: 'progress', thread: setup.thread, stage } }),
  throwIfCancelled() {
    if (Atomics.load(newestCall, 0) > current.id)
      throw new RequestFailed({ kind: 'interrupted', message: say('desktop.interrupted') });
  },
};

// Large values cross between threads in slices. These maps hold their bytes, by parcel number.
const arriving = new Map<number, Uint8Array>();
const leaving = new Map<number, Uint8Array>();

function collect(parcels: Map<number, Uint8Array>, { parcel }: Ticket, isLast = true): Uint8Array {
  const bytes = parcels.get(parcel);
  if (!bytes) throw new Error('A part of the message is missing.');
  if (isLast) parcels.delete(parcel);
  return bytes;
}

const slices: SliceCalls = {
  putSlice({ parcel, size, offset, bytes }) {
    if (offset === 0) arriving.set(parcel, roomFor({ size }));
    arriving.get(parcel)?.set(bytes, offset);
  },
  takeSlice(address) {
    const end = address.offset + SLICE_BYTES;
    return collect(leaving, address, end >= address.size).slice(address.offset, end);
  },
};

const SERVICES: Record<ThreadName, () => Promise<object>> = {
  planner: async () => new (await import('./planner-service')).PlannerService(context, setup.recoveryPath),
  reader: async () => new (await import('./reader-service')).ReaderService(context),
  router: async () => new (await import('./router-service')).RouterService(context, setup.cacheFolder),
};
const service = SERVICES[setup.thread]();

const invoke = (target: object, name: string, args: unknown): unknown =>
  Reflect.apply(Reflect.get(target, name), target, args as unknown[]);

async function serve({ id, name, args, language, mark }: Call): Promise<void> {
  setLanguageInUse(() => language);
  markSentencesWith(mark);
  current = { id, reportedAt: performance.now() };
  try {
    if (name in slices) return post({ id, reply: { value: invoke(slices, name, args) } });
    const target = await service;
    const unpacked = daysFromText(unpack(args, (ticket) => collect(arriving, ticket)));
    const { packed, parcels } = pack(daysToText(await invoke(target, name, unpacked)));
    for (const parcel of parcels) leaving.set(parcel.ticket.parcel, parcel.takeCopy());
    post({ id, reply: { value: flattenLists(packed) } });
  } catch (error) {
    post({ id, reply: { failure: failureOf(error) } });
  }
}

let queue = Promise.resolve();
parentPort?.on('message', (call: Call) => {
  queue = queue.then(() => serve(call));
});
