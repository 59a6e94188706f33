/** The importer's front door: bytes → sheets of cells → layout → problem. */
import type { ImportFault, Overrides, Remark } from '@shared/import/overrides';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import type { Problem } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { listed } from '@shared/values/words';
import { chooseTables } from './layout/choose-tables';
import type { Table } from './layout/table';
import { Findings } from './reading/findings';
import type { Notation } from './reading/notation';
import { isOwnSummary, withOwnSettings } from './reading/own-workbook';
import { readProblem } from './reading/read-problem';
import { readSheets, type Sheets } from './sheets/read-sheets';
import type { Progress, Sheet, Source } from './sheets/sheet';

export interface Imported {
  readonly sheets: readonly Sheet[];
  readonly tables: readonly Table[];
  /** Null when there is none, or a fault that cannot be marked in it. */
  readonly problem: Problem | null;
  readonly notation: Notation | null;
  readonly faults: readonly ImportFault[];
  readonly faultCount: number;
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
  progress('Finding the table');
  const summary = sheets.find(isOwnSummary);
  // Our own workbook's first sheets are about the plan.
  const ofProblem =
    summary && overrides.sheet === undefined
      ? sheets.filter((sheet) => !isAboutPlan(sheet, summary))
      : sheets;
  const { tables, notices: onLayout } = chooseTables(ofProblem, overrides);
  const findings = new Findings(sheets);
  findings.notices.push(...notices, ...onLayout);
  if (tables.length === 0) {
    const message =
      `No table of travel times was found in ${listed([...new Set(sheets.map(({ file }) => file))])}. Expected suppliers down ` +
      'the side and consumers across the top, or a list with the columns from, to and time.';
    findings.add({
      message,
      override: sheets[0].text && sheets[0].width < 3 ? 'separator' : 'roles',
      mendable: false,
    });
  }
  progress('Reading the values');
  const read = tables.length > 0 ? readProblem(sheets, tables, overrides, findings, usualMark) : null;
  const problem =
    read && findings.mendable ? (summary ? withOwnSettings(read.problem, summary) : read.problem) : null;
  const { faults, faultCount } = findings;
  return {
    sheets,
    tables,
    problem,
    notation: read?.notation ?? null,
    faults,
    faultCount,
    notices: findings.allNotices(),
  };
}

const isAboutPlan = (sheet: Sheet, summary: Sheet): boolean =>
  sheet.file === summary.file && (PLAN_SHEETS as readonly unknown[]).includes(sheet.name);
