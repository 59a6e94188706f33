/** A layout: the tables, from all the sheets, that make up the problem, with the facts that the evidence needs. */
import { QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { numberIn } from '../numbers';
import { cellOfPlace, fieldsIn, lineOf, placesOf, type Line, type Table } from '../table';
import { namesIn } from './names';
import type { PlanFit } from './plan-likeness';

export interface Layout {
  /** The table of times, which is also the first of `tables`. */
  readonly main: Table;
  readonly tables: readonly Table[];
  /** How well the main table's numbers fit as a plan. */
  readonly fit: PlanFit;
  /** Whether the main table is a list of just the routes that some plan uses. */
  readonly isListOfResults: boolean;
  /** Whether the layout passes over a whole file, or over quantities that have a label. */
  readonly leavesDataOut: boolean;
}

/** Where a layout takes one side's quantities from. */
export interface Quantities {
  readonly layout: Layout;
  readonly side: Side;
  readonly table: Table;
  readonly line: Line;
  /** The quantity of each place in the table, or NaN where the cell holds no number. */
  readonly values: () => number[];
}

export function quantitiesOf(layout: Layout, side: Side): Quantities | undefined {
  const giving = layout.tables.filter((each) => fieldsIn(each).includes(QUANTITY_FIELD[side]));
  const [table] = giving;
  const line = table && lineOf(table, side, 'quantity');
  if (!line) return undefined;
  const places = (): readonly number[] =>
    table.kind === 'list' ? [...namesIn(table, side).values()] : placesOf(table, side);
  return {
    layout,
    side,
    table,
    line,
    values: () => places().map((place) => numberIn(cellOfPlace(table, side, place, line))),
  };
}

export const allQuantities = (layout: Layout): Quantities[] =>
  SIDES.flatMap((side) => quantitiesOf(layout, side) ?? []);
