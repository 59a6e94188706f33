/** Works out each other block's offers: what the block could add to a given table of times. */
import type { Overrides } from '@shared/import/overrides';
import { TABLE_LABELS } from '@shared/plan/workbook-labels';
import { FIELD_TABLE, isLayer, QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import type { Candidate } from '../candidates';
import { guessesQuantities } from '../matrix/matrix';
import {
  columnsOf,
  optionalFieldsOf,
  fieldsIn,
  hasNames,
  isRouteList,
  lineOf,
  placesOf,
  withoutFields,
  type List,
  type Matrix,
  type Table,
  type Interpretation,
} from '../table';
import { asTimes } from './main-table';
import { sharedNames, sideByNames } from './names';
import { isAllAlike, isSolverReport, isSparseAsPlan, type PlanFit } from './plan-likeness';

export interface Offer {
  readonly candidate: Candidate;
  /** The interpretation of the candidate that the tables come from. */
  readonly interpretation: Interpretation;
  readonly tables: readonly Table[];
}

export interface OfferContext {
  /** The tables that have a supply or a demand which is not merely guessed. */
  readonly sources: readonly Table[];
  readonly fitOf: (table: Table) => PlanFit;
  readonly overrides: Overrides;
}

export function offersOf(
  candidate: Candidate,
  main: Table,
  { sources, fitOf, overrides }: OfferContext,
): Offer[] {
  const offers = candidate.interpretations.flatMap((interpretation): Offer[] => {
    const tables = interpretation.flatMap((table) => {
      const related =
        table.kind === 'matrix'
          ? relatedMatrix(table, main, [main, ...sources.filter(({ block }) => block !== table.block)])
          : relatedList(table, main);
      if (!related || isSolverReport(table) || (table.kind === 'matrix' && interpretation.length > 1))
        return [];
      const isPiece = main.measure && subjectOf(related) === subjectOf(main) && !isSecondCost(related);
      const part = (isPiece && asTimes(related, overrides)) || related;
      const isUseless =
        holdsEarlierPlan(table, main, fitOf(table)) ||
        (main.measure && !isPiece && fieldsIn(part).includes('time'));
      return [
        isUseless
          ? withoutFields(part, fieldsIn(part).filter(isLayer))
          : { ...part, ...(isPiece && { notices: [] }) },
      ];
    });
    return tables.length > 0 ? [{ candidate, interpretation, tables }] : [];
  });
  // A block that reads as a table of the same routes is not also offered as a list of places with extra numbers.
  const ofRoutes = offers.filter(({ tables: [table] }) => sharesBothSides(table, main));
  return ofRoutes.length > 0 ? ofRoutes : offers;
}

const subjectOf = (table: Table): unknown =>
  table.kind === 'matrix'
    ? table.subject
    : (table.columns.time ?? table.columns.distance ?? table.columns.cost)?.heading.label;

/** Soonest exports this heading when costs stand in for the times and the problem has a layer of costs as well. */
const isSecondCost = (table: Table): boolean =>
  table.kind === 'matrix' && table.heading.text === TABLE_LABELS.secondCost;

const isExportedCurrentPlan = ({ heading, down, across }: Matrix): boolean =>
  heading.text === FIELD_TABLE.current.heading && !down.about.quantity && !across.about.quantity;

const sharesBothSides = (table: Table, main: Table): boolean =>
  SIDES.every((side) => sharedNames(table, main, side) > 0);

/**
 * Whether the table holds an earlier plan's loads, which are read only when the user asks for them. A table of
 * limits is never taken for a plan, whatever it adds up to.
 */
function holdsEarlierPlan(table: Table, main: Table, fit: PlanFit): boolean {
  if (table.kind === 'list')
    return (
      (Boolean(table.columns.current) &&
        table.columns.current?.heading.text !== FIELD_TABLE.current.heading) ||
      (table.columns.time?.basis === 'position' && fit !== 'none')
    );
  if (
    table.isChosen ||
    isExportedCurrentPlan(table) ||
    table.layer === 'distance' ||
    table.layer === 'max' ||
    table.layer === 'min'
  )
    return false;
  const isUnlikeMain = isSparseAsPlan(table) && !(main.kind === 'list' || isSparseAsPlan(main));
  if (table.subject === 'cost') return fit === 'beyond chance' || isUnlikeMain;
  const isUnlabelledRival =
    table.subject === null &&
    sideByNames(table, [main]) !== null &&
    sharesBothSides({ ...table, rowSide: sideByNames(table, [main]) }, main);
  return (
    table.layer === 'current' ||
    fit === 'beyond chance' ||
    (isUnlabelledRival && (fit !== 'none' || isUnlikeMain || isAllAlike(table)))
  );
}

/** The matrix with its sides matched to the main table's. Null if the matrix is not about the same places. */
function relatedMatrix(matrix: Matrix, main: Table, known: readonly Table[]): Matrix | null {
  const rowSide =
    matrix.rowSide ?? sideByNames(matrix, [main]) ?? (main.kind === 'matrix' ? main.rowSide : null);
  const turned = { ...matrix, rowSide };
  if (main.kind === 'matrix' && !main.down.about.name) {
    const isSameShape = (['down', 'across'] as const).every(
      (direction) => matrix[direction].places.length === main[direction].places.length,
    );
    return matrix.subject && isSameShape && !matrix.assumesNames ? turned : null;
  }
  // Unlabelled quantities are guessed only on the main table.
  if (guessesQuantities(matrix)) return null;
  const lacksNames = (side: Side): boolean =>
    placesOf(turned, side).length > 0 && !lineOf(turned, side, 'name') && Boolean(lineOf(main, side, 'name'));
  if (SIDES.some(lacksNames)) return null;
  if (matrix.mayBeList || matrix.assumesNames) return sharesBothSides(turned, main) ? turned : null;
  // If no column names a place of another table, the block is a list with unknown headings, and no matrix.
  const isKnown = (side: Side): boolean =>
    Boolean(lineOf(turned, side, 'quantity')) ||
    known.some((other) => SIDES.some((theirs) => sharedNames(turned, other, side, theirs) > 0));
  const acrossSide = otherSide(rowSide ?? 'suppliers');
  if (lineOf(turned, acrossSide, 'name') && !isKnown(acrossSide) && !matrix.subject) return null;
  const isOwnFile = matrix.sheet.file !== main.sheet.file && hasNames(matrix);
  return isOwnFile || SIDES.some((side) => sharedNames(turned, main, side) > 0) ? turned : null;
}

/**
 * Matches a list to the main table by its names. Unlabelled numbers become the quantities of the side that has
 * those names. Null if the list needs a match and has none.
 */
function relatedList(list: List, main: Table): List | null {
  if (list.assumesNames) return sharesBothSides(list, main) ? list : null;
  const [side] = SIDES.filter((each) => list.columns[each]);
  const quantity = list.columns[QUANTITY_FIELD[side]];
  // A list headed "Warehouse, Quantity" may hold the consumers, although "Warehouse" usually means a supplier.
  const isSideInDoubt =
    !isRouteList(list) && quantity?.heading.label === 'quantity' && sharedNames(list, main, side) === 0;
  if (!list.sideUnknown && !isSideInDoubt) return list;
  const otherIfShared = (): Side | null =>
    sharedNames(list, main, side, otherSide(side)) > 0 ? otherSide(side) : null;
  const byNames = list.sideUnknown ? sideByNames(list, [main]) : otherIfShared();
  if (!byNames || lineOf(main, byNames, 'quantity')) return list.sideUnknown ? null : list;
  return {
    ...list,
    columns: {
      [byNames]: list.columns[side],
      [QUANTITY_FIELD[byNames]]: quantity,
      goods: list.columns.goods,
      ...(byNames === 'consumers' && columnsOf(list.columns, optionalFieldsOf(byNames))),
    },
  };
}
