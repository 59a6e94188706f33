import { say, sayStressed } from '@shared/messages/say';
import { holdsTimes } from '@shared/plan/measure-words';
import { sayQuantity, sayTime } from '@shared/plan/wording';
import { showNumber } from '@shared/values/shown-numbers';
import type { Content } from 'pdfmake/interfaces';
import type { Account, Report } from '../report';
import {
  CELL_PADDING,
  GREY,
  masthead,
  noteLine,
  printable,
  sectionTitle,
  SLOWEST_MARK,
  table,
  type Column,
} from './page';
import { shipmentColumns } from './shipment-columns';
import { timeline } from './timeline';

export function planReport(report: Report, width: number): Content[] {
  return [
    ...answer(report, width),
    ...remainders(report, width),
    ...shipments(report, width),
    ...(holdsTimes(report.problem) ? timeline(report, width) : []),
    ...planTable(report, width),
  ];
}

function answer(report: Report, width: number): Content[] {
  const { title, date, headline, note, measure, proof, figures, plan, clockAt, datedClockAt } = report;
  const clock =
    clockAt && datedClockAt && plan.completionTime !== null
      ? [
          [say('report.starts'), datedClockAt(0)],
          [say('report.finishes'), clockAt(plan.completionTime)],
        ]
      : [];
  return [
    masthead(title, date, width),
    { text: headline, bold: true, fontSize: plan.status === 'short' ? 20 : 24 },
    ...noteLine(note),
    {
      columns: [
        {
          width,
          text: plan.proof
            ? sayStressed('proof.claimed', { measure, proof }).map(({ text, strong }) => ({
                text,
                bold: strong,
              }))
            : proof,
        },
      ],
      lineHeight: 1.2,
      margin: [0, 4, 0, 10],
    },
    {
      columnGap: 22,
      columns: [...figures, [say('report.shipments'), showNumber(plan.shipments.length)], ...clock].map(
        ([label, value]) => ({
          width: 'auto',
          stack: [
            { text: label, color: GREY, fontSize: 8 },
            { text: value, bold: true },
          ],
        }),
      ),
    },
  ];
}

function remainders({ problem, suppliers, consumers }: Report, width: number): Content[] {
  const figures = ({ name, quantity, total, remainder }: Account): string[] => [
    printable(name),
    showNumber(quantity),
    showNumber(total),
    sayQuantity(problem, remainder),
  ];
  const numbers = (...titles: string[]): Column[] =>
    titles.map((title) => ({ title, width: 62, right: true }));
  const [short, left] = [consumers, suppliers].map((accounts) =>
    accounts.filter(({ remainder }) => remainder > 0),
  );
  return [
    short.length === 0
      ? []
      : table(
          width,
          [
            { title: say('report.consumer') },
            ...numbers(say('report.demand'), say('report.receives'), say('report.shortBy')),
            { title: say('report.why') },
          ],
          short.map((account) => [...figures(account), account.reason ?? '']),
          { caption: sectionTitle(say('report.whoGoesShort')) },
        ),
    left.length === 0
      ? []
      : table(
          width,
          [
            { title: say('report.supplier') },
            ...numbers(say('report.supply'), say('report.ships'), say('plan.leftOver')),
          ],
          left.map(figures),
          {
            caption: sectionTitle(say('plan.leftOver')),
          },
        ),
  ].flat();
}

function shipments(report: Report, width: number): Content[] {
  const { columns, cells, totalCells } = shipmentColumns(report);
  const shipping = report.suppliers.filter(({ lines }) => lines.length > 0);
  return shipping.map(({ name, time, lines, total }, k) => {
    const from: Content = {
      text: [
        { text: say('report.fromSupplier', { name: printable(name) }), bold: true, fontSize: 10.5 },
        {
          text: time > 0 ? `   ${say('report.readyAfter', { time: sayTime(report.problem, time) })}` : '',
          color: GREY,
        },
      ],
      margin: [-CELL_PADDING, 8, 0, 0],
    };
    const note: Content = {
      text: say('report.aboutShipments', { measure: report.measure, mark: SLOWEST_MARK }),
      color: GREY,
      fontSize: 8,
      margin: [0, 16, 0, 0],
    };
    const rows = [
      ...lines.map((line) => [printable(line.consumer), ...cells(line)]),
      [say('report.subtotal'), ...totalCells(total)],
    ];
    const grid = table(width, [{ title: say('plan.to') }, ...columns], rows, {
      caption: from,
      boldLastRow: true,
    });
    return k === 0 ? [note, grid] : grid;
  });
}

const NAME_WIDTH = 90;
const NARROWEST_CELL = 36;
/** Of a bold digit in the plan table. */
const DIGIT_WIDTH = 5.4;
const TALLEST_TABLE = 60;

/** Either way round, if it fits across the page. */
function planTable({ suppliers, consumers, lines }: Report, width: number): Content[] {
  // A number must not break across lines.
  const cellWidth = [...suppliers, ...consumers].reduce(
    (widest, { total }) => Math.max(widest, showNumber(total).length * DIGIT_WIDTH),
    NARROWEST_CELL,
  );
  const fits = (across: readonly Account[], down: readonly Account[]): boolean =>
    NAME_WIDTH + (across.length + 1) * (cellWidth + 2 * CELL_PADDING) <= width &&
    down.length <= TALLEST_TABLE;
  const upright = fits(consumers, suppliers);
  if (lines.length === 0 || !(upright || fits(suppliers, consumers))) return [];
  const [down, across] = upright ? [suppliers, consumers] : [consumers, suppliers];
  const load = (account: Account, other: number): string => {
    const line = account.lines.find(({ from, to }) => (upright ? to : from) === other);
    return line ? `${line.isSlowest ? `${SLOWEST_MARK}\u00a0` : ''}${showNumber(line.quantity)}` : '·';
  };
  const columns = [
    { title: say(upright ? 'report.fromTo' : 'report.toFrom'), width: NAME_WIDTH },
    ...[...across.map(({ name }) => printable(name)), say('report.total')].map((title) => ({
      title,
      right: true,
    })),
  ];
  const rows = [
    ...down.map((account) => [
      printable(account.name),
      ...across.map(({ index }) => load(account, index)),
      showNumber(account.total),
    ]),
    [say('report.total'), ...across.map(({ total }) => showNumber(total)), ''],
  ];
  const grid = table(width, columns, rows, {
    caption: sectionTitle(say('report.planTable')),
    boldLastRow: true,
  });
  return [
    {
      stack: [grid],
      fontSize: 8.5,
      unbreakable: down.length <= 15 && down.every(({ name }) => name.length < 40),
    },
  ];
}
