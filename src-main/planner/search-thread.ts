/** The entry of the thread that runs the second of a schedule's two searches. */
import { parentPort, workerData } from 'node:worker_threads';
import { KernelSearch, type SearchTask } from '../fleet';

const search = new KernelSearch(workerData as Float64Array[]);

parentPort?.on('message', (task: SearchTask) => {
  search.begin(task);
  search.cool(Infinity);
  parentPort?.postMessage(search.best);
});
