/** Exports the coordinates, the legs and the hubs as lists. The importer reads the lists back unchanged. */
import { SOURCE_LABELS, TABLE_LABELS } from '@shared/plan/workbook-labels';
import type { Located } from '@shared/problem/entries';
import { FIELD_TABLE, SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { sourceOf } from '@shared/times/sources';
import { entryCell, timeCell, type NamedTable, type TableCell } from './table-cells';

const positionOf = ({ latitude, longitude }: Located): TableCell[] => [
  entryCell(latitude),
  entryCell(longitude),
];

export const coordinateTables = (problem: Problem): NamedTable[] =>
  SIDES.filter((side) => problem[side].some((place) => positionOf(place).some((cell) => cell !== null))).map(
    (side) => ({
      name: SOURCE_LABELS[side],
      rows: [
        [TABLE_LABELS[side], SOURCE_LABELS.latitude, SOURCE_LABELS.longitude],
        ...problem[side].map((place, index) => [placeName(problem, side, index), ...positionOf(place)]),
      ],
    }),
  );

/** The legs and hubs, for a workbook only. In a CSV the legs would be read as the problem's own routes. */
export function networkTables({ network, settings }: Problem): NamedTable[] {
  if (!network || !sourceOf({ settings })?.usesLegs) return [];
  const { from, to, off, yes } = TABLE_LABELS;
  const { legs, hubs, mode, km, hub, handling, latitude, longitude } = SOURCE_LABELS;
  return [
    {
      name: legs,
      rows: [
        [from, to, mode, FIELD_TABLE.time.heading, km, FIELD_TABLE.cost.heading],
        ...network.legs.map((leg) => [
          leg.from,
          leg.to,
          leg.mode ?? null,
          timeCell(leg.time),
          entryCell(leg.km),
          entryCell(leg.cost),
        ]),
      ],
    },
    {
      name: hubs,
      rows: [
        [hub, handling, off, latitude, longitude],
        ...network.hubs.map((each) => [
          each.name,
          timeCell(each.handling),
          each.off ? yes : null,
          ...positionOf(each),
        ]),
      ],
    },
  ];
}
