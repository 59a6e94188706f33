/** Turns minutes and distances into times in the problem's time format. */
import type { Settings } from '../problem/problem';
import { durationIn, SECONDS_IN } from '../values/times';

/** 50 km at 50 km/h must not become 61 minutes by binary noise. */
const NOISE = 1e-9;
/** Conversions of up to this many minutes are cached, as a conversion costs more than a great circle. */
const KEPT_MINUTES = 1 << 14;

/** From minutes to a time in the table's format, rounded up to the whole minute. NaN while there is no unit. */
export function timeForMinutes({ timeFormat }: Settings): (minutes: number) => number {
  if (timeFormat === 'plain') return () => NaN;
  const known: number[] = [];
  return (exact) => {
    const minutes = Math.ceil(exact - NOISE) + 0;
    if (!(minutes >= 0)) return NaN;
    if (minutes >= KEPT_MINUTES) return durationIn(minutes * SECONDS_IN.minutes, timeFormat);
    known[minutes] ??= durationIn(minutes * SECONDS_IN.minutes, timeFormat);
    return known[minutes];
  };
}

/** Like `timeForMinutes`, but from km at the problem's speed. NaN while there is no speed. */
export function timeForKm(settings: Settings): (km: number) => number {
  const speed = settings.times?.speed;
  const timeFor = timeForMinutes(settings);
  return speed ? (km) => timeFor((km / speed) * 60) : () => NaN;
}
