/** Times from the layer of distances, at one speed. */
import { say } from '../../messages/say';
import { cellOf, valueAt, type PlaceRef } from '../../problem/problem';
import { showNumber } from '../../values/shown-numbers';
import { timeForKm } from '../speed';
import { USES_NOTHING, type TravelTimeSource } from './source';

export const distanceSource: TravelTimeSource = {
  ...USES_NOTHING,
  usesDistances: true,
  takesSpeed: true,
  needsSpeed: () => true,
  knowsKm: ({ values }) => values.distance !== undefined,
  ways({ settings, values, consumers }) {
    const timeFor = timeForKm(settings);
    return (from) => {
      // The layer has one distance for each pair of a supplier and a consumer, which serves for both directions.
      const km = (to: PlaceRef): number => {
        if (from.side === to.side) return NaN;
        const supplier = from.side === 'suppliers' ? from : to;
        const consumer = from.side === 'suppliers' ? to : from;
        return values.distance?.[supplier.index * consumers.length + consumer.index] ?? NaN;
      };
      return { km, time: (to) => timeFor(km(to)) };
    };
  },
  whyNoTime: (problem, route) =>
    valueAt(problem, 'distance', cellOf(problem, route)) >= 0 ? 'no-speed' : 'no-distance',
  basis: (_, { speed }) => say('times.basis.distance', { speed: showNumber(speed ?? 0) }),
};
