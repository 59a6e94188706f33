/** A new language is a file like `en.ts`, and its entry here. */
import { en, type Catalogue } from './en';
import { es } from './es';
import { uk } from './uk';

export const CATALOGUES = { en, uk, es } satisfies Record<string, Catalogue>;

export type Language = keyof typeof CATALOGUES;
export type LanguageChoice = 'system' | Language;

export const LANGUAGES = Object.keys(CATALOGUES) as [Language, ...Language[]];
export const LANGUAGE_CHOICES: [LanguageChoice, ...LanguageChoice[]] = ['system', ...LANGUAGES];

/** In the language itself, so that whoever needs it can find it. */
export const languageName = (language: Language): string => CATALOGUES[language]['language.name'];

export const decimalMarkOfLanguage = (language: Language): '.' | ',' =>
  CATALOGUES[language]['language.decimalMark'] === ',' ? ',' : '.';

/** The first of the locales, such as uk-UA or es_MX.UTF-8, that there is a catalogue for. Else English. */
export const languageAmong = (locales: readonly string[]): Language =>
  locales.flatMap((locale) =>
    LANGUAGES.filter((each) => each === locale.toLowerCase().split(/[^a-z]/)[0]),
  )[0] ?? 'en';
