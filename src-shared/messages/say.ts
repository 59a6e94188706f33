/**
 * All text for people comes through here, from the catalogue. Call it when the text is needed, never as a
 * module loads, so that the language can change. The values are put in as they are, and are never parsed.
 */
import { IntlMessageFormat, type Formatters } from 'intl-messageformat';
import { inThousands, showNumber } from '../values/shown-numbers';
import type { en } from './en';
import { CATALOGUES, type Language } from './languages';
import type { ValuesOf } from './placeholders';

export type MessageKey = keyof typeof en;
export type MessageValues<Key extends MessageKey> = ValuesOf<(typeof en)[Key]>;
/** The keys of the messages that need no values, for tables of labels. */
export type PlainKey = { [Key in MessageKey]: unknown extends MessageValues<Key> ? Key : never }[MessageKey];

type Arguments<Key extends MessageKey> =
  unknown extends MessageValues<Key> ? [] : [values: MessageValues<Key>];

let languageInUse = (): Language => 'en';

/** Sets the language. The argument is a function, so that text on screen can follow a change of language. */
export function setLanguageInUse(language: () => Language): void {
  languageInUse = language;
}

export const currentLanguage = (): Language => languageInUse();

/** Calls `write` with another language in use. `write` must be synchronous. */
export function inLanguage<Written>(language: Language, write: () => Written): Written {
  const before = languageInUse;
  languageInUse = () => language;
  try {
    return write();
  } finally {
    languageInUse = before;
  }
}

// The first use of Intl for a number or a list takes a tenth of a small command's time, so plain English avoids both.
IntlMessageFormat.resolveLocale = (): undefined => undefined;

/** Spanish has 1.000 in Spain and 1,000 in Mexico. A narrow space is right in both, and cannot be misread. */
function showCount(language: Language, value: number, options?: Intl.NumberFormatOptions): string {
  const format = (): Intl.NumberFormat => new Intl.NumberFormat(language, { ...options, useGrouping: false });
  const isPlain = Number.isSafeInteger(value) && !options;
  const digits = isPlain ? String(value) : once(`${language} number ${options?.style}`, format).format(value);
  return inThousands(digits, language === 'en' ? '.' : ',');
}

const made = new Map<string, unknown>();

/** Caches by key, because Intl's objects and parsed messages are slow to make. */
function once<Made>(key: string, make: () => Made): Made {
  if (!made.has(key)) made.set(key, make());
  return made.get(key) as Made;
}

function formatterOf(key: MessageKey): IntlMessageFormat {
  const language = languageInUse();
  const formatters = (): unknown => ({
    getNumberFormat: (_: unknown, options?: Intl.NumberFormatOptions) => ({
      format: (value: number) => showCount(language, value, options),
    }),
    getPluralRules: () => once(`${language} plural`, () => new Intl.PluralRules(language)),
  });
  return once(
    `${language}:${key}`,
    () =>
      new IntlMessageFormat(CATALOGUES[language][key], language, undefined, {
        formatters: formatters() as Formatters,
      }),
  );
}

/** A piece of a message, which is `strong` if the catalogue has it between <b> and </b>. */
export interface TextRun {
  readonly text: string;
  readonly strong: boolean;
}

export function say<Key extends MessageKey>(key: Key, ...[values]: Arguments<Key>): string {
  const text: string = CATALOGUES[languageInUse()][key];
  // Most labels are plain, and need not be parsed.
  if (!/[{<]/.test(text)) return text;
  return String(formatterOf(key).format<string>({ ...(values as object), b: (parts) => parts.join('') }));
}

export function sayStressed<Key extends MessageKey>(key: Key, ...[values]: Arguments<Key>): TextRun[] {
  const parts = formatterOf(key).format<TextRun>({
    ...(values as object),
    b: (inside) => ({ text: inside.join(''), strong: true }),
  });
  return [parts].flat().map((part) => (typeof part === 'string' ? { text: part, strong: false } : part));
}

/** "A, B and C", or past `most` items "A, B, C and 12 more". */
export function listed(items: readonly string[], most = 5): string {
  const named = items.slice(0, items.length > most ? most - 2 : -1).join(say('list.separator'));
  if (items.length > most) return say('list.cutShort', { named, count: showNumber(items.length - most + 2) });
  if (items.length < 2) return items.join('');
  const language = languageInUse();
  const last = items[items.length - 1];
  if (language === 'en') return `${named} and ${last}`;
  // Intl knows, for example, that the Spanish "y" becomes "e" before an i.
  return once(`${language} list`, () => new Intl.ListFormat(language)).format([named, last]);
}

const LONGEST_QUOTE = 40;

export const quoted = (text: string): string =>
  say('quote', { text: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text });
