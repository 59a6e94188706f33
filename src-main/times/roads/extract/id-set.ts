/**
 * A set of node ids, which numbers them from 0 once it is sealed. A `Map` would fail at 16 million entries. Nodes that
 * were drawn together have close ids, so ids are kept as bits in pages of 32, and most calls need the same page as the
 * call before.
 */
import { doubled } from '@shared/arrays';

const PAGE = 32;
const NONE = -1;

function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class IdSet {
  /**
   * For each page, in the order added: its first id divided by 32, its bits, and the number of ids in earlier pages.
   */
  private keys = new Float64Array(1024);
  private bits = new Int32Array(1024);
  private before = new Int32Array();
  private pages = 0;
  /** An open-addressed table of pages, at most half full. */
  private table = new Int32Array(2048).fill(NONE);
  private lastKey = NaN;
  private lastPage = NONE;

  /** Returns a handle, which `numberOf` takes once the set is sealed. */
  add(id: number): number {
    const key = Math.floor(id / PAGE);
    const page = this.pageOf(key) === NONE ? this.addPage(key) : this.lastPage;
    const bit = id & (PAGE - 1);
    this.bits[page] |= 1 << bit;
    return page * PAGE + bit;
  }

  /** Returns how many ids there are. */
  seal(): number {
    this.before = new Int32Array(this.pages + 1);
    for (let page = 0; page < this.pages; page++)
      this.before[page + 1] = this.before[page] + bitCount(this.bits[page]);
    return this.before[this.pages];
  }

  numberOf(handle: number): number {
    const page = handle >>> 5;
    return this.before[page] + bitCount(this.bits[page] & ~(-1 << (handle & (PAGE - 1))));
  }

  /** The id's number, or -1 if it is not in the set. */
  find(id: number): number {
    const page = this.pageOf(Math.floor(id / PAGE));
    const bit = id & (PAGE - 1);
    return page !== NONE && this.bits[page] & (1 << bit) ? this.numberOf(page * PAGE + bit) : NONE;
  }

  private pageOf(key: number): number {
    if (key !== this.lastKey) {
      this.lastKey = key;
      this.lastPage = this.table[this.slotOf(key)];
    }
    return this.lastPage;
  }

  private slotOf(key: number): number {
    const { table, keys } = this;
    const mask = table.length - 1;
    let slot = Math.imul(key ^ (key / 2 ** 32), 0x9e3779b1) >>> Math.clz32(mask);
    while (table[slot] !== NONE && keys[table[slot]] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private addPage(key: number): number {
    if (this.pages === this.keys.length) {
      this.keys = doubled(this.keys);
      this.bits = doubled(this.bits);
      this.table = new Int32Array(2 * this.keys.length).fill(NONE);
      for (let page = 0; page < this.pages; page++) this.table[this.slotOf(this.keys[page])] = page;
    }
    this.keys[this.pages] = key;
    const page = this.pages;
    this.pages++;
    this.table[this.slotOf(key)] = page;
    this.lastPage = page;
    return page;
  }
}
