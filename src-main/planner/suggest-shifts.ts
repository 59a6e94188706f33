/** Finds how much longer the shifts must be for what they have no room for. */
import type { FleetChange } from '@shared/fleet/offers';
import { compareUnmet } from '@shared/fleet/outcome';
import { shiftOf } from '@shared/fleet/vehicles';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { denoise } from '@shared/values/exact';
import { durationIn } from '@shared/values/times';

/** A change to be scheduled. A rough trial takes the first schedule, which costs next to nothing. */
export interface FleetTrial {
  readonly change: FleetChange;
  readonly isRough?: boolean;
}

/** Work that asks for trials, and is given each one's schedule, or null if the changed problem is refused. */
export type Trying<Result> = Generator<FleetTrial, Result, Schedule | null>;

const QUARTER_HOUR = 900;
/** A day more would be another day's work. */
const MOST_STEPS = 96;

/** Shifts grow by quarters of an hour or, where times have no unit, by a round tenth or less of the latest end. */
function stepOf({ settings: { timeFormat } }: Problem, latestEnd: number): number {
  if (timeFormat === 'plain') return 10 ** Math.floor(Math.log10((latestEnd || 10) / 10));
  return timeFormat === 'days' ? 0.25 : durationIn(QUARTER_HOUR, timeFormat);
}

/**
 * The shortest lengthening that was found to deliver all that longer shifts can, with its schedule. Rough trials
 * find a length that is surely enough, and `mostTrials` full ones then halve the range below it.
 */
export function* longerShifts(
  problem: Problem,
  schedule: Schedule,
  mostTrials: number,
): Trying<{ change: FleetChange; schedule: Schedule } | null> {
  const ends = (problem.vehicles ?? [])
    .flatMap(({ off }, position) => (off ? [] : shiftOf(problem, position).end))
    .filter((end) => end >= 0);
  if (ends.length === 0) return null;
  const step = stepOf(problem, Math.max(...ends));
  const changeBy = (steps: number): FleetChange => ({ kind: 'shifts', longer: denoise(steps * step) });
  const utmost = yield { change: changeBy(MOST_STEPS), isRough: true };
  if (!utmost || compareUnmet(problem, utmost, schedule) >= 0) return null;

  function* halved(enough: number, most: number, isRough: boolean): Trying<number> {
    let tooFew = 0;
    let steps = enough;
    for (let tried = 0; tried < most && steps - tooFew > 1; tried++) {
      const middle = Math.ceil((tooFew + steps) / 2);
      const result = yield { change: changeBy(middle), isRough };
      if (result && utmost && compareUnmet(problem, result, utmost) <= 0) steps = middle;
      else tooFew = middle;
    }
    return steps;
  }

  const surelyEnough = yield* halved(MOST_STEPS, Infinity, true);
  const change = changeBy(yield* halved(surelyEnough, mostTrials - 1, false));
  const result = yield { change };
  return result && { change, schedule: result };
}
