import { KernelMatrix } from '../matrix';

/** The kernel's view of an `Objective`. `../../total/objective.ts` describes the fields. */
export class KernelObjective {
  constructor(
    readonly weight: KernelMatrix,
    readonly scale: f64,
    readonly maxCost: f64,
    readonly penalty: f64,
  ) {}

  hasCostsOf(other: KernelObjective): bool {
    return this.weight.array === other.weight.array && this.scale === other.scale;
  }

  costOf(weight: f64): i64 {
    return i64(floor(weight * this.scale + 0.5));
  }
}
