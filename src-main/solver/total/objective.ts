/** Turns costs or times into whole numbers, small enough for the simplex to add them exactly. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import { decimalPlaces, QUANTITY_DECIMALS } from '@shared/values/exact';
import type { FlowNetwork } from '../network';

/** What a unit costs on each route. The simplex works on `weight × scale`, rounded. */
export interface Objective {
  readonly weight: Float64Array;
  readonly scale: number;
  /** No usable route's scaled cost is above this. */
  readonly maxCost: number;
  /** The scaled cost of a unit left unmet: more than any rerouting could save, so delivery comes first. */
  readonly penalty: number;
}

const FINEST_SCALE = 1e9;
const LARGEST_EXACT_POWER = 1e22;
/** Potentials and reduced costs stay within a few penalties of zero. */
const LARGEST_PENALTY = 2 ** 50;

/**
 * The penalty for a unit left unmet. Where some consumers are owed, the others get half the penalty, so it is
 * doubled: even the half must outweigh any rerouting.
 */
const penaltyFor = ({ rows, columns, owed }: FlowNetwork, maxCost: number): number =>
  (Math.round(maxCost) * Math.min(rows, columns) + 1) * (owed ? 2 : 1);

/** An objective whose weights are all 0 or 1. */
export const countingObjective = (network: FlowNetwork, weight: Float64Array): Objective => ({
  weight,
  scale: 1,
  maxCost: 1,
  penalty: penaltyFor(network, 1),
});

/** `maxWeight` spares a pass over the matrix where the caller knows a cap on the weights. */
export function totalObjective(
  network: FlowNetwork,
  weight: Float64Array,
  limit: number,
  maxWeight?: number,
): Objective {
  maxWeight ??= maxUsableWeight(network, weight, limit);
  let scale = FINEST_SCALE;
  // Costs that are all tiny keep as many digits as ordinary ones.
  while (maxWeight > 0 && maxWeight * scale < FINEST_SCALE / 1000 && scale < LARGEST_EXACT_POWER) scale *= 10;
  while (scale > 1 && penaltyFor(network, maxWeight * scale) > LARGEST_PENALTY) scale /= 10;
  const penalty = penaltyFor(network, maxWeight * scale);
  if (
    penalty > LARGEST_PENALTY ||
    (scale < 10 ** QUANTITY_DECIMALS && losesDigits(network, weight, limit, scale))
  ) {
    throw new Refusal(say('solver.weightTooLarge', { largest: maxWeight }));
  }
  return { weight, scale, maxCost: Math.round(maxWeight * scale), penalty };
}

function maxUsableWeight({ arrival }: FlowNetwork, weight: Float64Array, limit: number): number {
  let largest = 0;
  for (let cell = 0; cell < weight.length; cell++)
    if (weight[cell] > largest && arrival[cell] <= limit) largest = weight[cell];
  return largest;
}

/**
 * Whether rounding at `scale` would change a typed weight. Values with more decimal places than anyone types
 * come from formulas, and may be rounded.
 */
function losesDigits({ arrival }: FlowNetwork, weight: Float64Array, limit: number, scale: number): boolean {
  for (let cell = 0; cell < weight.length; cell++) {
    const value = weight[cell];
    if (
      arrival[cell] <= limit &&
      Math.round(value * scale) / scale !== value &&
      decimalPlaces(value) < Infinity
    )
      return true;
  }
  return false;
}
