/** The tables of a plan with several products. */
import { say } from '@shared/messages/say';
import { quantityOfProduct, type Amount } from '@shared/plan/product-wording';
import type { Problem } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import type { Content, ContentStack, CustomTableLayout } from 'pdfmake/interfaces';
import { hasSeveralProducts } from '@shared/problem/products';
import { productFigures, type Report } from '../report';
import {
  CELL_PADDING,
  printable,
  RULE,
  ruledLayout,
  sectionTitle,
  table,
  type PdfColumn,
  type Row,
} from './page';

/** A group of rows is kept on one page, so it must stay well under the height of the shortest page. */
const MOST_LINES_IN_GROUP = 10;
const LETTERS_IN_LINE = { name: 20, quantity: 14 };
const INDENT = 12;

/**
 * A heading with its products beneath it, as groups for `groupedTable`. A long list is split, and each part
 * repeats the heading, so that no page begins with unlabelled loads. `after` gives the cells to the right of
 * a quantity.
 */
export function productsBeneath(
  problem: Problem,
  heading: (isContinued: boolean) => Row,
  amounts: readonly Amount[],
  after: () => Row,
): Row[][] {
  const groups: Row[][] = [];
  let linesLeft = 0;
  for (const { product, quantity } of amounts) {
    const name = printable(productName(problem, product));
    const shown = printable(quantityOfProduct(problem, quantity, product));
    const lines = Math.ceil(
      Math.max(name.length / LETTERS_IN_LINE.name, shown.length / LETTERS_IN_LINE.quantity),
    );
    if (lines > linesLeft) {
      groups.push([heading(groups.length > 0)]);
      linesLeft = MOST_LINES_IN_GROUP;
    }
    linesLeft -= lines;
    groups[groups.length - 1].push([{ text: name, margin: [INDENT, 0, 0, 0] }, shown, ...after()]);
  }
  return groups;
}

export const groupTitle = (name: string, isContinued: boolean): Content => ({
  text: isContinued ? say('report.continued', { name: printable(name) }) : printable(name),
  bold: true,
});

/** Like `table`, but with rules between the groups, and no page break inside a group. */
export function groupedTable(
  width: number,
  columns: readonly PdfColumn[],
  groups: readonly (readonly Row[])[],
  { caption, padding, isTicked }: { caption: Content; padding: number; isTicked?: boolean },
): Content {
  const layout: CustomTableLayout = {
    ...ruledLayout(padding),
    // A dotted line leads the eye from a load to its own tick box.
    hLineWidth: (line, { table: { body } }) => (isTicked && line > 1 && line < body.length ? 0.4 : 0),
    hLineColor: () => RULE,
    hLineStyle: () => ({ dash: { length: 1, space: 2 } }),
  };
  const rows = groups.map((group): Row => {
    const { widths, body } = table(width, columns, group).table;
    const inner: Content = { layout, table: { widths, body: body.slice(1) } };
    const cell: ContentStack & { colSpan: number } = {
      stack: [inner],
      colSpan: columns.length,
      margin: [-CELL_PADDING, 0, -CELL_PADDING, 0],
    };
    return [cell, ...columns.slice(1).map(() => '')];
  });
  return table(width, columns, rows, { caption });
}

export function figuresByProduct(report: Report, width: number): Content[] {
  if (!hasSeveralProducts(report.problem)) return [];
  const [[product, ...figures], ...rows] = productFigures(report);
  const columns = [{ title: product }, ...figures.map((title) => ({ title, width: 82, right: true }))];
  const printed = rows.map((row) => row.map(printable));
  return [table(width, columns, printed, { caption: sectionTitle(say('report.byProduct')) })];
}
