/** Writes the notices that tell the user which roles a layout only guessed. */
import type { Remark } from '@shared/import/overrides';
import { SIDES } from '@shared/problem/fields';
import { listed, say } from '@shared/messages/say';
import { rangeLocation, rowLocation, saidAt, sheetLocation } from '../sheets/sheet';
import { describeColumn } from './lists/list-draft';
import { isGuessed } from './matrix/matrix';
import { fieldsIn, lineOf, matrixSide, type ListColumnRole, type Table } from './table';

const WORDED_AS_QUANTITY = ['current', 'distance', 'goods', 'off', 'unit', 'mode'] as const;
type WordedAsQuantity = (typeof WORDED_AS_QUANTITY)[number];

const isWordedAsQuantity = (role: ListColumnRole): role is WordedAsQuantity =>
  WORDED_AS_QUANTITY.some((each) => each === role);

const wordedAs = (role: ListColumnRole): Exclude<ListColumnRole, WordedAsQuantity> | 'quantity' =>
  isWordedAsQuantity(role) ? 'quantity' : role;

export function guessesIn(table: Table, main: Table): Remark[] {
  const { sheet, range } = table;
  const remark = (sentence: string): Remark => ({
    message: saidAt(sheetLocation(sheet), sentence),
    override: 'roles',
  });
  if (table.kind === 'list') {
    return Object.entries(table.columns).flatMap(([role, line]) =>
      isGuessed(line) || (line?.heading.mayBeId && line.basis !== 'chosen')
        ? [remark(say(`import.readAs.${wordedAs(role as ListColumnRole)}`, { column: describeColumn(line) }))]
        : [],
    );
  }
  if (table !== main && givesOnlyQuantities(table))
    return [
      {
        message: say('import.guess.onlyFields', {
          range: rangeLocation(sheet, range),
          fields: listed(fieldsIn(table).map((field) => say(`field.${field}`).toLowerCase())),
        }),
        override: 'roles',
      },
    ];
  const [supply, demand] = SIDES.map((side) => {
    const line = lineOf(table, side, 'quantity');
    if (!line || !isGuessed(line)) return '';
    return matrixSide(table, side) === table.down ? describeColumn(line) : rowLocation(line.position);
  });
  if (supply && demand) return [remark(say('import.guess.quantities', { supply, demand }))];
  const line = supply || demand;
  return line
    ? [remark(say('import.guess.quantity', { side: supply ? 'suppliers' : 'consumers', line }))]
    : [];
}

/** Whether the table is a full matrix of which only the edges are read, and not the routes' cells. */
export const givesOnlyQuantities = (table: Table): boolean =>
  table.kind === 'matrix' && !table.layer && table.down.places.length > 0 && table.across.places.length > 0;
