/** Chooses among the columns of a dispatcher's own list. A name beats a word, and a column that is not used is named. */
import { Refusal } from '@shared/errors';
import { listed, say } from '@shared/messages/say';
import { nameKey } from '@shared/problem/names';
import { DATE, DAY_HEADING } from '@shared/values/status-words';
import { isSameUnit, quantityUnitNamed } from '@shared/values/words';
import { headingOf, isHarmless } from '../layout/headings';
import type { Findings } from '../reading/findings';
import { columnLocation, saidAt, sheetLocation } from '../sheets/sheet';
import type { HeadedRole } from './column-words';
import type { Column, QuantityColumn, StopColumns } from './columns';
import { textIn, type StopList } from './find-list';
import type { Known } from './known';

const describe = (columns: readonly Column[]): string =>
  listed(columns.map(({ position, title }) => columnLocation(position, title)));

const shareOf = ({ texts }: Column, test: (text: string) => unknown): number =>
  texts.filter(test).length / Math.max(1, texts.length);

export class ColumnChoice {
  private readonly free: Set<Column>;
  private readonly guessed: string[] = [];

  constructor(
    private readonly list: StopList,
    private readonly known: Known,
    private readonly findings: Findings,
    all: readonly Column[],
  ) {
    this.free = new Set(all.filter(({ role, texts }) => role !== 'skip' && texts.length > 0));
  }

  choose(): StopColumns {
    const { known, list } = this;
    const names = (kind: 'suppliers' | 'consumers' | 'products') => (text: string) =>
      known.find(kind, text) !== undefined;
    const vehicle = this.ofNames('vehicle', ['vehicle', 'driver'], (text) => known.vehicle(text, 0));
    const to = this.ofNames('to', ['to', 'name', 'stop'], names('consumers'));
    if (!vehicle || !to) return this.refuse(say('current.noStops'));
    const product = this.ofNames('product', ['product'], names('products'));
    const isPlace = (text: string): boolean => names('suppliers')(text) || names('consumers')(text);
    const from = this.take((column) => column.role === 'from' && shareOf(column, isPlace) > 0);
    this.refuseOtherStops(to, names('consumers'));
    this.refuseSeveralDays();
    const isBare = list.header === undefined;
    // Where consumers go by numbers, a trip's number or a quantity may pass for one.
    const rival =
      isBare && to.holdsNumbers && this.take((column) => shareOf(column, names('consumers')) > 0.5);
    if (rival) this.refuse(say('current.needsHeadings', { columns: describe([to, rival]) }));
    const trip = this.take(({ role, position }) =>
      isBare ? position > vehicle.position && position < to.position : role === 'trip',
    );
    if (trip && isBare) this.guess('trip', trip);
    const order = this.take(({ role, holdsNumbers }) => role === 'stop' && holdsNumbers);
    const cancelled = this.take(({ role }) => role === 'cancelled');
    const quantities = this.quantities(to);
    this.tellOfChoice();
    return {
      vehicle: vehicle.position,
      to: to.position,
      from: from?.position,
      trip: trip?.position,
      order: order?.position,
      product: product?.position,
      cancelled: cancelled?.position,
      quantities,
    };
  }

  private take(test: (column: Column) => unknown): Column | undefined {
    const column = [...this.free].find(test);
    if (column) this.free.delete(column);
    return column;
  }

  private guess(role: 'vehicle' | 'to' | 'product' | 'trip' | 'quantity', column: Column): void {
    this.guessed.push(say(`current.takenFor.${role}`, { column: describe([column]) }));
  }

  /** The user's choice, or else the column with most known names among those so headed, or else among all. */
  private ofNames(
    role: 'vehicle' | 'to' | 'product',
    headings: readonly HeadedRole[],
    isKnown: (text: string) => unknown,
  ): Column | undefined {
    const columns = [...this.free];
    const best = (some: readonly Column[], least: number): Column | undefined =>
      some
        .map((column) => ({ column, share: shareOf(column, isKnown) }))
        .filter(({ share }) => share >= least)
        .sort((a, b) => b.share - a.share)
        .at(0)?.column;
    // Stops that are numbered 1, 2, 3 would pass for consumers with such ids.
    const headed = headings.flatMap((heading) =>
      columns.filter((column) => column.role === heading && !(heading === 'stop' && column.holdsNumbers)),
    );
    const isBare = this.list.header === undefined;
    const others = columns.filter(({ isChosen, holdsNumbers }) => !isChosen && (isBare || !holdsNumbers));
    const chosen =
      headed.find(({ isChosen }) => isChosen) ??
      best(headed, Number.MIN_VALUE) ??
      (isBare && role === 'vehicle'
        ? others.find((each) => shareOf(each, isKnown) >= 0.5)
        : best(others, 0.5)) ??
      headed.at(0) ??
      (role === 'product' ? undefined : best(columns, Number.MIN_VALUE));
    if (chosen && !headed.includes(chosen)) this.guess(role, chosen);
    return this.take((column) => column === chosen);
  }

  private quantities(to: Column): QuantityColumn[] {
    const { known, list } = this;
    const columns = [...this.free];
    const unitOf = ({ title }: Column): string | undefined =>
      headingOf(title).quantityUnit ?? (quantityUnitNamed(title) ? title : undefined);
    const productOf = ({ title }: Column): number | undefined =>
      known.find('products', title) ?? known.find('products', title.replace(/\s*(?:[([]|,).*/s, ''));
    const ofProducts = columns.filter((column) => !column.isChosen && productOf(column) !== undefined);
    const headed = columns.filter(({ role, position, holdsNumbers }) =>
      list.header === undefined ? holdsNumbers && position > to.position : role === 'quantity',
    );
    const isInOwnUnit = (column: Column): boolean =>
      known.problem.products.some(({ unit }) => unit && isSameUnit(unit, unitOf(column) ?? ''));
    const [some = []] = [
      headed.filter(({ isChosen }) => isChosen),
      ofProducts,
      headed.filter(isInOwnUnit),
      headed,
    ].filter(({ length }) => length > 0);
    if (some.length > 1 && some !== ofProducts)
      this.refuse(say('current.severalQuantities', { columns: describe(some) }));
    for (const column of some) this.free.delete(column);
    if (list.header === undefined && some.length > 0) this.guess('quantity', some[0]);
    return some.map((column) => ({
      position: column.position,
      product: some === ofProducts ? productOf(column) : undefined,
      unit: some === ofProducts && !/[([,]/.test(column.title) ? undefined : unitOf(column),
    }));
  }

  /** A tour that is written across a row would lose all its stops but one. */
  private refuseOtherStops(to: Column, isConsumer: (text: string) => boolean): void {
    const { sheet, body } = this.list;
    const consumerAt = (row: number, { position }: Column): number | undefined =>
      this.known.find('consumers', textIn(sheet, row, position));
    const others = [...this.free].filter(
      (column) =>
        !column.holdsNumbers &&
        shareOf(column, isConsumer) > 0.5 &&
        body.some((row) => ![undefined, consumerAt(row, to)].includes(consumerAt(row, column))),
    );
    if (others.length > 0) this.refuse(say('current.stopsAcross', { columns: describe([to, ...others]) }));
  }

  /** A week's tours would be read as one very long day. */
  private refuseSeveralDays(): void {
    const days = [...this.free].find(({ role, title, texts }) => {
      const { mentions } = headingOf(title);
      const isOfDays =
        (role === 'day' && DATE.test(texts[0])) || (mentions.length <= 1 && DAY_HEADING.test(title));
      return isOfDays && new Set(texts.map((text) => DATE.exec(text)?.[0] ?? nameKey(text))).size > 1;
    });
    if (days) this.refuse(say('current.severalDays', { column: describe([days]) }));
  }

  private tellOfChoice(): void {
    const where = sheetLocation(this.list.sheet);
    const unused = [...this.free].filter(
      ({ title, role }) => role !== 'driver' && !isHarmless(headingOf(title).label),
    );
    const messages = [
      ...this.guessed.map((sentence) => saidAt(where, sentence)),
      ...(unused.length > 0 ? [say('import.passedOver', { where, parts: describe(unused) })] : []),
    ];
    this.findings.notices.push(...messages.map((message) => ({ message })));
  }

  private refuse(sentence: string): never {
    throw new Refusal(saidAt(sheetLocation(this.list.sheet), sentence));
  }
}
