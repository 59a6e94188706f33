/** What a workbook cell's number format says of its value. */
import { SSF } from '@e965/xlsx';
import { isClockTime } from '@shared/values/clock-times';
import { denoise } from '@shared/values/exact';
import { SECONDS_IN } from '@shared/values/times';
import { sectionsOf, type Meaning, type Section } from './format-code';
import { unreadable, type Cell } from '../sheet';

/** A cell that shows a time of day but holds a full date would be thousands of days, and is not a duration. */
const LONGEST_DURATION_DAYS = 1000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Workbooks from old Macs count their days from 1904. */
const DAYS_TO_1904 = 1462;
/** Excel's own limit. */
const LONGEST_FORMAT = 255;
const MOST_REMEMBERED = 1000;
const NUMBER: Meaning = { kind: 'number' };

/** Millions of cells share a few formats. */
const remembered = new Map<string, Section[]>();

function meaningFor(value: number, format: string): Meaning {
  let sections = remembered.get(format);
  if (!sections) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    sections = sectionsOf(format.slice(0, LONGEST_FORMAT));
    remembered.set(format, sections);
  }
  return sections.find(({ applies }) => applies(value))?.meaning ?? NUMBER;
}

export function formattedNumber(stored: number, format: string, countsFrom1904 = false): Cell {
  const value = denoise(stored);
  if (value < 0) return value;
  const meaning = meaningFor(value, format);
  if (meaning.kind === 'number') {
    if (meaning.unit) return { kind: 'formatted', value, unit: meaning.unit };
    return /^0{2,}(?:\.0+)?$/.test(format) ? { kind: 'formatted', value, text: shown(value, format) } : value;
  }
  if (meaning.kind === 'hoursAndMinutes') {
    const hours = Math.floor(value / 100);
    const minutes = value % 100;
    return Number.isInteger(value) && minutes < 60
      ? { kind: 'duration', seconds: hours * SECONDS_IN.hours + minutes * SECONDS_IN.minutes }
      : unreadable(shown(value, format), { code: 'notAsShown' });
  }
  if (meaning.kind === 'clock' && value < LONGEST_DURATION_DAYS)
    return { kind: 'duration', seconds: Math.round(stored * SECONDS_IN.days), face: meaning.face };
  const days = stored + (countsFrom1904 ? DAYS_TO_1904 : 0);
  const hasTime = meaning.kind === 'clock' || meaning.hasTime;
  const clock = hasTime && value >= LONGEST_DURATION_DAYS ? dateAndTime(days) : undefined;
  return { kind: 'unreadable', text: shown(days, format), reason: { code: 'date' }, clock };
}

function dateAndTime(days: number): string | undefined {
  const moment = new Date(DAY_ZERO + Math.round(days * SECONDS_IN.days) * 1000);
  const clock = Number.isNaN(moment.getTime()) ? '' : moment.toISOString().slice(0, 19).replace(/:00$/, '');
  return isClockTime(clock) ? clock : undefined;
}

function shown(value: number, format: string): string {
  try {
    return SSF.format(format, value);
  } catch {
    return String(value);
  }
}
