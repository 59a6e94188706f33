/** The names by which the exporter writes a workbook and the importer knows it for our own. */

export const PLAN_SHEETS = ['Summary', 'Shipments', 'Plan table'] as const;

export const SUMMARY_MARK = 'Soonest plan';

export const SETTING_LABELS = {
  title: 'Title',
  quantityUnit: 'Quantity unit',
  measure: 'Table holds',
  timeFormat: 'Times written as',
  start: 'Start',
  prefer: 'Prefer',
  shortage: 'Shortage',
  within: 'Within',
} as const;
