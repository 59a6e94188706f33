/** Times from coordinates: the great circle, lengthened by a detour factor, at one speed. */
import { say } from '../../messages/say';
import { isLocated } from '../../problem/entries';
import { bySide, type PlaceRef, type Problem, type Route } from '../../problem/problem';
import { showNumber } from '../../values/shown-numbers';
import { kmBetween, pointOf } from '../great-circle';
import { timeForKm } from '../speed';
import { USES_NOTHING, type TravelTimeSource } from './source';

export const areLocated = ({ suppliers, consumers }: Problem, { from, to }: Route): boolean =>
  isLocated(suppliers[from]) && isLocated(consumers[to]);

export const straightLineSource: TravelTimeSource = {
  ...USES_NOTHING,
  usesCoordinates: true,
  usesDetour: true,
  takesSpeed: true,
  needsSpeed: () => true,
  knowsKm: () => true,
  ways(problem, { detour }) {
    const timeFor = timeForKm(problem.settings);
    const { suppliers, consumers } = bySide((side) => problem[side].map(pointOf));
    return (from) => {
      const start = pointOf(problem[from.side][from.index]);
      const km = ({ side, index }: PlaceRef): number =>
        kmBetween(start, side === 'consumers' ? consumers[index] : suppliers[index]) * detour;
      return { km, time: (to) => timeFor(km(to)) };
    };
  },
  whyNoTime: (problem, route) => (areLocated(problem, route) ? 'no-speed' : 'no-coordinates'),
  basis: (_, { speed, detour }) =>
    say('times.basis.line', { speed: showNumber(speed ?? 0), detour: showNumber(detour) }),
};
