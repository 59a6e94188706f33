/** Tests on a layout's table of times. evidence.ts gives each test its weight. */
import { sampleOf } from '@shared/arrays';
import { SIDES } from '@shared/problem/fields';
import { SCRATCH } from '@shared/values/vocabulary';
import { fold } from '@shared/values/words';
import { cellAt, textOf } from '../../sheets/sheet';
import { wordsOf } from '../headings';
import { SAMPLED_ROWS } from '../lists/list-draft';
import { isGuessed } from '../matrix/matrix';
import { guessesNames, hasEnough, hasNames, lineOf, placesOf, type Matrix } from '../table';
import { allQuantities, type Layout } from './layout';
import { namesIn, sharedNames } from './names';
import { haveHoles } from './of-quantities';
import { isAllAlike, isSolverReport, isSparseAsPlan } from './plan-likeness';

type Test = (layout: Layout) => boolean;

/** Numbers with no names around them are a table only if at least this share of the cells is filled. */
const LEAST_FILLED_SHARE = 0.75;
const scratchWords = new Set(SCRATCH.map(fold));

const ofMatrix =
  (holds: (matrix: Matrix) => unknown): Test =>
  ({ main }) =>
    main.kind === 'matrix' && Boolean(holds(main));

export const areChosenByUser: Test = ({ main }) =>
  main.kind === 'matrix' ? main.isChosen && main.subject === 'time' : main.columns.time?.basis === 'chosen';

export const areLabelledAsTimes: Test = ({ main }) =>
  main.kind === 'matrix' ? main.subject === 'time' : !main.measure && main.columns.time?.basis !== 'position';

export const areCostsOrDistances: Test = ({ main }) => main.measure !== undefined;

const mayBeMinutes = ({ subject, heading }: Matrix): boolean =>
  subject === 'min' && heading.timeUnit !== undefined;

export const areLabelledMin = ofMatrix(mayBeMinutes);

export const areLabelledAsLoadsOrLimits = ofMatrix(
  (matrix) => ['current', 'max', 'min'].includes(matrix.subject ?? '') && !mayBeMinutes(matrix),
);

export const areDistancesBesideMinutes: Test = ({ main, tables }) =>
  main.measure === 'distance' &&
  tables.some((table) => table.kind === 'matrix' && table.layer !== null && mayBeMinutes(table));

export const areCalledDraftOrCopy: Test = ({ main: { sheet, captions } }) =>
  wordsOf(`${sheet.name ?? ''} ${captions[0] ?? ''}`).some((word) => scratchWords.has(word));

export const areOnHiddenSheet: Test = ({ main }) => Boolean(main.sheet.hidden?.sheet);

export const lackNames: Test = ({ main }) => !hasNames(main);

/** A single row or column of numbers, for a place that has no quantity in the matrix. */
export const areOneBareLine = ofMatrix((matrix) =>
  SIDES.some((side) => placesOf(matrix, side).length === 1 && !lineOf(matrix, side, 'quantity')),
);

export const couldBeListOfPlaces = ofMatrix(
  ({ mayBeList, down, across }) => mayBeList && !(down.about.quantity && across.about.quantity),
);

export const guessToBeforeFrom: Test = ({ main }) => {
  const [from, to] = SIDES.map((side) => lineOf(main, side, 'name'));
  return (
    main.kind === 'list' &&
    from?.basis === 'position' &&
    to?.basis === 'position' &&
    from.position > to.position
  );
};

/** If the guessed columns of names give most routes twice or more, they are the wrong columns. */
export const guessNamesThatRepeatRoutes: Test = ({ main }) => {
  if (main.kind !== 'list' || !guessesNames(main)) return false;
  const columns = SIDES.map((side) => main.columns[side]?.position ?? 0);
  const routes = main.rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => columns.map((column) => textOf(cellAt(main.sheet, row, column))).join('\n'));
  return new Set(routes).size * 2 <= routes.length;
};

export const assumeNames: Test = ({ main }) => Boolean(main.assumesNames);

/**
 * Assumed names must be confirmed, on at least one side, by another table that has most of them. A side that is
 * not confirmed must have its quantities in the main table.
 */
export const assumeNamesFoundNowhereElse: Test = ({ main, tables }) => {
  if (!main.assumesNames) return false;
  const known = SIDES.filter((side) =>
    tables.some((table) => table !== main && sharedNames(main, table, side) * 2 > namesIn(main, side).size),
  );
  return known.length === 0 || SIDES.some((side) => !known.includes(side) && !lineOf(main, side, 'quantity'));
};

export const areRaggedNumbers: Test = (layout) => {
  const { main } = layout;
  if (main.kind !== 'matrix' || main.isChosen || SIDES.some((side) => lineOf(main, side, 'name')))
    return false;
  const quantities = allQuantities(layout);
  if (
    quantities.some(({ line }) => !isGuessed(line)) ||
    (quantities.length === 2 && !quantities.some(haveHoles))
  )
    return false;
  const { rows, columns } = main.block;
  const cells = sampleOf(rows).flatMap((row) =>
    sampleOf(columns).map((column) => cellAt(main.sheet, row, column)),
  );
  return cells.filter((cell) => cell !== '').length < cells.length * LEAST_FILLED_SHARE;
};

export const areSolverReport: Test = ({ main }) => isSolverReport(main);

export const haveColumnOfLoads: Test = ({ main }) =>
  main.kind === 'list' && main.columns.current !== undefined;

export const areSparseAsPlan = ofMatrix(isSparseAsPlan);

export const areAllOneValue = ofMatrix(isAllAlike);

export const addUpAsPlanWould: Test = ({ fit }) => fit !== 'none';

export const addUpBeyondChance: Test = ({ fit }) => fit === 'beyond chance';

export const listOnlyUsedRoutes: Test = ({ isListOfResults }) => isListOfResults;

export const leaveDepotsWithEnough: Test = ({ tables }) => tables.some(hasEnough);
