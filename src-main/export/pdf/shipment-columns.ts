import { showsArrivals } from '@shared/plan/measure-words';
import { formatNumber } from '@shared/values/numbers';
import { formatTime, unstatedUnit } from '@shared/values/times';
import type { Report, ReportLine } from '../report';
import { SLOWEST_MARK, type Column } from './page';

export interface ShipmentColumns {
  /** Load first, then the times. */
  readonly columns: readonly Column[];
  readonly cells: (line: ReportLine) => string[];
  readonly totalCells: (total: number) => string[];
}

/** The figures of a shipment, as every report prints them. */
export function shipmentColumns({ problem, clockAt, words }: Report, scale = 1): ShipmentColumns {
  const { timeFormat, quantityUnit } = problem.settings;
  const timeUnit = unstatedUnit(timeFormat);
  const titled = (title: string, unit: string | null, width: number): Column => ({
    title: unit ? `${title} (${unit})` : title,
    width: width * scale,
    right: true,
  });
  const timeWidth = timeFormat === 'words' ? 74 : 64;
  const hasArrivals = showsArrivals(problem);
  const columns = [
    titled('Load', quantityUnit, 62),
    ...(hasArrivals ? [titled(words.trip, timeUnit, timeWidth - 8)] : []),
    titled(hasArrivals ? words.arrivalAfter : words.trip, timeUnit, timeWidth + (timeUnit ? 28 : 4)),
    ...(clockAt ? [titled('Arrives at', null, 90)] : []),
  ];
  return {
    columns,
    cells: ({ quantity, time, arrival, isSlowest }) => [
      formatNumber(quantity),
      ...(hasArrivals ? [formatTime(time, timeFormat)] : []),
      `${isSlowest ? `${SLOWEST_MARK} ` : ''}${formatTime(arrival, timeFormat)}`,
      ...(clockAt ? [clockAt(arrival)] : []),
    ],
    totalCells: (total) => columns.map((_, k) => (k === 0 ? formatNumber(total) : '')),
  };
}
