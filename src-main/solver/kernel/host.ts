/**
 * The functions that the kernel imports from `../kernel-session.ts`. The arrays stay in JavaScript, and are
 * lent to the kernel by number.
 */

export type ArrayId = i32;
export const NO_ARRAY: ArrayId = -1;

export declare function read(array: ArrayId, start: i32, count: i32, into: usize): void;
export declare function valueAt(array: ArrayId, index: i32): f64;
/** Fills a lent array of bytes. */
export declare function write(array: ArrayId, from: usize): void;
export declare function giveLoad(cell: i32, load: f64): void;
/** Reports progress. The host may throw, which cancels the work. */
export declare function progress(): void;
