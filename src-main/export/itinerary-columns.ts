/** The columns of a spreadsheet that say how a route is travelled. */
import { modesOf } from '@shared/plan/itinerary-wording';
import type { Itinerary } from '@shared/times/itineraries';
import type { TableCell } from './table-cells';

const HEADINGS = ['via', 'km', 'mode'] as const;
type Heading = (typeof HEADINGS)[number];

/** Joins names with " > ", because a name may contain commas. */
const inOrder = (names: readonly (string | null)[]): string | null =>
  names.map((name) => name ?? '-').join(' > ') || null;

const CELLS: Record<Heading, (itinerary: Itinerary) => TableCell> = {
  via: ({ via }) => inOrder(via),
  km: ({ km }) => km,
  mode: (itinerary) => inOrder(modesOf(itinerary)),
};

export const usedBy = (itineraries: readonly Itinerary[]): Record<Heading, boolean> => ({
  via: itineraries.some(({ via }) => via.length > 0),
  km: itineraries.some(({ km }) => km !== null),
  mode: itineraries.some((itinerary) => modesOf(itinerary).length > 0),
});

export function itineraryColumns(used: Record<Heading, boolean>): {
  headings: Heading[];
  cells: (itinerary: Itinerary) => TableCell[];
} {
  const headings = HEADINGS.filter((heading) => used[heading]);
  return { headings, cells: (itinerary) => headings.map((heading) => CELLS[heading](itinerary)) };
}
