import type { Reason } from '@shared/values/reasons';

/** Text is trimmed, and an empty cell is ''. */
export type Cell =
  | string
  | number
  /** `face` is set where the format is that of a clock: 8:30 AM has 12 hours, and 8:30 has 24. */
  | { readonly kind: 'duration'; readonly seconds: number; readonly face?: 12 | 24 }
  /** A number whose format matters: the format shows a name, such as 7 as 007, or adds a unit, a currency or "%". */
  | { readonly kind: 'formatted'; readonly value: number; readonly text?: string; readonly unit?: string }
  /**
   * A cell that is no number, such as an error or a date. A date with a time has a `clock`, so that it can still be
   * a ready or due time.
   */
  | { readonly kind: 'unreadable'; readonly text: string; readonly reason: Reason; readonly clock?: string };
