/** Words faults, notices and questions for the terminal, each with the flag that would help. */
import { firstFaultGroups, type ImportRefusal } from '@shared/import/fault-groups';
import type { Overrides, Question, Remark } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { clockIn, type ClockFault } from '@shared/problem/by-clock';
import type { Fault } from '@shared/problem/faults';
import type { Problem } from '@shared/problem/problem';
import { sayUnplaced } from '@shared/roads/faults';
import { onNextDay, writeClock } from '@shared/values/clock-times';
import { TWO_FILES_DIFFER } from '../import/reading/values';

/** The most lines in a refusal, so that it fits on one screen with the command that caused it. */
const MOST_LINES = 12;
const MOST_GUESSES = 3;

const FLAGS: Record<keyof Overrides, string> = {
  sheet: '--sheet NAME',
  range: '--range CELLS',
  ofProduct: '--goods NAME',
  rows: '--rows suppliers|consumers',
  roles: '--role LINE=ROLE',
  encoding: '--encoding NAME',
  separator: '--separator NAME',
  decimal: '--decimal point|comma',
  timeUnit: '--time-unit UNIT',
  timesOfDay: '--times-of-day',
  absent: '--absent',
  speed: '--speed KMH',
  detour: '--detour FACTOR',
  timesOnly: 'soonest times',
  byMap: '--map FILE',
};

/**
 * Quotes an argument so that it can be pasted into a shell. A Unix shell expands ! and $ inside double
 * quotes, and Windows has no single quotes.
 */
function argument(text: string): string {
  if (/^[\p{L}\p{N}_.:=+-]+$/u.test(text)) return text;
  return process.platform !== 'win32' && /[!$`"\\]/.test(text)
    ? `'${text.replaceAll("'", "'\\''")}'`
    : `"${text}"`;
}

export function withFlag({ message, override, offer }: Remark): string {
  if (!override) return message;
  return offer
    ? say('cli.withOffer', { message, flag: `${FLAGS[override]} ${argument(offer)}` })
    : say('cli.withFlag', { message, flag: FLAGS[override] });
}

/** The message for a fault in a clock time, with how to fix it from the command line. */
export function withRemedy(problem: Problem, { cell, message, remedy }: ClockFault): string {
  if (remedy === 'start') return say('cli.withFlag', { message, flag: '--start DATETIME' });
  const nextDay = remedy === 'nextDay' && onNextDay(clockIn(problem, cell) ?? '');
  return nextDay
    ? say('cli.clock.nextDay', { message, written: quoted(writeClock(nextDay)) })
    : withFlag({ message, override: 'timeUnit' });
}

const OVERRIDE_FOR_MISSING = { speed: 'speed', unit: 'timeUnit', map: 'byMap' } as const;

/**
 * Keeps the first few off-road faults and counts the rest, because with the wrong extract every place is off
 * the roads.
 */
function limitOffRoadFaults(faults: readonly Fault[]): Fault[] {
  const more = new Set(faults.filter(({ spot }) => spot).slice(MOST_LINES - MOST_GUESSES));
  const rest = more.size > 0 ? [{ cell: null, message: say('cli.moreOffRoad', { count: more.size }) }] : [];
  return [...faults.filter((fault) => !more.has(fault)), ...rest];
}

/** The faults that prevent planning, with the flag for each missing setting. */
export const planningFaultsText = (faults: readonly Fault[]): string =>
  [
    ...limitOffRoadFaults(faults).map(({ message, lacks, lookup }) =>
      lacks === 'truckSize'
        ? say('cli.withFlag', { message, flag: '--truck-size N' })
        : withFlag({
            message: lookup ? sayUnplaced(lookup, Infinity) : message,
            override: lacks && OVERRIDE_FOR_MISSING[lacks],
          }),
    ),
    ...(faults.some(({ lookup }) => lookup) ? [say('cli.settleNames')] : []),
    ...(faults.some(({ lacks }) => lacks === 'speed') ? [say('cli.orMap')] : []),
  ].join('\n');

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

export function faultsText({ faults, notices }: ImportRefusal, listsAll = false): string {
  // A wrong guess is often what caused the faults.
  const guesses = notices
    .filter(({ override }) => override)
    .map((notice) => say('cli.note', { notice: withFlag(notice) }));
  if (faults.some(({ like }) => like?.kind.endsWith(TWO_FILES_DIFFER)))
    guesses.unshift(say('cli.mayBeUpdate'));
  if (listsAll) return [...faults.map(withFlag), ...guesses].map(oneLine).join('\n');
  const shownGuesses = guesses.slice(0, MOST_GUESSES);
  const told = firstFaultGroups(faults, MOST_LINES - shownGuesses.length - 1);
  const rest =
    told.length < faults.length
      ? [say('cli.faultsInAll', { count: faults.filter(({ isCause }) => !isCause).length })]
      : [];
  return [...told.map(withFlag), ...rest, ...shownGuesses].map(oneLine).join('\n');
}

function flagsFor({ sheet, range, roles = [] }: Overrides, file?: string): string[] {
  const qualified = (on?: string): string =>
    [...new Set([file, on])].map((name) => (name === undefined ? '' : `${name}!`)).join('');
  return [
    ...(sheet === undefined ? [] : ['--sheet', sheet]),
    ...(range === undefined ? [] : ['--range', range]),
    ...roles.flatMap(({ sheet: on, line, role }) => ['--role', `${qualified(on)}${line}=${role}`]),
  ];
}

/**
 * The importer's question, with the flags that choose each reading. Pass `file` for an update, whose roles
 * must name their file.
 */
export function questionText({ message, readings }: Question, file?: string): string {
  return [
    say(readings.length > 1 ? 'cli.chooseReading' : 'cli.confirmReading', { question: message }),
    ...readings.flatMap(({ summary, overrides }) => [
      `  ${flagsFor(overrides, file).map(argument).join(' ')}`,
      `      ${summary}`,
    ]),
  ]
    .map(oneLine)
    .join('\n');
}
