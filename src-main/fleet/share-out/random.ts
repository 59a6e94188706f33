/** Marsaglia's xorshift generator (2003). The seed is fixed, so the same problem always gets the same schedule. */
export class Random {
  private state = 0x2545f491;

  /** A number that is at least 0 and less than 1. */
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
