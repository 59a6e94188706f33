/**
 * Recognises a table, a sheet or a file for each product. Monday's orders beside Tuesday's look the same, so a
 * title counts as a product only with other evidence.
 */
import { isProductField, SIDES } from '@shared/problem/fields';
import { listed, quoted, say } from '@shared/messages/say';
import { cellAt, textOf } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { sharedNames } from '../choice/names';
import type { Scope } from '../scope';
import {
  cellOfPlace,
  fieldsIn,
  productLinesOf,
  lineOf,
  placesOf,
  type ProductTitle,
  type Table,
} from '../table';
import { productTitled, productKeyOf, mayBeProduct } from './titles';

const TITLES: readonly ((table: Table) => string)[] = [
  ({ captions }) => captions[0] ?? '',
  ({ sheet }) => sheet.name ?? '',
  ({ sheet }) => sheet.file.replace(/^.*[\\/]|\.\w+$/g, ''),
];

interface Titled {
  readonly candidate: Candidate;
  /** The candidate's likeliest interpretation. */
  readonly tables: readonly Table[];
  readonly product: ProductTitle;
}

const hasOwnFields = (table: Table): boolean => fieldsIn(table).some(isProductField);

/** For each kind of title (caption, sheet name, file name), the blocks whose title could name a product. */
export function titledBlocks(
  candidates: readonly Candidate[],
  known: ReadonlySet<string>,
  scope: Scope,
): Titled[][] {
  const owning = candidates.flatMap((candidate) => {
    const tables = candidate.interpretations.find((interpretation) => interpretation.some(hasOwnFields));
    return tables && !candidate.block.sheet.hidden?.sheet && tables.flatMap(productLinesOf).length === 0
      ? [{ candidate, tables }]
      : [];
  });
  const byTitle = TITLES.map((titleOf) =>
    owning.flatMap(({ candidate, tables }) => {
      const product = productTitled(titleOf(tables[0]), known);
      return product && (known.has(productKeyOf(product)) || mayBeProduct(product))
        ? [{ candidate, tables, product }]
        : [];
    }),
  );
  // If the user has chosen one of the titled sheets, only that sheet is planned.
  const isOut = ({ candidate }: Titled): boolean => scope.excludes(candidate.block);
  return byTitle.map((titled) => (titled.every(isOut) ? titled : titled.filter((each) => !isOut(each))));
}

export function withTableForEach(
  candidates: readonly Candidate[],
  known: ReadonlySet<string>,
  scope: Scope,
): Candidate[] {
  const titles = new Map<Candidate, ProductTitle>();
  for (const titled of titledBlocks(candidates, known, scope).reverse()) {
    const namesKnown = titled.some(({ product }) => known.has(productKeyOf(product)));
    if (!namesKnown && !areProductsByThemselves(titled)) continue;
    for (const { candidate, product } of titled) titles.set(candidate, product);
  }
  const names = [
    ...new Map([...titles.values()].map((product) => [productKeyOf(product), quoted(product.name)])).values(),
  ];
  const notice = {
    message: say('import.guess.titlesAreProducts', { names: listed(names), count: names.length }),
    override: 'sheet',
  } as const;
  return candidates.map((candidate) => {
    const product = titles.get(candidate);
    const titled = (table: Table): Table => ({ ...table, product, notices: [...table.notices, notice] });
    return product
      ? {
          ...candidate,
          interpretations: candidate.interpretations.map((interpretation) => interpretation.map(titled)),
        }
      : candidate;
  });
}

/**
 * Whether the titles are products even though no other table names them. Two or more must each have stock and
 * orders, share places, and agree on any times.
 */
function areProductsByThemselves(titled: readonly Titled[]): boolean {
  const groups = new Map<string, Table[]>();
  for (const { product, tables } of titled)
    groups.set(productKeyOf(product), [...(groups.get(productKeyOf(product)) ?? []), ...tables]);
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
    // Matrices with identical quantities are a spreadsheet solver's model and its solution, and not two products.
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
      const rows = table.kind === 'list' ? table.rows : table.down.places;
      const columns = table.kind === 'list' ? [table.columns.time?.position ?? -1] : table.across.places;
      return rows.map((row) => columns.map((column) => textOf(cellAt(table.sheet, row, column))).join());
    })
    .join('\n');
