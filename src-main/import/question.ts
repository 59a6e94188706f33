/** Decides whether the user must be asked which reading is meant, and words the question. */
import type { Question, Remark } from '@shared/import/overrides';
import { clockSideOf, isByClock } from '@shared/problem/by-clock';
import { forGoods } from '@shared/problem/goods';
import { FIELDS, isLayer, sideOf, SIDES, type Field, type Problem } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import { listed, say } from '@shared/messages/say';
import { doubtsAbout, type Doubt } from './layout/choice/evidence';
import type { Layout } from './layout/choice/layout';
import { Pointer } from './layout/choice/overrides-for';
import { areChosenByUser, areLabelledAsTimes } from './layout/choice/of-times';
import type { Shortlist } from './layout/choose-layout';
import { describe } from './layout/lists/list-draft';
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

/** As many as a refusal's few lines hold. */
export const MOST_READINGS = 5;
const ESSENTIAL: readonly Field[] = ['supply', 'demand', 'time'];
const SAMPLE = { rows: 4, columns: 5, characters: 14 };

/** One way to read the files: a layout, and the problem that it gives. */
export interface Reading {
  readonly layout: Layout;
  readonly problem: Problem;
  readonly summary: string;
}

/** `tried` are close readings that give different problems. A doubt that the user or a label has settled is a notice. */
export function questionOn(
  sheets: readonly Sheet[],
  shortlist: Shortlist,
  tried: readonly Reading[],
  hasMore: boolean,
): { question: Question | null; notices: Remark[] } {
  const isOpen = (layout: Layout, { quantities }: Doubt): boolean =>
    Boolean(quantities) ||
    !(
      shortlist.scope.range ||
      areChosenByUser(layout) ||
      (layout.main.kind === 'matrix' && areLabelledAsTimes(layout))
    );
  const openDoubts = (layout: Layout): Doubt[] =>
    doubtsAbout(layout).filter((doubt) => isOpen(layout, doubt));
  const [{ layout: best }] = tried;
  const [doubt] = openDoubts(best);
  if (tried.length === 1 && !doubt)
    return {
      question: null,
      notices: doubtsAbout(best).map((each) => ({ message: sentenceOf(best, each) })),
    };

  const layouts = tried.map(({ layout }) => layout);
  const pointer = new Pointer(sheets, shortlist.candidates);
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

function sentenceOf({ main }: Layout, { key, quantities }: Doubt): string {
  if (!quantities) return say(key, { where: rangeLocation(main.sheet, main.range) });
  const { table, side, line } = quantities;
  const isRow = table.kind === 'matrix' && matrixSide(table, side) === table.across;
  return saidAt(
    sheetLocation(table.sheet),
    say(key, { where: isRow ? rowLocation(line.position) : describe(line) }),
  );
}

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

/** A copy is no rival: the same places in any order, with the same numbers in every field that both have. */
export function isSameProblem(a: Problem, b: Problem): boolean {
  if (a.goods || b.goods) {
    const [ours, theirs] = [a, b].map(({ goods = [] }) => goods.map(({ name }) => nameKey(name)));
    const isSameGoods = (key: string, at: number): boolean =>
      theirs.includes(key) && isSameProblem(forGoods(a, at), forGoods(b, theirs.indexOf(key)));
    return ours.length === theirs.length && ours.every(isSameGoods);
  }
  const [rows, columns] = SIDES.map((side) => {
    const positions = new Map(b[side].map(({ name }, index) => [nameKey(name), index]));
    return a[side].length === b[side].length
      ? a[side].map(({ name }) => positions.get(nameKey(name)) ?? -1)
      : [-1];
  });
  if (rows.includes(-1) || columns.includes(-1)) return false;
  return FIELDS.every((field) => {
    const ours = a.values[field];
    const theirs = b.values[field];
    const twinOf = (index: number): number =>
      isLayer(field)
        ? rows[Math.floor(index / columns.length)] * columns.length + columns[index % columns.length]
        : (sideOf(field) === 'suppliers' ? rows : columns)[index];
    const side = clockSideOf(field);
    const haveIt = [a, b].every((problem) => problem.values[field] || isByClock(problem, field));
    if (side && haveIt && a[side].some(({ clock }, index) => clock !== b[side][twinOf(index)].clock))
      return false;
    if (!ours || !theirs) return ours === theirs || !ESSENTIAL.includes(field);
    return ours.every((value, index) => Object.is(value, theirs[twinOf(index)]));
  });
}
