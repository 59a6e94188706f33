import { KernelMatrix } from './matrix';

const MOST_SAMPLES = 1024;
const CELLS_PER_SAMPLE = 64;
/** Stepping by the golden ratio spreads samples evenly, whatever the table's shape. */
const GOLDEN: f64 = 0.6180339887498949;

/** The kernel's view of a `FlowNetwork`. `../network.ts` describes the fields. */
export class KernelNetwork {
  readonly rows: i32;
  readonly columns: i32;
  readonly cells: i32;

  constructor(
    readonly supply: StaticArray<f64>,
    readonly demand: StaticArray<f64>,
    readonly arrival: KernelMatrix,
    readonly capacity: KernelMatrix | null,
  ) {
    this.rows = supply.length;
    this.columns = demand.length;
    this.cells = supply.length * demand.length;
  }

  capacityOf(cell: i32): f64 {
    const capacity = this.capacity;
    return capacity ? capacity.at(cell) : Infinity;
  }

  get samples(): i32 {
    return min(MOST_SAMPLES, this.cells / CELLS_PER_SAMPLE);
  }

  sampledCell(k: i32): i32 {
    const turns = f64(k) * GOLDEN;
    return i32((turns - floor(turns)) * f64(this.cells));
  }

  /** About how many routes arrive by `limit`. A table too small to sample counts as full. */
  routesBy(limit: f64): i32 {
    const samples = this.samples;
    let count = 0;
    for (let k = 0; k < samples; k++) count += i32(this.arrival.at(this.sampledCell(k)) <= limit);
    return samples === 0 ? this.cells : count * (this.cells / samples);
  }
}

export function sum(values: StaticArray<f64>): f64 {
  let total: f64 = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}
