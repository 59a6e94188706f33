/** What an update would change, in words. */
import { groupedBy } from '../arrays';
import { say } from '../messages/say';
import { clockIn } from '../problem/by-clock';
import type { Entry } from '../problem/entries';
import {
  clockFieldsOf,
  DETAILS,
  isLayer,
  isTimeField,
  sideOf,
  SIDES,
  type Field,
  type Side,
} from '../problem/fields';
import { valueAt, type Problem } from '../problem/problem';
import { cellName, placeName } from '../problem/names';
import { COORDINATES } from '../times/source-faults';
import { formatNumber } from '../values/numbers';
import { showClock } from '../values/clock-times';
import { showNumber, withThousands } from '../values/shown-numbers';
import { showPlainTime } from '../values/times';
import type { UpdatedCell } from './cells';
import type { UpdateResult } from './lay-over';
import { stateText, vehicleChanges } from './vehicles';

export interface ChangeLine {
  readonly what: string;
  readonly before: string;
  readonly after: string;
  readonly mark?: 'new' | 'unlisted' | 'off';
}

function valueText({ settings }: Problem, field: Field, value: number): string {
  if (Number.isNaN(value)) return say(field === 'time' ? 'update.value.noRoute' : 'update.value.none');
  return isTimeField(field) ? withThousands(showPlainTime(value, settings.timeFormat)) : showNumber(value);
}

const coordinateText = (entry: Entry | undefined): string =>
  typeof entry === 'number' ? formatNumber(entry) : say('update.value.none');

const withPlaces = (problem: Problem, { places, products }: UpdateResult): Problem => ({
  ...problem,
  products,
  suppliers: [...places.suppliers],
  consumers: [...places.consumers],
});

/** The lines for the first `most` changes, and the count of all changes. */
export function changeLines(
  problem: Problem,
  outcome: UpdateResult,
  most: number,
): { lines: ChangeLine[]; count: number } {
  const after = withPlaces(problem, outcome);
  const unlisted = {
    suppliers: new Set(outcome.unlisted.suppliers),
    consumers: new Set(outcome.unlisted.consumers),
  };
  const markOf = ({ field, index, after: value }: UpdatedCell): ChangeLine['mark'] => {
    if (isLayer(field)) return undefined;
    const side = sideOf(field);
    if (index >= problem[side].length) return 'new';
    if (unlisted[side].has(index) && value === 0) return 'unlisted';
    return after[side][index].off ? 'off' : undefined;
  };
  const valueLines = outcome.changes.slice(0, most).map((change) => {
    const { field } = change;
    const value = valueText(problem, field, change.after);
    const clock = clockIn(problem, change);
    return {
      what: cellName(after, change),
      before: clock ? showClock(clock) : valueText(problem, field, change.before),
      after: clock && change.after >= 0 ? say('sheet.afterStart', { time: value }) : value,
      mark: markOf(change),
    };
  });
  const placeLines = SIDES.flatMap((side) =>
    after[side].flatMap((place, index): ChangeLine[] => {
      const old = problem[side].at(index);
      if (place === old) return [];
      const name = placeName(after, side, index);
      const none = say('update.value.none');
      const clockLines = clockFieldsOf(side).flatMap((field) => {
        const clock = place.clocks?.[field];
        const oldClock = old?.clocks?.[field];
        if (!clock || clock === oldClock) return [];
        const before = oldClock
          ? showClock(oldClock)
          : valueText(problem, field, valueAt(problem, field, index));
        return [{ what: cellName(after, { field, index }), before, after: showClock(clock) }];
      });
      return [
        ...(old && old.off !== place.off
          ? [{ what: name, before: stateText(old), after: stateText(place) }]
          : []),
        ...clockLines,
        ...COORDINATES.filter((each) => place[each] !== old?.[each]).map((each) => ({
          what: say(`times.cell.${each}`, { name }),
          before: coordinateText(old?.[each]),
          after: coordinateText(place[each]),
        })),
        ...DETAILS.filter((detail) => place[detail] !== old?.[detail]).map((detail) => ({
          what: say(`update.detail.${detail}`, { name }),
          before: old?.[detail] ?? none,
          after: place[detail] ?? none,
        })),
      ];
    }),
  );
  const vehicleLines = vehicleChanges(problem, outcome.vehicles);
  const chartLine = {
    what: say('ways.update.what'),
    before: say(problem.chart ? 'ways.update.before' : 'update.value.none'),
    after: say('ways.update.after', { count: outcome.changedWays }),
  };
  const chartLines = outcome.changedWays > 0 ? [chartLine] : [];
  return {
    lines: [...chartLines, ...valueLines, ...placeLines, ...vehicleLines].slice(0, most),
    count: outcome.changes.length + placeLines.length + vehicleLines.length + chartLines.length,
  };
}

export const clashSentences = (problem: Problem, outcome: UpdateResult): string[] => [
  ...outcome.conflicts,
  ...outcome.clashes.map((clash) =>
    say('update.clash', {
      cell: cellName(withPlaces(problem, outcome), clash),
      first: valueText(problem, clash.field, clash.before),
      second: valueText(problem, clash.field, clash.after),
    }),
  ),
];

export interface UnlistedGroup {
  /** The places' side if the file does not list them at all, or `product` if it lists them for only some products. */
  readonly lacking: Side | 'product';
  readonly names: readonly string[];
}

export function unlistedGroups(problem: Problem, { unlisted, absent }: UpdateResult): UnlistedGroup[] {
  return SIDES.flatMap((side) =>
    [...groupedBy(unlisted[side], (index) => (absent[side].has(index) ? side : 'product'))].map(
      ([lacking, places]) => ({ lacking, names: places.map((index) => placeName(problem, side, index)) }),
    ),
  );
}
