/** Driving times, looked up in the travel-time matrix that the router made from a map. */
import { say } from '../../messages/say';
import { bySide, type PlaceRef } from '../../problem/problem';
import { TENTHS_IN_MINUTE } from '../../problem/roads';
import { lineOf, whyNoWay } from '../../roads/matrix';
import { showNumber } from '../../values/shown-numbers';
import { timeForMinutes } from '../speed';
import { USES_NOTHING, type TravelTimeSource } from './source';
import { areLocated } from './straight-lines';

export const roadSource: TravelTimeSource = {
  ...USES_NOTHING,
  usesCoordinates: true,
  usesMap: true,
  takesSpeed: false,
  needsSpeed: () => false,
  knowsKm: () => true,
  // An outdated matrix is used too, so that the table does not go blank meanwhile. A fault holds the plan back.
  ways(problem) {
    const { roadMatrix: matrix } = problem;
    if (!matrix) return () => ({ time: () => NaN, km: () => NaN });
    const timeFor = timeForMinutes(problem.settings);
    const columns = bySide((side) => new Array<number>(problem[side].length));
    return (from) => {
      // The matrix goes by position, so it knows any two places that are among its starts and its ends.
      const row = lineOf(matrix, 'suppliers', problem[from.side][from.index]) * matrix.ends.length;
      const cellTo = ({ side, index }: PlaceRef): number => {
        columns[side][index] ??= lineOf(matrix, 'consumers', problem[side][index]);
        return row + columns[side][index];
      };
      return {
        time(to) {
          const tenths = matrix.tenths[cellTo(to)];
          return tenths >= 0 ? timeFor(tenths / TENTHS_IN_MINUTE) : NaN;
        },
        km: (to) => (matrix.tenths[cellTo(to)] >= 0 ? matrix.metres[cellTo(to)] / 1000 : NaN),
      };
    };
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
