/** Lets what is waiting, such as a key or a frame, go first. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Follows `wanted`, but rises by at most `step` in one task. A screenful of new rows is too much for one. */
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
