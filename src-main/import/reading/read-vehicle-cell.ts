/** Reads a vehicle's capacity or an end of its shift, by the rules for a truck size and for a ready time. */
import type { Overrides } from '@shared/import/overrides';
import type { ShiftField } from '@shared/problem/fields';
import type { TimeFormat } from '@shared/problem/problem';
import { readDuration, valueOrReason } from '@shared/values/cell-values';
import type { DecimalMark } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { SECONDS_IN } from '@shared/values/times';
import type { Heading } from '../layout/headings';
import type { Cell } from '../sheets/sheet';
import { clockReaderUnder } from './clock-cells';
import { plainWriting, readCell } from './read-cell';
import { roundedCell } from './rounding';

interface VehicleColumn {
  readonly mark: DecimalMark;
  readonly timeFormat: TimeFormat;
  readonly heading: Heading;
  readonly overrides: Overrides;
}

/** The unit that a capacity states in its own cell, as "3.5 t" does. */
export function unitInCell(cell: Cell, mark: DecimalMark): string | undefined {
  const parsed = readCell(roundedCell(cell, mark), plainWriting('capacity', mark));
  return parsed.kind === 'number' ? parsed.unit : undefined;
}

/** A number (NaN for an empty cell), a time by the clock, or the reason why the cell is bad. */
export function readVehicleCell(
  cell: Cell,
  field: 'capacity' | ShiftField,
  { mark, timeFormat, heading, overrides }: VehicleColumn,
): number | string | Reason {
  const writing = plainWriting(field, mark);
  if (field === 'capacity') return valueOrReason('plain', readCell(roundedCell(cell, mark), writing), field);
  const clock = clockReaderUnder(heading, field, overrides)(cell);
  if (clock !== null) return clock;
  const parsed = readCell(cell, { ...writing, pointedClock: Boolean(heading.pointedClock) });
  const inUnit =
    parsed.kind === 'number' && heading.timeUnit && timeFormat !== 'plain'
      ? readDuration({ seconds: Math.round(parsed.value * SECONDS_IN[heading.timeUnit]), style: 'words' })
      : parsed;
  return valueOrReason(timeFormat, inUnit, field);
}
