/** The importer's front door: sheets of cells → layout → problem. */
import type { Overrides } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { SOURCE_LABELS } from '@shared/plan/workbook-labels';

import type { DecimalMark } from '@shared/values/numbers';
import {
  conclude,
  differentReadings,
  questionOnLists,
  unread,
  withoutAnEnd,
  type FullReading,
  type Imported,
} from './conclude';
import type { Layout } from './layout/choice/layout';
import { chooseLayout, type Shortlist } from './layout/choose-layout';
import { fieldsIn, withoutFields, type Table } from './layout/table';
import { whyNoTimes } from './layout/unplanned';
import { isOwnSummary, withoutPlanSheets, withOwnSettings } from './reading/own-workbook';
import { readLayout } from './read-layout';
import { holdsMapData } from './reading/own-credit';
import { restoreSource } from './reading/own-source';
import type { Sheets } from './sheets/read-sheets';
import type { ReadingProgress } from './sheets/sheet';
import { workingCopy } from './layout/kinds/edited-sheet';
import { isTableOf } from './layout/kinds/sorted-table';
import { emptyNamesIn, whatIsMissing, withRemedy } from './remedy';

/** Reads sheets as a problem. The preview calls this again whenever an override changes. */
export function interpret(
  given: Sheets,
  overrides: Overrides,
  progress: ReadingProgress,
  usualMark?: DecimalMark,
): Imported {
  return withRemedy(readOnce(given, overrides, progress, usualMark), overrides, (tried) =>
    readOnce(given, tried, () => undefined, usualMark),
  );
}

function readOnce(
  written: Sheets,
  overrides: Overrides,
  progress: ReadingProgress,
  usualMark?: DecimalMark,
): Imported {
  progress(say('import.stage.table'));
  const sheets = written.sheets.map(workingCopy);
  const given = { ...written, sheets };
  const shortlist = chooseLayout(withoutPlanSheets(sheets, overrides), overrides);
  const question = questionOnLists(shortlist);
  if (question) return { ...unread(given, shortlist, []), question };
  const unnamed = emptyNamesIn(shortlist.sorting.tables);
  const { tables } = shortlist.sorting;
  const suspects = tables.filter(({ isChosen }) => isChosen || shortlist.layouts.length === 0);
  const endless = unnamed.length === 0 && withoutAnEnd(given, shortlist, suspects);
  if (endless) return endless;
  if (shortlist.layouts.length === 0)
    return unread(given, shortlist, [
      unnamed.at(0) ?? whatIsMissing(tables) ?? whyNoTimes(sheets, shortlist.candidates),
    ]);
  progress(say('import.stage.values'));
  const read = (layout: Layout): FullReading => readLayout(layout, shortlist, sheets, usualMark);
  const readings = differentReadings(shortlist.layouts, (layout) =>
    withoutFaultyDistances(withoutFaultyExtras(read(layout), shortlist, read), read),
  );
  const imported = conclude(given, shortlist, readings);
  if (imported.faults.length > 0 && unnamed.length > 0) return unread(given, shortlist, unnamed);
  // With one end only, a list of routes passes for a matrix whose headings are no places.
  const { main } = readings[0].layout;
  const misread = tables.filter((table) => main.kind === 'matrix' && isTableOf(table, main.block));
  const refused = imported.faults.length > 0 && withoutAnEnd(given, shortlist, misread);
  if (refused) return refused;
  if (imported.problem && sheets.some(holdsMapData)) imported.problem.hasMapData = true;
  const ownSummary = sheets.find(isOwnSummary);
  if (!ownSummary || !imported.problem) return imported;
  const problem = withOwnSettings(imported.problem, ownSummary);
  const notices = [...imported.notices, ...restoreSource(problem, ownSummary, sheets)];
  const networkSheets = problem.network
    ? sheets.filter(({ name }) => name === SOURCE_LABELS.legs || name === SOURCE_LABELS.hubs)
    : [];
  return {
    ...imported,
    problem,
    notices,
    furtherSheets: [...(imported.furtherSheets ?? []), ownSummary, ...networkSheets],
  };
}

/** Beside a table of times, distances only add km to the plan, so they are dropped if that leaves fewer faults. */
function withoutFaultyDistances(whole: FullReading, read: (layout: Layout) => FullReading): FullReading {
  const { layout, findings, problem } = whole;
  if (
    findings.faults.length === 0 ||
    problem.settings.times ||
    !layout.tables.flatMap(fieldsIn).includes('distance')
  )
    return whole;
  const tables = layout.tables
    .map((table) => withoutFields(table, ['distance']))
    .filter((table) => fieldsIn(table).length > 0);
  const reduced = read({ ...layout, tables });
  return reduced.findings.faults.length < findings.faults.length ? reduced : whole;
}

/** Optional fields from outside the user's chosen sheet or range are dropped if that leaves fewer faults. */
function withoutFaultyExtras(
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
  const reduced = read({ ...layout, tables: tables.filter((table) => fieldsIn(table).length > 0) });
  return reduced.findings.faults.length < findings.faults.length ? reduced : whole;
}
