/** An update: a file laid over a problem, by name. */
import type { Overrides } from '../import/overrides';
import type { Preview } from '../import/preview';
import { fieldsByClock } from '../problem/by-clock';
import { SIDES, type Field, type Side } from '../problem/fields';
import type { Place, Problem, Settings } from '../problem/problem';
import { fixedProductName, fixedName } from '../problem/names';
import { hasSeveralProducts } from '../problem/products';
import type { KnownForm, Unlisted } from '../problem/update-memory';

/** Today's figures, or the plan that is run today. */
export type Purpose = 'update' | 'current';

/** The values that a file states, in the open table's units. NaN clears a cell, which closes a route. */
export interface Stated {
  /** Positions among the update's own places. A place's field has only its own side's. */
  readonly suppliers?: Int32Array;
  readonly consumers?: Int32Array;
  readonly values: Float64Array;
}

export interface Update {
  readonly purpose: Purpose;
  /** As the file writes them. */
  readonly places: Record<Side, readonly Place[]>;
  /** The shared fields, and the products' own where the file names no product. */
  readonly stated: Partial<Record<Field, Stated>>;
  readonly products: readonly {
    readonly name: string;
    readonly unit: string;
    readonly stated: Update['stated'];
  }[];
  /** The file's headings or titles name its products, so the others are left alone. Order lines cover all products. */
  readonly coversOnlyItsProducts: boolean;
  /** It gives times or coordinates from an export that rests on a map. */
  readonly bringsMapData?: boolean;
}

/** What a file's names may be of. */
export const NAMED = ['products', ...SIDES] as const;
export type Named = (typeof NAMED)[number];

/** What is done with a name: it is the place at this position, a new place, or nothing. */
export type Treatment = number | 'add' | 'leave';

export interface Decisions {
  readonly unlisted: Unlisted;
  /** By the key of the name as written. */
  readonly names: Record<Named, ReadonlyMap<string, Treatment>>;
}

export const NO_DECISIONS: Decisions = {
  unlisted: 'zero',
  names: { products: new Map(), suppliers: new Map(), consumers: new Map() },
};

/** What the importer is told of the table that a file is laid over. */
export interface OpenTable {
  readonly purpose: Purpose;
  /** Each place's name, and the others that it is known by. */
  readonly names: Record<Side, readonly string[]>;
  /** The same for the products. An only product that has no name is left out. */
  readonly products: readonly string[];
  readonly hasSeveralProducts: boolean;
  /** The unit of an only product. Empty among several, which each have their own. */
  readonly quantityUnit: string;
  readonly settings: Settings;
  readonly fieldsByClock: readonly Field[];
}

export function openTableOf(problem: Problem, purpose: Purpose): OpenTable {
  const namesOn = (side: Side): string[] =>
    problem[side].flatMap(({ aliases = [] }, index) => [fixedName(problem, side, index), ...aliases]);
  const hasSeveral = hasSeveralProducts(problem);
  return {
    purpose,
    names: { suppliers: namesOn('suppliers'), consumers: namesOn('consumers') },
    products: problem.products.flatMap(({ name, aliases = [] }, index) =>
      name || hasSeveral ? [fixedProductName(problem, index), ...aliases] : [],
    ),
    hasSeveralProducts: hasSeveral,
    quantityUnit: hasSeveral ? '' : problem.products[0].unit,
    settings: problem.settings,
    fieldsByClock: fieldsByClock(problem),
  };
}

/** A file read as an update, as the window is shown it. */
export interface UpdatePreview {
  readonly preview: Preview;
  /** Null while there is a fault or a question. */
  readonly update: Update | null;
  /** Those that it was read with. */
  readonly overrides: Overrides;
  /** What to remember of the file's form, if the update is accepted. */
  readonly form: KnownForm;
}
