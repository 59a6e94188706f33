/** A schedule as a table: a row for each trip and goods. */
import { tripsByTruck, type Schedule } from '@shared/plan/schedule';
import { PLAN_SHEETS } from '@shared/plan/workbook-labels';
import { goodsName, placeName } from '@shared/problem/names';
import type { Report } from './report';
import type { NamedTable } from './table-cells';

const MOMENTS = ['start', 'departure', 'arrival', 'back'] as const;

/** Scripts read these columns: new ones may only be added after them. */
export function tripTable({ problem, datedClockAt }: Report, schedule: Schedule): NamedTable {
  const hasGoods = Boolean(problem.goods ?? problem.settings.goodsName);
  const rows = tripsByTruck(schedule).flatMap((trips) =>
    trips.flatMap((trip, k) =>
      trip.loads.map(({ goods = 0, quantity }) => [
        placeName(problem, 'suppliers', trip.from),
        trip.truck,
        k + 1,
        placeName(problem, 'consumers', trip.to),
        hasGoods ? goodsName(problem, goods) : null,
        quantity,
        ...MOMENTS.map((moment) => ({ time: trip[moment] })),
        trip.isLate ? 'yes' : null,
        ...(datedClockAt ? MOMENTS.map((moment) => datedClockAt(trip[moment])) : []),
      ]),
    ),
  );
  const clocks = datedClockAt ? MOMENTS.map((moment) => `${moment} clock`) : [];
  const header = ['from', 'truck', 'trip', 'to', 'goods', 'quantity', ...MOMENTS, 'late', ...clocks];
  return { name: PLAN_SHEETS[3], rows: [header, ...rows] };
}
