/** Times as whole ticks, so that sums and comparisons of them are exact. */
import { greatestDivisor } from '@shared/fleet/cargo';
import { denoise } from '@shared/values/exact';

export interface TickClock {
  /** The least by which two times can differ: 1, or 0 if the times have no common tick and are left as they are. */
  readonly step: number;
  readonly timeAt: (ticks: number) => number;
  /** Rounds down a time that is not a whole number of ticks, as suits a deadline. */
  readonly ticksIn: (time: number) => number;
}

/** Multipliers that may make all times whole: for decimals, and for the minutes and seconds of hours or days. */
const SCALES = [1, 10, 60, 100, 1000, 1440, 3600, 1e4, 86_400, 1e5, 1e6];
const NOISE = 1e-6;
/** A longer time could make a day's sum of ticks too large for the search. */
export const MOST_TICKS = 2 ** 30;

function isEvery(lists: readonly ArrayLike<number>[], test: (time: number) => boolean): boolean {
  for (const list of lists)
    for (let k = 0; k < list.length; k++) if (list[k] > 0 && !test(list[k])) return false;
  return true;
}

/** Finds the longest tick that divides all the times. */
export function clockFor(lists: readonly ArrayLike<number>[]): TickClock {
  const scale = SCALES.find((tried) =>
    isEvery(
      lists,
      (time) => time * tried < 2 ** 36 && Math.abs(time * tried - Math.round(time * tried)) < NOISE,
    ),
  );
  let tick = 0;
  if (scale !== undefined)
    isEvery(lists, (time) => {
      tick = greatestDivisor(Math.round(time * scale), tick);
      return tick !== 1;
    });
  tick ||= 1;
  if (scale === undefined || !isEvery(lists, (time) => time * scale <= MOST_TICKS * tick))
    return { step: 0, timeAt: denoise, ticksIn: (time) => time };
  return {
    step: 1,
    timeAt: (ticks) => denoise((ticks * tick) / scale),
    ticksIn: (time) => Math.floor((time * scale + NOISE) / tick),
  };
}
