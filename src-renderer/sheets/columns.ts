/** The kinds of column that the lists share. */
import { sampleOf } from '@shared/arrays';
import { hasFleet, hasTruckSize } from '@shared/fleet/fleet';
import { truckCounts, type TruckCounts } from '@shared/fleet/truck-counts';
import { say } from '@shared/messages/say';
import { clockOf, datedClockOf } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { formatNumber } from '@shared/values/numbers';
import { showNumber } from '@shared/values/shown-numbers';
import { formatTime } from '@shared/values/times';
import type { CellLook } from '../grid/sheet';
import { textWidth, within } from '../grid/text-width';
import type { ShownAnswer } from '../state/answer';
import { shownTime } from './cell-look';
import { PADDING, SAMPLED } from './fitting';
import { showKm } from '@shared/plan/itinerary-wording';
import type { ListColumn } from './list';

const NARROWEST = 76;
const WIDEST = 280;
const SORT_MARK = 14;

/** A column width that fits the heading with its sort mark, and the widest of a sample of the rows. */
export function fittedTo<Row>(
  heading: string,
  rows: readonly Row[],
  textOf: (row: Row) => string,
  least = NARROWEST,
): number {
  const widths = sampleOf(rows, SAMPLED).map((row) => textWidth(textOf(row)));
  return within(least, Math.max(textWidth(heading) + SORT_MARK, ...widths) + PADDING, WIDEST);
}

interface Figure<Row> {
  readonly key: string;
  readonly heading: string;
  /** The row's number, or NaN for an empty cell. */
  value(row: Row): number;
  marks?(row: Row): Partial<CellLook>;
}

/** Makes the columns that the plan fills in. `all` are the rows that their widths are fitted to. */
export class PlanColumns<Row> {
  constructor(
    private readonly problem: Problem,
    private readonly all: readonly Row[],
  ) {}

  quantity(figure: Figure<Row>): ListColumn<Row> {
    return { ...this.column(figure, showNumber, formatNumber), sums: 'quantity' };
  }

  count(figure: Figure<Row>): ListColumn<Row> {
    return this.column(figure, showNumber, formatNumber);
  }

  km(figure: Figure<Row>): ListColumn<Row> {
    return { ...this.column(figure, showKm, formatNumber), sums: 'distance' };
  }

  time(figure: Figure<Row>): ListColumn<Row> {
    const { problem } = this;
    const plain = (time: number): string => formatTime(time, problem.settings.timeFormat);
    return { ...this.column(figure, (time) => shownTime(problem, time), plain), sums: 'time' };
  }

  /**
   * A column of the trucks that a plan needs, or the trips that a schedule makes. There is no such column
   * without a fleet or a truck size.
   */
  trucks(answer: ShownAnswer | null, countOf: (counts: TruckCounts, row: Row) => number): ListColumn<Row>[] {
    const { problem } = this;
    if (!hasFleet(problem) && !hasTruckSize(problem)) return [];
    const counts = answer && truckCounts(problem, answer.result);
    const heading = say(hasFleet(problem) ? 'fleet.trips' : 'fleet.needed');
    const value = (row: Row): number => (counts ? countOf(counts, row) : NaN);
    return [this.count({ key: 'trips', heading, value })];
  }

  /** A column of times of day. There is no such column unless the plan has a start. */
  clock(
    value: (row: Row) => number,
    { key, heading } = { key: 'clock', heading: say('sheet.heading.clock') },
  ): ListColumn<Row>[] {
    const clock = clockOf(this.problem);
    const dated = datedClockOf(this.problem);
    return clock && dated ? [this.column({ key, heading, value }, clock, dated)] : [];
  }

  private column(
    { key, heading, value, marks }: Figure<Row>,
    shown: (value: number) => string,
    plain: (value: number) => string,
  ): ListColumn<Row> {
    const textOf = (row: Row, write: (value: number) => string): string =>
      Number.isNaN(value(row)) ? '' : write(value(row));
    return {
      key,
      heading,
      isPlanned: true,
      width: () => fittedTo(heading, this.all, (row) => `◆ ${textOf(row, shown)}`),
      value,
      look: (row) => ({ kind: 'result', text: textOf(row, shown), ...marks?.(row) }),
      copied: (row) => textOf(row, plain),
    };
  }
}
