/** The flags for reading, planning and writing, and their conversion to importer overrides and export options. */
import { basename, extname } from 'node:path';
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
  LINE_ROLES,
  SEPARATOR_CHARACTERS,
  SEPARATORS,
  type Overrides,
  type RoleOverride,
} from '@shared/import/overrides';
import { currentLanguage, say, type PlainKey } from '@shared/messages/say';
import { SIDES } from '@shared/problem/fields';
import {
  AIMS,
  PREFERENCES,
  SHORTAGE_RULES,
  TIME_UNITS,
  type Aim,
  type Preference,
  type Settings,
  type ShortageRule,
} from '@shared/problem/problem';
import { UNLISTED, type Unlisted } from '@shared/problem/update-memory';
import { readNumber } from '@shared/values/cell-values';
import { isLocalTime } from '@shared/values/local-time';
import type { DecimalMark } from '@shared/values/numbers';
import { readStart } from '@shared/values/read-clock';
import type { Duration } from '@shared/values/times';
import { timeUnitNamed } from '@shared/values/words';
import { decimalMarkOfLanguage } from '@shared/messages/languages';
import { Option } from 'commander';
import { choice, numberFlag, parseTime, refuse, repeatable, withValues } from './flag-parts';
import { listFlags, type ListFlags } from './list-flags';
import { parseNow } from './now';
import type { RoadFlags } from './road-flags';

export interface Target {
  readonly path: string;
  readonly format: Format | 'soonest';
}

export interface Flags
  extends Omit<Overrides, 'roles' | 'kinds' | 'columns' | 'byMap'>, ListFlags, RoadFlags {
  /** Set by the command, not by a flag: opening times and shifts matter only to a schedule. */
  readonly forSchedule?: boolean;
  readonly role?: readonly RoleOverride[];
  readonly json?: boolean;
  readonly allFaults?: boolean;
  readonly current?: string;
  readonly now?: string;
  readonly afresh?: boolean;
  readonly update?: readonly string[];
  readonly goods?: readonly string[];
  readonly unlisted?: Unlisted;
  readonly prefer?: Preference;
  readonly shortage?: ShortageRule;
  readonly within?: number | Duration;
  readonly loading?: number | Duration;
  readonly unloading?: number | Duration;
  readonly tours?: boolean;
  readonly aim?: Aim;
  readonly truckSize?: number;
  readonly start?: string;
  readonly title?: string;
  readonly out?: readonly Target[];
  readonly report?: (typeof REPORTS)[number];
  readonly paper?: ExportOptions['paper'];
  readonly orientation?: ExportOptions['orientation'];
  readonly csvSeparator?: ExportOptions['separator'];
  readonly csvDecimal?: DecimalMark;
}

function parseDecimalMark(text: string): DecimalMark {
  if (['point', 'dot', '.'].includes(text)) return '.';
  if (['comma', ','].includes(text)) return ',';
  return refuse(say('cli.expected.mark'));
}

const decimalFlag = (flag: string, help: PlainKey): Option =>
  new Option(flag, withValues(help, ['point', 'comma'])).argParser(parseDecimalMark);

const separatorNamed = (text: string): string | undefined =>
  ({ '\\t': 'tab', pipe: 'bar', space: 'spaces', ' ': 'spaces' })[text] ??
  Object.entries(SEPARATOR_CHARACTERS).find(([, character]) => character === text)?.[0];

/**
 * Other names for each encoding, matched without hyphens and underscores. An older encoding counts as its
 * superset: GBK is read as GB18030.
 */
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
  const role = LINE_ROLES.find((each) => each === ({ from: 'suppliers', to: 'consumers' }[name] ?? name));
  return role && (!line.includes(':') || parseRange(line))
    ? { sheet, line, role }
    : refuse(say('cli.expected.role', { roles: LINE_ROLES.join(', ') }));
}

const parseStart = (text: string): string =>
  isLocalTime(text.replace(' ', 'T'))
    ? text.replace(' ', 'T')
    : (readStart(text) ?? refuse(say('cli.expected.start')));

const SHEET_OF_RANGE = /^(.+)!/;

export const inputFlags = (): Option[] =>
  [
    repeatable('--update <file>', say('cli.help.update'), String),
    choice('--unlisted <rule>', 'cli.help.unlisted', UNLISTED),
    ...listFlags(),
    repeatable('--goods <name>', say('cli.help.product'), String),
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
    numberFlag(
      '--truck-size <quantity>',
      'cli.help.truckSize',
      'cli.expected.truckSize',
      (size) => readNumber(size, 'truckSize').kind === 'number',
    ),
    new Option('--start <time>', say('cli.help.start')).argParser(parseStart),
    new Option('--times-of-day', say('cli.help.timesOfDay')),
    repeatable('--absent <text>', say('cli.help.absent'), String),
    new Option('--all-faults', say('cli.help.allFaults')),
  ].map((option) => option.helpGroup(say('cli.help.reading')));

export const shortageFlag = (): Option => choice('--shortage <rule>', 'cli.help.shortage', SHORTAGE_RULES);

export const scheduleFlags = (): Option[] => [
  new Option('--tours', say('cli.help.tours')),
  new Option('--no-tours', say('cli.help.noTours')),
  choice('--aim <aim>', 'cli.help.aim', AIMS),
  new Option('--loading <time>', say('cli.help.loading')).argParser(parseTime),
  new Option('--unloading <time>', say('cli.help.unloading')).argParser(parseTime),
  new Option('--current <file>', say('cli.help.currentSchedule')),
  new Option('--now <time>', say('cli.help.now')).argParser(parseNow),
  new Option('--afresh', say('cli.help.afresh')),
];

/** The settings that --tours, --no-tours and --aim change. Without a flag, a document's own setting holds. */
export const tourSettings = ({ tours, aim }: Flags): Pick<Settings, 'tours' | 'aim'> => ({
  ...(tours !== undefined && { tours }),
  ...(aim && { aim }),
});

export const choiceFlags = (): Option[] => [
  choice('--prefer <rule>', 'cli.help.prefer', PREFERENCES),
  shortageFlag(),
  new Option('--within <time>', say('cli.help.within')).argParser(parseTime),
];

export function outFlags(
  formats: readonly Target['format'][] = [...FORMATS.filter((format) => format !== 'gpx'), 'soonest'],
  reports: readonly string[] = REPORTS.filter((report) => report !== 'drivers'),
): Option[] {
  const endings = `.${formats.join(', .')}`;
  const parseTarget = (path: string): Target => {
    const format = formats.find((each) => extname(path).toLowerCase() === `.${each}`);
    return format ? { path, format } : refuse(say('cli.expected.fileName', { endings }));
  };
  const pageFlags = [
    choice('--paper <size>', 'cli.help.paper', PAPERS),
    choice('--orientation <way>', 'cli.help.orientation', ORIENTATIONS),
    ...(formats.length > 1 ? [choice('--report <kind>', 'cli.help.report', reports)] : []),
  ];
  const csvFlags = [
    choice('--csv-separator <name>', 'cli.help.csvSeparator', CSV_SEPARATORS, separatorNamed),
    decimalFlag('--csv-decimal <mark>', 'cli.help.csvDecimal'),
  ];
  return [
    repeatable('--out <file>', say('cli.help.outAny', { endings }), parseTarget),
    new Option('--title <text>', say('cli.help.title')),
    ...(formats.includes('pdf') ? pageFlags : []),
    ...(formats.includes('csv') ? csvFlags : []),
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
  map,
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
  byMap: map === undefined ? undefined : 'given',
});

/**
 * The export options that the flags ask for. The defaults are fixed, so a script gives the same file on every
 * machine.
 */
export const exportOptionsOf = (flags: Flags, format: Format): ExportOptions => ({
  format,
  content: flags.report ?? 'plan',
  paper: flags.paper ?? 'a4',
  orientation: flags.orientation ?? 'portrait',
  separator: flags.csvSeparator ?? (flags.csvDecimal === ',' ? 'semicolon' : 'comma'),
  decimal: flags.csvDecimal ?? '.',
  reportMark: decimalMarkOfLanguage(currentLanguage()),
});

/** The paths of --update and --current, which are the files that are laid over the problem. */
export const updatePaths = ({ update = [], current }: Flags): string[] => [
  ...update,
  ...(current === undefined ? [] : [current]),
];

/**
 * Whether a --role names the file at `path`, as `orders.csv!B=demand` does. Such a role applies to that
 * update alone.
 */
export const isRoleFor = ({ sheet }: RoleOverride, path: string): boolean =>
  sheet !== undefined &&
  [path, basename(path)].some((name) => sheet === name || sheet.startsWith(`${name}!`));
