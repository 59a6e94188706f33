/** An update: a file laid over a problem, by name. */
import type { Overrides } from '../import/overrides';
import type { Preview } from '../import/preview';
import { fieldsByClock } from '../problem/by-clock';
import { SHIFT_FIELDS, SIDES, type Field, type ShiftField, type Side } from '../problem/fields';
import type { Chart, Place, Problem, Settings } from '../problem/problem';
import { fixedProductName, fixedName } from '../problem/names';
import { hasSeveralProducts } from '../problem/products';
import type { KnownForm, Unlisted } from '../problem/update-memory';
import type { Vehicle } from '../problem/vehicles';

/** What the file brings: today's figures (`update`), or the plan that is in use today (`current`). */
export type Purpose = 'update' | 'current';

/** The values that a file states, in the open table's units. NaN clears a cell, which closes a route. */
export interface StatedValues {
  /**
   * Each value's supplier and consumer, as positions in `Update.places`. A field of places has only its own side's
   * array.
   */
  readonly suppliers?: Int32Array;
  readonly consumers?: Int32Array;
  readonly values: Float64Array;
}

/** A vehicle as a file gives it. */
export interface WrittenVehicle extends Vehicle {
  /** The unit that the file states for the capacity, which may not be that of the loads. */
  readonly capacityUnit?: string;
}

export interface Update {
  readonly purpose: Purpose;
  /** The places as the file writes them. */
  readonly places: Record<Side, readonly Place[]>;
  /** The shared fields, and also the per-product fields if the file names no product. */
  readonly stated: Partial<Record<Field, StatedValues>>;
  readonly products: readonly {
    readonly name: string;
    readonly unit: string;
    readonly stated: Update['stated'];
  }[];
  /**
   * The file's headings or titles name its products, so other products are left alone. False for order lines,
   * which cover all products.
   */
  readonly coversOnlyItsProducts: boolean;
  /** The positions in `places` of those whose `off` the file states, as "Depot, Status" does. */
  readonly switched?: Record<Side, readonly number[]>;
  /** The file's list of vehicles, with shifts in the open table's time format. */
  readonly vehicles?: readonly WrittenVehicle[];
  /** The file's ways between consumers and back, in the open table's units. The places have their lines in it. */
  readonly chart?: Chart;
  /** The file gives times or coordinates from an export that was made with a map. */
  readonly bringsMapData?: boolean;
}

/** The kinds of thing that a name in a file can refer to. */
export const NAMED = ['products', ...SIDES] as const;
export type Named = (typeof NAMED)[number];

/** What to do with a name: match it to the place or product at this position, add it as new, or leave it out. */
export type Treatment = number | 'add' | 'leave';

export interface Decisions {
  /** With `zero`, a vehicle that a list of vehicles does not name is switched off. */
  readonly unlisted: Unlisted;
  /** What to do with each name that nothing else settles. Left out, such a name waits for the user's choice. */
  readonly unknown?: 'add' | 'leave';
  /** The user's choices, keyed by the `writtenKey` of each name. */
  readonly names: Record<Named, ReadonlyMap<string, Treatment>>;
}

export const NO_DECISIONS: Decisions = {
  unlisted: 'zero',
  names: { products: new Map(), suppliers: new Map(), consumers: new Map() },
};

/** What the importer needs to know about the table that a file is laid over. */
export interface OpenTable {
  readonly purpose: Purpose;
  /** The names and aliases of all the places. */
  readonly names: Record<Side, readonly string[]>;
  /** For each of `names`, the name that its place goes by. */
  readonly ownNames: Record<Side, readonly string[]>;
  /** The names and aliases of the products. A single product with no name is left out. */
  readonly products: readonly string[];
  readonly hasSeveralProducts: boolean;
  /** The unit of a single product. Empty with several products, as each has its own unit. */
  readonly quantityUnit: string;
  readonly settings: Settings;
  readonly fieldsByClock: readonly (Field | ShiftField)[];
}

export function openTableOf(problem: Problem, purpose: Purpose): OpenTable {
  const namesOn = (side: Side): string[] =>
    problem[side].flatMap(({ aliases = [] }, index) => [fixedName(problem, side, index), ...aliases]);
  const ownNamesOn = (side: Side): string[] =>
    problem[side].flatMap(({ aliases = [] }, index) =>
      ['', ...aliases].map(() => fixedName(problem, side, index)),
    );
  const hasSeveral = hasSeveralProducts(problem);
  return {
    purpose,
    names: { suppliers: namesOn('suppliers'), consumers: namesOn('consumers') },
    ownNames: { suppliers: ownNamesOn('suppliers'), consumers: ownNamesOn('consumers') },
    products: problem.products.flatMap(({ name, aliases = [] }, index) =>
      name || hasSeveral ? [fixedProductName(problem, index), ...aliases] : [],
    ),
    hasSeveralProducts: hasSeveral,
    quantityUnit: hasSeveral ? '' : problem.products[0].unit,
    settings: problem.settings,
    fieldsByClock: [
      ...fieldsByClock(problem),
      ...SHIFT_FIELDS.filter((field) => problem.vehicles?.some(({ clocks }) => clocks?.[field])),
    ],
  };
}

/** A file read as an update, in the form that the window shows. */
export interface UpdatePreview {
  readonly preview: Preview;
  /** Null while there is a fault or a question. */
  readonly update: Update | null;
  /** The overrides that the file was read with. */
  readonly overrides: Overrides;
  /** What to remember of the file's form, if the update is accepted. */
  readonly form: KnownForm;
}
