/** The ends and the ticks of a chart's axes. */
import type { TimeFormat } from '../problem/problem';
import { denoise } from '../values/exact';
import { isDurationFormat } from '../values/times';

/** The trade-off's axis spans at least this share of the largest total, so that a small saving looks small. */
const LEAST_SPAN = 0.1;

/** The ends of the trade-off's axis of totals, with a margin round the points. */
export function totalsAxis(least: number, most: number): [number, number] {
  const span = Math.max(most - least, LEAST_SPAN * most);
  const margin = span / 12;
  return [Math.max(0, most - span - margin), most + margin];
}

const ROUND_SECONDS = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];

/** At most `most` round values from `low` to `high`. */
export function ticks(low: number, high: number, most: number, format: TimeFormat = 'plain'): number[] {
  const least = (high - low) / (most - 1);
  if (!(least > 0)) return [low];
  const power = 10 ** Math.floor(Math.log10(least));
  const steps = [
    ...(isDurationFormat(format) ? ROUND_SECONDS : []),
    ...[1, 2, 5, 10].map((digit) => digit * power),
  ];
  const step = steps.find((candidate) => candidate >= least) ?? least;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(denoise(high / step)) - first + 1 }, (_, k) =>
    denoise((first + k) * step),
  );
}
