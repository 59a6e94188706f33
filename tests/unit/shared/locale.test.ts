import { decimalMarkOfLocale, paperOfLocale } from '@shared/values/locale';
import { expect, test } from 'vitest';

test.each([
  ['en-US', '.', 'letter'],
  ['en-GB', '.', 'a4'],
  ['uk-UA', ',', 'a4'],
  ['cs', ',', 'a4'],
  ['ka-GE', ',', 'a4'],
  ['de-CH', '.', 'a4'],
  ['fr-CA', ',', 'letter'],
  ['es-MX', '.', 'letter'],
  ['en-US@rg=dezzzz', ',', 'a4'],
  ['en_US@calendar=gregorian;rg=uazzzz', ',', 'a4'],
  ['en-US-u-rg-dezzzz', ',', 'a4'],
  ['en-US-u-ca-gregory-rg-czzzzz', ',', 'a4'],
  ['de-DE@rg=uszzzz', '.', 'letter'],
  ['uk-UA-u-rg-gbsct', '.', 'a4'],
  ['zh-Hans-CN@rg=frzzzz', ',', 'a4'],
  ['de-DE@currency=USD', ',', 'a4'],
  ['de_DE.UTF-8@euro', ',', 'a4'],
  ['C@posix', '.', 'a4'],
  ['', '.', 'a4'],
])('the locale "%s" has the mark "%s" and %s paper', (locale, mark, paper) => {
  expect([decimalMarkOfLocale(locale), paperOfLocale(locale)]).toEqual([mark, paper]);
});
