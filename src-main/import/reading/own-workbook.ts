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
import type { Field } from '@shared/problem/fields';
import {
  AIMS,
  MEASURES,
  PREFERENCES,
  SHORTAGE_RULES,
  type Problem,
  type Product,
} from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { readNumber } from '@shared/values/cell-values';
import { isStart } from '@shared/values/local-time';
import { distanceUnitNamed } from '@shared/values/words';
import { numberIn } from '../layout/numbers';
import { cellAt, cellBeside, textOf, type Cell, type Sheet } from '../sheets/sheet';

export const isOwnSummary = (sheet: Sheet): boolean =>
  sheet.name === PLAN_SHEETS[0] && cellAt(sheet, 0, 0) === SUMMARY_MARK;

/** The first sheets of an exported workbook describe the plan, and are read only if the user chooses a sheet. */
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
  const positive = (setting: keyof typeof SETTING_LABELS, like: Field): number | undefined => {
    const value = numberIn(cell(setting));
    return value > 0 && readNumber(value, like).kind === 'number' ? value : undefined;
  };
  const truckSize = positive('truckSize', 'truckSize');
  const loading = positive('loading', 'time');
  const unloading = positive('unloading', 'time');
  const size = positive('productSize', 'truckSize');
  const aim = AIMS.find((value) => value === cell('aim'));
  const described = (product: Product): Product => ({
    ...product,
    name: textOf(cell('productName')) || product.name,
    unit: textOf(cell('quantityUnit')),
    ...(size && { size }),
  });
  const own: Problem = {
    ...problem,
    // Several products are described on a sheet of their own.
    products: hasSeveralProducts(problem) ? problem.products : problem.products.map(described),
    settings: {
      ...settings,
      title: textOf(cell('title')),
      distanceUnit: distanceUnitNamed(textOf(cell('distanceUnit'))),
      measure: MEASURES.find((value) => value === cell('measure')) ?? settings.measure,
      // Durations in "clock" and in "words" are exported as the same cells, so only the summary tells them apart.
      timeFormat:
        settings.timeFormat === 'clock' && cell('timeFormat') === 'words' ? 'words' : settings.timeFormat,
      start: isStart(start) ? start : null,
      prefer: PREFERENCES.find((value) => value === cell('prefer')) ?? settings.prefer,
      shortage: SHORTAGE_RULES.find((value) => value === cell('shortage')) ?? settings.shortage,
      revise: cell('revise') === TABLE_LABELS.yes,
      within: within >= 0 ? within : null,
      ...(truckSize && { truckSize }),
      ...(loading && { loading }),
      ...(unloading && { unloading }),
      ...(cell('tours') === TABLE_LABELS.yes && { tours: true }),
      ...(aim && { aim }),
    },
  };
  followClocks(own);
  return own;
}
