import { extname } from 'node:path';
import {
  CSV_SEPARATORS,
  FORMATS,
  ORIENTATIONS,
  PAPERS,
  REPORTS,
  type ExportOptions,
  type Format,
} from '@shared/export-options';
import { parseRange } from '@shared/import/addresses';
import {
  ENCODINGS,
  ROLES,
  SEPARATOR_CHARACTERS,
  SEPARATORS,
  type Overrides,
  type RoleOverride,
} from '@shared/import/overrides';
import {
  PREFERENCES,
  SHORTAGES,
  SIDES,
  TIME_UNITS,
  type Preference,
  type Shortage,
} from '@shared/problem/problem';
import { isLocalTime } from '@shared/values/local-time';
import { decimalMarkOf, parseNumber, type DecimalMark } from '@shared/values/numbers';
import { parseDuration, type Duration } from '@shared/values/times';
import { timeUnitNamed } from '@shared/values/words';
import { InvalidArgumentError, Option } from 'commander';

export interface Target {
  readonly path: string;
  readonly format: Format;
}

export interface Flags extends Omit<Overrides, 'roles'> {
  readonly role?: readonly RoleOverride[];
  readonly json?: boolean;
  readonly allFaults?: boolean;
  readonly current?: string;
  readonly prefer?: Preference;
  readonly shortage?: Shortage;
  readonly within?: number | Duration;
  readonly start?: string;
  readonly title?: string;
  readonly out?: readonly Target[];
  readonly report?: (typeof REPORTS)[number];
  readonly paper?: ExportOptions['paper'];
  readonly orientation?: ExportOptions['orientation'];
  readonly csvSeparator?: ExportOptions['separator'];
  readonly csvDecimal?: DecimalMark;
}

function expected(what: string): never {
  throw new InvalidArgumentError(`Expected ${what}.`);
}

/** A flag with a fixed set of values. `spell` maps other spellings onto them. */
function choice(
  flag: string,
  help: string,
  values: readonly string[],
  spell: (text: string) => string | undefined = (text) => text,
): Option {
  const parse = (text: string): string =>
    values.find((value) => value === (spell(text.toLowerCase()) ?? text.toLowerCase())) ??
    expected(values.join(', '));
  return new Option(flag, `${help}: ${values.join(', ')}`).argParser(parse);
}

function repeatable<T>(flag: string, help: string, parse: (text: string) => T): Option {
  return new Option(flag, `${help} (repeatable)`).argParser((text, earlier: T[] = []) => [
    ...earlier,
    parse(text),
  ]);
}

const decimalFlag = (flag: string, help: string): Option =>
  new Option(flag, `${help}: point, comma`).argParser((text) =>
    ['point', 'dot', '.'].includes(text)
      ? '.'
      : ['comma', ','].includes(text)
        ? ','
        : expected('point or comma'),
  );

const separatorNamed = (text: string): string | undefined =>
  ({ '\\t': 'tab', pipe: 'bar', space: 'spaces', ' ': 'spaces' })[text] ??
  Object.entries(SEPARATOR_CHARACTERS).find(([, character]) => character === text)?.[0];

/** Matched without hyphens and underscores. Each of these encodings takes in the older ones listed for it. */
const ENCODING_ALIASES = {
  gb18030: /^(?:gb(?:k|2312|18030)|euccn|(?:cp|ms|win|windows)?(?:936|54936))$/,
  big5: /^(?:big5(?:hkscs)?|(?:cp|ms|win|windows)?950)$/,
  shift_jis: /^(?:s(?:hift)?jis|mskanji|windows31j|(?:cp|ms|win|windows)?932)$/,
  'euc-jp': /^(?:eucjp|ujis)$/,
  'euc-kr': /^(?:euckr|uhc|ksc5601(?:1987)?|(?:cp|ms|win|windows)?949)$/,
};

const encodingNamed = (text: string): string =>
  Object.entries(ENCODING_ALIASES).find(([, aliases]) => aliases.test(text.replace(/[-_]/g, '')))?.[0] ??
  text
    .replace(/^(?:cp|win(?:dows)?)-?/, 'windows-')
    .replace(/^utf-?/, 'utf-')
    .replace(/16$/, '16le');

function parseRole(text: string): RoleOverride {
  const [, sheet, line, name] = /^(?:(.+)!)?([a-z]{1,4}|[1-9]\d*|\w+:\w+)=(\w+)$/i.exec(text) ?? [];
  const role = ROLES.find((each) => each === ({ from: 'suppliers', to: 'consumers' }[name] ?? name));
  return role && (!line.includes(':') || parseRange(line))
    ? { sheet, line, role }
    : expected(
        `a column or row and its role, such as F=supply, 7=demand or stock.csv!B=supply. The roles are ${ROLES.join(', ')}`,
      );
}

const SHEET_OF_RANGE = /^(.+)!/;

export const inputFlags = (): Option[] =>
  [
    new Option('--sheet <name>', 'the sheet with the times, by name or number'),
    new Option('--range <cells>', 'the cells of the table, such as B3:G12').argParser((text) =>
      parseRange(text.replace(SHEET_OF_RANGE, '')) ? text : expected('a range such as B3:G12'),
    ),
    choice('--rows <side>', "who is in a matrix's rows", SIDES),
    repeatable(
      '--role <line=role>',
      'what a column or row holds, such as F=supply or stock.csv!7=skip',
      parseRole,
    ),
    choice('--encoding <name>', "a text file's encoding", ENCODINGS, encodingNamed),
    choice('--separator <name>', "a text file's separator", SEPARATORS, separatorNamed),
    decimalFlag('--decimal <mark>', 'the decimal mark'),
    choice('--time-unit <unit>', 'the unit of times that are bare numbers', TIME_UNITS, timeUnitNamed),
    repeatable('--absent <text>', 'a time that stands for no route, such as 9999', String),
    new Option('--all-faults', 'list every fault, not only the first few of each kind'),
  ].map((option) => option.helpGroup('Reading the files:'));

export const shortageFlag = (): Option => choice('--shortage <rule>', 'who goes short', SHORTAGES);

function parseTime(text: string): number | Duration {
  const mark = decimalMarkOf(text) === ',' ? ',' : '.';
  const number = parseNumber(text, mark);
  return Number.isFinite(number)
    ? number
    : (parseDuration(text, mark) ?? expected('a time such as 4.5, 4:30 or 90min'));
}

export const choiceFlags = (): Option[] => [
  choice('--prefer <rule>', 'which of the fastest plans', PREFERENCES),
  shortageFlag(),
  new Option('--within <time>', 'plan the most that can arrive by then, at the least total').argParser(
    parseTime,
  ),
];

export function outFlags(formats: readonly Format[] = FORMATS): Option[] {
  const parseTarget = (path: string): Target => {
    const format = formats.find((each) => extname(path).toLowerCase() === `.${each}`);
    return format ? { path, format } : expected(`a file name that ends in .${formats.join(', .')}`);
  };
  const parseStart = (text: string): string =>
    isLocalTime(text.replace(' ', 'T'))
      ? text.replace(' ', 'T')
      : expected('a date and time such as 2026-03-29T06:00');
  const ofPlans = [
    choice('--report <kind>', 'what a PDF holds', REPORTS),
    new Option('--start <time>', 'also give clock times, from this local start').argParser(parseStart),
    choice('--csv-separator <name>', "a CSV's separator", CSV_SEPARATORS, separatorNamed),
    decimalFlag('--csv-decimal <mark>', "a CSV's decimal mark"),
  ];
  return [
    repeatable('--out <file>', `write a .${formats.join(', .')} file`, parseTarget),
    new Option('--title <text>', 'the title on reports'),
    choice('--paper <size>', "a PDF's paper", PAPERS),
    choice('--orientation <way>', "a PDF's orientation", ORIENTATIONS),
    ...(formats.length > 1 ? ofPlans : []),
  ].map((option) => option.helpGroup('Writing files:'));
}

export const overridesOf = ({
  sheet,
  range,
  rows,
  role,
  encoding,
  separator,
  decimal,
  timeUnit,
  absent,
}: Flags): Overrides => ({
  sheet: SHEET_OF_RANGE.exec(range ?? '')?.[1] ?? sheet,
  range: range?.replace(SHEET_OF_RANGE, ''),
  rows,
  roles: role,
  encoding,
  separator,
  decimal,
  timeUnit,
  absent,
});

/** The defaults are the same on every machine. */
export const exportOptionsOf = (flags: Flags, format: Format): ExportOptions => ({
  format,
  content: flags.report ?? 'plan',
  paper: flags.paper ?? 'a4',
  orientation: flags.orientation ?? 'portrait',
  separator: flags.csvSeparator ?? (flags.csvDecimal === ',' ? 'semicolon' : 'comma'),
  decimal: flags.csvDecimal ?? '.',
});
