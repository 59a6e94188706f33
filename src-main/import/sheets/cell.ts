import type { Reason } from '@shared/values/reasons';

/** Text is trimmed, and an empty cell is ''. */
export type Cell =
  | string
  | number
  /** `face` is set where the format is that of a clock: 8:30 AM has 12 hours, and 8:30 has 24. */
  | { readonly kind: 'duration'; readonly seconds: number; readonly face?: 12 | 24 }
  /** A number whose format matters: to a name, as with 7 shown as 007, or by giving it a unit, a currency or "%". */
  | { readonly kind: 'formatted'; readonly value: number; readonly text?: string; readonly unit?: string }
  /** A date with its time has a `clock`, as it can be a ready or due time, though nothing else. */
  | { readonly kind: 'unreadable'; readonly text: string; readonly reason: Reason; readonly clock?: string };
