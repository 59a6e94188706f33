/** Builds every layout that is worth weighing, and ranks the layouts by the evidence. */
import type { Candidate } from '../candidates';
import { guessesQuantities } from '../matrix/matrix';
import type { Scope } from '../scope';
import { fieldsIn, type Table, type Interpretation } from '../table';
import { assemble } from './assemble';
import { CLEAR_LEAD, weigh, weighQuantities } from './evidence';
import { allQuantities, type Layout } from './layout';
import { asMain } from './main-table';
import { offersOf, type Offer } from './offers';
import { fitAsPlan, listsOnlyUsedRoutes, type PlanFit } from './plan-likeness';

/** Limits on the work done for a workbook of very many tables. The likeliest tables are tried first. */
const MOST_TRIED = { mainTables: 16, withOtherParts: 4, otherParts: 12, sources: 40 };

export interface ScoredLayout {
  readonly layout: Layout;
  readonly score: number;
  /** The interpretations that the layout is made of. Two layouts with the same set read the same cells. */
  readonly interpretations: ReadonlySet<Interpretation>;
}

/** A possible table of times, with the layout that its block gives before any other block is added. */
interface Start {
  readonly candidate: Candidate;
  readonly interpretation: Interpretation;
  readonly alone: Layout;
}

/**
 * The layouts, best first. Ties go to the layout that comes first in the files. If `open` is given, every layout
 * is built around that table.
 */
export function rankLayouts(candidates: readonly Candidate[], scope: Scope, open?: Table): ScoredLayout[] {
  const contest = new Contest(candidates, scope);
  const starts = best(open ? [startFrom(open)] : contest.starts(), ({ alone }) =>
    weigh({ ...alone, main: { ...alone.main, assumesNames: false } }),
  );
  const firstRound = best(
    starts.slice(0, MOST_TRIED.mainTables).map((start) => {
      const offers = contest.offersTo(start);
      return { start, offers, scored: contest.score(start, offers) };
    }),
    ({ scored }) => scored.score,
  );
  // An offer that lost to another may be just as good, as with Monday's and Tuesday's orders, so each is tried in
  // first place.
  const secondRound = firstRound
    .filter(({ scored }) => scored.score > firstRound[0].scored.score - CLEAR_LEAD)
    .slice(0, MOST_TRIED.withOtherParts)
    .flatMap(({ start, offers, scored }) =>
      offers
        .filter(
          (offer) =>
            !scored.interpretations.has(offer.interpretation) &&
            assemble(start.alone.tables, [offer], scope).length > 0,
        )
        .slice(0, MOST_TRIED.otherParts)
        .map((offer) => contest.score(start, [offer, ...offers])),
    );
  return best([...firstRound.map(({ scored }) => scored), ...secondRound], ({ score }) => score);
}

/** The best layout, followed by any that score too close to it to call. */
export function closeToBest(ranked: readonly ScoredLayout[]): Layout[] {
  const [best] = ranked;
  const isRival = ({ score, layout }: ScoredLayout): boolean =>
    score > best.score - CLEAR_LEAD && allQuantities(layout).length >= allQuantities(best.layout).length;
  const readsSameCells = (a: ScoredLayout, b: ScoredLayout): boolean =>
    a.interpretations.size === b.interpretations.size &&
    [...a.interpretations].every((interpretation) => b.interpretations.has(interpretation));
  const close = ranked
    .filter(isRival)
    .filter((scored, at, all) => all.findIndex((other) => readsSameCells(scored, other)) === at);
  return close.map(({ layout }) => layout);
}

const startFrom = (main: Table): Start => ({
  candidate: { block: main.block, interpretations: [] },
  interpretation: [main],
  alone: { main, tables: [main], fit: 'none', isListOfResults: false, leavesDataOut: false },
});

/** The items by falling score, without any that are ruled out. */
function best<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, score: scoreOf(item) }))
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

class Contest {
  /** The tables that have a supply or a demand which is not merely guessed. */
  private readonly sources: readonly Table[];
  private readonly fits = new Map<Table, PlanFit>();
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
      .flatMap(({ interpretations }) => interpretations.flat().filter(statesQuantities))
      .slice(0, MOST_TRIED.sources);
    this.order = new Map(candidates.map((candidate, at) => [candidate, at]));
  }

  starts(): Start[] {
    const sided = this.sources.filter((table) => table.kind === 'matrix' || !table.sideUnknown);
    return this.candidates
      .filter(({ block }) => this.scope.mayHoldTimes(block))
      .flatMap((candidate) =>
        candidate.interpretations.flatMap((interpretation): Start[] => {
          const tables = asMain(interpretation, sided, this.scope.overrides);
          if (!tables) return [];
          const [main] = tables;
          const isListOfResults = main.kind === 'list' && listsOnlyUsedRoutes(main, this.sources);
          return [
            {
              candidate,
              interpretation,
              alone: { main, tables, fit: this.fitOf(main), isListOfResults, leavesDataOut: false },
            },
          ];
        }),
      );
  }

  /**
   * The other blocks' offers, best first. Ties go to the nearest block, as a workbook may hold a full set of
   * tables for each week.
   */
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

  score({ interpretation, alone }: Start, offers: readonly Offer[]): ScoredLayout {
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
    return {
      layout,
      score: weigh(layout),
      interpretations: new Set([interpretation, ...taken.map((offer) => offer.interpretation)]),
    };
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

  private fitOf(table: Table): PlanFit {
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
