/** The tables that go into spreadsheets, apart from any file format. */
import { PLAN_SHEETS, SOURCE_LABELS, TABLE_LABELS } from '@shared/plan/workbook-labels';
import { isByClock } from '@shared/problem/by-clock';
import {
  DETAILS,
  isTimeField,
  otherSide,
  QUANTITY_FIELD,
  sideOf,
  TIME_FIELD,
  valueAt,
  type Field,
  type Layer,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { goodsName, placeName } from '@shared/problem/names';
import { writeClock, writeWithHalfOfDay } from '@shared/values/clock-times';
import { unstatedUnit } from '@shared/values/times';
import { quantityUnitNamed } from '@shared/values/words';
import { goodsTables } from './goods-tables';
import { coordinateTables } from './source-tables';
import type { Report } from './report';
import type { NamedTable, TableCell } from './table-cells';
import { tripColumns, usedBy } from './trip-columns';

export type { NamedTable, TableCell };

/** Scripts read these columns: new ones may only be added after them. */
export function shipmentTable({ problem, lines, plan, trucks, datedClockAt: clockAt }: Report): NamedTable {
  const hasGoods = Boolean(problem.goods ?? problem.settings.goodsName);
  const hasCost = plan.totalCost !== null;
  const ofTrips = tripColumns(usedBy(lines.map(({ trip }) => trip)));
  const rows = lines.map(
    ({ supplier, consumer, quantity, time, arrival, cost, trip, goods = 0, from, to }) => [
      supplier,
      consumer,
      quantity,
      { time },
      { time: arrival },
      ...(hasCost ? [cost] : []),
      ...(clockAt ? [clockAt(arrival)] : []),
      ...(hasGoods ? [goodsName(problem, goods)] : []),
      ...ofTrips.cells(trip),
      ...(trucks ? [trucks.ofRoute({ from, to }) || null] : []),
    ],
  );
  const header = [
    'from',
    'to',
    'quantity',
    'time',
    'arrival',
    ...(hasCost ? ['cost'] : []),
    ...(clockAt ? ['clock'] : []),
    ...(hasGoods ? ['goods'] : []),
    ...ofTrips.headings,
    ...(trucks ? ['trucks'] : []),
  ];
  return { name: PLAN_SHEETS[1], rows: [header, ...rows] };
}

/** A sheet has 16,384 columns, so a wider table is turned. */
const WIDEST_SHEET = 16_000;

function matrix(
  problem: Problem,
  corner: string,
  cellAt: (cell: number) => TableCell,
  edges: (side: Side) => [string, (index: number) => TableCell][],
): TableCell[][] {
  const down: Side = problem.consumers.length > WIDEST_SHEET ? 'consumers' : 'suppliers';
  const across = otherSide(down);
  const width = problem.consumers.length;
  const right = edges(down);
  const below = edges(across);
  return [
    [
      corner,
      ...problem[across].map((_, index) => placeName(problem, across, index)),
      ...right.map(([label]) => label),
    ],
    ...problem[down].map((_, row) => [
      placeName(problem, down, row),
      ...problem[across].map((_, column) =>
        cellAt(down === 'suppliers' ? row * width + column : column * width + row),
      ),
      ...right.map(([, at]) => at(row)),
    ]),
    ...below.map(([label, at]) => [
      label,
      ...problem[across].map((_, column) => at(column)),
      ...right.map(() => null),
    ]),
  ];
}

export function planTable({ problem, plan, suppliers, consumers }: Report): NamedTable {
  const loads = new Map(
    plan.shipments.map(({ from, to, quantity }) => [from * consumers.length + to, quantity]),
  );
  const rows = matrix(
    problem,
    TABLE_LABELS.load,
    (cell) => loads.get(cell) ?? null,
    (side) => [[TABLE_LABELS.total, (index) => ({ suppliers, consumers })[side][index].balances[0].total]],
  );
  return { name: PLAN_SHEETS[2], rows };
}

/** The heading says "time of day" where that is true of the whole line. Otherwise each time of day says so itself. */
function clockLine(
  problem: Problem,
  side: Side,
  cellAt: (index: number) => TableCell,
): [string, (index: number) => TableCell] {
  const label = TABLE_LABELS[TIME_FIELD[side]];
  const isMixed = problem[side].some(({ clock }, index) => !clock && cellAt(index) !== null);
  const write = isMixed ? writeWithHalfOfDay : writeClock;
  return [
    isMixed ? label : `${label} (${TABLE_LABELS.byClock})`,
    (index) => {
      const { clock } = problem[side][index];
      return clock ? write(clock) : cellAt(index);
    },
  ];
}

/** The plain table, then one for each further layer. The importer reads them back as they were. */
export function problemTables(problem: Problem): NamedTable[] {
  const { measure, timeFormat, quantityUnit } = problem.settings;
  const cellIn =
    (field: Field) =>
    (index: number): TableCell => {
      const value = valueAt(problem, field, index);
      if (value >= 0) return isTimeField(field) ? { time: value } : value;
      return (
        problem.bad[field]?.get(index)?.text ??
        (field === 'time' && problem.values.time ? { mark: '-' } : null)
      );
    };
  const edges = (side: Side): [string, (index: number) => TableCell][] => {
    const quantity = QUANTITY_FIELD[side];
    const time = TIME_FIELD[side];
    const lines: ReturnType<typeof edges> = [
      [
        TABLE_LABELS[quantity] + (quantityUnitNamed(quantityUnit) ? ` (${quantityUnit})` : ''),
        cellIn(quantity),
      ],
    ];
    if (isByClock(problem, time)) lines.push(clockLine(problem, side, cellIn(time)));
    else if (problem.values[time] || problem.bad[time]) lines.push([TABLE_LABELS[time], cellIn(time)]);
    for (const field of ['priority', 'trucks', 'truckSize'] as const)
      if (sideOf(field) === side && (problem.values[field] || problem.bad[field]))
        lines.push([TABLE_LABELS[field], cellIn(field)]);
    if (problem[side].some(({ off }) => off))
      lines.push([TABLE_LABELS.off, (index) => (problem[side][index].off ? TABLE_LABELS.yes : null)]);
    for (const detail of DETAILS) {
      if (problem[side].some((place) => place[detail]))
        lines.push([TABLE_LABELS[detail], (index) => problem[side][index][detail] ?? null]);
    }
    return lines;
  };
  const unit = unstatedUnit(timeFormat);
  const corner = measure !== 'time' ? TABLE_LABELS[measure] : unit ? `${TABLE_LABELS.time} (${unit})` : '';
  const layers = (['cost', 'max', 'min', 'current'] satisfies Layer[]).filter(
    (layer) => problem.values[layer] || problem.bad[layer],
  );
  return [
    {
      name: TABLE_LABELS.problem,
      rows: matrix(problem, corner, cellIn('time'), problem.goods ? () => [] : edges),
    },
    ...layers.map((layer) => ({
      name: TABLE_LABELS[layer],
      rows: matrix(problem, TABLE_LABELS[layer === measure ? 'secondCost' : layer], cellIn(layer), () => []),
    })),
    ...(problem.values.distance
      ? [
          {
            name: TABLE_LABELS.distance,
            rows: matrix(problem, SOURCE_LABELS.distances, cellIn('distance'), () => []),
          },
        ]
      : []),
    ...coordinateTables(problem),
    ...goodsTables(problem, (side) => edges(side).slice(1)),
  ];
}
