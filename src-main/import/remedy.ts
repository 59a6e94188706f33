/** Says what a refused import lacks, and finds the kinds that would mend it. Each is tried before it is offered. */
import {
  withAnswer,
  type ImportFault,
  type KindOverride,
  type Overrides,
  type TableKind,
} from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { isSide, SIDES } from '@shared/problem/fields';
import type { OpenTable } from '@shared/update/update';
import { Refusal } from '@shared/errors';
import type { Imported } from './conclude';
import { KnownNames } from './layout/kinds/known-names';
import {
  bodyOf,
  columnFor,
  keysUnder,
  shareKnown,
  sideOfTable,
  type SortedTable,
} from './layout/kinds/sorted-table';
import { describeColumn } from './layout/lists/list-draft';
import { saidAt, sheetLocation } from './sheets/sheet';

/** Reading again must stay quick, so only small files are tried, and in few ways. */
const MOST_TRIED = { cells: 50_000, tables: 4, readings: 12, questions: 6 };

/** Why lists alone give no times. Undefined if some table is not a list, and might have been meant as the times. */
export function whatIsMissing(tables: readonly SortedTable[]): ImportFault | undefined {
  const lists = tables.filter(({ block }) => block.rows.length > 1);
  if (lists.length === 0 || lists.some(({ kind }) => !kind || kind === 'table' || kind === 'routes'))
    return undefined;
  const cause = (message: string): ImportFault => ({ message, mendable: false, isCause: true });
  const missing = SIDES.filter(
    (side) =>
      !lists.some(
        (table) => sideOfTable(table) === side || (side === 'suppliers' && table.depotRows.size > 0),
      ),
  );
  const hasPositions = lists.some((table) => columnFor(table, 'latitude'));
  if (missing.length === 1 && hasPositions) return cause(say('import.missing.side', { side: missing[0] }));
  return missing.length === 2 ? cause(say('import.missing.places')) : undefined;
}

/** An empty column of names is the cause of whatever other faults the files have. */
export const emptyNamesIn = (tables: readonly SortedTable[]): ImportFault[] =>
  tables.flatMap(({ block, columns }) =>
    columns
      .filter(({ role, holds }) => holds === 'nothing' && isSide(role ?? ''))
      .map((column) => ({
        message: saidAt(
          sheetLocation(block.sheet),
          say('import.missing.names', { column: describeColumn(column) }),
        ),
        mendable: false,
        isCause: true,
      })),
  );

export function withRemedy<Read extends Imported>(
  imported: Read,
  overrides: Overrides,
  read: (tried: Overrides) => Read,
  open?: OpenTable,
): Read {
  const { faults, sorted } = imported;
  const cells = sorted.reduce((sum, { block }) => sum + block.rows.length * block.columns.length, 0);
  // A typo in a cell is for the user to mend, and another reading must not hide it.
  if (!faults.some(({ isCause, at, mendable }) => isCause || (!at && !mendable)) || cells > MOST_TRIED.cells)
    return imported;
  const attempt = (tried: Overrides): Read | undefined => {
    try {
      return read(withAnswer(overrides, tried));
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  // Kinds that lead to questions about columns are a remedy too, if the first answers to those work.
  const works = (tried: Overrides, questionsLeft: number): boolean => {
    const result = attempt(tried);
    const answer = result?.question?.readings[0].overrides;
    if (answer?.columns && questionsLeft > 0) return works(withAnswer(tried, answer), questionsLeft - 1);
    return Boolean(result?.problem) && result?.faults.length === 0;
  };
  for (const kinds of [...likelyKinds(sorted, open), ...asLegs(sorted)]) {
    if (!works({ kinds }, MOST_TRIED.questions)) continue;
    const first = faults.find(({ isCause }) => isCause) ?? faults[0];
    return {
      ...imported,
      faults: faults.map((fault) => (fault === first ? { ...fault, remedy: { kinds } } : fault)),
    };
  }
  return imported;
}

/** Routes that lead through other places can be read as legs. */
function asLegs(tables: readonly SortedTable[]): KindOverride[][] {
  const through = tables.filter((table) => {
    if (table.kind !== 'routes' || table.isOfLegs) return false;
    const [starts, ends] = SIDES.map((side) => keysUnder(table, columnFor(table, side)));
    return shareKnown(starts, new Set(ends)) > 0;
  });
  return through.length > 0 ? [through.map(({ name }) => ({ sheet: name, kind: 'legs' }))] : [];
}

/** The ways to give kinds to the tables that have none, the likeliest first. */
function likelyKinds(tables: readonly SortedTable[], open?: OpenTable): KindOverride[][] {
  const unsorted = tables
    .filter(
      ({ kind, header, columns }) =>
        !kind && header !== null && columns.some(({ holds }) => holds === 'names'),
    )
    .sort((a, b) => a.block.rows.length - b.block.rows.length);
  if (unsorted.length === 0 || unsorted.length > MOST_TRIED.tables) return [];
  const known = new KnownNames(tables, open);
  const optionsFor = (table: SortedTable, at: number): TableKind[] => {
    const words = table.columns
      .filter(({ holds }) => holds === 'names')
      .map((column) => keysUnder(table, column));
    const repeating = words.filter((keys) => keys.length < bodyOf(table).length);
    const named = SIDES.filter((side) => words.some((keys) => shareKnown(keys, known.places[side]) >= 0.5));
    if (named.length === 1) return named;
    if (named.length === 2) return ['routes', 'legs'];
    if (open) return ['skip'];
    // There are usually fewer depots than customers.
    const sides = (at === 0 ? SIDES : [...SIDES].reverse()).filter((side) => known.places[side].size === 0);
    return [...(repeating.length > 1 ? (['routes', 'legs'] as const) : []), ...sides, 'skip'];
  };
  let ways: KindOverride[][] = [[]];
  for (const [at, table] of unsorted.entries())
    ways = ways.flatMap((way) =>
      optionsFor(table, at)
        .filter((kind) => kind === 'skip' || !way.some((other) => other.kind === kind))
        .map((kind) => [...way, { sheet: table.name, kind }]),
    );
  const skips = (way: readonly KindOverride[]): number => way.filter(({ kind }) => kind === 'skip').length;
  return ways
    .filter((way) => skips(way) < way.length)
    .sort((a, b) => skips(a) - skips(b))
    .slice(0, MOST_TRIED.readings);
}
