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
import { say, type PlainKey } from '@shared/messages/say';
import {
  PREFERENCES,
  SHORTAGES,
  SIDES,
  TIME_UNITS,
  type Preference,
  type Shortage,
} from '@shared/problem/problem';
import { UNLISTED, type Unlisted } from '@shared/problem/update-memory';
import { isLocalTime } from '@shared/values/local-time';
import { decimalMarkOf, parseNumber, type DecimalMark } from '@shared/values/numbers';
import { parseDuration, type Duration } from '@shared/values/times';
import { timeUnitNamed } from '@shared/values/words';
import { InvalidArgumentError, Option } from 'commander';

export interface Target {
  readonly path: string;
  readonly format: Format | 'soonest';
}

export interface Flags extends Omit<Overrides, 'roles'> {
  readonly role?: readonly RoleOverride[];
  readonly json?: boolean;
  readonly allFaults?: boolean;
  readonly current?: string;
  readonly update?: readonly string[];
  readonly goods?: readonly string[];
  readonly unlisted?: Unlisted;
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

function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

const withValues = (help: PlainKey, values: readonly string[]): string =>
  `${say(help)}: ${values.join(', ')}`;

/** A flag with a fixed set of values. `spell` maps other spellings onto them. */
function choice(
  flag: string,
  help: PlainKey,
  values: readonly string[],
  spell: (text: string) => string | undefined = (text) => text,
): Option {
  const parse = (text: string): string =>
    values.find((value) => value === (spell(text.toLowerCase()) ?? text.toLowerCase())) ??
    refuse(say('cli.expected.oneOf', { values: values.join(', ') }));
  return new Option(flag, withValues(help, values)).argParser(parse);
}

function repeatable<T>(flag: string, help: string, parse: (text: string) => T): Option {
  return new Option(flag, help).argParser((text, earlier: T[] = []) => [...earlier, parse(text)]);
}

const decimalFlag = (flag: string, help: PlainKey): Option =>
  new Option(flag, withValues(help, ['point', 'comma'])).argParser((text) =>
    ['point', 'dot', '.'].includes(text)
      ? '.'
      : ['comma', ','].includes(text)
        ? ','
        : refuse(say('cli.expected.mark')),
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
    : refuse(say('cli.expected.role', { roles: ROLES.join(', ') }));
}

const parseStart = (text: string): string =>
  isLocalTime(text.replace(' ', 'T')) ? text.replace(' ', 'T') : refuse(say('cli.expected.start'));

const numberFlag = (
  flag: string,
  help: PlainKey,
  expected: PlainKey,
  isValid: (value: number) => boolean,
): Option =>
  new Option(flag, say(help)).argParser((text) => {
    const value = /^\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
    return Number.isFinite(value) && isValid(value) ? value : refuse(say(expected));
  });

const SHEET_OF_RANGE = /^(.+)!/;

export const inputFlags = (): Option[] =>
  [
    repeatable('--update <file>', say('cli.help.update'), String),
    choice('--unlisted <rule>', 'cli.help.unlisted', UNLISTED),
    repeatable('--goods <name>', say('cli.help.goods'), String),
    new Option('--sheet <name>', say('cli.help.sheet')),
    new Option('--range <cells>', say('cli.help.range')).argParser((text) =>
      parseRange(text.replace(SHEET_OF_RANGE, '')) ? text : refuse(say('cli.expected.range')),
    ),
    choice('--rows <side>', 'cli.help.rows', SIDES),
    repeatable('--role <line=role>', say('cli.help.role'), parseRole),
    choice('--encoding <name>', 'cli.help.encoding', ENCODINGS, encodingNamed),
    choice('--separator <name>', 'cli.help.separator', SEPARATORS, separatorNamed),
    decimalFlag('--decimal <mark>', 'cli.help.decimal'),
    choice('--time-unit <unit>', 'cli.help.timeUnit', TIME_UNITS, timeUnitNamed),
    numberFlag('--speed <km/h>', 'cli.help.speed', 'cli.expected.speed', (speed) => speed > 0),
    numberFlag('--detour <factor>', 'cli.help.detour', 'cli.expected.detour', (detour) => detour >= 1),
    new Option('--start <time>', say('cli.help.start')).argParser(parseStart),
    new Option('--times-of-day', say('cli.help.timesOfDay')),
    repeatable('--absent <text>', say('cli.help.absent'), String),
    new Option('--all-faults', say('cli.help.allFaults')),
  ].map((option) => option.helpGroup(say('cli.help.reading')));

export const shortageFlag = (): Option => choice('--shortage <rule>', 'cli.help.shortage', SHORTAGES);

function parseTime(text: string): number | Duration {
  const mark = decimalMarkOf(text) === ',' ? ',' : '.';
  const number = parseNumber(text, mark);
  return Number.isFinite(number) ? number : (parseDuration(text, mark) ?? refuse(say('cli.expected.time')));
}

export const choiceFlags = (): Option[] => [
  choice('--prefer <rule>', 'cli.help.prefer', PREFERENCES),
  shortageFlag(),
  new Option('--within <time>', say('cli.help.within')).argParser(parseTime),
];

export function outFlags(formats: readonly Target['format'][] = [...FORMATS, 'soonest']): Option[] {
  const endings = `.${formats.join(', .')}`;
  const parseTarget = (path: string): Target => {
    const format = formats.find((each) => extname(path).toLowerCase() === `.${each}`);
    return format ? { path, format } : refuse(say('cli.expected.fileName', { endings }));
  };
  const ofPages = [
    choice('--paper <size>', 'cli.help.paper', PAPERS),
    choice('--orientation <way>', 'cli.help.orientation', ORIENTATIONS),
    ...(formats.length > 1 ? [choice('--report <kind>', 'cli.help.report', REPORTS)] : []),
  ];
  const ofCsv = [
    choice('--csv-separator <name>', 'cli.help.csvSeparator', CSV_SEPARATORS, separatorNamed),
    decimalFlag('--csv-decimal <mark>', 'cli.help.csvDecimal'),
  ];
  return [
    repeatable('--out <file>', say('cli.help.outAny', { endings }), parseTarget),
    new Option('--title <text>', say('cli.help.title')),
    ...(formats.includes('pdf') ? ofPages : []),
    ...(formats.includes('csv') ? ofCsv : []),
  ].map((option) => option.helpGroup(say('cli.help.writing')));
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
  timesOfDay,
  absent,
  speed,
  detour,
  timesOnly,
}: Flags): Overrides => ({
  sheet: SHEET_OF_RANGE.exec(range ?? '')?.[1] ?? sheet,
  range: range?.replace(SHEET_OF_RANGE, ''),
  rows,
  roles: role,
  encoding,
  separator,
  decimal,
  timeUnit,
  timesOfDay,
  absent,
  speed,
  detour,
  timesOnly,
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

/** The files that are laid over the problem. */
export const laidOver = ({ update = [], current }: Flags): string[] => [
  ...update,
  ...(current === undefined ? [] : [current]),
];
