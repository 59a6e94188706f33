import { holdsTimes } from '@shared/plan/measure-words';
import { sayQuantity, sayTime } from '@shared/plan/wording';
import { formatNumber } from '@shared/values/numbers';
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
  const { title, date, headline, note, words, proof, figures, plan, clockAt } = report;
  const clock =
    clockAt && plan.completionTime !== null
      ? [
          ['Starts', clockAt(0)],
          ['Finishes', clockAt(plan.completionTime)],
        ]
      : [];
  return [
    masthead(title, date, width),
    { text: headline, bold: true, fontSize: 24 },
    ...noteLine(note),
    {
      columns: [{ width, text: [{ text: plan.proof ? `${words.claim}. ` : '', bold: true }, proof] }],
      lineHeight: 1.2,
      margin: [0, 4, 0, 10],
    },
    {
      columnGap: 22,
      columns: [...figures, ['Shipments', String(plan.shipments.length)], ...clock].map(([label, value]) => ({
        width: 'auto',
        stack: [
          { text: label, color: GREY, fontSize: 8 },
          { text: value, bold: true },
        ],
      })),
    },
  ];
}

function remainders({ problem, suppliers, consumers }: Report, width: number): Content[] {
  const figures = ({ name, quantity, total, remainder }: Account): string[] => [
    printable(name),
    formatNumber(quantity),
    formatNumber(total),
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
          [{ title: 'Consumer' }, ...numbers('Demand', 'Receives', 'Short by'), { title: 'Why' }],
          short.map((account) => [...figures(account), account.reason ?? '']),
          { caption: sectionTitle('Who goes short') },
        ),
    left.length === 0
      ? []
      : table(width, [{ title: 'Supplier' }, ...numbers('Supply', 'Ships', 'Left over')], left.map(figures), {
          caption: sectionTitle('Left over'),
        }),
  ].flat();
}

function shipments(report: Report, width: number): Content[] {
  const { columns, cells, totalCells } = shipmentColumns(report);
  const shipping = report.suppliers.filter(({ lines }) => lines.length > 0);
  return shipping.map(({ name, time, lines, total }, k) => {
    const from: Content = {
      text: [
        { text: `From ${printable(name)}`, bold: true, fontSize: 10.5 },
        { text: time > 0 ? `   ready after ${sayTime(report.problem, time)}` : '', color: GREY },
      ],
      margin: [-CELL_PADDING, 8, 0, 0],
    };
    const note: Content = {
      text: `Shipments by supplier, the ${report.words.worstTrip} first. ${SLOWEST_MARK} marks ${report.words.lastInReport}.`,
      color: GREY,
      fontSize: 8,
      margin: [0, 16, 0, 0],
    };
    const rows = [
      ...lines.map((line) => [printable(line.consumer), ...cells(line)]),
      ['Subtotal', ...totalCells(total)],
    ];
    const grid = table(width, [{ title: 'To' }, ...columns], rows, { caption: from, boldLastRow: true });
    return k === 0 ? [note, grid] : grid;
  });
}

const NAME_WIDTH = 90;
const NARROWEST_CELL = 36;
const TALLEST_TABLE = 60;

/** Either way round, if it fits across the page. */
function planTable({ suppliers, consumers, lines }: Report, width: number): Content[] {
  const fits = (across: readonly Account[], down: readonly Account[]): boolean =>
    NAME_WIDTH + (across.length + 1) * (NARROWEST_CELL + 2 * CELL_PADDING) <= width &&
    down.length <= TALLEST_TABLE;
  const upright = fits(consumers, suppliers);
  if (lines.length === 0 || !(upright || fits(suppliers, consumers))) return [];
  const [down, across] = upright ? [suppliers, consumers] : [consumers, suppliers];
  const load = (account: Account, other: number): string => {
    const line = account.lines.find(({ from, to }) => (upright ? to : from) === other);
    return line ? `${line.isSlowest ? `${SLOWEST_MARK}\u00a0` : ''}${formatNumber(line.quantity)}` : '·';
  };
  const columns = [
    { title: upright ? 'From \\ to' : 'To \\ from', width: NAME_WIDTH },
    ...[...across.map(({ name }) => printable(name)), 'Total'].map((title) => ({ title, right: true })),
  ];
  const rows = [
    ...down.map((account) => [
      printable(account.name),
      ...across.map(({ index }) => load(account, index)),
      formatNumber(account.total),
    ]),
    ['Total', ...across.map(({ total }) => formatNumber(total)), ''],
  ];
  const grid = table(width, columns, rows, {
    caption: sectionTitle('The plan as a table'),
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
