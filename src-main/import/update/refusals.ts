/**
 * Refuses what would make an update wrong if it were ignored, such as "+5", a cancelled order or several delivery
 * days.
 */
import { quoted, say } from '@shared/messages/say';
import { isClockField } from '@shared/problem/fields';
import { NO_LONGER_OPEN, STRUCK_OUT, YES } from '@shared/values/vocabulary';
import { fold, isSameUnit, quantityUnitNamed } from '@shared/values/words';
import { wordsOf } from '../layout/headings';
import { describeColumn } from '../layout/lists/list-draft';
import type { Line, List, Table } from '../layout/table';
import type { Findings } from '../reading/findings';
import { firstCell, patchesOf } from '../reading/patches';
import { cellAt, saidAt, sheetLocation, textOf } from '../sheets/sheet';

const struckOut = new Set(STRUCK_OUT.map(fold));
const noLongerOpen = new Set(NO_LONGER_OPEN.map(fold));
const yes = new Set(YES.map(fold));
/** In a date's heading, these words mean the day of delivery, as opposed to the day of ordering. */
const WANTED_ON = /deliver|due|requi|need|ship|достав|постав|dostaw|liefer|livrai|entrega/i;

export function refuseDoubtful(tables: readonly Table[], quantityUnit: string, findings: Findings): void {
  const refuse = (message: string): void =>
    findings.add({ message, override: 'roles', mendable: false, isCause: true });
  const patches = tables.flatMap(patchesOf).filter(({ field }) => !isClockField(field));
  const signed = firstCell(patches, (cell) => typeof cell === 'string' && /^\+\s*\d/.test(cell));
  if (signed) refuse(saidAt(signed.where, say('update.signed', { text: quoted(textOf(signed.cell)) })));

  for (const list of tables.filter((table): table is List => table.kind === 'list')) {
    for (const line of list.others) {
      refuseMarkedRows(list, line, findings);
      const values = new Set(
        list.rows.map((row) => textOf(cellAt(list.sheet, row, line.position))).filter(Boolean),
      );
      const where = { sheet: sheetLocation(list.sheet), column: describeColumn(line) };
      const { mentions, text = '' } = line.heading;
      const isWantedOn = mentions.includes('period') && WANTED_ON.test(text);
      if (isWantedOn && values.size > 0 && list.columns.due) refuse(say('update.dateApart', where));
      else if (isWantedOn && values.size > 1 && list.columns.demand) refuse(say('update.severalDays', where));
      const [unit] = values;
      const holdsUnit = values.size > 0 && [...values].every(quantityUnitNamed);
      if (holdsUnit && quantityUnitNamed(quantityUnit) && !isSameUnit(unit, quantityUnit))
        refuse(say('update.otherUnit', { unit, expected: quantityUnit }));
    }
  }
}

function refuseMarkedRows(
  { sheet, rows }: List,
  { position: column, heading }: Line,
  findings: Findings,
): void {
  const headsMarks = wordsOf(heading.text ?? '').some((word) => struckOut.has(word));
  for (const row of rows) {
    const text = textOf(cellAt(sheet, row, column));
    const mark = headsMarks && yes.has(fold(text)) ? heading.text : noLongerOpen.has(fold(text)) && text;
    if (mark)
      findings.fault(
        { sheet, row, column },
        say('import.fault.struckOut', { mark: quoted(mark) }),
        'struck out',
        { override: 'roles', mendable: false },
      );
  }
}
