/** The window's end of the bridge: typed requests, with large arrays carried in slices. */
import { daysFromText, daysToText } from '@shared/bridge/days-as-text';
import { restoreLists } from '@shared/bridge/flat-lists';
import {
  pack,
  roomFor,
  SLICE_BYTES,
  sliceAddresses,
  ticketsIn,
  unpack,
  type Parcel,
  type ThreadName,
} from '@shared/bridge/parcels';
import { RequestFailed } from '@shared/bridge/requests';
import type {
  Bridge,
  DesktopRequests,
  Failure,
  Notification,
  PlannerRequests,
  ReaderRequests,
  RequestName,
  RouterRequests,
} from '@shared/bridge/requests';

const bridge = (window as unknown as { soonest: Bridge }).soonest;

type Remote<Calls> = {
  readonly [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

async function send(name: RequestName, args: unknown): Promise<unknown> {
  const reply = await bridge.request(name, args as unknown[]);
  if ('failure' in reply) throw new RequestFailed(reply.failure);
  return reply.value;
}

function remote<Calls>(request: (name: RequestName, args: unknown[]) => Promise<unknown>): Remote<Calls> {
  return new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args: unknown[]) =>
          request(name as RequestName, args),
    },
  ) as Remote<Calls>;
}

const LONGEST_FRAME_MS = 200;
const undelivered = new Set<Parcel>();

/**
 * Copies the arrays that are still being sent. Call this function before changing an array that was passed in
 * a request.
 */
export function copyUndeliveredArrays(): void {
  for (const parcel of undelivered) parcel.takeCopy();
}

/** A thread's requests leave in the order in which they were made, however long their slices take. */
class RequestQueue {
  private sent: Promise<unknown> = Promise.resolve();
  private waiting = 0;

  constructor(private readonly thread: ThreadName) {}

  request = async (name: RequestName, args: unknown[]): Promise<unknown> => {
    const { packed, parcels } = pack(daysToText(args));
    // A request with nothing ahead of it leaves at once, so the planner works while the page is drawn.
    if (this.waiting === 0 && parcels.length === 0) return this.collect(await send(name, packed));
    this.waiting++;
    for (const parcel of parcels) undelivered.add(parcel);
    const leaving = this.sent.then(async () => {
      for (const parcel of parcels) await this.deliver(parcel);
      return { reply: send(name, packed) };
    });
    this.sent = leaving
      .catch(() => undefined)
      .then(() => {
        this.waiting--;
        for (const parcel of parcels) undelivered.delete(parcel);
      });
    return this.collect(await (await leaving).reply);
  };

  /** Holds the next requests back until the page has been drawn. A hidden window is not drawn, and must not wait for ever. */
  waitForFrame = (): void => {
    const drawn = new Promise((resolve) => {
      requestAnimationFrame(() => setTimeout(resolve));
      setTimeout(resolve, LONGEST_FRAME_MS);
    });
    this.waiting++;
    this.sent = Promise.all([this.sent, drawn]).then(() => this.waiting--);
  };

  private async deliver(parcel: Parcel): Promise<void> {
    for (const address of sliceAddresses(parcel.ticket)) {
      await send('putSlice', [
        this.thread,
        { ...address, bytes: parcel.bytes.slice(address.offset, address.offset + SLICE_BYTES) },
      ]);
    }
  }

  private async collect(reply: unknown): Promise<unknown> {
    const arrived = new Map<number, Uint8Array>();
    for (const ticket of ticketsIn(reply)) {
      const bytes = roomFor(ticket);
      for (const address of sliceAddresses(ticket))
        bytes.set((await send('takeSlice', [this.thread, address])) as Uint8Array, address.offset);
      arrived.set(ticket.parcel, bytes);
    }
    const whole =
      arrived.size === 0 ? reply : unpack(reply, ({ parcel }) => arrived.get(parcel) ?? new Uint8Array(0));
    return restoreLists(daysFromText(whole));
  }
}

/** Saving and exporting use the planner's copy, so they queue behind the edits. */
type UsesPlanner = 'save' | 'export' | 'exportEach' | 'print' | 'copyPlan';

const plannerQueue = new RequestQueue('planner');

export const holdPlannerForFrame = plannerQueue.waitForFrame;
export const planner = remote<PlannerRequests & Pick<DesktopRequests, UsesPlanner>>(plannerQueue.request);
export const reader = remote<ReaderRequests>(new RequestQueue('reader').request);
export const router = remote<RouterRequests>(new RequestQueue('router').request);
export const desktop = remote<Omit<DesktopRequests, UsesPlanner | 'putSlice' | 'takeSlice'>>(send);

export function listen<Kind extends Notification['kind']>(
  kind: Kind,
  listener: (notification: Extract<Notification, { kind: Kind }>) => void,
): void {
  bridge.listen((notification) => {
    if (notification.kind === kind) listener(notification as Extract<Notification, { kind: Kind }>);
  });
}

export const failedAs = (error: unknown, ...kinds: Failure['kind'][]): boolean =>
  error instanceof RequestFailed && kinds.includes(error.failure.kind);
