import type { Settings } from '../problem/problem';
import { durationIn, SECONDS_IN } from '../values/times';

/** 50 km at 50 km/h must not become 61 minutes by binary noise. */
const NOISE = 1e-9;
/** Minutes up to this many are converted once each, as a conversion costs more than a great circle. */
const KEPT_MINUTES = 1 << 14;

/** From km to a time in the table's format, rounded up to the whole minute. NaN while there is no speed or unit. */
export function timeForKm({ times, timeFormat }: Settings): (km: number) => number {
  const speed = times?.speed;
  if (!speed || timeFormat === 'plain') return () => NaN;
  const known: number[] = [];
  return (km) => {
    const minutes = Math.ceil((km / speed) * 60 - NOISE) + 0;
    if (!(minutes >= 0)) return NaN;
    if (minutes >= KEPT_MINUTES) return durationIn(minutes * SECONDS_IN.minutes, timeFormat);
    return (known[minutes] ??= durationIn(minutes * SECONDS_IN.minutes, timeFormat));
  };
}
