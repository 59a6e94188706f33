/** A place's address and note, as the sheets print them. */
import { say } from '@shared/messages/say';
import type { Place } from '@shared/problem/problem';
import type { Content } from 'pdfmake/interfaces';
import { printable } from './page';

/** Run together, as a text of many short lines could outgrow the page. */
const onOneLine = (text: string | undefined, separator: string): string =>
  (text ?? '')
    .split(/[\n\r\v\f\u0085\u2028\u2029]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(separator);

/** The address and the note, each empty where there is none. */
export const detailTexts = ({ address, note }: Place): [string, string] => [
  onOneLine(address, say('list.separator')),
  onOneLine(note, ' · '),
];

export function detailLines(place: Place, fontSize: number): Content[] {
  const [address, note] = detailTexts(place).map(printable);
  return [address, note && say('report.sheet.note', { note })]
    .filter(Boolean)
    .map((text) => ({ text, fontSize, margin: [0, 1.5, 0, 0] }));
}
