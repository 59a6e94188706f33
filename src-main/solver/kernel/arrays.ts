/**
 * Helpers for the kernel's arrays. Nothing is freed until the next session, so allocate what a loop needs
 * before the loop.
 */

export function addressOf<T>(array: StaticArray<T>): usize {
  return changetype<usize>(array);
}

/** Allocates an array without zeroing it, so that the system need not supply the pages that are never used. */
export function unfilled<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(__new(usize(length) << alignof<T>(), idof<StaticArray<T>>()));
}

export function copyInto<T>(target: StaticArray<T>, source: StaticArray<T>): StaticArray<T> {
  memory.copy(addressOf(target), addressOf(source), usize(source.length) << alignof<T>());
  return target;
}

export function doubled<T>(array: StaticArray<T>): StaticArray<T> {
  return copyInto(unfilled<T>(2 * array.length), array);
}
