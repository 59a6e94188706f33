/** Gathers evidence of how times are written, such as "1:30" or "90 min", from the cells of all the time fields. */
import type { Remark } from '@shared/import/overrides';
import { currenciesNamed } from '@shared/values/currencies';
import { splitAmount } from '@shared/values/numbers';
import { parseDuration, SECONDS_IN, timeUnitAfterNumber, type Duration } from '@shared/values/times';
import { quoted, say } from '@shared/messages/say';
import { headingOf } from '../layout/headings';
import { cellAt, textOf, type Cell } from '../sheets/sheet';
import { firstCell, type Patch } from './patches';

/** Enough to settle any vote. */
const ENOUGH_VOTES = 10_000;
const MAY_HAVE_UNIT = /[^\d.,]/;
/** Nobody writes more than a day as "1500 m". */
const MOST_SECONDS_IN_M = SECONDS_IN.days;

function unitOf(cell: Cell): string {
  if (typeof cell === 'string') return splitAmount(cell)?.unit ?? '';
  return (typeof cell === 'object' && cell.kind === 'formatted' && cell.unit) || '';
}

/** Whether a cell is a number followed by "m", which may mean minutes or metres. */
export const isInM = (cell: Cell): boolean => /^[mм]\.?$/i.test(unitOf(cell));

function durationOf(cell: Exclude<Cell, number>): Duration | null {
  if (typeof cell === 'string') return parseDuration(cell, '.') ?? parseDuration(cell, ',');
  if (cell.kind === 'duration') return { seconds: cell.seconds, style: 'clock' };
  const unit = cell.kind === 'formatted' && timeUnitAfterNumber(cell.unit ?? '');
  return unit ? { seconds: cell.value * SECONDS_IN[unit], style: 'clock' } : null;
}

function speaksOfTime({ heading, table }: Patch): boolean {
  const namesMore = (text: string): boolean => {
    const { mentions, timeUnit } = headingOf(text.replace(/(?<!\p{L})[mм](?!\p{L})/giu, ''));
    return mentions.includes('time') || timeUnit !== undefined;
  };
  return [heading.text ?? '', ...table.captions, table.sheet.name ?? ''].some(namesMore);
}

export class TimeEvidence {
  readonly styles = { clock: 0, words: 0 };
  private votes = 0;
  /** `hasHours`, `hasCurrency` and `mostSecondsInM` describe only the routes' cells. */
  private hasHours = false;
  private hasCurrency = false;
  private mostSecondsInM = 0;
  private readonly routes: readonly Patch[];

  constructor(private readonly patches: readonly Patch[]) {
    this.routes = patches.filter(({ field }) => field === 'time');
    for (const { table, field, rows, columns: all } of patches) {
      const columns = all.filter((column) => table.sheet.rows.mayHoldText(column, rows[0]));
      for (let r = 0; columns.length > 0 && r < rows.length && this.votes < ENOUGH_VOTES; r++) {
        for (let k = 0; k < columns.length; k++) {
          const cell = cellAt(table.sheet, rows[r], columns[k]);
          if (typeof cell === 'object' || (typeof cell === 'string' && MAY_HAVE_UNIT.test(cell)))
            this.count(cell, field === 'time');
        }
      }
    }
  }

  private count(cell: Exclude<Cell, number>, isRoute: boolean): void {
    const duration = durationOf(cell);
    const unit = isRoute ? unitOf(cell) : '';
    if (duration) {
      this.votes++;
      this.styles[duration.style]++;
      if (!isRoute) return;
      if (isInM(cell)) this.mostSecondsInM = Math.max(this.mostSecondsInM, duration.seconds);
      else this.hasHours ||= timeUnitAfterNumber(unit) !== 'minutes';
    } else if (unit && currenciesNamed(unit)) {
      this.votes++;
      this.hasCurrency = true;
    }
  }

  /** Whether the routes' cells are sums of money, and nothing says that they should be times. */
  get showsCosts(): boolean {
    return this.hasCurrency && this.styles.clock + this.styles.words === 0 && !this.routes.some(speaksOfTime);
  }

  /** What "m" means in a cell such as "1200 m", going by the other cells and the headings. */
  get meaningOfM(): 'minutes' | 'either' | 'metres' {
    if (this.mostSecondsInM === 0 || this.hasHours || this.routes.some(speaksOfTime)) return 'minutes';
    return this.mostSecondsInM > MOST_SECONDS_IN_M ? 'metres' : 'either';
  }

  costsNotice(): Remark[] {
    return noticeAt(this.routes, (cell) => Boolean(currenciesNamed(unitOf(cell))), 'costs');
  }

  metresNotice(): Remark[] {
    return noticeAt(this.routes, isInM, 'minutes');
  }
}

function noticeAt(
  patches: readonly Patch[],
  matches: (cell: Cell) => boolean,
  guess: 'costs' | 'minutes',
): Remark[] {
  const first = firstCell(patches, matches);
  if (!first) return [];
  const unit = typeof first.cell === 'object' ? unitOf(first.cell) : '';
  const text = quoted(`${textOf(first.cell)} ${unit}`.trim());
  return [{ message: say(`import.guess.${guess}`, { cell: first.where, text }) }];
}
