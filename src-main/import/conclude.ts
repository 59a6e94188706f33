/**
 * Turns the readings of some files into what the user is told: one reading with its faults and notices, or a
 * question.
 */
import { MOST_READINGS, type ImportFault, type Question, type Remark } from '@shared/import/overrides';
import type { Problem } from '@shared/problem/problem';
import { accountFor, type UsedLines } from './layout/account';
import type { Layout } from './layout/choice/layout';
import type { Shortlist } from './layout/choose-layout';
import type { Details } from './layout/details/detail-lines';
import type { CoordinateColumns } from './layout/sources/coordinates';
import type { Table } from './layout/table';
import { unplannedIn, unplannedNotices } from './layout/unplanned';
import { isSameProblem, questionOn, type Reading } from './question';
import type { Findings } from './reading/findings';
import type { Notation } from './reading/notation';
import type { Sheets } from './sheets/read-sheets';
import type { Sheet } from './sheets/sheet';
import { askForEnd, fieldQuestions } from './layout/kinds/field-questions';
import { isTableOf, type SortedTable } from './layout/kinds/sorted-table';

export interface Imported {
  readonly sheets: readonly Sheet[];
  /** Every table of the files, with what it was taken for. */
  readonly sorted: readonly SortedTable[];
  readonly tables: readonly Table[];
  /** While nothing is read, the table that would give the times. */
  readonly likelyTimes?: Table;
  readonly details: readonly Details[];
  readonly coordinates?: readonly CoordinateColumns[];
  /** The sheets that gave only products, vehicles, hubs or legs. */
  readonly furtherSheets?: readonly Sheet[];
  /** Null if no problem was found, if a question is open, or if a fault cannot be marked in the problem's cells. */
  readonly problem: Problem | null;
  readonly notation: Notation | null;
  /** What was read, and from where. */
  readonly summary: string;
  readonly question: Question | null;
  readonly faults: readonly ImportFault[];
  readonly notices: readonly Remark[];
}

export interface FullReading extends Reading {
  /** `chosen` holds the tables as the layout picked them, and `tables` holds them as they were then read. */
  readonly chosen: readonly Table[];
  readonly tables: readonly Table[];
  readonly details: readonly Details[];
  readonly coordinates?: readonly CoordinateColumns[];
  readonly used?: readonly UsedLines[];
  readonly notation: Notation;
  readonly findings: Findings;
}

export const unread = (
  { sheets, notices }: Sheets,
  { sorting, layouts }: Shortlist,
  faults: readonly ImportFault[],
): Imported => ({
  sheets,
  sorted: sorting.tables,
  tables: [],
  likelyTimes: layouts.at(0)?.main,
  details: [],
  problem: null,
  notation: null,
  summary: '',
  question: null,
  faults,
  notices,
});

/** The first question about a table's states or fields. A table that no layout uses is not asked about its states. */
export function questionOnLists(
  { sorting, candidates, layouts, network, scope }: Shortlist,
  isUpdate = false,
): Question | null {
  const used = [...(network?.legs ?? []), ...layouts.flatMap(({ tables }) => tables)];
  const ofStates = sorting.questions.find(
    ({ table }) =>
      table.kind === 'vehicles' ||
      table.kind === 'hubs' ||
      table.switchesPlaces ||
      used.some(({ block }) => isTableOf(table, block)),
  );
  const inScope = sorting.tables.filter(({ block }) => !scope.excludes(block));
  return (
    (scope.overrides.timesOnly
      ? undefined
      : fieldQuestions(inScope, candidates, { isUpdate, hasMap: scope.overrides.byMap !== undefined }).at(
          0,
        )) ??
    ofStates?.question ??
    null
  );
}

/** The refusal of routes that lack their From or To. `suspects` are the tables that may be why nothing was read. */
export function withoutAnEnd(
  given: Sheets,
  shortlist: Shortlist,
  suspects: readonly SortedTable[],
): Imported | undefined {
  for (const table of suspects) {
    const asked = askForEnd(table);
    if (!asked) continue;
    const sorted = shortlist.sorting.tables.map((each): SortedTable =>
      each === table ? { ...each, kind: 'routes' } : each,
    );
    return 'readings' in asked
      ? { ...unread(given, shortlist, []), sorted, question: asked }
      : { ...unread(given, shortlist, [asked]), sorted };
  }
  return undefined;
}

/** Reads the layouts until it is known that there are more different problems than a question can offer. */
export function differentReadings<Read extends Reading>(
  layouts: readonly Layout[],
  read: (layout: Layout) => Read,
): Read[] {
  const different: Read[] = [];
  for (const layout of layouts) {
    const next = read(layout);
    if (!different.some((reading) => isSameProblem(reading, next))) different.push(next);
    if (different.length > MOST_READINGS) break;
  }
  return different;
}

export function conclude(
  { sheets, notices }: Sheets,
  shortlist: Shortlist,
  readings: readonly FullReading[],
): Imported {
  const [{ chosen, tables, details, coordinates, used = [], problem, notation, findings, summary }] =
    readings;
  const unplanned = unplannedIn(chosen);
  const asked = questionOn(
    sheets,
    shortlist,
    readings.slice(0, MOST_READINGS),
    readings.length > MOST_READINGS,
  );
  // What Soonest cannot plan causes faults in the cells too, so only the cause is reported. While a question is
  // open, the faults are held back, as the user may choose another reading.
  const question = unplanned.length > 0 ? null : asked.question;
  const isSettled = unplanned.length === 0 && !question;
  const faults = isSettled ? findings.faults : unplanned;
  const { sorting } = shortlist;
  const skipped = sorting.tables.filter(
    ({ kind, isChosen }) =>
      !isChosen && (kind === 'skip' || (kind === 'goods' && shortlist.products.listed.length === 0)),
  );
  const apart = sorting.tables.filter(
    ({ kind }) => kind === 'vehicles' || (kind === 'goods' && shortlist.products.listed.length > 0),
  );
  const accounted = isSettled
    ? [
        ...sorting.notices,
        ...accountFor(chosen, [...details, ...used], [...shortlist.candidates, ...skipped]),

        ...unplannedNotices(tables),
        ...findings.allNotices(),
      ]
    : [];
  return {
    sheets,
    sorted: sorting.tables,
    tables,
    details,
    coordinates,
    furtherSheets: [...apart, ...used].map(({ block }) => block.sheet),
    problem: isSettled && faults.every(({ mendable }) => mendable) ? problem : null,
    notation,
    summary,
    question,
    faults,
    notices: [...notices, ...asked.notices, ...accounted],
  };
}
