/** Recognises Soonest's exports that hold map data, so that a problem read from them keeps the map's credit. */
import { SOURCE_LABELS } from '@shared/plan/workbook-labels';
import { CREDIT_CELL } from '@shared/roads/credit';
import { cellsIn } from '../sheets/rows';
import { cellBeside, type Sheet } from '../sheets/sheet';
import { isOwnSummary } from './own-workbook';

/**
 * A list has the credit in the row under its headings, and other sheets in their last row. Workbooks from earlier
 * versions only name roads as the source.
 */
export const holdsMapData = (sheet: Sheet): boolean =>
  [1, sheet.rows.length - 1].some((row) => cellsIn(sheet.rows, row).includes(CREDIT_CELL)) ||
  (isOwnSummary(sheet) && cellBeside(sheet, SOURCE_LABELS.source) === 'road');
