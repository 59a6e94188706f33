/** What a workbook cell's number format says of its value. */
import { SSF } from '@e965/xlsx';
import { denoise } from '@shared/values/exact';
import { SECONDS_IN } from '@shared/values/times';
import { timeUnitNamed } from '@shared/values/words';
import { unreadable, type Cell } from './sheet';

/** A time of day shown from a full date and time would be thousands of days. */
const LONGEST_DURATION_DAYS = 1000;

export function formattedNumber(value: number, format: string): Cell {
  const codes = format.split(';')[0].replace(/"[^"]*"|\\.|_.|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const shown = (): string => {
    try {
      return SSF.format(format, value);
    } catch {
      return String(value);
    }
  };
  const isClock = /[hs]|\[m/i.test(codes);
  const isSpanOfDays = isClock && !/y/i.test(codes) && !/d.*m.*h|m.*d.*h/i.test(codes);
  if (isSpanOfDays && value < LONGEST_DURATION_DAYS) {
    return value < 0 ? value : { kind: 'duration', seconds: Math.round(value * SECONDS_IN.days) };
  }
  if (/[dmyhs]/i.test(codes)) return unreadable(shown(), 'is a date; expected a number or a duration');
  const unit = timeUnitNamed(format.replace(/[\d#.,"\\\s]|general/gi, ''));
  if (unit && value >= 0) return { kind: 'duration', seconds: Math.round(value * SECONDS_IN[unit]) };
  return /^0{2,}(?:\.0+)?$/.test(format)
    ? { kind: 'formatted', value: denoise(value), text: shown() }
    : denoise(value);
}
