import { doubled } from '@shared/arrays';

/** A list of whole numbers that grows, outside the heap. */
export class IntList {
  private items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = doubled(this.items);
    this.items[this.length++] = item;
  }

  at(index: number): number {
    return this.items[index];
  }

  /** A view of the items, which a later `push` may make stale. */
  get values(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
