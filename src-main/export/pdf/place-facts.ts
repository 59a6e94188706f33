/** The sentences under the name on a loading or a receiving sheet. */
import { isOfTours } from '@shared/fleet/trip-figures';
import { say } from '@shared/messages/say';
import { quantityOfProduct, sayTotals } from '@shared/plan/product-wording';
import { sayTimeAndClock, sentences } from '@shared/plan/wording';
import { clockIn } from '@shared/problem/by-clock';
import { TIME_FIELD, type Side } from '@shared/problem/fields';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Content } from 'pdfmake/interfaces';
import type { Account } from '../accounts';
import type { Report } from '../report';
import { printable } from './page';
import type { ScheduledPart } from './scheduled-parts';

export function placeFacts(
  { problem, answer, clockAt, measure, trucks }: Report,
  side: Side,
  { index, time, balances }: Account,
  part: ScheduledPart | undefined,
): Content[] {
  const timed = (): string => {
    const clock = clockIn(problem, { field: TIME_FIELD[side], index });
    if (clock && clockAt) return say(`clock.sheet.${TIME_FIELD[side]}`, { clock: clockAt(time) });
    const key = side === 'suppliers' ? 'report.sheet.readyAfter' : 'report.sheet.due';
    return say(key, { time: sayTimeAndClock(problem, time) });
  };

  const atStart = clockAt
    ? say('report.sheet.readyAtClock', { clock: clockAt(0) })
    : say('report.sheet.readyAtStart');
  const ready = (): string => (time > 0 ? timed() : atStart);
  if (side === 'suppliers' && part) {
    const departures = new Set(part.stops.map(({ trip }) => trip)).size;
    const limited = part.isLimited && say('own.sheet.onlyRevised');
    if (departures === 0) return [sentences(limited, say('own.sheet.nothingToLoad'))];
    return [
      sentences(
        limited,
        ready(),
        say('fleet.sheet.departures', { count: departures }),
        isOfTours(answer) && say('fleet.sheet.lastStopFirst'),
      ),
    ];
  }
  const count = trucks?.bySupplier.get(index);
  const needs = count !== undefined && say('fleet.sheet.needs', { count });
  if (hasSeveralProducts(problem)) {
    if (side === 'suppliers')
      return [sentences(ready(), needs, say('report.sheet.loadInOrder', { measure }))];
    const unmet = balances.flatMap(({ product, remainder }) =>
      remainder > 0 ? [{ product, quantity: remainder }] : [],
    );
    const missing = printable(sayTotals(problem, unmet));
    return [
      time >= 0 ? `${timed()} ` : '',
      { text: missing && say('report.sheet.shortOfProducts', { missing }), bold: true },
    ];
  }
  const [{ product, total, quantity, remainder, reason }] = balances;
  const amount = (value: number): string => quantityOfProduct(problem, value, product);
  if (side === 'suppliers') {
    return [
      sentences(
        ready(),
        say('report.sheet.load', { measure, quantity: amount(total) }),
        needs,
        remainder > 0 && say('report.sheet.stays', { quantity: amount(remainder) }),
      ),
    ];
  }
  return [
    sentences(
      say('report.sheet.expect', { ordered: amount(quantity), expected: amount(total) }),
      time >= 0 && timed(),
    ),
    ...(reason
      ? [{ text: ` ${say('report.sheet.short', { quantity: amount(remainder), reason })}`, bold: true }]
      : []),
  ];
}
