/** Driving times, looked up in the travel-time matrix that the router made from a map. */
import { say } from '../../messages/say';
import { bySide, type PlaceRef, type Problem } from '../../problem/problem';
import { TENTHS_IN_MINUTE, type PathTable } from '../../problem/roads';
import { lineOf, whyNoWay } from '../../roads/matrix';
import { showNumber } from '../../values/shown-numbers';
import { timeForMinutes } from '../speed';
import { NO_WAYS, USES_NOTHING, type TravelTimeSource, type WaysFrom } from './source';
import { areLocated } from './straight-lines';

function waysIn(
  problem: Problem,
  table: PathTable | undefined,
  timeFor: (minutes: number) => number,
): (from: PlaceRef) => WaysFrom {
  if (!table) return () => NO_WAYS;
  const { tenths, metres, ends } = table;
  const { suppliers, consumers } = bySide((side) => new Array<number>(problem[side].length));
  return (from) => {
    // The table goes by position, so it knows any two places that are among its starts and its ends.
    const row = lineOf(table, 'suppliers', problem[from.side][from.index]) * ends.length;
    if (Number.isNaN(row)) return NO_WAYS;
    /** The cell of the path, or -1 if there is no path. */
    const cellTo = ({ side, index }: PlaceRef): number => {
      const columns = side === 'consumers' ? consumers : suppliers;
      columns[index] ??= lineOf(table, 'consumers', problem[side][index]);
      return columns[index] >= 0 && tenths[row + columns[index]] >= 0 ? row + columns[index] : -1;
    };
    return {
      time(to) {
        const cell = cellTo(to);
        return cell < 0 ? NaN : timeFor(tenths[cell] / TENTHS_IN_MINUTE);
      },
      km(to) {
        const cell = cellTo(to);
        return cell < 0 ? NaN : metres[cell] / 1000;
      },
    };
  };
}

export const roadSource: TravelTimeSource = {
  ...USES_NOTHING,
  usesCoordinates: true,
  usesMap: true,
  takesSpeed: false,
  needsSpeed: () => false,
  knowsKm: () => true,
  // An outdated matrix is used too, so that the table does not go blank meanwhile. A fault holds the plan back.
  ways(problem) {
    const timeFor = timeForMinutes(problem.settings);
    const fromSuppliers = waysIn(problem, problem.roadMatrix, timeFor);
    const fromConsumers = waysIn(problem, problem.roadMatrix?.onward, timeFor);
    return (from) => (from.side === 'suppliers' ? fromSuppliers : fromConsumers)(from);
  },
  whyNoTime(problem, route) {
    if (!areLocated(problem, route)) return 'no-coordinates';
    if (problem.settings.timeFormat === 'plain') return 'no-speed';
    return whyNoWay(problem, route) ?? 'no-map';
  },
  basis(_, { roads }) {
    if (!roads) return '';
    const { map, vehicle, weight, height } = roads;
    return say('roads.basis', { map, vehicle, weight: showNumber(weight), height: showNumber(height) });
  },
};
