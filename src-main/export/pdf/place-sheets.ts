/** The sheets that are handed out: one for each supplier to load by, one for each consumer to receive by. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import { sayTotals } from '@shared/plan/goods-wording';
import { sayQuantity, sayTimeAndClock, sentences } from '@shared/plan/wording';
import { TIME_FIELD, type Place, type Side } from '@shared/problem/problem';
import type { Content } from 'pdfmake/interfaces';
import type { Account, ReportLine } from '../accounts';
import type { Report } from '../report';
import { balanceTable } from './balances';
import { goodsBeneath, groupedTable, groupTitle } from './goods-tables';
import { CELL_PADDING, GREY, noteLine, printable, SLOWEST_MARK, table, type Row } from './page';
import { detailLines, detailTexts } from './place-details';
import { shipmentColumns } from './shipment-columns';

const accountsWithSheets = (report: Report, side: Side, only?: number): Account[] =>
  report[side].filter(
    ({ index, deliveries, balances }) =>
      (only ?? index) === index &&
      (deliveries.length > 0 || (side === 'consumers' && balances.some(({ remainder }) => remainder > 0))),
  );

/** The addresses and notes that these sheets print. */
export function detailsOnSheets(report: Report, side: Side, only?: number): string[] {
  const { problem } = report;
  const places = accountsWithSheets(report, side, only).flatMap(({ index, deliveries }) => [
    problem[side][index],
    ...(side === 'suppliers' ? deliveries.map(([{ to }]) => problem.consumers[to]) : []),
  ]);
  return [...new Set(places.flatMap(detailTexts))].filter(Boolean);
}

export function placeSheets(report: Report, side: Side, width: number, only?: number): Content[] {
  const accounts = accountsWithSheets(report, side, only);
  if (accounts.length === 0) throw new Refusal(say('export.noSheets', { side }));
  return accounts.map((account, k) => ({
    stack: sheet(report, side, account, width),
    pageBreak: k > 0 ? 'before' : undefined,
  }));
}

function sheet(report: Report, side: Side, account: Account, width: number): Content[] {
  const when = report.datedClockAt
    ? say('report.sheet.starts', { clock: report.datedClockAt(0) })
    : report.date;
  const details = detailLines(report.problem[side][account.index], 10.5);
  const caption: Content = {
    margin: [-CELL_PADDING, -6, 0, 0],
    stack: [
      {
        text: [
          say('report.sheet.name', { side }),
          printable(report.title),
          printable(report.problem.settings.goodsName ?? ''),
          when,
        ]
          .filter(Boolean)
          .join(' · '),
        color: GREY,
        fontSize: 9.5,
      },
      {
        text: printable(account.name),
        bold: true,
        fontSize: account.name.length > 60 ? 12 : 22,
        margin: [0, 3, 0, 5],
      },
      ...(details.length > 0 ? [{ stack: details, margin: [0, -3, 0, 8] } satisfies Content] : []),
      { text: facts(report, side, account), lineHeight: 1.2 },
      ...noteLine(report.note),
    ],
  };
  const { problem } = report;
  const note = account.deliveries.some(([{ isSlowest }]) => isSlowest)
    ? `${SLOWEST_MARK} ${say('report.sheet.last', { measure: report.measure })}`
    : '';
  return [
    { stack: [deliveryTable(report, side, account, width, caption)], fontSize: 10.5 },
    { text: note, color: GREY, fontSize: 8, margin: [0, 6, 0, 0] },
    ...(problem.goods
      ? balanceTable(problem, side, account.balances, {
          width,
          title: say('report.byGoods'),
          namesPlaces: false,
        })
      : []),
    signatures(
      [say('report.sheet.signer', { side }), say('report.sheet.signature'), say('report.sheet.signedAt')],
      width,
    ),
  ];
}

const tickBox = (): Content => ({
  canvas: [{ type: 'rect', x: 14, y: 0, w: 12, h: 12, lineWidth: 0.8, lineColor: 'black' }],
});

function deliveryTable(
  report: Report,
  side: Side,
  { deliveries, balances }: Account,
  width: number,
  caption: Content,
): Content {
  const { problem } = report;
  const { columns: figures, cells, totalCells } = shipmentColumns(report, 1.08);
  const figuresWidth = figures.reduce((sum, column) => sum + (column.width ?? 0) + 2 * CELL_PADDING, 0);
  const columns = [
    { title: say(side === 'suppliers' ? 'plan.to' : 'plan.from') },
    ...figures,
    { title: say('report.sheet.tick', { side }), width: 40 },
  ];
  const otherEnd = (line: ReportLine, show: (name: string) => Content): Content =>
    side === 'suppliers'
      ? withDetails(show(line.consumer), problem.consumers[line.to], figuresWidth)
      : show(line.supplier);
  if (!problem.goods) {
    const rows = [
      ...deliveries.map(([line]) => [otherEnd(line, printable), ...cells(line), tickBox()]),
      [say('report.total'), ...totalCells(balances[0].total), ''],
    ];
    return table(width, columns, rows, { caption, padding: 5.5, boldLastRow: true });
  }
  const groups = deliveries.flatMap((delivery) => {
    const heading = (isContinued: boolean): Row => [
      otherEnd(delivery[0], (name) => groupTitle(name, isContinued)),
      '',
      ...cells(delivery[0]).slice(1),
      '',
    ];
    return goodsBeneath(problem, heading, delivery, () => [...figures.slice(1).map(() => ''), tickBox()]);
  });
  return groupedTable(width, columns, groups, { caption, padding: 3, isTicked: true });
}

/** The address runs on under the figures, as the column of names alone is too narrow for it. */
function withDetails(name: Content, place: Place, figuresWidth: number): Content {
  const details = detailLines(place, 8.5);
  return details.length > 0 ? { stack: [name, { stack: details, margin: [0, 0, -figuresWidth, 0] }] } : name;
}

function facts(
  { problem, clockAt, measure }: Report,
  side: Side,
  { index, time, balances }: Account,
): Content[] {
  const timed = (): string => {
    const { clock } = problem[side][index];
    if (clock && clockAt) return say(`clock.sheet.${TIME_FIELD[side]}`, { clock: clockAt(time) });
    const key = side === 'suppliers' ? 'report.sheet.readyAfter' : 'report.sheet.due';
    return say(key, { time: sayTimeAndClock(problem, time) });
  };
  const amount = (value: number): string => sayQuantity(problem, value);
  const atStart = clockAt
    ? say('report.sheet.readyAtClock', { clock: clockAt(0) })
    : say('report.sheet.readyAtStart');
  const ready = (): string => (time > 0 ? timed() : atStart);
  if (problem.goods) {
    if (side === 'suppliers') return [sentences(ready(), say('report.sheet.loadInOrder', { measure }))];
    const unmet = balances.flatMap(({ goods, remainder }) =>
      remainder > 0 ? [{ goods, quantity: remainder }] : [],
    );
    const missing = printable(sayTotals(problem, unmet));
    return [
      time >= 0 ? `${timed()} ` : '',
      { text: missing && say('report.sheet.shortOfGoods', { missing }), bold: true },
    ];
  }
  const [{ total, quantity, remainder, reason }] = balances;
  if (side === 'suppliers') {
    return [
      sentences(
        ready(),
        say('report.sheet.load', { measure, quantity: amount(total) }),
        remainder > 0 && say('report.sheet.stays', { quantity: amount(remainder) }),
      ),
    ];
  }
  return [
    sentences(
      say('report.sheet.expect', { ordered: amount(quantity), expected: amount(total) }),
      time >= 0 && timed(),
    ),
    {
      text: reason ? ` ${say('report.sheet.short', { quantity: amount(remainder), reason })}` : '',
      bold: true,
    },
  ];
}

function signatures(labels: readonly string[], width: number): Content {
  const gap = 20;
  const each = (width - gap * (labels.length - 1)) / labels.length;
  return {
    unbreakable: true,
    margin: [0, 40, 0, 0],
    columnGap: gap,
    columns: labels.map((label) => ({
      width: each,
      stack: [
        { canvas: [{ type: 'line', x1: 0, x2: each, y1: 0, y2: 0, lineWidth: 0.6 }] },
        { text: label, color: GREY, fontSize: 8, margin: [0, 3, 0, 0] },
      ],
    })),
  };
}
