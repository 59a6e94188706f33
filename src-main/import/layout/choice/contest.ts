/** Makes every reading that is worth weighing, and ranks them by the evidence. */
import type { Candidate } from '../candidates';
import { guessesQuantities } from '../matrix/matrix';
import type { Scope } from '../scope';
import { fieldsIn, type Table, type Way } from '../table';
import { assemble } from './assemble';
import { CLEAR_LEAD, weigh, weighQuantities } from './evidence';
import { allQuantities, type Layout } from './layout';
import { asMain } from './main-table';
import { offersOf, type Offer } from './offers';
import { fitAsPlan, listsOnlyUsedRoutes, type Fit } from './plan-likeness';

/** These bound the work on a workbook of very many tables. The likeliest are tried first. */
const TRIED = { mainTables: 16, withOtherParts: 4, otherParts: 12, sources: 40 };

export interface ScoredLayout {
  readonly layout: Layout;
  readonly score: number;
  /** The ways that it is made of. Two with the same ones read the same cells. */
  readonly ways: ReadonlySet<Way>;
}

interface Start {
  readonly candidate: Candidate;
  readonly way: Way;
  readonly alone: Layout;
}

/** The best first. Of equals, the one that comes first in the files. With `open`, all are built round that table. */
export function rankLayouts(candidates: readonly Candidate[], scope: Scope, open?: Table): ScoredLayout[] {
  const contest = new Contest(candidates, scope);
  const starts = best(open ? [startFrom(open)] : contest.starts(), ({ alone }) =>
    weigh({ ...alone, main: { ...alone.main, assumesNames: false } }),
  );
  const firstRound = best(
    starts.slice(0, TRIED.mainTables).map((start) => {
      const offers = contest.offersTo(start);
      return { start, offers, scored: contest.score(start, offers) };
    }),
    ({ scored }) => scored.score,
  );
  // A part that lost to another may be just as good: Monday's orders, or Tuesday's.
  const secondRound = firstRound
    .filter(({ scored }) => scored.score > firstRound[0].scored.score - CLEAR_LEAD)
    .slice(0, TRIED.withOtherParts)
    .flatMap(({ start, offers, scored }) =>
      offers
        .filter(
          (offer) => !scored.ways.has(offer.way) && assemble(start.alone.tables, [offer], scope).length > 0,
        )
        .slice(0, TRIED.otherParts)
        .map((offer) => contest.score(start, [offer, ...offers])),
    );
  return best([...firstRound.map(({ scored }) => scored), ...secondRound], ({ score }) => score);
}

/** The best, and those too close to it to call. */
export function closeToBest(ranked: readonly ScoredLayout[]): Layout[] {
  const [best] = ranked;
  const isRival = ({ score, layout }: ScoredLayout): boolean =>
    score > best.score - CLEAR_LEAD && allQuantities(layout).length >= allQuantities(best.layout).length;
  const readsSameCells = (a: ScoredLayout, b: ScoredLayout): boolean =>
    a.ways.size === b.ways.size && [...a.ways].every((way) => b.ways.has(way));
  const close = ranked
    .filter(isRival)
    .filter((scored, at, all) => all.findIndex((other) => readsSameCells(scored, other)) === at);
  return close.map(({ layout }) => layout);
}

const startFrom = (main: Table): Start => ({
  candidate: { block: main.block, ways: [] },
  way: [main],
  alone: { main, tables: [main], fit: 'none', isListOfResults: false, leavesDataOut: false },
});

/** Without those that are ruled out. */
function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, score: scoreOf(item) }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

class Contest {
  /** The tables that state quantities outright. */
  private readonly sources: readonly Table[];
  private readonly fits = new Map<Table, Fit>();
  private readonly order: ReadonlyMap<Candidate, number>;

  constructor(
    private readonly candidates: readonly Candidate[],
    private readonly scope: Scope,
  ) {
    const statesQuantities = (table: Table): boolean =>
      fieldsIn(table).some((field) => field === 'supply' || field === 'demand') &&
      !table.assumesNames &&
      (table.kind === 'list' || !guessesQuantities(table));
    this.sources = candidates
      .flatMap(({ ways }) => ways.flat().filter(statesQuantities))
      .slice(0, TRIED.sources);
    this.order = new Map(candidates.map((candidate, at) => [candidate, at]));
  }

  starts(): Start[] {
    const sided = this.sources.filter((table) => table.kind === 'matrix' || !table.sideUnknown);
    return this.candidates
      .filter(({ block }) => this.scope.mayHoldTimes(block))
      .flatMap((candidate) =>
        candidate.ways.flatMap((way): Start[] => {
          const tables = asMain(way, sided, this.scope.overrides);
          if (!tables) return [];
          const [main] = tables;
          const isListOfResults = main.kind === 'list' && listsOnlyUsedRoutes(main, this.sources);
          return [
            {
              candidate,
              way,
              alone: { main, tables, fit: this.fitOf(main), isListOfResults, leavesDataOut: false },
            },
          ];
        }),
      );
  }

  /** The best first, and of equals the nearest, as a workbook may hold a full set for each week. */
  offersTo({ candidate, alone }: Start): Offer[] {
    const offers = this.nearestFirst(
      alone.main,
      this.candidates.filter((other) => other !== candidate),
      (each) => each,
    ).flatMap((other) =>
      offersOf(other, alone.main, {
        sources: this.sources,
        fitOf: (table) => this.fitOf(table),
        overrides: this.scope.overrides,
      }),
    );
    return best(offers, ({ tables }) => {
      const scores = allQuantities({ ...alone, tables: [...tables, ...alone.tables] })
        .filter(({ table }) => tables.includes(table))
        .map(weighQuantities);
      const isChosen = tables.some((table) => table.kind === 'matrix' && table.isChosen);
      return isChosen ? Number.MAX_VALUE : scores.length > 0 ? Math.max(...scores) : 0;
    });
  }

  score({ way, alone }: Start, offers: readonly Offer[]): ScoredLayout {
    const taken = this.nearestFirst(
      alone.main,
      assemble(alone.tables, offers, this.scope),
      ({ candidate }) => candidate,
    );
    const tables = [...alone.tables, ...taken.flatMap((offer) => offer.tables)];
    const blocks = new Set(tables.map(({ block }) => block));
    const files = new Set(tables.map(({ sheet }) => sheet.file));
    const leavesDataOut =
      this.candidates.some(({ block }) => !files.has(block.sheet.file)) ||
      this.sources.some(({ block }) => !blocks.has(block) && !this.scope.excludes(block));
    const layout = { ...alone, tables, leavesDataOut };
    return { layout, score: weigh(layout), ways: new Set([way, ...taken.map((offer) => offer.way)]) };
  }

  private nearestFirst<Item>(
    main: Table,
    items: readonly Item[],
    candidateOf: (item: Item) => Candidate,
  ): Item[] {
    const distance = ({ block: { sheet } }: Candidate): number =>
      Number(sheet !== main.sheet) + Number(sheet.hidden?.sheet ?? false);
    const place = (candidate: Candidate): number => this.order.get(candidate) ?? 0;
    return [...items].sort(
      (a, b) =>
        distance(candidateOf(a)) - distance(candidateOf(b)) || place(candidateOf(a)) - place(candidateOf(b)),
    );
  }

  private fitOf(table: Table): Fit {
    const fit =
      this.fits.get(table) ??
      fitAsPlan(
        table,
        this.sources.filter(({ block }) => block !== table.block),
        table.kind === 'list' ? table.columns.time : undefined,
      );
    this.fits.set(table, fit);
    return fit;
  }
}
