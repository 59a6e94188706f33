/**
 * A stand-in is a number, such as 9999 or 0, that a file uses for "no route". This file points out likely
 * stand-ins, and matches the stand-ins that the user has named.
 */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { cellOf, valueAt, type Problem, type TimeFormat } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import { dimensionOfUnit } from '@shared/values/cell-values';
import { parseNumber, splitAmount, type DecimalMark } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { formatTime, isDurationFormat, parseDuration, SECONDS_IN } from '@shared/values/times';
import { textOf, type Cell } from '../sheets/sheet';

/**
 * To look like a stand-in, a round figure such as 9999 must be `ROUND_RATIO` times the next slowest time, and any
 * other figure `ANY_RATIO` times.
 */
const ROUND_RATIO = 3;
const ANY_RATIO = 1000;
const ROUND = /^(?:9{2,}|10{3,})$/;
/**
 * Numbers that programs use for infinity: the largest integer of each usual size, that integer plus 1, and
 * 0x3f3f3f3f.
 */
const MACHINE_LIMITS = new Set([
  ...[15, 16, 30, 31, 32, 53].flatMap((bits) => [2 ** bits - 1, 2 ** bits]),
  0x3f3f3f3f,
]);
/** If the file marks absent routes in another way, zeros in up to this share of the routes are taken as real times. */
const FEW_ZEROS = 0.2;

/** A tally of the routes' times. `next` is the largest time below `slowest`. */
export interface TimeTally {
  readonly routes: number;
  readonly absent: number;
  readonly zeros: number;
  readonly slowest: number;
  readonly slowestCount: number;
  readonly next: number;
}

export function standInNotices(problem: Problem, tally: TimeTally): Remark[] {
  const { routes, absent, slowestCount } = tally;
  const notice = (offer: string, count: number, verdict: 'likely' | 'possible'): Remark => ({
    message: say(`import.standIn.${verdict}`, { time: offer, count }),
    override: 'absent',
    offer,
  });
  const large = largeStandIn(tally, problem.settings.timeFormat);
  const zeros = tally.zeros && tally.zeros - zerosToItself(problem);
  const doubtsZeros = zeros > (absent > 0 ? routes * FEW_ZEROS : 0);
  return [
    ...(large ? [notice(large, slowestCount, 'likely')] : []),
    ...(doubtsZeros ? [notice('0', zeros, 'possible')] : []),
  ];
}

/** The slowest time as the file may have it, if it looks like a stand-in. */
function largeStandIn({ slowest, next }: TimeTally, format: TimeFormat): string | undefined {
  const isFar = (ratio: number): boolean => next > 0 && slowest >= next * ratio;
  const isTelling = (figure: number): boolean =>
    MACHINE_LIMITS.has(figure) || (ROUND.test(String(Math.floor(figure))) && isFar(ROUND_RATIO));
  const written = formatTime(slowest, format);
  if (!isDurationFormat(format)) return isTelling(slowest) || isFar(ANY_RATIO) ? written : undefined;
  if (isTelling(slowest / SECONDS_IN.hours)) return written;
  // Only large figures: 99 minutes is an ordinary time.
  const minutes = slowest / SECONDS_IN.minutes;
  if (Number.isInteger(minutes) && minutes >= 999 && isTelling(minutes)) return `${minutes} min`;
  if (slowest >= 9999 && isTelling(slowest)) return `${slowest} s`;
  return isFar(ANY_RATIO) ? written : undefined;
}

/** Counts the zeros from a place to itself, which are right for a place that is both a supplier and a consumer. */
function zerosToItself(problem: Problem): number {
  const consumers = new Map(problem.consumers.map(({ name }, to) => [nameKey(name), to]));
  return problem.suppliers.filter(({ name }, from) => {
    const to = consumers.get(nameKey(name));
    return to !== undefined && valueAt(problem, 'time', cellOf(problem, { from, to })) === 0;
  }).length;
}

/** Whether a cell, read as `value` or refused, is one of the user's stand-ins, however either is spelt. */
export function standInTest(
  standIns: readonly string[],
  mark: DecimalMark,
  format: TimeFormat,
): (cell: Cell, value: number | Reason) => boolean {
  const figureIn = (text: string): number => {
    const amount = splitAmount(text);
    // The first figure of "0:30" or "0 h 30 min" is not its value.
    return parseNumber(amount && dimensionOfUnit(amount.unit) ? amount.digits : text, mark);
  };
  const texts = new Set(standIns);
  const figures = new Set(
    standIns
      .map((text) => (Number.isNaN(Number(text)) ? parseNumber(text, mark) : Number(text)))
      .filter((figure) => !Number.isNaN(figure)),
  );
  const durations = isDurationFormat(format)
    ? standIns.map((text) => parseDuration(text, mark)?.seconds)
    : [];
  const values = new Set<unknown>(figures.has(0) || durations.includes(0) ? [0, ...durations] : durations);
  return (cell, value) => {
    if (values.has(value)) return true;
    if (typeof cell === 'number') return figures.has(cell);
    if (typeof cell === 'object' && cell.kind === 'formatted' && figures.has(cell.value)) return true;
    const text = textOf(cell);
    return texts.has(text) || figures.has(figureIn(text));
  };
}
