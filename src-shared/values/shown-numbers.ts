/** Numbers as people read them. What is edited, copied or written for programs goes through `formatNumber`. */
import { formatNumber, showNumbersWith, type DecimalMark } from './numbers';

/** Where the comma marks decimals, a point among the thousands could be misread, and a narrow space cannot. */
const THOUSANDS_MARKS = { '.': ',', ',': '\u202f' };

let groupsThousands = false;
let sentencesMark: DecimalMark | undefined;

/** Sets the decimal mark for sentences alone, in a thread or a command that reads and writes its data with a point. */
export function markSentencesWith(mark: DecimalMark | undefined): void {
  sentencesMark = mark;
}

export const shownMark = (): DecimalMark => sentencesMark ?? markInUse();

/** Turns the grouping of thousands on or off. The window turns it on; the terminal keeps plain numbers for scripts. */
export function showThousands(wanted: boolean): void {
  groupsThousands = wanted;
}

const markInUse = (): DecimalMark => (formatNumber(0.5).includes(',') ? ',' : '.');

/**
 * Groups the thousands of the number that starts a text, such as "1500 min". `withThousands` does so only if
 * grouping is on.
 */
export const inThousands = (text: string, mark: DecimalMark): string =>
  text.replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, THOUSANDS_MARKS[mark]));

export const withThousands = (text: string): string =>
  groupsThousands ? inThousands(text, shownMark()) : text;

export const showNumber = (value: number): string => withThousands(formatNumber(value, sentencesMark));

/**
 * Calls `write` with other marks. `write` must be synchronous, as the thread also reads files and writes for
 * programs.
 */
export function withMarks<Written>(mark: DecimalMark, thousands: boolean, write: () => Written): Written {
  const before = { mark: markInUse(), groupsThousands, sentencesMark };
  sentencesMark = undefined;
  showNumbersWith(() => mark);
  showThousands(thousands);
  try {
    return write();
  } finally {
    showNumbersWith(() => before.mark);
    showThousands(before.groupsThousands);
    sentencesMark = before.sentencesMark;
  }
}
