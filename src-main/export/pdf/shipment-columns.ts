import { say } from '@shared/messages/say';
import { showsArrivals, timeHeading } from '@shared/plan/measure-words';
import { soleProduct } from '@shared/plan/product-wording';
import { showTime } from '@shared/plan/wording';
import { hasSeveralProducts } from '@shared/problem/products';
import { showNumber } from '@shared/values/shown-numbers';
import { unstatedUnit } from '@shared/values/times';
import type { ReportLine } from '../accounts';
import type { Report } from '../report';
import { SLOWEST_MARK, type PdfColumn } from './page';

export interface ShipmentColumns {
  /** The load's column comes first, and then the times. */
  readonly columns: readonly PdfColumn[];
  readonly cells: (line: ReportLine) => string[];
  readonly totalCells: (total: number) => string[];
}

/** The figures of a shipment, as every report prints them. */
export function shipmentColumns(
  { problem, answer, clockAt, measure, trucks }: Report,
  scale = 1,
): ShipmentColumns {
  const { timeFormat } = problem.settings;
  const quantityUnit = soleProduct(problem)?.unit;
  const timeUnit = unstatedUnit(timeFormat);
  const titled = (title: string, width: number): PdfColumn => ({
    title,
    width: width * scale,
    right: true,
  });
  const timeWidth = timeFormat === 'words' ? 74 : 64;
  const hasArrivals = showsArrivals(problem);
  const travel = timeHeading(problem, say('report.trip', { measure }));
  const arrival = timeHeading(problem, say('report.arrivesAfter', { measure }));
  const columns = [
    titled(
      quantityUnit ? say('report.loadIn', { unit: quantityUnit }) : say('plan.load'),
      hasSeveralProducts(problem) ? 76 : 62,
    ),
    ...(trucks ? [titled(say(answer.kind === 'schedule' ? 'fleet.trips' : 'field.trucks'), 28)] : []),
    ...(hasArrivals ? [titled(travel, timeWidth - 8)] : []),
    titled(hasArrivals ? arrival : travel, timeWidth + (timeUnit ? 28 : 4)),
    ...(clockAt ? [titled(say('report.arrivesAt'), 90)] : []),
  ];
  return {
    columns,
    cells: ({ from, to, quantity, time, arrival, isSlowest }) => [
      showNumber(quantity),
      ...(trucks ? [String(trucks.ofRoute({ from, to }) || '')] : []),
      ...(hasArrivals ? [showTime(problem, time)] : []),
      `${isSlowest ? `${SLOWEST_MARK} ` : ''}${showTime(problem, arrival)}`,
      ...(clockAt ? [clockAt(arrival)] : []),
    ],
    totalCells: (total) => columns.map((_, k) => (k === 0 ? showNumber(total) : '')),
  };
}
