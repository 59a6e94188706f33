/** Numbers as people read them. What is edited, copied or written for programs goes through `formatNumber`. */
import { formatNumber } from './numbers';

/** Where the comma marks decimals, a point among the thousands could be misread, and a narrow space cannot. */
const THOUSANDS_MARKS = { '.': ',', ',': '\u202f' };

let groupsThousands = false;

/** The window and the reports ask for this. The terminal's numbers stay as scripts know them. */
export function showThousands(wanted: boolean): void {
  groupsThousands = wanted;
}

export function showNumber(value: number): string {
  const text = formatNumber(value);
  if (!groupsThousands || Math.abs(value) < 1000) return text;
  const mark = formatNumber(0.5).includes(',') ? ',' : '.';
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, THOUSANDS_MARKS[mark]));
}
