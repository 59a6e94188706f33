/** Where a vehicle may drive, and how fast. */
import { SPEED_RANGE, USUAL_SPEEDS, TENTHS_IN_MINUTE, type Roads } from '@shared/problem/roads';
import type { Access, Rule } from '../graph/graph';
import { tenthsPerMetre } from './cost';

/** Nobody averages the speed limit. The share is the one in OSRM's car profile. */
const SHARE_OF_LIMIT = 0.8;
/** The speed on a slip road, as a share of the speed on the road that it serves. */
const SHARE_ON_LINKS = 0.5;
const TOP_SPEED = { car: Infinity, van: 100, truck: 80 };
/** Weights are in tonnes, and heights in metres. */
const SIZES = { car: { weight: 2, height: 1.8 }, van: { weight: 3.5, height: 2.7 } };

export function accessFor(rule: Rule, roads: Roads): Access {
  const { weight, height } = roads.vehicle === 'truck' ? roads : SIZES[roads.vehicle];
  const fits = weight <= (rule.weightLimit ?? Infinity) && height <= (rule.heightLimit ?? Infinity);
  const isWanted = (rule.kind !== 'track' || roads.tracks) && (rule.kind !== 'ferry' || roads.ferries);
  return fits && isWanted ? rule.access[roads.vehicle] : 'barred';
}

/** The pace in tenths of a second for each metre. Infinity where the vehicle may not go. */
export function paceFor(rule: Rule, roads: Roads, isAgainst: boolean): number {
  if (accessFor(rule, roads) === 'barred' || rule.oneWay === (isAgainst ? 1 : -1)) return Infinity;
  const { crossing, kind } = rule;
  if (crossing?.minutes) return (crossing.minutes * TENTHS_IN_MINUTE) / Math.max(1, crossing.metres);
  return tenthsPerMetre(
    crossing ? (roads.speeds[kind] ?? USUAL_SPEEDS[kind]) : speedFor(rule, roads, isAgainst),
  );
}

/**
 * A mapped limit overrides the usual speed for the kind of road. A speed that the user set overrides both, up to the
 * limit.
 */
function speedFor(rule: Rule, { speeds, vehicle }: Roads, isAgainst: boolean): number {
  const chosen = speeds[rule.kind];
  const limit = rule.speedLimits[Number(isAgainst)];
  const byKind = (chosen ?? USUAL_SPEEDS[rule.kind]) * (rule.isLink ? SHARE_ON_LINKS : 1);
  const shareOfLimit = chosen === undefined ? SHARE_OF_LIMIT : 1;
  const speed = Math.min(
    chosen === undefined && limit !== null ? Infinity : byKind,
    shareOfLimit * (limit ?? Infinity),
    shareOfLimit * ((vehicle === 'truck' && rule.truckLimit) || Infinity),
    chosen === undefined ? TOP_SPEED[vehicle] : Infinity,
    rule.surfaceLimit ?? Infinity,
  );
  return Math.min(SPEED_RANGE.most, Math.max(SPEED_RANGE.least, speed));
}
