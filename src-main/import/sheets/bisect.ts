/** The first position that passes a test which all later ones pass too, or `count` if none does. */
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
