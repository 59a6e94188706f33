/** What the solver is given: one product, in dense arrays that it never changes. NaN is an empty cell, and a missing array is all empty. */
import type { Side } from '@shared/problem/fields';
import type { Preference, ShortageRule, TimeFormat } from '@shared/problem/problem';

/** The part of an instance that is the same for every product. */
export interface SharedInstance extends Readonly<Record<Side, readonly { readonly off: boolean }[]>> {
  /** `time` and `cost` are indexed by cell. */
  readonly time?: Float64Array;
  readonly cost?: Float64Array;
  /** `ready` is indexed by row. */
  readonly ready?: Float64Array;
  /** `due` and `priority` are indexed by column. */
  readonly due?: Float64Array;
  readonly priority?: Float64Array;

  readonly prefer: Preference;
  readonly shortage: ShortageRule;
  readonly within: number | null;
  readonly revise: boolean;
  /** The time format decides the unit of a total of quantity × time. */
  readonly timeFormat: TimeFormat;
}

export interface Instance extends SharedInstance {
  /** The product's position, which labels every load of the answer and does not affect the search. */
  readonly product: number;
  readonly supply?: Float64Array;
  readonly demand?: Float64Array;
  /** `max`, `min` and `current` are indexed by cell. */
  readonly max?: Float64Array;
  readonly min?: Float64Array;
  /** The current plan's loads, which are read only when revising. */
  readonly current?: Float64Array;
}
