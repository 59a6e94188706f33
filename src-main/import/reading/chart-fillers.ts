/** A spreadsheet fills the unused part of a chart with zeros, which a tour would take for no drive at all. */
import { CLOSED } from '@shared/times/estimates';

/**
 * Empties the zeros that only fill a chart's layer, and says whether there were any. They are the zeros of a triangle
 * that has no times, and those between the consumers if no way between two consumers takes any time.
 */
export function clearFillers(cells: Float64Array, size: number, consumers: readonly number[]): boolean {
  const isTime = (from: number, to: number): boolean =>
    cells[from * size + to] > 0 && cells[from * size + to] < CLOSED;
  let hasFillers = false;
  const clear = (lines: readonly number[], isFiller: (from: number, to: number) => boolean): void => {
    for (const from of lines)
      for (const to of lines) {
        if (cells[from * size + to] !== 0 || !isFiller(from, to)) continue;
        cells[from * size + to] = NaN;
        hasFillers = true;
      }
  };
  const all = [...new Array(size).keys()];
  if (all.some((a) => all.some((b) => isTime(a, b) && isTime(b, a)))) return false;
  clear(all, (from, to) => isTime(to, from));
  if (!consumers.some((a) => consumers.some((b) => isTime(a, b)))) clear(consumers, () => true);
  return hasFillers;
}
