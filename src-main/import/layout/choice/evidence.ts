/**
 * Everything that speaks for or against a layout, in one table. Layouts compete on the sum of the weights.
 * A fault in a cell is no evidence: a typo must not make last week's sheet win.
 */
import type { MessageKey } from '@shared/messages/say';
import { allQuantities, type Layout, type Quantities } from './layout';
import * as quantities from './of-quantities';
import * as times from './of-times';

/** A layout that leads by less than this is too close to call. */
export const CLEAR_LEAD = 2;
const RULED_OUT = -Infinity;

type DoubtKey = Extract<MessageKey, `import.doubt.${string}`>;

interface Piece<Subject> {
  readonly weight: number;
  readonly holds: (subject: Subject) => boolean;
  /** The message to show if this evidence holds even for the best layout. The user is then asked to confirm. */
  readonly doubt?: DoubtKey;
}

const EVIDENCE: { times: Piece<Layout>[]; quantities: Piece<Quantities>[] } = {
  times: [
    // What the words around the table say.
    { weight: +40, holds: times.areChosenByUser },
    { weight: +6, holds: times.areLabelledAsTimes },
    { weight: -3, holds: times.areLabelledMin },
    { weight: -5, holds: times.areCostsOrDistances },
    { weight: -6, holds: times.areDistancesBesideMinutes },
    { weight: -6, holds: times.areCalledDraftOrCopy },
    { weight: -8, holds: times.areOnHiddenSheet },
    { weight: -9, holds: times.areLabelledAsLoadsOrLimits },
    // The table's shape and names.
    { weight: -2, holds: times.guessToBeforeFrom },
    { weight: -3, holds: times.lackNames },
    { weight: -3, holds: times.assumeNames },
    { weight: -3, holds: times.areOneBareLine },
    { weight: -3, holds: times.couldBeListOfPlaces },
    { weight: -8, holds: times.guessNamesThatRepeatRoutes },
    { weight: RULED_OUT, holds: times.assumeNamesFoundNowhereElse },
    { weight: RULED_OUT, holds: times.areRaggedNumbers },
    // Whether the table holds a plan's loads instead of times.
    { weight: -3, holds: times.haveColumnOfLoads },
    { weight: -5, holds: times.areSparseAsPlan },
    { weight: -6, holds: times.areAllOneValue },
    { weight: -6, holds: times.addUpAsPlanWould },
    {
      weight: -10,
      holds: times.addUpBeyondChance,
      doubt: 'import.doubt.addsUp',
    },
    {
      weight: -10,
      holds: times.listOnlyUsedRoutes,
      doubt: 'import.doubt.usedRoutes',
    },
    { weight: RULED_OUT, holds: times.areSolverReport },

    // Depots that have enough count as much as supplies that are found.
    { weight: +8, holds: times.leaveDepotsWithEnough },
  ],
  // Evidence on quantities counts once for the supplies and once for the demands.
  quantities: [
    { weight: +8, holds: quantities.areFound },
    // What the heading of the quantities says.
    { weight: +40, holds: quantities.restOn('chosen') },
    { weight: -2, holds: quantities.restOn('loose') },
    { weight: -3, holds: quantities.restOn('hint') },
    { weight: -3, holds: quantities.areWhatWasSent },
    // Whether the numbers are identifiers, such as order numbers.
    { weight: -2, holds: quantities.areOrdersBeforeNames },
    { weight: -2, holds: quantities.areOrdersAndUnbalanced },
    {
      weight: -12,
      holds: quantities.lookLikeNumbering,
      doubt: 'import.doubt.numbering',
    },
    // How well a guess by position is borne out.
    { weight: -2, holds: quantities.restOn('position') },
    { weight: -0.5, holds: quantities.areOnUnusualEdges },
    { weight: -1, holds: quantities.meetInBareCorner },
    { weight: -1, holds: quantities.areGuessedOnOwnLine },
    { weight: -2, holds: quantities.areGuessedAndUnbalanced },
    { weight: -5, holds: quantities.haveHoles },
    {
      weight: -3,
      holds: quantities.areGuessedWithDataLeftOut,
      doubt: 'import.doubt.dataLeftOut',
    },
    {
      weight: 0,
      holds: quantities.areGuessedWithNoSupport,
      doubt: 'import.doubt.unbalanced',
    },
    // Whether the quantities belong to this table of times.
    { weight: -1, holds: quantities.standAroundAnotherTable },
    { weight: -2, holds: quantities.areOnAnotherSheet },
    { weight: -2, holds: quantities.areOnAnotherHiddenSheet },
    { weight: -6, holds: quantities.varyForOneGuessedName },
    { weight: -16, holds: quantities.areOfOtherPlaces },
  ],
};

const holding = <Subject>(pieces: readonly Piece<Subject>[], subject: Subject): Piece<Subject>[] =>
  pieces.filter(({ holds }) => holds(subject));

const sum = (pieces: readonly { weight: number }[]): number =>
  pieces.reduce((total, { weight }) => total + weight, 0);

export const weighQuantities = (each: Quantities): number => sum(holding(EVIDENCE.quantities, each));

export const weigh = (layout: Layout): number =>
  allQuantities(layout).reduce(
    (total, each) => total + weighQuantities(each),
    sum(holding(EVIDENCE.times, layout)),
  );

export interface LayoutDoubt {
  readonly key: DoubtKey;
  /** The quantities in doubt. Absent when the doubt is about the times. */
  readonly quantities?: Quantities;
}

export function doubtsAbout(layout: Layout): LayoutDoubt[] {
  const keys = <Subject>(pieces: readonly Piece<Subject>[], subject: Subject): DoubtKey[] =>
    pieces.flatMap(({ doubt, holds }) => (doubt && holds(subject) ? [doubt] : []));
  return [
    ...keys(EVIDENCE.times, layout).map((key) => ({ key })),
    ...allQuantities(layout).flatMap((each) =>
      keys(EVIDENCE.quantities, each).map((key) => ({ key, quantities: each })),
    ),
  ];
}
