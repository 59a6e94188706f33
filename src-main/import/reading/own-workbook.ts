/** A workbook that Soonest exported keeps the problem's settings on its summary sheet. */
import type { Overrides } from '@shared/import/overrides';
import {
  PLAN_SHEETS,
  SETTING_LABELS,
  SOURCE_LABELS,
  SUMMARY_MARK,
  TABLE_LABELS,
} from '@shared/plan/workbook-labels';
import { followClocks } from '@shared/problem/edits';
import { MEASURES, PREFERENCES, SHORTAGES, type Problem } from '@shared/problem/problem';
import { readNumber } from '@shared/values/cell-values';
import { isLocalTime } from '@shared/values/local-time';
import { distanceUnitNamed } from '@shared/values/words';
import { numberIn } from '../layout/numbers';
import { cellAt, cellBeside, textOf, type Cell, type Sheet } from '../sheets/sheet';

export const isOwnSummary = (sheet: Sheet): boolean =>
  sheet.name === PLAN_SHEETS[0] && cellAt(sheet, 0, 0) === SUMMARY_MARK;

/** Our own workbook's first sheets are about the plan, and are read only if the user names one. */
export function withoutPlanSheets(sheets: readonly Sheet[], overrides: Overrides): readonly Sheet[] {
  const summary = overrides.sheet === undefined ? sheets.find(isOwnSummary) : undefined;
  return sheets.filter(
    ({ file, name }) =>
      file !== summary?.file ||
      ![...PLAN_SHEETS, SOURCE_LABELS.legs, SOURCE_LABELS.hubs].some((each) => each === name),
  );
}

export function withOwnSettings(problem: Problem, summary: Sheet): Problem {
  const cell = (setting: keyof typeof SETTING_LABELS): Cell => cellBeside(summary, SETTING_LABELS[setting]);
  const { settings } = problem;
  const start = textOf(cell('start'));
  const within = numberIn(cell('within'));
  const ofFleet = (['goodsSize', 'truckSize', 'loading', 'unloading'] as const)
    .map((setting) => [setting, numberIn(cell(setting))] as const)
    .filter(
      ([setting, value]) =>
        value > 0 && readNumber(value, setting.endsWith('Size') ? 'truckSize' : 'time').kind === 'number',
    );
  const own: Problem = {
    ...problem,
    settings: {
      ...settings,
      title: textOf(cell('title')),
      quantityUnit: textOf(cell('quantityUnit')),
      distanceUnit: distanceUnitNamed(textOf(cell('distanceUnit'))),
      ...(cell('goodsName') !== '' && { goodsName: textOf(cell('goodsName')) }),
      measure: MEASURES.find((value) => value === cell('measure')) ?? settings.measure,
      // A workbook's duration cells look the same for both.
      timeFormat:
        settings.timeFormat === 'clock' && cell('timeFormat') === 'words' ? 'words' : settings.timeFormat,
      start: isLocalTime(start) ? start : null,
      prefer: PREFERENCES.find((value) => value === cell('prefer')) ?? settings.prefer,
      shortage: SHORTAGES.find((value) => value === cell('shortage')) ?? settings.shortage,
      revise: cell('revise') === TABLE_LABELS.yes,
      within: within >= 0 ? within : null,
      ...Object.fromEntries(ofFleet),
    },
  };
  followClocks(own);
  return own;
}
