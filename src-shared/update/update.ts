/** An update: a file laid over a problem, by name. */
import type { Overrides } from '../import/overrides';
import type { Preview } from '../import/preview';
import { linesByClock } from '../problem/by-clock';
import { SIDES, type Field, type Place, type Problem, type Settings, type Side } from '../problem/problem';
import { fixedGoodsName, fixedName } from '../problem/names';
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
  /** The common fields, and the others where the file names no goods. */
  readonly stated: Partial<Record<Field, Stated>>;
  readonly goods: readonly {
    readonly name: string;
    readonly unit: string;
    readonly stated: Update['stated'];
  }[];
  /** Its headings or titles say which goods it is about, so it replaces nothing of the others. Order lines are about all. */
  readonly coversOnlyItsGoods: boolean;
  /** It gives times or coordinates from an export that rests on a map. */
  readonly bringsMapData?: boolean;
}

/** What a file's names may be of. */
export const NAMED = ['goods', ...SIDES] as const;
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
  names: { goods: new Map(), suppliers: new Map(), consumers: new Map() },
};

/** What the importer is told of the table that a file is laid over. */
export interface OpenTable {
  readonly purpose: Purpose;
  /** Each place's name, and the others that it is known by. */
  readonly names: Record<Side, readonly string[]>;
  /** The same for the goods that have a name. */
  readonly goods: readonly string[];
  readonly hasSeveralGoods: boolean;
  readonly settings: Settings;
  readonly linesByClock: readonly Field[];
}

export function openTableOf(problem: Problem, purpose: Purpose): OpenTable {
  const namesOn = (side: Side): string[] =>
    problem[side].flatMap(({ aliases = [] }, index) => [fixedName(problem, side, index), ...aliases]);
  return {
    purpose,
    names: { suppliers: namesOn('suppliers'), consumers: namesOn('consumers') },
    goods:
      problem.goods?.flatMap(({ aliases = [] }, index) => [fixedGoodsName(problem, index), ...aliases]) ??
      [problem.settings.goodsName ?? []].flat(),
    hasSeveralGoods: problem.goods !== undefined,
    settings: problem.settings,
    linesByClock: linesByClock(problem),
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
