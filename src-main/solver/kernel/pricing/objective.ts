import { Matrix } from '../matrix';

/** The fields mean what they do in `../../total/objective.ts`. */
export class Objective {
  constructor(
    readonly weight: Matrix,
    readonly scale: f64,
    readonly dearest: f64,
    readonly penalty: f64,
  ) {}

  hasCostsOf(other: Objective): bool {
    return this.weight.array === other.weight.array && this.scale === other.scale;
  }

  costOf(weight: f64): i64 {
    return i64(floor(weight * this.scale + 0.5));
  }
}
