/** What the kernel asks of `../kernel-session.ts`. The arrays stay there, and are known here by number. */

export type Lent = i32;
export const NOT_LENT: Lent = -1;

export declare function read(array: Lent, start: i32, count: i32, into: usize): void;
export declare function valueAt(array: Lent, index: i32): f64;
/** Fills a lent array of bytes. */
export declare function write(array: Lent, from: usize): void;
export declare function giveLoad(cell: i32, load: f64): void;
/** It may throw, which abandons the work. */
export declare function progress(): void;
