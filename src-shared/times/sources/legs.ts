/** Times from a list of legs, by the quickest chain through hubs. */
import { listed, say } from '../../messages/say';
import type { PlaceRef, Problem } from '../../problem/problem';
import { showNumber } from '../../values/shown-numbers';
import { Chains, hubsOf } from '../chains';
import { USES_NOTHING, type TravelTimeSource } from './source';

const hasLegsByKm = ({ network }: Problem): boolean =>
  (network?.legs ?? []).some(({ time, km }) => time === undefined && km !== undefined);

export const legSource: TravelTimeSource = {
  ...USES_NOTHING,
  usesLegs: true,
  takesSpeed: true,
  needsSpeed: hasLegsByKm,
  knowsKm: ({ network }) => (network?.legs ?? []).some(({ km }) => km !== undefined),
  ways(problem) {
    const chains = new Chains(problem);
    return (from) => {
      const chain = chains.from(from);
      return { chain, time: (to: PlaceRef) => chain(to)?.time ?? NaN, km: (to) => chain(to)?.km ?? NaN };
    };
  },
  whyNoTime: () => 'no-chain',
  basis(problem, { speed }) {
    const hubs = hubsOf(problem).filter(({ off }) => !off);
    return [
      say('times.basis.legs', { count: hubs.length, hubs: listed(hubs.map(({ name }) => name)) }),
      ...(hasLegsByKm(problem) ? [say('times.basis.legsByKm', { speed: showNumber(speed ?? 0) })] : []),
    ].join(' ');
  },
};
