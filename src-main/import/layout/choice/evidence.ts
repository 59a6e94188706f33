/**
 * Everything that speaks for or against a reading, in one table. Readings compete on the sum of the weights.
 * A fault in a cell is no evidence: a typo must not make last week's sheet win.
 */
import { SCRATCH } from '@shared/values/vocabulary';
import { SIDES } from '@shared/problem/problem';
import { fold } from '@shared/values/words';
import { wordsOf } from '../headings';
import { hasNames, lineOf, placesOf, type Table } from '../table';
import { allQuantities, type Layout, type Quantities } from './layout';
import { isAllAlike, isSolverReport, isSparseAsPlan } from './plan-likeness';
import * as test from './self-tests';

/** A reading that leads by less is too close to call. */
export const CLEAR_LEAD = 2;
const RULED_OUT = -Infinity;

interface Piece<Subject> {
  readonly name: string;
  readonly weight: number;
  readonly holds: (subject: Subject) => unknown;
  /** Said of the cells when even the best reading has this against it. The user is then asked. */
  readonly doubt?: string;
}

const ofMatrix =
  (holds: (matrix: Table & { kind: 'matrix' }) => unknown) =>
  ({ main }: Layout) =>
    main.kind === 'matrix' && holds(main);
const scratchWords = new Set(SCRATCH.map(fold));

// prettier-ignore
const EVIDENCE: { times: Piece<Layout>[]; quantities: Piece<Quantities>[] } = {
  times: [
    { name: 'chosen by the user',                weight: +40, holds: ({ main }) => test.isChosen(main) },
    { name: 'labelled as times',                 weight:  +6, holds: ({ main }) => test.isLabelledAsTimes(main) },
    { name: 'labelled as costs or distances',    weight:  -5, holds: ({ main }) => main.measure },
    { name: 'labelled as loads or limits',       weight:  -9, holds: ofMatrix(({ subject }) => subject === 'current' || subject === 'max') },
    { name: '"min", which may be minutes',       weight:  -3, holds: ofMatrix(({ subject }) => subject === 'min') },
    { name: 'distances, with "min" beside them', weight:  -6, holds: ({ main, tables }) => main.measure === 'distance' && tables.some((table) => table.kind === 'matrix' && table.layer === 'min' && table.heading.timeUnit) },
    { name: 'labelled as a minimum',             weight:  -6, holds: ofMatrix(({ subject, heading }) => subject === 'min' && !heading.timeUnit) },
    { name: 'called a draft or a copy',          weight:  -6, holds: ({ main }) => wordsOf(`${main.sheet.name ?? ''} ${main.captions[0] ?? ''}`).some((word) => scratchWords.has(word)) },
    { name: 'on a hidden sheet',                 weight:  -8, holds: ({ main }) => main.sheet.hidden?.sheet },
    { name: 'without names',                     weight:  -3, holds: ({ main }) => !hasNames(main) },
    { name: 'a single row or column',            weight:  -3, holds: ofMatrix((matrix) => SIDES.some((side) => placesOf(matrix, side).length === 1 && !lineOf(matrix, side, 'quantity'))) },
    { name: 'could be a list of places',         weight:  -3, holds: ofMatrix(({ mayBeList, down, across }) => mayBeList && !(down.about.quantity && across.about.quantity)) },
    { name: 'to before from, unlabelled',        weight:  -2, holds: ({ main }) => test.isReversed(main) },
    { name: 'names each route twice, unlabelled', weight: -8, holds: ({ main }) => test.repeatsGuessedRoutes(main) },
    { name: 'names assumed',                     weight:  -3, holds: ({ main }) => main.assumesNames },
    { name: 'names assumed, and nowhere else',   weight: RULED_OUT, holds: (layout) => layout.main.assumesNames && !test.namesAreBorneOut(layout) },
    { name: 'ragged, with no names or labels',   weight: RULED_OUT, holds: test.isRagged },
    { name: "a spreadsheet solver's report",     weight: RULED_OUT, holds: ({ main }) => isSolverReport(main) },
    { name: 'has a column of loads',             weight:  -3, holds: ({ main }) => main.kind === 'list' && main.columns.current },
    { name: 'as sparse as a plan',               weight:  -5, holds: ofMatrix(isSparseAsPlan) },
    { name: 'all one value',                     weight:  -6, holds: ofMatrix(isAllAlike) },
    { name: 'adds up as a plan would',           weight:  -6, holds: ({ fit }) => fit !== 'none' },
    { name: 'adds up beyond chance',             weight: -10, holds: ({ fit }) => fit === 'beyond chance',
      doubt: 'adds up to the supplies or demands, so it looks like a plan of shipments, not like travel times' },
    { name: 'only the routes of a plan',         weight: -10, holds: ({ isListOfResults }) => isListOfResults,
      doubt: 'lists only the routes that a plan uses, so it looks like results, not like all the travel times' },
  ],
  // These count once for the supplies and once for the demands.
  quantities: [
    { name: 'found',                             weight:  +8, holds: () => true },
    { name: 'chosen by the user',                weight: +40, holds: ({ line }) => line.basis === 'chosen' },
    { name: 'under a loose label',               weight:  -2, holds: ({ line }) => line.basis === 'loose' },
    { name: 'under a hint',                      weight:  -3, holds: ({ line }) => line.basis === 'hint' },
    { name: 'found by position',                 weight:  -2, holds: ({ line }) => line.basis === 'position' },
    { name: 'guessed, and out of balance',       weight:  -2, holds: (each) => each.line.basis === 'position' && !test.balances(each.layout) },
    { name: 'guessed, with holes',               weight:  -5, holds: test.hasHoles },
    { name: 'guessed, with no total or label in the corner', weight: -1, holds: test.hasBareCorner },
    { name: 'guessed, on unusual edges',         weight:  -0.5, holds: test.isOnUnusualEdges },
    { name: 'guessed, on lines of their own',    weight:  -1, holds: ({ table, line }) => line.basis === 'position' && table.kind === 'matrix' && table.down.places.length === 0 },
    { name: 'differ from row to row of a place', weight:  -6, holds: test.varyForGuessedNames },
    { name: 'of other places',                   weight: -16, holds: test.areOfOtherPlaces },
    { name: 'from round another table',          weight:  -1, holds: ({ table, layout }) => table !== layout.main && table.block !== layout.main.block && table.kind === 'matrix' && table.down.places.length > 0 },
    { name: 'from another sheet',                weight:  -2, holds: ({ table: { sheet }, layout: { main } }) => sheet !== main.sheet && sheet.file === main.sheet.file },
    { name: 'on a hidden sheet',                 weight:  -2, holds: ({ table, layout }) => table.sheet.hidden?.sheet && table.sheet !== layout.main.sheet },
    { name: '"Order", before the names',         weight:  -2, holds: ({ table, line, side }) => line.heading.mayBeId && line.position < (lineOf(table, side, 'name')?.position ?? 0) },
    { name: '"Order", and out of balance',       weight:  -2, holds: ({ line, layout }) => line.heading.mayBeId && !test.balances(layout) },
    { name: 'what was sent',                     weight:  -3, holds: ({ line }) => line.heading.label === 'loads' && line.basis !== 'chosen' },
    { name: 'look like ids',                     weight: -12, holds: test.lookLikeNumbering,
      doubt: 'looks like a numbering, not like a supply or a demand' },
    { name: 'guessed, with other data left out',  weight:  -3, holds: (each) => test.guessedMatrix(each) && each.layout.leavesDataOut,
      doubt: 'has no label, and there are other lists or files that this reading leaves out' },
    { name: 'guessed, with nothing to bear it out', weight: 0, holds: test.standUnsupported,
      doubt: 'has no label, and does not balance, so nothing shows that it is a supply or a demand' },
  ],
};

const holding = <Subject>(pieces: readonly Piece<Subject>[], subject: Subject): Piece<Subject>[] =>
  pieces.filter(({ holds }) => holds(subject));

const sum = (pieces: readonly { weight: number }[]): number =>
  pieces.reduce((total, { weight }) => total + weight, 0);

export const weighQuantities = (quantities: Quantities): number =>
  sum(holding(EVIDENCE.quantities, quantities));

export const weigh = (layout: Layout): number =>
  allQuantities(layout).reduce(
    (total, each) => total + weighQuantities(each),
    sum(holding(EVIDENCE.times, layout)),
  );

export interface Doubt {
  readonly text: string;
  /** Left out, it is about the times. */
  readonly quantities?: Quantities;
}

export function doubtsAbout(layout: Layout): Doubt[] {
  const texts = <Subject>(pieces: readonly Piece<Subject>[], subject: Subject): string[] =>
    pieces.flatMap(({ doubt, holds }) => (doubt && holds(subject) ? [doubt] : []));
  return [
    ...texts(EVIDENCE.times, layout).map((text) => ({ text })),
    ...allQuantities(layout).flatMap((quantities) =>
      texts(EVIDENCE.quantities, quantities).map((text) => ({ text, quantities })),
    ),
  ];
}
