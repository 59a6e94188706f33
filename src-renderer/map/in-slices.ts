/** Splits long work into short tasks, so that the window stays responsive. */
import { nextTask } from '../controls/gradually.svelte';

const SLICE_MS = 12;
const BATCH = 1000;

export async function inSlices<Item>(items: Iterable<Item>, work: (item: Item) => unknown): Promise<void> {
  let until = 0;
  for (const item of items) {
    if (performance.now() > until) {
      await nextTask();
      until = performance.now() + SLICE_MS;
    }
    work(item);
  }
}

export function* batchesOf<Item>(items: Iterable<Item>): Generator<Item[]> {
  const batch: Item[] = [];
  for (const item of items) {
    batch.push(item);
    if (batch.length === BATCH) yield batch.splice(0);
  }
  yield batch;
}
