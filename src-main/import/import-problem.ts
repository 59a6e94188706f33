/** The importer's front door: bytes → sheets of cells → layout → problem. */
import type { ImportFault, Overrides, Question, Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import { isLayer, type Problem } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { accountFor } from './layout/account';
import { settleChart } from './layout/chart';
import type { Layout } from './layout/choice/layout';
import { chooseLayout, type Shortlist } from './layout/choose-layout';
import type { Details } from './layout/details/detail-lines';
import { findDetails } from './layout/details/find-details';
import { fieldsIn, withoutFields, type Table } from './layout/table';
import { unplannedIn, unplannedNotices, whyNoTimes } from './layout/unplanned';
import { isSameProblem, MOST_READINGS, questionOn, type Reading } from './question';
import { Findings } from './reading/findings';
import type { Notation } from './reading/notation';
import { isOwnSummary, withOwnSettings } from './reading/own-workbook';
import { readDetails } from './reading/read-details';
import { readProblem } from './reading/read-problem';
import { readSheets, type Sheets } from './sheets/read-sheets';
import type { Progress, Sheet, Source } from './sheets/sheet';
import { summaryOf } from './summary';

export interface Imported {
  readonly sheets: readonly Sheet[];
  readonly tables: readonly Table[];
  readonly details: readonly Details[];
  /** Null when there is none, while there is a question, or with a fault that cannot be marked in it. */
  readonly problem: Problem | null;
  readonly notation: Notation | null;
  /** What was read, and from where. */
  readonly summary: string;
  readonly question: Question | null;
  readonly faults: readonly ImportFault[];
  readonly notices: readonly Remark[];
}

export async function importProblem(
  sources: readonly Source[],
  overrides: Overrides = {},
  progress: Progress = () => undefined,
): Promise<Imported> {
  return interpret(await readSheets(sources, overrides, progress), overrides, progress);
}

/** The stages after the first, which the preview repeats whenever an override changes. */
export function interpret(
  { sheets, notices }: Sheets,
  overrides: Overrides,
  progress: Progress,
  usualMark?: DecimalMark,
): Imported {
  progress(say('import.stage.table'));
  const ownSummary = sheets.find(isOwnSummary);
  // Our own workbook's first sheets are about the plan.
  const ofProblem =
    ownSummary && overrides.sheet === undefined
      ? sheets.filter((sheet) => !isAboutPlan(sheet, ownSummary))
      : sheets;
  const shortlist = chooseLayout(ofProblem, overrides);
  if (shortlist.layouts.length === 0) {
    const faults = [whyNoTimes(sheets, shortlist.candidates)];
    return {
      sheets,
      tables: [],
      details: [],
      problem: null,
      notation: null,
      summary: '',
      question: null,
      faults,
      notices,
    };
  }

  progress(say('import.stage.values'));
  const read = (layout: Layout): FullReading => {
    const findings = new Findings(sheets);
    const tables = settleChart(layout.tables);
    const { problem, notation } = readProblem(sheets, tables, overrides, findings, usualMark);
    const details = findDetails(layout.tables, shortlist.candidates, shortlist.scope);
    findings.notices.push(...readDetails(problem, details));
    return {
      layout,
      tables,
      details,
      problem,
      notation,
      findings,
      summary: summaryOf(sheets, tables, details, problem),
    };
  };
  const different: FullReading[] = [];
  for (const layout of shortlist.layouts) {
    const next = confined(read(layout), shortlist, read);
    if (
      !different.some(({ problem }) => isSameProblem(problem, next.problem)) &&
      different.push(next) > MOST_READINGS
    )
      break;
  }

  const [{ layout, tables, details, problem, notation, findings, summary }] = different;
  const unplanned = unplannedIn(layout.tables);
  const asked = questionOn(
    sheets,
    shortlist,
    different.slice(0, MOST_READINGS),
    different.length > MOST_READINGS,
  );
  // Faults in the cells follow from what is not planned, and those of a reading in question may not matter.
  const question = unplanned.length > 0 ? null : asked.question;
  const faults = unplanned.length > 0 || question ? unplanned : findings.faults;
  const canComeIn = !question && faults.every(({ mendable }) => mendable);
  const accounted =
    question || unplanned.length > 0
      ? []
      : [
          ...accountFor(layout.tables, details, shortlist.candidates),
          ...unplannedNotices(tables),
          ...findings.allNotices(),
        ];
  return {
    sheets,
    tables,
    details,
    problem: canComeIn ? (ownSummary ? withOwnSettings(problem, ownSummary) : problem) : null,
    notation,
    summary,
    question,
    faults,
    notices: [...notices, ...asked.notices, ...accounted],
  };
}

interface FullReading extends Reading {
  readonly tables: readonly Table[];
  readonly details: readonly Details[];
  readonly notation: Notation;
  readonly findings: Findings;
}

/** Outside a chosen sheet or range, what the problem can do without is passed over if it does not fit. */
function confined(
  whole: FullReading,
  { scope }: Shortlist,
  read: (layout: Layout) => FullReading,
): FullReading {
  const { layout, findings } = whole;
  const optional = (table: Table): ReturnType<typeof fieldsIn> =>
    scope.excludes(table.block)
      ? fieldsIn(table).filter((field) => isLayer(field) || field === 'ready' || field === 'due')
      : [];
  if (findings.faults.length === 0 || layout.tables.every((table) => optional(table).length === 0))
    return whole;
  const tables = layout.tables.map((table) =>
    optional(table).length > 0 ? withoutFields(table, optional(table)) : table,
  );
  const less = read({ ...layout, tables: tables.filter((table) => fieldsIn(table).length > 0) });
  return less.findings.faults.length < findings.faults.length ? less : whole;
}

const isAboutPlan = (sheet: Sheet, summary: Sheet): boolean =>
  sheet.file === summary.file && (PLAN_SHEETS as readonly unknown[]).includes(sheet.name);
