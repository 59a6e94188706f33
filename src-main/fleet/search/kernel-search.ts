/** Runs the WebAssembly of `kernel/` on one day. All that goes in and out is arrays, which can cross threads. */
import kernelBytes from '../kernel/index.ts?assemblyscript';

/** The functions of `kernel/index.ts`. */
interface SearchKernel {
  readonly memory: WebAssembly.Memory;
  reserve(length: number): number;
  start(): void;
  dealOut(): void;
  begin(seed: number): void;
  cool(steps: number): number;
  giveBest(): number;
  outputAddress(): number;
}

/** One cooling, from one schedule. The same task always has the same result. */
export interface SearchTask {
  readonly solution: Float64Array;
  readonly cooling: Float64Array;
  readonly seed: number;
}

let compiled: WebAssembly.Module | undefined;

export class KernelSearch {
  private readonly kernel: SearchKernel;

  constructor(day: readonly Float64Array[]) {
    compiled ??= new WebAssembly.Module(kernelBytes);
    this.kernel = new WebAssembly.Instance(compiled).exports as unknown as SearchKernel;
    this.give(...day);
    this.kernel.start();
  }

  private give(...arrays: Float64Array[]): void {
    for (const array of arrays) {
      const address = this.kernel.reserve(array.length) >>> 0;
      new Float64Array(this.kernel.memory.buffer, address, array.length).set(array);
    }
  }

  /** Makes the first schedule. */
  dealOut(start: Float64Array, consignments: Float64Array): void {
    this.give(start, consignments);
    this.kernel.dealOut();
  }

  begin({ solution, cooling, seed }: SearchTask): void {
    this.give(solution, cooling);
    this.kernel.begin(seed);
  }

  /** Searches for that many steps more, and returns the steps that the task has left. */
  cool(steps: number): number {
    return this.kernel.cool(steps);
  }

  get best(): Float64Array {
    const length = this.kernel.giveBest();
    return new Float64Array(this.kernel.memory.buffer, this.kernel.outputAddress() >>> 0, length).slice();
  }
}
