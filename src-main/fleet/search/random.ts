/** Marsaglia's xorshift (2003). It is seeded, so the same problem always gets the same schedule. */
export class Random {
  private state = 0x2545f491;

  /** From 0 up to 1. */
  next(): number {
    let { state } = this;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return (state >>> 2) / 2 ** 30;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}
