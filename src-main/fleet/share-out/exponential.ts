/** Past this exponent the function grows only linearly, which keeps it finite. */
const STEEPEST = 50;
const SQUARINGS = 10;

/** About e to the power of x. `Math.exp` is not used, as its last digit differs between machines. */
export function exponential(x: number): number {
  let value = Math.max(0, 1 + Math.min(x, STEEPEST) / (1 << SQUARINGS));
  for (let k = 0; k < SQUARINGS; k++) value *= value;
  return x > STEEPEST ? (value * x) / STEEPEST : value;
}
