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
  readonly dearest: number;
  /** The scaled cost of a unit left unmet: more than any rerouting could save, so delivery comes first. */
  readonly penalty: number;
}

const FINEST_SCALE = 1e9;
const LARGEST_EXACT_POWER = 1e22;
/** Potentials and reduced costs stay within a few penalties of zero. */
const LARGEST_PENALTY = 2 ** 50;

/** Where some consumers are owed, the others' is half of it. Each half must outweigh any rerouting. */
const penaltyFor = ({ rows, columns, owed }: FlowNetwork, dearest: number): number =>
  (Math.round(dearest) * Math.min(rows, columns) + 1) * (owed ? 2 : 1);

/** For weights that are all 0 or 1. */
export const countingObjective = (network: FlowNetwork, weight: Float64Array): Objective => ({
  weight,
  scale: 1,
  dearest: 1,
  penalty: penaltyFor(network, 1),
});

/** `dearest` spares a pass over the matrix where the caller knows a cap on the weights. */
export function totalObjective(
  network: FlowNetwork,
  weight: Float64Array,
  limit: number,
  dearest?: number,
): Objective {
  dearest ??= dearestUsable(network, weight, limit);
  let scale = FINEST_SCALE;
  // Costs that are all tiny keep as many digits as ordinary ones.
  while (dearest > 0 && dearest * scale < FINEST_SCALE / 1000 && scale < LARGEST_EXACT_POWER) scale *= 10;
  while (scale > 1 && penaltyFor(network, dearest * scale) > LARGEST_PENALTY) scale /= 10;
  const penalty = penaltyFor(network, dearest * scale);
  if (
    penalty > LARGEST_PENALTY ||
    (scale < 10 ** QUANTITY_DECIMALS && losesDigits(network, weight, limit, scale))
  ) {
    throw new Refusal(say('solver.weightTooLarge', { largest: dearest }));
  }
  return { weight, scale, dearest: Math.round(dearest * scale), penalty };
}

function dearestUsable({ arrival }: FlowNetwork, weight: Float64Array, limit: number): number {
  let dearest = 0;
  for (let cell = 0; cell < weight.length; cell++)
    if (weight[cell] > dearest && arrival[cell] <= limit) dearest = weight[cell];
  return dearest;
}

/** Values with more places than anyone types come from formulas, and may be rounded. */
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
