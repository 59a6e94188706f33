/** Refuses what would make an update wrong if it were ignored, such as "+5" or another unit. */
import { quoted, say } from '@shared/messages/say';
import { isClockField } from '@shared/problem/fields';

import { WANTED_ON } from '@shared/values/status-words';
import { isSameUnit, quantityUnitNamed } from '@shared/values/words';

import { describeColumn } from '../layout/lists/list-draft';
import type { List, Table } from '../layout/table';
import type { Findings } from '../reading/findings';
import { firstCell, patchesOf } from '../reading/patches';
import { cellAt, saidAt, sheetLocation, textOf } from '../sheets/sheet';

export function refuseDoubtful(tables: readonly Table[], quantityUnit: string, findings: Findings): void {
  const refuse = (message: string): void =>
    findings.add({ message, override: 'roles', mendable: false, isCause: true });
  const patches = tables.flatMap(patchesOf).filter(({ field }) => !isClockField(field));
  const signed = firstCell(patches, (cell) => typeof cell === 'string' && /^\+\s*\d/.test(cell));
  if (signed) refuse(saidAt(signed.where, say('update.signed', { text: quoted(textOf(signed.cell)) })));

  for (const list of tables.filter((table): table is List => table.kind === 'list')) {
    for (const line of list.others) {
      const values = new Set(
        list.rows.map((row) => textOf(cellAt(list.sheet, row, line.position))).filter(Boolean),
      );
      const where = { sheet: sheetLocation(list.sheet), column: describeColumn(line) };
      const { mentions, text = '' } = line.heading;
      const isWantedOn = mentions.includes('period') && WANTED_ON.test(text);
      if (isWantedOn && values.size > 0 && list.columns.due) refuse(say('update.dateApart', where));
      const [unit] = values;
      const holdsUnit = values.size > 0 && [...values].every(quantityUnitNamed);
      if (holdsUnit && quantityUnitNamed(quantityUnit) && !isSameUnit(unit, quantityUnit))
        refuse(say('update.otherUnit', { unit, expected: quantityUnit }));
    }
  }
}
