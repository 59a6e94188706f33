/** Starts the thread of search-thread.ts, where the program is built and the machine has a second core. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { OtherCore, OtherCoreStarter } from '../fleet';

/** The build puts this module beside the entries or in a folder of chunks below them. */
const findEntry = (): string | undefined =>
  typeof __dirname === 'string'
    ? ['.', '..'].map((up) => join(__dirname, up, 'search.js')).find(existsSync)
    : undefined;

export function otherCoreStarter(entry = findEntry()): OtherCoreStarter | undefined {
  return entry && availableParallelism() > 1 ? (day) => startThread(entry, day) : undefined;
}

function startThread(entry: string, day: readonly Float64Array[]): OtherCore {
  const worker = new Worker(entry, { workerData: day });
  let hasFailed = false;
  let settle: (best: Float64Array | null) => void = () => undefined;
  // The search does the thread's tasks itself if the thread fails, so the cause does not matter.
  const fail = (): void => {
    hasFailed = true;
    settle(null);
  };
  worker.on('message', (best: Float64Array) => settle(best));
  worker.on('error', fail);
  worker.on('exit', fail);
  worker.unref();
  return {
    run: (task) =>
      new Promise((resolve) => {
        settle = resolve;
        if (hasFailed) resolve(null);
        else worker.postMessage(task);
      }),
    stop: () => void worker.terminate(),
  };
}
