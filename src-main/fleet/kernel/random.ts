/** Marsaglia's xorshift generator (2003). The host gives the seed, so a search always repeats itself. */
let state: u64 = 1;

export function seedWith(seed: i32): void {
  state = u64(seed + 1) * ((u64(0x1e3779b9) << 32) | 0x7f4a7c15);
}

/** A number that is at least 0 and less than 1. */
export function random(): f64 {
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return f64(i32(state >> 33)) * (1.0 / 2147483648.0);
}

export function below(count: i32): i32 {
  return i32(random() * f64(count));
}

export function chance(probability: f64): bool {
  return random() < probability;
}

export function pick<Item>(items: Array<Item>): Item {
  return items[below(items.length)];
}
