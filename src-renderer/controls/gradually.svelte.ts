/** Helpers that spread work over several tasks, so that the window stays responsive. */
/** Yields to the event loop, so that a waiting key press or frame is handled first. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/**
 * A count that follows `wanted`, but rises by at most `step` in each task. Drawing a screenful of new rows in
 * a single task would block the window.
 */
export function gradually(wanted: () => number, step: number): { readonly reached: number } {
  let allowed = $state(step);
  $effect(() => {
    const next = Math.min(wanted(), allowed) + step;
    if (next === allowed) return;
    const timer = setTimeout(() => (allowed = next));
    return () => clearTimeout(timer);
  });
  return {
    get reached() {
      return Math.min(wanted(), allowed);
    },
  };
}
