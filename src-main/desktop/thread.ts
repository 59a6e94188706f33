/** The main process's end of a worker thread. A thread that dies is replaced at the next call. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { RequestFailed, type Failure, type Notification, type Reply } from '@shared/bridge/requests';
import { currentLanguage, say } from '@shared/messages/say';
import { shownMark } from '@shared/values/shown-numbers';
import type { FromThread, SliceCalls, ThreadSetup } from '../worker/protocol';

type Args<F> = F extends (...args: infer A) => unknown ? A : never;
type Result<F> = F extends (...args: never[]) => infer R ? R : never;

function exitMessage(thread: ThreadSetup['thread'], error?: NodeJS.ErrnoException): string {
  if (!error) return say('desktop.threadStopped', { thread });
  return error.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? say('desktop.threadOutOfMemory', { thread })
    : say('desktop.threadFailed', { thread, detail: error.message });
}

export class WorkerThread<Calls> {
  private worker: Worker | null = null;
  private readonly newestCall = new Int32Array(new SharedArrayBuffer(4));
  private readonly waiting = new Map<number, (reply: Reply) => void>();

  constructor(
    private readonly setup: Omit<ThreadSetup, 'newestCall'>,
    private readonly notify: (notification: Notification) => void,
    private readonly onDeath?: () => void,
  ) {}

  call<Name extends keyof (Calls & SliceCalls) & string>(
    name: Name,
    ...args: Args<(Calls & SliceCalls)[Name]>
  ): Promise<Result<(Calls & SliceCalls)[Name]>> {
    const id = Atomics.add(this.newestCall, 0, 1) + 1;
    this.start().postMessage({ id, name, args, language: currentLanguage(), mark: shownMark() });
    return new Promise((resolve, reject) =>
      this.waiting.set(id, (reply) =>
        'failure' in reply ? reject(new RequestFailed(reply.failure)) : resolve(reply.value as never),
      ),
    );
  }

  start(): Worker {
    if (this.worker) return this.worker;
    const workerData: ThreadSetup = { ...this.setup, newestCall: this.newestCall.buffer };
    const worker = new Worker(join(__dirname, 'worker.js'), { workerData });
    let failure: NodeJS.ErrnoException | undefined;
    worker.on('message', (message: FromThread) => {
      if ('notification' in message) return this.notify(message.notification);
      this.waiting.get(message.id)?.(message.reply);
      this.waiting.delete(message.id);
    });
    worker.on('error', (error) => (failure = error));
    worker.on('exit', () => {
      if (this.worker !== worker) return;
      this.failPendingCalls({ kind: 'lost', message: exitMessage(this.setup.thread, failure) });
      this.onDeath?.();
    });
    this.worker = worker;
    return worker;
  }

  /** Terminates the thread in whatever it is doing, which frees its memory. */
  stop(): void {
    void this.worker?.terminate();
    this.failPendingCalls({ kind: 'interrupted', message: say('desktop.stopped') });
  }

  private failPendingCalls(failure: Failure): void {
    this.worker = null;
    for (const settle of this.waiting.values()) settle({ failure });
    this.waiting.clear();
  }
}
