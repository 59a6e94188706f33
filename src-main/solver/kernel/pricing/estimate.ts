/**
 * A guess at the final potentials, from solving every third row and column.
 *
 * Where stock lies far from the demand, the routes that a best plan uses are nothing like each place's
 * cheapest. By reduced cost under the guessed potentials they are the cheapest, so the simplex's first short
 * list of routes needs few additions.
 *
 * The sample has at most half the routes, and is itself solved from such a guess. A poor guess costs time,
 * never the optimum.
 */
import { addressOf, unfilled } from '../arrays';
import { NO_ARRAY } from '../host';
import { greatestGain, lowerWorth, OVERRUN, valueIn } from '../lanes';
import { KernelMatrix } from '../matrix';
import { KernelNetwork, sum } from '../network';
import { KernelObjective } from './objective';

const STEP = 3;
/** A side with fewer places is taken whole. */
const FEWEST_SAMPLED = 150;
/** The sample may not deliver everything in time, and the true penalty would drown the other potentials. */
const PENALTY_PER_MAX_COST: f64 = 4;

export class Sample {
  readonly network: KernelNetwork;
  readonly objective: KernelObjective;

  constructor(
    private readonly whole: KernelNetwork,
    private readonly wholeObjective: KernelObjective,
    private readonly rows: StaticArray<i32>,
    private readonly columns: StaticArray<i32>,
  ) {
    const arrival = submatrix(whole.arrival, rows, columns);
    const weight = wholeObjective.weight;
    const maxCost = wholeObjective.maxCost;
    this.network = new KernelNetwork(
      scaledUp(whole.supply, rows),
      scaledUp(whole.demand, columns),
      arrival,
      null,
    );
    this.objective = new KernelObjective(
      weight === whole.arrival ? arrival : submatrix(weight, rows, columns),
      wholeObjective.scale,
      maxCost,
      min(wholeObjective.penalty, PENALTY_PER_MAX_COST * maxCost + 1),
    );
  }

  /** Gives every place the potential at which its best route to a sampled place just breaks even. */
  spread(solved: StaticArray<f64>, limit: f64, potential: StaticArray<f64>): void {
    const whole = this.whole;
    const scale = this.objective.scale;
    const sampledWorth = unfilled<f64>(whole.columns + OVERRUN).fill(-Infinity);
    for (let k = 0; k < this.columns.length; k++)
      sampledWorth[this.columns[k]] = solved[this.rows.length + k];
    potential.fill(this.objective.penalty, whole.rows);
    const worth = addressOf(potential) + (usize(whole.rows) << 3);
    for (let row = 0, k = 0; row < whole.rows; row++) {
      const weights = this.wholeObjective.weight.row(row);
      const arrivals = whole.arrival.row(row);
      const rowPotential = max(
        0,
        greatestGain(addressOf(sampledWorth), weights, arrivals, whole.columns, scale, limit),
      );
      potential[row] = rowPotential;
      if (k === this.rows.length || this.rows[k] !== row) continue;
      lowerWorth(worth, weights, arrivals, whole.columns, scale, rowPotential, limit);
      k++;
    }
  }
}

/** Returns null for a network that is too small to gain from a sample. */
export function sampleOf(network: KernelNetwork, objective: KernelObjective): Sample | null {
  const rows = sampledPlaces(network.supply);
  const columns = sampledPlaces(network.demand);
  const cells = rows.length * columns.length;
  return 2 * cells > network.cells || cells < FEWEST_SAMPLED
    ? null
    : new Sample(network, objective, rows, columns);
}

function sampledPlaces(quantities: StaticArray<f64>): StaticArray<i32> {
  const active = unfilled<i32>(quantities.length);
  let count = 0;
  for (let place = 0; place < quantities.length; place++) {
    if (quantities[place] > 0) {
      active[count] = place;
      count++;
    }
  }
  const step = count < FEWEST_SAMPLED ? 1 : STEP;
  const sampled = unfilled<i32>((count + step - 1) / step);
  for (let k = 0; k < sampled.length; k++) sampled[k] = active[k * step];
  return sampled;
}

/** Scales the chosen quantities up to the total of all, so that the sample keeps the ratio of supply to demand. */
function scaledUp(quantities: StaticArray<f64>, chosen: StaticArray<i32>): StaticArray<f64> {
  const picked = unfilled<f64>(chosen.length);
  for (let k = 0; k < chosen.length; k++) picked[k] = quantities[chosen[k]];
  const factor = sum(quantities) / sum(picked);
  for (let k = 0; k < chosen.length; k++) picked[k] = nearest(picked[k] * factor);
  return picked;
}

function submatrix(matrix: KernelMatrix, rows: StaticArray<i32>, columns: StaticArray<i32>): KernelMatrix {
  const picked = new KernelMatrix(NO_ARRAY, rows.length, columns.length);
  for (let k = 0; k < rows.length; k++) pick(matrix.row(rows[k]), columns, picked.row(k));
  return picked;
}

function pick(values: usize, columns: StaticArray<i32>, into: usize): void {
  for (let k = 0; k < columns.length; k++) store<f64>(into + (usize(k) << 3), valueIn(values, columns[k]));
}
