/** Runs the WebAssembly of `kernel/` on one network. It reads the matrices where they are, a few rows at a time. */
import kernelBytes from './kernel/index.ts?assemblyscript';
import type { Loads, FlowNetwork } from './network';

type Lendable = Float64Array | Uint8Array;
/** The number by which the kernel knows an array. */
type Lent = number;
export type LentObjective = [weight: Lent, scale: number, dearest: number, penalty: number];

/** The functions of `kernel/index.ts`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  start(rows: number, columns: number, supply: Lent, demand: Lent, arrival: Lent, capacity: Lent): void;

  startFlow(): void;
  fill(limit: number, target: number): number;
  wanted(column: number): number;
  want(column: number, quantity: number): void;
  withdraw(column: number): void;
  boundByFastestRoutes(target: number): number;
  boundByCut(target: number): number;
  giveCut(isNearSupply: boolean, rows: Lent, columns: Lent): void;
  giveFlow(): void;

  startTotal(limit: number, owed: Lent, ...objective: LentObjective): void;
  offerStaying(cell: number, room: number): void;
  offer(cell: number, reserved: number): void;
  offerLikely(): void;
  planRoughly(): void;
  minimise(...objective: LentObjective): void;
  keepOnlyBest(): void;
  lightenEarlierArrivals(): void;
  earliestImprovingRoute(): number;
  admit(cell: number): void;
  reoptimise(): void;
  giveLoads(): void;
}

const NOT_LENT = -1;
/** WebAssembly's memory never shrinks, so an instance that has grown past this is replaced. */
const LARGEST_KEPT_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let kernel: Kernel;
let current: KernelSession;
let memory = new Float64Array(0);

/** Growing the memory empties the views of it. */
const doubles = (): Float64Array =>
  memory.length > 0 ? memory : (memory = new Float64Array(kernel.memory.buffer));

const host = {
  read: (array: Lent, start: number, count: number, into: number): void =>
    doubles().set(current.lent[array].subarray(start, start + count), into >>> 3),
  valueAt: (array: Lent, index: number): number => current.lent[array][index],
  write: (array: Lent, from: number): void =>
    current.lent[array].set(new Uint8Array(kernel.memory.buffer, from >>> 0, current.lent[array].length)),
  giveLoad: (cell: number, load: number): unknown =>
    current.given.set(cell, (current.given.get(cell) ?? 0) + load),
  progress: (): void => current.onProgress(),
};

function instantiate(): void {
  compiled ??= new WebAssembly.Module(kernelBytes);
  kernel = new WebAssembly.Instance(compiled, { host }).exports as unknown as Kernel;
  memory = new Float64Array(0);
}

/** Starting a session ends the one before. */
export class KernelSession {
  readonly lent: Lendable[] = [];
  /** The loads that the kernel has handed over. */
  given: Loads = new Map();

  constructor(
    { rows, columns, supply, demand, arrival, capacity }: FlowNetwork,
    public onProgress: () => void,
  ) {
    if (!compiled || kernel.memory.buffer.byteLength > LARGEST_KEPT_BYTES) instantiate();
    makeCurrent(this);
    kernel.start(
      rows,
      columns,
      this.lend(supply),
      this.lend(demand),
      this.lend(arrival),
      this.lend(capacity),
    );
  }

  get kernel(): Kernel {
    if (current !== this) throw new Error('The kernel has moved on to another network.');
    return kernel;
  }

  lend(array: Lendable | null | undefined): Lent {
    if (!array) return NOT_LENT;
    const known = this.lent.indexOf(array);
    return known >= 0 ? known : this.lent.push(array) - 1;
  }
}

function makeCurrent(session: KernelSession): void {
  current = session;
}
