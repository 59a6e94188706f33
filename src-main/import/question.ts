/** Decides whether the user must be asked which reading is meant, and words the question. */
import type { Question, Remark } from '@shared/import/overrides';
import { isByClock } from '@shared/problem/by-clock';
import { badValuesOf, denseNumbers } from '@shared/problem/cells';
import {
  FIELDS,
  isClockField,
  isLayer,
  isProductField,
  QUANTITY_FIELD,
  sideOf,
  SIDES,
  type Field,
} from '@shared/problem/fields';
import { fieldLength, type Problem } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import { listed, say } from '@shared/messages/say';
import { doubtsAbout, type LayoutDoubt } from './layout/choice/evidence';
import type { Layout } from './layout/choice/layout';
import { OverrideFinder } from './layout/choice/overrides-for';
import { areChosenByUser, areLabelledAsTimes } from './layout/choice/of-times';
import type { Shortlist } from './layout/choose-layout';
import { describeColumn } from './layout/lists/list-draft';
import { matrixSide } from './layout/table';
import {
  cellAt,
  rangeLocation,
  rowLocation,
  saidAt,
  sheetLocation,
  textOf,
  type Sheet,
} from './sheets/sheet';

const ESSENTIAL: readonly Field[] = ['supply', 'demand', 'time'];
const SAMPLE = { rows: 4, columns: 5, characters: 14 };

/** One way to read the files: a layout, and the problem that it gives. */
export interface Reading {
  readonly layout: Layout;
  readonly problem: Problem;
  /** Whether the quantities were grouped by product: the files have several products, or an update names one. */
  readonly isByProduct: boolean;
  readonly summary: string;
}

/**
 * The readings in `tried` score nearly alike but give different problems. A doubt that the user or a label has
 * settled becomes a notice instead of a question.
 */
export function questionOn(
  sheets: readonly Sheet[],
  shortlist: Shortlist,
  tried: readonly Reading[],
  hasMore: boolean,
): { question: Question | null; notices: Remark[] } {
  const isOpen = (layout: Layout, { quantities }: LayoutDoubt): boolean =>
    Boolean(quantities) ||
    !(
      shortlist.scope.range ||
      areChosenByUser(layout) ||
      (layout.main.kind === 'matrix' && areLabelledAsTimes(layout))
    );
  const openDoubts = (layout: Layout): LayoutDoubt[] =>
    doubtsAbout(layout).filter((doubt) => isOpen(layout, doubt));
  const [{ layout: best }] = tried;
  const [doubt] = openDoubts(best);
  if (tried.length === 1 && !doubt)
    return {
      question: null,
      notices: doubtsAbout(best).map((each) => ({ message: sentenceOf(best, each) })),
    };

  const layouts = tried.map(({ layout }) => layout);
  const pointer = new OverrideFinder(sheets, shortlist.candidates);
  const files = listed([...new Set(sheets.map(({ file }) => file))]);

  return {
    notices: [],
    question: {
      message: doubt
        ? sentenceOf(best, doubt)
        : say('import.severalReadings', { files, count: tried.length, hasMore }),
      readings: tried.map(({ layout, summary }) => ({
        summary,
        sample: sampleOf(layout, layouts),
        overrides: pointer.overridesFor(
          layout,
          [
            ...new Set([
              ...layouts,
              ...shortlist.layouts.filter(({ main }) => main.block !== layout.main.block),
            ]),
          ],
          openDoubts(layout),
        ),
      })),
    },
  };
}

function sentenceOf({ main }: Layout, { key, quantities }: LayoutDoubt): string {
  if (!quantities) return say(key, { where: rangeLocation(main.sheet, main.range) });
  const { table, side, line } = quantities;
  const isRow = table.kind === 'matrix' && matrixSide(table, side) === table.across;
  return saidAt(
    sheetLocation(table.sheet),
    say(key, { where: isRow ? rowLocation(line.position) : describeColumn(line) }),
  );
}

/** The top left cells of the first table that sets a layout apart from the others. */
function sampleOf({ tables }: Layout, all: readonly Layout[]): string[][] {
  const own = tables.find(
    ({ block }) => !all.every((other) => other.tables.some((table) => table.block === block)),
  );
  if (!own) return [];
  const { sheet, block, range } = own;
  const rows = block.rows.filter((row) => row >= range.top).slice(0, SAMPLE.rows);
  return rows.map((row) =>
    block.columns
      .slice(0, SAMPLE.columns)
      .map((column) => textOf(cellAt(sheet, row, column)).slice(0, SAMPLE.characters)),
  );
}

/**
 * Whether two readings have the same places and products, in any order, and the same numbers in every field that
 * both have. A copy of a table then raises no question.
 */
export function isSameProblem(first: Reading, second: Reading): boolean {
  const a = first.problem;
  const b = second.problem;
  const [rows, columns] = SIDES.map((side) => matchByName(a[side], b[side]));
  const products = first.isByProduct ? matchByName(a.products, b.products) : [0];
  if (
    first.isByProduct !== second.isByProduct ||
    [rows, columns, products].some((matches) => matches.includes(-1))
  )
    return false;
  return FIELDS.every((field) => {
    const matchingIndex = (index: number): number =>
      isLayer(field)
        ? rows[Math.floor(index / columns.length)] * columns.length + columns[index % columns.length]
        : (sideOf(field) === 'suppliers' ? rows : columns)[index];
    if (
      isClockField(field) &&
      [a, b].every((problem) => problem.values[field] || isByClock(problem, field))
    ) {
      const side = sideOf(field);
      if (
        a[side].some(({ clocks }, index) => clocks?.[field] !== b[side][matchingIndex(index)].clocks?.[field])
      )
        return false;
    }
    return (isProductField(field) ? products : [0]).every((theirProduct, product) => {
      const ours = numbersOf(first, field, product);
      const theirs = numbersOf(second, field, theirProduct);
      if (!ours || !theirs) return ours === theirs || !ESSENTIAL.includes(field);
      return ours.every((value, index) => Object.is(value, theirs[matchingIndex(index)]));
    });
  });
}

/** The position in `theirs` of each name in `ours`. The result holds -1 unless both have the same names. */
function matchByName(ours: readonly { name: string }[], theirs: readonly { name: string }[]): number[] {
  const positions = new Map(theirs.map(({ name }, index) => [nameKey(name), index]));
  return ours.length === theirs.length ? ours.map(({ name }) => positions.get(nameKey(name)) ?? -1) : [-1];
}

/** In a reading by product, an empty quantity is the same as 0. */
function numbersOf(
  { problem, isByProduct }: Reading,
  field: Field,
  product: number,
): Float64Array | undefined {
  const numbers = denseNumbers(problem, field, product);
  if (!isByProduct || !SIDES.some((side) => QUANTITY_FIELD[side] === field)) return numbers;
  const filled = numbers?.map((value) => value || 0) ?? new Float64Array(fieldLength(problem, field));
  for (const [index] of badValuesOf(problem, field, product)) filled[index] = NaN;
  return filled;
}
