/** Binary search for the first index that passes, or `count` if none does. All later indices must pass too. */
export function firstIndexWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const firstWhere = <T>(items: readonly T[], passes: (item: T) => boolean): number =>
  firstIndexWhere(items.length, (index) => passes(items[index]));
