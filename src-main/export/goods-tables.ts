/** Several goods as lists, with a row for each filled cell. The importer reads them back as they were. */
import { TABLE_LABELS } from '@shared/plan/workbook-labels';
import {
  QUANTITY_FIELD,
  routeOf,
  type Goods,
  type OwnField,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { goodsName, placeName } from '@shared/problem/names';
import { entryCell, type NamedTable, type TableCell } from './table-cells';

/** A heading, and what stands under it for each place. */
export type PlaceColumn = readonly [heading: string, at: (index: number) => TableCell];

const cellOf = ({ cells }: Goods, field: OwnField, index: number): TableCell =>
  entryCell(cells[field]?.get(index));

export function goodsTables(
  problem: Problem,
  columnsOf: (side: Side) => readonly PlaceColumn[],
): NamedTable[] {
  const { goods: all } = problem;
  if (!all) return [];
  const ofPlaces = (name: string, side: Side): NamedTable => {
    const field = QUANTITY_FIELD[side];
    const columns = columnsOf(side);
    const rows = problem[side].flatMap((_, index) => {
      const own = [...all.keys()].filter((goods) => all[goods].cells[field]?.has(index));
      // A place with nothing today still has its address and its times.
      return (own.length > 0 ? own : [0]).map((goods) => [
        placeName(problem, side, index),
        goodsName(problem, goods),
        cellOf(all[goods], field, index),
        ...columns.map(([, at]) => at(index)),
      ]);
    });
    return {
      name,
      rows: [
        [TABLE_LABELS[side], TABLE_LABELS.goods, TABLE_LABELS[field], ...columns.map(([heading]) => heading)],
        ...rows,
      ],
    };
  };
  const ofRoutes = (name: string, fields: readonly ('max' | 'min' | 'current')[]): NamedTable[] => {
    const rows = all.flatMap((goods, at) =>
      [...new Set(fields.flatMap((field) => [...(goods.cells[field]?.keys() ?? [])]))]
        .sort((a, b) => a - b)
        .map((cell) => {
          const { from, to } = routeOf(problem, cell);
          return [
            placeName(problem, 'suppliers', from),
            placeName(problem, 'consumers', to),
            goodsName(problem, at),
            ...fields.map((field) => cellOf(goods, field, cell)),
          ];
        }),
    );
    const header = [
      TABLE_LABELS.from,
      TABLE_LABELS.to,
      TABLE_LABELS.goods,
      ...fields.map((field) => TABLE_LABELS[field]),
    ];
    return rows.length > 0 ? [{ name, rows: [header, ...rows] }] : [];
  };
  const hasSizes = all.some(({ size }) => size);
  const listed = all.map(({ unit, off, size }, goods) => [
    goodsName(problem, goods),
    unit || null,
    off ? TABLE_LABELS.yes : null,
    ...(hasSizes ? [size ?? null] : []),
  ]);
  return [
    ofPlaces(TABLE_LABELS.stock, 'suppliers'),
    ofPlaces(TABLE_LABELS.orders, 'consumers'),
    ...ofRoutes(TABLE_LABELS.limits, ['max', 'min']),
    ...ofRoutes(TABLE_LABELS.current, ['current']),
    {
      name: TABLE_LABELS.goods,
      rows: [
        [TABLE_LABELS.goods, TABLE_LABELS.unit, TABLE_LABELS.off, ...(hasSizes ? [TABLE_LABELS.size] : [])],
        ...listed,
      ],
    },
  ];
}
