/** Loads by the leg that they travel on: from a supplier's door, and in and out of a hub. */
import { groupedBy } from '@shared/arrays';
import { say } from '@shared/messages/say';
import { sayAmount, totalsByProduct } from '@shared/plan/product-wording';
import { placeByMode, sayItinerary } from '@shared/plan/itinerary-wording';
import { sayTimeAndClock } from '@shared/plan/wording';
import { valueAt } from '@shared/problem/problem';
import { writtenKey } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { addTimes } from '@shared/values/exact';
import type { Content } from 'pdfmake/interfaces';
import type { Account, ReportLine } from '../accounts';
import type { Report } from '../report';
import { aside, printable, SLOWEST_MARK, table, tickBox, type Row } from './page';
import { detailLines } from './place-details';

/** A load on one leg. Loads with the same `end` and `time` travel together. */
export interface LegLoad {
  readonly line: ReportLine;
  /** The leg's other end, with its mode. */
  readonly end: string;
  /** When the load arrives or leaves, counted from the start of the plan. */
  readonly time: number;
  readonly remarks: readonly Content[];
}

export interface HubAccount {
  readonly name: string;
  readonly arriving: LegLoad[];
  readonly leaving: LegLoad[];
}

const afterReady = ({ problem }: Report, { from }: ReportLine, time: number): number =>
  addTimes(valueAt(problem, 'ready', from) || 0, time);

export function firstLegs(report: Report, { deliveries }: Account): LegLoad[] {
  return deliveries.flatMap((delivery) =>
    delivery.map((line, k) => {
      const first = line.itinerary.legs.at(0);
      const details = [
        ...aside(sayItinerary(line.itinerary)),
        ...detailLines(report.problem.consumers[line.to], 8.5),
      ];
      return {
        line,
        end: placeByMode(line.itinerary.via[0] ?? line.consumer, first?.mode),
        time: first ? afterReady(report, line, first.end) : line.arrival,
        remarks: k === 0 ? details : [],
      };
    }),
  );
}

/** The hubs that loads pass through, legendEntry by the `writtenKey` of their names. */
export function hubAccounts(report: Report): Map<string, HubAccount> {
  const hubs = new Map<string, HubAccount>();
  const byTime = (a: LegLoad, b: LegLoad): number => a.time - b.time || a.line.to - b.line.to;
  for (const line of report.lines)
    line.itinerary.via.forEach((name, k) => {
      const [before, after] = line.itinerary.legs.slice(k);
      const hub = hubs.get(writtenKey(name)) ?? { name, arriving: [], leaving: [] };
      hubs.set(writtenKey(name), hub);
      const remarks = (): Content[] => aside(say('report.legs.origin', { name: line.supplier }));
      hub.arriving.push({
        line,
        end: placeByMode(before.from, before.mode),
        time: afterReady(report, line, before.end),
        remarks: k > 0 ? remarks() : [],
      });
      hub.leaving.push({
        line,
        end: placeByMode(after.to, after.mode),
        time: afterReady(report, line, after.start),
        remarks: remarks(),
      });
    });
  for (const { arriving, leaving } of hubs.values()) {
    arriving.sort(byTime);
    leaving.sort(byTime);
  }
  return hubs;
}

/**
 * A table of loads by leg. Every row repeats its leg, so that the rows at the top of a new page still say
 * where they go.
 */
export function legTable(
  { problem }: Report,
  legLoads: readonly LegLoad[],
  titles: { end: string; time: string; tick: string },
  { width, caption }: { width: number; caption?: Content },
): Content {
  const groups = groupedBy(legLoads, ({ time, end }) => `${time} ${end}`);
  const bold = (text: string, alignment: 'left' | 'right' = 'left'): Content => ({
    text: printable(text),
    bold: true,
    alignment,
  });
  const rows = [...groups.values()].flatMap((group): Row[] => {
    const totals = totalsByProduct(group.map(({ line }) => line));
    return [
      ...group.map(({ line, end, time, remarks }, k) => [
        k === 0 ? bold(end) : printable(end),
        sayTimeAndClock(problem, time),
        { stack: [`${line.isSlowest ? `${SLOWEST_MARK} ` : ''}${printable(line.consumer)}`, ...remarks] },
        printable(sayAmount(problem, line)),
        tickBox(),
      ]),
      ...(totals.length < group.length ? totals : []).map((total) => [
        '',
        '',
        bold(say('report.subtotal')),
        bold(sayAmount(problem, total), 'right'),
        '',
      ]),
    ];
  });
  const columns = [
    { title: titles.end },
    { title: titles.time, width: 78 },
    { title: say('report.legs.for') },
    { title: say('plan.load'), width: hasSeveralProducts(problem) ? 100 : 60, right: true },
    { title: titles.tick, width: 40 },
  ];
  return table(width, columns, rows, { caption, padding: 5.5 });
}
