/**
 * Runs the WebAssembly of `kernel/` on one network. The matrices stay in JavaScript's memory, and the kernel
 * reads them a few rows at a time.
 */
import kernelBytes from './kernel/index.ts?assemblyscript';
import type { Loads, FlowNetwork } from './network';

type Lendable = Float64Array | Uint8Array;
/** The number by which the kernel knows an array. */
type ArrayId = number;
export type ObjectiveArguments = [weight: ArrayId, scale: number, maxCost: number, penalty: number];

/** The functions of `kernel/index.ts`. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  start(
    rows: number,
    columns: number,
    supply: ArrayId,
    demand: ArrayId,
    arrival: ArrayId,
    capacity: ArrayId,
  ): void;

  startFlow(): void;
  fill(limit: number, target: number): number;
  wanted(column: number): number;
  want(column: number, quantity: number): void;
  withdraw(column: number): void;
  boundByFastestRoutes(target: number): number;
  boundByCut(target: number): number;
  giveCut(isNearSupply: boolean, rows: ArrayId, columns: ArrayId): void;
  giveFlow(): void;

  startTotal(limit: number, owed: ArrayId, ...objective: ObjectiveArguments): void;
  offerStaying(cell: number, room: number): void;
  offer(cell: number, reserved: number): void;
  offerLikely(): void;
  planRoughly(): void;
  minimise(...objective: ObjectiveArguments): void;
  keepOnlyBest(): void;
  lightenEarlierArrivals(): void;
  earliestImprovingRoute(): number;
  admit(cell: number): void;
  reoptimise(): void;
  giveLoads(): void;
}

const NO_ARRAY = -1;
/** WebAssembly's memory never shrinks, so an instance that has grown past this is replaced. */
const LARGEST_KEPT_BYTES = 64 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let kernel: Kernel;
let current: KernelSession;
let memory = new Float64Array(0);

/** The kernel's memory as doubles. Growing the memory empties every view of it, so the view is then made again. */
function doubles(): Float64Array {
  if (memory.length === 0) memory = new Float64Array(kernel.memory.buffer);
  return memory;
}

const host = {
  read: (array: ArrayId, start: number, count: number, into: number): void =>
    doubles().set(current.lent[array].subarray(start, start + count), into >>> 3),
  valueAt: (array: ArrayId, index: number): number => current.lent[array][index],
  write: (array: ArrayId, from: number): void =>
    current.lent[array].set(new Uint8Array(kernel.memory.buffer, from >>> 0, current.lent[array].length)),
  giveLoad: (cell: number, load: number): void => {
    current.given.set(cell, (current.given.get(cell) ?? 0) + load);
  },
  progress: (): void => current.onProgress(),
};

function instantiate(): void {
  compiled ??= new WebAssembly.Module(kernelBytes);
  kernel = new WebAssembly.Instance(compiled, { host }).exports as unknown as Kernel;
  memory = new Float64Array(0);
}

/** The kernel's work on one network. There is only one kernel, so starting a session ends the previous session. */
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

  /** Makes an array available to the kernel, without copying it. */
  lend(array: Lendable | null | undefined): ArrayId {
    if (!array) return NO_ARRAY;
    if (!this.lent.includes(array)) this.lent.push(array);
    return this.lent.indexOf(array);
  }
}

function makeCurrent(session: KernelSession): void {
  current = session;
}
