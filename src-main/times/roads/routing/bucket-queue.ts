/**
 * A queue of junctions to search from, in buckets of 8 s (Dial, 1969). A bucket is first in, first out, so a junction
 * may be taken twice. On roads that is rare, and far cheaper than keeping a heap in order.
 */
import { doubled } from '@shared/arrays';
import { TENTH } from './cost';

const WIDTH = 80 * TENTH;
/** Entries beyond this many buckets wait in an overflow bucket, until all the others are empty. */
const BUCKETS = 4096;
export const NONE = -1;

export class BucketQueue {
  /** The entries, as linked lists. */
  junctions = new Int32Array(1024);
  keys = new Float64Array(1024);
  private next = new Int32Array(1024);
  private used = 0;
  private free = NONE;
  private readonly first = new Int32Array(BUCKETS + 1);
  private readonly last = new Int32Array(BUCKETS + 1);
  /** The key at which the first bucket begins. */
  private base = 0;
  private current = 0;

  clear(): void {
    this.first.fill(NONE);
    this.used = 0;
    this.free = NONE;
    this.base = 0;
    this.current = 0;
  }

  /** No waiting key is below the floor, and no key below the floor may be added. */
  get floor(): number {
    return this.base + this.current * WIDTH;
  }

  add(junction: number, key: number): void {
    let entry = this.free;
    if (entry !== NONE) this.free = this.next[entry];
    else {
      entry = this.used;
      this.used++;
      if (entry === this.next.length) this.grow();
    }
    this.junctions[entry] = junction;
    this.keys[entry] = key;
    this.file(entry);
  }

  private grow(): void {
    this.junctions = doubled(this.junctions);
    this.keys = doubled(this.keys);
    this.next = doubled(this.next);
  }

  private file(entry: number): void {
    // Past 16 exits from private roads a key's last digits are lost, and the key may seem to lie just below the floor.
    const bucket = Math.max(this.current, Math.min(BUCKETS, (this.keys[entry] - this.base) / WIDTH) | 0);
    this.next[entry] = NONE;
    if (this.first[bucket] === NONE) this.first[bucket] = entry;
    else this.next[this.last[bucket]] = entry;
    this.last[bucket] = entry;
  }

  /** The current bucket's next entry, or `NONE`. The entry is valid until the next `add`. */
  take(): number {
    const entry = this.first[this.current];
    if (entry === NONE) return NONE;
    this.first[this.current] = this.next[entry];
    this.next[entry] = this.free;
    this.free = entry;
    return entry;
  }

  /** Moves on to the next bucket that has entries. False if there is none. */
  advance(): boolean {
    while (this.current < BUCKETS && this.first[this.current] === NONE) this.current++;
    if (this.current < BUCKETS) return true;
    let least = Infinity;
    for (let entry = this.first[BUCKETS]; entry !== NONE; entry = this.next[entry])
      least = Math.min(least, this.keys[entry]);
    if (least === Infinity) return false;
    this.base = least - (least % WIDTH);
    this.current = 0;
    let entry = this.first[BUCKETS];
    this.first[BUCKETS] = NONE;
    while (entry !== NONE) {
      const following = this.next[entry];
      this.file(entry);
      entry = following;
    }
    return true;
  }
}
