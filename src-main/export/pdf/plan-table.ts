/** The whole plan as one table, where that fits the page. */
import { say } from '@shared/messages/say';
import { showNumber } from '@shared/values/shown-numbers';
import type { Content } from 'pdfmake/interfaces';
import type { Account } from '../accounts';
import type { Report } from '../report';
import { CELL_PADDING, printable, sectionTitle, SLOWEST_MARK, table } from './page';

const NAME_WIDTH = 90;
const NARROWEST_CELL = 36;
/** The width of a bold digit in the plan table, in points. */
const DIGIT_WIDTH = 5.4;
const TALLEST_TABLE = 60;

const shownTotal = ({ balances }: Account): string => showNumber(balances[0].total);

/** The plan as a matrix, transposed if only that fits across the page. Empty if it fits neither way. */
export function planTable({ suppliers, consumers, lines }: Report, width: number): Content[] {
  // A number must not break across lines.
  const cellWidth = [...suppliers, ...consumers].reduce(
    (widest, account) => Math.max(widest, shownTotal(account).length * DIGIT_WIDTH),
    NARROWEST_CELL,
  );
  const fits = (across: readonly Account[], down: readonly Account[]): boolean =>
    NAME_WIDTH + (across.length + 1) * (cellWidth + 2 * CELL_PADDING) <= width &&
    down.length <= TALLEST_TABLE;
  const upright = fits(consumers, suppliers);
  if (lines.length === 0 || !(upright || fits(suppliers, consumers))) return [];
  const down = upright ? suppliers : consumers;
  const across = upright ? consumers : suppliers;
  const load = (account: Account, other: number): string => {
    const line = account.deliveries.flat().find(({ from, to }) => (upright ? to : from) === other);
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
      shownTotal(account),
    ]),
    [say('report.total'), ...across.map(shownTotal), ''],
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
