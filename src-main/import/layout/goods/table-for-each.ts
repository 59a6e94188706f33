/** A table, a sheet or a file for each goods. Monday's orders beside Tuesday's look the same, so the titles must be borne out. */
import { isOwnField, SIDES } from '@shared/problem/problem';
import { listed, quoted, say } from '@shared/messages/say';
import { cellAt, textOf } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { sharedNames } from '../choice/names';
import type { Scope } from '../scope';
import { cellOfPlace, fieldsIn, goodsLinesOf, lineOf, placesOf, type GoodsTitle, type Table } from '../table';
import { goodsTitled, keyOf, mayBeGoods } from './titles';

const TITLES: readonly ((table: Table) => string)[] = [
  ({ captions }) => captions[0] ?? '',
  ({ sheet }) => sheet.name ?? '',
  ({ sheet }) => sheet.file.replace(/^.*[\\/]|\.\w+$/g, ''),
];

interface Titled {
  readonly candidate: Candidate;
  /** Its likeliest reading. */
  readonly tables: readonly Table[];
  readonly goods: GoodsTitle;
}

const hasOwnFields = (table: Table): boolean => fieldsIn(table).some(isOwnField);

/** For each kind of title, the blocks that it may give goods to. */
export function titledBlocks(
  candidates: readonly Candidate[],
  known: ReadonlySet<string>,
  scope: Scope,
): Titled[][] {
  const owning = candidates.flatMap((candidate) => {
    const tables = candidate.ways.find((way) => way.some(hasOwnFields));
    return tables && !candidate.block.sheet.hidden?.sheet && tables.flatMap(goodsLinesOf).length === 0
      ? [{ candidate, tables }]
      : [];
  });
  const byTitle = TITLES.map((titleOf) =>
    owning.flatMap(({ candidate, tables }) => {
      const goods = goodsTitled(titleOf(tables[0]), known);
      return goods && (known.has(keyOf(goods)) || mayBeGoods(goods)) ? [{ candidate, tables, goods }] : [];
    }),
  );
  // To choose one of these sheets is to plan it alone.
  const isOut = ({ candidate }: Titled): boolean => scope.excludes(candidate.block);
  return byTitle.map((titled) => (titled.every(isOut) ? titled : titled.filter((each) => !isOut(each))));
}

export function withTableForEach(
  candidates: readonly Candidate[],
  known: ReadonlySet<string>,
  scope: Scope,
): Candidate[] {
  const titles = new Map<Candidate, GoodsTitle>();
  for (const titled of titledBlocks(candidates, known, scope).reverse()) {
    const namesKnown = titled.some(({ goods }) => known.has(keyOf(goods)));
    if (!namesKnown && !areGoodsByThemselves(titled)) continue;
    for (const { candidate, goods } of titled) titles.set(candidate, goods);
  }
  const names = [
    ...new Map([...titles.values()].map((goods) => [keyOf(goods), quoted(goods.name)])).values(),
  ];
  const notice = {
    message: say('import.guess.titlesAreGoods', { names: listed(names), count: names.length }),
    override: 'sheet',
  } as const;
  return candidates.map((candidate) => {
    const goods = titles.get(candidate);
    const titled = (table: Table): Table => ({ ...table, goods, notices: [...table.notices, notice] });
    return goods ? { ...candidate, ways: candidate.ways.map((way) => way.map(titled)) } : candidate;
  });
}

/** Two titles or more each have stock and orders, of the same places, and with the same times if any. */
function areGoodsByThemselves(titled: readonly Titled[]): boolean {
  const groups = new Map<string, Table[]>();
  for (const { goods, tables } of titled)
    groups.set(keyOf(goods), [...(groups.get(keyOf(goods)) ?? []), ...tables]);
  const whole = [...groups.values()].filter((tables) =>
    SIDES.every((side) =>
      tables.some((table) => ['label', 'loose'].includes(lineOf(table, side, 'quantity')?.basis ?? '')),
    ),
  );
  if (whole.length < 2) return false;
  const [first, ...rest] = whole;
  const sharesPlaces = (tables: readonly Table[]): boolean =>
    tables.some((table) => first.some((other) => SIDES.some((side) => sharedNames(table, other, side) > 0)));
  return (
    rest.some(sharesPlaces) &&
    // A solver's model and its solution have the same quantities round them.
    (new Set(whole.map(quantitiesAsText)).size > 1 || whole.flat().every(({ kind }) => kind === 'list')) &&
    new Set(whole.map(timesAsText).filter(Boolean)).size < 2
  );
}

const quantitiesAsText = (tables: readonly Table[]): string =>
  tables
    .flatMap((table) =>
      SIDES.flatMap((side) => {
        const line = lineOf(table, side, 'quantity');
        return line
          ? placesOf(table, side).map((place) => textOf(cellOfPlace(table, side, place, line)))
          : [];
      }),
    )
    .join();

const timesAsText = (tables: readonly Table[]): string =>
  tables
    .filter((table) => fieldsIn(table).includes('time'))
    .flatMap((table) => {
      const [rows, columns] =
        table.kind === 'list'
          ? [table.rows, [table.columns.time?.position ?? -1]]
          : [table.down.places, table.across.places];
      return rows.map((row) => columns.map((column) => textOf(cellAt(table.sheet, row, column))).join());
    })
    .join('\n');
