/** Words faults, notices and questions for the terminal, each with the flag that would help. */
import { Refusal } from '@shared/errors';
import { firstFaultGroups, ImportRefusal } from '@shared/import/fault-groups';
import {
  withAnswer,
  type ImportFault,
  type Overrides,
  type Question,
  type Remark,
} from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { clockIn, type ClockFault } from '@shared/problem/by-clock';
import type { Fault } from '@shared/problem/faults';
import type { Problem } from '@shared/problem/problem';
import { sayUnplaced } from '@shared/roads/faults';
import { onNextDay, writeClock } from '@shared/values/clock-times';
import type { Imported } from '../import/conclude';
import { previewOf } from '../import/preview';
import { TWO_FILES_DIFFER } from '../import/reading/values';
import { argument, type FlagWriter } from './flag-writer';

/** The most lines in a refusal, so that it fits on one screen with the command that caused it. */
const MOST_LINES = 12;
const MOST_GUESSES = 3;
/** The first fault, and the count of the others. */
const FEWEST_FAULT_LINES = 2;

const FLAGS: Record<keyof Overrides, string> = {
  sheet: '--sheet NAME',
  range: '--range CELLS',
  ofProduct: '--goods NAME',
  rows: '--rows suppliers|consumers',
  roles: '--role LINE=ROLE',
  kinds: '--as FILE=KIND',
  columns: '--column HEADING=ROLE',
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

export function withFlag({ message, override, offer }: Remark): string {
  if (!override) return message;
  return offer
    ? say('cli.withOffer', { message, flag: `${FLAGS[override]} ${argument(offer)}` })
    : say('cli.withFlag', { message, flag: FLAGS[override] });
}

/** A notice, with the very flags that would change what it tells of, if the importer knows them. */
export const noticeText = (notice: Remark, writer: FlagWriter): string =>
  notice.remedy
    ? say('cli.withChange', { message: notice.message, flags: writer.flagsFor(notice.remedy) })
    : withFlag(notice);

const START_FLAG = '--start TIME';

/** The message for a fault in a clock time, with how to fix it from the command line. */
export function withRemedy(problem: Problem, { cell, message, remedy }: ClockFault): string {
  if (remedy === 'start') return say('cli.withFlag', { message, flag: START_FLAG });
  const nextDay = remedy === 'nextDay' && onNextDay(clockIn(problem, cell) ?? '');
  return nextDay
    ? say('cli.clock.nextDay', { message, written: quoted(writeClock(nextDay)) })
    : withFlag({ message, override: 'timeUnit' });
}

const OVERRIDE_FOR_MISSING = { speed: 'speed', unit: 'timeUnit', map: 'byMap' } as const;

/**
 * Keeps the first few faults of a kind and counts the rest. With the wrong extract every place is off the roads, and
 * every one of an update's new places may lack its coordinates.
 */
function limitFaults(
  faults: readonly Fault[],
  isOfKind: (fault: Fault) => unknown,
  most: number,
  rest: 'cli.moreOffRoad' | 'cli.moreCoordinates',
): Fault[] {
  const more = new Set(faults.filter(isOfKind).slice(most));
  const counted = more.size > 0 ? [{ cell: null, message: say(rest, { count: more.size }) }] : [];
  return [...faults.filter((fault) => !more.has(fault)), ...counted];
}

function limitPlaceFaults(faults: readonly Fault[]): Fault[] {
  const fewer = limitFaults(faults, ({ spot }) => spot, MOST_LINES - MOST_GUESSES, 'cli.moreOffRoad');
  const isOfCoordinate = ({ coordinate, spot, lookup }: Fault): unknown => coordinate && !spot && !lookup;
  return limitFaults(fewer, isOfCoordinate, MOST_LINES / 2, 'cli.moreCoordinates');
}

function planningFaultText({ message, lacks, lookup, remedy }: Fault): string {
  if (lacks === 'truckSize') return say('cli.withFlag', { message, flag: '--truck-size N' });
  if (remedy === 'start') return say('cli.withFlag', { message, flag: START_FLAG });
  const missing = remedy === 'unit' ? remedy : lacks;
  return withFlag({
    message: lookup ? sayUnplaced(lookup, Infinity) : message,
    override: missing && OVERRIDE_FOR_MISSING[missing],
  });
}

/** The faults that prevent planning, with the flag for each missing setting. */
export const planningFaultsText = (faults: readonly Fault[]): string =>
  [
    ...limitPlaceFaults(faults).map(planningFaultText),
    ...(faults.some(({ lookup }) => lookup) ? [say('cli.settleNames')] : []),
    ...(faults.some(({ lacks }) => lacks === 'speed') ? [say('cli.orMap')] : []),
  ].join('\n');

const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ');

/** Reads the same sheets again, with further overrides. */
type Reader = (more: Overrides) => Imported;

/** Faults in sheets. The lines of `advice` end the refusal, however many faults there are. */
export class SheetRefusal extends ImportRefusal {
  constructor(
    faults: readonly ImportFault[],
    notices: readonly Remark[],
    readonly advice: readonly string[],
  ) {
    super(faults, notices);
  }
}

/**
 * What each file was taken for, and the flags that would most likely mend the faults. If those flags would lead to
 * a question, it is asked at once, so that one paste is enough.
 */
export function adviceOn(imported: Imported, writer: FlagWriter, readWith: Reader): string[] {
  const { tables } = previewOf(imported);
  const takenFor = tables.length > 0 ? [writer.takenFor(tables)] : [];
  const remedy = imported.faults.find((fault) => fault.remedy)?.remedy;
  if (!remedy) {
    const isOfCells = imported.faults.every(({ at }) => at);
    const hasUnused = tables.some(
      ({ kind, columns }) => kind !== 'table' && columns.some(({ role }) => !role),
    );
    return !isOfCells && hasUnused ? [...takenFor, say('cli.sayWhatItIs')] : takenFor;
  }
  const { question } = readWith(remedy);
  return [
    ...takenFor,
    ...(question
      ? questionLines(
          withWorkingAnswers(question, readWith, remedy),
          writer,
          MOST_LINES - FEWEST_FAULT_LINES - takenFor.length,
          remedy,
        )
      : [say('cli.remedy'), `  ${writer.flagsFor(remedy)}`]),
  ];
}

export function faultsText(refusal: ImportRefusal, listsAll = false): string {
  const { faults, notices } = refusal;
  // Beside flags that are known to work, a pointer to --role would lead astray.
  const hasRemedy = faults.some(({ remedy }) => remedy);
  const worded = (remark: Remark): string =>
    hasRemedy && ['roles', 'kinds', 'columns'].includes(remark.override ?? '')
      ? remark.message
      : withFlag(remark);
  const advice = refusal instanceof SheetRefusal ? refusal.advice : [];
  // A wrong guess is often what caused the faults.
  const guesses = notices
    .filter(({ override }) => override)
    .map((notice) => say('cli.note', { notice: worded(notice) }));
  if (faults.some(({ like }) => like?.kind.endsWith(TWO_FILES_DIFFER)))
    guesses.unshift(say('cli.mayBeUpdate'));
  if (listsAll) return [...faults.map(worded), ...guesses, ...advice].map(oneLine).join('\n');
  const shownGuesses = guesses.slice(
    0,
    Math.min(MOST_GUESSES, MOST_LINES - FEWEST_FAULT_LINES - advice.length),
  );
  const told = firstFaultGroups(faults, MOST_LINES - shownGuesses.length - advice.length - 1);
  const rest =
    told.length < faults.length
      ? [say('cli.faultsInAll', { count: faults.filter(({ isCause }) => !isCause).length })]
      : [];
  return [...told.map(worded), ...rest, ...shownGuesses, ...advice].map(oneLine).join('\n');
}

/** A question about a column, without the answers that would only be refused. If all would be, all are kept. */
function withWorkingAnswers(question: Question, readWith: Reader, before: Overrides = {}): Question {
  const readings = question.readings.filter(({ overrides }) => {
    if (!overrides.columns) return true;
    const answered = readWith(withAnswer(before, overrides));
    // A bad cell is no reason to hide an answer, as it may be the right column with a typo in it.
    return answered.question !== null || answered.faults.every(({ at }) => at);
  });
  return readings.length > 0 ? { ...question, readings } : question;
}

/** A question in at most `room` lines, with the flags for each reading. Each set of flags includes `before`. */
function questionLines(
  { message, readings }: Question,
  writer: FlagWriter,
  room: number,
  before: Overrides = {},
): string[] {
  return [
    say(readings.length > 1 ? 'cli.chooseReading' : 'cli.confirmReading', { question: message }),
    ...readings
      .slice(0, Math.floor((room - 1) / 2))
      .flatMap(({ summary, overrides }) => [
        `  ${writer.flagsFor(withAnswer(before, overrides))}`,
        `      ${summary}`,
      ]),
  ];
}

export function refusalToGuess(
  question: Question,
  imported: Imported,
  writer: FlagWriter,
  readWith: Reader,
): Refusal {
  // A reading of a matrix says by itself what is taken for what.
  const isOfLists = question.readings.some(({ overrides }) => overrides.kinds ?? overrides.columns);
  const takenFor = isOfLists ? [writer.takenFor(previewOf(imported).tables)] : [];
  const lines = [
    ...takenFor,
    ...questionLines(withWorkingAnswers(question, readWith), writer, MOST_LINES - takenFor.length),
  ];
  return new Refusal(lines.map(oneLine).join('\n'));
}
