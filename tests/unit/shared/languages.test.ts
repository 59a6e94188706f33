import { CATALOGUES, languageAmong, LANGUAGES } from '@shared/messages/languages';
import { inLanguage, listed, say } from '@shared/messages/say';
import { showClock } from '@shared/values/clock-times';
import { formatTime, parseDuration, spokenTime } from '@shared/values/times';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';

const [ARGUMENT, NUMBER, SELECT, PLURAL, POUND, TAG] = [1, 2, 5, 6, 7, 8];

/** What a message shows, what it chooses by and with which cases, and its plurals' forms. */
function shapeOf(text, language) {
  const shape = { shown: new Set(), used: new Set(), cases: new Set(), plurals: [], isStressed: false };
  const walk = (parts, count) =>
    parts.forEach(({ type, value, options = {}, children = [] }) => {
      if (type === ARGUMENT || type === NUMBER) shape.shown.add(value);
      if (type === POUND) shape.shown.add(count);
      if ([ARGUMENT, NUMBER, SELECT, PLURAL].includes(type)) shape.used.add(value);
      if (type === SELECT) for (const name of Object.keys(options)) shape.cases.add(`${value}=${name}`);
      if (type === PLURAL) shape.plurals.push(Object.keys(options));
      shape.isStressed ||= type === TAG;
      for (const option of Object.values(options)) walk(option.value, type === PLURAL ? value : count);
      walk(children, count);
    });
  walk(new IntlMessageFormat(text, language).getAst());
  return shape;
}

/** Where English must choose for its grammar's sake, another language need not. */
const ONLY_GRAMMAR = {
  uk: [
    'product.amount',
    'plan.change.supplyOfProduct',
    'plan.change.time',
    'plan.change.newRoute',
    'report.sheet.tick',
  ],
  es: ['plan.change.supplyOfProduct'],
};

describe.each(LANGUAGES.filter((language) => language !== 'en'))('%s', (language) => {
  const catalogue = CATALOGUES[language];
  const pairs = () =>
    Object.keys(CATALOGUES.en).map((key) => [
      key,
      shapeOf(CATALOGUES.en[key], 'en'),
      shapeOf(catalogue[key], language),
    ]);

  test('has every message, and no other', () => {
    expect(Object.keys(catalogue)).toEqual(Object.keys(CATALOGUES.en));
    expect(Object.keys(catalogue).filter((key) => catalogue[key] === '')).toEqual([]);
  });

  test('has the same placeholders and cases', () => {
    for (const [key, english, own] of pairs()) {
      expect.soft(own.shown, key).toEqual(english.shown);
      expect
        .soft(
          [...own.used].filter((name) => !english.used.has(name)),
          key,
        )
        .toEqual([]);
      expect.soft(own.isStressed, key).toBe(english.isStressed);
      if (!ONLY_GRAMMAR[language]?.includes(key)) expect.soft(own.cases, key).toEqual(english.cases);
    }
  });

  test('has the plural forms of whole numbers', () => {
    const rules = new Intl.PluralRules(language);
    // No count is a fraction, so the form of 5 can stand as `other`.
    const needed = [1, 2, 21].map((count) => rules.select(count)).filter((form) => form !== rules.select(5));
    for (const [key, , own] of pairs())
      for (const forms of own.plurals.filter((each) => each.some((form) => /^(?!=|other)/.test(form))))
        expect.soft(forms, key).toEqual(expect.arrayContaining(needed));
  });

  test('names the flags as they are typed', () => {
    const flags = (text) => new Set(text.match(/--[a-z-]+/g));
    for (const key of Object.keys(catalogue))
      expect.soft(flags(catalogue[key]), key).toEqual(flags(CATALOGUES.en[key]));
  });

  test('reads back the times that it shows, and writes files as English does', () =>
    inLanguage(language, () => {
      expect(parseDuration(spokenTime(5405, 'words'), '.').seconds).toBe(5405);
      expect(formatTime(5405, 'words')).toBe('1 h 30 min 5 s');
    }));
});

test('Ukrainian has its plurals, lists, numbers, dates and units', () =>
  inLanguage('uk', () => {
    expect([1, 3, 11, 21, 12_000].map((count) => say('fleet.truckCount', { count }))).toEqual([
      '1 вантажівка',
      '3 вантажівки',
      '11 вантажівок',
      '21 вантажівка',
      '12\u202f000 вантажівок',
    ]);
    expect(say('answer.passedOver', { count: 21, names: 'А, Б, В і ще 18' })).toContain('не отримують');
    expect([
      listed(['Стрий', 'Буськ', 'Белз']),
      showClock('2026-03-30T08:30'),
      spokenTime(5400, 'words'),
    ]).toEqual(['Стрий, Буськ і Белз', '30.03.2026 08:30', '1 год 30 хв']);
  }));

test('Spanish has them too', () =>
  inLanguage('es', () => {
    expect([1, 1200].map((count) => say('fleet.truckCount', { count }))).toEqual([
      '1 camión',
      '1\u202f200 camiones',
    ]);
    expect([listed(['Lugo', 'Vigo']), listed(['Lugo', 'Irún']), showClock('2026-03-30T08:30')]).toEqual([
      'Lugo y Vigo',
      'Lugo e Irún',
      '30/03/2026 08:30',
    ]);
  }));

test.each([
  [['uk-UA'], 'uk'],
  [['es_MX.UTF-8'], 'es'],
  [['ca-ES', 'es-ES', 'en'], 'es'],
  [['est', 'de'], 'en'],
])("the system's languages %j give %s", (locales, language) => expect(languageAmong(locales)).toBe(language));
