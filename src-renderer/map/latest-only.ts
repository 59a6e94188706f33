import { app } from '../state/app.svelte';
import { failedAs } from '../state/bridge';

/**
 * Returns a function that runs one request at a time. When several requests arrive meanwhile, only the last is
 * run, so that they never pile up.
 */
export function latestOnly(): (request: () => Promise<unknown>) => void {
  let next: (() => Promise<unknown>) | null = null;
  let isRunning = false;
  async function run(): Promise<void> {
    isRunning = true;
    for (let request = next; request; request = next) {
      next = null;
      await request().catch((error: unknown) => {
        if (!failedAs(error, 'lost')) app.report(error);
      });
    }
    isRunning = false;
  }
  return (request) => {
    next = request;
    if (!isRunning) void run();
  };
}
