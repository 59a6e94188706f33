/** Numbers as people read them. What is edited, copied or written for programs goes through `formatNumber`. */
import { formatNumber, showNumbersWith, type DecimalMark } from './numbers';

/** Where the comma marks decimals, a point among the thousands could be misread, and a narrow space cannot. */
const THOUSANDS_MARKS = { '.': ',', ',': '\u202f' };

let groupsThousands = false;

/** The window asks for this. The terminal's numbers stay as scripts know them. */
export function showThousands(wanted: boolean): void {
  groupsThousands = wanted;
}

const markInUse = (): DecimalMark => (formatNumber(0.5).includes(',') ? ',' : '.');

/** For a text that starts with its number, such as "1500 min". */
export function withThousands(text: string): string {
  if (!groupsThousands) return text;
  return text.replace(/^-?\d{4,}/, (whole) =>
    whole.replace(/\B(?=(?:\d{3})+$)/g, THOUSANDS_MARKS[markInUse()]),
  );
}

export const showNumber = (value: number): string => withThousands(formatNumber(value));

/**
 * Has a report's numbers shown with its reader's marks. `write` must not wait for anything, as the same
 * thread also writes JSON and the terminal's text.
 */
export function withReportMarks<Written>(mark: DecimalMark, write: () => Written): Written {
  const before = { mark: markInUse(), groupsThousands };
  showNumbersWith(() => mark);
  showThousands(true);
  try {
    return write();
  } finally {
    showNumbersWith(() => before.mark);
    showThousands(before.groupsThousands);
  }
}
