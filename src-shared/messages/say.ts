/**
 * All text for people comes through here, from the catalogue. Call it when the text is needed, never as a
 * module loads, so that the language can change. The values are put in as they are, and are never parsed.
 */
import { IntlMessageFormat } from 'intl-messageformat';
import { showNumber } from '../values/shown-numbers';
import { en } from './en';
import type { ValuesOf } from './placeholders';

export type MessageKey = keyof typeof en;
export type Values<Key extends MessageKey> = ValuesOf<(typeof en)[Key]>;
/** The keys of the messages that need no values, for tables of labels. */
export type PlainKey = { [Key in MessageKey]: unknown extends Values<Key> ? Key : never }[MessageKey];

type Arguments<Key extends MessageKey> = unknown extends Values<Key> ? [] : [values: Values<Key>];

const LANGUAGE = 'en';
const compiled = new Map<MessageKey, IntlMessageFormat>();

function formatterOf(key: MessageKey): IntlMessageFormat {
  const formatter = compiled.get(key) ?? new IntlMessageFormat(en[key], LANGUAGE);
  compiled.set(key, formatter);
  return formatter;
}

/** A stretch of a message. It is `strong` where the catalogue has it between <b> and </b>. */
export interface Stretch {
  readonly text: string;
  readonly strong: boolean;
}

export function say<Key extends MessageKey>(key: Key, ...[values]: Arguments<Key>): string {
  const text: string = en[key];
  // Most labels are plain, and need not be parsed.
  if (!/[{<]/.test(text)) return text;
  return String(formatterOf(key).format<string>({ ...(values as object), b: (parts) => parts.join('') }));
}

export function sayStressed<Key extends MessageKey>(key: Key, ...[values]: Arguments<Key>): Stretch[] {
  const parts = formatterOf(key).format<Stretch>({
    ...(values as object),
    b: (inside) => ({ text: inside.join(''), strong: true }),
  });
  return [parts].flat().map((part) => (typeof part === 'string' ? { text: part, strong: false } : part));
}

/** "A, B and C", or past `most` items "A, B, C and 12 more". */
export function listed(items: readonly string[], most = 5): string {
  const named = items.slice(0, items.length > most ? most - 2 : -1).join(say('list.separator'));
  if (items.length > most) return say('list.cutShort', { named, count: showNumber(items.length - most + 2) });
  return items.length < 2 ? items.join('') : say('list.whole', { named, last: items[items.length - 1] });
}

const LONGEST_QUOTE = 40;

export const quoted = (text: string): string =>
  say('quote', { text: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text });
