const asDouble = new Float64Array(1);
const asWords = new Int32Array(asDouble.buffer);

/** A 64-bit hash of a run of numbers. It tells edits apart, and is no defence against forgery. */
export class NumberHash {
  private low = 0x1b873593;
  private high = 0x5bd1e995;

  add(value: number): void {
    // NaN and zero each have several bit patterns, and saving does not keep which it was.
    asDouble[0] = Number.isNaN(value) ? -Number.MAX_VALUE : value + 0;
    this.mix(asWords[0]);
    this.mix(asWords[1]);
  }

  /** The length goes in too, so that a number cannot slip from one list into the next unnoticed. */
  addAll(values: ArrayLike<number> = []): void {
    this.add(values.length);
    for (let k = 0; k < values.length; k++) this.add(values[k]);
  }

  addText(text: string): void {
    this.add(text.length);
    for (let k = 0; k < text.length; k++) this.mix(text.charCodeAt(k));
  }

  get text(): string {
    return [this.high, this.low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  }

  private mix(word: number): void {
    const low = Math.imul(this.low ^ word, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    const high = Math.imul(this.high + this.low, 0xc2b2ae35);
    this.high = high ^ (high >>> 13);
  }
}
