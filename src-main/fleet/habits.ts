/** Tells how far a solution departs from the days that the drivers already have. */
import type { Habit, Habits } from './instance';

type Days = readonly {
  readonly fleet: number;
  readonly trips: readonly (readonly { readonly to: number }[])[];
}[];

/** A stop's turn is told by the consumer before it, and by whether a new trip begins between the two. */
const turnOf = (before: number | null, isFirstOfTrip: boolean): number =>
  before === null ? -1 : isFirstOfTrip ? -2 - before : before;

function* turnsIn(solution: Days): Generator<Habit & { to: number }> {
  for (const { fleet, trips } of solution) {
    let before: number | null = null;
    for (const stops of trips)
      for (const [k, { to }] of stops.entries()) {
        yield { to, fleet, turn: turnOf(before, k === 0) };
        before = to;
      }
  }
}

/** A new order for a driver's own stops costs this share of moving one to another driver. */
const REORDER_SHARE = 0.25;

export function habitsOf(solution: Days, columns: number, movePrice: number): Habits {
  const byConsumer = Array.from({ length: columns }, (): Habit[] => []);
  for (const { to, fleet, turn } of turnsIn(solution)) byConsumer[to].push({ fleet, turn });
  return { byConsumer, movePrice, reorderPrice: REORDER_SHARE * movePrice };
}

export function upheavalOf({ byConsumer, movePrice, reorderPrice }: Habits, solution: Days): number {
  let moved = 0;
  let reordered = 0;
  for (const { to, fleet, turn } of turnsIn(solution)) {
    const own = byConsumer[to].filter((habit) => habit.fleet === fleet);
    if (own.length === 0) moved += Math.sign(byConsumer[to].length);
    else if (own.every((habit) => habit.turn !== turn)) reordered++;
  }
  return moved * movePrice + reordered * reorderPrice;
}
