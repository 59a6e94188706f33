/** The columns of a spreadsheet that say how a route is travelled. */
import { modesOf } from '@shared/plan/trip-wording';
import type { Trip } from '@shared/times/trips';
import type { TableCell } from './table-cells';

const HEADINGS = ['via', 'km', 'mode'] as const;
type Heading = (typeof HEADINGS)[number];

/** Names may hold commas. */
const inOrder = (names: readonly (string | null)[]): string | null =>
  names.map((name) => name ?? '-').join(' > ') || null;

const CELLS: Record<Heading, (trip: Trip) => TableCell> = {
  via: ({ via }) => inOrder(via),
  km: ({ km }) => km,
  mode: (trip) => inOrder(modesOf(trip)),
};

export const usedBy = (trips: readonly Trip[]): Record<Heading, boolean> => ({
  via: trips.some(({ via }) => via.length > 0),
  km: trips.some(({ km }) => km !== null),
  mode: trips.some((trip) => modesOf(trip).length > 0),
});

export function tripColumns(used: Record<Heading, boolean>): {
  headings: Heading[];
  cells: (trip: Trip) => TableCell[];
} {
  const headings = HEADINGS.filter((heading) => used[heading]);
  return { headings, cells: (trip) => headings.map((heading) => CELLS[heading](trip)) };
}
