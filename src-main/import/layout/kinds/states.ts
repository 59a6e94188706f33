/** Recognises the columns that can make a row not count, and what each of their cells says. */
import { STATUS_ROLES } from '@shared/import/kinds';
import type { Role } from '@shared/import/overrides';
import {
  AVAILABLE,
  BESIDE_STATES,
  CANCELLING_HEADINGS,
  COLLECTIONS,
  COUNTING,
  DATE,
  NEGATIONS,
  NO,
  NOT_COUNTING,
  STATUS_HEADINGS,
  STRUCK_OUT,
  TYPE_HEADINGS,
  YES,
} from '@shared/values/status-words';
import { fold } from '@shared/values/words';
import { hasPhrase, phraseOf, phraseSet, textsIn, type SortedColumn, type SortedTable } from './sorted-table';

export type StatusRole = (typeof STATUS_ROLES)[number];

export const isStatusRole = (role: Role | undefined): role is StatusRole =>
  STATUS_ROLES.some((each) => each === role);

const statusHeadings = phraseSet(STATUS_HEADINGS);
const typeHeadings = phraseSet(TYPE_HEADINGS);
const struckOut = phraseSet(STRUCK_OUT);
const collections = phraseSet(COLLECTIONS);
const available = phraseSet(AVAILABLE);
const cancellingHeadings = phraseSet(STRUCK_OUT, CANCELLING_HEADINGS);
const notCounting = phraseSet(STRUCK_OUT, COLLECTIONS, NOT_COUNTING);
const counting = phraseSet(AVAILABLE, COUNTING);
const negations = [...phraseSet(NEGATIONS)];
const yes = new Set(YES.map(fold));
const no = new Set(NO.map(fold));

const besideState = [...phraseSet(BESIDE_STATES)].join('|');
const BESIDE_STATE = new RegExp(`^(?:${besideState}) | (?:${besideState})$`, 'g');
const SAMPLED_CELLS = 500;
const MOST_STATES = 6;
const ZERO = /^0+(?:[.,]0+)?$/;

export const isYesOrNo = (text: string): boolean => yes.has(fold(text)) || no.has(fold(text));

export const headsAvailability = (title: string): boolean =>
  available.has(phraseOf(title).replace(BESIDE_STATE, ''));

/** Whether the column holds quantities to be fetched, as "Pickup amount" does. */
export const holdsCollections = ({ title, holds, heading }: SortedColumn): boolean =>
  holds === 'values' && hasPhrase(title, collections) && heading.mentions.includes('quantity');

/** Whether the column has a state that takes a row out. A column of notes may have one among other texts. */
export const holdsStruckOut = (table: SortedTable, column: SortedColumn): boolean =>
  textsIn(table, column).some(isStruckOut);

export const isStruckOut = (text: string): boolean => struckOut.has(phraseOf(text));

export function statusRoleOf(table: SortedTable, column: SortedColumn): StatusRole | undefined {
  const { title, heading, holds } = column;
  if (heading.label === 'off') return undefined;
  const texts = (): string[] => textsIn(table, column);
  if (hasPhrase(title, statusHeadings) && !heading.mentions.includes('period')) return 'status';
  if (hasPhrase(title, typeHeadings) || heading.label === 'description')
    return texts().some((text) => notCounting.has(phraseOf(text))) ? 'status' : undefined;
  if (headsAvailability(title)) {
    // "Available" with numbers is the stock, unless the stock has a column of its own.
    const isBesideStock = table.columns.some(
      (other) => other !== column && other.holds === 'values' && other.heading.label === 'supply',
    );
    const mayBeStock = heading.label === 'supply' && holds === 'values' && !isBesideStock;
    const isMarks = holds === 'names' ? !texts().some((text) => /\d/.test(text)) : texts().every(isYesOrNo);
    return isMarks && !mayBeStock ? 'available' : undefined;
  }
  const isCollection = hasPhrase(title, collections) && !holdsCollections(column);
  // "Pickup" also heads the suppliers, and "Delivered" a plan's loads.
  if (isCollection || heading.label === 'loads')
    return holds !== 'values' &&
      texts().every((text) => isYesOrNo(text) || (!isCollection && DATE.test(text)))
      ? 'cancelled'
      : undefined;
  // A state as the heading of a column of yes and no, such as "In repair".
  if (notCounting.has(phraseOf(title)) && holds !== 'values' && texts().every(isYesOrNo)) return 'cancelled';
  const isClosingTime = (): boolean => texts().some((text) => /^\d\d?:\d\d/.test(text));
  if (hasPhrase(title, cancellingHeadings) && !isClosingTime()) return 'cancelled';
  // Under any other heading, states show themselves: "Delivery" on some rows, and "Collection" on others.
  const states =
    holds === 'names' && !heading.label ? textsIn(table, column, SAMPLED_CELLS).map(phraseOf) : [];
  return [counting, notCounting].every((known) => states.some((state) => known.has(state))) &&
    states.length <= MOST_STATES
    ? 'status'
    : undefined;
}

/** Whether a row with this text counts. Undefined if the text is not known. */
export function countsWith(role: StatusRole, text: string): boolean | undefined {
  if (text === '') return true;
  if (yes.has(fold(text)) || (role === 'cancelled' && DATE.test(text)))
    return role === 'status' ? undefined : role === 'available';
  if (no.has(fold(text)) || ZERO.test(text)) return role === 'status' ? undefined : role === 'cancelled';
  // WooCommerce writes its states as "wc-completed".
  const phrase = phraseOf(text).replace(/^wc /, '');
  if (counting.has(phrase)) return true;
  if (notCounting.has(phrase)) return false;
  // "Not paid" and "not ready" are left to the user, as such an order may still go out.
  const denied = negations
    .filter((word) => phrase.startsWith(`${word} `))
    .map((word) => phrase.slice(word.length + 1));
  if (denied.some((state) => notCounting.has(state))) return true;
  return denied.some((state) => available.has(state)) ? false : undefined;
}
