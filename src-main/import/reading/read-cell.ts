/** Parses one cell of a sheet, by what its heading and its number format say. */
import {
  bad,
  dimensionOf,
  readDuration,
  readNumber,
  readText,
  readWithUnit,
  type ParsedCell,
  type Wanted,
} from '@shared/values/cell-values';
import { formatNumber, splitAmount, type DecimalMark } from '@shared/values/numbers';
import { parsePointedClock, timeUnitAfterNumber } from '@shared/values/times';
import { headingOf } from '../layout/headings';
import { textOf, type Cell } from '../sheets/sheet';

/** How the cells under one heading are written. */
export interface Writing {
  readonly wanted: Wanted;
  readonly mark: DecimalMark;
  /** 1.30 is an hour and a half. */
  readonly pointedClock: boolean;
  /** 130 is an hour and a half. */
  readonly packedClock: boolean;
  /** 1:30 is a minute and a half. */
  readonly minutesAndSeconds: boolean;
}

/** The writing of cells whose heading gives their figures no special meaning. */
export const plainWriting = (wanted: Wanted, mark: DecimalMark): Writing => ({
  wanted,
  mark,
  pointedClock: false,
  packedClock: false,
  minutesAndSeconds: false,
});

export function readCell(cell: Cell, writing: Writing): ParsedCell {
  const { wanted, mark, pointedClock, minutesAndSeconds } = writing;
  const packed = writing.packedClock && /^(\d*?)(\d\d?)$/.exec(textOf(cell));
  if (packed)
    return (
      readPointed(`${packed[1] || 0}.${packed[2].padStart(2, '0')}`) ?? readText(packed[0], wanted, mark)
    );
  if (typeof cell === 'string') {
    const text = minutesAndSeconds && /^[0-5]?\d:\d\d$/.test(cell) ? `0:${cell.padStart(5, '0')}` : cell;
    return (pointedClock && readPointed(text)) || readText(text, wanted, mark);
  }
  if (typeof cell === 'number') return readFormatted(cell, '', writing);
  if (cell.kind === 'formatted') return readFormatted(cell.value, cell.unit ?? '', writing);
  if (cell.kind === 'unreadable') return bad(cell.reason);
  if (dimensionOf(wanted) !== 'time') return bad({ code: 'timeForNumber' });
  // A spreadsheet gives AM or PM to any time that is typed, and a route's time can only be a duration.
  return { kind: 'duration', seconds: cell.seconds, style: 'clock' };
}

function readFormatted(value: number, unit: string, { wanted, pointedClock }: Writing): ParsedCell {
  const parsed =
    (pointedClock && readPointed(`${formatNumber(value)} ${unit}`.trim())) ||
    (unit && readWithUnit(value, unit, wanted)) ||
    readNumber(value, wanted);
  if (!unit || parsed.kind !== 'number' || parsed.unit || wanted === 'cost') return parsed;
  // An unknown word such as "drums" must still be the same throughout, unless it is a label such as "needed".
  return headingOf(unit).label ? parsed : { ...parsed, unit };
}

/** Reads "1.30" as an hour and a half. Returns null for text in another form, such as "1:30" or "90 min". */
function readPointed(text: string): ParsedCell | null {
  const duration = parsePointedClock(text);
  if (duration) return readDuration(duration);
  const { digits, unit } = splitAmount(text) ?? { digits: text, unit: 'h' };
  return /^\d*[.,]\d+$/.test(digits) && timeUnitAfterNumber(unit) === 'hours'
    ? bad({ code: 'notAsHeaded' })
    : null;
}
