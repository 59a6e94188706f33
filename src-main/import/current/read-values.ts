/** Reads the loads, the stop's number and the times in a row of a current schedule. */
import { quoted, say } from '@shared/messages/say';
import { quantityAt } from '@shared/problem/cells';
import { placeName, writtenKey } from '@shared/problem/names';
import { valueOrReason } from '@shared/values/cell-values';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { isSameUnit } from '@shared/values/words';
import type { Findings } from '../reading/findings';
import { plainWriting, readCell } from '../reading/read-cell';
import { cellAt, type Sheet } from '../sheets/sheet';
import type { QuantityColumn, StopColumns } from './columns';
import { textIn } from './find-list';
import type { Known } from './known';
import { converterByClock } from './other-times';

/** With no quantity, the stop takes its part of the consumer's order. */
export interface WrittenLoad {
  readonly product: number;
  readonly quantity?: number;
}

/** A dash is nothing to unload. "n/a" is refused, as it may as well be a quantity that is not known. */
const DASH = /^[-–—]$/;

export class StopValues {
  /** The name that the file gives an only product that has none in the problem. */
  private onlyProduct?: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly columns: StopColumns,
    private readonly known: Known,
    private readonly findings: Findings,
    private readonly mark: DecimalMark,
  ) {}

  private refuse(row: number, column: number, sentence: string): [] {
    this.findings.fault({ sheet: this.sheet, row, column }, sentence, sentence, { mendable: false });
    return [];
  }

  loads(row: number, to: number): WrittenLoad[] {
    const { sheet, columns, known } = this;
    const { problem } = known;
    const filled = columns.quantities.filter(({ position }) => textIn(sheet, row, position) !== '');
    const name = textIn(sheet, row, columns.product);
    const named = name === '' ? undefined : this.productNamed(name);
    if (name !== '' && named === undefined)
      return this.refuse(row, columns.product ?? 0, known.sayUnknown('products', name));
    const all = [...problem.products.keys()];
    const ordered =
      all.length === 1 ? all : all.filter((each) => quantityAt(problem, 'consumers', to, each) > 0);
    const products = named === undefined ? ordered : [named];
    if (filled.length === 0) return products.map((product) => ({ product }));
    return filled.flatMap((column) => {
      if (column.product !== undefined || products.length === 1)
        return this.load(row, column, column.product ?? products[0]);
      const consumer = quoted(placeName(problem, 'consumers', to));
      return this.refuse(row, column.position, say('current.whichProduct', { name: consumer }));
    });
  }

  private productNamed(name: string): number | undefined {
    if (!this.known.takesAnyProduct) return this.known.find('products', name);
    this.onlyProduct ??= writtenKey(name);
    return this.onlyProduct === writtenKey(name) ? 0 : undefined;
  }

  private load(
    row: number,
    { position: column, unit: headed }: QuantityColumn,
    product: number,
  ): WrittenLoad[] {
    const { sheet } = this;
    if (DASH.test(textIn(sheet, row, column))) return [];
    const parsed = readCell(cellAt(sheet, row, column), plainWriting('demand', this.mark));
    if (parsed.kind === 'bad') this.findings.badCell({ sheet, row, column }, parsed.why, { mendable: false });
    if (parsed.kind !== 'number') return [];
    const written = parsed.unit ?? headed;
    const { unit } = this.known.problem.products[product];
    if (written && unit && !isSameUnit(written, unit))
      return this.refuse(
        row,
        column,
        say('current.otherUnit', { written: quoted(written), unit: quoted(unit) }),
      );
    return parsed.value > 0 ? [{ product, quantity: parsed.value }] : [];
  }

  order(row: number): number {
    return parseFloat(textIn(this.sheet, row, this.columns.order).replace(',', '.'));
  }

  times(row: number): number[] | undefined {
    const { sheet, columns, known } = this;
    const times = columns.exported?.times.map((column) => {
      const parsed = readCell(cellAt(sheet, row, column), plainWriting('time', this.mark));
      const time = valueOrReason(known.problem.settings.timeFormat, parsed, 'time');
      if (typeof time !== 'number') this.findings.badCell({ sheet, row, column }, time, { mendable: false });
      return typeof time === 'number' ? time : NaN;
    });
    const clock = readClock(textIn(sheet, row, columns.exported?.startClock), true);
    if (!times || typeof clock !== 'string') return times;
    return times.map(converterByClock(known.problem.settings, times[0], clock));
  }
}
