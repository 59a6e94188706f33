/** What each other block could add to a table of times. */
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
  type Way,
} from '../table';
import { asTimes } from './main-table';
import { sharedNames, sideByNames } from './names';
import { isAllAlike, isSolverReport, isSparseAsPlan, type Fit } from './plan-likeness';

export interface Offer {
  readonly candidate: Candidate;
  /** Which of the candidate's ways it is. */
  readonly way: Way;
  readonly tables: readonly Table[];
}

export interface Setting {
  /** The tables that state quantities outright. */
  readonly sources: readonly Table[];
  readonly fitOf: (table: Table) => Fit;
  readonly overrides: Overrides;
}

export function offersOf(candidate: Candidate, main: Table, { sources, fitOf, overrides }: Setting): Offer[] {
  const offers = candidate.ways.flatMap((way): Offer[] => {
    const tables = way.flatMap((table) => {
      const related =
        table.kind === 'matrix'
          ? relatedMatrix(table, main, [main, ...sources.filter(({ block }) => block !== table.block)])
          : relatedList(table, main);
      if (!related || isSolverReport(table) || (table.kind === 'matrix' && way.length > 1)) return [];
      const isPiece = main.measure && subjectOf(related) === subjectOf(main) && !isSecondCost(related);
      const part = (isPiece && asTimes(related, overrides)) || related;
      const isUseless =
        isAnswer(table, main, fitOf(table)) || (main.measure && !isPiece && fieldsIn(part).includes('time'));
      return [
        isUseless
          ? withoutFields(part, fieldsIn(part).filter(isLayer))
          : { ...part, ...(isPiece && { notices: [] }) },
      ];
    });
    return tables.length > 0 ? [{ candidate, way, tables }] : [];
  });
  // Where a block is a table of the same routes, it is not also a list with some further numbers.
  const ofRoutes = offers.filter(({ tables: [table] }) => sharesBothSides(table, main));
  return ofRoutes.length > 0 ? ofRoutes : offers;
}

const subjectOf = (table: Table): unknown =>
  table.kind === 'matrix'
    ? table.subject
    : (table.columns.time ?? table.columns.distance ?? table.columns.cost)?.heading.label;

/** Our own export of a table of costs that has costs as well. */
const isSecondCost = (table: Table): boolean =>
  table.kind === 'matrix' && table.heading.text === TABLE_LABELS.secondCost;

const isExportedCurrentPlan = ({ heading, down, across }: Matrix): boolean =>
  heading.text === FIELD_TABLE.current.heading && !down.about.quantity && !across.about.quantity;

const sharesBothSides = (table: Table, main: Table): boolean =>
  SIDES.every((side) => sharedNames(table, main, side) > 0);

/** Loads beside the problem are an earlier plan, which is read only when asked for. Limits may add up as they like. */
function isAnswer(table: Table, main: Table, fit: Fit): boolean {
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

/** The matrix the right way round, if it is about the same places. */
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
  // A further table has no unlabelled quantities to guess at.
  if (guessesQuantities(matrix)) return null;
  const lacksNames = (side: Side): boolean =>
    placesOf(turned, side).length > 0 && !lineOf(turned, side, 'name') && Boolean(lineOf(main, side, 'name'));
  if (SIDES.some(lacksNames)) return null;
  if (matrix.mayBeList || matrix.assumesNames) return sharesBothSides(turned, main) ? turned : null;
  // Columns that name no place of any other table are a list's, with headings that are not known.
  const isKnown = (side: Side): boolean =>
    Boolean(lineOf(turned, side, 'quantity')) ||
    known.some((other) => SIDES.some((theirs) => sharedNames(turned, other, side, theirs) > 0));
  const acrossSide = otherSide(rowSide ?? 'suppliers');
  if (lineOf(turned, acrossSide, 'name') && !isKnown(acrossSide) && !matrix.subject) return null;
  const isOwnFile = matrix.sheet.file !== main.sheet.file && hasNames(matrix);
  return isOwnFile || SIDES.some((side) => sharedNames(turned, main, side) > 0) ? turned : null;
}

/** Unlabelled names and numbers are the quantities of the side that has those names. */
function relatedList(list: List, main: Table): List | null {
  if (list.assumesNames) return sharesBothSides(list, main) ? list : null;
  const [side] = SIDES.filter((each) => list.columns[each]);
  const quantity = list.columns[QUANTITY_FIELD[side]];
  // Under "Warehouse" and "Quantity" may stand the consumers all the same.
  const isSideInDoubt =
    !isRouteList(list) && quantity?.heading.label === 'quantity' && sharedNames(list, main, side) === 0;
  if (!list.sideUnknown && !isSideInDoubt) return list;
  const byNames = list.sideUnknown
    ? sideByNames(list, [main])
    : sharedNames(list, main, side, otherSide(side)) > 0
      ? otherSide(side)
      : null;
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
