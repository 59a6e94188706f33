/** Numbers the words for priorities over all the tables at once, so that "high" is the same on every sheet. */
import type { Remark } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { FIELD_TABLE } from '@shared/problem/fields';
import { priorityScale, type PriorityScale } from '@shared/values/priorities';
import { cellAt, saidAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Patch } from './patches';

const textsIn = ({ table, rows, columns }: Patch): Set<string> =>
  new Set(
    rows.flatMap((row) => columns.map((column) => textOf(cellAt(table.sheet, row, column)).toLowerCase())),
  );

/** The scale of the patches' words, with notices that say which number each word was read as. */
export function priorityWordsIn(patches: readonly Patch[]): { scale: PriorityScale; notices: Remark[] } {
  const ranked = patches
    .filter(({ field }) => FIELD_TABLE[field].kind === 'rank')
    .map((patch) => ({ sheet: patch.table.sheet, texts: [...textsIn(patch)] }));
  const scale = priorityScale(ranked.flatMap(({ texts }) => texts));
  const notices = ranked.flatMap(({ sheet, texts }) => {
    const words = texts
      .map((word) => ({ word: quoted(word), number: scale(word) ?? 0 }))
      .filter(({ number }) => number > 0)
      .sort((a, b) => a.number - b.number)
      .map((each) => say('import.priorityWord', each));
    const sentence = say('import.priorityWords', { words: listed(words, words.length) });
    return words.length > 0 ? [{ message: saidAt(sheetLocation(sheet), sentence) }] : [];
  });
  return { scale, notices };
}
