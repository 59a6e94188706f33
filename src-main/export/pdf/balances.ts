/** The table of what places stock or order, how much is shipped, and what remains. */
import { say } from '@shared/messages/say';
import { quantityOfProduct } from '@shared/plan/product-wording';
import type { Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { showNumber } from '@shared/values/shown-numbers';
import type { Content } from 'pdfmake/interfaces';
import type { Balance } from '../accounts';
import { shownPriority } from '../report';
import { printable, sectionTitle, table, type PdfColumn } from './page';

interface BalanceColumn extends PdfColumn {
  readonly cell: (balance: Balance) => string;
}

const FIGURE_TITLES = {
  suppliers: ['report.supply', 'report.ships', 'plan.leftOver'],
  consumers: ['report.demand', 'report.receives', 'report.shortBy'],
} as const;

/** `namesPlaces` adds a column of place names, which a place's own sheet does not need. */
export function balanceTable(
  problem: Problem,
  side: Side,
  balances: readonly Balance[],
  { width, title, namesPlaces }: { width: number; title: string; namesPlaces: boolean },
): Content[] {
  if (balances.length === 0) return [];
  const isDemand = side === 'consumers';
  const figures = (['quantity', 'total', 'remainder'] as const).map((figure, k): BalanceColumn => ({
    title: say(FIGURE_TITLES[side][k]),
    width: namesPlaces ? 62 : 76,
    right: true,
    cell: (balance) =>
      hasSeveralProducts(problem) || figure === 'remainder'
        ? quantityOfProduct(problem, balance[figure], balance.product)
        : showNumber(balance[figure]),
  }));
  const wanted: (BalanceColumn | false | undefined)[] = [
    hasSeveralProducts(problem) && {
      title: say('report.product'),
      cell: ({ product }) => productName(problem, product),
    },
    namesPlaces && { title: say(isDemand ? 'report.consumer' : 'report.supplier'), cell: ({ name }) => name },
    namesPlaces &&
      isDemand &&
      problem.values.priority && {
        title: say('field.priority'),
        width: 32,
        right: true,
        cell: ({ index }) => shownPriority(problem, index),
      },
    ...figures,
    balances.some(({ reason }) => reason) && { title: say('report.why'), cell: ({ reason }) => reason ?? '' },
  ];
  const columns = wanted.flatMap((column) => column || []);
  const rows = balances.map((balance) => columns.map(({ cell }) => printable(cell(balance))));
  return [table(width, columns, rows, { caption: sectionTitle(title) })];
}
