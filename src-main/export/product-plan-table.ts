/**
 * The "Plan table" sheet for several products: a row for each delivery and a column for each product, so that
 * each total has one unit.
 */
import { unitOfProduct } from '@shared/plan/product-wording';
import { PLAN_SHEETS, TABLE_LABELS } from '@shared/plan/workbook-labels';
import { say } from '@shared/messages/say';
import { deliveriesOf } from './accounts';
import type { Report } from './report';
import type { NamedTable } from './tables';

/** Null if the table would have more than `mostCells` cells. */
export function productPlanTable({ problem, lines, products }: Report, mostCells: number): NamedTable | null {
  const shipped = products.filter(({ part }) => part.shipments.length > 0);
  const deliveries = deliveriesOf(problem, lines);
  if (shipped.length * deliveries.length > mostCells) return null;
  const headings = shipped.map(({ index, name }) => {
    const unit = unitOfProduct(problem, index);
    return unit ? say('report.productInUnit', { name, unit }) : name;
  });
  const rows = deliveries.map((delivery) => {
    const loads = new Map(delivery.map((line) => [line.product, line.quantity]));
    return [
      delivery[0].supplier,
      delivery[0].consumer,
      ...shipped.map(({ index }) => loads.get(index) ?? null),
    ];
  });
  const totals = [TABLE_LABELS.total, null, ...shipped.map(({ part }) => part.delivered)];
  return { name: PLAN_SHEETS[2], rows: [[say('plan.from'), say('plan.to'), ...headings], ...rows, totals] };
}
