/** The languages of the interface. To add a language, write a file like `en.ts` and list it here. */
import { en, type Catalogue } from './en';
import { es } from './es';
import { uk } from './uk';

export const CATALOGUES = { en, uk, es } satisfies Record<string, Catalogue>;

export type Language = keyof typeof CATALOGUES;
export type LanguageChoice = 'system' | Language;

export const LANGUAGES = Object.keys(CATALOGUES) as [Language, ...Language[]];
export const LANGUAGE_CHOICES: [LanguageChoice, ...LanguageChoice[]] = ['system', ...LANGUAGES];

/** A language's name in that language, so that its speakers can find it. */
export const languageName = (language: Language): string => CATALOGUES[language]['language.name'];

export const decimalMarkOfLanguage = (language: Language): '.' | ',' =>
  CATALOGUES[language]['language.decimalMark'] === ',' ? ',' : '.';

/** The language of the first locale, such as uk-UA or es_MX.UTF-8, that has a catalogue. English is the fallback. */
export const languageAmong = (locales: readonly string[]): Language =>
  locales.flatMap((locale) =>
    LANGUAGES.filter((each) => each === locale.toLowerCase().split(/[^a-z]/)[0]),
  )[0] ?? 'en';
