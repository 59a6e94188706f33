/**
 * Finds the lines of details at the right and bottom edges of a table that Soonest exported. Their free text
 * could look like names, values or another table, so they are set aside before the layout is chosen.
 */
import type { Range } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { DETAILS, FIELD_TABLE, fieldsOfSide, isPlaceField, SIDES, type Detail } from '@shared/problem/fields';
import { fieldHeadedBy } from '@shared/values/field-words';
import { cellsIn } from '../../sheets/rows';
import { cellAt, isFilled, type Cell, type Sheet } from '../../sheets/sheet';
import { headingOf, quantityIn } from '../headings';

const HEADINGS = new Map<Cell, Detail>(DETAILS.map((detail) => [FIELD_TABLE[detail].heading, detail]));
/** The most lines that can follow the places: a side's fields, the "off" switch, and the details. */
const MOST_EDGE_LINES = Math.max(...SIDES.map((side) => fieldsOfSide(side).length)) + 1 + DETAILS.length;

interface Edge {
  readonly quantity: number;
  readonly details: readonly { readonly line: number; readonly role: Detail }[];
}

export function exportedDetails(sheet: Sheet): { range: Range; role: Detail }[] {
  const top = cellsIn(sheet.rows, 0);
  const right = edgeOf(top.length, (column) => top[column] ?? '');
  if (!right) return [];
  let height = 1;
  while (height <= LIMITS.placesPerSide + MOST_EDGE_LINES && isFilled(sheet, height)) height++;
  const below = edgeOf(height, (row) => cellAt(sheet, row, 0));
  if (!below) return [];
  // A line headed "Address" that has a quantity is a place of that name. A line with cells beyond the table also
  // belongs to another table. Neither is set aside.
  const columns = right.details.filter(({ line }) =>
    sheet.rows.present().every((row) => row < below.quantity || cellAt(sheet, row, line) === ''),
  );
  const rows = below.details.filter(({ line }) => !isFilled(sheet, line, right.quantity));
  return [
    ...columns.map(({ line, role }) => ({
      role,
      range: { top: 0, bottom: height - 1, left: line, right: line },
    })),
    ...rows.map(({ line, role }) => ({
      role,
      range: { top: line, bottom: line, left: 0, right: top.length - 1 },
    })),
  ];
}

/**
 * Walks inwards from the far edge to the line of quantities, collecting details. Null on meeting any heading that
 * an export would not put there.
 */
function edgeOf(length: number, titleOf: (line: number) => Cell): Edge | null {
  const details: Edge['details'][number][] = [];
  for (let line = length - 1; line > 1 && line >= length - MOST_EDGE_LINES; line--) {
    const role = HEADINGS.get(titleOf(line));
    const { label, text } = headingOf(titleOf(line));
    if (quantityIn(label)) return { quantity: line, details };
    if (role) details.unshift({ line, role });
    else if (label !== 'off' && !isPlaceField(label ?? '') && !fieldHeadedBy(text)) return null;
  }
  return null;
}
