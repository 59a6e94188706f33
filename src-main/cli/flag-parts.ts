/** Builders and parsers for the kinds of flag: choices, repeatable flags, times and numbers. */
import { say, type PlainKey } from '@shared/messages/say';
import type { TimeFormat } from '@shared/problem/problem';
import { decimalMarkOf, parseNumber } from '@shared/values/numbers';
import { durationIn, isDurationFormat, parseDuration, SECONDS_IN, type Duration } from '@shared/values/times';
import { InvalidArgumentError, Option } from 'commander';
import { UsageError } from './terminal';

export function refuse(message: string): never {
  throw new InvalidArgumentError(message);
}

export const withValues = (help: PlainKey, values: readonly string[]): string =>
  `${say(help)}: ${values.join(', ')}`;

/** A flag with a fixed set of values. `spell` maps other spellings onto them. */
export function choice(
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

export function repeatable<T>(flag: string, help: string, parse: (text: string) => T): Option {
  return new Option(flag, help).argParser((text, earlier: T[] = []) => [...earlier, parse(text)]);
}

export function parseTime(text: string): number | Duration {
  const mark = decimalMarkOf(text) === ',' ? ',' : '.';
  const number = parseNumber(text, mark);
  return Number.isFinite(number) ? number : (parseDuration(text, mark) ?? refuse(say('cli.expected.time')));
}

/** Reads an unsigned number with a decimal point or comma. Returns NaN for any other text. */
export const numberIn = (text: string): number =>
  /^\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;

export const numberFlag = (
  flag: string,
  help: PlainKey,
  expected: PlainKey,
  isValid: (value: number) => boolean,
): Option =>
  new Option(flag, say(help)).argParser((text) => {
    const value = numberIn(text);
    return Number.isFinite(value) && isValid(value) ? value : refuse(say(expected));
  });

/** Converts a flag's time to the problem's time format. A bare number is in the unit of the JSON output. */
export function timeIn(format: TimeFormat, time: number | Duration, flag: string): number {
  if (typeof time === 'number')
    return isDurationFormat(format) ? Math.floor(time * SECONDS_IN.hours + 1e-3) : time;
  if (format === 'plain') throw new UsageError(say('cli.timeHasUnit', { flag: `--${flag}` }));
  return durationIn(time.seconds, format);
}
