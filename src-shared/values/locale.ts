/** What the system's locale says about numbers and paper. */
import type { PageOptions } from '../export-options';
import type { DecimalMark } from './numbers';

export const MARK_CHOICES = ['system', '.', ','] as const;

export type MarkChoice = (typeof MARK_CHOICES)[number];

/** The regions that use Letter paper, as the Unicode CLDR lists them. */
const LETTER_REGIONS = new Set('BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' '));

/** The regions whose main language has a decimal comma. Intl cannot be asked, as Chromium leaves out many languages. */
const COMMA_REGIONS = new Set(
  `AD AL AM AO AR AT AW AX AZ BA BE BF BG BI BJ BL BN BO BR BV BY CD CF CG CI CL CM CO CR CV CY CZ DE DJ
  DK DZ EA EC EE ES FI FO FR GA GE GF GL GN GP GQ GR GW HR HU IC ID IS IT KG KZ LA LT LU LV LY MA MC MD
  ME MF MK MQ MU MZ NA NC NL NO PF PL PM PT RE RO RS RU RW SC SE SI SJ SK SM SN SR ST TF TG TJ TL TM TN
  TR UA UY UZ VA VE VN WF XK YT ZA`.split(/\s+/),
);

/** The region chosen apart from the language: en-US@rg=dezzzz on macOS, or en-US-u-rg-dezzzz. */
const REGION_OVERRIDE = /(?:[@;]rg=|-u(?:-\w+)*?-rg-)([a-z]{2})/i;

/** Null for a name that Intl does not accept as a locale, such as Linux's C@posix. */
function parseLocale(name: string): Intl.Locale | null {
  const tag = name.replace(/[.@].*/, '').replaceAll('_', '-');
  try {
    return new Intl.Locale(new Intl.Locale(tag).baseName, { region: REGION_OVERRIDE.exec(name)?.[1] });
  } catch {
    return null;
  }
}

export function decimalMarkOfLocale(name: string): DecimalMark {
  const locale = parseLocale(name)?.maximize();
  if (!locale) return '.';
  const { language, region = '' } = locale;
  if (COMMA_REGIONS.has(region)) return ',';
  // In other regions a language may still use the comma, as French does in Canada. Intl is trusted if it knows the
  // pair.
  const format = new Intl.NumberFormat([new Intl.Locale(language, { region: locale.region }).baseName, 'en']);
  const isKnown = new Intl.Locale(format.resolvedOptions().locale).region === region;
  return isKnown && format.format(1.5).includes(',') ? ',' : '.';
}

export const decimalMarkFor = (choice: MarkChoice, locale: string): DecimalMark =>
  choice === 'system' ? decimalMarkOfLocale(locale) : choice;

export const paperOfLocale = (name: string): PageOptions['paper'] =>
  LETTER_REGIONS.has(parseLocale(name)?.region ?? '') ? 'letter' : 'a4';
