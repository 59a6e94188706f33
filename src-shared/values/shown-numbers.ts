/** Numbers as people read them. What is edited, copied or written for programs goes through `formatNumber`. */
import { formatNumber, showNumbersWith, type DecimalMark } from './numbers';

/** Where the comma marks decimals, a point among the thousands could be misread, and a narrow space cannot. */
const THOUSANDS_MARKS = { '.': ',', ',': '\u202f' };

let groupsThousands = false;
let sentencesMark: DecimalMark | undefined;

/** For a thread or a command, which tells the user things while it reads and writes numbers with a point. */
export function markSentencesWith(mark: DecimalMark): void {
  sentencesMark = mark;
}

export const shownMark = (): DecimalMark => sentencesMark ?? markInUse();

/** The window asks for this. The terminal's numbers stay as scripts know them. */
export function showThousands(wanted: boolean): void {
  groupsThousands = wanted;
}

const markInUse = (): DecimalMark => (formatNumber(0.5).includes(',') ? ',' : '.');

/** These two are for a text that starts with its number, such as "1500 min". */
export const inThousands = (text: string, mark: DecimalMark): string =>
  text.replace(/^-?\d{4,}/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, THOUSANDS_MARKS[mark]));

export const withThousands = (text: string): string =>
  groupsThousands ? inThousands(text, shownMark()) : text;

export const showNumber = (value: number): string => withThousands(formatNumber(value, sentencesMark));

/** `write` must not wait for anything, as the same thread also reads files and writes for programs. */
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
