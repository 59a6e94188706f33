/** The importer's front door: bytes → sheets of cells → layout → problem. */
import type { Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import type { DecimalMark } from '@shared/values/numbers';
import { conclude, differentReadings, unread, type FullReading, type Imported } from './conclude';
import { settleChart } from './layout/chart';
import type { Layout } from './layout/choice/layout';
import { chooseLayout, type Shortlist } from './layout/choose-layout';
import { findDetails } from './layout/details/find-details';
import { withGoodsColumns } from './layout/goods/named-in-columns';
import { fieldsIn, withoutFields, type Table } from './layout/table';
import { whyNoTimes } from './layout/unplanned';
import { Findings } from './reading/findings';
import { isOwnSummary, withoutPlanSheets, withOwnSettings } from './reading/own-workbook';
import { readDetails } from './reading/read-details';
import { readProblem } from './reading/read-problem';
import { readSheets, type Sheets } from './sheets/read-sheets';
import type { Progress, Source } from './sheets/sheet';
import { summaryOf } from './summary';

export async function importProblem(
  sources: readonly Source[],
  overrides: Overrides = {},
  progress: Progress = () => undefined,
): Promise<Imported> {
  return interpret(await readSheets(sources, overrides, progress), overrides, progress);
}

/** The stages after the first, which the preview repeats whenever an override changes. */
export function interpret(
  given: Sheets,
  overrides: Overrides,
  progress: Progress,
  usualMark?: DecimalMark,
): Imported {
  progress(say('import.stage.table'));
  const { sheets } = given;
  const shortlist = chooseLayout(withoutPlanSheets(sheets, overrides), overrides);
  if (shortlist.layouts.length === 0) return unread(given, [whyNoTimes(sheets, shortlist.candidates)]);

  progress(say('import.stage.values'));
  const read = (layout: Layout): FullReading => {
    const findings = new Findings(sheets);
    const chosen = withGoodsColumns(layout.tables, shortlist.goods.known);
    const tables = settleChart(chosen);
    const listedGoods = shortlist.goods.listed;
    const { problem, notation } = readProblem(tables, {
      sheets,
      overrides,
      findings,
      listedGoods,
      usualMark,
    });
    const details = findDetails(chosen, shortlist.candidates, shortlist.scope);
    findings.notices.push(...readDetails(problem, details));
    const summary = summaryOf(sheets, tables, details, problem);
    return { layout, chosen, tables, details, problem, notation, findings, summary };
  };
  const readings = differentReadings(shortlist.layouts, (layout) => confined(read(layout), shortlist, read));
  const imported = conclude(given, shortlist, readings);
  const ownSummary = sheets.find(isOwnSummary);
  return ownSummary && imported.problem
    ? { ...imported, problem: withOwnSettings(imported.problem, ownSummary) }
    : imported;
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
      ? fieldsIn(table).filter((field) => field !== 'supply' && field !== 'demand')
      : [];
  if (findings.faults.length === 0 || layout.tables.every((table) => optional(table).length === 0))
    return whole;
  const tables = layout.tables.map((table) =>
    optional(table).length > 0 ? withoutFields(table, optional(table)) : table,
  );
  const less = read({ ...layout, tables: tables.filter((table) => fieldsIn(table).length > 0) });
  return less.findings.faults.length < findings.faults.length ? less : whole;
}
