/** Decides each file's decimal mark by a vote of its cells. */
import type { Remark } from '@shared/import/overrides';
import { decimalMarkOf, parseNumber, type DecimalMark } from '@shared/values/numbers';
import { quoted, say } from '@shared/messages/say';
import { SHIFT_FIELDS } from '@shared/problem/fields';
import { showNumber } from '@shared/values/shown-numbers';
import { cellAt, cellLocation, saidAt, type Sheet } from '../sheets/sheet';
import { bodyOf, type SortedTable } from '../layout/kinds/sorted-table';
import type { Patch } from './patches';

/** Enough to settle any vote. */
const ENOUGH_VOTES = 10_000;
/** A clock's or an ISO duration's fraction is written the same way everywhere. */
const HAS_NO_VOTE = /:|^PT?\d/;

type NumberCells = Pick<Patch, 'heading' | 'rows' | 'columns'> & {
  readonly table: { readonly sheet: Sheet };
};

/** The numbers of vehicles and products, which are in no patch but have a say in their file's mark. */
export const numbersApart = (tables: readonly SortedTable[]): NumberCells[] =>
  tables
    .filter(({ kind }) => kind === 'vehicles' || kind === 'goods')
    .flatMap((table) =>
      table.columns
        .filter(({ role }) => ['capacity', 'size', ...SHIFT_FIELDS].includes(role ?? ''))
        .map(({ heading, position }) => ({
          table: table.block,
          heading,
          rows: bodyOf(table),
          columns: [position],
        })),
    );

/** The votes of one file's cells, and the first cell that could be read with either mark, such as "1,500". */
class Evidence {
  readonly marks = { '.': 0, ',': 0 };
  doubtful?: { text: string; where: string };
  semicolons = false;

  get mark(): DecimalMark | undefined {
    if (this.marks['.'] + this.marks[','] === 0) return undefined;
    return this.marks[','] > this.marks['.'] ? ',' : '.';
  }

  gather({ table: { sheet }, heading, rows, columns: all }: NumberCells): void {
    const columns = all.filter(
      (column) => sheet.rows.mayHoldText(column, rows[0]) || sheet.rows.mayHoldDecimals(column, rows[0]),
    );
    const { marks } = this;
    this.semicolons ||= sheet.text?.separator === 'semicolon';
    if (heading.pointedClock || columns.length === 0) return;
    for (const row of rows) {
      if (marks['.'] + marks[','] >= ENOUGH_VOTES) return;
      for (let k = 0; k < columns.length; k++) {
        const cell = cellAt(sheet, row, columns[k]);
        if (typeof cell !== 'string' || !(cell.includes('.') || cell.includes(','))) continue;
        const mark = decimalMarkOf(cell);
        if (!mark || HAS_NO_VOTE.test(cell)) continue;
        if (mark === 'either') this.doubtful ??= { text: cell, where: cellLocation(sheet, row, columns[k]) };
        else marks[mark]++;
      }
    }
  }
}

/** `usualMark` is assumed if no cell of any file shows the mark. */
export function decimalMarksOf(
  patches: readonly NumberCells[],
  chosen: DecimalMark | undefined,
  usualMark: DecimalMark | undefined,
): { byFile: Map<string, DecimalMark>; notices: Remark[] } {
  const evidence = new Map<string, Evidence>();
  for (const patch of patches) {
    const { file } = patch.table.sheet;
    const ofFile = evidence.get(file) ?? new Evidence();
    ofFile.gather(patch);
    evidence.set(file, ofFile);
  }
  const byFile = new Map<string, DecimalMark>();
  const notices: Remark[] = [];
  const elsewhere = [...evidence.values()].find(({ mark }) => mark)?.mark;
  for (const [file, { mark: seen, doubtful, semicolons }] of evidence) {
    const mark = chosen ?? seen ?? elsewhere ?? usualMark ?? (semicolons ? ',' : '.');
    byFile.set(file, mark);
    if (doubtful && !chosen && (!seen || !doubtful.text.includes(mark))) {
      const [digits] = /\d+[.,]\d+|\d[\d\s.,]*\d/.exec(doubtful.text) ?? [''];
      const sentence = say(digits.includes(mark) ? 'import.guess.decimals' : 'import.guess.thousands', {
        text: quoted(digits),
        number: showNumber(parseNumber(digits, mark)),
        mark: digits.includes(',') ? 'comma' : 'point',
      });
      notices.push({ message: saidAt(doubtful.where, sentence), override: 'decimal' });
    }
  }
  return { byFile, notices };
}
