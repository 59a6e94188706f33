/** Tells the exports that rest on a map, so that what is read from them keeps the credit. */
import { SOURCE_LABELS } from '@shared/plan/workbook-labels';
import { CREDIT_CELL } from '@shared/roads/credit';
import { cellsIn } from '../sheets/rows';
import { cellBeside, type Sheet } from '../sheets/sheet';
import { isOwnSummary } from './own-workbook';

/** A list has the credit in its first row, and other sheets in their last. Earlier workbooks name only the source. */
export const holdsMapData = (sheet: Sheet): boolean =>
  [1, sheet.rows.length - 1].some((row) => cellsIn(sheet.rows, row).includes(CREDIT_CELL)) ||
  (isOwnSummary(sheet) && cellBeside(sheet, SOURCE_LABELS.source) === 'road');
