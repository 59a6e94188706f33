/** A place's details, such as its address, as the sheets print them. */
import { say } from '@shared/messages/say';
import { DETAILS, type Detail } from '@shared/problem/fields';
import type { Place } from '@shared/problem/problem';
import type { Content } from 'pdfmake/interfaces';
import { printable } from './page';

/** Joins a text's lines into one, because a text of many short lines could outgrow the page. */
const onOneLine = (text: string | undefined, separator: string): string =>
  (text ?? '')
    .split(/[\n\r\v\f\u0085\u2028\u2029]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(separator);

interface DetailStyle {
  /** The text that replaces a line break. */
  readonly separator: () => string;
  readonly labelled: (text: string) => string;
}

const STYLES: Record<Detail, DetailStyle> = {
  address: { separator: () => say('list.separator'), labelled: (address) => address },
  note: { separator: () => ' · ', labelled: (note) => say('report.sheet.note', { note }) },
  phone: { separator: () => ' · ', labelled: (phone) => say('report.sheet.phone', { phone }) },
};

const detailText = (place: Place, detail: Detail): string =>
  onOneLine(place[detail], STYLES[detail].separator());

/** A text for each detail, which is empty where the place has none. */
export const detailTexts = (place: Place): string[] => DETAILS.map((detail) => detailText(place, detail));

export function detailLines(place: Place, fontSize: number, details: readonly Detail[] = DETAILS): Content[] {
  return details
    .flatMap((detail) => {
      const text = printable(detailText(place, detail));
      return text ? [STYLES[detail].labelled(text)] : [];
    })
    .map((text) => ({ text, fontSize, margin: [0, 1.5, 0, 0] }));
}
