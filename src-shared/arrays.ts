/** Small helpers for arrays, and for maps of lists. */

/** A copy of the array at twice the length. */
export function doubled<T extends Int8Array | Uint16Array | Int32Array | Float64Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(values.length * 2);
  larger.set(values);
  return larger;
}

/** The whole numbers from `first` to `last`. */
export function sequence(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

/** At most `most` of the items, evenly spread, the first and last among them. */
export function sampleOf<T>(items: readonly T[], most = 24): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, k) => items[Math.round((k * (items.length - 1)) / (most - 1))]);
}

/** The groups are in the order of their first items. */
export function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<T, Key>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Whether the positions rise strictly, and none is the -1 of a failed search. */
export function isRising(positions: readonly number[]): boolean {
  let last = -1;
  for (let at = 0; at < positions.length; at++) {
    if (!(positions[at] > last)) return false;
    last = positions[at];
  }
  return true;
}
